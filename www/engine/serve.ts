// The engine's side of a worker, whichever module it runs. It holds one open program and answers calls in order.

import type { Locale, Options, PageSession } from "#lean";

export type Request = { name: string; values: unknown[] };
export type Reply = "loaded" | { answer: unknown } | { failure: string };

/** The calls that both modules answer. Their types are the module's own, so they are left to inference. */
export function commonCalls<Session extends PageSession>(
  Class: { new (source: string, options: Options): Session; languages: typeof PageSession.languages },
  held: { session?: Session },
) {
  return {
    languages: (locale: Locale) => Class.languages(locale),
    open(source: string, options: Options): void {
      held.session?.free();
      held.session = new Class(source, options);
    },
    analysis: () => held.session?.analysis(),
    reanalysis: (room?: number) => held.session?.reanalysis(room),
    excerpt: (view: string, from: number | undefined, room: number) =>
      held.session?.excerpt(view, from, room),
    sections: (view: string, room: number) => held.session?.sections(view, room),
    seek: (view: string, target: number, milliseconds: number) =>
      held.session?.seek(view, target, milliseconds),
    snapshot: (view: string, room: number) => held.session?.snapshot(view, room),
    history: (view: string, from: number, to: number, room: number) =>
      held.session?.history(view, from, to, room),
    hover: (offset: number) => held.session?.hover(offset),
    namesInScope: (offset: number) => held.session?.namesInScope(offset),
  };
}

export type CommonCalls = ReturnType<typeof commonCalls>;
export type Calls = Record<string, (...values: never[]) => unknown>;

export function serve(loading: Promise<unknown>, calls: Calls): void {
  const reply = (message: Reply) => self.postMessage(message);
  const loaded = loading.then(() => reply("loaded"));
  self.onmessage = async ({ data: { name, values } }: MessageEvent<Request>) => {
    try {
      await loaded;
      reply({ answer: calls[name]?.(...(values as never[])) });
    } catch (error) {
      reply({ failure: String(error) });
    }
  };
}
