//! The engine as a WebAssembly module, with its JavaScript and TypeScript bindings, in `pkg/`.

use crate::{stamp, toolchain};
use anyhow::{Context, Result};
use std::path::Path;
use wasm_bindgen_cli_support::Bindgen;
use xshell::Shell;

/// The parser and the checker recurse on nesting, and the linker's 1 MB is too little for them.
const STACK_BYTES: usize = 16 << 20;

/// A folder apart, so that this build and the native one never wait for each other's lock.
const BUILD_FOLDER: &str = "target/webassembly";

const OUTPUTS: [&str; 3] = ["pkg/pizarron.js", "pkg/pizarron_bg.wasm", "pkg/pizarron.d.ts"];

pub fn build(shell: &Shell) -> Result<()> {
    toolchain::cargo_rustc(shell)?
        .args(["--package", "pizarron", "--lib", "--crate-type", "cdylib"])
        .args(["--no-default-features", "--features", "wasm"])
        .args(["--profile", "wasm", "--target-dir", BUILD_FOLDER])
        .args(["--", &format!("-Clink-arg=-zstack-size={STACK_BYTES}")])
        .run()?;

    let folder = shell.current_dir().join(BUILD_FOLDER);
    let module = folder.join(toolchain::TARGET).join("wasm/pizarron.wasm");
    // This file is an input too: it holds the binder's settings.
    let inputs = [&module, Path::new(file!())];
    stamp::refresh(shell, &folder.join("bindings.stamp"), &inputs, &OUTPUTS, || {
        bind(&module, &shell.current_dir().join("pkg")).context("could not bind the module")
    })
}

fn bind(module: &Path, destination: &Path) -> Result<()> {
    eprintln!("Binding the module into pkg/");
    Bindgen::new()
        .input_path(module)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(false)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(destination)
}
