// The JavaScript API, which is public: pkg/README.md describes it, and it may only grow.

import type {
  Command,
  Diagnostic,
  Options as EngineOptions,
  Format,
  JsonReport as Report,
  Status,
} from "../pkg/types.js";
import { readOptions, readSource } from "./arguments.js";
import { withEngine } from "./engine.js";

export type { JsonDerivation as Derivation, JsonStep as Step } from "../pkg/types.js";
export type { Command, Diagnostic, Format, Report, Status };

/** How to read and run a program. The default is the lambda calculus, in English. */
export interface Options extends Omit<EngineOptions, "settings"> {
  /** The language's own flags by name, such as `{ strategy: "name", unchecked: true }`. */
  settings?: Record<string, string | boolean>;
}

/** A report written in one format, and how its command ended. */
export interface Exported {
  document: string;
  status: Status;
  diagnostics: Diagnostic[];
}

/** Finds a program's type, with the derivation. */
export function check(source: string, options?: Options): Promise<Report> {
  return execute("check", source, options);
}

/** Evaluates a program. */
export function run(source: string, options?: Options): Promise<Report> {
  return execute("run", source, options);
}

/** Evaluates a program, and keeps every step. */
export function step(source: string, options?: Options): Promise<Report> {
  return execute("step", source, options);
}

/** Carries out any command of the command line. A faulty program gives a report too. */
export async function execute(command: Command, source: string, options?: Options): Promise<Report> {
  const request = [command, readSource(source), readOptions(options)] as const;
  return withEngine((engine) => engine.execute(...request));
}

/** Carries out a command, and writes its report as a whole document. */
export async function exportAs(
  format: Format,
  command: Command,
  source: string,
  options?: Options,
): Promise<Exported> {
  const request = [format, command, readSource(source), readOptions(options)] as const;
  return withEngine((engine) => engine.exportAs(...request));
}
