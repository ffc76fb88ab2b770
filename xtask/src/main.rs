//! The project's tasks. Each installs what it needs, given rustup and Node.js.

mod bench;
mod checks;
mod chromium;
mod declarations;
mod exports;
mod npm;
mod packages;
mod site;
mod stamp;
mod system;
mod toolchain;
mod wasm;

use anyhow::{Context, Result, bail};
use std::path::Path;
use std::process::ExitCode;
use xshell::Shell;

const USAGE: &str = "\
Usage: cargo xtask TASK

  serve [--port N]   Build the page and serve it on 127.0.0.1
  build              Write the static site to dist/, and the JavaScript API to pkg/
  wasm               Write the WebAssembly module and its bindings to pkg/
  test               Run the Rust tests, then the browser's and the npm package's
  lint               Run rustfmt, clippy, Biome and tsc
  exports            Compile the examples' exports with pdflatex and Typst
  packages           Install the last commit with cargo and with npm, and try it
  bench [FILTER]     Measure the budgets whose names contain FILTER";

#[derive(Debug, PartialEq)]
enum Task<'a> {
    Serve { port: u16 },
    Build,
    Wasm,
    Test,
    Lint,
    Exports,
    Packages,
    Bench { filter: &'a str },
    Help,
}

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
    match parse(&arguments).and_then(perform) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn parse<'a>(arguments: &[&'a str]) -> Result<Task<'a>> {
    let serve = |port: &str| {
        let port = port.parse().with_context(|| format!("`{port}` is not a port number"))?;
        Ok(Task::Serve { port })
    };
    Ok(match *arguments {
        [] | ["help"] | [.., "--help" | "-h"] => Task::Help,
        ["serve"] => Task::Serve { port: site::DEFAULT_PORT },
        ["serve", "--port", port] => return serve(port),
        ["serve", option] if option.starts_with("--port=") => {
            return serve(option.trim_start_matches("--port="));
        }
        ["build"] => Task::Build,
        ["wasm"] => Task::Wasm,
        ["test"] => Task::Test,
        ["lint"] => Task::Lint,
        ["exports"] => Task::Exports,
        ["packages"] => Task::Packages,
        ["bench"] => Task::Bench { filter: "" },
        ["bench", filter] => Task::Bench { filter },
        _ => bail!("`{}` is not a task\n\n{USAGE}", arguments.join(" ")),
    })
}

fn perform(task: Task) -> Result<()> {
    // Read at run time: a build folder that was moved or copied must serve the tree it is now in.
    let manifest = std::env::var("CARGO_MANIFEST_DIR").context("run this as `cargo xtask`")?;
    let shell = Shell::new()?;
    shell.change_dir(Path::new(&manifest).parent().context("xtask is outside the workspace")?);
    match task {
        Task::Serve { port } => site::serve(&shell, port),
        Task::Build => site::build(&shell),
        Task::Wasm => wasm::build(&shell),
        Task::Test => checks::test(&shell),
        Task::Lint => checks::lint(&shell),
        Task::Exports => exports::compile(&shell),
        Task::Packages => packages::check(&shell),
        Task::Bench { filter } => bench::run(&shell, filter),
        Task::Help => {
            println!("{USAGE}");
            Ok(())
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_port_is_read_in_either_spelling() {
        assert_eq!(parse(&["serve", "--port", "9000"]).unwrap(), Task::Serve { port: 9000 });
        assert_eq!(parse(&["serve", "--port=9000"]).unwrap(), Task::Serve { port: 9000 });
    }

    #[test]
    fn bad_usage_is_explained() {
        let message = |arguments| parse(arguments).unwrap_err().to_string();
        assert_eq!(message(&["serve", "--port", "70000"]), "`70000` is not a port number");
        assert!(message(&["tset"]).starts_with("`tset` is not a task\n\nUsage"));
    }
}
