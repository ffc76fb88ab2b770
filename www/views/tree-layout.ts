// Sets a proof tree as a typesetter would. A bar spans its conclusion and the conclusions of its premises,
// not their whole subtrees, and a short subtree tucks in under a tall neighbour. CSS can express neither.

/** In ems. */
const SPACING = { row: 1.9, premises: 1.3, name: 0.3, margin: 0.4 };

/** A tree shrinks this far to fit, and then scrolls. */
const SMALLEST_FIT = 0.72;

type Extent = { left: number; right: number };

/** A measured subtree. Distances are in pixels, from the middle of its conclusion. */
type Shape = {
  parts: { conclusion: HTMLElement | null; bar: HTMLElement | null; name: HTMLElement | null };
  width: number;
  barWidth: number;
  premises: { shape: Shape; offset: number }[];
  /** What it occupies on each row, from the conclusion upward. */
  outline: Extent[];
};

/** Subtrees side by side. `span` runs from the first conclusion to the last. */
type Row = Pick<Shape, "premises" | "outline"> & { span: number };

/** Lays out the list inside `viewport`. All measuring comes before any placing, so the browser reflows once. */
export function arrange(viewport: HTMLElement, zoom: number): void {
  const canvas = viewport.querySelector("ul");
  const root = canvas?.querySelector("li");
  if (!canvas || !root || viewport.clientWidth === 0) return;
  const em = Number.parseFloat(getComputedStyle(canvas).fontSize);
  const shape = measure(root, em);

  const left = Math.min(...shape.outline.map((row) => row.left)) - SPACING.margin * em;
  const width = Math.max(...shape.outline.map((row) => row.right)) + SPACING.margin * em - left;
  const height = shape.outline.length * SPACING.row * em;
  const scale = zoom * Math.min(1, Math.max(SMALLEST_FIT, (viewport.clientWidth - 1) / width));

  place(shape, -left, height - SPACING.row * em, em);
  canvas.style.cssText = `--width: ${width}px; --height: ${height}px; --scale: ${scale}`;
}

/** Scrolls to the first part that the first fruitful selector finds. */
export function centreOn(viewport: HTMLElement, selectors: string[]): void {
  const part = selectors.map((selector) => viewport.querySelector(selector)).find(Boolean);
  if (!part) return;
  const [inner, outer] = [part.getBoundingClientRect(), viewport.getBoundingClientRect()];
  viewport.scrollLeft += inner.left - outer.left - Math.max(0, outer.width - inner.width) / 2;
  viewport.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
}

function measure(item: Element, em: number): Shape {
  const part = (selector: string) => item.querySelector<HTMLElement>(`:scope > ${selector}`);
  const parts = { conclusion: part(".conclusion"), bar: part(".bar"), name: part(".rule-name") };
  const width = parts.conclusion?.offsetWidth ?? 0;
  const above = [...(part("ul")?.children ?? [])].map((premise) => measure(premise, em));
  const { premises, outline, span } = setSideBySide(above, SPACING.premises * em);

  const barWidth = Math.max(width, span);
  const nameWidth = parts.name ? SPACING.name * em + parts.name.offsetWidth : 0;
  const own = { left: -barWidth / 2, right: barWidth / 2 + nameWidth };
  // The name is level with the bar, so it reaches into the row above as well.
  const rows = parts.bar ? merge(outline, [own], 0) : outline;
  return { parts, width, barWidth, premises, outline: [own, ...rows] };
}

/** Packs subtrees as closely as their outlines allow, and centres their conclusions on zero. */
function setSideBySide(shapes: Shape[], gap: number): Row {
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
  const premises = packed.map(({ shape, offset }) => ({ shape, offset: offset - span / 2 }));
  return { premises, outline: merge([], outline, -span / 2), span };
}

/** The outline that covers both, with the second moved right by `offset`. */
function merge(first: Extent[], second: Extent[], offset: number): Extent[] {
  const nothing = { left: Infinity, right: -Infinity };
  return Array.from({ length: Math.max(first.length, second.length) }, (_, level) => {
    const [one, other] = [first[level] ?? nothing, second[level] ?? nothing];
    return {
      left: Math.min(one.left, other.left + offset),
      right: Math.max(one.right, other.right + offset),
    };
  });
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
