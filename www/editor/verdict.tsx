import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Diagnostic, Span } from "#engine";
import { useAnswer } from "../parts/answer";
import type { Board, Checked } from "../state/board";
import { ROOM, widen } from "../state/room";
import { strings } from "../strings";
import { Hints } from "../views/hints";
import { pointing } from "../views/pointing";
import { Formula, Sentence, Statement } from "../views/text";

const LONGEST_QUOTATION = 28;

/** `onSelect` shows a place in the source, where there is an editor to show it in. */
type Props = { board: Board; onSelect?: (span: Span) => void };

/** The program's type, or the answer to its question, or what is wrong with it. */
export function Verdict({ board, onSelect }: Props): ComponentChildren {
  const checked = board.checked.value;
  const source = checked?.reading.program.source ?? "";
  return (
    <div class="verdict" aria-live="polite">
      {board.practising.value ? (
        <small>{strings.practice.hidden}</small>
      ) : (
        checked?.analysis.status === "ok" && <Approval {...checked} />
      )}
      <div data-testid="diagnostics">
        {board.diagnostics.value.map((diagnostic, index) => (
          <Message key={index} board={board} diagnostic={diagnostic} source={source} onSelect={onSelect} />
        ))}
      </div>
    </div>
  );
}

function Approval({ reading, analysis }: Checked): ComponentChildren {
  const [opened, open] = useState({ reading, room: ROOM.verdict });
  const room = opened.reading === reading ? opened.room : ROOM.verdict;
  const wider = useAnswer(
    async () => (room > ROOM.verdict ? reading.reanalyse(room) : undefined),
    [reading, room],
  );
  const { type, conclusion, diagnostics } = (room > ROOM.verdict && wider.value) || analysis;
  const text = type ?? conclusion;
  // A program that runs without a type has a note that says so, and must not look approved.
  if (!text && diagnostics.some(({ severity }) => severity !== "warning")) return null;
  const { hasType, answer, accepted } = strings.verdict;
  return (
    <p class="accepted">
      <span class="caption">{type ? hasType : conclusion ? answer : accepted}</span>
      {text && (
        <Formula
          text={text}
          handle={type ? "type" : "conclusion"}
          onElided={() => open({ reading, room: widen(room) })}
        />
      )}
    </p>
  );
}

type MessageProps = Props & { diagnostic: Diagnostic; source: string };

function Message({ board, diagnostic, source, onSelect }: MessageProps): ComponentChildren {
  const { severity, phase, message, line, column, span, labels, hints } = diagnostic;
  return (
    <div class={`diagnostic ${severity}`}>
      <p class="heading">
        <span class="caption">
          {severity === "error" ? strings.verdict.phases[phase] : strings.verdict.severities[severity]}
        </span>{" "}
        {onSelect && (
          <button type="button" class="link" onClick={() => onSelect(span)}>
            {strings.verdict.place(line, column)}
          </button>
        )}
      </p>
      <div class="message">
        <Statement text={message} />
      </div>
      {labels.map((label, index) => (
        <p class="label" key={index}>
          <code class="quotation" {...pointing(board, { span: label.span })}>
            {quote(source, label.span)}
          </code>{" "}
          <Sentence text={label.message} />
        </p>
      ))}
      <Hints board={board} hints={hints} />
    </div>
  );
}

function quote(source: string, { from, to }: Span): string {
  return to - from > LONGEST_QUOTATION
    ? `${source.slice(from, from + LONGEST_QUOTATION)}…`
    : source.slice(from, to);
}
