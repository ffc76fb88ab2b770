// The engine's side of the worker. It holds one open program and answers calls in order.

import load, { type Exported, execute, type Format, type Locale, type Options, PageSession } from "#engine";

let session: PageSession | undefined;

const calls = {
  languages: (locale: Locale) => PageSession.languages(locale),
  open(source: string, options: Options): void {
    session?.free();
    session = new PageSession(source, options);
  },
  analysis: () => session?.analysis(),
  excerpt: (view: string, from: number | undefined, room: number) => session?.excerpt(view, from, room),
  sections: (view: string, room: number) => session?.sections(view, room),
  seek: (view: string, target: number, milliseconds: number) => session?.seek(view, target, milliseconds),
  snapshot: (view: string, room: number) => session?.snapshot(view, room),
  history: (view: string, from: number, to: number, room: number) => session?.history(view, from, to, room),
  export: (view: string, what: Exported, format: Format) => session?.export(view, what, format),
  hover: (offset: number) => session?.hover(offset),
  namesInScope: (offset: number) => session?.namesInScope(offset),
  /** An analysis elides a long type, and a report does not. */
  wholeType: (source: string, options: Options) => execute("check", source, options).type,
};

export type Calls = typeof calls;
export type Request = { name: keyof Calls; values: unknown[] };
export type Reply = { answer: unknown } | { failure: string };

const loaded = load();

self.onmessage = async ({ data: { name, values } }: MessageEvent<Request>) => {
  try {
    await loaded;
    self.postMessage({ answer: Reflect.apply(calls[name], undefined, values) } satisfies Reply);
  } catch (error) {
    self.postMessage({ failure: String(error) } satisfies Reply);
  }
};
