// The timings that are taken inside the browser, in seconds.

import initialize, { execute, PageSession } from "../../pkg/pizarron.js";

await initialize();

const ROOM = 200;
const PRESSES = 10;
const ROUNDS = 21;

function seconds(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

function median(samples) {
  return samples.toSorted((left, right) => left - right)[Math.floor(samples.length / 2)];
}

/** The fastest of several executions, and enough of the report to verify it. */
export function execution({ command, source, repetitions }) {
  let report;
  const run = () => {
    report = execute(command, source, { maxSteps: 0 });
  };
  const fastest = Math.min(...Array.from({ length: repetitions }, () => seconds(run)));
  return [fastest, { status: report.status, type: report.type, value: report.value }];
}

/** The time of one press of Step or Back, at each of `steps`. */
export function presses({ source, view, direction, steps }) {
  const stride = direction === "Back" ? -1 : 1;
  // The steps take turns, so that the compiler's warming up favours neither.
  const rounds = Array.from({ length: ROUNDS }, () =>
    steps.map((step) => pressFrom(source, view, step, stride)),
  );
  return steps.map((_, index) => median(rounds.map((round) => round[index])));
}

// A new session each time, so that the first Back after a long run is paid for in every round.
function pressFrom(source, view, start, stride) {
  const session = new PageSession(source, {});
  const show = (target) => {
    const { step } = session.seek(view, target, Number.POSITIVE_INFINITY);
    if (step !== target || !session.snapshot(view, ROOM)) {
      throw new Error(`asked for step ${target}, but reached step ${step}`);
    }
  };
  show(start);
  const total = seconds(() => {
    for (let press = 1; press <= PRESSES; press++) show(start + stride * press);
  });
  session.free();
  return total / PRESSES;
}
