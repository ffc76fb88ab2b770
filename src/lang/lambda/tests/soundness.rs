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

#[test]
fn built_in_data_is_generated_whole_and_never_gets_stuck_by_itself() {
    let over = |ty: &str, axioms: &[&str]| {
        let axioms: String = axioms
            .iter()
            .enumerate()
            .map(|(nth, axiom)| format!("rule E{nth}\n{axiom}\n"))
            .collect();
        found(&format!(
            "extension E\nterms f(M)\nrule T\nΓ ⊢ M : {ty}\n---\nΓ ⊢ f(M) : Nat\nrule E\nM → M'\n---\nf(M) → f(M')\n{axioms}end"
        ))
    };
    assert_eq!(over("AB_σ", &["f(Nil_σ) → 0", "f(Bin(V1, V2, V3)) → succ(f(V1) + f(V3))"]), None);
    assert_eq!(
        over("[σ]", &["f([]) → 0", "f([V]) → 1", "f([V, W]) → 2", "f([V1, V2, V3]) → 3"])
            .unwrap()
            .0,
        "progress"
    );
    assert_eq!(
        over("Nat", &["f(0) → 0", "f(1) → 0", "f(2) → 0", "f(3) → 0", "f(4) → 0", "f(5) → 0"])
            .unwrap()
            .0,
        "progress"
    );
}
