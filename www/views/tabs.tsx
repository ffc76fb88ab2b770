import type { ComponentChildren } from "preact";
import type { Board, Checked } from "../state/board";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";
import { Derivation } from "./derivation";
import { Export } from "./export";
import { ViewBody } from "./view";

/** The tabs that the engine offers for the program, and the view on display. */
export function Tabs({ workspace }: { workspace: Workspace }): ComponentChildren {
  const { board } = workspace;
  const [shown, view] = [board.shown.value, board.view.value];
  if (!shown || !view)
    return (
      <div class="views">
        <p class="splash">{strings.loading}</p>
      </div>
    );
  const { views } = shown.analysis;
  const preface = view === views[0] && <Preface board={board} shown={shown} />;
  return (
    <div class="views">
      <div class="tabs">
        <div role="tablist" aria-label={strings.views.name}>
          {views.map(({ id, title }) => (
            <button
              key={id}
              id={`tab-${id}`}
              type="button"
              role="tab"
              aria-selected={id === view.id}
              onClick={() => workspace.showView(id)}
            >
              {title}
            </button>
          ))}
        </div>
        {board.outdated.value && <small class="outdated">{strings.views.outdated}</small>}
        <Export board={board} reading={shown.reading} view={view} />
      </div>
      <div class="view" role="tabpanel" aria-labelledby={`tab-${view.id}`}>
        <ViewBody workspace={workspace} shown={shown} view={view} preface={preface} />
      </div>
    </div>
  );
}

/** The first view opens with the program's own derivation under it. */
function Preface({ board, shown }: { board: Board; shown: Checked }): ComponentChildren {
  const view = shown.analysis.views.find(({ kind, unavailable }) => kind === "derivation" && !unavailable);
  if (!view) return null;
  return (
    <details class="explanation" open>
      <summary class="caption">{view.title}</summary>
      <Derivation board={board} reading={shown.reading} view={view.id} />
    </details>
  );
}
