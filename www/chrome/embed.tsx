import type { ComponentChildren } from "preact";
import { Verdict } from "../editor/verdict";
import { embeddedLink } from "../state/embedding";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";
import { ConsultedRules } from "../views/rules/consulted";
import { ViewBody } from "../views/view";
import { Notices } from "./notices";

/** The page inside a frame: one program that cannot be edited, and one view of it. */
export function Embed({ workspace }: { workspace: Workspace }): ComponentChildren {
  const { board } = workspace;
  const [shown, view] = [board.shown.value, board.view.value];
  return (
    <>
      <main class="embed">
        <h1 class="unseen">{strings.title}</h1>
        <Notices />
        {shown && view && (
          <>
            <div class="exhibit">
              <pre tabIndex={0}>{shown.reading.program.source.trimEnd()}</pre>
              <a class="link" href={embeddedLink()} target="_blank" rel="noopener">
                {strings.embed.open}
              </a>
              <Verdict board={board} />
            </div>
            <ViewBody workspace={workspace} shown={shown} view={view} />
          </>
        )}
      </main>
      <ConsultedRules workspace={workspace} />
    </>
  );
}
