// A reader who only steps through examples never edits, so what editing needs is no part of the first load.

import { Compartment, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { Lexicon } from "#engine";
import type { Board } from "../state/board";

let loaded: typeof import("./editing") | undefined;
const slot = new Compartment();

/** Once it is loaded, every state has it from the start: its timers outlive the state that set them. */
export function editingOnDemand(board: Board, lexicon: Lexicon): Extension {
  if (loaded) return loaded.editing(board, lexicon);
  const load = (view: EditorView) => loadEditing(view, board, lexicon);
  return slot.of([
    keymap.of([{ key: "Mod-a", run: selectAll }]),
    EditorView.domEventHandlers({ pointerenter: (_, view) => void load(view) }),
    EditorView.updateListener.of(({ view, focusChanged, docChanged }) => {
      if (focusChanged || docChanged) load(view);
    }),
  ]);
}

/** Until it comes, the browser's own keys edit the text. */
export async function loadEditing(view: EditorView, board: Board, lexicon: Lexicon): Promise<void> {
  loaded = await import("./editing").catch(() => undefined);
  if (loaded) view.dispatch({ effects: slot.reconfigure(loaded.editing(board, lexicon)) });
}

/** The browser would select only the lines that are drawn. */
function selectAll(view: EditorView): boolean {
  view.dispatch({ selection: { anchor: 0, head: view.state.doc.length } });
  return true;
}
