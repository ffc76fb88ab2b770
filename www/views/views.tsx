import type { ComponentChildren } from "preact";
import type { Unavailable, View } from "#engine";
import type { Checked } from "../state/board";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";
import { Controls } from "./controls";
import { DerivationView } from "./derivation";
import { Run, Status } from "./run";
import { Sentence } from "./text";

/** The tabs that the engine offers for the program, and the one on display. */
export function Views({ workspace }: { workspace: Workspace }): ComponentChildren {
  const { board } = workspace;
  const [shown, view] = [board.shown.value, board.view.value];
  if (!shown || !view) return <div class="views" />;
  const outdated = board.outdated.value;
  return (
    <div class="views">
      <div class="tabs">
        <div role="tablist" aria-label={strings.views.name}>
          {shown.analysis.views.map(({ id, title }) => (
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
        {outdated && <small>{strings.views.outdated}</small>}
      </div>
      <div class="view" role="tabpanel" aria-labelledby={`tab-${view.id}`}>
        {view.kind === "steps" && <Controls board={board} />}
        <div key={view.id} class="slate" inert={outdated}>
          <Content workspace={workspace} shown={shown} view={view} />
        </div>
      </div>
    </div>
  );
}

/** A new kind of view is one more case here. */
function Content({
  workspace,
  shown,
  view,
}: {
  workspace: Workspace;
  shown: Checked;
  view: View;
}): ComponentChildren {
  const { board } = workspace;
  const reason = view.unavailable && <Reason workspace={workspace} unavailable={view.unavailable} />;
  switch (view.kind) {
    case "derivation":
      return reason ?? <DerivationView board={board} reading={shown.reading} view={view.id} />;
    case "steps": {
      const stepper = board.stepper.value;
      const preface = <Preface workspace={workspace} shown={shown} />;
      if (stepper)
        return (
          <Run board={board} reading={shown.reading} view={view.id} stepper={stepper} preface={preface} />
        );
      return (
        <>
          {reason}
          <Status />
          {preface}
        </>
      );
    }
  }
}

/** Until there is a step to explain, its place goes to the program's own derivation. */
function Preface({ workspace, shown }: { workspace: Workspace; shown: Checked }): ComponentChildren {
  const view = shown.analysis.views.find(({ kind, unavailable }) => kind === "derivation" && !unavailable);
  if (!view) return null;
  return (
    <details class="explanation" open>
      <summary class="caption">{view.title}</summary>
      <DerivationView board={workspace.board} reading={shown.reading} view={view.id} />
    </details>
  );
}

function Reason({
  workspace,
  unavailable: { reason, remedy },
}: {
  workspace: Workspace;
  unavailable: Unavailable;
}): ComponentChildren {
  return (
    <div class="reason-unavailable">
      <p>
        <Sentence text={reason} />
      </p>
      {remedy && (
        <button type="button" onClick={() => workspace.configure(remedy, "true")}>
          {strings.views.remedy}
        </button>
      )}
    </div>
  );
}
