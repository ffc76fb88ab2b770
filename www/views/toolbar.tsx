import type { ComponentChildren } from "preact";
import type { Setting, Stage, View } from "#engine";
import { Choices } from "../parts/choices";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";
import { Sentence } from "./text";

/** What belongs to one view alone: its settings, and the stages of its algorithm. */
export function Toolbar({ workspace, view }: { workspace: Workspace; view: View }): ComponentChildren {
  const settings = workspace.language.value.settings.filter(({ id }) => view.settings.includes(id));
  const stages = workspace.board.stepper.value?.frame.value?.snapshot.stages ?? [];
  if (settings.length + stages.length === 0) return null;
  return (
    <div class="toolbar">
      {settings.map((setting) => (
        <div key={setting.id} title={setting.description.replaceAll("`", "")}>
          <LocalSetting workspace={workspace} setting={setting} />
        </div>
      ))}
      {stages.length > 0 && <Stages stages={stages} />}
    </div>
  );
}

function LocalSetting({ workspace, setting }: { workspace: Workspace; setting: Setting }): ComponentChildren {
  const { id, title, choices } = setting;
  const value = workspace.board.program.value.settings[id];
  const [usual] = choices;
  if (usual) {
    return (
      <Choices
        title={<Sentence text={title} />}
        choices={choices}
        chosen={value ?? usual.id}
        onChoose={(choice) => workspace.configure(id, choice === usual.id ? undefined : choice)}
      />
    );
  }
  return (
    <label class="switch">
      <input
        type="checkbox"
        checked={value === "true"}
        onChange={({ currentTarget }) => workspace.configure(id, currentTarget.checked ? "true" : undefined)}
      />
      <Sentence text={title} />
    </label>
  );
}

function Stages({ stages }: { stages: Stage[] }): ComponentChildren {
  return (
    <ol class="stages" aria-label={strings.steps.stages}>
      {stages.map(({ title, current }) => (
        <li key={title} aria-current={current ? "step" : undefined}>
          {title}
        </li>
      ))}
    </ol>
  );
}
