//! The static site in `dist/`. Its build also compiles `npm/`, which completes the npm package.

use crate::{npm, wasm};
use anyhow::{Context, Result};
use std::net::{Ipv4Addr, TcpListener};
use std::process::Command;
use xshell::Shell;

pub const DEFAULT_PORT: u16 = 8000;

pub fn build(shell: &Shell) -> Result<()> {
    wasm::build(shell)?;
    Ok(npm::script(shell, "build")?.run()?)
}

/// Port 0 asks the system for a free one.
pub fn serve(shell: &Shell, port: u16) -> Result<()> {
    // A port that is taken should be reported before a build of minutes, not after it.
    let address = TcpListener::bind((Ipv4Addr::LOCALHOST, port))
        .and_then(|listener| listener.local_addr())
        .with_context(|| format!("port {port} is not available; choose another with --port"))?;
    build(shell)?;
    let port = address.port().to_string();
    let preview = npm::script(shell, "preview")?.args(["--port", &port, "--strictPort"]);
    println!("\nServing Pizarrón at http://{address}/ (Ctrl+C stops it)");
    hand_over(preview.into()).context("the server failed")
}

/// The server replaces this process, so that a signal sent to the task reaches it.
#[cfg(unix)]
fn hand_over(mut server: Command) -> Result<()> {
    Err(std::os::unix::process::CommandExt::exec(&mut server).into())
}

#[cfg(not(unix))]
fn hand_over(mut server: Command) -> Result<()> {
    let status = server.status()?;
    anyhow::ensure!(status.success(), "{status}");
    Ok(())
}
