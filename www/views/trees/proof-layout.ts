// Sets a proof tree as a typesetter would. A bar spans its conclusion and the conclusions of its premises,
// not their whole subtrees, and a short subtree tucks in under a tall neighbour. CSS can express neither.

import { bounds, merge, type Outlined, type Placed, setSideBySide } from "./outline";
import type { Layout } from "./viewport";

/** In ems. The margin leaves room for the button that folds. */
const SPACING = { row: 1.9, premises: 1.3, name: 0.3, margin: 0.9 };

type Shape = Outlined & {
  parts: Record<"conclusion" | "bar" | "name", HTMLElement | null>;
  barWidth: number;
  premises: Placed<Shape>[];
};

/** All measuring comes before any placing, so the browser reflows once. */
export const proofLayout: Layout = (root, em) => {
  const shape = measure(root, em);
  const { left, width } = bounds(shape.outline, SPACING.margin * em);
  const height = shape.outline.length * SPACING.row * em;
  place(shape, -left, height - SPACING.row * em, em);
  return { width, height };
};

function measure(item: Element, em: number): Shape {
  const part = (selector: string) => item.querySelector<HTMLElement>(`:scope > ${selector}`);
  const parts = { conclusion: part(".conclusion"), bar: part(".bar"), name: part(".rule-name") };
  const width = parts.conclusion?.offsetWidth ?? 0;
  const above = [...(part("ul")?.children ?? [])].map((premise) => measure(premise, em));
  const { placed, outline, span } = setSideBySide(above, SPACING.premises * em);

  const barWidth = Math.max(width, span);
  const nameWidth = parts.name ? SPACING.name * em + parts.name.offsetWidth : 0;
  const own = { left: -barWidth / 2, right: barWidth / 2 + nameWidth };
  // The name is level with the bar, so it reaches into the row above as well.
  const rows = parts.bar ? merge(outline, [own], 0) : outline;
  return { parts, width, barWidth, premises: placed, outline: [own, ...rows] };
}

function place({ parts, width, barWidth, premises }: Shape, middle: number, top: number, em: number): void {
  const put = (part: HTMLElement | null, left: number, more = "") => {
    if (part) part.style.cssText = `left: ${left}px; top: ${Math.round(top)}px; ${more}`;
  };
  put(parts.conclusion, middle - width / 2);
  put(parts.bar, middle - barWidth / 2, `width: ${barWidth}px`);
  put(parts.name, middle + barWidth / 2 + SPACING.name * em);
  for (const { shape, offset } of premises) place(shape, middle + offset, top - SPACING.row * em, em);
}
