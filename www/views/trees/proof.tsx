import type { ComponentChildren } from "preact";
import { strings } from "../../strings";
import { pointing } from "../pointing";
import { RuleName } from "../rules/name";
import { Formula } from "../text";
import { Branches } from "./branches";
import type { NodeProps, TreeProps } from "./model";
import { proofLayout } from "./proof-layout";
import { Viewport } from "./viewport";

/** Judgments over bars. Each list item is a conclusion, its rule, and then the list of its premises. */
export function ProofTree({ model, root, zoom }: TreeProps): ComponentChildren {
  return (
    <Viewport name={strings.tree.derivation} layout={proofLayout} root={root} zoom={zoom}>
      <Inference model={model} judgment={root} />
    </Viewport>
  );
}

function Inference({ model, judgment }: NodeProps): ComponentChildren {
  const { id, rule, conclusion, premises, conditions, standing, span } = judgment;
  const folded = model.isFolded(judgment);
  const hasPremises = premises.length + conditions.length > 0;
  return (
    <li class={standing} aria-current={id === model.focus ? "step" : undefined}>
      <span class="conclusion" {...pointing(model.board, { rule, span })}>
        <Formula text={conclusion} onElided={model.showElided} />
        {standing === "fails" && (
          <span class="cross" role="img" aria-label={strings.tree.fails}>
            ✗
          </span>
        )}
        {standing === "open" && <span role="img" aria-label={strings.tree.open} />}
      </span>
      {rule && <RuleName board={model.board} name={rule} span={span} />}
      {(rule || hasPremises) && (
        <span class="bar">
          {premises.length > 0 && (
            <button
              type="button"
              class="fold"
              aria-label={strings.tree.premises(rule)}
              title={folded ? strings.tree.unfold : strings.tree.fold}
              aria-expanded={!folded}
              onClick={() => model.setFolded(judgment, !folded)}
            />
          )}
        </span>
      )}
      {hasPremises && (
        <ul>
          <Branches model={model} judgment={judgment} Node={Inference} />
          {!folded &&
            conditions.map((condition, index) => (
              <li key={`condition ${index}`}>
                <span class="conclusion">
                  <Formula text={condition} onElided={model.showElided} />
                </span>
              </li>
            ))}
        </ul>
      )}
    </li>
  );
}
