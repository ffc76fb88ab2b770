use super::*;
use crate::Command::{Run, Soundness};

const SOUND: &[&str] = &["maybe", "queue", "iterate"];

fn found(source: &str) -> Option<(&'static str, String)> {
    let findings = report(Soundness, source).findings.unwrap_or_else(|| panic!("{source}"));
    findings.counterexample.map(|found| (found.property, found.term.to_string()))
}

#[track_caller]
fn changed(example: &str, old: &str, new: &str) -> String {
    assert!(extension(example).contains(old));
    extension(example).replace(old, new)
}

#[test]
fn the_sound_examples_pass_and_use_every_rule() {
    for example in SOUND {
        let report = accepted(Soundness, &extension(example));
        assert_eq!(report.findings.unwrap().unexercised, [""; 0]);
        assert!(
            report.conclusion.unwrap().to_string().starts_with("No counterexample in 10000 terms")
        );
    }
}

#[test]
fn without_any_one_reduction_rule_progress_fails() {
    let mut shown = String::new();
    for text in SOUND.iter().map(|example| extension(example)) {
        for (start, _) in text.match_indices("  rule E-") {
            let end = start + text[start..].find("\n\n").or(text[start..].find("\nend")).unwrap();
            let (property, term) = found(&format!("{}{}", &text[..start], &text[end..]))
                .unwrap_or_else(|| panic!("{}", &text[start..end]));
            assert_eq!(property, "progress");
            shown += &format!("{}: {term}\n", text[start..].split_whitespace().nth(1).unwrap());
        }
    }
    insta::assert_snapshot!(shown);
}

#[test]
fn a_wrong_result_type_breaks_preservation() {
    for (example, old, new) in [
        ("maybe", "maybe(M, N, x.O) : τ", "maybe(M, N, x.O) : σ"),
        ("maybe", "O{x := V}", "V"),
        ("queue", "rest(M) : Queue(σ)", "rest(M) : σ"),
        ("iterate", "natrec(M, N, n.r.O) : σ", "natrec(M, N, n.r.O) : Nat"),
    ] {
        assert_eq!(found(&changed(example, old, new)).unwrap().0, "preservation", "{new}");
    }
}

#[test]
fn overlapping_rules_break_determinism() {
    for (example, old, new) in [
        ("maybe", "maybe(Just(V), N, x.O) → O{x := V}", "maybe(Just(M), N, x.O) → O{x := M}"),
        ("maybe", "| Just(V)", "| Just(M)"),
        ("queue", "Push(V, N) → Push(V, N')", "Push(M, N) → Push(M, N')"),
        ("iterate", "natrec(0, N", "natrec(V, N"),
    ] {
        assert_eq!(found(&changed(example, old, new)).unwrap().0, "determinism", "{new}");
    }
}

#[test]
fn a_counterexample_opens_as_a_program_that_shows_it() {
    let program = report(Soundness, &extension("broken-stack"))
        .findings
        .unwrap()
        .counterexample
        .unwrap()
        .program;
    assert_eq!(report(Run, &program).diagnostics[0].code, "stuck");
}

#[test]
fn the_broken_examples_can_be_repaired() {
    let said = |source: &str| report(Soundness, source).findings.unwrap().sentence;
    let retyped = changed("broken-both", "flip(M) : Both(σ, τ)", "flip(M) : Both(τ, σ)");
    let completed = changed(
        "broken-stack",
        "\nend",
        "\nrule E-Onto2\nN → N'\n---\nOnto(V, N) → Onto(V, N')\nend",
    );
    let repaired = retyped.replace("both(M, N) → both(M, N')", "both(V, N) → both(V, N')");
    insta::assert_snapshot!(
        [extension("broken-stack"), completed, extension("broken-both"), retyped, repaired]
            .map(|source| said(&source))
            .join("\n")
    );
}

#[test]
fn a_rule_that_no_term_reaches_is_listed() {
    let source = changed("maybe", "\nend", "\nrule E-Never\nmaybe(true, N, x.O) → N\nend");
    assert_eq!(accepted(Soundness, &source).findings.unwrap().unexercised, ["E-Never"]);
    assert_error(Soundness, "0", "no-extension 1:1");
}
