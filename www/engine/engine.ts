import type { LanguageInfo } from "#engine";
import type { Program } from "../state/program";
import { strings } from "../strings";
import { type Answer, Channel, type Failure } from "./channel";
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
  private readonly lean = new Channel<CommonCalls>(
    () => new Worker(new URL("./lean.ts", import.meta.url), { type: "module" }),
    (failure) => this.onFailure?.(failure),
  );
  /** The one language that the lean module can open. */
  private leanLanguage?: string;

  async languages(): Promise<Languages | undefined> {
    const [first, ...others] = (await this.lean.call("languages", strings.locale)) ?? [];
    this.leanLanguage ??= first?.id;
    return first && [first, ...others];
  }

  ask<Name extends keyof CommonCalls>(
    program: Program,
    name: Name,
    ...values: Parameters<CommonCalls[Name]>
  ): Answer<CommonCalls[Name]> {
    return this.channelFor(program).ask(program, name, ...values);
  }

  hurry(program: Program): void {
    this.channelFor(program).hurry();
  }

  private channelFor({ lang }: Program): Channel<CommonCalls> {
    return lang === this.leanLanguage ? this.lean : this.whole;
  }
}
