import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Diagnostic, Span, Text } from "#engine";
import { useAnswer } from "../parts/answer";
import type { Board, Checked } from "../state/board";
import type { Reading } from "../state/reading";
import { strings } from "../strings";
import { Hints } from "../views/hints";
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
      {checked?.analysis.status === "ok" && <Approval {...checked} />}
      <div data-testid="diagnostics">
        {checked?.analysis.diagnostics.map((diagnostic, index) => (
          <Message key={index} board={board} diagnostic={diagnostic} source={source} onSelect={onSelect} />
        ))}
      </div>
    </div>
  );
}

function Approval({ reading, analysis: { type, conclusion, diagnostics } }: Checked): ComponentChildren {
  // A program that runs without a type has a note that says so, and must not look approved.
  if (!type && !conclusion && diagnostics.length > 0) return null;
  const { hasType, answer, accepted } = strings.verdict;
  return (
    <p class="accepted">
      <span class="caption">{type ? hasType : conclusion ? answer : accepted}</span>
      {type ? (
        <Type reading={reading} type={type} />
      ) : (
        conclusion && <Formula text={conclusion} handle="conclusion" />
      )}
    </p>
  );
}

function Type({ reading, type }: { reading: Reading; type: Text }): ComponentChildren {
  const [opened, open] = useState<Reading>();
  const isOpen = opened === reading;
  const { value, current } = useAnswer(() => (isOpen ? reading.wholeType() : undefined), [reading, isOpen]);
  const text: Text = current && value ? [{ text: value, style: "type" }] : type;
  return <Formula text={text} handle="type" onElided={() => open(reading)} />;
}

type MessageProps = Props & { diagnostic: Diagnostic; source: string };

function Message({ board, diagnostic, source, onSelect }: MessageProps): ComponentChildren {
  const { severity, phase, message, line, column, span, labels, hints } = diagnostic;
  return (
    <div class={`diagnostic ${severity}`}>
      <p class="heading">
        <span class="caption">
          {severity === "note" ? strings.verdict.note : strings.verdict.phases[phase]}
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
          <code class="quotation">{quote(source, label.span)}</code> <Sentence text={label.message} />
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
