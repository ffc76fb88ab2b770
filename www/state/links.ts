// The link format, which is public: docs/formats.md describes it, and it may only grow.

import { MOST_SOURCE_BYTES, type Settings } from "./program";

const VERSION = "1";
const SETTING_PREFIX = "set.";
/** A browser inflates all that it is handed at once, and this much can become a megabyte. */
const SLICE_BYTES = 1024;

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
    ...Object.entries(settings).map(([id, value]) => [SETTING_PREFIX + encodeURIComponent(id), value]),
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
    const field = (name: string) => {
      const value = fields.get(name);
      return value && decodeURIComponent(value);
    };
    const version = field("v") ?? VERSION;
    if (version !== VERSION) throw new LinkError("newer");
    const step = field("step") ?? "0";
    if (!/^\d+$/.test(step)) throw new LinkError("damaged");
    const settings = [...fields]
      .filter(([name]) => name.startsWith(SETTING_PREFIX))
      .map(([name, value]) => [name.slice(SETTING_PREFIX.length), value].map(decodeURIComponent));
    return {
      lang: field("lang"),
      source: await readSource(field("z"), field("src")),
      settings: Object.fromEntries(settings),
      view: field("view"),
      mode: field("mode"),
      step: Math.min(Number(step), Number.MAX_SAFE_INTEGER),
    };
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError("damaged");
  }
}

/**
 * The values stay encoded, so that damage to an unknown field is ignored with it.
 * `URLSearchParams` would read the `+` of a hand-written `1+2` as a space.
 */
function readFields(fragment: string): Map<string, string> {
  const fields = new Map<string, string>();
  for (const field of fragment.slice(1).split("&")) {
    const [name = "", ...value] = field.split("=");
    fields.set(name, value.join("="));
  }
  return fields;
}

async function readSource(deflated: string | undefined, plain: string | undefined): Promise<string> {
  if (deflated !== undefined) {
    const inflated = inSlices(fromBase64Url(deflated)).pipeThrough(new DecompressionStream("deflate-raw"));
    const bytes = await collect(inflated, MOST_SOURCE_BYTES);
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  }
  if (plain === undefined) throw new LinkError("damaged");
  if (new Blob([plain]).size > MOST_SOURCE_BYTES) throw new LinkError("oversized");
  return plain;
}

function inSlices(bytes: Uint8Array<ArrayBuffer>): ReadableStream<BufferSource> {
  let given = 0;
  return new ReadableStream({
    pull(controller) {
      if (given >= bytes.length) return controller.close();
      controller.enqueue(bytes.subarray(given, given + SLICE_BYTES));
      given += SLICE_BYTES;
    },
  });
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
