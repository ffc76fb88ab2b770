import type { ComponentChildren } from "preact";
import type { Diagnostic, Span } from "#engine";
import type { Checked } from "../state/board";
import { strings } from "../strings";
import { Formula, Hints, Sentence, Statement } from "../views/text";

const LONGEST_QUOTATION = 28;

type Select = (span: Span) => void;

/** The program's type, or what is wrong with it. */
export function Verdict({ checked, onSelect }: { checked?: Checked; onSelect: Select }): ComponentChildren {
  const analysis = checked?.analysis;
  const source = checked?.reading.program.source ?? "";
  // A program that runs without a type has a note that says so, and must not look approved.
  const approved = analysis?.status === "ok" && (analysis.type || analysis.diagnostics.length === 0);
  return (
    <div class="verdict" aria-live="polite">
      {approved && (
        <p class="accepted">
          <span class="caption">{analysis.type ? strings.verdict.hasType : strings.verdict.accepted}</span>
          {analysis.type && <Formula text={analysis.type} handle="type" />}
        </p>
      )}
      <div data-testid="diagnostics">
        {analysis?.diagnostics.map((diagnostic, index) => (
          <Message key={index} diagnostic={diagnostic} source={source} onSelect={onSelect} />
        ))}
      </div>
    </div>
  );
}

function Message({
  diagnostic,
  source,
  onSelect,
}: {
  diagnostic: Diagnostic;
  source: string;
  onSelect: Select;
}): ComponentChildren {
  const { severity, phase, message, line, column, span, labels, hints } = diagnostic;
  return (
    <div class={`diagnostic ${severity}`}>
      <p class="heading">
        <span class="caption">
          {severity === "note" ? strings.verdict.note : strings.verdict.phases[phase]}
        </span>{" "}
        <button type="button" class="link" onClick={() => onSelect(span)}>
          {strings.verdict.place(line, column)}
        </button>
      </p>
      <div class="message">
        <Statement text={message} />
      </div>
      {labels.map((label, index) => (
        <p class="label" key={index}>
          <code class="quotation">{quote(source, label.span)}</code> <Sentence text={label.message} />
        </p>
      ))}
      <Hints hints={hints} />
    </div>
  );
}

function quote(source: string, { from, to }: Span): string {
  return to - from > LONGEST_QUOTATION
    ? `${source.slice(from, from + LONGEST_QUOTATION)}…`
    : source.slice(from, to);
}
