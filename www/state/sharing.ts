import type { Board } from "./board";
import { LinkError, writeLink } from "./links";

/** Puts a link to the board as it stands in the address bar, and returns it. Too long a text has none. */
export async function pinToAddress(board: Board): Promise<string | undefined> {
  const { program, ...place } = board.place();
  try {
    const fragment = await writeLink({ ...program, ...place });
    // A browser may refuse a page that rewrites its address at every key.
    if (fragment !== location.hash) history.replaceState(null, "", fragment);
    return location.href;
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    return undefined;
  }
}
