//! The TypeScript types that the npm package ships, in `pkg/types.d.ts`.
//!
//! The bindings also declare the page's session and the loader. Neither is public, and they mention
//! types that a project without the browser's library does not have.

use anyhow::Result;
use xshell::Shell;

pub fn write(shell: &Shell) -> Result<()> {
    let bindings = shell.read_file("pkg/pizarron.d.ts")?;
    Ok(shell.write_file("pkg/types.d.ts", data_types(&bindings))?)
}

/// The binder writes the types of the engine's data first, and a blank line after each declaration.
fn data_types(bindings: &str) -> String {
    let is_code =
        |line: &str| line.starts_with("export class") || line.starts_with("export function");
    let types = bindings.split_inclusive("\n\n").take_while(|item| !item.lines().any(is_code));
    types.collect()
}
