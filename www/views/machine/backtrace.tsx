import type { ComponentChildren } from "preact";
import type { StackEntry } from "#engine";
import type { Board } from "../../state/board";
import { strings } from "../../strings";
import { pointing } from "../pointing";

/** The calls that an error left unfinished, innermost first. Pointing at one shows where it had got to. */
export function Backtrace({ board, stack }: { board: Board; stack: StackEntry[] }): ComponentChildren {
  if (stack.length === 0) return null;
  return (
    <ol class="unfinished" aria-label={strings.machine.calls} data-testid="stack">
      {stack.map(({ name, line, span, omitted }, index) => (
        <li key={index}>
          <code>{name}</code>{" "}
          <button
            type="button"
            class="link"
            onClick={() => board.point({ span })}
            {...pointing(board, { span })}
          >
            {strings.machine.line(line)}
          </button>
          {omitted > 0 && <small>⋮ {strings.machine.omittedCalls(omitted)}</small>}
        </li>
      ))}
    </ol>
  );
}
