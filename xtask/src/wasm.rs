//! The engine as two WebAssembly modules, with their JavaScript and TypeScript bindings, in `pkg/`.

use crate::{declarations, stamp, toolchain};
use anyhow::{Context, Result};
use std::path::{Path, PathBuf};
use wasm_bindgen_cli_support::Bindgen;
use xshell::Shell;

/// The parser and the checker recurse on nesting, and the linker's 1 MB is too little for them.
const STACK_BYTES: usize = 16 << 20;

/// A folder apart, so that this build and the native one never wait for each other's lock.
const BUILD_FOLDER: &str = "target/webassembly";

/// What a module is made from. This file holds the compiler's flags and the binder's settings.
const INPUTS: [&str; 5] = ["src", "examples", "Cargo.toml", "Cargo.lock", file!()];

struct Module {
    name: &'static str,
    feature: &'static str,
    /// Its bindings can start a new instance, as the JavaScript API does after a trap.
    restartable: bool,
}

/// What the JavaScript API calls, and the page loads on demand.
const WHOLE: Module = Module { name: "pizarron", feature: "wasm", restartable: true };
/// What the page loads first.
const LEAN: Module = Module { name: "lean", feature: "lean", restartable: false };

/// Cargo gives both modules one file, and would compile each anew after the other. So stamps decide.
pub fn build(shell: &Shell) -> Result<()> {
    let mut files = Vec::new();
    for input in INPUTS {
        list_files(shell, shell.current_dir().join(input), &mut files)?;
    }
    let inputs: Vec<&Path> = files.iter().map(PathBuf::as_path).collect();
    for Module { name, feature, restartable } in [WHOLE, LEAN] {
        let stamp = Path::new(BUILD_FOLDER).join(format!("{name}.stamp"));
        let outputs = [".js", "_bg.wasm", ".d.ts"].map(|ending| format!("pkg/{name}{ending}"));
        stamp::refresh(shell, &stamp, &inputs, &outputs.each_ref().map(String::as_str), || {
            let module = compile(shell, feature)?;
            bind(&module, name, restartable, &shell.current_dir().join("pkg"))
                .context("could not bind the module")
        })?;
    }
    declarations::write(shell)
}

fn list_files(shell: &Shell, path: PathBuf, files: &mut Vec<PathBuf>) -> Result<()> {
    if path.is_dir() {
        shell.read_dir(path)?.into_iter().try_for_each(|entry| list_files(shell, entry, files))
    } else {
        files.push(path);
        Ok(())
    }
}

fn compile(shell: &Shell, feature: &str) -> Result<PathBuf> {
    toolchain::cargo_rustc(shell)?
        .args(["--package", "pizarron", "--lib", "--crate-type", "cdylib"])
        .args(["--no-default-features", "--features", feature])
        .args(["--profile", "wasm", "--target-dir", BUILD_FOLDER])
        .args(["--", &format!("-Clink-arg=-zstack-size={STACK_BYTES}")])
        .run()?;
    Ok(shell.current_dir().join(BUILD_FOLDER).join(toolchain::TARGET).join("wasm/pizarron.wasm"))
}

fn bind(module: &Path, name: &str, restartable: bool, destination: &Path) -> Result<()> {
    eprintln!("Binding the module into pkg/{name}.js");
    Bindgen::new()
        .input_path(module)
        .out_name(name)
        .web(true)?
        .typescript(true)
        .reset_state_function(restartable)
        .omit_default_module_path(false)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(destination)
}
