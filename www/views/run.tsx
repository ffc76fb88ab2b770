import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { lazy } from "../parts/lazy";
import type { Board } from "../state/board";
import type { Reading } from "../state/reading";
import type { Frame, Stepper } from "../state/stepper";
import { strings } from "../strings";
import { History } from "./history";
import { PanelTable } from "./panel";
import { Status } from "./status";
import { Sentence } from "./text";
import { Explorer } from "./trees/explorer";

const Machine = lazy(async () => (await import("./machine/machine")).Machine);

export type StateProps = { board: Board; stepper: Stepper; frame: Frame };

type Props = { board: Board; reading: Reading; view: string; stepper: Stepper; preface: ComponentChildren };

/** A run at its current step: its figure, its state, and why the step was taken. */
export function Run({ board, reading, view, stepper, preface }: Props): ComponentChildren {
  const frame = useFrame(stepper);
  if (!frame) return <Status board={board} stepper={stepper} />;
  const { sentence, derivation, figure, focus, heap, console } = frame.snapshot;
  const State = heap || console ? Machine : Reduction;
  const subject = { board, reading, view };
  return (
    <>
      {figure && <Explorer {...subject} kind="figure" given={figure} focus={focus} />}
      <State board={board} stepper={stepper} frame={frame} />
      {!sentence && !derivation ? (
        preface
      ) : (
        <details class="explanation" open>
          <summary class="caption">{strings.steps.why}</summary>
          <p class="why">
            <Sentence text={sentence ?? ""} />
          </p>
          {derivation && <Explorer {...subject} kind="derivation" given={derivation} />}
        </details>
      )}
    </>
  );
}

/** The history of a term, with the panels beside it. */
function Reduction({ board, stepper, frame }: StateProps): ComponentChildren {
  const { panels } = frame.snapshot;
  return (
    <>
      <div class={stepper.activity.value === "running" ? "state running" : "state"}>
        <History board={board} stepper={stepper} frame={frame} />
        {panels.length > 0 && (
          <div class="panels" tabIndex={0}>
            {panels.map((panel) => (
              <PanelTable key={panel.id} panel={panel} onElided={() => stepper.showElided()} />
            ))}
          </div>
        )}
      </div>
      <Status board={board} stepper={stepper} />
    </>
  );
}

/** An edit brings a new stepper. The last frame stays up for the moment until it has drawn one. */
function useFrame(stepper: Stepper): Frame | undefined {
  const last = useRef<Frame | undefined>(undefined);
  last.current = stepper.frame.value ?? (stepper.activity.value === "ready" ? last.current : undefined);
  return last.current;
}
