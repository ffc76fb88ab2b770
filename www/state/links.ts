// The link format, which is public: docs/page.md describes it, and it may only grow.

import { MOST_SOURCE_BYTES, type Settings } from "./program";

const VERSION = "1";
const SETTING_PREFIX = "set.";

/** What a link says. Nothing in it has been checked against the engine's languages. */
export type Link = {
  lang?: string;
  source: string;
  settings: Settings;
  view?: string;
  mode?: string;
  step?: number;
};

export class LinkError extends Error {
  constructor(readonly problem: "damaged" | "oversized" | "newer") {
    super(problem);
  }
}

/** The fragment for a link, with its `#`. Throws a `LinkError` if the link could not be opened again. */
export async function writeLink({ lang, source, settings, view, mode, step }: Link): Promise<string> {
  const text = new Blob([source]);
  if (text.size > MOST_SOURCE_BYTES) throw new LinkError("oversized");
  const deflated = await collect(text.stream().pipeThrough(new CompressionStream("deflate-raw")), Infinity);
  const fields = [
    ["v", VERSION],
    ["lang", lang],
    ["z", toBase64Url(deflated)],
    ...Object.entries(settings).map(([id, value]) => [SETTING_PREFIX + id, value]),
    ["view", view],
    ["mode", mode],
    ["step", step ? String(step) : undefined],
  ];
  return `#${fields.flatMap(([name, value]) => (value ? `${name}=${encodeURIComponent(value)}` : [])).join("&")}`;
}

/** Reads a fragment, with its `#`. Throws a `LinkError`, and nothing else. */
export async function readLink(fragment: string): Promise<Link> {
  try {
    const fields = readFields(fragment);
    const version = fields.get("v") ?? VERSION;
    if (version !== VERSION) throw new LinkError("newer");
    const step = fields.get("step") ?? "0";
    if (!/^\d+$/.test(step)) throw new LinkError("damaged");
    const settings = [...fields]
      .filter(([name]) => name.startsWith(SETTING_PREFIX))
      .map(([name, value]) => [name.slice(SETTING_PREFIX.length), value]);
    return {
      lang: fields.get("lang"),
      source: await readSource(fields),
      settings: Object.fromEntries(settings),
      view: fields.get("view"),
      mode: fields.get("mode"),
      step: Math.min(Number(step), Number.MAX_SAFE_INTEGER),
    };
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError("damaged");
  }
}

/** `URLSearchParams` would read the `+` of a hand-written `1+2` as a space. */
function readFields(fragment: string): Map<string, string> {
  const fields = new Map<string, string>();
  for (const field of fragment.slice(1).split("&")) {
    const [name = "", ...value] = field.split("=");
    fields.set(name, decodeURIComponent(value.join("=")));
  }
  return fields;
}

async function readSource(fields: Map<string, string>): Promise<string> {
  const deflated = fields.get("z");
  if (deflated !== undefined) {
    const stream = new Blob([fromBase64Url(deflated)]).stream();
    const bytes = await collect(
      stream.pipeThrough(new DecompressionStream("deflate-raw")),
      MOST_SOURCE_BYTES,
    );
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  }
  const source = fields.get("src");
  if (source === undefined) throw new LinkError("damaged");
  if (new Blob([source]).size > MOST_SOURCE_BYTES) throw new LinkError("oversized");
  return source;
}

/** Stops reading at the limit, because a short link can inflate to gigabytes. */
async function collect(stream: ReadableStream<Uint8Array<ArrayBuffer>>, limit: number): Promise<Uint8Array> {
  const reader = stream.getReader();
  const chunks = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > limit) {
      await reader.cancel();
      throw new LinkError("oversized");
    }
    chunks.push(read.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
