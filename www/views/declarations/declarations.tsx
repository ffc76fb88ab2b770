import "../../styles/declarations.css";
import type { ComponentChildren } from "preact";
import type { Checked } from "../../state/board";
import type { Workspace } from "../../state/workspace";
import { strings } from "../../strings";
import { Rule } from "../rules/card";
import { Facts } from "../sheet";
import { Testing } from "./testing";

type Props = { workspace: Workspace; shown: Checked; view: string };

/** What the program declares, typeset, under the test of it. */
export function Declarations({ workspace, shown: { reading, analysis }, view }: Props): ComponentChildren {
  const rules = analysis.rules.filter(({ own }) => own);
  const kinds = [...new Set(rules.map(({ kind }) => kind))];
  return (
    <>
      <Testing workspace={workspace} reading={reading} />
      <section class="declared" aria-label={strings.declarations.name} tabIndex={0}>
        <Facts reading={reading} view={view} />
        {kinds.map((kind) => (
          <ul key={kind}>
            {rules
              .filter((rule) => rule.kind === kind)
              .map((rule) => (
                <li key={rule.name}>
                  <Rule rule={rule} />
                </li>
              ))}
          </ul>
        ))}
      </section>
    </>
  );
}
