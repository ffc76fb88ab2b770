// Sets a syntax tree with its root at the top, and a straight edge from each node to each child.

import { bounds, type Outlined, type Placed, setSideBySide } from "./outline";
import type { Layout } from "./viewport";

/** In ems. An edge crosses the part of a row that the label leaves free. */
const SPACING = { row: 2.7, label: 1.65, siblings: 1.8, margin: 0.4 };

type Shape = Outlined & {
  label: HTMLElement | null;
  /** The edge that comes down to this node. */
  edge: HTMLElement | null;
  children: Placed<Shape>[];
};

export const syntaxLayout: Layout = (root, em) => {
  const shape = measure(root, em);
  const { left, width } = bounds(shape.outline, SPACING.margin * em);
  place({ shape, offset: -left }, 0, 0, em);
  return { width, height: ((shape.outline.length - 1) * SPACING.row + SPACING.label + SPACING.margin) * em };
};

function measure(item: Element, em: number): Shape {
  const part = (selector: string) => item.querySelector<HTMLElement>(`:scope > ${selector}`);
  const label = part(".conclusion");
  const width = label?.offsetWidth ?? 0;
  const below = [...(part("ul")?.children ?? [])].map((child) => measure(child, em));
  const { placed, outline } = setSideBySide(below, SPACING.siblings * em);
  const own = { left: -width / 2, right: width / 2 };
  return { label, edge: part(".edge"), width, children: placed, outline: [own, ...outline] };
}

function place({ shape, offset }: Placed<Shape>, parent: number, top: number, em: number): void {
  const { label, edge, width, children } = shape;
  const middle = parent + offset;
  const drop = (SPACING.row - SPACING.label) * em;
  if (label) label.style.cssText = `left: ${middle - width / 2}px; top: ${top}px`;
  if (edge) {
    const line = `width: ${Math.hypot(offset, drop)}px; rotate: ${Math.atan2(drop, offset)}rad`;
    edge.style.cssText = `left: ${parent}px; top: ${top - drop}px; ${line}`;
  }
  for (const child of children) place(child, middle, top + SPACING.row * em, em);
}
