// Colours for any language, from its lexicon alone.

import { type EditorState, type Extension, Facet, type Range } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Lexicon, Span } from "#engine";

const TOKEN = /\d+(\.\d+)?|[\p{L}_][\p{L}\p{N}_']*|\S/gu;
const STRING = /"(?:[^"\\\n]|\\.|\\\n)*"?/;
/** A quote that follows a name is a prime. */
const CHARACTER = /(?<![\w'\u0080-\uffff])'(?:[^'\\\n]|\\.)'/;
const LAST_WORD = /[\p{L}_][\p{L}\p{N}_']*$/u;
const LONGEST_WORD = 100;
/** The viewport holds whole lines, and one line may be a megabyte long. */
const MOST_COLOURED = 20_000;

type Kind = "keyword" | "constant" | "type" | "comment";

/** A comment or a string: text in which the language's words and signs mean nothing. */
type Prose = Span & { kind: Kind };

/** It may begin anywhere above the screen, so it is found in the whole text. */
const prose = Facet.define<Prose[], Prose[]>({ combine: ([spans = []]) => spans });

export function highlighting(lexicon: Lexicon): Extension {
  return [
    prose.compute(["doc"], ({ doc }) => findProse(doc.toString(), lexicon)),
    EditorView.decorations.of((view) => colour(view, lexicon)),
  ];
}

export function isInProse(state: EditorState, position: number): boolean {
  return state.facet(prose).some(({ from, to }) => from < position && position <= to);
}

/** The part of a name that ends at `position`. */
export function wordBefore(state: EditorState, position: number, { symbols }: Lexicon): string {
  const before = state.sliceDoc(Math.max(0, position - LONGEST_WORD), position);
  const spaced = symbols.reduce((text, symbol) => text.replaceAll(symbol.text, " "), before);
  return LAST_WORD.exec(spaced)?.[0] ?? "";
}

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** A word of the lexicon may hold a sign, as `#t` does, so those are tried before names. */
function tokensOf({ keywords, constants, types }: Lexicon): RegExp {
  const signed = [...keywords, ...constants, ...types].filter((word) => /[^\p{L}\p{N}_]/u.test(word));
  const words = signed.map((word) => `${literal(word)}(?![\\p{L}\\p{N}_])`);
  return new RegExp([...words, TOKEN.source].join("|"), TOKEN.flags);
}

function findProse(text: string, { blockComments, lineComments, commentsNest }: Lexicon): Prose[] {
  const forms = [
    ...blockComments.map(([opener]) => literal(opener)),
    ...lineComments.map((opener) => `${literal(opener)}.*`),
    STRING.source,
    CHARACTER.source,
  ];
  const beginnings = new RegExp(forms.join("|"), "g");
  const spans: Prose[] = [];
  for (let found = beginnings.exec(text); found; found = beginnings.exec(text)) {
    const [passage] = found;
    const block = blockComments.find(([opener]) => opener === passage);
    if (block) beginnings.lastIndex = endOfComment(text, beginnings.lastIndex, block, commentsNest);
    const kind = /^["']/.test(passage) ? "constant" : "comment";
    spans.push({ from: found.index, to: beginnings.lastIndex, kind });
  }
  return spans;
}

function endOfComment(
  text: string,
  inside: number,
  [opener, closer]: [string, string],
  nests: boolean,
): number {
  const delimiters = new RegExp((nests ? [closer, opener] : [closer]).map(literal).join("|"), "g");
  delimiters.lastIndex = inside;
  let depth = 1;
  for (const { index, 0: delimiter } of text.matchAll(delimiters)) {
    depth += delimiter === closer ? -1 : 1;
    if (depth === 0) return index + closer.length;
  }
  return text.length;
}

function colour({ state, viewport }: EditorView, lexicon: Lexicon): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  const mark = (kind: Kind, from: number, to: number) =>
    ranges.push(Decoration.mark({ class: `source-${kind}` }).range(from, to));
  function markCode(from: number, to: number): void {
    const code = state.sliceDoc(from, Math.max(from, Math.min(to, viewport.from + MOST_COLOURED)));
    const tokens = tokensOf(lexicon);
    for (let found = tokens.exec(code); found; found = tokens.exec(code)) {
      const token = firstToken(found[0], lexicon);
      const kind = kindOf(token, lexicon);
      tokens.lastIndex = found.index + token.length;
      if (kind) mark(kind, from + found.index, from + tokens.lastIndex);
    }
  }

  let position = viewport.from;
  for (const { from, to, kind } of state.facet(prose)) {
    if (to <= viewport.from || from >= viewport.to) continue;
    markCode(position, from);
    mark(kind, from, to);
    position = to;
  }
  markCode(position, viewport.to);
  return Decoration.set(ranges);
}

/** A symbol may be a letter, and still does not join the name that follows it, unless they make a keyword. */
function firstToken(word: string, { keywords, symbols }: Lexicon): string {
  if (keywords.includes(word)) return word;
  return symbols.find(({ text }) => word.startsWith(text))?.text ?? word;
}

function kindOf(token: string, { keywords, keywordsInAnyCase, constants, types }: Lexicon): Kind | undefined {
  if (keywords.includes(keywordsInAnyCase ? token.toLowerCase() : token)) return "keyword";
  if (constants.includes(token) || /^\d/.test(token)) return "constant";
  return types.includes(token) ? "type" : undefined;
}
