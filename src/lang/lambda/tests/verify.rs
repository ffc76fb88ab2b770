use super::*;
use crate::Command::Verify;

#[test]
fn a_right_reduction_is_accepted_in_any_spelling() {
    for reduction in [
        "(λx:Nat. λy:Nat. x) 1\n-> \\z:Nat. succ(zero)  by beta",
        "pred(pred(2))\n--> pred(1)   (E-Pred, e-predsucc)\n→ 0   por PredSucc -- done",
        "def id = λx. x\nid (id 0)\n→ id 0\n= (λy:Nat. y) 0\n→* 0",
        "let r = ref 1 in r := 2; !r\n→ let r = l in r := 2; !r | {l ↦ 1}\n->> !l | μ[l ↦ 1][l ↦ 2] by E-Assign\n↠ 2",
        "if true then\n  0 else 1\n↠ if true then 0 else 1\n→\n  0",
        "μx:Nat. x\n→ μx:Nat. x\n→ fix (λy:Nat. y)",
        "@notation=tapl π1(⟨0, 1⟩)\n→ 0 by E-pi1'",
    ] {
        accepted(Verify, reduction);
    }
}

#[test]
fn the_first_wrong_line_is_rejected_with_its_reason() {
    assert_error(Verify, "(λx:Nat. 0) pred(1)\n→ 0\n→ (", "wrong-redex 2:1");
    assert_error(Verify, "pred(pred(2))\n→ pred(1)\n→ 1", "wrong-result 3:1");
    assert_error(Verify, "pred(pred(pred(3)))\n→ 0", "several-steps 2:1");
    assert_error(Verify, "pred(1)\n→ pred(succ(0))", "unchanged 2:1");
    assert_error(Verify, "pred(1)\n= 0", "not-equal 2:1");
    assert_error(Verify, "pred(1)\n→ 0\n→ 0", "no-step 3:1");
    assert_error(Verify, "pred(1)\n↠ 1", "never-reached 2:1");
    assert_error(Verify, "succ(pred(1))\n→ 1 by E-Succ", "wrong-rule 2:8");
    assert_error(Verify, "succ(pred(1))\n→ 1 by E-Pred, E-PredSucc", "wrong-rule 2:8");
    assert_error(Verify, "(λx:Nat. λy:Bool. y) 0\n→ λy:Nat. y", "wrong-result 2:1");
    assert_error(Verify, "@unchecked @strategy=normal (λx. λy. x) y\n→ λy. y", "capture 2:1");
    assert_error(Verify, "pred(1)\n→ (0", "unexpected-token 2:5");
    assert_error(Verify, "succ(true)\n→ 2", "type-mismatch 1:6");
    assert_error(Verify, "μn:Nat. succ(n)\n↠ pred(0)", "search-limit 2:1");
}

#[test]
fn a_location_keeps_its_name() {
    let start = "let a = ref 0 in let b = ref 0 in !a\n→ let a = l7 in let b = ref 0 in !a\n→ let b = ref 0 in !ℓ₇\n";
    accepted(Verify, &format!("{start}→ let b = l1 in !l7 | {{l7 ↦ 0, l1 ↦ 0}}"));
    assert_error(Verify, &format!("{start}→ let b = l7 in !l7"), "wrong-result 4:1");
    assert_error(Verify, &format!("{start}→ let b = l7 in !l1"), "wrong-result 4:1");
    assert_error(Verify, &format!("{start}→ let b = l1 in !l7 | l7 ↦ 1"), "wrong-store 4:23");
}

#[test]
fn a_wrong_redex_is_explained() {
    let why = |reduction| report(Verify, reduction).diagnostics[0].hints[0].clone();
    assert!(why("(λx:Nat. 0) pred(1)\n→ 0").starts_with("`pred(1)` is not a value yet"));
    assert!(why("λx:Nat. pred(1)\n→ λx:Nat. 0").contains("under a `λ`"));
    assert!(why("pred(1) + pred(2)\n→ pred(1) + 1").contains("left to right"));
    assert!(
        why("if true then pred(1) else 1\n→ if true then 0 else 1").contains("No congruence rule")
    );
}

#[test]
fn a_grader_learns_how_far_the_student_got() {
    let outcome = |reduction| {
        let report = report(Verify, reduction);
        (report.status(), report.steps, report.value.map(|value| value.to_string()))
    };
    assert_eq!(
        outcome("pred(pred(2))\n→ pred(1)\n→ 0"),
        (Status::Ok, Some(2), Some("0".to_owned()))
    );
    assert_eq!(outcome("pred(pred(2))\n→ pred(1)"), (Status::Ok, Some(1), None));
    assert_eq!(outcome("pred(pred(2))\n→ pred(1)\n→ 5"), (Status::Rejected, Some(1), None));
}
