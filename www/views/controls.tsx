import type { ComponentChildren } from "preact";
import { CALL_COMMANDS, type Command, keysOf, perform } from "../chrome/shortcuts";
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
  const hasInput =
    snapshot?.console !== undefined && (snapshot.console.unread > 0 || snapshot.console.closed);
  const enabled: Record<Command, boolean> = {
    reset: running || destination > 0 || hasInput,
    back: destination > 0,
    step: canAdvance,
    run: canAdvance && !running,
    stop: running,
    over: canAdvance && !running,
    out: canAdvance && !running && (snapshot?.depth ?? 0) > 0,
    toLine: canAdvance && !running,
  };
  const hints: Partial<Record<Command, string>> = strings.machine.hints;

  const button = (command: Command) => (
    <button
      key={command}
      type="button"
      class={command === "step" ? "step primary" : command}
      disabled={!enabled[command]}
      title={[hints[command], keysOf(command).join(", ")].filter(Boolean).join("\n")}
      onClick={() => perform(board, command)}
    >
      {strings.controls[command]}
      {command === "toLine" && ` ${board.cursorLine.value}`}
    </button>
  );

  return (
    <div class="controls">
      <div class="buttons">{ORDER.map(button)}</div>
      {board.hasCalls.value && <div class="buttons calls">{CALL_COMMANDS.map(button)}</div>}
      <div class="position">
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
    </div>
  );
}
