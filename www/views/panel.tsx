import type { ComponentChildren } from "preact";
import type { Panel, Row } from "#engine";
import { strings } from "../strings";
import { Formula } from "./text";

/** A table beside the term, such as a store. */
export function PanelTable({ panel, onElided }: { panel: Panel; onElided: () => void }): ComponentChildren {
  const { id, title, separator, rows, omitted } = panel;
  return (
    <section class="panel" data-panel={id}>
      <h2 class="caption">{title}</h2>
      <ul data-testid={id}>
        {rows.map((row, index) => (
          <PanelRow key={index} row={row} separator={separator} onElided={onElided} />
        ))}
        {rows.length === 0 && <li class="remark">{strings.steps.emptyPanel}</li>}
        {omitted > 0 && <li class="remark">{strings.steps.omitted(omitted)}</li>}
      </ul>
    </section>
  );
}

type RowProps = { row: Row; separator: string; onElided: () => void };

/** What the last step did to a row is said in a word too. */
export function PanelRow({ row, separator, onElided }: RowProps): ComponentChildren {
  const { key, value, touch, before } = row;
  return (
    <li class={touch}>
      <span class="math">
        <Formula text={key} /> {separator} <Formula text={value} onElided={onElided} />
      </span>{" "}
      {touch && (
        <small class={before ? "before" : "touch"}>
          {before ? (
            <>
              {strings.steps.before} <Formula text={before} />
            </>
          ) : (
            strings.steps.touches[touch]
          )}
        </small>
      )}
    </li>
  );
}
