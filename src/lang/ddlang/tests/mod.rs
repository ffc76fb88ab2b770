mod check;
mod run;

use crate::{Command, Options, execute};
use serde_json::Value;

fn options() -> Options {
    Options { lang: Some("ddlang".to_owned()), ..Options::default() }
}

fn report_with(command: Command, source: &str, options: &Options) -> Value {
    serde_json::to_value(execute(command, source, options).unwrap()).unwrap()
}

/// Whatever is before a `|` is declared, and the rest is the `run` block. A line break right after
/// the `|` is not counted.
fn program(text: &str) -> String {
    let parts = text.split_once(" | ").or(text.split_once(" |\n"));
    let (declarations, block) = parts.unwrap_or(("", text));
    format!("{declarations} run {block} end run")
}
