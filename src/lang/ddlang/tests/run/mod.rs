//! A test is a program and what comes of running it, through the same entries as the command and
//! the page.

mod examples;
mod faults;
mod limits;
mod offers;
mod pictures;
mod prelude;
mod rules;
mod warnings;

use super::{options, program, report_with};
use crate::board::Room;
use crate::session::{Session, Snapshot};
use crate::{Command, Options};
use serde_json::Value;

const RUN: &str = "evaluation";

fn run(source: &str) -> Value {
    report_with(Command::Run, source, &options())
}

/// Each as `code:line`, leaving out the checker's warnings.
fn codes(report: &Value) -> String {
    let diagnostics = report["diagnostics"].as_array().unwrap().iter();
    let own = diagnostics.filter(|own| own["phase"] != "type" || own["severity"] == "error");
    let codes = own.map(|found| format!("{}:{}", found["code"].as_str().unwrap(), found["line"]));
    codes.collect::<Vec<_>>().join(" ")
}

/// The lines that are shown, joined by `; `.
fn shown(report: &Value) -> String {
    report["output"].as_str().unwrap_or_default().trim_end().replace('\n', "; ")
}

#[track_caller]
fn assert_shows(text: &str, expected: &str) {
    let report = run(&program(text));
    assert_eq!(
        (codes(&report).as_str(), shown(&report).as_str()),
        ("", expected),
        "{text}: {report}"
    );
}

/// The last diagnostic has this code, and its message has these words in English and others in Spanish.
#[track_caller]
fn assert_says(text: &str, status: &str, code: &str, words: &str) -> Value {
    let spanish = Options { locale: crate::Locale::Es, ..options() };
    let reports =
        [options(), spanish].map(|options| report_with(Command::Run, &program(text), &options));
    let [last, translated] =
        reports.each_ref().map(|own| own["diagnostics"].as_array().unwrap().last());
    let last = last.unwrap_or_else(|| panic!("{text}: {}", reports[0]));
    assert_eq!(
        (reports[0]["status"].as_str(), last["code"].as_str()),
        (Some(status), Some(code)),
        "{text}: {last}"
    );
    assert!(last["message"].as_str().unwrap().contains(words), "{text}: {last}");
    assert_ne!(last["message"], translated.unwrap()["message"]);
    last.clone()
}

fn open(source: &str) -> Session {
    Session::open(source, &options()).unwrap()
}

fn at(session: &mut Session, step: u64) -> Snapshot {
    assert!(session.seek(RUN, step, || true).unwrap().arrived);
    session.snapshot(RUN, Room::VERDICT).unwrap()
}

/// One for each step, from step 0.
fn snapshots(source: &str) -> Vec<Snapshot> {
    let mut session = open(source);
    let last = at(&mut session, u64::MAX).line.step;
    (0..=last).map(|step| at(&mut session, step)).collect()
}

fn all_examples() -> Vec<crate::board::Example> {
    crate::board::Example::all(crate::lang::ddlang::examples::EXAMPLES, crate::Locale::En)
}

fn example(id: &str) -> &'static str {
    all_examples().iter().find(|example| example.id == id).unwrap().source
}

fn without_run_block(source: &str) -> &str {
    source.split_once("\nrun\n").unwrap().0
}
