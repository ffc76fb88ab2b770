import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

type Props<Id> = {
  title: ComponentChildren;
  choices: { id: Id; title: ComponentChildren }[];
  chosen: Id | undefined;
  onChoose: (id: Id) => void;
};

/** A few choices, all in sight, of which one is taken. */
export function Choices<Id extends string>({
  title,
  choices,
  chosen,
  onChoose,
}: Props<Id>): ComponentChildren {
  const name = useId();
  return (
    <div class="choices" role="radiogroup" aria-labelledby={name}>
      <span id={name} class="caption">
        {title}
      </span>
      <span class="segments">
        {choices.map((choice) => (
          <label key={choice.id}>
            <input
              type="radio"
              name={name}
              checked={choice.id === chosen}
              onChange={() => onChoose(choice.id)}
            />
            {choice.title}
          </label>
        ))}
      </span>
    </div>
  );
}
