import type { ComponentChildren } from "preact";
import { type Command, keysOf } from "../chrome/shortcuts";
import type { Board } from "../state/board";
import { strings } from "../strings";

const ORDER: Command[] = ["reset", "back", "step", "run", "stop"];

export function Controls({ board }: { board: Board }): ComponentChildren {
  const stepper = board.outdated.value ? undefined : board.stepper.value;
  const snapshot = stepper?.frame.value?.snapshot;
  const running = stepper?.activity.value === "running";
  const destination = stepper?.destination() ?? 0;
  const count = running ? destination : (snapshot?.line.step ?? 0);
  const last = snapshot?.ends ? snapshot.furthest : Infinity;

  // Text that is still being read may well have a step, and a click on it must not be lost.
  const canAdvance = board.pending.value || (stepper !== undefined && destination < last);
  const enabled: Record<Command, boolean> = {
    reset: running || destination > 0,
    back: destination > 0,
    step: canAdvance,
    run: canAdvance && !running,
    stop: running,
  };

  return (
    <div class="controls">
      <div class="buttons">
        {ORDER.map((command) => (
          <button
            key={command}
            type="button"
            class={command === "step" ? "step primary" : command}
            disabled={!enabled[command]}
            title={keysOf(command).join(", ")}
            onClick={() => board.commanded()?.[command]()}
          >
            {strings.controls[command]}
          </button>
        ))}
      </div>
      <input
        type="range"
        aria-label={strings.steps.position}
        min={0}
        max={Math.max(snapshot?.furthest ?? 0, destination)}
        value={destination}
        disabled={!stepper}
        onInput={({ currentTarget }) => board.commanded()?.goTo(currentTarget.valueAsNumber)}
      />
      <p class="counter">
        {strings.steps.count} <strong data-testid="step-count">{count}</strong>{" "}
        {last !== Infinity && strings.steps.total(last)}
      </p>
    </div>
  );
}
