import type { ComponentChildren } from "preact";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";
import { DraftsMenu } from "./drafts";
import { ExamplesMenu } from "./examples";
import { OptionsMenu } from "./options";

type Props = { workspace: Workspace };

export function Header({ workspace }: Props): ComponentChildren {
  return (
    <header>
      <h1>{strings.title}</h1>
      <nav>
        <LanguageMenu workspace={workspace} />
        <ExamplesMenu workspace={workspace} />
        <OptionsMenu workspace={workspace} />
        <DraftsMenu workspace={workspace} />
      </nav>
      <button type="button" class="quiet" aria-haspopup="dialog" onClick={() => workspace.board.consult({})}>
        {strings.rules.title}
      </button>
      <button type="button" class="share" onClick={() => workspace.share()}>
        {strings.header.share}
      </button>
    </header>
  );
}

function LanguageMenu({ workspace }: Props): ComponentChildren {
  const { languages, language } = workspace;
  if (languages.length === 1) return <span class="language">{language.value.name}</span>;
  return (
    <select
      aria-label={strings.header.language}
      value={language.value.id}
      onChange={(event) => workspace.resume(languages[event.currentTarget.selectedIndex])}
    >
      {languages.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}
