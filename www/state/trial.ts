import { signal } from "@preact/signals";
import type { Findings } from "#engine";
import type { Reading } from "./reading";

const SLICE_MILLISECONDS = 60;

/** A test of the rules that a program declares. The engine keeps its place, so a stopped one can carry on. */
export class Trial {
  readonly findings = signal<Findings | "faulty" | undefined>(undefined);
  readonly running = signal(false);

  /** Tells the loop of the latest start from one that was stopped with a slice in flight. */
  private starts = 0;

  constructor(private readonly reading: Reading) {}

  async start(): Promise<void> {
    const start = ++this.starts;
    this.running.value = true;
    while (this.running.value) {
      const findings = await this.reading.test(SLICE_MILLISECONDS);
      if (start !== this.starts) return;
      this.findings.value = findings;
      if (typeof findings !== "object" || findings.done) this.stop();
    }
  }

  stop(): void {
    this.running.value = false;
  }
}
