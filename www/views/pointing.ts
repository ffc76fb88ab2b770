import type { Board, Pointed } from "../state/board";

type PointingHandlers = Record<"onMouseEnter" | "onMouseLeave" | "onFocusIn" | "onFocusOut", () => void>;

/** The handlers that notice an element being pointed at and left, by mouse, touch or keyboard. */
export function onPointing(point: () => void, leave: () => void): PointingHandlers {
  return { onMouseEnter: point, onFocusIn: point, onMouseLeave: leave, onFocusOut: leave };
}

/** The handlers that make an element show its rule and its source. */
export function pointing(board: Board, pointed: Pointed): PointingHandlers {
  return onPointing(
    () => board.point(pointed),
    () => board.point(undefined),
  );
}
