import type { ComponentChildren } from "preact";
import type { Draft } from "../state/drafts";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";
import { Sentence } from "../views/text";
import { Menu } from "./menu";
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

function ExamplesMenu({ workspace }: Props): ComponentChildren {
  const { examples } = workspace.language.value;
  const groups = [...new Set(examples.map(({ group }) => group))];
  return (
    <Menu title={strings.header.examples}>
      {(close) => (
        <div class="examples">
          {groups.map((group) => (
            <section key={group}>
              <h2>{group}</h2>
              {examples
                .filter((example) => example.group === group)
                .map((example) => (
                  <Entry
                    key={example.id}
                    title={example.title}
                    detail={example.description}
                    onChoose={() => {
                      workspace.openExample(example);
                      close();
                    }}
                  />
                ))}
            </section>
          ))}
        </div>
      )}
    </Menu>
  );
}

function DraftsMenu({ workspace }: Props): ComponentChildren {
  const { earlier } = workspace.drafts.value;
  if (earlier.length === 0) return null;
  return (
    <Menu title={strings.header.drafts} badge={earlier.length}>
      {(close) => (
        <section>
          <h2>{strings.drafts.earlier}</h2>
          {earlier.map((draft) => (
            <div class="draft" key={draft.source}>
              <Entry
                title={opening(draft)}
                detail={new Date(draft.savedAt).toLocaleString(strings.locale, {
                  dateStyle: "medium",
                  timeStyle: "short",
                })}
                onChoose={() => {
                  workspace.restore(draft);
                  close();
                }}
              />
              <button
                type="button"
                class="quiet"
                aria-label={strings.drafts.forget}
                onClick={() => confirm(strings.drafts.confirmForget) && workspace.forget(draft)}
              >
                ×
              </button>
            </div>
          ))}
        </section>
      )}
    </Menu>
  );
}

function opening({ source }: Draft): string {
  return source.trim().slice(0, 120);
}

function Entry({
  title,
  detail,
  onChoose,
}: {
  title: string;
  detail: string;
  onChoose: () => void;
}): ComponentChildren {
  return (
    <button type="button" class="entry" onClick={onChoose}>
      <strong>
        <Sentence text={title} />
      </strong>
      <small>
        <Sentence text={detail} />
      </small>
    </button>
  );
}
