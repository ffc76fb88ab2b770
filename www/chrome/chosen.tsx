import type { ComponentChildren } from "preact";
import { describeChosen } from "../state/program";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";
import { Sentence } from "../views/text";

/** The options that are not at their defaults, each with the way back. A view shows its own. */
export function ChosenOptions({ workspace }: { workspace: Workspace }): ComponentChildren {
  const options = workspace.language.value.settings.filter(({ local }) => !local);
  const chosen = describeChosen(options, workspace.board.program.value.settings);
  if (chosen.length === 0) return null;
  return (
    <ul class="chosen" aria-label={strings.header.chosen}>
      {chosen.map(({ id, title }) => (
        <li key={id}>
          <button
            type="button"
            title={strings.header.toDefault}
            onClick={() => workspace.configure(id, undefined)}
          >
            <Sentence text={title} />
          </button>
        </li>
      ))}
    </ul>
  );
}
