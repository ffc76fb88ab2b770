//! A test is a line of input and a line of result.

mod data;
mod evaluation;
mod extensions;
mod inference;
mod limits;
mod naive;
mod practice;
mod properties;
mod soundness;
mod strategies;
mod subtyping;
mod syntax;
mod typing;
mod verify;

use super::parse::{self, Judged};
use super::print::Printer;
use super::settings::Settings;
use super::syntax::Term;
use crate::board::{Room, Source};
use crate::{Command, Options, Report, Status};

/// Runs a command. Leading words such as `@unchecked` or `@strategy=name` are settings.
fn report(command: Command, mut source: &str) -> Report {
    let mut options = Options::default();
    while let Some((setting, rest)) = source.strip_prefix('@').and_then(|rest| rest.split_once(' '))
    {
        let (id, value) = setting.split_once('=').unwrap_or((setting, "true"));
        options.settings.insert(id.to_owned(), value.to_owned());
        source = rest;
    }
    crate::execute(command, source, &options).unwrap()
}

fn parsed(source: &str) -> Judged {
    parse::program(&Source::new(source)).unwrap_or_else(|error| panic!("{source}: {error:?}"))
}

fn printed(term: &Term) -> String {
    Printer::new(Settings::default(), Room::WHOLE).term(term).to_string()
}

#[track_caller]
fn accepted(command: Command, source: &str) -> Report {
    let report = report(command, source);
    assert_eq!(report.status(), Status::Ok, "{source:.200}: {:?}", report.diagnostics);
    report
}

#[track_caller]
fn assert_reads(source: &str, expected: &str) {
    assert_eq!(printed(&parsed(source).term), expected);
}

#[track_caller]
fn assert_type(source: &str, expected: &str) {
    assert_eq!(accepted(Command::Check, source).ty.unwrap().to_string(), expected);
}

#[track_caller]
fn assert_value(source: &str, expected: &str) {
    assert_eq!(accepted(Command::Run, source).value.unwrap().to_string(), expected);
}

#[track_caller]
fn assert_steps(source: &str, rules: &[&str], value: &str) {
    let report = accepted(Command::Step, source);
    let taken: Vec<_> =
        report.trace.unwrap().iter().skip(1).map(|line| line.rules.join(" ")).collect();
    assert_eq!(taken, rules);
    assert_eq!(report.value.unwrap().to_string(), value);
}

/// The first diagnostic, as `code line:column`.
#[track_caller]
fn assert_error(command: Command, source: &str, expected: &str) {
    let report = report(command, source);
    let error = report.diagnostics.first().unwrap_or_else(|| panic!("{source:.200} was accepted"));
    assert_eq!(
        format!("{} {}:{}", error.code, error.line, error.column),
        expected,
        "{}",
        error.message
    );
}

/// The extensions of an example, without its term.
fn extension(example: &str) -> String {
    let text = std::fs::read_to_string(format!(
        "{}/examples/lambda/{example}.lam",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap();
    text[..text.rfind("\nend\n").unwrap() + 5].to_owned()
}
