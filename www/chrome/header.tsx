import type { ComponentChildren } from "preact";
import { locale } from "../state/preferences";
import type { Workspace } from "../state/workspace";
import { strings, TRANSLATIONS } from "../strings";
import { DraftsMenu } from "./drafts";
import { ExamplesMenu } from "./examples";
import { FileMenu } from "./files";
import { OptionsMenu } from "./options";
import { ShareMenu } from "./share";

type Props = { workspace: Workspace };

export function Header({ workspace }: Props): ComponentChildren {
  return (
    <header>
      <h1>{strings.title}</h1>
      <nav>
        <LanguageMenu workspace={workspace} />
        <ExamplesMenu workspace={workspace} />
        <OptionsMenu workspace={workspace} />
        <FileMenu workspace={workspace} />
        <DraftsMenu workspace={workspace} />
      </nav>
      <button type="button" class="quiet" aria-haspopup="dialog" onClick={() => workspace.board.consult({})}>
        {strings.rules.title}
      </button>
      <LocaleButtons workspace={workspace} />
      <ShareMenu board={workspace.board} />
    </header>
  );
}

function LanguageMenu({ workspace }: Props): ComponentChildren {
  const { language } = workspace;
  const languages = workspace.languages.value;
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

/** Each human language but the present one, named in its own words for a reader who knows no other. */
function LocaleButtons({ workspace }: Props): ComponentChildren {
  return locale.choices
    .filter((other) => other !== locale.chosen.value)
    .map((other, index) => (
      <button
        key={index}
        type="button"
        class="quiet"
        lang={other}
        aria-label={TRANSLATIONS[other].ownName}
        title={TRANSLATIONS[other].ownName}
        onClick={() => workspace.translate(other)}
      >
        {other.toUpperCase()}
      </button>
    ));
}
