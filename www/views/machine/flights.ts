// A value that a step moves from one cell to another is seen to travel there.

import type { Grid, GridCell } from "#engine";

/** With more cells written than this, the step filled or copied an array, and moved nothing in particular. */
const MOST_FLIGHTS = 2;
/** In ems. A value travels in an arc, clear of the cells on its way and of a value that comes the other way. */
const ARC = 1.4;
/** A value travels on a card, so that it can be read over the bars. */
const CARD = {
  backgroundColor: ["var(--raised)", "var(--raised)"],
  boxShadow: ["0 0 0 2px var(--result)", "0 0 0 2px var(--result)"],
  zIndex: [3, 3],
};

type Drawn = { cell: GridCell; element: Element };

/** `picture` has a `.cell` for each cell of the grids, in their order. */
export function fly(picture: Element, grids: Grid[], milliseconds: number): void {
  const elements = picture.querySelectorAll(".cell");
  const touched = grids
    .flatMap(({ cells }) => cells.flat())
    .flatMap((cell, index): Drawn[] => {
      const element = elements[index];
      return cell.touch && element ? [{ cell, element }] : [];
    });
  const written = touched.filter(({ cell }) => cell.touch === "written" && cell.text !== undefined);
  if (written.length > MOST_FLIGHTS) return;
  for (const arrival of written) {
    const held = ({ touch, text, before }: GridCell) => (touch === "read" ? text : before);
    const departure = touched.find((other) => other !== arrival && held(other.cell) === arrival.cell.text);
    if (departure) travel(departure.element, arrival.element, milliseconds);
  }
}

function travel(departure: Element, arrival: Element, duration: number): void {
  const [from, to] = [departure.getBoundingClientRect(), arrival.getBoundingClientRect()];
  const [across, down] = [from.left - to.left, from.bottom - to.bottom];
  // A scroller that has nothing to scroll need not hide a value that comes from outside it.
  const scroller = arrival.closest(".cells");
  if (scroller && (scroller.firstElementChild?.clientWidth ?? 0) <= scroller.clientWidth) {
    scroller.animate({ overflow: ["visible", "visible"] }, duration);
  }
  for (const part of arrival.querySelectorAll(".value, .magnitude")) {
    // The bar that arrives has its height already.
    for (const growth of part.getAnimations()) growth.finish();
    const isValue = part.matches(".value");
    const lift = isValue ? Math.sign(across) * ARC : 0;
    const path = [1, 0.85, 0.5, 0.15, 0].map(
      (left) => `${across * left}px calc(${down * left}px + ${lift * 2 * Math.sqrt(left * (1 - left))}em)`,
    );
    part.animate({ translate: path, ...(isValue && CARD) }, { duration, easing: "ease-in-out" });
  }
}
