import type { ComponentChildren } from "preact";
import type { Unavailable } from "#engine";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";
import { Sentence } from "./text";

type Props = { workspace: Workspace; unavailable: Unavailable };

/** Why there is nothing to show, with the switch that would change that. */
export function Reason({ workspace, unavailable: { reason, remedy } }: Props): ComponentChildren {
  return (
    <div class="reason-unavailable">
      <p>
        <Sentence text={reason} />
      </p>
      {remedy && (
        <button type="button" onClick={() => workspace.configure(remedy, "true")}>
          {strings.views.remedy}
        </button>
      )}
    </div>
  );
}
