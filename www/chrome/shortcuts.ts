import type { Board } from "../state/board";
import { strings } from "../strings";

export type Command = keyof typeof strings.controls;

/**
 * The keys of each command. `anywhere` works in the editor too; `outside` only where the keys have no
 * other use. Page Up and Page Down are what a presentation remote sends.
 */
const SHORTCUTS: Record<Command, { anywhere?: string; outside: string[] }> = {
  step: { anywhere: "Ctrl+Enter", outside: ["→", "PageDown"] },
  back: { anywhere: "Alt+Enter", outside: ["←", "PageUp"] },
  run: { anywhere: "Ctrl+Shift+Enter", outside: ["End"] },
  play: { anywhere: "F8", outside: [] },
  stop: { anywhere: "Escape", outside: [] },
  reset: { outside: ["Home"] },
  over: { anywhere: "F10", outside: [] },
  out: { anywhere: "Shift+F11", outside: [] },
  toLine: { anywhere: "Ctrl+F10", outside: [] },
};

/** Only a run that has calls takes these. */
export const CALL_COMMANDS: Command[] = ["over", "out", "toLine"];

export function commandsOn(board: Board): Command[] {
  const all = Object.keys(SHORTCUTS) as Command[];
  return all.filter((command) => board.hasCalls.value || !CALL_COMMANDS.includes(command));
}

/** Says whether there was a run to command. */
export function perform(board: Board, command: Command): boolean {
  const stepper = board.commanded();
  if (command === "toLine") stepper?.toLine(board.cursorLine.value);
  else stepper?.[command]();
  return stepper !== undefined;
}

export function keysOf(command: Command): string[] {
  const { anywhere, outside } = SHORTCUTS[command];
  return (anywhere ? [...outside, anywhere] : outside).map(spelled);
}

/** A chord as the reader's keyboard spells it. */
export function spelled(chord: string): string {
  const names: Record<string, string> = strings.keys;
  return chord.replace(/\w+/g, (key) => names[key] ?? key);
}

export function listenForShortcuts(board: Board): void {
  addEventListener("keydown", (event) => {
    const target = event.target instanceof Element ? event.target : document.body;
    if (document.querySelector("dialog[open]")) return;
    const chord = chordOf(event);
    const command = commandsOn(board).find((name) => {
      const { anywhere, outside } = SHORTCUTS[name];
      return chord === anywhere || (outside.includes(chord) && !needsKey(target, chord));
    });
    if (command && perform(board, command)) event.preventDefault();
  });
}

/** A field has its own use for every key. A row of choices, or a tree that scrolls sideways, has one for the arrows. */
function needsKey(target: Element, chord: string): boolean {
  if (target.closest("input:not([type=checkbox], [type=radio]), select, .cm-editor, .menu-sheet"))
    return true;
  const scrollsSideways = target.matches(".tree") && target.scrollWidth > target.clientWidth;
  return ["←", "→"].includes(chord) && (scrollsSideways || target.matches("[type=radio]"));
}

function chordOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const name = { ArrowRight: "→", ArrowLeft: "←" }[key] ?? key;
  return [(ctrlKey || metaKey) && "Ctrl", altKey && "Alt", shiftKey && "Shift", name]
    .filter(Boolean)
    .join("+");
}
