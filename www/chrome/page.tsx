import type { ComponentChildren } from "preact";
import type { LanguageInfo } from "#engine";
import { Editor } from "../editor/editor";
import type { Visit, Workspace } from "../state/workspace";
import { strings } from "../strings";
import { RuleInFocus } from "../views/rules/card";
import { ConsultedRules } from "../views/rules/consulted";
import { Tabs } from "../views/tabs";
import { Sentence } from "../views/text";
import { ChosenOptions } from "./chosen";
import { Header } from "./header";
import { Notices } from "./notices";

const LINES_OF_A_TERM = 5;

export function Page({ workspace }: { workspace: Workspace }): ComponentChildren {
  return (
    <>
      <Header workspace={workspace} />
      <Notices />
      <main class={hasListings(workspace.language.value) ? "listing" : undefined}>
        <div class="desk">
          <Editor workspace={workspace} />
          <ChosenOptions workspace={workspace} />
          <VisitCaption workspace={workspace} />
          <RuleInFocus board={workspace.board} />
        </div>
        <Tabs workspace={workspace} />
      </main>
      <ConsultedRules workspace={workspace} />
    </>
  );
}

/** Whether the language's programs run to many lines. The text itself is not asked, or typing would move the page. */
function hasListings({ examples }: LanguageInfo): boolean {
  const long = examples.filter(({ source }) => source.split("\n").length > LINES_OF_A_TERM);
  return long.length > examples.length / 2;
}

/** Says whose text is on the board, with the way back to the reader's own. */
function VisitCaption({ workspace }: { workspace: Workspace }): ComponentChildren {
  const visit = workspace.visit.value;
  if (!visit) return null;
  const { title, description } = describe(visit, workspace.language.value);
  return (
    <div class="visit">
      <h2>
        <Sentence text={title} />
      </h2>
      {description && !workspace.board.practising.value && (
        <p>
          <Sentence text={description} />
        </p>
      )}
      {visit.from === "counterexample" && (
        <p>
          <button type="button" class="link" onClick={() => workspace.returnTo(visit.origin)}>
            {strings.declarations.leave}
          </button>
        </p>
      )}
      {visit.from !== "counterexample" && workspace.drafts.value.current && (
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

function describe(visit: Visit, { examples }: LanguageInfo): { title: string; description?: string } {
  switch (visit.from) {
    case "example":
      return examples.find(({ id }) => id === visit.id) ?? { title: visit.id };
    case "link":
      return { title: strings.links.opened };
    case "exercise":
      return { title: strings.practice.madeUp };
    case "counterexample":
      return { title: strings.declarations.counterexample, description: strings.declarations.visiting };
    case "file":
      return { title: visit.name };
  }
}
