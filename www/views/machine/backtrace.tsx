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
      {withoutRepeats(stack).map(({ name, line, span, omitted }, index) => (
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

/** A recursion is shown by two of its calls. The others are counted, so that whoever began it is in sight. */
function withoutRepeats(stack: StackEntry[]): StackEntry[] {
  const shown: StackEntry[] = [];
  for (const entry of stack) {
    const [before, last] = [shown.at(-2), shown.at(-1)];
    const isSame = (other?: StackEntry) => other?.name === entry.name && other.span.from === entry.span.from;
    if (last && isSame(last) && isSame(before)) last.omitted += 1 + entry.omitted;
    else shown.push({ ...entry });
  }
  return shown;
}
