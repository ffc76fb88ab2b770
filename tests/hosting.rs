//! The manual's grading script is run on a folder of submissions.

#![cfg(unix)]

use assert_cmd::Command;
use std::path::Path;
use std::{env, fs};

const MANUAL: &str = include_str!("../docs/hosting.md");

fn block(kind: &str) -> &'static str {
    let (_, section) = MANUAL.split_once("## Grading").expect("the section is there");
    let (_, rest) = section.split_once(&format!("```{kind}\n")).expect("the block is there");
    rest.split_once("```").expect("the block ends").0
}

#[test]
fn the_grading_script_prints_what_the_manual_says() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("grading");
    fs::create_dir_all(folder.join("submissions")).unwrap();
    for (name, source) in [
        ("ada.lam", block("text")),
        ("bruno.lam", "def double = λn:Nat. n -- with no last newline"),
        ("carla.lam", "def double = λn:Nat. succ(true)\n"),
        ("diego.lam", "def double = fix (λf:Nat → Nat. λn:Nat. f succ(n))\r\n"),
    ] {
        fs::write(folder.join("submissions").join(name), source).unwrap();
    }
    let commands = Path::new(env!("CARGO_BIN_EXE_pizarron")).parent().unwrap();
    Command::new("sh")
        .args(["-c", block("sh")])
        .env("PATH", format!("{}:{}", commands.display(), env::var("PATH").unwrap()))
        .current_dir(folder)
        .assert()
        .stdout(block("csv"));
}
