import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** Its two ends are selectors. */
export type Arrow = { from: string; to: string; touched: boolean };

type Curve = { path: string; touched: boolean };

/** How far a curve runs level from each of its ends, and the length of its head, in pixels. */
const [BEND, HEAD] = [26, 6];

/** Arrows between the parts of this one's parent, drawn once the browser has laid those out. */
export function Arrows({ arrows }: { arrows: Arrow[] }): ComponentChildren {
  const canvas = useRef<SVGSVGElement>(null);
  const [curves, setCurves] = useState<Curve[]>([]);

  useLayoutEffect(() => {
    const picture = canvas.current?.parentElement;
    if (!picture) return;
    const measure = () => setCurves(arrows.flatMap((arrow) => curveOf(arrow, picture) ?? []));
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(picture);
    return () => observer.disconnect();
  }, [arrows]);

  return (
    <svg ref={canvas} class="arrows" aria-hidden="true">
      {curves.map(({ path, touched }, index) => (
        <path key={index} d={path} class={touched ? "touched" : undefined} />
      ))}
    </svg>
  );
}

/** An arrow leaves by the side that faces its target. Within one column it loops round on the right. */
function curveOf({ from, to, touched }: Arrow, picture: Element): Curve | undefined {
  const [source, target] = [from, to].map((end) => picture.querySelector(end)?.getBoundingClientRect());
  if (!source || !target) return undefined;
  const origin = picture.getBoundingClientRect();
  const side = (box: DOMRect, direction: number): [number, number] => [
    (direction > 0 ? box.right : box.left) - origin.left,
    box.top + box.height / 2 - origin.top,
  ];
  const leaving = target.right < source.left ? -1 : 1;
  const entering = target.left > source.right ? -1 : 1;
  const [[x1, y1], [x2, y2]] = [side(source, leaving), side(target, entering)];
  const curve = `M${x1},${y1} C${x1 + leaving * BEND},${y1} ${x2 + entering * (BEND + HEAD)},${y2} ${x2},${y2}`;
  const head = `m${entering * HEAD},${-HEAD / 2} L${x2},${y2} l${entering * HEAD},${HEAD / 2}`;
  return { path: `${curve} ${head}`, touched };
}
