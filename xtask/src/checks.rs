//! Everything that must pass before a change lands.

use crate::{chromium, npm, site, wasm};
use anyhow::Result;
use xshell::{Shell, cmd};

pub fn test(shell: &Shell) -> Result<()> {
    cmd!(shell, "cargo test").run()?;
    // In its own profile, xtask's dependencies are already compiled.
    cmd!(shell, "cargo test --package xtask --profile xtask").run()?;

    let browser = chromium::find_or_install(shell)?;
    site::build(shell)?;
    Ok(npm::script(shell, "test")?.env(chromium::VARIABLE, browser).run()?)
}

pub fn lint(shell: &Shell) -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if cmd!(shell, "cargo {subcommand} --version").ignore_stderr().read().is_err() {
            cmd!(shell, "rustup component add {component}").run()?;
        }
    }
    cmd!(shell, "cargo fmt --all --check").run()?;
    // The fuzz targets' default feature would compile libFuzzer, which takes a C++ compiler.
    let features = ["--no-default-features", "--features", "pizarron/cli,pizarron/wasm"];
    cmd!(shell, "cargo clippy --workspace --all-targets {features...} -- -D warnings").run()?;

    // tsc checks the page against the types that are generated from the engine's.
    wasm::build(shell)?;
    Ok(npm::script(shell, "lint")?.run()?)
}
