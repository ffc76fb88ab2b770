import type { ComponentChildren } from "preact";
import type { Setting } from "#engine";
import { Menu } from "../parts/menu";
import { chooseTheme, THEMES, theme } from "../state/theme";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";
import { Sentence } from "../views/text";
import { COMMANDS, keysOf } from "./shortcuts";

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
          <ThemeField />
          <Keyboard />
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

function ThemeField(): ComponentChildren {
  return (
    <div class="setting">
      <label for="theme">{strings.header.theme}</label>
      <select
        id="theme"
        value={theme.value}
        onChange={({ currentTarget }) => chooseTheme(THEMES[currentTarget.selectedIndex] ?? "system")}
      >
        {THEMES.map((name) => (
          <option key={name} value={name}>
            {strings.header.themes[name]}
          </option>
        ))}
      </select>
    </div>
  );
}

function Keyboard(): ComponentChildren {
  return (
    <section class="keyboard">
      <h2>{strings.header.keyboard}</h2>
      <dl>
        {COMMANDS.map((command) => (
          <div key={command}>
            <dt>{strings.controls[command]}</dt>
            <dd>
              {keysOf(command).map((keys) => (
                <kbd key={keys}>{keys}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
