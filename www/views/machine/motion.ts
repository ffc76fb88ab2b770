import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { stepMilliseconds } from "../../state/pace";

/** The share of a played step that its motion takes, and the longest that it may take. */
const [SHARE, LONGEST] = [0.7, 450];

/** How long a change takes to be drawn. It is 0 for a reader who asks for less motion. */
export function motionMilliseconds(): number {
  const isReduced = matchMedia("(prefers-reduced-motion: reduce)").matches;
  return isReduced ? 0 : Math.min(LONGEST, SHARE * stepMilliseconds());
}

/** An element that is given another row or column glides there. */
export function useGliding(row: number, column: number): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  const last = useRef<{ row: number; column: number; left: number; top: number } | undefined>(undefined);
  useLayoutEffect(() => {
    if (!element.current) return;
    const { offsetLeft: left, offsetTop: top } = element.current;
    const from = last.current;
    last.current = { row, column, left, top };
    const duration = motionMilliseconds();
    if (!from || (from.row === row && from.column === column) || duration === 0) return;
    const translate = [`${from.left - left}px ${from.top - top}px`, "0 0"];
    element.current.animate({ translate }, { duration, easing: "ease-in-out" });
  });
  return element;
}
