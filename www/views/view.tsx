import type { ComponentChildren } from "preact";
import type { View } from "#engine";
import { lazy } from "../parts/lazy";
import type { Checked } from "../state/board";
import type { Workspace } from "../state/workspace";
import { Controls } from "./controls";
import { Derivation } from "./derivation";
import { Offers } from "./offers";
import { Reason } from "./reason";
import { Run } from "./run";
import { Sheet } from "./sheet";
import { Status } from "./status";
import { Toolbar } from "./toolbar";

const Practice = lazy(async () => (await import("./practice/practice")).Practice);
const Declarations = lazy(async () => (await import("./declarations/declarations")).Declarations);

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
      return reason ?? <Derivation {...subject} />;
    case "sheet":
      return reason ?? <Sheet {...subject} />;
    case "practice":
      return board.mode.value ? <Practice workspace={workspace} shown={shown} view={view.id} /> : reason;
    case "declarations":
      return reason ?? <Declarations workspace={workspace} shown={shown} view={view.id} />;
    case "steps": {
      const stepper = board.stepper.value;
      if (stepper) return <Run {...subject} stepper={stepper} preface={preface} />;
      return (
        <>
          {reason}
          <Offers board={board} offers={shown.analysis.offers} />
          <Status board={board} />
          {preface}
        </>
      );
    }
  }
}
