import "../../styles/practice.css";
import type { ComponentChildren } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { Choices } from "../../parts/choices";
import type { Checked } from "../../state/board";
import { Exercise } from "../../state/exercise";
import type { Reading } from "../../state/reading";
import type { Workspace } from "../../state/workspace";
import { strings } from "../../strings";
import { Reason } from "../reason";
import { Another } from "./another";
import { Worksheet } from "./worksheet";

type Props = { workspace: Workspace; shown: Checked; view: string };

/** The ways to practise on the program, and the exercise in the chosen one. */
export function Practice({ workspace, shown: { reading, analysis }, view }: Props): ComponentChildren {
  const mode = workspace.board.mode.value;
  if (!mode) return null;
  const unavailable = workspace.board.view.value?.unavailable ?? mode.unavailable;
  return (
    <div class="practice">
      <div class="practice-head">
        {analysis.modes.length > 1 ? (
          <Choices
            title={strings.practice.mode}
            choices={analysis.modes}
            chosen={mode.id}
            onChoose={(id) => workspace.chooseMode(id)}
          />
        ) : (
          <h2 class="caption">{mode.title}</h2>
        )}
        <small>{mode.description}</small>
      </div>
      {unavailable ? (
        <Reason workspace={workspace} unavailable={unavailable} />
      ) : (
        <Exercising key={mode.id} workspace={workspace} reading={reading} view={view} mode={mode.id} />
      )}
      <Another workspace={workspace} view={view} mode={mode.id} />
    </div>
  );
}

type ExercisingProps = { workspace: Workspace; reading: Reading; view: string; mode: string };

function Exercising({ workspace, reading, view, mode }: ExercisingProps): ComponentChildren {
  const latest = useMemo(() => new Exercise(reading, mode, () => workspace.keepPlace()), [reading]);
  // An edit brings a new exercise. The last one stays up for the moment until that has a sheet.
  const drawn = useRef(latest);
  if (latest.sheet.value || latest.failed.value) drawn.current = latest;
  const exercise = drawn.current;
  const sheet = exercise.sheet.value;
  if (sheet)
    return (
      <Worksheet workspace={workspace} reading={reading} view={view} exercise={exercise} sheet={sheet} />
    );
  return (
    <p class="reason-unavailable" role="status">
      {exercise.failed.value ? strings.practice.failed : strings.loading}
    </p>
  );
}
