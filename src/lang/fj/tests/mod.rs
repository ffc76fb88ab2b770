//! A test is a line of input and a line of result.

mod board;
mod cases;
mod generate;
mod limits;
mod messages;
mod properties;

use crate::{Command, Options, Report, Status};

/// The classes that one-line cases speak of. They take one line, so a case is on line 2.
const CLASSES: &str = "\
    class A extends Object { A() { super(); } Object me() { return this; } A id(A a) { return a; } } \
    class B extends A { B() { super(); } Object me() { return new A(); } } \
    class C extends B { C() { super(); } Object loop() { return this.loop(); } } \
    class P extends Object { Object l; A r; P(Object x, A y) { super(); this.l = x; this.r = y; } }\n";

/// Leading words such as `@unchecked` or `@strategy=name` are settings.
fn options(mut source: &str) -> (Options, &str) {
    let mut options = Options { lang: Some("fj".to_owned()), ..Options::default() };
    while let Some((setting, rest)) = source.strip_prefix('@').and_then(|rest| rest.split_once(' '))
    {
        let (id, value) = setting.split_once('=').unwrap_or((setting, "true"));
        options.settings.insert(id.to_owned(), value.to_owned());
        source = rest;
    }
    (options, source)
}

fn report_with(classes: &str, command: Command, source: &str) -> Report {
    let (options, source) = options(source);
    crate::execute(command, &format!("{classes}{source}"), &options).unwrap()
}

fn report(command: Command, source: &str) -> Report {
    report_with(CLASSES, command, source)
}

#[track_caller]
fn accepted(report: Report) -> Report {
    assert_eq!(report.status(), Status::Ok, "{:?}", report.diagnostics);
    report
}

#[track_caller]
fn assert_value(source: &str, expected: &str) {
    assert_eq!(accepted(report(Command::Run, source)).value.unwrap().to_string(), expected);
}

/// The code of every diagnostic of a run.
#[track_caller]
fn assert_errors(source: &str, expected: &str) {
    let found = report(Command::Run, source).diagnostics;
    let codes: Vec<_> = found.iter().map(|error| error.code).collect();
    assert_eq!(codes.join(" "), expected, "{source:.200}: {found:?}");
}

/// The classes of the example about naturals.
fn naturals() -> &'static str {
    let example = include_str!("../../../../examples/fj/naturals.fj");
    &example[..=example.rfind('}').unwrap()]
}
