use super::*;
use crate::Command::{Run, Step};

#[test]
fn by_name_evaluates_only_what_is_needed() {
    assert_steps(
        "@strategy=name (λx:Nat. x + x) pred(2)",
        &["E-AppAbs", "E-Op1 E-PredSucc", "E-Op2 E-PredSucc", "E-Plus"],
        "2",
    );
    assert_steps("@strategy=name π1(⟨0, μx:Nat. x⟩)", &["E-π1'"], "0");
    assert_steps("@strategy=name let x = pred(1) in λy:Nat. x", &["E-LetV"], "λy:Nat. pred(1)");
    assert_value("@strategy=name ⟨pred(1), [pred(2)]⟩", "⟨0, 1 :: []_Nat⟩");
    assert_value("@strategy=name case μl:[Nat]. 7 :: l of {[] ⇝ 0 | h :: t ⇝ h}", "7");
}

#[test]
fn normal_order_reduces_the_leftmost_outermost_redex_anywhere() {
    assert_steps("@strategy=normal λx:Nat. (λy:Nat. y) x", &["E-Abs E-AppAbs"], "λx:Nat. x");
    assert_steps(
        "@strategy=normal b:Bool ▷ if b then 0 else pred(1)",
        &["E-Branch E-PredSucc"],
        "if b then 0 else 0",
    );
    assert_steps(
        "@strategy=normal @unchecked f ((λx. x) a) ((λx. x) b)",
        &["E-App1 E-App2 E-AppAbs", "E-App2 E-AppAbs"],
        "f a b",
    );
    assert_value("@strategy=normal pred(succ(succ(pred(1))))", "1");
    assert_error(Run, "@strategy=normal @unchecked ⟨0, true 1⟩", "stuck 1:5");
    assert_error(Run, "@strategy=normal @unchecked λy. (λx. x x) (λx. x x)", "loop 1:10");
}

#[test]
fn a_renaming_is_shown() {
    let trace = accepted(Step, "@strategy=normal @unchecked (λx. λy. x) y").trace.unwrap();
    assert_eq!(
        (trace[1].term.to_string(), trace[1].effect.as_ref().unwrap().to_string()),
        ("λy'. y".to_owned(), "y ↝ y'".to_owned())
    );
}

#[test]
fn references_need_call_by_value() {
    assert_error(Run, "@strategy=name let r = ref 0 in !r", "strategy-with-references 1:9");
}

#[test]
fn a_normal_form_that_doubles_gets_a_limit() {
    let lets = "let x = f x x in ".repeat(60);
    assert_eq!(
        report(Run, &format!("@strategy=normal @unchecked {lets}x")).status(),
        Status::Limit
    );
}
