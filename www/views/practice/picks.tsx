import type { ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Alternative, Text } from "#engine";
import type { Board } from "../../state/board";
import type { Exercise } from "../../state/exercise";
import { strings } from "../../strings";
import { onPointing } from "../pointing";
import { Formula, plainText } from "../text";

type Props = { board: Board; exercise: Exercise; picks: Alternative[]; onPreview: (term?: Text) => void };

/** The answers on offer. Pointing at a piece of the term shows it in its place, and at a rule shows its card. */
export function Picks({ board, exercise, picks, onPreview }: Props): ComponentChildren {
  function point(pick?: Alternative): void {
    onPreview(pick?.preview);
    board.point(pick?.kind === "rule" ? { rule: plainText(pick.text) } : undefined);
  }
  // A button that is taken from under the pointer is never told that the pointer left.
  useLayoutEffect(() => () => point(), [exercise]);

  return (
    <fieldset class="picks" aria-labelledby="prompt">
      {picks.map((pick) => (
        <button
          key={pick.id}
          type="button"
          class={`pick-${pick.kind}`}
          aria-label={distinction(pick, picks)}
          onClick={() => exercise.make({ pick: pick.id })}
          {...onPointing(
            () => point(pick),
            () => point(),
          )}
        >
          {pick.kind === "term" ? <Formula text={pick.text} /> : plainText(pick.text)}
        </button>
      ))}
    </fieldset>
  );
}

/** Picks that read alike differ only in their place, which a preview shows to the eye alone. */
function distinction(pick: Alternative, picks: Alternative[]): string | undefined {
  const text = plainText(pick.text);
  const alike = picks.filter((other) => plainText(other.text) === text);
  return alike.length > 1
    ? strings.practice.occurrence(text, alike.indexOf(pick) + 1, alike.length)
    : undefined;
}
