import type { ComponentChildren } from "preact";
import { Editor } from "../editor/editor";
import { dismiss, notices } from "../state/notices";
import type { Workspace } from "../state/workspace";
import { strings } from "../strings";
import { RuleInFocus } from "../views/rules/card";
import { RuleSheet } from "../views/rules/sheet";
import { Tabs } from "../views/tabs";
import { Sentence } from "../views/text";
import { ChosenOptions } from "./chosen";
import { Header } from "./header";

export function Page({ workspace }: { workspace: Workspace }): ComponentChildren {
  return (
    <>
      <Header workspace={workspace} />
      <Notices />
      <main>
        <div class="desk">
          <Editor workspace={workspace} />
          <ChosenOptions workspace={workspace} />
          <VisitCaption workspace={workspace} />
          <RuleInFocus board={workspace.board} />
        </div>
        <Tabs workspace={workspace} />
      </main>
      <RuleSheet board={workspace.board} language={workspace.language.value} />
    </>
  );
}

/** Says whose text is on the board, with the way back to the reader's own. */
function VisitCaption({ workspace }: { workspace: Workspace }): ComponentChildren {
  const visit = workspace.visit.value;
  if (!visit) return null;
  return (
    <div class="visit">
      <h2>
        <Sentence text={visit.title} />
      </h2>
      {visit.description && (
        <p>
          <Sentence text={visit.description} />
        </p>
      )}
      {workspace.drafts.value.current && (
        <p>
          {strings.drafts.kept}{" "}
          <button type="button" class="link" onClick={() => workspace.resume()}>
            {strings.drafts.resume}
          </button>
        </p>
      )}
    </div>
  );
}

function Notices(): ComponentChildren {
  return (
    <div class="notices" aria-live="polite">
      {notices.value.map((notice) => (
        <div
          key={notice.message}
          class={`notice ${notice.kind}`}
          role={notice.kind === "warning" ? "alert" : undefined}
        >
          <p>
            <Sentence text={notice.message} />
          </p>
          <button type="button" class="quiet" aria-label={strings.dismiss} onClick={() => dismiss(notice)}>
            ×
          </button>
        </div>
      ))}
    </div>
  );
}
