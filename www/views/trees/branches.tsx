import type { ComponentChildren, ComponentType } from "preact";
import { strings } from "../../strings";
import type { NodeProps } from "./model";

type Props = NodeProps & { Node: ComponentType<NodeProps>; edge?: ComponentChildren };

/** The subtrees of a node, each drawn by `Node`. `⋮` stands for those that are folded or not yet fetched. */
export function Branches({ model, judgment, Node, edge }: Props): ComponentChildren {
  const omission = (key: number, name: string, open: () => void) => (
    <li key={key}>
      {edge}
      <button type="button" class="conclusion omission math" aria-label={name} title={name} onClick={open}>
        ⋮
      </button>
    </li>
  );
  if (model.isFolded(judgment))
    return omission(-1, strings.tree.unfold, () => model.setFolded(judgment, false));
  return judgment.premises.map((id, index) => {
    const branch = model.judgments.get(id);
    if (!branch) return omission(index, strings.tree.climb, () => model.climbTo(id));
    return <Node key={index} model={model} judgment={branch} />;
  });
}
