// The worker that is started on demand: for exports, practice, testing rules, and every other program.

import load, {
  type Destination,
  type Exported,
  type Format,
  type Move,
  type Options,
  PageSession,
} from "#engine";
import { commonCalls, serve } from "./serve";

const held: { session?: PageSession } = {};

const calls = {
  ...commonCalls(PageSession, held),
  export: (view: string, what: Exported, format: Format) => held.session?.export(view, what, format),
  exportJudgment: (view: string, id: number, format: Format) =>
    held.session?.exportJudgment(view, id, format),
  judgmentAt: (view: string, from: number, to: number) => held.session?.judgmentAt(view, from, to),
  pursue: (view: string, destination: Destination, milliseconds: number) =>
    held.session?.pursue(view, destination, milliseconds),
  giveInput: (view: string, input: string | undefined) => held.session?.giveInput(view, input),
  restart: (view: string) => held.session?.restart(view),
  practise: (mode: string, moves: Move[], room: number) => held.session?.practise(mode, moves, room),
  generate: (mode: string, topic: string, difficulty: number, seed: number, options: Options) =>
    PageSession.generate(mode, topic, difficulty, seed, options),
  /** To the page, `undefined` means that the worker was lost. */
  test: (milliseconds: number) => held.session?.test(milliseconds) ?? ("faulty" as const),
};

export type WholeCalls = typeof calls;

serve(load(), calls);
