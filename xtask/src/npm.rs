//! The page's npm packages and scripts.

use crate::stamp;
use anyhow::{Context, Result};
use std::path::Path;
use xshell::{Cmd, Shell, cmd};

/// The command that runs a script of `package.json`. Further arguments go to the script.
pub fn script<'a>(shell: &'a Shell, name: &str) -> Result<Cmd<'a>> {
    let npm = which::which("npm").context("npm is missing; it comes with Node.js")?;
    let manifests = ["package.json", "package-lock.json"].map(Path::new);
    stamp::refresh(shell, Path::new("node_modules/.xtask.stamp"), &manifests, &[], || {
        Ok(cmd!(shell, "{npm} ci --include=dev --no-audit --no-fund").run()?)
    })?;
    Ok(cmd!(shell, "{npm} run {name} --"))
}
