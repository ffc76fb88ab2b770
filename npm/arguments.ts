// The shape of the API's arguments. The engine would overlook a misspelt option, and trap on a source that is
// not a string. It is left to judge what only it knows: commands, formats, languages and settings.

import type { Options } from "../pkg/types.js";

type Shape = [description: string, fits: (value: unknown) => boolean];

const TEXT: Shape = ["a string", (value) => typeof value === "string"];

const SHAPES: Record<keyof Options, Shape> = {
  lang: TEXT,
  locale: ['"en" or "es"', (value) => value === "en" || value === "es"],
  maxSteps: wholeNumber(Number.MAX_SAFE_INTEGER),
  at: TEXT,
  input: TEXT,
  seed: wholeNumber(2 ** 32 - 1),
  settings: [
    "an object of strings and booleans",
    (value) => isRecord(value) && given(value).every(([, own]) => ["string", "boolean"].includes(typeof own)),
  ],
};

export function readSource(source: unknown): string {
  if (typeof source !== "string") throw new TypeError("the source must be a string");
  // A grader passes files as they were saved, and must get the command line's verdicts.
  return source
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .normalize("NFC");
}

export function readOptions(options: unknown = {}): Options {
  if (!isRecord(options)) throw new TypeError("the options must be an object");
  const read = given(options).map(([name, value]) => {
    if (!Object.hasOwn(SHAPES, name)) {
      throw new TypeError(
        `there is no option \`${name}\`; the options are: ${Object.keys(SHAPES).join(", ")}`,
      );
    }
    const [description, fits] = SHAPES[name as keyof Options];
    if (!fits(value)) throw new TypeError(`the option \`${name}\` must be ${description}`);
    return [name, isRecord(value) ? spelt(value) : value];
  });
  return Object.fromEntries(read);
}

function spelt(settings: object): Record<string, string> {
  return Object.fromEntries(given(settings).map(([name, value]) => [name, String(value)]));
}

function given(record: object): [string, unknown][] {
  return Object.entries(record).filter(([, value]) => value !== undefined);
}

/** Not an array or a `Map`, whose contents would pass unseen. */
function isRecord(value: unknown): value is object {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function wholeNumber(most: number): Shape {
  return [
    `a whole number from 0 to ${most}`,
    (value) => typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= most,
  ];
}
