// Offers the names in scope and the language's own words.

import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  moveCompletionSelection,
  selectedCompletion,
} from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import type { Lexicon } from "#engine";
import type { Board } from "../state/board";
import { isInProse, wordBefore } from "./highlighting";

/** Most variables are one letter long, and a list after each of them would be noise. */
const LETTERS_BEFORE_OFFERING = 2;

export function completion(board: Board, lexicon: Lexicon): Extension {
  return [
    // With nothing selected at first, Enter still starts a new line.
    autocompletion({
      override: [(context) => offers(context, board, lexicon)],
      selectOnOpen: false,
      icons: false,
      interactionDelay: 0,
    }),
    keymap.of([{ key: "Tab", run: acceptFirst }]),
  ];
}

async function offers(
  { state, pos, explicit }: CompletionContext,
  board: Board,
  lexicon: Lexicon,
): Promise<CompletionResult | null> {
  const typed = wordBefore(state, pos, lexicon);
  if (isInProse(state, pos) || (!explicit && typed.length < LETTERS_BEFORE_OFFERING)) return null;
  const names = (await board.namesInScope(pos)) ?? [];
  const candidates: Completion[] = [
    ...names.map(({ name, detail }) => ({
      label: name,
      detail: board.practising.value ? undefined : detail,
    })),
    ...[...lexicon.keywords, ...lexicon.constants, ...lexicon.types].map((label) => ({ label })),
  ];
  const matching = candidates.filter(({ label }) => label.startsWith(typed));
  // A word that is already whole needs no list in the way of the arrow keys.
  if (!explicit && matching.some(({ label }) => label === typed)) return null;
  const options = matching.filter(
    (one, index) => matching.findIndex(({ label }) => label === one.label) === index,
  );
  return { from: pos - typed.length, options, filter: false };
}

/** With no list open, Tab leaves the editor as usual. */
function acceptFirst(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}
