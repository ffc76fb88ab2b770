//! Scripts rely on reports like those in `reports.jsonl`. Add rows to it, and never edit one.

use assert_cmd::cargo::cargo_bin_cmd;
use serde::Deserialize;
use serde_json::{Map, Value, json};
use std::path::Path;

/// Sentences for people, which may be put better.
const REWORDABLE: [&str; 3] = ["message", "hints", "note"];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Sample {
    command: String,
    source: String,
    file: Option<String>,
    /// As the JavaScript API takes them, since its tests read the same rows.
    options: Map<String, Value>,
    report: Value,
}

impl Sample {
    fn report_now(&self) -> Value {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
        let mut command = cargo_bin_cmd!("pizarron");
        command.current_dir(folder).args([&self.command, "--format", "json"]);
        match &self.file {
            Some(file) => {
                std::fs::write(folder.join(file), &self.source).expect("the file is written");
                command.arg(file)
            }
            None => command.args(["-e", &self.source]),
        };
        for (name, value) in &self.options {
            match (name.as_str(), value) {
                ("input", Value::String(input)) => command.write_stdin(input.clone()),
                ("settings", Value::Object(settings)) => {
                    command.args(settings.iter().map(|(name, value)| flag(name, value)))
                }
                ("maxSteps", _) => command.arg(flag("max-steps", value)),
                _ => command.arg(flag(name, value)),
            };
        }
        serde_json::from_slice(&command.output().expect("it starts").stdout).unwrap_or_default()
    }
}

fn flag(name: &str, value: &Value) -> String {
    match value {
        Value::Bool(true) => format!("--{name}"),
        Value::String(text) => format!("--{name}={text}"),
        number => format!("--{name}={number}"),
    }
}

/// What `now` has lost or changed. Only an object may gain anything.
fn breaches(path: &str, frozen: &Value, now: &Value) -> Vec<String> {
    let is_prose = path.rsplit('/').next().is_some_and(|field| REWORDABLE.contains(&field));
    match (frozen, now) {
        (Value::String(_), Value::String(_)) | (Value::Array(_), Value::Array(_)) if is_prose => {
            Vec::new()
        }
        (Value::Object(fields), Value::Object(_)) => fields
            .iter()
            .flat_map(|(name, field)| breaches(&format!("{path}/{name}"), field, &now[name]))
            .collect(),
        (Value::Array(items), Value::Array(others)) if items.len() == others.len() => {
            let within = |at: usize| breaches(&format!("{path}/{at}"), &items[at], &others[at]);
            (0..items.len()).flat_map(within).collect()
        }
        _ if frozen == now => Vec::new(),
        _ => vec![format!("{path} was {frozen} and is {now}")],
    }
}

#[test]
fn no_report_loses_or_changes_a_field() {
    let rows = include_str!("reports.jsonl").lines().zip(1..);
    let found = rows.flat_map(|(row, line)| {
        let sample: Sample = serde_json::from_str(row).unwrap();
        breaches(&format!("line {line}: "), &sample.report, &sample.report_now())
    });
    assert_eq!(found.collect::<Vec<_>>().join("\n"), "");
}

#[test]
fn only_a_new_field_or_a_new_wording_is_allowed() {
    let frozen = json!({ "trace": [{ "term": "1" }], "message": "old" });
    let judge = |now| breaches("", &frozen, &now).join("; ");
    assert_eq!(judge(json!({ "trace": [{ "term": "1", "more": 1 }], "message": "new" })), "");
    assert_eq!(
        judge(json!({ "trace": [{ "term": 1 }] })),
        r#"/message was "old" and is null; /trace/0/term was "1" and is 1"#
    );
    assert_ne!(judge(json!({ "trace": [{ "term": "1" }, {}], "message": "old" })), "");
}
