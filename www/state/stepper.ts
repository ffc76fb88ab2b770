import { batch, signal } from "@preact/signals";
import type { Destination, Line, Progress, Snapshot } from "#engine";
import type { Engine } from "../engine/engine";
import { stepMilliseconds } from "./pace";
import type { Program } from "./program";
import { ROOM, widen } from "./room";

const SLICE_MILLISECONDS = 30;
const LINES_AT_A_TIME = 36;

/** One step as it is drawn: its snapshot, and the lines that come just before it. */
export type Frame = { snapshot: Snapshot; earlier: Line[] };

/**
 * One run of one program. A command only moves `target`, and a single loop brings the engine
 * there and draws. So commands that come faster than the engine answers add up, and none is lost.
 * Where the step's number cannot be known ahead, a `goal` stands in for the target until it is reached.
 */
export class Stepper {
  readonly frame = signal<Frame | undefined>(undefined);
  /** Where the engine is. During a long run it is ahead of `frame`. */
  readonly position = signal(0);
  readonly target = signal(0);
  readonly activity = signal<"ready" | "running" | "stopped">("ready");
  /** It takes a step by itself, a moment after it has drawn the one before. Any other command ends that. */
  readonly playing = signal(false);

  private nextBeat?: ReturnType<typeof setTimeout>;
  private goal?: Destination;
  /** Goals depend on the step that they start from, so each waits until that step is drawn. */
  private nextGoals: ((depth: number) => Destination)[] = [];
  /** Where the run was going when it had to wait for input. */
  private interrupted?: { target: number; goal?: Destination };
  private room = ROOM.term;
  private linesShown = LINES_AT_A_TIME;
  private lines = new Map<number, Line>();
  private outdated = false;
  private working = false;
  private stopping = false;
  private closed = false;

  constructor(
    private readonly engine: Engine,
    private readonly program: Program,
    private readonly view: string,
  ) {
    this.refresh();
  }

  /** The step last asked for, or the present one while that is still far away. */
  destination(): number {
    return this.activity.value === "running" ? this.position.value : this.target.value;
  }

  step(): void {
    this.goTo(this.destination() + 1);
  }

  back(): void {
    this.goTo(this.destination() - 1);
  }

  run(): void {
    this.goTo(Infinity);
  }

  /** Starts playing, or pauses. */
  play(): void {
    if (this.playing.value) this.pause();
    else {
      this.step();
      this.playing.value = true;
    }
  }

  over(): void {
    this.pursue((depth) => ({ depth }));
  }

  out(): void {
    this.pursue((depth) => ({ depth: Math.max(0, depth - 1) }));
  }

  toLine(line: number): void {
    this.pursue(() => ({ line }));
  }

  /** Gives the console a line, or with none the end of input, and carries on with the command that waited for it. */
  giveInput(line: string | undefined): void {
    this.engine.whole.ask(this.program, "giveInput", this.view, line);
    const { interrupted } = this;
    if (interrupted) this.aim(interrupted.target, interrupted.goal);
    else this.refresh();
  }

  /** Unlike going back to step 0, this forgets the input. */
  reset(): void {
    if (this.frame.value?.snapshot.console) this.engine.whole.ask(this.program, "restart", this.view);
    this.linesShown = LINES_AT_A_TIME;
    this.setRoom(ROOM.term);
    this.goTo(0);
  }

  stop(): void {
    this.pause();
    if (this.activity.value !== "running") return;
    this.stopping = true;
    this.nextGoals = [];
    this.engine.hurry(this.program);
  }

  goTo(step: number): void {
    const snapshot = this.frame.value?.snapshot;
    this.pause();
    this.nextGoals = [];
    this.aim(Math.max(0, Math.min(step, snapshot?.ends ? snapshot.furthest : Infinity)));
  }

  showEarlier(): void {
    this.linesShown += LINES_AT_A_TIME;
    this.refresh();
  }

  showElided(): void {
    this.setRoom(widen(this.room));
    this.refresh();
  }

  /** Gives up the engine for good, leaving the last frame in place. */
  close(): void {
    this.closed = true;
    this.pause();
    this.activity.value = "ready";
  }

  private pause(): void {
    clearTimeout(this.nextBeat);
    this.playing.value = false;
  }

