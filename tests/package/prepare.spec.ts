// When the package builds itself, with a stand-in for cargo. `cargo xtask packages` tries the real build.

import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { delimiter } from "node:path";
import { expect, test } from "@playwright/test";
import { Project } from "./project";

test("packing and installing from git build once, and the project's own install does not", () => {
  const scratch = new Project();
  const { name, version, type, scripts } = JSON.parse(readFileSync("package.json", "utf8"));
  scratch.write("own/package.json", JSON.stringify({ name, version, type, scripts }));
  scratch.write("own/npm/prepare.js", readFileSync("npm/prepare.js", "utf8"));
  scratch.write("other/package.json", "{}");
  scratch.write("bin/cargo", `#!/bin/sh\necho "$@" >> "${scratch.path("calls")}"\n`);
  chmodSync(scratch.path("bin/cargo"), 0o755);
  const env = { ...process.env, PATH: scratch.path("bin") + delimiter + process.env.PATH };
  const callsOf = (folder: string, command: string) => {
    scratch.write("calls", "");
    execFileSync("sh", ["-c", command], { cwd: scratch.path(folder), env, stdio: "pipe" });
    return readFileSync(scratch.path("calls"), "utf8");
  };
  try {
    callsOf(
      "own",
      "git init && git add . && git -c user.name=test -c user.email=test commit --no-gpg-sign -m test",
    );
    expect(callsOf("own", "npm install --no-audit")).toBe("");
    expect(callsOf("own", "npm pack")).toBe("xtask build\n");
    expect(callsOf("other", `npm install --no-audit "git+file://${scratch.path("own")}"`)).toBe(
      "xtask build\n",
    );
  } finally {
    rmSync(scratch.folder, { recursive: true });
  }
});
