import type { Extension, Range } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

/** Deeper than this, a hanging line would have no room left. */
const MOST_SPACES = 16;

/** Tells the style how far each line is indented, so that what it wraps hangs under its own beginning. */
export const hangingIndentation: Extension = EditorView.decorations.of(({ state: { doc }, viewport }) => {
  const lines: Range<Decoration>[] = [];
  for (let from = viewport.from; from < viewport.to; from = doc.lineAt(from).to + 1) {
    const spaces = doc.sliceString(from, from + MOST_SPACES).search(/[^ ]|$/);
    if (spaces > 0) lines.push(Decoration.line({ attributes: { style: `--spaces: ${spaces}` } }).range(from));
  }
  return Decoration.set(lines);
});
