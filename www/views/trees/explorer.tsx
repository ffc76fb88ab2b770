import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Excerpt, Judgment } from "#engine";
import { useAnswer } from "../../parts/answer";
import type { Board } from "../../state/board";
import type { Reading } from "../../state/reading";
import { ROOM, widen } from "../../state/room";
import { strings } from "../../strings";
import { Formula, Statement } from "../text";
import type { TreeModel } from "./model";
import { ProofTree } from "./proof";
import { SyntaxTree } from "./syntax";

const ZOOM = { factor: 1.2, least: 0.4, most: 2.5 };

/** How the reader has explored one tree. */
type Exploration = {
  subject: Reading | Excerpt;
  start?: number;
  /** The judgments that were made the root in turn, the present one last. */
  roots: number[];
  room: number;
  /** The judgments that the reader folded or unfolded. */
  folds: Map<number, boolean>;
};

type Props = {
  board: Board;
  reading: Reading;
  view: string;
  /** A figure is a tree that the steps fill in. This is also the tree's handle. */
  kind: "derivation" | "figure" | "syntax";
  /** A step's first excerpt comes with its snapshot, and so does the judgment that it worked on. */
  given?: Excerpt;
  focus?: number;
  /** The judgment to draw from, in place of the root. */
  start?: number;
  hint?: string | ((judgments: Judgment[]) => string);
  /** For a tree that only its giver can print with more room. */
  onElided?: () => void;
};

/** A view's tree, fetched an excerpt at a time. */
export function Explorer({
  board,
  reading,
  view,
  kind,
  given,
  focus,
  start,
  hint,
  onElided,
}: Props): ComponentChildren {
  const subject = given ?? reading;
  const fresh = useMemo<Exploration>(() => {
    const focusIsBeyond = focus !== undefined && !given?.judgments.some(({ id }) => id === focus);
    return { subject, start, roots: focusIsBeyond ? [focus] : [], room: ROOM.judgment, folds: new Map() };
  }, [subject, start]);
  const [latest, explore] = useState(fresh);
  const exploration = latest.subject === subject && latest.start === start ? latest : fresh;
  const { roots, room, folds } = exploration;
  const [zoom, setZoom] = useState(1);
  // A judgment that is taken from under the pointer is never told that the pointer left.
  useEffect(() => () => board.point(undefined), [subject]);

  const root = roots.at(-1) ?? start;
  const atHand = root === undefined && room === ROOM.judgment ? given : undefined;
  const fetched = useAnswer(
    () => (atHand ? undefined : reading.excerpt(view, root, room)),
    [subject, view, root, room],
  );

  const excerpt = atHand ?? fetched.value ?? given;
  const [top] = excerpt?.judgments ?? [];
  if (!excerpt || !top) return null;

  const model: TreeModel = {
    board,
    judgments: new Map(excerpt.judgments.map((judgment) => [judgment.id, judgment])),
    focus,
    isFolded: ({ id, premises, folded }) =>
      premises.length > 0 && (folds.get(id) ?? (folded && id !== top.id)),
    setFolded: ({ id }, folded) => explore({ ...exploration, folds: new Map(folds).set(id, folded) }),
    climbTo: (id) => explore({ ...exploration, roots: [...roots, id] }),
    showElided: onElided ?? (() => explore({ ...exploration, room: widen(room) })),
  };
  const descend = (keep: number) => explore({ ...exploration, roots: roots.slice(0, keep) });
  const Tree = kind === "syntax" ? SyntaxTree : ProofTree;

  return (
    <figure class={`explorer ${kind}`}>
      <div data-testid={kind}>
        <Tree model={model} root={top} zoom={zoom} />
        <Legend judgments={onDisplay(model, top)} onElided={model.showElided} />
      </div>
      <figcaption>
        {roots.length > 0 && (
          <button type="button" onClick={() => descend(-1)}>
            {strings.tree.descend}
          </button>
        )}
        {roots.length > 1 && (
          <button type="button" onClick={() => descend(0)}>
            {strings.tree.whole}
          </button>
        )}
        <small>{typeof hint === "function" ? hint(excerpt.judgments) : hint}</small>
        <Zoom zoom={zoom} onZoom={setZoom} />
      </figcaption>
    </figure>
  );
}

function onDisplay(model: TreeModel, judgment: Judgment): Judgment[] {
  const premises = model.isFolded(judgment)
    ? []
    : judgment.premises.flatMap((id) => model.judgments.get(id) ?? []);
  return [judgment, ...premises.flatMap((premise) => onDisplay(model, premise))];
}

/** What the tree's marks stand for: why a judgment fails, and each short name. */
function Legend({ judgments, onElided }: { judgments: Judgment[]; onElided: () => void }): ComponentChildren {
  const meanings = new Map(
    judgments.flatMap(({ abbreviations }) => abbreviations).map(({ name, meaning }) => [name, meaning]),
  );
  return (
    <>
      {judgments.map(
        ({ id, note, standing }) =>
          note && (
            <div key={id} class={`tree-note ${standing}`}>
              <Statement text={note} />
            </div>
          ),
      )}
      {meanings.size > 0 && (
        <div class="legend">
          <i>{strings.tree.where}</i>
          <ul tabIndex={0}>
            {[...meanings].map(([name, meaning]) => (
              <li key={name} class="math">
                {name} = <Formula text={meaning} onElided={onElided} />
              </li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}

function Zoom({ zoom, onZoom }: { zoom: number; onZoom: (zoom: number) => void }): ComponentChildren {
  const button = (sign: string, name: string, next: number) => (
    <button
      type="button"
      class="quiet"
      aria-label={name}
      title={name}
      disabled={next < ZOOM.least || next > ZOOM.most}
      onClick={() => onZoom(next)}
    >
      {sign}
    </button>
  );
  return (
    <span class="zoom">
      {button("−", strings.tree.zoomOut, zoom / ZOOM.factor)}
      {button("+", strings.tree.zoomIn, zoom * ZOOM.factor)}
    </span>
  );
}
