// Packs subtrees by their outlines, so that a short one tucks in beside a tall neighbour.

export type Extent = { left: number; right: number };

/** A measured subtree. Distances are in pixels, from the middle of its root. */
export type Outlined = {
  /** The width of the root alone. */
  width: number;
  /** What it occupies on each row, from the root outward. */
  outline: Extent[];
};

export type Placed<Shape> = { shape: Shape; offset: number };

/** Subtrees side by side. `span` runs from the first root to the last. */
type Row<Shape> = { placed: Placed<Shape>[]; outline: Extent[]; span: number };

/** Packs subtrees as closely as their outlines allow, and centres their roots on zero. */
export function setSideBySide<Shape extends Outlined>(shapes: Shape[], gap: number): Row<Shape> {
  let outline: Extent[] = [];
  let span = 0;
  const packed = shapes.map((shape) => {
    const clearances = shape.outline.map(
      (row, level) => (outline[level]?.right ?? -Infinity) + gap - row.left,
    );
    const offset = Math.max(shape.width / 2, ...clearances);
    outline = merge(outline, shape.outline, offset);
    span = offset + shape.width / 2;
    return { shape, offset };
  });
  const placed = packed.map(({ shape, offset }) => ({ shape, offset: offset - span / 2 }));
  return { placed, outline: merge([], outline, -span / 2), span };
}

/** The outline that covers both, with the second moved right by `offset`. */
export function merge(first: Extent[], second: Extent[], offset: number): Extent[] {
  const nothing = { left: Infinity, right: -Infinity };
  return Array.from({ length: Math.max(first.length, second.length) }, (_, level) => {
    const [one, other] = [first[level] ?? nothing, second[level] ?? nothing];
    return {
      left: Math.min(one.left, other.left + offset),
      right: Math.max(one.right, other.right + offset),
    };
  });
}

/** Where a whole outline begins and how wide it is, with a margin on each side. */
export function bounds(outline: Extent[], margin: number): { left: number; width: number } {
  const left = Math.min(...outline.map((row) => row.left)) - margin;
  return { left, width: Math.max(...outline.map((row) => row.right)) + margin - left };
}
