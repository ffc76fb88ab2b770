import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import type { Setting } from "#engine";
import { Menu } from "../parts/menu";
import { type Preference, size, theme } from "../state/preferences";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";
import { Sentence } from "../views/text";
import { type Command, commandsOn, keysOf, spelled } from "./shortcuts";

export function OptionsMenu({ workspace }: { workspace: Workspace }): ComponentChildren {
  const chosen = workspace.board.program.value.settings;
  const options = workspace.language.value.settings.filter(({ local }) => !local);
  return (
    <Menu title={strings.header.options} badge={options.filter(({ id }) => id in chosen).length}>
      {() => (
        <>
          {options.map((setting) => (
            <SettingField
              key={setting.id}
              setting={setting}
              value={chosen[setting.id]}
              onChange={(value) => workspace.configure(setting.id, value)}
            />
          ))}
          {options.length > 0 && <hr />}
          <PreferenceField title={strings.header.theme} preference={theme} names={strings.header.themes} />
          <PreferenceField title={strings.header.size} preference={size} names={strings.header.sizes} />
          <Keyboard commands={commandsOn(workspace.board)} />
        </>
      )}
    </Menu>
  );
}

/** An undefined value is the setting's default. */
type FieldProps = { setting: Setting; value?: string; onChange: (value: string | undefined) => void };

function SettingField({
  setting: { id, title, description, choices },
  value,
  onChange,
}: FieldProps): ComponentChildren {
  const field = `setting-${id}`;
  return (
    <div class="setting">
      <label for={field}>
        <Sentence text={title} />
      </label>
      {choices.length === 0 ? (
        <input
          id={field}
          type="checkbox"
          checked={value === "true"}
          onChange={({ currentTarget }) => onChange(currentTarget.checked ? "true" : undefined)}
        />
      ) : (
        <select
          id={field}
          value={value ?? choices[0]?.id}
          onChange={({ currentTarget }) =>
            onChange(currentTarget.selectedIndex > 0 ? currentTarget.value : undefined)
          }
        >
          {choices.map((choice) => (
            <option key={choice.id} value={choice.id}>
              {choice.title}
            </option>
          ))}
        </select>
      )}
      <small>
        <Sentence text={description} />
      </small>
    </div>
  );
}

type PreferenceProps<Choice extends string> = {
  title: string;
  preference: Preference<Choice>;
  names: Record<Choice, string>;
};

function PreferenceField<Choice extends string>({
  title,
  preference,
  names,
}: PreferenceProps<Choice>): ComponentChildren {
  const { choices, chosen, choose } = preference;
  const field = useId();
  return (
    <div class="setting">
      <label for={field}>{title}</label>
      <select
        id={field}
        value={chosen.value}
        onChange={({ currentTarget }) => choose(choices[currentTarget.selectedIndex] ?? chosen.value)}
      >
        {choices.map((choice) => (
          <option key={choice} value={choice}>
            {names[choice]}
          </option>
        ))}
      </select>
    </div>
  );
}

function Keyboard({ commands }: { commands: Command[] }): ComponentChildren {
  const rows: [name: string, keys: string[]][] = [
    ...commands.map((command): [string, string[]] => [strings.controls[command], keysOf(command)]),
    [strings.editor.complete, [spelled("Ctrl+Space")]],
    [strings.editor.inspect, ["Ctrl+I"]],
  ];
  return (
    <section class="keyboard">
      <h2>{strings.header.keyboard}</h2>
      <dl>
        {rows.map(([name, keys]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              {keys.map((chord) => (
                <kbd key={chord}>{chord}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
