import type { ComponentChildren } from "preact";
import type { CallFrame } from "#engine";
import type { Board } from "../../state/board";
import { strings } from "../../strings";
import { PanelRow } from "../panel";
import { pointing } from "../pointing";

type Props = { board: Board; calls: CallFrame[]; onElided: () => void };

/** The unfinished calls with their variables, the running one on top. Pointing at a name shows where its call has got to. */
export function Frames({ board, calls, onElided }: Props): ComponentChildren {
  return (
    <section>
      <h2 class="caption">{strings.machine.frames}</h2>
      <div class="frames" data-testid="calls">
        {[...calls].reverse().flatMap(({ panel, span, omitted }, index) => [
          omitted > 0 && <small key={`over ${panel.id}`}>⋮ {strings.machine.omittedCalls(omitted)}</small>,
          <div
            key={panel.id}
            class="panel frame"
            data-panel={panel.id}
            aria-current={index === 0 ? "step" : undefined}
          >
            <h3 {...pointing(board, { span })}>{panel.title}</h3>
            <ul>
              {panel.rows.map((row, place) => (
                <PanelRow key={place} row={row} separator={panel.separator} onElided={onElided} />
              ))}
              {panel.omitted > 0 && <li class="remark">{strings.steps.omitted(panel.omitted)}</li>}
            </ul>
          </div>,
        ])}
      </div>
    </section>
  );
}
