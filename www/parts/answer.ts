import { useEffect, useState } from "preact/hooks";

/** What the engine last answered. It is `current` once it answers the question as it now stands. */
export type Answer<Value> = { value: Value | undefined; current: boolean };

/** Asks whenever `inputs` change. The answer before stays until the next one comes, so nothing flickers. */
export function useAnswer<Value>(
  ask: () => Promise<Value | undefined> | undefined,
  inputs: unknown[],
): Answer<Value> {
  const [last, setLast] = useState<{ value: Value | undefined; inputs: unknown[] }>();
  useEffect(() => {
    let wanted = true;
    ask()?.then((value) => wanted && setLast({ value, inputs }));
    return () => {
      wanted = false;
    };
  }, inputs);
  return {
    value: last?.value,
    current: last?.inputs.every((input, index) => input === inputs[index]) ?? false,
  };
}
