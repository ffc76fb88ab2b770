// Sets a proof tree as a typesetter would. A bar spans its conclusion and the conclusions of its premises,
// not their whole subtrees, and a short subtree tucks in under a tall neighbour. Premises that are too wide
// together stand in tiers, one above another. CSS can express none of this.

import { bounds, type Extent, merge, type Outlined, type Placed, setSideBySide } from "./outline";
import type { Layout } from "./viewport";

/** In ems. The margin leaves room for the button that folds, and the inset for the line beside tiers. */
const SPACING = { row: 1.9, premises: 1.3, name: 0.3, margin: 0.9, inset: 0.5 };

/** In rows. */
const TIER_GAP = 0.4;

/** The shares of the room that a tier may take. The names and insets of the rules under it need the rest. */
const SHARES = [0.95, 0.85, 0.75, 0.65, 0.55, 0.45];

type Measured = {
  parts: Record<"conclusion" | "bar" | "name", HTMLElement | null>;
  width: number;
  nameWidth: number;
  premises: Measured[];
};

type Shape = Outlined & Pick<Measured, "parts"> & Above & { barWidth: number };

/** What stands over a bar. `rise` counts rows from the bar, and `guide` is the rise of the line beside tiers. */
type Above = { premises: (Placed<Shape> & { rise: number })[]; outline: Extent[]; guide: number };

/** All measuring comes before any placing, so the browser reflows once. */
export const proofLayout: Layout = (root, em, room) => {
  const measured = measure(root, em);
  const widthOf = ({ outline }: Shape) => bounds(outline, SPACING.margin * em).width;
  let shape = compose(measured, Infinity, em);
  for (const share of widthOf(shape) > room.most ? SHARES : []) {
    if (widthOf(shape) <= room.wanted) break;
    const tiered = compose(measured, share * room.wanted, em);
    if (widthOf(tiered) < widthOf(shape) - em) shape = tiered;
  }
  const { left, width } = bounds(shape.outline, SPACING.margin * em);
  const height = shape.outline.length * SPACING.row * em;
  place(shape, -left, height - SPACING.row * em, em);
  return { width, height };
};

function measure(item: Element, em: number): Measured {
  const part = (selector: string) => item.querySelector<HTMLElement>(`:scope > ${selector}`);
  const parts = { conclusion: part(".conclusion"), bar: part(".bar"), name: part(".rule-name") };
  return {
    parts,
    width: parts.conclusion?.offsetWidth ?? 0,
    nameWidth: parts.name ? SPACING.name * em + parts.name.offsetWidth : 0,
    premises: [...(part("ul")?.children ?? [])].map((premise) => measure(premise, em)),
  };
}

function compose({ parts, width, nameWidth, premises }: Measured, limit: number, em: number): Shape {
  const shapes = premises.map((premise) => compose(premise, limit, em));
  const tiers = tiersOf(shapes, Math.max(limit, width), em);
  const { span, ...above } = tiers.length > 1 ? stack(tiers, em) : inOneTier(shapes, em);

  const barWidth = Math.max(width, span);
  const own = { left: -barWidth / 2, right: barWidth / 2 + nameWidth };
  // The name is level with the bar, so it reaches into the row above as well.
  const rows = parts.bar ? merge(above.outline, [own], 0) : above.outline;
  return { ...above, parts, width, barWidth, outline: [own, ...rows] };
}

/** Fills each tier before it starts the next, as words fill lines. */
function tiersOf(shapes: Shape[], limit: number, em: number): Shape[][] {
  const fits = (tier: Shape[]) => bounds(inOneTier(tier, em).outline, 0).width <= limit;
  if (fits(shapes)) return [shapes];
  const tiers: Shape[][] = [];
  for (const shape of shapes) {
    const last = tiers.at(-1);
    if (last && fits([...last, shape])) last.push(shape);
    else tiers.push([shape]);
  }
  return tiers;
}

function inOneTier(shapes: Shape[], em: number): Above & { span: number } {
  const { placed, outline, span } = setSideBySide(shapes, SPACING.premises * em);
  return { premises: placed.map((premise) => ({ ...premise, rise: 1 })), outline, guide: 0, span };
}

/** The first tier is the highest. They are flush left, along a line that leads down to their bar. */
function stack(tiers: Shape[][], em: number): Above & { span: number } {
  const rows = tiers.map((tier) => inOneTier(tier, em)).reverse();
  const inset = SPACING.inset * em;
  const span = inset + Math.max(...rows.map(({ outline }) => bounds(outline, 0).width));
  const premises: Above["premises"] = [];
  let [height, guide] = [0, 0];
  for (const row of rows) {
    const shift = inset - span / 2 - bounds(row.outline, 0).left;
    guide = height + 1;
    premises.push(
      ...row.premises.map(({ shape, offset }) => ({ shape, offset: offset + shift, rise: guide })),
    );
    // Without a gap, a conclusion would pass for a premise of the tree under it.
    height += row.outline.length + (row.outline.length > 1 && row !== rows.at(-1) ? TIER_GAP : 0);
  }
  const outline = Array.from({ length: Math.ceil(height) }, () => ({ left: -span / 2, right: span / 2 }));
  return { premises, outline, guide, span };
}

function place(shape: Shape, middle: number, top: number, em: number): void {
  const { parts, width, barWidth, premises, guide } = shape;
  const row = SPACING.row * em;
  const put = (part: HTMLElement | null, left: number, more = "") => {
    if (part) part.style.cssText = `left: ${left}px; top: ${Math.round(top)}px; ${more}`;
  };
  put(parts.conclusion, middle - width / 2);
  put(parts.bar, middle - barWidth / 2, `width: ${barWidth}px; --guide: ${guide * row}px`);
  put(parts.name, middle + barWidth / 2 + SPACING.name * em);
  for (const premise of premises) place(premise.shape, middle + premise.offset, top - premise.rise * row, em);
}
