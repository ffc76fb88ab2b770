// What keeps a picture still from step to step, and the action in sight.

import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Snapshot } from "#engine";

/** The largest value so far. */
export function useLargest(value: number): number {
  const largest = useRef(value);
  largest.current = Math.max(largest.current, value);
  return largest.current;
}

/** While the steps come one by one, an element stays as large as it has been, so that what follows it stays put. */
export function useHighWater(snapshot: Snapshot, side: "height" | "width"): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  const last = useRef({ step: 0, innerWidth });
  useLayoutEffect(() => {
    if (!element.current) return;
    const { step } = snapshot.line;
    const follows =
      step > 0 && Math.abs(step - last.current.step) === 1 && innerWidth === last.current.innerWidth;
    last.current = { step, innerWidth };
    const { style } = element.current;
    if (!follows) style.removeProperty(`min-${side}`);
    style.setProperty(`min-${side}`, `${element.current.getBoundingClientRect()[side]}px`);
  }, [snapshot]);
  return element;
}

/** Scrolls as little as shows the first of `selectors` that is there. The page itself does not move. */
export function revealSideways(scroller: HTMLElement | null, ...selectors: string[]): void {
  const part = selectors.map((selector) => scroller?.querySelector(selector)).find(Boolean);
  if (!scroller || !part) return;
  const [inner, outer] = [part.getBoundingClientRect(), scroller.getBoundingClientRect()];
  const left = outer.left + (Number.parseFloat(getComputedStyle(scroller).scrollPaddingLeft) || 0);
  const margin = Math.min(inner.width, (outer.right - left - inner.width) / 2);
  if (inner.left < left) scroller.scrollLeft -= left - inner.left + margin;
  else if (inner.right > outer.right) scroller.scrollLeft += inner.right - outer.right + margin;
}

/**
 * Scrolls the board down to a part of `picture` that is under its edge, but not past the top of `picture`.
 * It never scrolls up, since the reader may be following the explanation under the picture.
 */
export function revealBelow(picture: HTMLElement | null, selector: string): void {
  const [board, part] = [picture?.closest(".slate"), picture?.querySelector(selector)];
  if (!picture || !board || !part) return;
  const [inner, outer] = [part.getBoundingClientRect(), board.getBoundingClientRect()];
  if (inner.bottom <= outer.bottom) return;
  const { top, bottom } = picture.getBoundingClientRect();
  board.scrollTop += Math.max(0, Math.min(bottom - outer.bottom, top - outer.top));
}
