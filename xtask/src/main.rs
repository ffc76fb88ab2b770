//! The project's tasks. Each installs what it needs, given rustup and Node.js.

mod stamp;
mod system;
mod toolchain;
mod wasm;

use anyhow::{Context, Result, bail};
use std::path::Path;
use xshell::Shell;

fn main() -> Result<()> {
    let shell = Shell::new()?;
    shell.change_dir(Path::new(env!("CARGO_MANIFEST_DIR")).parent().context("no workspace")?);
    match std::env::args().nth(1).as_deref() {
        Some("wasm") => wasm::build(&shell),
        _ => bail!("usage: cargo xtask wasm"),
    }
}
