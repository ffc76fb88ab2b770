import { untracked } from "@preact/signals";
import type { Analysis, Excerpt, Exported, Findings, Format, Move, Section, Span, Worksheet } from "#engine";
import type { Engine } from "../engine/engine";
import type { Program } from "./program";
import { Stepper } from "./stepper";

const SLICE_MILLISECONDS = 200;

/** The engine's work on one version of the text. Each edit closes a reading and starts another. */
export class Reading {
  private readonly steppers = new Map<string, Stepper>();
  private closed = false;

  constructor(
    private readonly engine: Engine,
    readonly program: Program,
  ) {}

  analyse(): Promise<Analysis | undefined> {
    return this.engine.ask(this.program, "analysis");
  }

  /** It has no rules, unless the text declares some. */
  reanalyse(room?: number): Promise<Analysis | undefined> {
    return this.engine.ask(this.program, "reanalysis", room);
  }

  excerpt(view: string, from: number | undefined, room: number): Promise<Excerpt | undefined> {
    return this.engine.ask(this.program, "excerpt", view, from, room);
  }

  sections(view: string, room: number): Promise<Section[] | undefined> {
    return this.engine.ask(this.program, "sections", view, room);
  }

  /** The innermost judgment about a part of the source, if the view's tree can tell. */
  async judgmentAt(view: string, { from, to }: Span): Promise<number | undefined> {
    if (!(await this.engine.isWhole(this.program)) || this.closed) return undefined;
    return this.engine.whole.ask(this.program, "judgmentAt", view, from, to);
  }

  /** Whether `judgmentAt` has answers, which is found by asking for the place of a judgment of the tree's own. */
  async locates(view: string): Promise<boolean> {
    if (!(await this.engine.isWhole(this.program)) || this.closed) return false;
    const spans = (await this.excerpt(view, undefined, 0))?.judgments.flatMap(({ span }) => span ?? []);
    const span = spans?.find(({ from, to }) => from < to);
    return span !== undefined && (await this.judgmentAt(view, span)) !== undefined;
  }

  /** A view that steps is exported at the step on display, which the whole module has to reach for itself. */
  async export(view: string, what: Exported, format: Format, picked?: Span): Promise<string | undefined> {
    const { whole } = this.engine;
    const judgment = picked && (await this.judgmentAt(view, picked));
    if (judgment !== undefined) return whole.ask(this.program, "exportJudgment", view, judgment, format);
    const shown = () => this.steppers.get(view)?.frame.value?.snapshot.line.step;
    for (let step = shown(); step !== undefined; step = shown()) {
      const progress = await whole.ask(this.program, "seek", view, step, SLICE_MILLISECONDS);
      if (!progress || this.closed) return undefined;
      if (progress.arrived) break;
    }
    return whole.ask(this.program, "export", view, what, format);
  }

  practise(mode: string, moves: Move[], room: number): Promise<Worksheet | undefined> {
    return this.engine.whole.ask(this.program, "practise", mode, moves, room);
  }

  test(milliseconds: number): Promise<Findings | "faulty" | undefined> {
    return this.engine.whole.ask(this.program, "test", milliseconds);
  }

  stepper(view: string): Stepper {
    const stepper = this.steppers.get(view) ?? untracked(() => new Stepper(this.engine, this.program, view));
    this.steppers.set(view, stepper);
    return stepper;
  }

  stop(): void {
    for (const stepper of this.steppers.values()) stepper.stop();
  }

  close(): void {
    this.closed = true;
    for (const stepper of this.steppers.values()) stepper.close();
  }
}
