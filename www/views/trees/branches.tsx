import type { ComponentChildren, ComponentType } from "preact";
import { useState } from "preact/hooks";
import { strings } from "../../strings";
import type { NodeProps } from "./model";

/** A class may have thousands of subclasses, and drawing them all would freeze the page. */
const BRANCHES_AT_A_TIME = 250;

type Props = NodeProps & { Node: ComponentType<NodeProps>; edge?: ComponentChildren };

/** The subtrees of a node, each drawn by `Node`. `⋮` stands for those that are folded or not yet fetched. */
export function Branches({ model, judgment, Node, edge }: Props): ComponentChildren {
  const [chosen, showFrom] = useState(0);
  const omission = (key: number | string, name: string, open: () => void) => (
    <li key={key}>
      {edge}
      <button type="button" class="conclusion omission math" aria-label={name} title={name} onClick={open}>
        ⋮
      </button>
    </li>
  );
  if (model.isFolded(judgment))
    return omission(-1, strings.tree.unfold, () => model.setFolded(judgment, false));
  const { length } = judgment.premises;
  const from = chosen < length ? chosen : 0;
  const to = from + BRANCHES_AT_A_TIME;
  const branches = judgment.premises.slice(from, to).map((id, index) => {
    const branch = model.judgments.get(id);
    if (!branch) return omission(index, strings.tree.climb, () => model.climbTo(id));
    return <Node key={index} model={model} judgment={branch} />;
  });
  return [
    from > 0 && omission("earlier", strings.tree.more(from), () => showFrom(from - BRANCHES_AT_A_TIME)),
    ...branches,
    to < length && omission("later", strings.tree.more(length - to), () => showFrom(to)),
  ];
}
