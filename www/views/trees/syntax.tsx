import type { ComponentChildren } from "preact";
import { strings } from "../../strings";
import { pointing } from "../pointing";
import { Formula } from "../text";
import { Branches } from "./branches";
import type { NodeProps, TreeProps } from "./model";
import { syntaxLayout } from "./syntax-layout";
import { Viewport } from "./viewport";

/** Labels joined by edges. A judgment's conclusion is a node's label, and its premises are its children. */
export function SyntaxTree({ model, root, zoom }: TreeProps): ComponentChildren {
  return (
    <Viewport name={strings.tree.syntax} layout={syntaxLayout} root={root} zoom={zoom}>
      <Node model={model} judgment={root} isRoot />
    </Viewport>
  );
}

function Node({ model, judgment, isRoot }: NodeProps & { isRoot?: boolean }): ComponentChildren {
  const { rule, conclusion, premises, span } = judgment;
  return (
    <li>
      {!isRoot && <span class="edge" />}
      <span class="conclusion" {...pointing(model.board, { rule, span })}>
        <Formula text={conclusion} onElided={model.showElided} />
      </span>
      {premises.length > 0 && (
        <ul>
          <Branches model={model} judgment={judgment} Node={Node} edge={<span class="edge" />} />
        </ul>
      )}
    </li>
  );
}
