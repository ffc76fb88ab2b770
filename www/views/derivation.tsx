import type { ComponentChildren } from "preact";
import { useAnswer } from "../parts/answer";
import type { Board } from "../state/board";
import type { Reading } from "../state/reading";
import { strings } from "../strings";
import { Explorer } from "./trees/explorer";

type Props = { board: Board; reading: Reading; view: string };

/** The program's derivation or, where the engine can find it, that of the part picked in the source. */
export function Derivation({ board, reading, view }: Props): ComponentChildren {
  const locates = useAnswer(() => reading.locates(view), [reading, view]).value;
  const picked = locates && !board.pending.value ? board.picked.value : undefined;
  const found = useAnswer(
    async () => picked && { reading, id: await reading.judgmentAt(view, picked) },
    [reading, view, picked],
  ).value;
  // A judgment's number means nothing in another version of the text.
  const start = found?.reading === reading ? found.id : undefined;
  return (
    <>
      {locates && (
        <small class="picking">
          {start === undefined ? strings.tree.pick : strings.tree.picked}{" "}
          {start !== undefined && (
            <button type="button" class="link" onClick={() => board.pick(undefined)}>
              {strings.tree.unpick}
            </button>
          )}
        </small>
      )}
      <Explorer
        board={board}
        reading={reading}
        view={view}
        kind="derivation"
        start={start}
        hint={strings.tree.hint}
      />
    </>
  );
}
