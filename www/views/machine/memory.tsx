import "../../styles/memory.css";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { HeapPicture, Panel, Row, Snapshot } from "#engine";
import type { Board } from "../../state/board";
import { strings } from "../../strings";
import { PanelRow, PanelTable } from "../panel";
import { Formula } from "../text";
import { type Arrow, Arrows } from "./arrows";
import { Frames } from "./frames";
import { useGliding } from "./motion";
import { type Place, placesOf } from "./places";
import { revealSideways, useHighWater } from "./steady";

type Props = { board: Board; snapshot: Snapshot; onElided: () => void };

/** The variables, and to their right the objects that they lead to. A value names its object, so arrows are for the eye alone. */
export function Memory({ board, snapshot, onElided }: Props): ComponentChildren {
  const { panels, calls, heap } = snapshot;
  const places = heap ? placesOf(heap) : new Map<number, Place>();
  const tables = [...panels, ...calls.map(({ panel }) => panel)];
  const roots = useHighWater(snapshot, "width");
  const scroller = useRef<HTMLElement>(null);
  useLayoutEffect(
    () => revealSideways(scroller.current, ":is(.created, .written, .read):not(.roots *)", ".roots"),
    [snapshot],
  );

  return (
    <section class="memory" ref={scroller} aria-label={strings.machine.memory} tabIndex={0}>
      <div class={heap ? "picture with-heap" : "picture"}>
        {heap && <Arrows arrows={arrowsOf(tables, heap, places)} />}
        <div class="roots" ref={heap && roots}>
          {panels.map((panel) => (
            <PanelTable key={panel.id} panel={panel} onElided={onElided} />
          ))}
          {calls.length > 0 && <Frames board={board} calls={calls} onElided={onElided} />}
        </div>
        {heap && places.size > 0 && (
          <section>
            <h2 class="caption">{heap.title}</h2>
            <div class="objects" data-testid="store">
              {[...places.values()].map((place) => (
                <Box key={place.object.id} {...place} onElided={onElided} />
              ))}
            </div>
            {heap.cut && <small>{strings.machine.cut}</small>}
          </section>
        )}
      </div>
    </section>
  );
}

function Box({ object, row, column, onElided }: Place & { onElided: () => void }): ComponentChildren {
  const { id, title, fields, omitted, touch, fate } = object;
  const box = useGliding(row, column);
  return (
    <div
      ref={box}
      class={`panel object ${fate ?? touch ?? ""}`}
      data-object={id}
      style={{ gridArea: `${row + 1} / ${column + 1}` }}
    >
      <h3>
        <Formula text={title} /> {fate && <small class="fate">{strings.machine.fates[fate]}</small>}
        {!fate && touch && <small class="unseen">{strings.steps.touches[touch]}</small>}
      </h3>
      <ul>
        {fields.map(({ row }, index) => (
          <PanelRow key={index} row={row} separator="=" onElided={onElided} />
        ))}
        {omitted > 0 && <li class="remark">{strings.steps.omitted(omitted)}</li>}
      </ul>
    </div>
  );
}

function arrowsOf(panels: Panel[], { roots }: HeapPicture, places: Map<number, Place>): Arrow[] {
  /** The targets that are reached by a lane, by row. Arrows to one target share its lane. */
  const lanes = new Map<number, number[]>();
  function laneTo({ object, row }: Place): number {
    const targets = [...new Set([...(lanes.get(row) ?? []), object.id])];
    lanes.set(row, targets);
    return targets.indexOf(object.id);
  }

  function arrow(table: string, index: number, row: Row | undefined, id?: number, source?: Place): Arrow[] {
    const target = id === undefined ? undefined : places.get(id);
    if (!target) return [];
    const isFar = Math.abs(target.column - (source?.column ?? -1)) > 1;
    return [
      {
        from: `${table} li:nth-child(${index + 1})`,
        to: `[data-object="${id}"] h3`,
        lane: isFar ? laneTo(target) : undefined,
        touched: row?.touch !== undefined,
        broken: target.object.fate === "freed" || source?.object.fate === "leaked",
      },
    ];
  }

  const fromPanels = roots.flatMap(({ panel, row, target }) =>
    arrow(`[data-panel="${panel}"]`, row, panels.find(({ id }) => id === panel)?.rows[row], target),
  );
  const fromFields = [...places.values()].flatMap((place) =>
    place.object.fields.flatMap(({ row, target }, index) =>
      arrow(`[data-object="${place.object.id}"]`, index, row, target, place),
    ),
  );
  return [...fromPanels, ...fromFields];
}
