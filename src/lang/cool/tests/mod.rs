//! A test is a program and what comes of it, through the same entries as the command and the page.

mod evaluation;
mod limits;
mod page;
mod syntax;
mod typing;

use crate::{Command, Options, execute};
use serde_json::Value;

fn options() -> Options {
    Options { lang: Some("cool".to_owned()), ..Options::default() }
}

fn report_with(command: Command, source: &str, options: &Options) -> Value {
    serde_json::to_value(execute(command, source, options).unwrap()).unwrap()
}

fn report(command: Command, source: &str) -> Value {
    report_with(command, source, &options())
}

const CLASSES: &str = "
    class A { n : Int <- 1; who() : String { \"A\" }; me() : SELF_TYPE { self }; n() : Int { n };
              set(m : Int) : SELF_TYPE { { n <- m; self; } }; twin() : SELF_TYPE { new SELF_TYPE }; };
    class B inherits A { who() : String { \"B\" }; };
    class C inherits A { };
    class D inherits B { };";

/// A program whose `main`, on line 1, is one expression.
fn around(expression: &str) -> String {
    format!(
        "class Main inherits IO {{ a : A; i : Int; main() : Object {{ {expression} }}; }};{CLASSES}"
    )
}

/// Each as `code:line`.
fn errors_in(report: &Value) -> String {
    let diagnostics = report["diagnostics"].as_array().unwrap().iter();
    let errors =
        diagnostics.map(|found| format!("{}:{}", found["code"].as_str().unwrap(), found["line"]));
    errors.collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_errors(source: &str, expected: &str) {
    assert_eq!(errors_in(&report(Command::Check, source)), expected, "{source}");
}

#[track_caller]
fn assert_value(expression: &str, expected: &str) {
    let report = report(Command::Run, &around(expression));
    assert_eq!((errors_in(&report).as_str(), report["value"].as_str()), ("", Some(expected)));
}

fn rules_of(kind: &str) -> impl Iterator<Item = String> {
    let cards = super::rules::cards(crate::Locale::En).into_iter();
    cards.filter(move |card| card.kind == kind).map(|card| card.name)
}
