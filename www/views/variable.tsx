import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { Link } from "#engine";
import { strings } from "../strings";
import { onPointing } from "./pointing";

/** The link that is pointed at. One sheet is on display at a time, so there is one for the page. */
const lit = signal<number | undefined>(undefined);

/** A variable that lights up together with its binder and its other occurrences. */
export function LinkedVariable({
  name,
  link: { id, role },
}: {
  name: string;
  link: Link;
}): ComponentChildren {
  const light = (link: number | undefined) => () => {
    lit.value = link;
  };
  return (
    <button
      type="button"
      class={`variable linked ${role}${lit.value === id ? " lit" : ""}`}
      title={strings.sheet.roles[role]}
      onClick={light(id)}
      {...onPointing(light(id), light(undefined))}
    >
      {name}
    </button>
  );
}
