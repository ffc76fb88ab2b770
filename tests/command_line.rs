//! The command as its users see it: exit codes, JSON fields and text.

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::{Value, json};

const INCREMENT: &str = "examples/lambda/increment.lam";

fn pizarron(arguments: &[&str], input: &[u8]) -> (Option<i32>, String, String) {
    let output =
        cargo_bin_cmd!("pizarron").args(arguments).write_stdin(input).output().expect("it starts");
    let text = |bytes: Vec<u8>| String::from_utf8(bytes).expect("it writes UTF-8");
    (output.status.code(), text(output.stdout), text(output.stderr))
}

fn json(arguments: &[&str]) -> (Option<i32>, Value) {
    let (code, stdout, stderr) = pizarron(&[arguments, &["--format", "json"]].concat(), b"");
    assert_eq!(stderr, "");
    (code, serde_json::from_str(&stdout).expect("it writes JSON"))
}

#[test]
fn each_status_has_its_exit_code() {
    let outcome = |arguments: &[&str]| {
        let (code, report) = json(arguments);
        format!("{} {} {}", code.unwrap(), report["status"], report["diagnostics"][0]["phase"])
    };
    assert_eq!(outcome(&["run", INCREMENT]), r#"0 "ok" null"#);
    assert_eq!(outcome(&["run", "-e", "succ(true)"]), r#"1 "rejected" "type""#);
    assert_eq!(outcome(&["run", "-e", "succ(true)", "--unchecked"]), r#"3 "failed" "runtime""#);
    assert_eq!(outcome(&["run", INCREMENT, "--max-steps", "5"]), r#"4 "limit" "limit""#);
    assert_eq!(outcome(&["run", INCREMENT, "--max-steps", "6"]), r#"0 "ok" null"#);
    assert_eq!(outcome(&["run", INCREMENT, "--max-steps", "0"]), r#"0 "ok" null"#);
}

#[test]
fn bad_usage_exits_with_two() {
    for arguments in
        [&["run"][..], &["run", "missing.lam"], &["run", INCREMENT, "--lang", "klingon"]]
    {
        let (code, stdout, stderr) = pizarron(arguments, b"");
        assert_eq!((code, stdout.as_str(), stderr.starts_with("error")), (Some(2), "", true));
    }
}

#[test]
fn the_json_report_has_the_promised_fields() {
    assert_eq!(
        json(&["step", "-e", "succ(pred(1))"]).1,
        json!({ "version": 1, "status": "ok", "type": "Nat", "value": "1", "steps": 1, "diagnostics": [],
                "trace": [{ "rules": ["E-Succ", "E-PredSucc"], "term": "1" }] })
    );
    assert_eq!(
        json(&["check", "-e", "isZero(0)"]).1["derivation"],
        json!({ "rule": "T-IsZero", "conclusion": "∅ ▷ isZero(0) : Bool",
                "premises": [{ "rule": "T-Zero", "conclusion": "∅ ▷ 0 : Nat", "premises": [] }] })
    );
    let failed = json(&["check", "-e", "succ(true)"]).1;
    assert_eq!(failed["derivation"]["premises"][0]["standing"], "fails");
    assert_eq!(
        (&failed["diagnostics"][0]["line"], &failed["diagnostics"][0]["column"]),
        (&json!(1), &json!(6))
    );
}

#[test]
fn text_shows_steps_and_underlines_errors() {
    let steps = pizarron(&["step", INCREMENT], b"").1;
    let error = pizarron(&["run", "-e", "λx:Bool. if x then 0 else false"], b"").2;
    insta::assert_snapshot!(format!("{steps}\n{error}"));
}

#[test]
fn every_example_in_the_help_works() {
    let overview = pizarron(&["--help"], b"").1;
    let listed = overview.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands = listed.map_while(|line| line.split_whitespace().next());
    let pages = commands.filter(|&command| command != "help");
    let pages = pages.map(|command| pizarron(&[command, "--help"], b"").1);
    for page in pages.chain([overview.clone()]) {
        let examples = page.split("\nExample").nth(1).unwrap().split("\n\n").next().unwrap();
        for example in examples.split("\n  pizarron ").skip(1) {
            let arguments = shlex::split(example).unwrap();
            let arguments: Vec<_> = arguments.iter().map(String::as_str).collect();
            assert_eq!(pizarron(&arguments, b"").0, Some(0), "{example}");
        }
    }
}

#[test]
fn completions_know_the_commands_and_the_languages() {
    for shell in ["bash", "zsh", "fish"] {
        let script = pizarron(&["completions", shell], b"").1;
        assert!(script.contains("soundness") && script.contains("mintyracket"), "{shell}");
    }
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let endless =
        "class Main inherits IO { main() : Object { while true loop out_int(1) pool }; };";
    for arguments in [
        &["run", "--lang", "cool", "-e", endless][..],
        &["step", INCREMENT],
        &["completions", "bash"],
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_pizarron"));
        let output = command.args(arguments).stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
    }
}
