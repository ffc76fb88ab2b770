// What the engine knows of the text under the pointer, or under the cursor at a key.

import type { Extension } from "@codemirror/state";
import { activateHover, EditorView, hoverTooltip, keymap, type Tooltip } from "@codemirror/view";
import { render } from "preact";
import type { Board } from "../state/board";
import { Formula, plainText } from "../views/text";

export function hover(board: Board): Extension {
  return [
    hoverTooltip((view, position, side) => describe(board, view, side < 0 ? position - 1 : position), {
      hideOnChange: true,
    }),
    keymap.of([{ key: "Mod-i", run: inspect }]),
  ];
}

async function describe(board: Board, view: EditorView, offset: number): Promise<Tooltip | null> {
  const found = await board.hover(Math.max(0, offset));
  if (!found || found.span.to > view.state.doc.length) return null;
  const dom = Object.assign(document.createElement("div"), { className: "hover", role: "tooltip" });
  render(<Formula text={found.text} />, dom);
  // A tooltip is mounted during an update, and another may not start until that one ends.
  const mount = () =>
    queueMicrotask(() => view.dispatch({ effects: EditorView.announce.of(plainText(found.text)) }));
  return { pos: found.span.from, end: found.span.to, above: true, create: () => ({ dom, mount }) };
}

function inspect(view: EditorView): boolean {
  const { head } = view.state.selection.main;
  const side = view.state.sliceDoc(head, head + 1).trim() ? 1 : -1;
  activateHover(view, head, side, {
    until: ({ docChanged, selection }) => docChanged || selection !== undefined,
  });
  return true;
}
