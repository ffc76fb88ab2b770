// Builds the package when npm packs it, or installs it from git. It runs before anything can be compiled, so it
// is JavaScript, which `tsc` checks.

import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";

const { npm_lifecycle_event: event, npm_config_local_prefix: project = "." } = process.env;

// npm also runs `prepare` after installing this project's own dependencies, which the build itself asks for.
const isOwnInstall = event === "prepare" && realpathSync(project) === realpathSync(".");

if (!isOwnInstall) {
  // Standard output is npm's: scripts read the name of the tarball from it.
  const { error, status } = spawnSync("cargo", ["xtask", "build"], { stdio: ["ignore", 2, 2] });
  if (error) {
    console.error(
      `error: cargo could not be started (${error.message}). Building pizarron needs Rust, from https://rustup.rs.`,
      "A tarball from `npm pack` installs without it.",
    );
  }
  process.exitCode = status ?? 1;
}
