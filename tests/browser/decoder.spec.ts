// Properties of the link format. They run in the browser, whose streams and base64 differ from those of Node.js.

import { deflateRawSync } from "node:zlib";
import { test as base, expect } from "@playwright/test";
import fc from "fast-check";
import { build } from "vite";
import type * as Links from "../../www/state/links";
import { MOST_SOURCE_BYTES } from "../../www/state/program";

declare const links: typeof Links;

type Problem = Links.LinkError["problem"];
type Codec = {
  write(link: Links.Link): Promise<string>;
  /** Fails the test if the decoder throws anything but a `LinkError`. */
  read(fragment: string): Promise<Links.Link | Problem>;
};

const test = base.extend<{ codec: Codec }>({
  codec: async ({ page }, use) => {
    const lib = { entry: "www/state/links.ts", name: "links", formats: ["iife" as const] };
    const built = await build({ configFile: false, logLevel: "warn", build: { lib, write: false } });
    const [content] = [built].flat().map((bundle) => ("output" in bundle ? bundle.output[0].code : ""));
    await page.addScriptTag({ content });
    // JSON carries a field named `__proto__`, which Playwright would drop.
    await use({
      write: (link) => page.evaluate((json) => links.writeLink(JSON.parse(json)), JSON.stringify(link)),
      read: (fragment) =>
        page
          .evaluate(async (fragment) => {
            const refusal = (error: unknown) =>
              error instanceof links.LinkError ? error.problem : Promise.reject(error);
            return JSON.stringify(await links.readLink(fragment).catch(refusal));
          }, fragment)
          .then(JSON.parse),
    });
  },
});

const SEEDED = { seed: 1, numRuns: 100 };

const awkward = fc.constantFrom(..."&=#%+ .\r\n\0\uFEFFλñ😀", "%26", "__proto__");
const unit = fc.oneof(awkward, fc.string({ unit: "binary", minLength: 1, maxLength: 1 }));
const text = fc.string({ unit });
const word = fc.string({ unit, minLength: 1 });

const anyLink: fc.Arbitrary<Links.Link> = fc.record(
  {
    lang: word,
    source: text,
    settings: fc.dictionary(word, word, { maxKeys: 3, noNullPrototype: true }),
    view: word,
    mode: word,
    step: fc.maxSafeNat(),
  },
  { requiredKeys: ["source", "settings"], noNullPrototype: true },
);

function deflated(content: string | Uint8Array): string {
  return `#z=${deflateRawSync(content).toString("base64url")}`;
}

test("a link reads back as it was written, after the address bar has had it", async ({ codec }) => {
  const property = fc.asyncProperty(anyLink, async (link) => {
    const { hash } = new URL(await codec.write(link), "http://127.0.0.1/");
    expect(await codec.read(hash)).toEqual({ step: 0, ...link });
  });
  await fc.assert(property, { ...SEEDED, examples: [[{ source: "\uFEFF", settings: { "&": "=" } }]] });
});

test("a link written by hand or by another compressor holds its text", async ({ codec }) => {
  const property = fc.asyncProperty(text, fc.boolean(), async (source, byHand) => {
    const fragment = byHand ? `#src=${encodeURIComponent(source)}` : deflated(source);
    expect(await codec.read(fragment)).toEqual({ source, settings: {}, step: 0 });
  });
  await fc.assert(property, SEEDED);
});

test("a link that is cut short is refused, or has its whole text", async ({ codec }) => {
  const property = fc.asyncProperty(anyLink, fc.nat(), async (link, cut) => {
    const fragment = await codec.write(link);
    const read = await codec.read(fragment.slice(0, cut % fragment.length));
    expect(typeof read === "string" ? read : read.source === link.source).not.toBe(false);
    expect(read).not.toBe("oversized");
  });
  await fc.assert(property, SEEDED);
});

test("a damaged link is refused, or gives a link that can be shared again", async ({ codec }) => {
  const property = fc.asyncProperty(anyLink, fc.nat(), fc.nat(3), text, async (link, place, lost, noise) => {
    const fragment = await codec.write(link);
    const at = 1 + (place % fragment.length);
    const read = await codec.read(fragment.slice(0, at) + noise + fragment.slice(at + lost));
    if (typeof read === "string") expect(["damaged", "newer"]).toContain(read);
    else
      expect(await codec.read(await codec.write(read))).toMatchObject({
        source: read.source,
        step: read.step,
      });
  });
  await fc.assert(property, SEEDED);
});

test("a field of the wrong type is refused", async ({ codec }) => {
  const notNatural = fc
    .oneof(fc.double().map(String), fc.json(), text, fc.constantFrom("0x10", "1e3", "١", " 1", "1\n"))
    .filter((value) => value === "" || [...value].some((digit) => !"0123456789".includes(digit)))
    .map(encodeURIComponent);
  const notUtf8 = fc.uint8Array().map((bytes) => Uint8Array.of(...bytes, 0xff));
  const cases = fc.oneof(
    notNatural.map((value) => [`#src=0&step=${value}`, "damaged"] as const),
    notNatural.map((value) => [`#v=${value}&src=0`, "newer"] as const),
    notUtf8.map((bytes) => [deflated(bytes), "damaged"] as const),
  );
  const property = fc.asyncProperty(cases, async ([fragment, problem]) => {
    expect(await codec.read(fragment)).toBe(problem);
  });
  await fc.assert(property, SEEDED);
});

test("an unknown field changes nothing, whatever it holds", async ({ codec }) => {
  const property = fc.asyncProperty(anyLink, text, async (link, noise) => {
    const fragment = `${await codec.write(link)}&later=${noise.replaceAll("&", "")}`;
    expect(await codec.read(fragment)).toEqual({ step: 0, ...link });
  });
  await fc.assert(property, { ...SEEDED, examples: [[{ source: "", settings: {} }, "%"]] });
});

test("a text that deflates to many kilobytes reads back", async ({ codec }) => {
  const source = fc.sample(text, { ...SEEDED, numRuns: 5000 }).join("");
  expect(await codec.read(await codec.write({ source, settings: {} }))).toMatchObject({ source });
});

test("the limit on a link's text counts bytes, and is exact", async ({ codec }) => {
  const source = "λ".repeat(MOST_SOURCE_BYTES / 2);
  for (const spell of [deflated, (text: string) => `#src=${text}`]) {
    expect(await codec.read(spell(source))).toEqual({ source, settings: {}, step: 0 });
    expect(await codec.read(spell(`${source}.`))).toBe("oversized");
  }
  await expect(codec.write({ source: `${source}.`, settings: {} })).rejects.toThrow("oversized");
});

test("a link that inflates hugely is refused after its first few kilobytes", async ({ codec, page }) => {
  const fed = await page.evaluateHandle(() => {
    const fed = { bytes: 0 };
    const { DecompressionStream: Inflater } = window;
    function counting(format: CompressionFormat) {
      const { readable, writable } = new Inflater(format);
      const writer = writable.getWriter();
      const write = (chunk: BufferSource) => {
        fed.bytes += chunk.byteLength;
        return writer.write(chunk);
      };
      return { readable, writable: new WritableStream({ write, close: () => writer.close() }) };
    }
    Object.assign(window, { DecompressionStream: counting });
    return fed;
  });
  expect(await codec.read(deflated(Buffer.alloc(100 * MOST_SOURCE_BYTES)))).toBe("oversized");
  // Deflate packs at most 1,032 bytes into one, so this bounds what was inflated.
  expect(await fed.evaluate(({ bytes }) => bytes)).toBeLessThanOrEqual(4096);
});
