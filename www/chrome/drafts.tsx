import type { ComponentChildren } from "preact";
import { Menu } from "../parts/menu";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";

const QUOTED_CHARACTERS = 120;

/** The drafts that were displaced. It is not there until one is. */
export function DraftsMenu({ workspace }: { workspace: Workspace }): ComponentChildren {
  const { earlier } = workspace.drafts.value;
  if (earlier.length === 0) return null;
  return (
    <Menu title={strings.header.drafts} badge={earlier.length}>
      {(close) => (
        <section>
          <h2>{strings.drafts.earlier}</h2>
          {earlier.map((draft) => (
            <div class="draft" key={draft.source}>
              <button
                type="button"
                class="entry"
                onClick={() => {
                  workspace.restore(draft);
                  close();
                }}
              >
                <code>{draft.source.trim().slice(0, QUOTED_CHARACTERS)}</code>
                <small>
                  {new Date(draft.savedAt).toLocaleString(strings.locale, {
                    dateStyle: "medium",
                    timeStyle: "short",
                  })}
                </small>
              </button>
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
