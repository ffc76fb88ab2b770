import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Line, Text } from "#engine";
import type { Board } from "../state/board";
import { Cells } from "./history";

/** `preview` stands in for the last line's term. */
type Props = { board: Board; name: string; lines: Line[]; preview?: Text; onElided?: () => void };

/** Steps that are given whole, set like the history of a run. */
export function Lines({ board, name, lines, preview, onElided }: Props): ComponentChildren {
  const scroller = useRef<HTMLElement>(null);
  useLayoutEffect(() => void scroller.current?.scrollTo(0, scroller.current.scrollHeight), [lines.length]);
  return (
    <section class="history" ref={scroller} aria-label={name} tabIndex={0}>
      <ol>
        {lines.map((line, index) => {
          const isLast = index === lines.length - 1;
          return (
            <li key={index} aria-current={isLast ? "step" : undefined}>
              <Cells
                board={board}
                line={isLast && preview ? { ...line, term: preview } : line}
                handle={isLast ? "term" : undefined}
                onElided={onElided}
              />
            </li>
          );
        })}
      </ol>
    </section>
  );
}
