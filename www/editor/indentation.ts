import type { Extension, Range } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

/** Deeper than this, a hanging line would have no room left. */
const MOST_SPACES = 16;

const INDENTATION = Decoration.mark({ class: "indentation" });

/** Shows the style each line's indentation, so that what it wraps hangs under its own beginning, and a phone can narrow it. */
export const hangingIndentation: Extension = EditorView.decorations.of(({ state: { doc }, viewport }) => {
  const ranges: Range<Decoration>[] = [];
  for (let from = viewport.from; from < viewport.to; from = doc.lineAt(from).to + 1) {
    const spaces = doc.lineAt(from).text.search(/[^ ]|$/);
    if (spaces === 0) continue;
    const attributes = { style: `--spaces: ${Math.min(spaces, MOST_SPACES)}` };
    ranges.push(Decoration.line({ attributes }).range(from), INDENTATION.range(from, from + spaces));
  }
  return Decoration.set(ranges);
});
