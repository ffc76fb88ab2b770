/** Roughly how many nodes of a term the engine prints before it elides the rest. */
export const ROOM = { term: 120, judgment: 60, verdict: 200 };

/** Past this, a screen full of such terms would freeze the page. */
const MOST_ROOM = 8000;

/** The room to ask for when the reader opens an ellipsis. */
export function widen(room: number): number {
  return Math.min(room * 4, MOST_ROOM);
}
