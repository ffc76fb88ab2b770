import type { ComponentChildren } from "preact";
import type { Span } from "#engine";
import type { Board } from "../../state/board";
import { pointing } from "../pointing";

type Props = { board: Board; name: string; span?: Span; title?: string };

/** A rule's name, which opens the rule sheet at its card. A name that has no card is only a label. */
export function RuleName({ board, name, span, title }: Props): ComponentChildren {
  if (!board.rules.value.has(name)) return <span class="rule-name">{name}</span>;
  return (
    <button
      type="button"
      class="rule-name"
      title={title}
      aria-haspopup="dialog"
      onClick={() => board.consult({ rule: name })}
      {...pointing(board, { rule: name, span })}
    >
      {name}
    </button>
  );
}
