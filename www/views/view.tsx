import type { ComponentChildren } from "preact";
import type { Unavailable, View } from "#engine";
import type { Checked } from "../state/board";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";
import { Controls } from "./controls";
import { Run } from "./run";
import { Sheet } from "./sheet";
import { Status } from "./status";
import { Sentence } from "./text";
import { Toolbar } from "./toolbar";
import { Explorer } from "./trees/explorer";

/** `preface` is shown by a view that steps, until there is a step to explain. */
type Props = { workspace: Workspace; shown: Checked; view: View; preface?: ComponentChildren };

/** One view of the program, under its controls. */
export function ViewBody(props: Props): ComponentChildren {
  const { workspace, view } = props;
  return (
    <>
      {view.kind === "steps" && <Controls board={workspace.board} />}
      <Toolbar workspace={workspace} view={view} />
      <div key={view.id} class="slate" inert={workspace.board.outdated.value}>
        <Content {...props} />
      </div>
    </>
  );
}

/** A new kind of view is one more case here. */
function Content({ workspace, shown, view, preface }: Props): ComponentChildren {
  const { board } = workspace;
  const subject = { board, reading: shown.reading, view: view.id };
  const reason = view.unavailable && <Reason workspace={workspace} unavailable={view.unavailable} />;
  switch (view.kind) {
    case "derivation":
      return reason ?? <Explorer {...subject} kind="derivation" hint={strings.tree.hint} />;
    case "sheet":
      return reason ?? <Sheet {...subject} />;
    case "steps": {
      const stepper = board.stepper.value;
      if (stepper) return <Run {...subject} stepper={stepper} preface={preface} />;
      return (
        <>
          {reason}
          <Status board={board} />
          {preface}
        </>
      );
    }
  }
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
