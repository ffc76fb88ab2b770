import type { ComponentChildren } from "preact";
import type { RuleCard } from "#engine";
import type { Board } from "../../state/board";
import { strings } from "../../strings";
import { Formula, Sentence } from "../text";

/** The rule that is pointed at, or else the axiom of the current step, which has its sentence already. */
export function RuleInFocus({ board }: { board: Board }): ComponentChildren {
  const pointed = board.pointed.value;
  const name = pointed ? pointed.rule : board.stepper.value?.frame.value?.snapshot.line.rules.at(-1);
  const rule = board.rules.value.get(name ?? "");
  if (!rule || board.outdated.value) return null;
  return (
    <aside class={pointed ? "rule-card pointed" : "rule-card"} aria-label={strings.views.rule}>
      <Rule rule={rule} />
      {pointed && (
        <p>
          <Sentence text={rule.sentence} />
        </p>
      )}
    </aside>
  );
}

export function Rule({ rule: { name, premises, conclusion } }: { rule: RuleCard }): ComponentChildren {
  return (
    <div class="rule">
      <div class="rule-premises">
        {premises.map((premise, index) => (
          <Formula key={index} text={premise} />
        ))}
      </div>
      <span class="rule-name">{name}</span>
      <div class="rule-conclusion">
        <Formula text={conclusion} />
      </div>
    </div>
  );
}
