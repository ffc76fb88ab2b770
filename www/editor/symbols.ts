// Two ways to write a symbol that is not on the keyboard: its keys, or its button.

import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Lexicon } from "#engine";
import { isInProse } from "./highlighting";

/** The `->` of `->>` has become an arrow by the time its last key is typed. */
const SECOND_HEAD = { text: "↠", typed: "→>" };

/** The symbol whose keys end `written`. Of several, it is the one with the most keys. */
export function spelledAtEnd(
  written: string,
  { symbols }: Lexicon,
): { text: string; typed: string } | undefined {
  const hasArrow = symbols.some(({ text }) => text === "→");
  return (hasArrow ? [...symbols, SECOND_HEAD] : symbols)
    .flatMap(({ text, typed }) => (typed && written.endsWith(typed) ? { text, typed } : []))
    .sort((one, other) => other.typed.length - one.typed.length)[0];
}

export function isPair(symbol: string, { brackets }: Lexicon): boolean {
  return symbol.length === 2 && brackets.includes(symbol);
}

/** Turns a symbol's keys into the symbol as the last one is typed. Pasted text, comments and strings are left alone. */
export function symbolsAsTyped(lexicon: Lexicon): Extension {
  return EditorView.inputHandler.of((view, from, to, key) => {
    const { state } = view;
    const line = state.doc.lineAt(from);
    if (key.length !== 1 || view.composing || isInProse(state, from)) return false;

    const symbol = spelledAtEnd(state.sliceDoc(line.from, from) + key, lexicon);
    if (!symbol) return false;
    const start = from + key.length - symbol.typed.length;
    view.dispatch({
      changes: { from: start, to, insert: symbol.text },
      selection: { anchor: start + symbol.text.length },
      userEvent: "input.type",
    });
    return true;
  });
}

/** Writes a symbol at the cursor. A pair of brackets goes around the selection. */
export function insertSymbol(view: EditorView, text: string, lexicon: Lexicon): void {
  const { from, to } = view.state.selection.main;
  view.dispatch(
    isPair(text, lexicon)
      ? {
          changes: [
            { from, insert: text.charAt(0) },
            { from: to, insert: text.charAt(1) },
          ],
          selection: { anchor: from + 1, head: to + 1 },
        }
      : view.state.replaceSelection(text),
  );
  view.focus();
}
