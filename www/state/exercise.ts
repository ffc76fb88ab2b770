import { batch, signal } from "@preact/signals";
import type { Move, Worksheet } from "#engine";
import { strings } from "../strings";
import { loadAttempt, saveAttempt } from "./attempts";
import { embedding } from "./embedding";
import { warn } from "./notices";
import type { Reading } from "./reading";
import { ROOM, widen } from "./room";

let warnedUnsaved = false;

/** One mode of practice on one program. It keeps the student's moves, and the engine replays them. */
export class Exercise {
  readonly sheet = signal<Worksheet | undefined>(undefined);
  /** The engine gave no sheet at all. */
  readonly failed = signal(false);
  /** Nothing until the student types, and the fields hold what the question put in them. */
  readonly texts = signal<string[] | undefined>(undefined);
  /** Counts the questions that the student has moved to. */
  readonly turns = signal(0);

  private moves: Move[];
  private room = ROOM.term;
  private busy = false;

  constructor(
    private readonly reading: Reading,
    private readonly mode: string,
    private readonly onSaved: () => void,
  ) {
    const { moves, texts } = loadAttempt(reading.program, mode);
    this.moves = moves;
    this.texts.value = texts;
    this.draw();
  }

  get isBegun(): boolean {
    return this.moves.length > 0;
  }

  /** The texts that the feedback is about, which the student may have edited since. */
  get submitted(): string[] {
    const last = this.moves.at(-1);
    return typeof last === "object" && "write" in last ? last.write : [];
  }

  make(move: Move): void {
    this.play([...this.moves, move]);
  }

  /** Takes back all moves but the first `kept`. */
  rewind(kept: number): void {
    this.play(this.moves.slice(0, kept));
  }

  type(texts: string[]): void {
    this.texts.value = texts;
    this.save();
  }

  showElided(): void {
    this.room = widen(this.room);
    this.draw();
  }

  private async draw(): Promise<void> {
    this.sheet.value = (await this.reading.practise(this.mode, this.moves, this.room)) ?? this.sheet.value;
    this.failed.value = !this.sheet.value;
  }

  /** Moves are kept only once the engine has answered, so one that it cannot bear is not replayed for ever. */
  private async play(moves: Move[]): Promise<void> {
    // The second half of a double click would answer a question that the student has not seen.
    if (this.busy) return;
    this.busy = true;
    const sheet = await this.reading.practise(this.mode, moves, this.room);
    this.busy = false;
    if (!sheet) return;
    const isNewQuestion =
      moves.length <= this.moves.length ||
      sheet.feedback.some(({ kind }) => ["right", "revealed"].includes(kind));
    this.moves = moves;
    batch(() => {
      this.sheet.value = sheet;
      if (!isNewQuestion) return;
      this.texts.value = undefined;
      this.turns.value++;
    });
    this.save();
  }

  private save(): void {
    if (embedding) return;
    const lasting = saveAttempt(this.reading.program, this.mode, {
      moves: this.moves,
      texts: this.texts.value,
    });
    if (!lasting && !warnedUnsaved) warn(strings.practice.unsaved);
    warnedUnsaved = !lasting;
    this.onSaved();
  }
}
