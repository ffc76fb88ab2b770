import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

export type Arrow = {
  /** Its two ends are selectors. */
  from: string;
  to: string;
  /** For one that has boxes to get past: which of the lanes over its target's row it takes. */
  lane?: number;
  touched: boolean;
  /** It ends at what was freed, or starts at what leaked. */
  broken: boolean;
};

type Drawn = Arrow & { line: string; head: string };

/** In ems: how far a curve runs level from each end, the length of a head, and the lanes' spacing and number. */
const [BEND, HEAD, LANE, LANES] = [1.4, 0.38, 0.3, 3];

/** Arrows between the parts of this one's parent, drawn once the browser has laid those out. */
export function Arrows({ arrows }: { arrows: Arrow[] }): ComponentChildren {
  const canvas = useRef<SVGSVGElement>(null);
  const [drawn, setDrawn] = useState<Drawn[]>([]);

  useLayoutEffect(() => {
    const picture = canvas.current?.parentElement;
    if (!picture) return;
    const measure = () => setDrawn(arrows.flatMap((arrow) => draw(arrow, picture) ?? []));
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(picture);
    // The arrows follow the parts for as long as any of them glides.
    const follow = () => {
      measure();
      if (picture.getAnimations({ subtree: true }).length > 0) frame = requestAnimationFrame(follow);
    };
    let frame = requestAnimationFrame(follow);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [arrows]);

  return (
    <svg ref={canvas} class="arrows" aria-hidden="true">
      {drawn.map(({ line, head, touched, broken }, index) => (
        <g key={index} class={touched ? "touched" : undefined}>
          <path d={line} class={broken ? "broken" : undefined} />
          <path d={head} />
        </g>
      ))}
    </svg>
  );
}

function draw(arrow: Arrow, picture: Element): Drawn | undefined {
  const origin = picture.getBoundingClientRect();
  const [source, target] = [arrow.from, arrow.to].map((end) => {
    const box = picture.querySelector(end)?.getBoundingClientRect();
    return box && new DOMRect(box.x - origin.x, box.y - origin.y, box.width, box.height);
  });
  if (!source || !target || !picture.isConnected) return undefined;
  const em = Number.parseFloat(getComputedStyle(picture).fontSize);
  const { lane } = arrow;
  return { ...arrow, ...(lane === undefined ? curve(source, target, em) : detour(source, target, lane, em)) };
}

/** It leaves by the side that faces its target. Within one column it loops round on the right. */
function curve(source: DOMRect, target: DOMRect, em: number): Pick<Drawn, "line" | "head"> {
  const side = (box: DOMRect, direction: number): [number, number] => [
    direction > 0 ? box.right : box.left,
    box.top + box.height / 2,
  ];
  const leaving = target.right < source.left ? -1 : 1;
  const entering = target.left > source.right ? -1 : 1;
  const [[x1, y1], [x2, y2]] = [side(source, leaving), side(target, entering)];
  const [bend, head] = [BEND * em, HEAD * em];
  return {
    line: `M${x1},${y1} C${x1 + leaving * bend},${y1} ${x2 + entering * (bend + head)},${y2} ${x2},${y2}`,
    head: `M${x2 + entering * head},${y2 - head / 2} L${x2},${y2} l${entering * head},${head / 2}`,
  };
}

/** It keeps to the gaps: along the side of its source, over its target's row, and down into the target. */
function detour(source: DOMRect, target: DOMRect, lane: number, em: number): Pick<Drawn, "line" | "head"> {
  const [head, apart] = [HEAD * em, (lane % LANES) * LANE * em];
  const [start, gutter] = [source.top + source.height / 2, source.right + 3 * head - apart];
  const [over, end] = [target.top - 2 * head - apart, target.left + target.width / 2];
  const turn = Math.sign(over - start) * Math.min(head, Math.abs(over - start) / 2);
  const along = Math.sign(end - gutter) * head;
  const line = [
    `M${source.right},${start} H${gutter - head} q${head},0 ${head},${turn}`,
    `V${over - turn} q0,${turn} ${along},${turn}`,
    `H${end - along} q${along},0 ${along},${head} V${target.top}`,
  ];
  return {
    line: line.join(" "),
    head: `M${end - head / 2},${target.top - head} l${head / 2},${head} l${head / 2},${-head}`,
  };
}
