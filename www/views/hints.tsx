import type { ComponentChildren } from "preact";
import type { Board } from "../state/board";
import { RuleName } from "./rules/name";
import { Sentence } from "./text";

/** What a message suggests. A hint that cites a rule begins with its name and a colon. */
export function Hints({ board, hints }: { board: Board; hints: string[] }): ComponentChildren {
  return hints.map((hint) => {
    const [name = ""] = hint.split(": ", 1);
    const cites = board.rules.value.has(name);
    return (
      <p class="hint" key={hint}>
        {cites && <RuleName board={board} name={name} />}
        <Sentence text={cites ? hint.slice(name.length) : hint} />
      </p>
    );
  });
}
