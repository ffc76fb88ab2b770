//! The ways to install the project that compile it anew, tried on a clone of the last commit.

use crate::{chromium, npm};
use anyhow::{Result, ensure};
use std::ffi::OsString;
use std::path::Path;
use xshell::{Shell, cmd};

/// Tells the tests in `tests/package/` what to install.
const VARIABLE: &str = "PIZARRON_PACKAGE";

pub fn check(shell: &Shell) -> Result<()> {
    let scratch = shell.create_temp_dir()?;
    let clone = scratch.path().join("clone");
    cmd!(shell, "git clone --quiet . {clone}").run()?;
    let url = format!("file://{}", clone.display());

    npm_package(shell, &tarball(shell, scratch.path())?)?;
    npm_package(shell, &format!("git+{url}"))?;

    let _outside = shell.push_dir(&clone);
    let _path = shell.push_env("PATH", path_without_node(shell, scratch.path())?);
    cmd!(shell, "cargo package --locked --package pizarron").run()?;
    command(shell, &url, scratch.path())?;
    println!("Every package installs and works.");
    Ok(())
}

fn npm_package(shell: &Shell, package: &str) -> Result<()> {
    let browser = chromium::find_or_install(shell)?;
    let tests = npm::script(shell, "test")?.arg("tests/package");
    Ok(tests.env(chromium::VARIABLE, browser).env(VARIABLE, package).run()?)
}

/// This one is made from the working tree, where the modules may be compiled already.
fn tarball(shell: &Shell, scratch: &Path) -> Result<String> {
    let name = npm::command(shell)?
        .args(["pack", "--silent", "--pack-destination"])
        .arg(scratch)
        .read()?;
    Ok(scratch.join(name).display().to_string())
}

fn command(shell: &Shell, url: &str, scratch: &Path) -> Result<()> {
    let _outside = shell.push_dir(scratch);
    cmd!(shell, "cargo install --locked --git {url} --root {scratch} pizarron").run()?;
    let installed = scratch.join("bin/pizarron");
    let answer = cmd!(shell, "{installed} run -e 'pred(3)'").read()?;
    ensure!(answer == "2 : Nat", "the installed command printed `{answer}`");
    Ok(())
}

/// Node.js may share a folder with the linker, so it is hidden behind commands that fail.
fn path_without_node(shell: &Shell, scratch: &Path) -> Result<OsString> {
    let decoys = shell.create_dir(scratch.join("without-node"))?;
    let failing = which::which("false")?;
    for name in ["node", "npm", "npx"] {
        shell.copy_file(&failing, decoys.join(name))?;
    }
    let path = shell.var_os("PATH").unwrap_or_default();
    Ok(std::env::join_paths([decoys].into_iter().chain(std::env::split_paths(&path)))?)
}
