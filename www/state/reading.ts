import { untracked } from "@preact/signals";
import type { Analysis, Excerpt, Exported, Format, Section } from "#engine";
import type { Engine } from "../engine/engine";
import type { Program } from "./program";
import { Stepper } from "./stepper";

/** The engine's work on one version of the text. Each edit closes a reading and starts another. */
export class Reading {
  private readonly steppers = new Map<string, Stepper>();

  constructor(
    private readonly engine: Engine,
    readonly program: Program,
  ) {}

  analyse(): Promise<Analysis | undefined> {
    return this.engine.ask(this.program, "analysis");
  }

  excerpt(view: string, from: number | undefined, room: number): Promise<Excerpt | undefined> {
    return this.engine.ask(this.program, "excerpt", view, from, room);
  }

  sections(view: string, room: number): Promise<Section[] | undefined> {
    return this.engine.ask(this.program, "sections", view, room);
  }

  wholeType(): Promise<string | undefined> {
    return this.engine.wholeType(this.program);
  }

  /** A view that steps is exported at the step on display, which a restarted worker has to find again. */
  async export(view: string, what: Exported, format: Format): Promise<string | undefined> {
    const step = this.steppers.get(view)?.frame.value?.snapshot.line.step;
    if (step !== undefined) this.engine.ask(this.program, "seek", view, step, Infinity);
    return this.engine.ask(this.program, "export", view, what, format);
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
    for (const stepper of this.steppers.values()) stepper.close();
  }
}
