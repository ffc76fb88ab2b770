//! The npm packages that the project depends on, and its scripts.

use crate::stamp;
use anyhow::{Context, Result};
use std::path::Path;
use xshell::{Cmd, Shell};

/// Under `npm pack --dry-run` or `npm install --global`, those flags reach here in the environment.
const INSTALL: [&str; 6] =
    ["ci", "--include=dev", "--no-dry-run", "--no-global", "--no-audit", "--no-fund"];

pub fn command(shell: &Shell) -> Result<Cmd<'_>> {
    Ok(shell.cmd(which::which("npm").context("npm is missing; it comes with Node.js")?))
}

/// The command that runs a script of `package.json`. Further arguments go to the script.
pub fn script<'a>(shell: &'a Shell, name: &str) -> Result<Cmd<'a>> {
    let manifests = ["package.json", "package-lock.json"].map(Path::new);
    stamp::refresh(shell, Path::new("node_modules/.xtask.stamp"), &manifests, &[], || {
        Ok(command(shell)?.args(INSTALL).run()?)
    })?;
    Ok(command(shell)?.args(["run", name, "--"]))
}
