import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { LanguageInfo, RuleCard } from "#engine";
import { Dialog } from "../../parts/dialog";
import { grouped } from "../../parts/grouped";
import type { Board, Consulted } from "../../state/board";
import { describeChosen } from "../../state/program";
import { strings } from "../../strings";
import { Sentence } from "../text";
import { Rule } from "./card";

type Props = { board: Board; language: LanguageInfo; consulted: Consulted };

/** Every rule that is in force. It prints without the rest of the page. */
export function RuleSheet({ board, language, consulted }: Props): ComponentChildren {
  const groups = grouped([...board.rules.value.values()]);
  const options = describeChosen(language.settings, board.program.value.settings).map(({ title }) => title);
  return (
    <Dialog
      kind="rule-sheet"
      title={strings.rules.title}
      subtitle={<Sentence text={[language.name, ...options].join(" · ")} />}
      actions={
        <button type="button" onClick={() => print()}>
          {strings.rules.print}
        </button>
      }
      onClose={() => board.consult(undefined)}
    >
      <nav aria-label={strings.rules.contents}>
        {groups.map(([group], index) => (
          <button
            key={group}
            type="button"
            class="link"
            onClick={() => reveal(document.getElementById(`rules-${index}`), "start")}
          >
            {group}
          </button>
        ))}
      </nav>
      {groups.map(([group, rules], index) => (
        <section key={group}>
          <h3 id={`rules-${index}`} tabIndex={-1}>
            {group}
          </h3>
          <ul>
            {rules.map((rule) => (
              <Entry key={rule.name} rule={rule} sought={rule.name === consulted.rule} />
            ))}
          </ul>
        </section>
      ))}
    </Dialog>
  );
}

function Entry({ rule, sought }: { rule: RuleCard; sought: boolean }): ComponentChildren {
  const entry = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (sought) reveal(entry.current, "center");
  }, [sought]);
  return (
    <li ref={entry} tabIndex={sought ? -1 : undefined} aria-current={sought || undefined}>
      <Rule rule={rule} />
      <p>
        <Sentence text={rule.sentence} />
      </p>
    </li>
  );
}

/** The focus goes along, so that a screen reader carries on from there. */
function reveal(element: HTMLElement | null, block: ScrollLogicalPosition): void {
  element?.scrollIntoView({ block });
  element?.focus({ preventScroll: true });
}
