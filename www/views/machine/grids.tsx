import "../../styles/grids.css";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Axis, Grid, GridCell, GridIndex, Snapshot } from "#engine";
import { strings } from "../../strings";
import { Formula, indexed, plainText } from "../text";
import { fly } from "./flights";
import { motionMilliseconds } from "./motion";
import { revealBelow, revealSideways, useHighWater, useLargest } from "./steady";

/** In characters. A longer text is cut short, and whole in its tooltip. */
const [NARROWEST_CELL, WIDEST_NUMBER, WIDEST_CELL] = [2, 9, 20];

/** The arrays and matrices in reach, with what the last step did to their cells. */
export function Grids({ snapshot }: { snapshot: Snapshot }): ComponentChildren {
  const { grids, line } = snapshot;
  const picture = useHighWater(snapshot, "height");
  const motion = motionMilliseconds();
  // An array that has once made room for another stays small, and does not swell between two calls.
  const most = useLargest(grids.length);

  const previous = useRef(line.step);
  useLayoutEffect(() => {
    revealBelow(picture.current, ".cell.written");
    if (picture.current && motion > 0 && line.step === previous.current + 1)
      fly(picture.current, grids, motion);
    previous.current = line.step;
  }, [line.step]);

  return (
    <div
      ref={picture}
      class={most === 1 ? "grids alone" : "grids"}
      data-testid="grids"
      style={{ "--grids": most, "--motion": `${motion}ms` }}
    >
      {grids.map((grid) => (
        <Table key={grid.id} grid={grid} />
      ))}
    </div>
  );
}

function Table({ grid }: { grid: Grid }): ComponentChildren {
  const { title, owner, columns, rows, cells } = grid;
  const texts = [...cells.flat().map(({ text }) => text ?? ""), ...columns.indices.map(({ label }) => label)];
  const longest = useLargest(Math.max(NARROWEST_CELL, ...texts.map(widthOf)));
  // An array that is still undefined is taken for numbers, so that its cells do not move when those come.
  const others = cells.flat().filter(({ text, magnitude }) => text !== undefined && magnitude === undefined);
  const hasBars = useLargest(others.length) === 0 && !rows;
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => revealSideways(scroller.current, ".cell.written", ".cell.read, .cell.compared"),
    [grid],
  );

  const indices = (
    <tr>
      {rows && <td />}
      {columns.indices.map((index, column) => (
        <Index key={column} index={index} scope="col" />
      ))}
    </tr>
  );
  return (
    <figure
      class={`grid ${rows ? "matrix" : "vector"} ${hasBars ? "with-bars" : ""}`}
      style={{
        "--columns": columns.indices.length,
        "--characters": Math.min(longest, hasBars ? WIDEST_NUMBER : WIDEST_CELL),
        "--label": Math.max(0, ...(rows?.indices ?? []).map(({ label }) => label.length)),
      }}
    >
      <figcaption>
        <Formula text={title} />{" "}
        <small>
          {[owner && strings.grids.owner(owner), leftOut(rows), leftOut(columns)].filter(Boolean).join(" · ")}
        </small>
      </figcaption>
      <div ref={scroller} class="cells" tabIndex={0}>
        <div>
          <table aria-label={plainText(title)}>
            {rows && <thead>{indices}</thead>}
            <tbody>
              {cells.map((cellsOfRow, row) => (
                <tr key={row}>
                  {rows?.indices[row] && <Index index={rows.indices[row]} scope="row" />}
                  {cellsOfRow.map((cell, column) => (
                    <Cell key={column} cell={cell} hasBar={hasBars} />
                  ))}
                </tr>
              ))}
            </tbody>
            {!rows && <tfoot>{indices}</tfoot>}
          </table>
          <Markers axis={columns} along="columns" />
          {rows && <Markers axis={rows} along="rows" />}
        </div>
      </div>
    </figure>
  );
}

/** In characters. A minus sign is half as wide again as a digit. */
function widthOf(text: string): number {
  return text.length + (text.startsWith("-") ? 0.5 : 0);
}

function leftOut(axis: Axis | undefined): string | undefined {
  if (!axis || axis.before + axis.after === 0) return undefined;
  const { indices, before, after } = axis;
  return strings.grids.window(
    indices[0]?.label ?? "",
    indices.at(-1)?.label ?? "",
    before + indices.length + after,
  );
}

function Index({
  index: { label, markers },
  scope,
}: {
  index: GridIndex;
  scope: "col" | "row";
}): ComponentChildren {
  return (
    <th scope={scope} class={markers.length > 0 ? "marked" : undefined}>
      {label}
      {markers.length > 0 && <span class="unseen"> = {markers.join(" = ")}</span>}
    </th>
  );
}

function Cell({ cell, hasBar }: { cell: GridCell; hasBar: boolean }): ComponentChildren {
  const { text, magnitude, touch, compared, before } = cell;
  const mark = compared ? "compared" : touch === "created" ? "written" : touch;
  const remarks = [
    text === undefined && strings.grids.undefined,
    mark && strings.machine.marks[mark],
    before && `${strings.steps.before} ${before}`,
  ].filter(Boolean);
  return (
    <td class={`cell ${mark ?? ""}`} title={[text, ...remarks].filter(Boolean).join(", ")}>
      {hasBar && (
        <span
          class={magnitude === undefined ? "magnitude none" : "magnitude"}
          style={{ "--magnitude": magnitude ?? 0 }}
        />
      )}
      <span class={text === undefined ? "box undefined" : "box"}>
        <span class="value">{text && indexed(text)}</span>
      </span>
      {remarks.length > 0 && <span class="unseen"> ({remarks.join(", ")})</span>}
    </td>
  );
}

/** Each variable keeps its element, in the order of their names, so that it slides from one index to the next. */
function Markers({ axis, along }: { axis: Axis; along: "columns" | "rows" }): ComponentChildren {
  const markers = axis.indices
    .flatMap(({ markers }, at) => markers.map((name, rank) => ({ name, at, rank })))
    .sort((one, other) => one.name.localeCompare(other.name));
  const ranks = useLargest(Math.max(1, ...markers.map(({ rank }) => rank + 1)));
  return (
    <div class={`markers ${along}`} style={{ "--ranks": ranks }} aria-hidden="true">
      {markers.map(({ name, at, rank }) => (
        <span key={name} class={rank === 0 ? "first" : undefined} style={{ "--at": at, "--rank": rank }}>
          {name}
        </span>
      ))}
    </div>
  );
}
