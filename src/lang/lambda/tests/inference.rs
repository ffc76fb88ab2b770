use super::*;
use crate::Command::{Check, Infer, Run, Unify};
use crate::Format;

#[track_caller]
fn assert_infers(source: &str, by_w: &str, by_i: &str) {
    for (algorithm, expected) in [("w", by_w), ("i", by_i)] {
        let report = accepted(Infer, &format!("@algorithm={algorithm} {source}"));
        assert_eq!(report.conclusion.unwrap().to_string(), expected);
    }
}

#[track_caller]
fn assert_fails(source: &str, code: &str) {
    for algorithm in ["w", "i"] {
        assert_eq!(
            report(Infer, &format!("@algorithm={algorithm} {source}")).diagnostics[0].code,
            code
        );
    }
}

#[test]
fn both_algorithms_find_the_most_general_typing() {
    let trace = accepted(Infer, "⟨succ(x), λx. if x then x else x⟩").trace.unwrap();
    assert!(trace[trace.len() - 1].term.to_string().starts_with("x:Nat ▷ ⟨succ(x), λx:Bool."));
    assert_infers("λx. y", "y:t1 ▷ λx:t2. y : t2 → t1", "y:t1 ▷ λx:t2. y : t2 → t1");
    assert_infers(
        "λx. λx. []",
        "∅ ▷ λx:t3. λx:t2. []_t1 : t3 → t2 → [t1]",
        "∅ ▷ λx:t1. λx':t2. []_t3 : t1 → t2 → [t3]",
    );
    assert_infers("x:Bool ▷ (λx. x) 0", "∅ ▷ (λx:Nat. x) 0 : Nat", "∅ ▷ (λx':Nat. x') 0 : Nat");
    assert_infers("λx:t1. y", "y:t2 ▷ λx:t1. y : t1 → t2", "y:t2 ▷ λx:t1. y : t1 → t2");
    assert_infers("(λx. x) : Nat → Nat", "∅ ▷ λx:Nat. x : Nat → Nat", "∅ ▷ λx:Nat. x : Nat → Nat");
}

#[test]
fn a_projection_waits_for_its_record() {
    let judgment = "∅ ▷ (λr:{a:{b:Nat}}. r.a.b) {a={b=0}} : Nat";
    assert_infers("(λr. r.a.b) {a={b=0}}", judgment, judgment);
    assert_fails("λr. r.a", "missing-annotation");
    assert_fails("(λr. r.a) {b=0}", "type-mismatch");
}

#[test]
fn a_failure_is_a_clash_or_the_occurs_check() {
    assert_fails("λx. x x", "occurs-check");
    assert_fails("λl. l :: l", "occurs-check");
    assert_fails("let id = λx. x in ⟨id 0, id true⟩", "clash");
    assert_fails("λx:σ. succ(x)", "clash");
    assert_fails("x:Bool ▷ succ(x)", "clash");
}

#[test]
fn a_clash_points_at_both_of_its_causes() {
    for algorithm in ["w", "i"] {
        let report = report(Infer, &format!("@algorithm={algorithm} λx. if x then succ(x) else 0"));
        let labels = report.diagnostics[0]
            .labels
            .iter()
            .map(|label| (label.span.from, label.message.as_str()));
        let mut labels: Vec<_> = labels.collect();
        labels.sort_unstable();
        assert_eq!(labels, [(7, "`Bool` comes from here"), (19, "`Nat` comes from here")]);
    }
}

#[test]
fn checking_and_running_infer_what_is_missing_and_say_so() {
    assert_type("λf. λx. f (f x)", "(t1 → t1) → t1 → t1");
    assert_type("def id = λx. x\n⟨id 0, id true⟩", "Nat × Bool");
    assert_value("(λx. x) (λy. [succ(y)])", "λy:Nat. succ(y) :: []_Nat");
    assert_value("@unchecked (λx. x) (λy. y)", "λy. y");
    assert_error(Run, "(λx. x) 0", "inferred-annotation 1:3");
    assert_error(Check, "λx. y", "unbound-variable 1:5");
    assert_error(Check, "λx. x x", "occurs-check 1:7");
    assert_type("@subtyping (λx. succ(x)) true", "Nat");
    assert_eq!(report(Check, "@subtyping (λx. succ(x)) unit").status(), Status::Rejected);
}

#[test]
fn unification_takes_one_named_rule_a_step() {
    let rules = |source| {
        let trace = report(Unify, source).trace.unwrap();
        trace.iter().flat_map(|line| line.rules.clone()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(rules("{Nat → a ≐ b → a, b ≐ Nat}"), "Decompose Swap Elim Delete Delete");
    assert_eq!(rules("mgu({[a] =.= Ref a})"), "Clash");
    assert_eq!(rules("a ?= b\nb .= {l:a}"), "Elim Occurs-Check");
    let mgu = |notation| {
        accepted(Unify, &format!("@notation={notation} X1 = [X2], X2 = Nat"))
            .conclusion
            .unwrap()
            .to_string()
    };
    assert_eq!(mgu("classic"), "MGU = {[Nat]/X1, Nat/X2}");
    assert_eq!(mgu("modern"), "MGU = {X1 := [Nat], X2 := Nat}");
    assert_eq!(mgu("tapl"), "MGU = [X1 ↦ [Nat], X2 ↦ Nat]");
    assert_error(Unify, "a → b", "unexpected-token 1:6");
}

#[test]
fn types_that_double_get_a_limit() {
    let lets: String = (1..80).map(|n| format!("let x{n} = ⟨x{0}, x{0}⟩ in ", n - 1)).collect();
    assert_fails(&format!("λx0. {lets}x79"), "type-limit");
    assert_fails(&format!("λx0. {lets}if true then x79 else x79"), "type-limit");
    assert_fails(&"(λx. x) ".repeat(80), "type-limit");
    assert_error(Check, &"(λx. x) ".repeat(80), "type-limit 1:1");
    let equations: String = (1..80).map(|n| format!("t{n} = t{0} → t{0}, ", n - 1)).collect();
    assert_eq!(report(Unify, &equations).status(), Status::Limit);
}

#[test]
fn every_step_is_shown() {
    let sources = ["λf. f (f 0)", "λx. x x", "@notation=modern (λx. x.a) ((λx. x) {a=y})"];
    insta::assert_snapshot!(
        sources.map(|source| report(Infer, source).render(Format::Text)).join("\n")
    );
}
