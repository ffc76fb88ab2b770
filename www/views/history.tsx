import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Line } from "#engine";
import type { Board } from "../state/board";
import type { Frame, Stepper } from "../state/stepper";
import { strings } from "../strings";
import { pointing } from "./rule";
import { Formula } from "./text";

/** The steps so far, one to a line, ending at the current term. */
export function History({
  board,
  stepper,
  frame,
}: {
  board: Board;
  stepper: Stepper;
  frame: Frame;
}): ComponentChildren {
  const { line } = frame.snapshot;
  const hidden = frame.earlier[0]?.step ?? 0;
  const scroller = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    if (scroller.current) revealRedex(scroller.current);
  }, [stepper, line.step]);

  return (
    <section class="history" ref={scroller} aria-label={strings.steps.history}>
      {hidden > 0 && (
        <button type="button" class="link" onClick={() => stepper.showEarlier()}>
          {strings.steps.earlier(hidden)}
        </button>
      )}
      <ol>
        {[...frame.earlier, line].map((row) => (
          <Row key={row.step} board={board} stepper={stepper} line={row} current={row === line} />
        ))}
      </ol>
    </section>
  );
}

function Row({
  board,
  stepper,
  line,
  current,
}: {
  board: Board;
  stepper: Stepper;
  line: Line;
  current: boolean;
}): ComponentChildren {
  const axiom = line.rules.at(-1);
  return (
    <li aria-current={current ? "step" : undefined}>
      <span class="number">{line.step}</span>
      <span class="math arrow">{line.arrow}</span>
      <Formula text={line.term} handle={current ? "term" : undefined} onElided={() => stepper.showElided()} />
      <span class="reason">
        {line.effect && <Formula text={line.effect} />}
        {axiom && (
          <span class="rule-name" title={chain(line)} {...pointing(board, { rule: axiom })}>
            {axiom}
          </span>
        )}
      </span>
    </li>
  );
}

/** Every rule of a step, outermost first. */
function chain({ outer, rules }: Line): string {
  return (outer > 0 ? ["…", ...rules] : rules).join(", ");
}

/** Scrolls the history alone: `scrollIntoView` would also move the page, and Step from under the pointer. */
function revealRedex(scroller: HTMLElement): void {
  scroller.scrollTop = scroller.scrollHeight;
  const redex = scroller.querySelector("[aria-current] .redex") ?? scroller.querySelector("[aria-current]");
  if (!redex) return;
  const margin = scroller.clientHeight / 5;
  const above = scroller.getBoundingClientRect().top + margin - redex.getBoundingClientRect().top;
  if (above > 0) scroller.scrollTop -= above;
}
