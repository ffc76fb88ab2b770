// Somebody else's project, outside the checkout, with the package installed in it.

import { execFileSync, type SpawnSyncReturns, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test as base, expect } from "@playwright/test";

/** Installing from git compiles the engine. */
const INSTALL_MILLISECONDS = 3_600_000;

export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), "pizarron-project-")));

  path(file: string): string {
    return join(this.folder, file);
  }

  write(file: string, text: string): void {
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), text);
  }

  spawn(command: string, ...values: string[]): SpawnSyncReturns<string> {
    // The test runner asks its children for colours.
    const env = { ...process.env, FORCE_COLOR: undefined };
    return spawnSync(command, values, { cwd: this.folder, env, encoding: "utf8", timeout: 80_000 });
  }

  /** What a script prints in Node.js. It must end well and without a warning. */
  print(script: string, ...flags: string[]): string {
    this.write("script.js", script);
    const { status, stdout, stderr } = this.spawn(process.execPath, ...flags, "script.js");
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return stdout;
  }

  /** What the body of an async function returns in Node.js, with the package as `api`. */
  evaluate(body: string, ...flags: string[]): unknown {
    const script = `import * as api from "pizarron";
      console.log(JSON.stringify(await (async () => { ${body} })()));`;
    return JSON.parse(this.print(script, ...flags));
  }
}

function npm(folder: string, ...values: string[]): string {
  return execFileSync("npm", values, { cwd: folder, encoding: "utf8", stdio: "pipe" }).trim();
}

/** Packs what is built. The scripts would build it again, under the other tests' feet. */
function tarball({ folder }: Project): string {
  return join(folder, npm(".", "pack", "--ignore-scripts", "--silent", "--pack-destination", folder));
}

export const test = base.extend<object, { project: Project }>({
  project: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const project = new Project();
      try {
        project.write("package.json", JSON.stringify({ private: true, type: "module" }));
        const source = process.env.PIZARRON_PACKAGE ?? tarball(project);
        npm(project.folder, "install", "--prefer-offline", "--no-audit", "--no-fund", source);
        await use(project);
      } finally {
        rmSync(project.folder, { recursive: true });
      }
    },
    { scope: "worker", timeout: INSTALL_MILLISECONDS },
  ],
});
