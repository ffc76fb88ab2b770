import { signal } from "@preact/signals";

/** How many times faster than usual a run may be played. */
export const SPEEDS = [0.5, 1, 2, 4, 16];

const USUAL_MILLISECONDS = 600;

export const speed = signal(1);

/** How long a run that is playing stays on each step. */
export function stepMilliseconds(): number {
  return USUAL_MILLISECONDS / speed.value;
}
