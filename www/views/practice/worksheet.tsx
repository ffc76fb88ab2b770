import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Feedback, Worksheet as Sheet, Text } from "#engine";
import type { Exercise } from "../../state/exercise";
import type { Reading } from "../../state/reading";
import type { Workspace } from "../../state/workspace";
import { strings } from "../../strings";
import { Lines } from "../lines";
import { PanelTable } from "../panel";
import { Sentence, Statement } from "../text";
import { Explorer } from "../trees/explorer";
import { Fields } from "./fields";
import { Picks } from "./picks";

type Props = { workspace: Workspace; reading: Reading; view: string; exercise: Exercise; sheet: Sheet };

/** The work so far, what the board says of the last move, and the next question. */
export function Worksheet({ workspace, reading, view, exercise, sheet }: Props): ComponentChildren {
  const { board } = workspace;
  const { work, question, feedback } = sheet;
  const [preview, setPreview] = useState<Text>();
  const asking = useRef<HTMLElement>(null);
  const turns = exercise.turns.value;
  const showElided = () => exercise.showElided();

  // What was pressed is gone with its question, so the focus goes on to the next one.
  useLayoutEffect(() => {
    if (turns === 0) return;
    const field = asking.current?.querySelector("textarea");
    (field ?? asking.current?.querySelector("h2"))?.focus();
    field?.setSelectionRange(field.value.length, field.value.length);
  }, [turns]);

  return (
    <>
      {work.tree && (
        <Explorer
          board={board}
          reading={reading}
          view={view}
          kind="derivation"
          given={work.tree}
          focus={work.focus}
          onElided={showElided}
        />
      )}
      {work.lines.length > 0 && (
        <div class="state">
          <Lines
            board={board}
            name={strings.steps.history}
            lines={work.lines}
            preview={preview}
            onElided={showElided}
          />
          {work.panels.length > 0 && (
            <div class="panels" tabIndex={0}>
              {work.panels.map((panel) => (
                <PanelTable key={panel.id} panel={panel} onElided={showElided} />
              ))}
            </div>
          )}
        </div>
      )}
      <section class="question" ref={asking}>
        <h2 id="prompt" tabIndex={-1} data-testid="question">
          <Sentence text={question?.prompt ?? strings.practice.done} />
        </h2>
        {question && question.fields.length > 0 && (
          <Fields workspace={workspace} exercise={exercise} question={question} feedback={feedback} />
        )}
        {question && question.picks.length > 0 && (
          <Picks
            key={turns}
            board={board}
            exercise={exercise}
            picks={question.picks}
            onPreview={setPreview}
          />
        )}
        <div id="feedback" role="status" data-testid="feedback">
          {feedback.map((remark) => (
            <Remark key={remark.kind} remark={remark} />
          ))}
        </div>
        <Actions exercise={exercise} sheet={sheet} />
      </section>
    </>
  );
}

function Remark({ remark: { kind, message } }: { remark: Feedback }): ComponentChildren {
  return (
    <div class={`feedback feedback-${kind}`}>
      <span class="caption">{strings.practice.feedback[kind]}</span>
      <Statement text={message} />
    </div>
  );
}

function Actions({ exercise, sheet }: Pick<Props, "exercise" | "sheet">): ComponentChildren {
  const { question, undo, mistakes, revealed } = sheet;
  const button = (name: string, enabled: boolean, act: () => void) => (
    <button type="button" class="quiet" disabled={!enabled} onClick={act}>
      {name}
    </button>
  );
  return (
    <div class="actions">
      {button(strings.practice.hint, question !== undefined, () => exercise.make("hint"))}
      {button(strings.practice.reveal, question !== undefined, () => exercise.make("reveal"))}
      {button(strings.practice.undo, undo !== undefined, () => exercise.rewind(undo ?? 0))}
      {button(strings.practice.restart, exercise.isBegun, () => exercise.rewind(0))}
      <small data-testid="score">{exercise.isBegun && strings.practice.score(mistakes, revealed)}</small>
    </div>
  );
}
