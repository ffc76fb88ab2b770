// What the engine's spans draw on the source: errors, and the text that the reader is pointing at.

import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Diagnostic, Span } from "#engine";

export type Mark = { span: Span; kind: Diagnostic["severity"] | "label" | "pointed"; message?: string };

const replaceMarks = StateEffect.define<DecorationSet>();

/** Marks move with the text until the engine has read the edit. */
export const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (current, { effects, changes }) =>
    effects.find((effect) => effect.is(replaceMarks))?.value ?? current.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export function marksOf({ span, severity, message, labels }: Diagnostic): Mark[] {
  return [{ span, kind: severity, message }, ...labels.map((label): Mark => ({ ...label, kind: "label" }))];
}

export function showMarks(view: EditorView, wanted: Mark[]): void {
  const ranges = wanted.flatMap(({ span, kind, message }) => {
    const { from, to } = visible(view, span);
    const attributes = message ? { title: message.replaceAll("`", "") } : undefined;
    return from < to ? Decoration.mark({ class: `mark-${kind}`, attributes }).range(from, to) : [];
  });
  view.dispatch({ effects: replaceMarks.of(Decoration.set(ranges, true)) });
}

export function select(view: EditorView, span: Span): void {
  const end = view.state.doc.length;
  view.dispatch({
    selection: { anchor: Math.min(span.from, end), head: Math.min(span.to, end) },
    scrollIntoView: true,
  });
  view.focus();
}

/** Something that is missing has an empty span, so the last character before it is marked instead. */
function visible({ state }: EditorView, span: Span): Span {
  const to = Math.min(span.to, state.doc.length);
  if (span.from < to) return { from: span.from, to };
  const end = state.sliceDoc(0, to).trimEnd().length;
  return { from: Math.max(0, end - 1), to: end };
}
