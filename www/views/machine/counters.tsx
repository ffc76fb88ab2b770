import type { ComponentChildren } from "preact";
import type { Counter } from "#engine";
import { strings } from "../../strings";

/** What the run has cost so far. */
export function Counters({ counters }: { counters: Counter[] }): ComponentChildren {
  return (
    <dl class="counters" data-testid="counters">
      {counters.map(({ id, title, description, count, raised }) => (
        <div key={id} class={raised ? "raised" : undefined} title={description.replaceAll("`", "")}>
          <dt>{title}</dt> <dd>{count.toLocaleString(strings.locale)}</dd>
        </div>
      ))}
    </dl>
  );
}
