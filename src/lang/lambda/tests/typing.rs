use super::*;
use crate::Command::Check;
use crate::Format;

#[test]
fn each_rule_accepts() {
    assert_type("λx:Bool. if x then 0 else succ(pred(7))", "Bool → Nat");
    assert_type("(λf:Nat → Bool. f 1) (λn:Nat. isZero(n * n - n + 1))", "Bool");
    assert_type("let r:Ref Nat = ref 0 in r := 1; r", "Ref Nat");
    assert_type("λr:Ref (Ref (Nat → Nat)). !!r", "Ref (Ref (Nat → Nat)) → Nat → Nat");
    assert_type("fix (λf:σ → τ. f)", "σ → τ");
    assert_type("λx:Nat. λx:Bool. x", "Nat → Bool → Bool");
    assert_type("λx:Nat. (λx:Bool. unit) true; x", "Nat → Nat");
    assert_type("def one = 1\nλone:Bool. one", "Bool → Bool");
}

#[test]
fn each_rule_rejects_at_the_premise_that_fails() {
    assert_error(Check, "λx:Nat. y", "unbound-variable 1:9");
    assert_error(Check, "if 0 then 1 else 2", "type-mismatch 1:4");
    assert_error(Check, "if true then 1 else false", "branch-mismatch 1:21");
    assert_error(Check, "0 1", "type-mismatch 1:1");
    assert_error(Check, "(λx:σ. x) 1", "type-mismatch 1:11");
    assert_error(Check, "succ(true)", "type-mismatch 1:6");
    assert_error(Check, "pred(unit)", "type-mismatch 1:6");
    assert_error(Check, "isZero(true)", "type-mismatch 1:8");
    assert_error(Check, "1 * true", "type-mismatch 1:5");
    assert_error(Check, "1; 2", "type-mismatch 1:1");
    assert_error(Check, "!1", "type-mismatch 1:2");
    assert_error(Check, "1 := 1", "type-mismatch 1:1");
    assert_error(Check, "ref 1 := true", "type-mismatch 1:10");
    assert_error(Check, "let x:Bool = 1 in x", "type-mismatch 1:14");
    assert_error(Check, "fix (λx:Nat. true)", "type-mismatch 1:6");
    assert_error(Check, "▷ 0 : Bool", "type-mismatch 1:3");
}

#[test]
fn independent_errors_are_all_reported_and_none_cascades() {
    let report = report(Check, "let a = succ(true) in if a then pred(unit) else a a");
    assert_eq!(report.diagnostics.iter().map(|error| error.column).collect::<Vec<_>>(), [14, 38]);
}

#[test]
fn glued_variables_get_a_hint() {
    let report = report(Check, "λx:Nat → Nat. λy:Nat. xy");
    assert!(report.diagnostics[0].hints[0].ends_with("write `x y`."));
}

#[test]
fn derivations_are_drawn_as_far_as_they_get() {
    let sources = [
        "(λx:Bool. x) true",
        "λb:Bool. if b then 0 else b",
        "def id = λx:Nat. x\nλfirst:Nat → Bool. λsecond:Nat. first (id second)",
    ];
    insta::assert_snapshot!(
        sources.map(|source| report(Check, source).render(Format::Text)).join("\n")
    );
}
