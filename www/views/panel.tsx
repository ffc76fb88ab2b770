import type { ComponentChildren } from "preact";
import type { Panel } from "#engine";
import { strings } from "../strings";
import { Formula } from "./text";

/** A table beside the term, such as a store. What the last step did to a row is said in a word too. */
export function PanelTable({ panel, onElided }: { panel: Panel; onElided: () => void }): ComponentChildren {
  const { id, title, separator, rows, omitted } = panel;
  return (
    <section class="panel">
      <h2 class="caption">{title}</h2>
      <ul data-testid={id}>
        {rows.map(({ key, value, touch, before }, index) => (
          <li key={index} class={touch}>
            <span class="math">
              <Formula text={key} /> {separator} <Formula text={value} onElided={onElided} />
            </span>{" "}
            {touch && (
              <small>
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
        ))}
        {rows.length === 0 && <li class="remark">{strings.steps.emptyPanel}</li>}
        {omitted > 0 && <li class="remark">{strings.steps.omitted(omitted)}</li>}
      </ul>
    </section>
  );
}
