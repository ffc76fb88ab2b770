import { EditorState } from "@codemirror/state";
import { EditorView, placeholder } from "@codemirror/view";
import { effect, useSignalEffect } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Board } from "../state/board";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";
import { editingOnDemand, loadEditing } from "./editing-loader";
import { following, reveal } from "./following";
import { highlighting } from "./highlighting";
import { hover } from "./hover";
import { hangingIndentation } from "./indentation";
import { type Mark, marks, marksOf, select, showMarks } from "./marks";
import { insertSymbol, symbolsAsTyped } from "./symbols";
import { Verdict } from "./verdict";

/** The source, its symbol buttons, and what the engine says of it. */
export function Editor({ workspace }: { workspace: Workspace }): ComponentChildren {
  const { board } = workspace;
  const { lexicon } = workspace.language.value;
  const frame = useRef<HTMLDivElement>(null);
  const view = useMemo(() => new EditorView(), []);

  useLayoutEffect(() => {
    frame.current?.append(view.dom);
    board.append.value = (text) => append(view, workspace, text);
    return () => view.destroy();
  }, []);

  // Each opened text gets a fresh state, so that Undo cannot turn one draft into another.
  useLayoutEffect(() => {
    view.setState(stateFor(workspace));
    view.scrollDOM.scrollTop = 0;
    return effect(() => {
      if (!board.pending.value) showMarks(view, marksOn(board));
    });
  }, [board.openings.value]);

  // The two are watched apart, so that the source stays where it is when the pointer leaves a judgment.
  useSignalEffect(() => reveal(view, board.pointed.value?.span));
  useSignalEffect(() => {
    const snapshot = board.stepper.value?.frame.value?.snapshot;
    // Step 0 comes with every edit, and must not scroll the text from under the cursor.
    if (snapshot && snapshot.line.step > 0) reveal(view, snapshot.outcome?.stack?.[0]?.span ?? snapshot.span);
  });

  return (
    <>
      <div class={board.hasCalls.value ? "editor with-calls" : "editor"}>
        <div ref={frame} />
        <div class="symbols" role="toolbar" aria-label={strings.editor.symbols}>
          {lexicon.symbols.map(({ text, name, typed }) => (
            <button
              key={text}
              type="button"
              class="quiet math"
              title={strings.editor.symbolHint(name, typed)}
              onClick={() => insertSymbol(view, text, lexicon)}
            >
              {text}
            </button>
          ))}
        </div>
      </div>
      <Verdict board={board} onSelect={(span) => select(view, span)} />
    </>
  );
}

function stateFor(workspace: Workspace): EditorState {
  const { lexicon } = workspace.language.value;
  return EditorState.create({
    doc: workspace.board.program.value.source,
    extensions: [
      following(workspace.board),
      placeholder(strings.editor.placeholder),
      highlighting(lexicon),
      symbolsAsTyped(lexicon),
      marks,
      hover(workspace.board),
      editingOnDemand(workspace.board, lexicon),
      EditorState.phrases.of(strings.editor.phrases),
      EditorView.lineWrapping,
      hangingIndentation,
      EditorView.contentAttributes.of({ "aria-label": strings.editor.name, tabindex: "0" }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) workspace.edit(update.state.doc.toString());
      }),
    ],
  });
}

async function append(view: EditorView, workspace: Workspace, text: string): Promise<void> {
  const { doc } = view.state;
  // Undo has to be there before the edit is.
  await loadEditing(view, workspace.board, workspace.language.value.lexicon);
  if (view.state.doc !== doc) return;
  view.dispatch({
    changes: { from: doc.length, insert: text },
    selection: { anchor: doc.length + text.trimEnd().length },
    scrollIntoView: true,
  });
  view.focus();
}

function marksOn(board: Board): Mark[] {
  const errors = board.diagnostics.value.flatMap(marksOf);
  const snapshot = board.stepper.value?.frame.value?.snapshot;
  const [pointed, failed] = [board.pointed.value?.span, snapshot?.outcome?.stack?.[0]?.span];
  const span = pointed ?? failed ?? snapshot?.span;
  const kind = span === failed ? "error" : "pointed";
  return span && !board.outdated.value ? [...errors, { span, kind }] : errors;
}
