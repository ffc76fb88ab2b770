use super::*;
use crate::Command::{Check, Run, Step, Syntax};

#[test]
fn each_construct_has_its_type() {
    assert_type("{a=0, b={}}", "{a:Nat, b:{}}");
    assert_type("λr:Ref {a:Ref Nat}. !(!r).a", "Ref {a:Ref Nat} → Nat");
    assert_type("λp:(Nat × Bool) × Unit. ⟨π2(p), π1(π1(p))⟩", "(Nat × Bool) × Unit → Unit × Nat");
    assert_type("⟨left_Bool(0), right_(Nat → Nat)(unit)⟩", "(Nat + Bool) × ((Nat → Nat) + Unit)");
    assert_type("λs:σ + τ. case s of left(x) ⇝ right_τ(x) | right(y) ⇝ left_σ(y)", "σ + τ → τ + σ");
    assert_type("[]_Nat :: []_[Nat]", "[[Nat]]");
    assert_type("λl:[σ]. case l of {[] ⇝ l | h :: t ⇝ t}", "[σ] → [σ]");
    assert_type(
        "λl:[Bool]. foldr l base ⇝ 0; rec(h, r) ⇝ if h then succ(r) else r",
        "[Bool] → Nat",
    );
    assert_type("Bin(Nil_AB_Nat, izq(Nil_Nat), der(Nil_AB_Nat))", "AB_AB_Nat");
    assert_type("λt:AB_(Nat × Nat). ⟨raiz(t), isNil(t)⟩", "AB_(Nat × Nat) → (Nat × Nat) × Bool");
}

#[test]
fn each_rule_rejects_at_the_premise_that_fails() {
    assert_error(Check, "{a=0}.b", "type-mismatch 1:1");
    assert_error(Check, "{a=0, a=1}", "repeated-label 1:7");
    assert_error(Check, "λr:{a:Nat, a:Nat}. 0", "repeated-label 1:12");
    assert_error(Check, "(λr:{a:Nat, b:Nat}. 0) {b=0, a=0}", "type-mismatch 1:24");
    assert_error(Check, "π1(0)", "type-mismatch 1:4");
    assert_error(Check, "case 0 of left(x) ⇝ x | right(y) ⇝ y", "type-mismatch 1:6");
    assert_error(Check, "case left_Bool(0) of left(x) ⇝ x | right(y) ⇝ y", "branch-mismatch 1:47");
    assert_error(Check, "true :: []_Nat", "type-mismatch 1:1");
    assert_error(Check, "0 :: 0", "type-mismatch 1:6");
    assert_error(Check, "foldr []_Nat base ⇝ true; rec(h, r) ⇝ h", "branch-mismatch 1:39");
    assert_error(Check, "Bin(Nil_Nat, 0, Nil_Bool)", "type-mismatch 1:17");
    assert_error(Check, "isNil([]_Nat)", "type-mismatch 1:7");
}

#[test]
fn each_spelling_is_read() {
    assert_reads("<fst p, pi_2(p)> (snd p.1, π₁ p)", "⟨π1(p), π2(p)⟩ ⟨π2(π1(p)), π1(p)⟩");
    assert_reads(
        "f [] Nat NilBool leftσ(x) []_{Nat -> Nat}",
        "f []_Nat Nil_Bool left_σ(x) []_(Nat → Nat)",
    );
    assert_reads(
        "λx:Nat * Bool + AB Nat -> ABσ. esNil x",
        "λx:Nat × Bool + AB_Nat → AB_σ. isNil(x)",
    );
    assert_reads("case s of { inr y ~> 1 || inl x -> 0 }", "case s of left(x) ⇝ 0 | right(y) ⇝ 1");
    assert_reads("case l of | h::t => h | [] => 0", "case l of {[] ⇝ 0 | h :: t ⇝ h}");
    assert_reads("r := 1 + 2 :: [3, 4]", "r := 1 + 2 :: 3 :: 4 :: []");
    assert_reads("f (-1) 2.50 - 1", "f (-1) 2.5 - 1");
    assert_reads("foldr l base ⇝ a; b; rec(h, r) ⇝ c; d", "foldr l base ⇝ a; b; rec(h, r) ⇝ c; d");
}

#[test]
fn the_words_of_data_may_be_names() {
    assert_value(
        "let left = 1 in let base = 2 in (λder:Nat. λrec:Nat. left + base + der + rec) 3 4",
        "10",
    );
    assert_value("def foldr = λx:Nat. x\ndef nil = 0\nfoldr nil", "0");
    assert_value("{left=left_Nat(1), fst=fst ⟨2, 3⟩}.fst", "2");
    assert_value("case [1] of {[] ⇝ 0 | raiz :: izq ⇝ raiz}", "1");
}

