import { history, historyKeymap, standardKeymap, toggleComment } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import type { Lexicon } from "#engine";
import type { Board } from "../state/board";
import { completion } from "./completion";

/** Undo, the editing keys, bracket matching and completion. */
export function editing(board: Board, lexicon: Lexicon): Extension {
  return [
    history(),
    keymap.of([...standardKeymap, ...historyKeymap, { key: "Mod-/", run: toggleComment }]),
    EditorState.languageData.of(() => [{ commentTokens: { line: lexicon.lineComments[0] } }]),
    bracketMatching({ brackets: lexicon.brackets }),
    completion(board, lexicon),
  ];
}
