import type { ComponentChildren } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Excerpt, Judgment } from "#engine";
import type { Board } from "../state/board";
import type { Reading } from "../state/reading";
import { ROOM, widen } from "../state/room";
import { strings } from "../strings";
import { Formula, Statement } from "./text";
import { Tree, type TreeModel } from "./tree";

const ZOOM = { factor: 1.2, least: 0.4, most: 2.5 };

/** How the reader has explored one derivation. */
type Exploration = {
  subject: Reading | Excerpt;
  /** The judgments that were made the root in turn, the present one last. */
  roots: number[];
  room: number;
  /** The judgments that the reader folded or unfolded. */
  folds: Map<number, boolean>;
};

type Props = { board: Board; reading: Reading; view: string; given?: Excerpt };

/** A view's derivation, fetched an excerpt at a time. A step's first excerpt is `given` with its snapshot. */
export function DerivationView({ board, reading, view, given }: Props): ComponentChildren {
  const subject = given ?? reading;
  const fresh = useMemo<Exploration>(
    () => ({ subject, roots: [], room: ROOM.judgment, folds: new Map() }),
    [subject],
  );
  const [latest, explore] = useState(fresh);
  const exploration = latest.subject === subject ? latest : fresh;
  const { roots, room, folds } = exploration;
  const [zoom, setZoom] = useState(1);

  const root = roots.at(-1);
  const atHand = root === undefined && room === ROOM.judgment ? given : undefined;
  const [fetched, setFetched] = useState<Excerpt>();
  useEffect(() => {
    if (atHand) return;
    let wanted = true;
    reading.excerpt(view, root, room).then((excerpt) => wanted && setFetched(excerpt));
    return () => {
      wanted = false;
    };
  }, [subject, view, root, room]);

  const excerpt = atHand ?? fetched ?? given;
  const [top] = excerpt?.judgments ?? [];
  if (!excerpt || !top) return null;

  const model: TreeModel = {
    board,
    judgments: new Map(excerpt.judgments.map((judgment) => [judgment.id, judgment])),
    isFolded: (judgment) => folds.get(judgment.id) ?? (judgment.folded && judgment !== top),
    setFolded: ({ id }, folded) => explore({ ...exploration, folds: new Map(folds).set(id, folded) }),
    climbTo: (id) => explore({ ...exploration, roots: [...roots, id] }),
    showElided: () => explore({ ...exploration, room: widen(room) }),
  };
  const descend = (keep: number) => explore({ ...exploration, roots: roots.slice(0, keep) });

  return (
    <figure class="derivation">
      <div data-testid="derivation">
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
        <small>{!given && strings.tree.hint}</small>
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
          <ul>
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
