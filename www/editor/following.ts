// The editor and the views follow each other: a run shows its place in the source, and a click there commands them.

import type { Extension } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import type { Span } from "#engine";
import type { Board } from "../state/board";

/** Line numbers that run to their line, and a selection that the board is told of. */
export function following(board: Board): Extension {
  return [
    lineNumbers({
      domEventHandlers: {
        click(view, { from }): boolean {
          if (board.hasCalls.value) board.commanded()?.toLine(view.state.doc.lineAt(from).number);
          return board.hasCalls.value;
        },
      },
    }),
    EditorView.updateListener.of(({ state, selectionSet, docChanged }) => {
      const { from, to, head } = state.selection.main;
      board.cursorLine.value = state.doc.lineAt(head).number;
      if (selectionSet && !docChanged) board.pick({ from, to });
    }),
  ];
}

/** Scrolls the source alone: CodeMirror's own scrolling would also move the page, and Step from under the pointer. */
export function reveal(view: EditorView, span: Span | undefined): void {
  if (!span || span.from > view.state.doc.length) return;
  view.requestMeasure({
    read() {
      const lineAt = (position: number) => view.lineBlockAt(Math.min(position, view.state.doc.length));
      return { top: lineAt(span.from).top, end: lineAt(span.to).bottom };
    },
    write({ top, end }): void {
      const { scrollTop, clientHeight } = view.scrollDOM;
      const bottom = Math.min(end, top + clientHeight / 4);
      const isInSight = top >= scrollTop && bottom + view.documentPadding.top <= scrollTop + clientHeight;
      if (!isInSight) view.scrollDOM.scrollTop = top - clientHeight / 3;
    },
  });
}
