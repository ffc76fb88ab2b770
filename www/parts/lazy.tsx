import { signal } from "@preact/signals";
import type { ComponentChildren, FunctionComponent } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { warn } from "../state/notices";
import { strings } from "../strings";

/** A component whose code is fetched when it is first drawn, and so is no part of the first load. */
export function lazy<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  const loaded = signal<FunctionComponent<Props> | undefined>(undefined);
  async function fetchCode(): Promise<void> {
    try {
      loaded.value ??= await load();
    } catch {
      // A browser may remember a failed import for as long as the page lives.
      warn(strings.engine.partMissing, { name: strings.engine.reload, act: () => location.reload() });
    }
  }
  return function Lazy(props: Props): ComponentChildren {
    useLayoutEffect(() => void fetchCode(), []);
    const Loaded = loaded.value;
    return Loaded && <Loaded {...props} />;
  };
}
