import type { ComponentChildren } from "preact";
import { CALL_COMMANDS, type Command, keysOf, perform } from "../chrome/shortcuts";
import type { Board } from "../state/board";
import { SPEEDS, speed } from "../state/pace";
import { strings } from "../strings";

const ORDER: Command[] = ["reset", "back", "step", "run", "stop"];

export function Controls({ board }: { board: Board }): ComponentChildren {
  const stepper = board.outdated.value ? undefined : board.stepper.value;
  const snapshot = stepper?.frame.value?.snapshot;
  const running = stepper?.activity.value === "running";
  const playing = stepper?.playing.value ?? false;
  const destination = stepper?.destination() ?? 0;
  const count = running ? destination : (snapshot?.line.step ?? 0);
  const furthest = Math.max(snapshot?.furthest ?? 0, destination);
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
    play: playing || (canAdvance && !running),
    stop: running || playing,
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
        <Player board={board} playing={playing} enabled={enabled.play} />
        <input
          type="range"
          aria-label={strings.steps.position}
          min={0}
          max={furthest}
          value={destination}
          disabled={!stepper}
          onInput={({ currentTarget }) => board.commanded()?.goTo(currentTarget.valueAsNumber)}
        />
        <p
          class="counter"
          data-room={"0".repeat(Math.max(0, String(furthest).length - String(count).length))}
        >
          {strings.steps.count} <strong data-testid="step-count">{count}</strong>{" "}
          {last !== Infinity && strings.steps.total(last)}
        </p>
      </div>
    </div>
  );
}

type PlayerProps = { board: Board; playing: boolean; enabled: boolean };

/** Steps at a pace that can be watched. */
function Player({ board, playing, enabled }: PlayerProps): ComponentChildren {
  return (
    <div class="player">
      <button
        type="button"
        class={playing ? "quiet playing" : "quiet"}
        aria-label={playing ? strings.player.pause : strings.controls.play}
        title={[strings.player.hint, ...keysOf("play")].join("\n")}
        disabled={!enabled}
        onClick={() => perform(board, "play")}
      />
      <select
        aria-label={strings.player.speed}
        title={strings.player.speed}
        value={speed.value}
        onChange={({ currentTarget }) => {
          speed.value = Number(currentTarget.value);
        }}
      >
        {SPEEDS.map((times) => (
          <option key={times} value={times}>
            {times.toLocaleString(strings.locale)}×
          </option>
        ))}
      </select>
    </div>
  );
}