#[test]
fn a_definition_ends_before_any_term_in_column_one() {
    for term in
        ["x", "[x]", "[]_Nat", "{a=x}", "⟨x, x⟩", "Nil_Nat", "case [x] of {[] ⇝ 0 | h :: t ⇝ h}"]
    {
        for body in ["1", "{a=1}.a", "case []_Nat of [] ⇝ 0 | h :: t ⇝ h", "[]_Nat", "Nil_AB_Nat"]
        {
            accepted(Check, &format!("def x = 1\ndef y = {body}\n{term}"));
        }
    }
}

#[test]
fn an_unfinished_construct_says_what_it_lacks() {
    assert_error(Check, "⟨1, 2", "unexpected-token 1:6");
    assert_error(Check, "{a 1}", "unexpected-token 1:4");
    assert_error(Check, "case x of left(y) ⇝ 0", "unexpected-token 1:22");
    assert_error(Check, "case x of left(y) ⇝ 0 | [] ⇝ 1", "case-patterns 1:25");
    assert_error(Check, "case x of [] ⇝ 0 | h :: h ⇝ 1", "repeated-name 1:25");
    assert_error(Check, "foldr l base ⇝ 0", "unexpected-token 1:17");
}

#[test]
fn data_is_evaluated_from_left_to_right() {
    assert_steps("{a=1, b=pred(1)}.b", &["E-Proj E-Rcd E-PredSucc", "E-ProjRcd"], "0");
    assert_steps("π1(⟨0, pred(1)⟩)", &["E-π1 E-Tuplas1 E-PredSucc", "E-π1'"], "0");
    assert_steps(
        "foldr 5 :: []_Nat base ⇝ 0; rec(h, r) ⇝ h + r",
        &["E-FoldrCons", "E-Op2 E-FoldrEmpty", "E-Plus"],
        "5",
    );
    assert_steps(
        "raiz(Bin(Nil_Nat, pred(2), Nil_Nat))",
        &["E-Raiz1 E-Bin2 E-PredSucc", "E-Raiz2"],
        "1",
    );
    assert_error(Run, "succ(raiz(Nil_Nat))", "stuck 1:6");
    assert!(report(Run, "der(Nil_Nat)").diagnostics[0].hints[0].contains("progress fails"));
}

#[test]
fn a_head_and_a_tail_are_substituted_at_once() {
    assert_value("@unchecked @strategy=normal case t :: h of {[] ⇝ 0 | h :: t ⇝ ⟨h, t⟩}", "⟨t, h⟩");
}

#[test]
fn each_notation_has_its_own_spelling_and_rule_names() {
    let first_step = |notation| {
        let source = format!("@notation={notation} ⟨isZero(0), fix (λx:Nat. succ({{a=x}}.a))⟩");
        let trace = report(Step, &source).trace.unwrap();
        format!("{} by {}", trace[0].term, trace[1].rules.join(" "))
    };
    assert_eq!(
        first_step("classic"),
        "⟨isZero(0), fix (λx:Nat. succ({a=x}.a))⟩ by E-Tuplas E-IsZeroZero"
    );
    assert_eq!(
        first_step("modern"),
        "⟨isZero(zero), μx:Nat. succ({a=x}.a)⟩ by E-Pair1 E-IsZeroZero"
    );
    assert_eq!(
        first_step("tapl"),
        "⟨iszero 0, fix (λx:Nat. succ ({a=x}.a))⟩ by E-Pair1 E-IszeroZero"
    );
    assert_value("@notation=modern λzero:Bool. 0", "λzero:Bool. 0");
    assert_error(Run, "@no-pred-zero pred(pred(1))", "stuck 1:1");
}

#[test]
fn the_syntax_sheet_links_each_variable_to_its_binder() {
    let sections = accepted(Syntax, "λx. f x (λx. x y)").sections;
    let texts: Vec<String> = sections.iter().map(|section| section.text.to_string()).collect();
    assert_eq!(texts[1..], ["(λx. ((f x) (λx. (x y))))", "{f, y}", "{x}"]);
    let links = sections[0].text.0.iter().filter_map(|piece| piece.link);
    let links: Vec<String> = links.map(|link| format!("{:?} {}", link.role, link.id)).collect();
    assert_eq!(links, ["Binder 1", "Free 4", "Bound 1", "Binder 10", "Bound 10", "Free 15"]);
}
