// A reader who only steps through examples never needs completion, so it is no part of the first load.

import { Compartment, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { Lexicon } from "#engine";
import type { Board } from "../state/board";

let loaded: typeof import("./completion") | undefined;

/** Once it is loaded, every state has it from the start: its timers outlive the state that set them. */
export function completionOnDemand(board: Board, lexicon: Lexicon): Extension {
  if (loaded) return loaded.completion(board, lexicon);
  const slot = new Compartment();
  const load = async (view: EditorView) => {
    // If it cannot be fetched, the editor works without it.
    loaded = await import("./completion").catch(() => undefined);
    if (loaded) view.dispatch({ effects: slot.reconfigure(loaded.completion(board, lexicon)) });
  };
  return slot.of(
    EditorView.updateListener.of(({ view, focusChanged, docChanged }) => {
      if (focusChanged || docChanged) load(view);
    }),
  );
}
