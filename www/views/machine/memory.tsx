import type { ComponentChildren } from "preact";
import type { HeapObject, HeapPicture, Panel, Row } from "#engine";
import { strings } from "../../strings";
import { PanelRow, PanelTable } from "../panel";
import { Formula } from "../text";
import { type Arrow, Arrows } from "./arrows";
import { columnsOf } from "./columns";

type Props = { panels: Panel[]; heap?: HeapPicture; onElided: () => void };

/** The panels, and to their right the objects that they lead to. A value names its object, so arrows are for the eye alone. */
export function Memory({ panels, heap, onElided }: Props): ComponentChildren {
  return (
    <section class="memory" aria-label={strings.machine.memory} tabIndex={0}>
      <div class="picture">
        {heap && <Arrows arrows={arrowsOf(panels, heap)} />}
        <div class="roots">
          {panels.map((panel) => (
            <PanelTable key={panel.id} panel={panel} onElided={onElided} />
          ))}
        </div>
        {heap && heap.objects.length > 0 && (
          <section>
            <h2 class="caption">{heap.title}</h2>
            <div class="columns" data-testid="store">
              {columnsOf(heap).map((column, index) => (
                <div key={index}>
                  {column.map((object) => (
                    <Box key={object.id} object={object} onElided={onElided} />
                  ))}
                </div>
              ))}
            </div>
            {heap.cut && <small>{strings.machine.cut}</small>}
          </section>
        )}
      </div>
    </section>
  );
}

function Box({ object, onElided }: { object: HeapObject; onElided: () => void }): ComponentChildren {
  const { id, title, fields, omitted, touch } = object;
  return (
    <div class={`panel object ${touch ?? ""}`} data-object={id}>
      <h3>
        <Formula text={title} /> {touch && <small>{strings.steps.touches[touch]}</small>}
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

function arrowsOf(panels: Panel[], { roots, objects }: HeapPicture): Arrow[] {
  const arrow = (table: string, index: number, row: Row | undefined, target: number): Arrow => ({
    from: `${table} li:nth-child(${index + 1})`,
    to: `[data-object="${target}"] h3`,
    touched: row?.touch !== undefined,
  });
  const fromPanels = roots.map(({ panel, row, target }) =>
    arrow(`[data-panel="${panel}"]`, row, panels.find(({ id }) => id === panel)?.rows[row], target),
  );
  const fromFields = objects.flatMap(({ id, fields }) =>
    fields.flatMap(({ row, target }, index) =>
      target === undefined ? [] : arrow(`[data-object="${id}"]`, index, row, target),
    ),
  );
  return [...fromPanels, ...fromFields];
}
