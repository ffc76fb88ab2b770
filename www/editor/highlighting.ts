// Colours and bracket matching for any language, from its lexicon alone.

import {
  bracketMatching,
  HighlightStyle,
  StreamLanguage,
  type StringStream,
  syntaxHighlighting,
  syntaxTree,
} from "@codemirror/language";
import type { EditorState, Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import type { Lexicon } from "#engine";

const WORD = /^[\p{L}_][\p{L}\p{N}_']*/u;
const LAST_WORD = /[\p{L}_][\p{L}\p{N}_']*$/u;
const LONGEST_WORD = 100;

const colours = HighlightStyle.define([
  { tag: tags.keyword, class: "source-keyword" },
  { tag: tags.atom, class: "source-constant" },
  { tag: tags.typeName, class: "source-type" },
  { tag: tags.comment, class: "source-comment" },
]);

/** `closer` ends the block comment that is open, if one is. */
type State = { closer?: string };

export function highlighting(lexicon: Lexicon): Extension {
  const language = StreamLanguage.define<State>({
    startState: () => ({}),
    token: (stream, state) => (skipComment(stream, state, lexicon) ? "comment" : readToken(stream, lexicon)),
    languageData: { commentTokens: { line: lexicon.lineComments[0] } },
  });
  return [language, syntaxHighlighting(colours), bracketMatching({ brackets: lexicon.brackets })];
}

export function isInComment(state: EditorState, position: number): boolean {
  return (
    position > state.doc.lineAt(position).from &&
    syntaxTree(state).resolveInner(position, -1).name === "comment"
  );
}

/** The part of a name that ends at `position`. */
export function wordBefore(state: EditorState, position: number, { symbols }: Lexicon): string {
  const before = state.sliceDoc(Math.max(0, position - LONGEST_WORD), position);
  const spaced = symbols.reduce((text, symbol) => text.replaceAll(symbol.text, " "), before);
  return LAST_WORD.exec(spaced)?.[0] ?? "";
}

function skipComment(stream: StringStream, state: State, { lineComments, blockComments }: Lexicon): boolean {
  state.closer ??= blockComments.find(([opener]) => stream.match(opener))?.[1];
  if (state.closer) {
    if (stream.skipTo(state.closer) && stream.match(state.closer)) state.closer = undefined;
    else stream.skipToEnd();
    return true;
  }
  if (!lineComments.some((opener) => stream.match(opener))) return false;
  stream.skipToEnd();
  return true;
}

function readToken(stream: StringStream, { keywords, constants, types, symbols }: Lexicon): string | null {
  if (stream.match(/^\d+(\.\d+)?/)) return "atom";
  if (!stream.match(WORD)) stream.next();
  // A symbol may be a letter, and still does not join the name that follows it, unless they make a keyword.
  const word = stream.current();
  const symbol = symbols.find(({ text }) => word.startsWith(text));
  if (symbol && !keywords.includes(word)) stream.backUp(word.length - symbol.text.length);
  const token = stream.current();
  if (keywords.includes(token)) return "keyword";
  if (constants.includes(token)) return "atom";
  return types.includes(token) ? "typeName" : null;
}
