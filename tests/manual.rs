//! The manual's examples are run, so that it cannot drift from the product.

use assert_cmd::cargo::cargo_bin_cmd;
use std::fs;

/// The contents of every fenced block of a kind.
fn blocks(kind: &str) -> Vec<String> {
    let manual = fs::read_dir("docs").into_iter().flatten().flatten().map(|entry| entry.path());
    let pages = manual.chain(["README.md".into()]).filter_map(|path| fs::read_to_string(path).ok());
    let opening = format!("```{kind}\n");
    let in_page = |page: String| {
        let blocks = page.split(&opening).skip(1).filter_map(|rest| rest.split("```").next());
        blocks.map(str::to_owned).collect::<Vec<_>>()
    };
    pages.flat_map(in_page).collect()
}

#[test]
fn every_transcript_is_what_the_command_prints() {
    let transcripts = blocks("console");
    assert!(!transcripts.is_empty());
    for transcript in transcripts {
        let mut ends = transcript.match_indices('\n').map(|(at, _)| at);
        let end = ends.find(|&at| transcript[..at].matches('\'').count() % 2 == 0).unwrap();
        let (command, expected) = (&transcript[..end], &transcript[end + 1..]);
        let arguments = shlex::split(command.strip_prefix("$ pizarron ").unwrap()).unwrap();
        let output = cargo_bin_cmd!("pizarron").args(arguments).output().unwrap();
        assert_eq!(String::from_utf8([output.stdout, output.stderr].concat()).unwrap(), expected);
    }
}

#[test]
fn every_program_has_a_type() {
    let programs = blocks("lambda");
    assert!(!programs.is_empty());
    for program in programs {
        let flags = program.lines().filter_map(|line| line.strip_prefix("-- flags: "));
        cargo_bin_cmd!("pizarron")
            .args(["check", "-e", &program])
            .args(flags.flat_map(str::split_whitespace))
            .assert()
            .success();
    }
}
