import type { ComponentChildren } from "preact";
import type { Offer } from "#engine";
import type { Board } from "../state/board";
import { strings } from "../strings";
import { Sentence } from "./text";

/** The edits that would give a program something to run. */
export function Offers({ board, offers }: { board: Board; offers: Offer[] }): ComponentChildren {
  const append = board.append.value;
  if (!append || offers.length === 0) return null;
  return (
    <div class="offers">
      <div class="row">
        {offers.map(({ title, text }, index) => (
          <button key={index} type="button" disabled={board.pending.value} onClick={() => append(text)}>
            <Sentence text={title} />
          </button>
        ))}
      </div>
      <small>{strings.views.offers}</small>
    </div>
  );
}
