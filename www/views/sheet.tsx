import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Judgment } from "#engine";
import { useAnswer } from "../parts/answer";
import type { Board } from "../state/board";
import type { Reading } from "../state/reading";
import { ROOM, widen } from "../state/room";
import { strings } from "../strings";
import { Formula } from "./text";
import { Explorer } from "./trees/explorer";

type Props = { board: Board; reading: Reading; view: string };

/** Facts about the program, and a tree: of its syntax, or of its classes. */
export function Sheet({ board, reading, view }: Props): ComponentChildren {
  return (
    <>
      <Facts reading={reading} view={view} />
      <Explorer board={board} reading={reading} view={view} kind="syntax" hint={hintFor} />
    </>
  );
}

/** Explains only the marks that this tree has. */
function hintFor(nodes: Judgment[]): string {
  const roles = nodes.flatMap(({ conclusion }) => conclusion.flatMap(({ link }) => link?.role ?? []));
  const { source, links, free } = strings.sheet.hints;
  return [roles.length > 0 ? links : source, roles.includes("free") && free].filter(Boolean).join(" ");
}

/** A view's sections, each beside its title. */
export function Facts({ reading, view }: Omit<Props, "board">): ComponentChildren {
  const [room, setRoom] = useState(ROOM.term);
  const sections = useAnswer(() => reading.sections(view, room), [reading, view, room]).value ?? [];
  return (
    <dl class="facts">
      {sections.map(({ id, title, text }) => (
        <div key={id}>
          <dt class="caption">{title}</dt>
          <dd data-section={id}>
            <Formula text={text} onElided={() => setRoom(widen(room))} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
