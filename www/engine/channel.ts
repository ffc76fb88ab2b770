import type { Options } from "#engine";
import type { Program } from "../state/program";
import { strings } from "../strings";
import type { Calls, Reply, Request } from "./serve";

/** How long a worker may stay silent, in milliseconds. It starts with a download. */
const PATIENCE = { starting: 180_000, working: 20_000, stopping: 2_000 };

type Answer<Call extends Calls[string]> = Promise<ReturnType<Call> | undefined>;

/** A worker fails before its module has arrived, or afterwards. */
export type Failure = "download" | "crash";

/**
 * The page's side of one worker, which the first call starts. When the worker dies or hangs,
 * every call in flight answers `undefined`, and the next call starts a new one.
 */
export class Channel<Own extends Calls> {
  private worker?: Worker;
  private loaded = false;
  private opened?: Program;
  /** The worker answers in order, so a queue pairs answers with calls. */
  private waiting: ((answer: unknown) => void)[] = [];
  private watchdog?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly spawn: () => Worker,
    private readonly onFailure: (failure: Failure) => void,
  ) {}

  call<Name extends keyof Own & string>(name: Name, ...values: Parameters<Own[Name]>): Answer<Own[Name]> {
    return this.send({ name, values }) as Answer<Own[Name]>;
  }

  /** Asks about a program, first opening it if the worker holds another one. */
  ask<Name extends keyof Own & string>(
    program: Program,
    name: Name,
    ...values: Parameters<Own[Name]>
  ): Answer<Own[Name]> {
    if (program !== this.opened) {
      this.opened = program;
      this.send({ name: "open", values: [program.source, optionsOf(program)] });
    }
    return this.call(name, ...values);
  }

  /** Gives the call in flight only a moment more, so that Stop works even on a hung worker. */
  hurry(): void {
    if (this.loaded) this.watch(PATIENCE.stopping);
  }

  private send(request: Request): Promise<unknown> {
    const answer = new Promise((resolve) => this.waiting.push(resolve));
    if (this.waiting.length === 1) this.watch(this.loaded ? PATIENCE.working : PATIENCE.starting);
    this.worker ??= this.start();
    this.worker.postMessage(request);
    return answer;
  }

  private start(): Worker {
    const worker = this.spawn();
    worker.onerror = (event) => this.fail(event.message);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data === "loaded") this.loaded = true;
      // After a trap the module's memory cannot be trusted, so any failure costs the worker.
      else if ("failure" in data) return this.fail(data.failure);
      else this.waiting.shift()?.(data.answer);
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
    const failure = this.loaded ? "crash" : "download";
    clearTimeout(this.watchdog);
    if (this.worker) {
      this.worker.onmessage = null;
      this.worker.terminate();
    }
    this.worker = undefined;
    this.loaded = false;
    this.opened = undefined;
    for (const resolve of this.waiting.splice(0)) resolve(undefined);
    this.onFailure(failure);
  }
}

export function optionsOf({ lang, settings }: Program): Options {
  return { lang, settings, locale: strings.locale };
}