  /** A run that waits for input stays playing, and carries on once the input is drawn. */
  private keepPlaying({ line, outcome, console }: Snapshot): void {
    clearTimeout(this.nextBeat);
    if (outcome) this.pause();
    else if (!console?.waiting) this.nextBeat = setTimeout(() => this.aim(line.step + 1), stepMilliseconds());
  }

  private aim(target: number, goal?: Destination): void {
    this.stopping = false;
    this.interrupted = undefined;
    this.goal = goal;
    this.target.value = target;
    this.activity.value = target === Infinity ? "running" : "ready";
    this.refresh();
  }

  private pursue(goalFrom: (depth: number) => Destination): void {
    if (this.activity.value === "running") return;
    this.pause();
    this.nextGoals.push(goalFrom);
    if (!this.working) this.startNextGoal();
  }

  private startNextGoal(): void {
    const goalFrom = this.nextGoals.shift();
    const depth = this.frame.value?.snapshot.depth;
    if (goalFrom && depth !== undefined && !this.closed) this.aim(this.target.value, goalFrom(depth));
  }

  private setRoom(room: number): void {
    this.room = room;
    this.lines = new Map();
  }

  private async refresh(): Promise<void> {
    this.outdated = true;
    if (this.working) return;
    this.working = true;
    while (this.outdated && !this.closed) {
      this.outdated = false;
      await this.advance();
    }
    this.working = false;
    this.startNextGoal();
  }

  /** One slice of the way to the target. */
  private async advance(): Promise<void> {
    const target = this.target.value;
    const { goal } = this;
    const progress = await this.slice(target, goal);
    if (this.closed) return;
    if (!progress) return this.giveUp();
    this.position.value = progress.step;
    if (this.target.value !== target || this.goal !== goal) return;

    if (progress.arrived || this.stopping) {
      if (progress.waiting && (goal || target > progress.step)) this.interrupted = { target, goal };
      this.goal = undefined;
      this.target.value = progress.step;
      await this.draw(progress.step, progress.arrived ? "ready" : "stopped");
    } else {
      this.activity.value = "running";
      this.outdated = true;
    }
  }

  private slice(target: number, goal: Destination | undefined): Promise<Progress | undefined> {
    return goal
      ? this.engine.whole.ask(this.program, "pursue", this.view, goal, SLICE_MILLISECONDS)
      : this.engine.ask(this.program, "seek", this.view, target, SLICE_MILLISECONDS);
  }

  private async draw(step: number, activity: "ready" | "stopped"): Promise<void> {
    const [snapshot, earlier] = await Promise.all([
      this.engine.ask(this.program, "snapshot", this.view, this.room),
      this.linesBefore(step),
    ]);
    if (!snapshot) return this.giveUp();
    // A worker that was restarted, or asked about another text meanwhile, has lost its place.
    if (snapshot.line.step !== step) return this.refresh();
    batch(() => {
      this.frame.value = { snapshot, earlier };
      if (this.outdated) return;
      if (this.playing.value) this.keepPlaying(snapshot);
      // Redrawing the same step, to show more of it, does not undo a Stop.
      if (this.activity.value === "running") this.activity.value = activity;
    });
  }

  /** Replaying is the costly part of drawing, so only lines that are not on screen are asked for. */
  private async linesBefore(step: number): Promise<Line[]> {
    const first = Math.max(0, step - this.linesShown);
    const wanted = Array.from({ length: step - first }, (_, index) => first + index);
    const lines = this.lines;
    const missing = wanted.filter((number) => !lines.has(number));
    const [from, last] = [missing[0], missing.at(-1)];
    if (from !== undefined && last !== undefined) {
      const found = await this.engine.ask(this.program, "history", this.view, from, last + 1, this.room);
      for (const line of found ?? []) lines.set(line.step, line);
    }
    for (const number of lines.keys()) if (number < first || number > step) lines.delete(number);
    return wanted.flatMap((number) => lines.get(number) ?? []);
  }

  /** The view has no run, or the worker was lost: fall back to the step on screen. */
  private giveUp(): void {
    const step = this.frame.value?.snapshot.line.step ?? 0;
    this.pause();
    this.outdated = false;
    this.goal = undefined;
    this.nextGoals = [];
    batch(() => {
      this.position.value = step;
      this.target.value = step;
      this.activity.value = "stopped";
    });
  }
}
