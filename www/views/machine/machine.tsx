import "../../styles/machine.css";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { strings } from "../../strings";
import { History } from "../history";
import type { StateProps } from "../run";
import { Status } from "../status";
import { Backtrace } from "./backtrace";
import { Console } from "./console";
import { Counters } from "./counters";
import { Grids } from "./grids";
import { Memory } from "./memory";
import { useHighWater } from "./steady";

/** An imperative program at one step: its last steps, its arrays, its console and its memory. */
export function Machine({ board, stepper, frame }: StateProps): ComponentChildren {
  const { snapshot } = frame;
  const { console, counters, calls, grids, outcome } = snapshot;
  const state = stepper.activity.value === "running" ? "state running" : "state";
  const memory = useHighWater(snapshot, "height");
  // Grids remember their sizes, and those of an earlier text, whose frame stays up for a moment, must not last.
  const isOwn = stepper.frame.value === frame;
  const transcript = console && <Console stepper={stepper} transcript={console} />;
  // Frames are read together with the arrays, so the console does not come between them.
  const isConsoleLast = calls.length > 0;
  // The board may have scrolled down after the arrays, and a fault is told at its top.
  const machine = useRef<HTMLDivElement>(null);
  const hasFailed = outcome !== undefined && outcome.status !== "ok";
  useLayoutEffect(() => {
    if (hasFailed) machine.current?.closest(".slate")?.scrollTo({ top: 0 });
  }, [hasFailed]);
  return (
    <div ref={machine} class="machine">
      <div class="latest">
        <div class={state}>
          <History board={board} stepper={stepper} frame={frame} />
        </div>
        <Status board={board} stepper={stepper} legend={<Key compares={grids.length > 0} />}>
          <Backtrace board={board} stack={outcome?.stack ?? []} />
        </Status>
      </div>
      {counters.length > 0 && <Counters counters={counters} />}
      <div class={state}>
        <Grids key={isOwn && stepper} snapshot={snapshot} />
      </div>
      {!isConsoleLast && transcript}
      <div class={state} ref={memory}>
        <Memory board={board} snapshot={snapshot} onElided={() => stepper.showElided()} />
      </div>
      {isConsoleLast && transcript}
    </div>
  );
}

/** Only a cell of an array is marked as compared. */
function Key({ compares }: { compares: boolean }): ComponentChildren {
  const { compared, ...others } = strings.machine.marks;
  const marks = Object.entries(compares ? { compared, ...others } : others);
  return (
    <p class="key">
      {marks.map(([mark, word]) => (
        <span key={mark} class={mark}>
          <span class="box">{word}</span>
        </span>
      ))}
    </p>
  );
}
