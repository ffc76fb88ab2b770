use super::*;
use crate::Command::{Check, Subtype};
use crate::Format;

fn bound(question: &str) -> Option<String> {
    report(Subtype, question).ty.map(|ty| ty.to_string())
}

#[test]
fn each_constructor_has_its_variance() {
    for holds in [
        "Bool <: Float",
        "Ref Unit <: Top",
        "Int → Bool <: Nat → Nat",
        "{a:Nat, b:σ} <: {b:σ, a:Int}",
        "[Nat × Bool] + AB_Nat <: [Int × Nat] + AB_Top",
        "Ref Nat <: Source Int",
        "Ref Int <: Sink Nat",
        "Ref {a:Nat, b:Nat} <: Ref {b:Nat, a:Nat}",
    ] {
        accepted(Subtype, holds);
    }
    for fails in [
        "Int <: Nat",
        "Top <: σ",
        "σ <: τ",
        "{} <: {a:Top}",
        "Ref Nat <: Ref Int",
        "Source Nat <: Ref Nat",
        "Sink Nat <: Sink Int",
    ] {
        assert_error(Subtype, fails, "not-a-subtype 1:1");
    }
    accepted(Subtype, &format!("{0}Nat <: {0}Nat", "Ref ".repeat(500)));
}

#[test]
fn joins_and_meets() {
    assert_eq!(bound("{a:Bool, b:Nat} ⊔ {c:Nat, a:Int}").unwrap(), "{a:Int}");
    assert_eq!(bound("{a:Bool, b:Nat} ⊓ {c:Nat, a:Int}").unwrap(), "{a:Bool, b:Nat, c:Nat}");
    assert_eq!(bound("Ref Nat ⊔ Ref Bool").unwrap(), "Source Nat");
    assert_eq!(bound("Ref Nat → Nat ⊔ Ref Int → Nat").unwrap(), "Top");
    assert_eq!(bound("Ref Int ⊔ Sink Nat").unwrap(), "Sink Nat");
    assert_eq!(bound("Ref Nat ⊓ Ref Int"), None);
    assert_eq!(bound("Unit ⊓ Nat"), None);
}

#[test]
fn every_place_takes_a_subtype() {
    assert_type("@subtyping let x:Top = 0 in x", "Top");
    assert_type("@subtyping fix (λx:Int. true)", "Bool");
    assert_type("@subtyping 1 :: true :: (-1) :: []_Bool", "[Int]");
    assert_type("@subtyping case left_Bool(2.5) of left(x) ⇝ x | right(y) ⇝ y", "Float");
    assert_type("@subtyping foldr [0.5] base ⇝ 0; rec(h, r) ⇝ h + r", "Float");
    assert_type("@subtyping λk:Sink Int. k := true", "Sink Int → Unit");
    assert_type("@subtyping ▷ 0 : Int", "Int");
    assert_error(Check, "@subtyping let r = ref 3 in r := 2.1", "type-mismatch 1:23");
    assert_error(Check, "@subtyping λs:Source Nat. s := 0", "type-mismatch 1:16");
    assert_error(Check, "@subtyping succ(-1)", "type-mismatch 1:6");
    assert_error(Check, "@subtyping unit * 2", "type-mismatch 1:1");
    assert_error(Check, "@subtyping ▷ -1 : Nat", "type-mismatch 1:3");
    assert!(report(Check, "2.5 + 1").diagnostics[0].hints[1].contains("--subtyping"));
}

#[test]
fn a_value_keeps_the_meaning_that_its_type_gave_it() {
    assert_steps("@subtyping pred(true)", &["E-BoolNat", "E-PredSucc"], "0");
    assert_value("@subtyping (λx:Int. x - 3) 1", "-2");
    let step = accepted(Command::Step, "@subtyping (λx:Int. ⟨ref x, ref 1⟩) 1").trace.unwrap()[1]
        .term
        .to_string();
    assert_eq!(step, "⟨ref_Int 1, ref 1⟩");
    assert_type(&format!("@subtyping {step}"), "Ref Int × Ref Nat");
    assert_value("@subtyping (λx:Nat. x - 3) true", "0");
    assert_value("@subtyping 0.1 + 0.2 * (-2) * (-0.5)", "0.3");
    assert_value("@subtyping let r:Ref Float = ref 3 in r := 2.5; !r", "2.5");
}

#[test]
fn derivations_are_algorithmic_or_declarative() {
    let program = "(λf:Bool → Float. 0) (λn:Nat. n)";
    let reports = [
        report(Check, &format!("@subtyping {program}")),
        report(Check, &format!("@subtyping @declarative {program}")),
        report(Check, "@subtyping (λr:{a:Bool}. 0) {a=1}"),
        report(Subtype, "@declarative Ref Bool <: Source Int"),
    ];
    insta::assert_snapshot!(reports.map(|report| report.render(Format::Text)).join("\n"));
}
