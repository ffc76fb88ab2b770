import "../../styles/machine.css";
import type { ComponentChildren } from "preact";
import { History } from "../history";
import type { StateProps } from "../run";
import { Status } from "../status";
import { Calls } from "./calls";
import { Console } from "./console";
import { Memory } from "./memory";

/** An imperative program at one step: its last steps, its console, and its memory. */
export function Machine({ board, stepper, frame }: StateProps): ComponentChildren {
  const { panels, heap, console, outcome } = frame.snapshot;
  const state = stepper.activity.value === "running" ? "state running" : "state";
  return (
    <div class="machine">
      <div class={state}>
        <History board={board} stepper={stepper} frame={frame} />
      </div>
      <Status board={board} stepper={stepper}>
        <Calls board={board} stack={outcome?.stack ?? []} />
      </Status>
      {console && <Console stepper={stepper} transcript={console} />}
      <div class={state}>
        <Memory panels={panels} heap={heap} onElided={() => stepper.showElided()} />
      </div>
    </div>
  );
}
