// The timings that are taken inside the browser, in seconds.

import initialize, { execute, PageSession } from "../../pkg/pizarron.js";

const engine = await initialize();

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

function languageOf(file) {
  const extension = file.split(".").at(-1);
  return PageSession.languages("en").find(({ extensions }) => extensions.includes(extension)).id;
}

/** The size of the module's memory after a whole run. It never shrinks, so this is its peak. */
export function memory({ file, source }) {
  const session = new PageSession(source, { lang: languageOf(file) });
  session.seek("evaluation", Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY);
  if (session.snapshot("evaluation", ROOM).outcome?.status !== "ok") throw new Error(`${file} did not end well`);
  return engine.memory.buffer.byteLength;
}

/** The fastest of several executions, and enough of the report to verify it. */
export function execution({ command, file, source, repetitions }) {
  const lang = languageOf(file);
  let report;
  const run = () => {
    report = execute(command, source, { lang, maxSteps: 0 });
  };
  const fastest = Math.min(...Array.from({ length: repetitions }, () => seconds(run)));
  return [fastest, { status: report.status, type: report.type, value: report.value, output: report.output }];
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
