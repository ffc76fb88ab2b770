import { resolve } from "node:path";
import { expect } from "@playwright/test";
import { EXAMPLES } from "./manual";
import { test } from "./project";

const CONSUMER = `
import { execute, exportAs, run } from "pizarron";
import type { Command, Derivation, Diagnostic, Exported, Format, Options, Report, Status, Step } from "pizarron";
// @ts-expect-error
import type { PageSession } from "pizarron";

const [command, format]: [Command, Format] = ["infer", "svg"];
const options: Options = { lang: "fj", maxSteps: 10, settings: { strategy: "name", unchecked: true } };
const report: Report = await execute(command, "0", options);
export const exported: Exported = await exportAs(format, command, "0");
export const parts: [Status, Diagnostic[], Derivation[] | undefined, Step[] | undefined] =
  [report.status, report.diagnostics, report.derivation?.premises, report.trace];

// @ts-expect-error
run("0", { maxSteps: "10" });
// @ts-expect-error
execute("compile", "0");
// @ts-expect-error
report.steps?.toUpperCase();
`;

for (const [module, moduleResolution] of [
  ["nodenext", "nodenext"],
  ["esnext", "bundler"],
]) {
  test(`the types hold in a strict project with no other library, under ${moduleResolution}`, ({
    project,
  }) => {
    const compilerOptions = { module, moduleResolution, strict: true, lib: ["es2022"], types: [] };
    project.write("typed/tsconfig.json", JSON.stringify({ compilerOptions }));
    project.write("typed/consumer.ts", CONSUMER);
    project.write("typed/console.d.ts", "declare const console: { log(value: unknown): void };");
    for (const [index, { code }] of EXAMPLES.entries()) project.write(`typed/example${index}.ts`, code);
    const { status, stdout } = project.spawn(resolve("node_modules/.bin/tsc"), "--noEmit", "-p", "typed");
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
  });
}
