import type { LanguageInfo } from "#engine";
import type { Program } from "../state/program";
import { strings } from "../strings";
import { Channel, type Failure, optionsOf } from "./channel";
import type { LeanCalls } from "./lean";
import type { CommonCalls } from "./serve";
import type { WholeCalls } from "./whole";

/** The first is the default. */
export type Languages = [LanguageInfo, ...LanguageInfo[]];

/**
 * The engine's two modules. Each has a worker of its own, so that while the whole one downloads,
 * or if it never comes, the lean one keeps answering and every run keeps its step.
 */
export class Engine {
  onFailure?: (failure: Failure) => void;

  readonly whole = new Channel<WholeCalls>(
    () => new Worker(new URL("./whole.ts", import.meta.url), { type: "module" }),
    (failure) => this.onFailure?.(failure),
  );
  private readonly lean = new Channel<LeanCalls>(
    () => new Worker(new URL("./lean.ts", import.meta.url), { type: "module" }),
    (failure) => this.onFailure?.(failure),
  );
  /** Whether the lean module can open a program. Calls that wait for the answer keep their order. */
  private readonly isLean = new WeakMap<Program, Promise<boolean | undefined>>();

  async languages(): Promise<Languages | undefined> {
    const [first, ...others] = (await this.lean.call("languages", strings.locale)) ?? [];
    return first && [first, ...others];
  }

  async ask<Name extends keyof CommonCalls>(
    program: Program,
    name: Name,
    ...values: Parameters<CommonCalls[Name]>
  ): Promise<ReturnType<CommonCalls[Name]> | undefined> {
    return (await this.channelFor(program))?.ask(program, name, ...values);
  }

  /** Whether the whole module holds the program anyway, so that asking it downloads nothing. */
  async isWhole(program: Program): Promise<boolean> {
    return (await this.channelFor(program)) === this.whole;
  }

  async hurry(program: Program): Promise<void> {
    (await this.channelFor(program))?.hurry();
  }

  private async channelFor(program: Program): Promise<Channel<CommonCalls> | undefined> {
    if (!this.isLean.has(program)) {
      this.isLean.set(program, this.lean.call("isLeanEnough", program.source, optionsOf(program)));
    }
    const isLean = await this.isLean.get(program);
    if (isLean !== undefined) return isLean ? this.lean : this.whole;
    // The worker was lost before it answered, so the next call asks again.
    this.isLean.delete(program);
    return undefined;
  }
}
