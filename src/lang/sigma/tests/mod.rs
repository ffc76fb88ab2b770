//! A test is a line of input and a line of result.

mod evaluation;
mod limits;
mod page;
mod properties;
mod syntax;

use super::encode::{self, Definitions};
use super::print;
use super::syntax::Term;
use crate::board::{Room, Source};
use crate::{Command, Options, Report};

fn options() -> Options {
    Options { lang: Some("sigma".to_owned()), max_steps: Some(200_000), ..Options::default() }
}

fn report(command: Command, source: &str) -> Report {
    crate::execute(command, source, &options()).unwrap()
}

/// The value of a run, or the code of what stopped it.
fn outcome(source: &str) -> String {
    let report = report(Command::Run, source);
    report.value.map_or_else(|| report.diagnostics[0].code.to_owned(), |value| value.to_string())
}

#[track_caller]
fn assert_runs(source: &str, expected: &str) {
    assert_eq!(outcome(source), expected, "{source:.200}");
}

fn encoded(source: &str) -> Term {
    let program = encode::read(&Source::new(source), Definitions::new());
    program.unwrap_or_else(|error| panic!("{source:.200}: {error:?}")).term
}

fn printed(term: &Term) -> String {
    print::expanded(term, Room::WHOLE).to_string()
}
