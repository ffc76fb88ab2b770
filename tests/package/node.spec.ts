import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { EXAMPLES } from "./manual";
import { test } from "./project";

test("the manual's examples print what they say", ({ project }) => {
  expect(EXAMPLES).not.toEqual([]);
  for (const { code, printed } of EXAMPLES) expect(project.print(code)).toBe(`${printed.join("\n")}\n`);
});

test("the API gives the frozen reports", ({ project }) => {
  const rewordable = ["message", "hints", "note"];
  const samples = readFileSync("tests/compatibility/reports.jsonl", "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line, (name, value) => (rewordable.includes(name) ? expect.anything() : value)))
    .filter(({ file }) => !file);
  const calls = samples.map(({ command, source, options }) => [command, source, options]);
  expect(
    project.evaluate(`return Promise.all(${JSON.stringify(calls)}.map((call) => api.execute(...call)))`),
  ).toMatchObject(samples.map(({ report }) => report));
});

test("every format is exported, and a fault is told beside the document", ({ project }) => {
  const exported = project.evaluate(`
    const formats = ["text", "json", "latex", "typst", "svg"];
    return Promise.all(formats.map((format) => api.exportAs(format, "check", "succ(true)")));`);
  expect(exported).toMatchObject(
    ["─ T-Succ", '"rule":"T-Succ"', "\\DisplayProof", "#let derivation", "</svg>"].map((mark) => ({
      document: expect.stringContaining(mark),
      status: "rejected",
      diagnostics: [{ phase: "type", column: 6 }],
    })),
  );
});

test("a file as it was saved gets the clean text's report", ({ project }) => {
  const check = (source: string) => project.evaluate(`return api.check(${JSON.stringify(source)})`);
  expect(check("\uFEFFlet an\u0303o = true in -- note\rsucc(\r\naño)")).toEqual(
    check("let año = true in -- note\nsucc(\naño)"),
  );
});

test("an option that is undefined or off changes nothing", ({ project }) => {
  const options = "{ lang: undefined, settings: { strategy: undefined, unchecked: false } }";
  expect(project.evaluate(`return api.run("succ(true)", ${options})`)).toEqual(
    project.evaluate(`return api.run("succ(true)")`),
  );
});

test("a bad argument is a TypeError that names it", ({ project }) => {
  const cases = {
    "run()": "the source must be a string",
    "run(Buffer.from('0'))": "the source must be a string",
    "run('0', 'cool')": "the options must be an object",
    "run('0', null)": "the options must be an object",
    "run('0', { language: 'cool' })": "there is no option `language`; the options are: lang,",
    "run('0', { lang: 'cobol' })": "there is no language `cobol`; the languages are: lambda,",
    "run('0', { locale: 'fr' })": 'the option `locale` must be "en" or "es"',
    "run('0', { maxSteps: 1.5 })": "the option `maxSteps` must be a whole number",
    "run('0', { seed: 2 ** 32 })": "the option `seed` must be a whole number",
    "run('0', { input: 7 })": "the option `input` must be a string",
    "run('0', { settings: new Map() })": "the option `settings` must be an object",
    "run('0', { settings: { strategy: 'lazy' } })": "no setting `strategy` with the value `lazy`",
    "execute('compile', '0')": "unknown command `compile`, expected one of `check`,",
    "execute('infer', '0', { lang: 'cool' })": "this language has no command `infer`",
    "execute({}, '0')": "the command must be a string",
    "exportAs('pdf', 'check', '0')": "unknown format `pdf`, expected one of `text`,",
  };
  const calls = Object.keys(cases).map((call) => `api.${call}.catch(({ name, message }) => [name, message])`);
  expect(project.evaluate(`return Promise.all([${calls}])`)).toEqual(
    Object.values(cases).map((message) => ["TypeError", expect.stringContaining(message)]),
  );
});

test("calls work after any number of crashes", ({ project }) => {
  // Each overflow abandons part of the module's own stack, and this many would use it all up.
  const outcomes = project.evaluate(
    `const deep = "succ(".repeat(600) + "0" + ")".repeat(600);
    const outcomes = new Set();
    for (let round = 0; round < 60; round++) {
      outcomes.add(await api.run(deep).catch(({ message }) => message));
      outcomes.add((await api.run("pred(3)")).value);
    }
    return [...outcomes];`,
    "--stack-size=150",
  );
  expect(outcomes).toEqual(["the engine crashed: RangeError: Maximum call stack size exceeded", "2"]);
});
