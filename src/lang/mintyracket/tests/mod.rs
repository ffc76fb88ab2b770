//! A test is a line of input and a line of result.

mod evaluation;
mod generate;
mod limits;
mod page;
mod properties;
mod syntax;
mod typing;

use crate::{Command, Locale, Options, Report, Status};

fn options() -> Options {
    Options { lang: Some("mintyracket".to_owned()), ..Options::default() }
}

fn report(command: Command, source: &str) -> Report {
    crate::execute(command, source, &options()).unwrap()
}

#[track_caller]
fn accepted(command: Command, source: &str) -> Report {
    let report = report(command, source);
    assert_eq!(report.status(), Status::Ok, "{source:.200}: {:?}", report.diagnostics);
    report
}

#[track_caller]
fn assert_type(source: &str, expected: &str) {
    assert_eq!(accepted(Command::Check, source).ty.unwrap().to_string(), expected);
}

#[track_caller]
fn assert_value(source: &str, expected: &str) {
    assert_eq!(accepted(Command::Run, source).value.unwrap().to_string(), expected);
}

/// The first diagnostic of a run, as `code line:column`.
#[track_caller]
fn assert_error(source: &str, expected: &str) {
    let report = report(Command::Run, source);
    let error = report.diagnostics.first().unwrap_or_else(|| panic!("{source:.200} was accepted"));
    assert_eq!(format!("{} {}:{}", error.code, error.line, error.column), expected);
}

/// Each source, with what is said of it in both human languages.
fn messages(command: Command, sources: &[&str]) -> String {
    let mut transcript = String::new();
    for source in sources {
        transcript += &format!("{source}\n");
        for locale in [Locale::En, Locale::Es] {
            let report = crate::execute(command, source, &Options { locale, ..options() }).unwrap();
            assert_ne!(report.status(), Status::Ok, "{source}");
            for error in report.diagnostics {
                transcript += &format!("  {}:{} {}\n", error.line, error.column, error.as_prose());
            }
        }
    }
    transcript
}
