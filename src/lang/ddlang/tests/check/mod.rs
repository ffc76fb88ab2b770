//! A test is a program and what the static checks say of it.

mod advice;
mod derivations;
mod dialect;
mod limits;
mod modules;
mod mutations;
mod predicates;
mod rules;
mod syntax;

use super::{options, program, report_with};
use crate::{Command, Locale, Options};
use serde_json::Value;

fn check(source: &str) -> Value {
    report_with(Command::Check, source, &options())
}

fn listed(report: &Value, describe: impl Fn(&Value) -> String) -> String {
    report["diagnostics"].as_array().unwrap().iter().map(describe).collect::<Vec<_>>().join(" ")
}

fn codes(report: &Value) -> String {
    listed(report, |found| found["code"].as_str().unwrap().to_owned())
}

/// The codes of the diagnostics, each of which must have been translated.
#[track_caller]
fn assert_codes(text: &str, expected: &str) {
    let spanish = Options { locale: Locale::Es, ..options() };
    let reports = [options(), spanish].map(|own| report_with(Command::Check, &program(text), &own));
    assert_eq!(codes(&reports[0]), expected, "{text}: {}", reports[0]["diagnostics"]);
    let [english, spanish] = reports.each_ref().map(|own| own["diagnostics"].as_array().unwrap());
    assert_eq!(english.len(), spanish.len());
    for (english, spanish) in english.iter().zip(spanish) {
        assert_ne!(english["message"], spanish["message"]);
    }
}

#[track_caller]
fn assert_accepted(text: &str) {
    assert_codes(text, "");
}

/// The lines that a run shows, joined by `; `.
#[track_caller]
fn assert_shows(text: &str, expected: &str) {
    let report = report_with(Command::Run, &program(text), &options());
    let shown = report["output"].as_str().unwrap_or_default().trim_end().replace('\n', "; ");
    assert_eq!((codes(&report).as_str(), shown.as_str()), ("", expected), "{text}: {report}");
}

/// Every judgment of a report's derivation, each before its premises.
fn judgments(report: &Value) -> Vec<&Value> {
    let (mut all, mut waiting) = (Vec::new(), vec![&report["derivation"]]);
    while let Some(judgment) = waiting.pop() {
        all.push(judgment);
        waiting.extend(judgment["premises"].as_array().into_iter().flatten().rev());
    }
    all
}
