import type { LanguageInfo, Options } from "#engine";
import type { Program } from "../state/program";
import { strings } from "../strings";
import type { Calls, Reply, Request } from "./worker";

/** How long the worker may stay silent, in milliseconds. Its first answer waits for a download. */
const PATIENCE = { starting: 120_000, working: 20_000, stopping: 2_000 };

/** The first is the default. */
export type Languages = [LanguageInfo, ...LanguageInfo[]];

type Answer<Name extends keyof Calls> = Promise<ReturnType<Calls[Name]> | undefined>;

/**
 * The page's side of the worker. When the worker dies or hangs, every call in flight answers
 * `undefined`, and the next call starts a new worker.
 */
export class Engine {
  onFailure?: () => void;

  private worker?: Worker;
  private opened?: Program;
  /** The worker answers in order, so a queue pairs answers with calls. */
  private waiting: ((answer: unknown) => void)[] = [];
  private watchdog?: ReturnType<typeof setTimeout>;

  async languages(): Promise<Languages | undefined> {
    const [first, ...others] = (await this.call("languages", strings.locale)) ?? [];
    return first && [first, ...others];
  }

  wholeType(program: Program): Promise<string | undefined> {
    return this.call("wholeType", program.source, optionsOf(program));
  }

  /** Asks about a program, first opening it if the worker holds another one. */
  ask<Name extends keyof Calls>(
    program: Program,
    name: Name,
    ...values: Parameters<Calls[Name]>
  ): Answer<Name> {
    if (program !== this.opened) {
      this.opened = program;
      this.call("open", program.source, optionsOf(program));
    }
    return this.call(name, ...values);
  }

  /** Gives the call in flight only a moment more, so that Stop works even on a hung worker. */
  hurry(): void {
    this.watch(PATIENCE.stopping);
  }

  private call<Name extends keyof Calls>(name: Name, ...values: Parameters<Calls[Name]>): Answer<Name> {
    const answer = new Promise((resolve) => this.waiting.push(resolve));
    if (this.waiting.length === 1) this.watch(this.worker ? PATIENCE.working : PATIENCE.starting);
    this.worker ??= this.start();
    this.worker.postMessage({ name, values } satisfies Request);
    return answer as Answer<Name>;
  }

  private start(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onerror = (event) => this.fail(event.message);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      // After a trap the module's memory cannot be trusted, so any failure costs the worker.
      if ("failure" in data) return this.fail(data.failure);
      this.waiting.shift()?.(data.answer);
      this.watch(PATIENCE.working);
    };
    return worker;
  }

  private watch(patience: number): void {
    clearTimeout(this.watchdog);
    if (this.waiting.length > 0) this.watchdog = setTimeout(() => this.fail("no answer"), patience);
  }

  private fail(reason: string): void {
    console.error("The engine failed:", reason);
    clearTimeout(this.watchdog);
    if (this.worker) {
      this.worker.onmessage = null;
      this.worker.terminate();
    }
    this.worker = undefined;
    this.opened = undefined;
    for (const resolve of this.waiting.splice(0)) resolve(undefined);
    this.onFailure?.();
  }
}

function optionsOf({ lang, settings }: Program): Options {
  return { lang, settings, locale: strings.locale };
}
