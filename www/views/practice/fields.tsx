import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import type { Feedback, Lexicon, Question, Span } from "#engine";
import { isPair, spelledAtEnd } from "../../editor/symbols";
import type { Exercise } from "../../state/exercise";
import type { Workspace } from "../../state/workspace";
import { strings } from "../../strings";
import { Rule } from "../rules/card";

type Props = { workspace: Workspace; exercise: Exercise; question: Question; feedback: Feedback[] };

/** Where an answer is written, beside the rule that it applies. Every field wraps, since a term may be long. */
export function Fields({ workspace, exercise, question, feedback }: Props): ComponentChildren {
  const { lexicon } = workspace.language.value;
  const rule = workspace.board.rules.value.get(question.rule ?? "");
  const texts = question.fields.map(({ initial }, index) => exercise.texts.value?.[index] ?? initial);
  const form = useRef<HTMLFormElement>(null);
  const lastFocused = useRef(0);

  const keep = (index: number, field: HTMLTextAreaElement) => exercise.type(texts.with(index, field.value));

  function submit(event: Event): void {
    event.preventDefault();
    exercise.make({ write: texts });
  }

  function press(symbol: string): void {
    const index = lastFocused.current < texts.length ? lastFocused.current : 0;
    const field = form.current?.querySelectorAll("textarea")[index];
    if (!field) return;
    insertSymbol(field, symbol, lexicon);
    keep(index, field);
  }

  return (
    <div class="answer">
      <form ref={form} onSubmit={submit}>
        {question.fields.map(({ label, multiline }, index) => {
          const fault = feedback.find(({ field }) => field === index);
          return (
            <div key={index} class="field">
              <label class="caption" for={`field-${index}`}>
                {label}
              </label>
              <textarea
                id={`field-${index}`}
                class={multiline ? "multiline" : undefined}
                rows={multiline ? 4 : 1}
                value={texts[index]}
                spellcheck={false}
                autocapitalize="off"
                autocomplete="off"
                aria-invalid={fault !== undefined}
                aria-describedby={fault ? "prompt feedback" : "prompt"}
                onFocus={() => {
                  lastFocused.current = index;
                }}
                onInput={(event) => {
                  if (event.inputType === "insertText") spellSymbol(event.currentTarget, lexicon);
                  keep(index, event.currentTarget);
                }}
                onKeyDown={(event) => {
                  const sends = !multiline || event.ctrlKey || event.metaKey;
                  if (event.key === "Enter" && sends && !event.isComposing) submit(event);
                }}
              />
              {fault?.span && <Quotation text={exercise.submitted[index] ?? ""} span={fault.span} />}
            </div>
          );
        })}
        <div class="row">
          <button type="submit" class="primary">
            {strings.practice.check}
          </button>
          {lexicon.symbols.map(({ text, name, typed }) => (
            <button
              key={text}
              type="button"
              class="quiet math"
              title={strings.editor.symbolHint(name, typed)}
              onClick={() => press(text)}
            >
              {text}
            </button>
          ))}
        </div>
      </form>
      {rule && <Rule rule={rule} />}
    </div>
  );
}

/** A field cannot underline a part of itself, so the faulty line is quoted under it. */
function Quotation({ text, span: { from, to } }: { text: string; span: Span }): ComponentChildren {
  if (text.slice(from, to).trim() === text.trim()) return null;
  return (
    <p class="faulty" data-testid="fault">
      {text.slice(0, from).split("\n").at(-1)}
      <mark>{text.slice(from, to) || " "}</mark>
      {text.slice(to).split("\n")[0]}
    </p>
  );
}

function spellSymbol(field: HTMLTextAreaElement, lexicon: Lexicon): void {
  const end = field.selectionEnd;
  const symbol = spelledAtEnd(field.value.slice(0, end), lexicon);
  if (symbol) field.setRangeText(symbol.text, end - symbol.typed.length, end, "end");
}

/** A pair of brackets goes around the selection. */
function insertSymbol(field: HTMLTextAreaElement, symbol: string, lexicon: Lexicon): void {
  const { selectionStart: from, selectionEnd: to } = field;
  if (isPair(symbol, lexicon)) {
    field.setRangeText(symbol.charAt(0) + field.value.slice(from, to) + symbol.charAt(1));
    field.setSelectionRange(from + 1, to + 1);
  } else {
    field.setRangeText(symbol, from, to, "end");
  }
  field.focus();
}
