import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { optionsOf } from "../../engine/channel";
import { Choices } from "../../parts/choices";
import { warn } from "../../state/notices";
import type { Workspace } from "../../state/workspace";
import { strings } from "../../strings";

/** They outlast the view, so that a look at another tab does not undo them. */
const wishes = signal({ topic: "", difficulty: "1" });

type Props = { workspace: Workspace; view: string; mode: string };

/** Has the engine make up an exercise, on a topic and at a difficulty. */
export function Another({ workspace, view, mode }: Props): ComponentChildren {
  const { board } = workspace;
  const { topics } = workspace.language.value;
  const { difficulty } = wishes.value;
  const topic = (topics.find(({ id }) => id === wishes.value.topic) ?? topics[0])?.id;
  if (!topic) return null;

  const wish = (change: Partial<typeof wishes.value>) => {
    wishes.value = { ...wishes.value, ...change };
  };
  const makeUp = async () => {
    const program = board.program.value;
    const seed = Math.floor(Math.random() * 2 ** 32);
    const made = await board.engine.whole.call(
      "generate",
      mode,
      topic,
      Number(difficulty),
      seed,
      optionsOf(program),
    );
    if (program !== board.program.value) return;
    if (made) workspace.openExercise({ ...made, view, mode });
    else warn(strings.practice.failed);
  };

  return (
    <div class="another">
      <label>
        <span class="caption">{strings.practice.topic}</span>
        <select value={topic} onChange={({ currentTarget }) => wish({ topic: currentTarget.value })}>
          {topics.map(({ id, title }) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
      </label>
      <Choices
        title={strings.practice.difficulty}
        choices={strings.practice.difficulties.map((title, index) => ({ id: String(index + 1), title }))}
        chosen={difficulty}
        onChoose={(chosen) => wish({ difficulty: chosen })}
      />
      <button type="button" onClick={makeUp}>
        {strings.practice.another}
      </button>
    </div>
  );
}
