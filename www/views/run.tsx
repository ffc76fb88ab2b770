import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import type { Board } from "../state/board";
import type { Reading } from "../state/reading";
import type { Frame, Stepper } from "../state/stepper";
import { strings } from "../strings";
import { DerivationView } from "./derivation";
import { History } from "./history";
import { PanelTable } from "./panel";
import { Hints, Sentence, Statement } from "./text";

type Props = { board: Board; reading: Reading; view: string; stepper: Stepper; preface: ComponentChildren };

/** A run at its current step: the history, the panels beside it, and why the step was taken. */
export function Run({ board, reading, view, stepper, preface }: Props): ComponentChildren {
  const frame = useFrame(stepper);
  if (!frame) return <Status stepper={stepper} />;
  const { panels, sentence, derivation } = frame.snapshot;
  return (
    <>
      <div class={stepper.activity.value === "running" ? "state running" : "state"}>
        <History board={board} stepper={stepper} frame={frame} />
        {panels.length > 0 && (
          <div class="panels">
            {panels.map((panel) => (
              <PanelTable key={panel.id} panel={panel} onElided={() => stepper.showElided()} />
            ))}
          </div>
        )}
      </div>
      <Status stepper={stepper} />
      {sentence === undefined ? (
        preface
      ) : (
        <details class="explanation" open>
          <summary class="caption">{strings.steps.why}</summary>
          <p class="why">
            <Sentence text={sentence} />
          </p>
          {derivation && <DerivationView board={board} reading={reading} view={view} given={derivation} />}
        </details>
      )}
    </>
  );
}

/** An edit brings a new stepper. The last frame stays up for the moment until it has drawn one. */
function useFrame(stepper: Stepper): Frame | undefined {
  const last = useRef<Frame | undefined>(undefined);
  last.current = stepper.frame.value ?? (stepper.activity.value === "ready" ? last.current : undefined);
  return last.current;
}

/** What the run is doing, or how it ended. */
export function Status({ stepper }: { stepper?: Stepper }): ComponentChildren {
  const activity = stepper?.activity.value ?? "unavailable";
  const outcome = activity === "running" ? undefined : stepper?.frame.value?.snapshot.outcome;
  return (
    <div class={`status ${outcome ? `outcome ${outcome.status}` : activity}`}>
      <div>
        <div data-testid="status" role="status">
          <Statement text={outcome?.message ?? strings.steps[activity]} />
        </div>
        <Hints hints={outcome?.hints ?? []} />
      </div>
      {stepper && !outcome && (
        <p class="key">
          <mark class="redex">{strings.steps.redex}</mark> <mark class="result">{strings.steps.result}</mark>
        </p>
      )}
    </div>
  );
}
