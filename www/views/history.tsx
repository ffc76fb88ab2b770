import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Line } from "#engine";
import type { Board } from "../state/board";
import type { Frame, Stepper } from "../state/stepper";
import { strings } from "../strings";
import { RuleName } from "./rules/name";
import { Formula } from "./text";

type Props = { board: Board; stepper: Stepper };

/** The steps so far, one to a line, ending at the current term. */
export function History({ board, stepper, frame }: Props & { frame: Frame }): ComponentChildren {
  const { line } = frame.snapshot;
  const hidden = frame.earlier[0]?.step ?? 0;
  const scroller = useRef<HTMLElement>(null);
  // A reader who opens the current step wants to see inside the next one too.
  const [looksInside, lookInside] = useState(false);

  useLayoutEffect(() => {
    if (scroller.current) revealRedex(scroller.current);
  }, [stepper, line.step, looksInside]);

  // Another width wraps the lines anew, which would leave an earlier step in sight.
  useLayoutEffect(() => {
    const history = scroller.current;
    if (!history) return;
    let width = history.offsetWidth;
    const observer = new ResizeObserver(() => {
      if (history.offsetWidth !== width) revealRedex(history);
      width = history.offsetWidth;
    });
    observer.observe(history);
    return () => observer.disconnect();
  }, []);

  return (
    <section
      class="history"
      ref={scroller}
      aria-label={strings.steps.history}
      tabIndex={0}
      onScroll={({ currentTarget }) => fade(currentTarget)}
    >
      {hidden > 0 && (
        <button type="button" class="link" onClick={() => stepper.showEarlier()}>
          {strings.steps.earlier(hidden)}
        </button>
      )}
      <ol>
        {frame.earlier.map((row) => (
          <Row key={row.step} board={board} stepper={stepper} line={row} />
        ))}
        <li key={line.step} aria-current="step">
          <Cells board={board} line={line} handle="term" onElided={() => stepper.showElided()} />
          <Inner board={board} stepper={stepper} line={line} open={looksInside} onToggle={lookInside} />
        </li>
      </ol>
    </section>
  );
}

type LineProps = Props & { line: Line };

function Row(props: LineProps): ComponentChildren {
  const [open, setOpen] = useState(false);
  return (
    <li>
      <Cells board={props.board} line={props.line} onElided={() => props.stepper.showElided()} />
      <Inner {...props} open={open} onToggle={setOpen} />
    </li>
  );
}

type CellsProps = { board: Board; line: Line; handle?: string; onElided?: () => void };

/** One line: its number, its arrow, its term and its reason. */
export function Cells({ board, line, handle, onElided }: CellsProps): ComponentChildren {
  const axiom = line.rules.at(-1);
  return (
    <>
      <span class="number">{line.step}</span>
      <span class="math arrow">{line.arrow}</span>
      <span class="work">
        <Formula text={line.term} handle={handle} onElided={onElided} />
        <span class="reason">
          {line.effect && <Formula text={line.effect} onElided={onElided} />}
          {axiom && <RuleName board={board} name={axiom} title={chain(line)} />}
        </span>
      </span>
    </>
  );
}

type InnerProps = LineProps & { open: boolean; onToggle: (open: boolean) => void };

/** The computation inside a step, from its starting line. */
function Inner({ board, stepper, line: { inner = [] }, open, onToggle }: InnerProps): ComponentChildren {
  if (inner.length === 0) return null;
  return (
    <details class="inner" open={open} onToggle={({ currentTarget }) => onToggle(currentTarget.open)}>
      <summary>{strings.steps.inner(inner.length - 1)}</summary>
      {open && (
        <ol>
          {inner.map((row) => (
            <Row key={row.step} board={board} stepper={stepper} line={row} />
          ))}
        </ol>
      )}
    </details>
  );
}

/** Every rule of a step, outermost first. */
function chain({ outer, rules }: Line): string {
  return (outer > 0 ? ["…", ...rules] : rules).join(", ");
}

/** Scrolls the history alone: `scrollIntoView` would also move the page, and Step from under the pointer. */
function revealRedex(scroller: HTMLElement): void {
  scroller.scrollTop = scroller.scrollHeight;
  const current = scroller.querySelector("[aria-current]");
  const redex = current?.querySelector(":scope > .work .redex");
  const margin = redex ? scroller.clientHeight / 5 : 0;
  const top = (redex ?? current)?.getBoundingClientRect().top ?? Infinity;
  scroller.scrollTop -= Math.max(0, scroller.getBoundingClientRect().top + margin - top);
  fade(scroller);
}

/** Tells the style how much of the top may fade: no more than has scrolled out, and none of the current line. */
function fade(scroller: HTMLElement): void {
  const top = scroller.querySelector("[aria-current]")?.getBoundingClientRect().top ?? Infinity;
  const over = Math.max(0, top - scroller.getBoundingClientRect().top);
  scroller.style.setProperty("--fade", `${Math.min(scroller.scrollTop, over)}px`);
}
