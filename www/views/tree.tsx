import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Judgment } from "#engine";
import type { Board } from "../state/board";
import { strings } from "../strings";
import { pointing } from "./rule";
import { Formula } from "./text";
import { arrange, centreOn } from "./tree-layout";

export type TreeModel = {
  board: Board;
  judgments: Map<number, Judgment>;
  isFolded: (judgment: Judgment) => boolean;
  setFolded: (judgment: Judgment, folded: boolean) => void;
  /** Makes a judgment that is beyond the excerpt the root. */
  climbTo: (id: number) => void;
  showElided: () => void;
};

/** A proof tree. It is written as nested lists, conclusion first, and `arrange` puts each part in its place. */
export function Tree({
  model,
  root,
  zoom,
}: {
  model: TreeModel;
  root: Judgment;
  zoom: number;
}): ComponentChildren {
  const viewport = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    const element = viewport.current;
    if (!element) return;
    const layOut = () => arrange(element, zoom);
    layOut();
    // The parent is watched because laying out changes the viewport's own height.
    const observer = new ResizeObserver(() => requestAnimationFrame(layOut));
    observer.observe(element.parentElement ?? element);
    document.fonts.addEventListener("loadingdone", layOut);
    return () => {
      observer.disconnect();
      document.fonts.removeEventListener("loadingdone", layOut);
    };
  });

  useLayoutEffect(() => {
    if (viewport.current) centreOn(viewport.current, [".fails > .conclusion", ".redex", ".conclusion"]);
  }, [root, zoom]);

  return (
    <section class="tree" ref={viewport} aria-label={strings.tree.name}>
      <ul>
        <Inference model={model} judgment={root} />
      </ul>
    </section>
  );
}

function Inference({ model, judgment }: { model: TreeModel; judgment: Judgment }): ComponentChildren {
  const { rule, conclusion, premises, conditions, standing, span } = judgment;
  const folded = premises.length > 0 && model.isFolded(judgment);
  const point = pointing(model.board, { rule, span });
  const hasBar = rule !== "" || premises.length + conditions.length > 0;
  return (
    <li class={standing}>
      <span class="conclusion" {...point}>
        <Formula text={conclusion} onElided={model.showElided} />
        {standing === "fails" && (
          <span class="cross" role="img" aria-label={strings.tree.fails}>
            ✗
          </span>
        )}
      </span>
      {hasBar && <span class="bar" />}
      {rule && (
        <button
          type="button"
          class="rule-name"
          aria-expanded={premises.length > 0 ? !folded : undefined}
          onClick={() => model.setFolded(judgment, !folded)}
          {...point}
        >
          {rule}
        </button>
      )}
      <ul>
        {folded ? (
          <Omission name={strings.tree.unfold} onOpen={() => model.setFolded(judgment, false)} />
        ) : (
          <Premises model={model} judgment={judgment} />
        )}
      </ul>
    </li>
  );
}

function Premises({ model, judgment }: { model: TreeModel; judgment: Judgment }): ComponentChildren {
  return (
    <>
      {judgment.premises.map((id, index) => {
        const premise = model.judgments.get(id);
        if (premise) return <Inference key={index} model={model} judgment={premise} />;
        return <Omission key={index} name={strings.tree.climb} onOpen={() => model.climbTo(id)} />;
      })}
      {judgment.conditions.map((condition, index) => (
        <li key={`condition ${index}`}>
          <span class="conclusion">
            <Formula text={condition} onElided={model.showElided} />
          </span>
        </li>
      ))}
    </>
  );
}

function Omission({ name, onOpen }: { name: string; onOpen: () => void }): ComponentChildren {
  return (
    <li>
      <button type="button" class="conclusion omission math" aria-label={name} title={name} onClick={onOpen}>
        ⋮
      </button>
    </li>
  );
}
