// The format of work in progress, which readers' browsers hold: docs/formats.md describes it, and it may only grow.

import type { Move } from "#engine";
import type { Program } from "./program";
import { recall, remember } from "./storage";

const KEY = "practice";
const VERSION = 1;
/** The storage is small, and drafts come first. */
const MOST = { attempts: 20, characters: 200_000 };

/** The moves made so far, and what is typed in the fields but not yet accepted. */
type Attempt = { moves: Move[]; texts?: string[] };

type Stored = Program & Attempt & { mode: string };

export function loadAttempt(program: Program, mode: string): Attempt {
  return loadAll().find((stored) => isAt(stored, program, mode)) ?? { moves: [] };
}

/** Says whether the attempt will outlive the page. */
export function saveAttempt(program: Program, mode: string, attempt: Attempt): boolean {
  const others = loadAll().filter((stored) => !isAt(stored, program, mode));
  const attempts = [{ ...program, mode, ...attempt }, ...others].slice(0, MOST.attempts);
  while (attempts.length > 1 && JSON.stringify(attempts).length > MOST.characters) attempts.pop();
  return remember(KEY, JSON.stringify({ version: VERSION, attempts }));
}

function isAt(stored: Stored, program: Program, mode: string): boolean {
  const identity = ({ lang, source, settings }: Program) =>
    JSON.stringify([lang, source, Object.entries(settings).sort()]);
  return stored.mode === mode && identity(stored) === identity(program);
}

function loadAll(): Stored[] {
  const stored = recall(KEY);
  if (stored === undefined) return [];
  const attempts = parse(stored);
  // What cannot be read may be a newer version's work, so it is set aside before it is overwritten.
  if (!attempts) remember(`${KEY}.unreadable`, stored);
  return attempts ?? [];
}

function parse(stored: string): Stored[] | undefined {
  try {
    const { version, attempts } = JSON.parse(stored);
    return version === VERSION && attempts.every(isStored) ? attempts : undefined;
  } catch {
    return undefined;
  }
}

function isStored({ settings, moves, texts = [] }: Stored): boolean {
  return settings instanceof Object && moves.every(isMove) && texts.every(isText);
}

function isMove(move: Move): boolean {
  if (typeof move === "string") return ["hint", "reveal"].includes(move);
  return "pick" in move ? isText(move.pick) : move.write.every(isText);
}

function isText(value: unknown): boolean {
  return typeof value === "string";
}
