// Programs as files: opened, dropped on the page, and saved.

import { strings } from "../strings";
import { decode } from "./decoding";
import { download } from "./download";
import { warn } from "./notices";
import { MOST_SOURCE_BYTES } from "./program";
import type { Workspace } from "./workspace";

/**
 * Opens files as one program, each under a comment with its name if there are several. The first one's
 * extension chooses the language. One that no language claims opens in the language on the board.
 */
async function openFiles(workspace: Workspace, files: File[]): Promise<void> {
  const [first] = files;
  if (!first) return;
  const name = files.map((file) => file.name).join(" + ");
  const { tooLarge, unreadable } = strings.files;
  // UTF-16 may take twice the bytes of the same source in UTF-8, and two for each mark.
  if (new Blob(files).size > 2 * (MOST_SOURCE_BYTES + files.length)) return warn(tooLarge(name));
  const claimant = workspace.languages.value.find(({ extensions }) =>
    extensions.some((extension) => first.name.toLowerCase().endsWith(`.${extension}`)),
  );
  const language = claimant ?? workspace.language.value;
  const [comment] = language.lexicon.lineComments;

  const texts: string[] = [];
  for (const file of files) {
    const text = await read(file);
    if (text === undefined) return warn(unreadable(file.name));
    texts.push(files.length > 1 && comment ? `${comment} ${file.name}\n${text}` : text);
  }
  const source = texts.join("\n");
  if (new Blob([source]).size > MOST_SOURCE_BYTES) return warn(tooLarge(name));
  workspace.openFile(name, source, language);
}

function read(file: File): Promise<string | undefined> {
  return file.arrayBuffer().then(
    (buffer) => decode(new Uint8Array(buffer)),
    () => undefined,
  );
}

export function chooseFile(workspace: Workspace): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.onchange = () => openFiles(workspace, [...(input.files ?? [])]);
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
    if (event.type === "drop") openFiles(workspace, [...event.dataTransfer.files]);
  };
  addEventListener("dragover", catchFiles, { capture: true });
  addEventListener("drop", catchFiles, { capture: true });
}
