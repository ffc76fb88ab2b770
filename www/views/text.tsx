// Sets what the engine prints. Everything here becomes text nodes, never markup.

import type { ComponentChildren } from "preact";
import type { Piece, Text } from "#engine";
import { strings } from "../strings";
import { LinkedVariable } from "./variable";

/** In characters. Code up to this long fits any line, so a sentence never wraps inside it. */
const LONGEST_UNBROKEN = 20;

type Props = { text: Text; handle?: string; onElided?: () => void };

/** A term, a type or a judgment. The result and the redex may overlap, so one nests in the other. */
export function Formula({ text, handle, onElided }: Props): ComponentChildren {
  const pieces = (run: Piece[]) =>
    run.map((piece, index) => [
      mayBreak(run[index - 1], piece) && <wbr key="break" />,
      setPiece(piece, onElided),
    ]);
  const redexes = (run: Piece[]) => highlight(run, "redex", pieces);
  return (
    <span class="math" data-testid={handle}>
      {highlight(text, "result", redexes)}
    </span>
  );
}

/** Wraps each stretch of pieces that has the mark. */
function highlight(
  pieces: Piece[],
  mark: "redex" | "result",
  set: (run: Piece[]) => ComponentChildren,
): ComponentChildren {
  const runs: Piece[][] = [];
  for (const piece of pieces) {
    const last = runs.at(-1);
    if (last && last[0]?.[mark] === piece[mark]) last.push(piece);
    else runs.push([piece]);
  }
  return runs.map((run, index) =>
    run[0]?.[mark] ? (
      <mark key={index} class={mark}>
        {set(run)}
      </mark>
    ) : (
      set(run)
    ),
  );
}

/** Nested calls have no spaces, so a long nest would otherwise wrap in the middle of a word. */
function mayBreak(before: Piece | undefined, { style }: Piece): boolean {
  return before?.text === "(" && style === "keyword";
}

function setPiece({ text, style, link }: Piece, onElided?: () => void): ComponentChildren {
  if (link) return <LinkedVariable name={text} link={link} />;
  if (style === "plain") return text;
  if (style === "subscript") return lowered(text);
  if (style === "keyword" || style === "constant") return <span class={style}>{indexed(text)}</span>;
  if (style !== "elided" || !onElided) return <span class={style}>{text}</span>;
  return (
    <button
      type="button"
      class="elided"
      title={strings.views.elided}
      aria-label={strings.views.elided}
      onClick={onElided}
    >
      {text}
    </button>
  );
}

/** Plain text needs the `_` and the parentheses of `_(A → B)`, so they are hidden but still copied. */
function lowered(text: string): ComponentChildren {
  const [, before, inside = text, after] = /^(_\()(.*)(\))$/s.exec(text) ?? /^(_\(?)(.*)$/s.exec(text) ?? [];
  return (
    <sub>
      <span class="plain-only">{before}</span>
      {inside}
      <span class="plain-only">{after}</span>
    </sub>
  );
}

/** A sign with a number, as in `ℓ1`, has the number as its index. */
export function indexed(word: string): ComponentChildren {
  const [, sign, index] = /^(\P{ASCII})(\d+)$/u.exec(word) ?? [];
  return sign ? [sign, <sub key="index">{index}</sub>] : word;
}

export function plainText(text: Text): string {
  return text.map((piece) => piece.text).join("");
}

/** A sentence whose code stands between backticks. */
export function Sentence({ text }: { text: string }): ComponentChildren {
  return (
    <>
      {text
        .split(/`([^`]+)`/)
        .map((part, index) => (index % 2 === 1 ? <Code key={index} text={part} /> : part))}
    </>
  );
}

function Code({ text }: { text: string }): ComponentChildren {
  return <code class={text.length <= LONGEST_UNBROKEN ? "unbroken" : undefined}>{text}</code>;
}

/** The engine's messages begin in lower case, as a compiler's do. Code must keep its case. */
export function Statement({ text }: { text: string }): ComponentChildren {
  return (
    <div class={text.startsWith("`") ? undefined : "capitalised"}>
      <Sentence text={text} />
    </div>
  );
}
