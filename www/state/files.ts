// Programs as files: opened, dropped on the page, and saved.

import { strings } from "../strings";
import { decode } from "./decoding";
import { download } from "./download";
import { warn } from "./notices";
import { MOST_SOURCE_BYTES } from "./program";
import type { Workspace } from "./workspace";

/** The extension chooses the language. One that no language claims opens in the language on the board. */
export async function openFile(workspace: Workspace, file: File): Promise<void> {
  const { tooLarge, unreadable } = strings.files;
  // UTF-16 may take twice the bytes of the same source in UTF-8, and two for its mark.
  if (file.size > 2 * MOST_SOURCE_BYTES + 2) return warn(tooLarge(file.name));
  const source = await file.arrayBuffer().then(
    (buffer) => decode(new Uint8Array(buffer)),
    () => undefined,
  );
  if (source === undefined) return warn(unreadable(file.name));
  if (new Blob([source]).size > MOST_SOURCE_BYTES) return warn(tooLarge(file.name));
  const language = workspace.languages.value.find(({ extensions }) =>
    extensions.some((extension) => file.name.toLowerCase().endsWith(`.${extension}`)),
  );
  workspace.openFile(file.name, source, language);
}

export function chooseFile(workspace: Workspace): void {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.onchange = () => input.files?.[0] && openFile(workspace, input.files[0]);
  input.click();
}

export function saveFile({ board, language, fileName }: Workspace): void {
  const name = fileName ?? `${strings.files.untitled}.${language.value.extensions[0]}`;
  const { source } = board.program.value;
  download(name, source.endsWith("\n") ? source : `${source}\n`);
}

/** Drops are caught on their way down, or the editor would paste the file into the draft. */
export function listenForDrops(workspace: Workspace): void {
  const catchFiles = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    const file = event.dataTransfer.files[0];
    if (event.type === "drop" && file) openFile(workspace, file);
  };
  addEventListener("dragover", catchFiles, { capture: true });
  addEventListener("drop", catchFiles, { capture: true });
}
