import type { ComponentChildren } from "preact";
import type { Snapshot } from "#engine";
import type { Board } from "../state/board";
import type { Stepper } from "../state/stepper";
import { strings } from "../strings";
import { Hints } from "./hints";
import { plainText, Statement } from "./text";

/** `children` say more of how the run ended. `legend` explains the marks of a state that is not a term. */
type Props = { board: Board; stepper?: Stepper; children?: ComponentChildren; legend?: ComponentChildren };

/** What the run is doing, or how it ended. */
export function Status({ board, stepper, children, legend }: Props): ComponentChildren {
  const activity = stepper?.activity.value ?? "unavailable";
  const snapshot = stepper?.frame.value?.snapshot;
  const outcome = activity === "running" ? undefined : snapshot?.outcome;
  const isWaiting = activity !== "running" && snapshot?.console?.waiting;
  const doing = isWaiting ? "waiting" : stepper?.playing.value ? "playing" : activity;
  const isMarked = snapshot?.line.term.some(({ redex, result }) => redex || result);
  return (
    <div class={`status ${outcome ? `outcome ${outcome.status}` : activity}`}>
      <div>
        <div data-testid="status" role="status">
          <Statement text={outcome?.message ?? strings.steps[doing]} />
        </div>
        <Hints board={board} hints={outcome?.hints ?? []} />
        {outcome && children}
      </div>
      {!outcome && (legend ?? (isMarked && <TermKey />))}
      <p
        class="unseen"
        aria-live={stepper?.playing.value ? "off" : "polite"}
        aria-atomic="true"
        data-testid="announcement"
      >
        {snapshot && spoken(snapshot)}
      </p>
    </div>
  );
}

function TermKey(): ComponentChildren {
  return (
    <p class="key">
      <mark class="redex">{strings.steps.redex}</mark> <mark class="result">{strings.steps.result}</mark>
    </p>
  );
}

/** A step for a screen reader. Step 0 is only named, because it changes with every edit. */
function spoken({ line: { step, rules, term, effect }, sentence }: Snapshot): string {
  const parts = step > 0 ? [rules.at(-1), plainText(term), effect && plainText(effect), sentence] : [];
  return [`${strings.steps.count} ${step}`, ...parts].filter(Boolean).join(". ").replaceAll("`", "");
}
