import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Judgment } from "#engine";

/** A tree shrinks this far to fit, and then scrolls. One that has to be set narrower aims at a larger size. */
const [SMALLEST_FIT, NARROWED_FIT] = [0.72, 0.85];

/** What to keep in view, the most wanted first. Of a step's redexes, the innermost is its axiom's. */
const LANDMARKS = [
  "[aria-current] > .conclusion",
  ".fails > .conclusion",
  "li:not(:has(ul .redex)) > .conclusion .redex",
  ".conclusion",
];

/** In pixels: the width past which a layout should make its tree narrower, and the width to aim at then. */
type Room = { most: number; wanted: number };

/** Places the parts of the list item `root`, and says how many pixels they take. */
export type Layout = (root: Element, em: number, room: Room) => { width: number; height: number };

type Props = { name: string; layout: Layout; root: Judgment; zoom: number; children: ComponentChildren };

/** The window on a tree. The tree is written as nested lists, and `layout` puts each part in its place. */
export function Viewport({ name, layout, root, zoom, children }: Props): ComponentChildren {
  const viewport = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    const element = viewport.current;
    if (!element) return;
    const layOut = () => arrange(element, layout, zoom);
    layOut();
    // The parent is watched because laying out changes the viewport's own height.
    const observer = new ResizeObserver(() => requestAnimationFrame(layOut));
    observer.observe(element.parentElement ?? element);
    document.fonts.addEventListener("loadingdone", layOut);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener("loadingdone", layOut);
    };
  });

  useLayoutEffect(() => {
    if (viewport.current) centreOnLandmark(viewport.current);
  }, [root, zoom]);

  return (
    <section class="tree" ref={viewport} aria-label={name} tabIndex={0}>
      <ul>{children}</ul>
    </section>
  );
}

function arrange(viewport: HTMLElement, layout: Layout, zoom: number): void {
  const canvas = viewport.querySelector("ul");
  const root = canvas?.querySelector("li");
  if (!canvas || !root || viewport.clientWidth === 0) return;
  // A figure has little height, and its parts must keep their places from step to step.
  const across = viewport.closest(".figure") ? Infinity : viewport.clientWidth;
  const room = { most: across / SMALLEST_FIT, wanted: across / NARROWED_FIT };
  const { width, height } = layout(root, Number.parseFloat(getComputedStyle(canvas).fontSize), room);
  const scale = zoom * Math.min(1, Math.max(SMALLEST_FIT, (viewport.clientWidth - 1) / width));
  canvas.style.cssText = `--width: ${width}px; --height: ${height}px; --scale: ${scale}`;
}

function centreOnLandmark(viewport: HTMLElement): void {
  const part = LANDMARKS.map((selector) => viewport.querySelector(selector)).find(Boolean);
  if (!part) return;
  const [inner, outer] = [part.getBoundingClientRect(), viewport.getBoundingClientRect()];
  viewport.scrollLeft += inner.left - outer.left - Math.max(0, outer.width - inner.width) / 2;
  viewport.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
}
