use super::*;
use crate::Command::Check;

#[test]
fn precedence() {
    assert_reads("(f x) y", "f x y");
    assert_reads("f (x y)", "f (x y)");
    assert_reads("f (pred(0))", "f pred(0)");
    assert_reads("(!r) x", "!r x");
    assert_reads("(fix f) 3", "fix f 3");
    assert_reads("succ x y", "succ(x) y");
    assert_reads("1 + (2 * (f 3))", "1 + 2 * f 3");
    assert_reads("(1 - 2) - (3 - 4)", "1 - 2 - (3 - 4)");
    assert_reads("(r := (1 + 2)); (a; b)", "r := 1 + 2; a; b");
    assert_reads("(if a then b else c); d", "if a then b else c; d");
    assert_reads("if a then b else (c; d)", "if a then b else (c; d)");
    assert_reads("if a then b else (r := 1)", "if a then b else r := 1");
    assert_reads("(if a then b else c) := 1", "(if a then b else c) := 1");
}

#[test]
fn binders_extend_as_far_right_as_they_can() {
    assert_reads("λx:Unit. (x; x)", "λx:Unit. x; x");
    assert_reads("(λx:Unit. x); y", "(λx:Unit. x); y");
    assert_reads("f λx:Nat. g x", "f (λx:Nat. g x)");
    assert_reads("fix λf:Nat. f 1", "fix (λf:Nat. f 1)");
    assert_reads("(r := λx:Nat. x); y", "r := (λx:Nat. x); y");
    assert_reads("(if a then b else let x = c in x); y", "if a then b else (let x = c in x); y");
}

#[test]
fn sugar_expands() {
    assert_reads("μx:Nat. x", "fix (λx:Nat. x)");
    assert_reads("letrec f:σ = f in f", "let f:σ = fix (λf:σ. f) in f");
    assert_reads("λx y. x", "λx. λy. x");
    assert_reads("λ(x:Nat) (y:Bool). x", "λx:Nat. λy:Bool. x");
}

#[test]
fn typed_spellings() {
    assert_reads(
        "\\f:Nat -> Nat => Bool. Succ(iszero True);",
        "λf:Nat → Nat → Bool. succ(isZero(true))",
    );
    assert_reads("lambda x':Nat => mu año:α. x₁ zero", "λx':Nat. fix (λaño:α. x₁ 0)");
    assert_reads("\\x -> x -- one\n// two\n/* three */", "λx. x");
    assert_reads("iffy predicate refs lets mux type", "iffy predicate refs lets mux type");
    for turnstile in ["▷", "⊳", "⊢", "|>", "|-"] {
        assert_type(&format!("x:Bool, y:Nat {turnstile} y"), "Nat");
    }
    assert_type("{x:Bool} ▷ x : Bool", "Bool");
    assert_type("∅ ▷ 0", "Nat");
}

#[test]
fn pasted_spellings() {
    assert_reads("ﬁx\u{a0}(𝜆𝑥:Nat.\u{200b} 𝑥 − 1)", "fix (λx:Nat. x - 1)");
    assert_reads("\u{feff}µx′:Nat.\r\n\tx′", "fix (λx':Nat. x')");
}

#[test]
fn a_definition_ends_at_column_one_once_it_is_complete() {
    assert_value("def id = λx:Nat.\nx\nid 1", "1");
    assert_value("def two = 1\n  + 1\n-- remark\n\ntwo", "2");
    assert_value("def two = (1\n+ 1)\n(λx:Nat. x) two", "2");
    assert_value("def one = 1;\ndef id = λx:Nat. x;\nid one;", "1");
    assert_value("def bump = λr:Ref Nat. r := 1;\n!r\nbump (ref 0)", "1");
    assert_type("type Endo = Nat → Nat\n(λf:Endo. f)", "(Nat → Nat) → Nat → Nat");
    assert_type("def one = 1\nx:Nat ▷ x + one", "Nat");
}

#[test]
fn a_program_may_take_a_built_in_word() {
    assert_value("@unchecked def true = λa. λb. a\ndef succ = λn. n\nsucc true 1 2", "1");
    assert_value("let zero = 7 in zero", "7");
}

#[test]
fn errors_have_their_place() {
    assert_error(Check, " -- nothing", "empty-program 1:1");
    assert_error(Check, "λx:Bool.\n  if x then 0\n\n", "unexpected-token 2:14");
    assert_error(Check, "𝜆𝑥:Nat. 𝑥 $", "stray-character 1:11");
    assert_error(Check, "0 /* open", "open-comment 1:3");
    assert_error(Check, "!ℓ1", "written-location 1:2");
    assert_error(Check, "def a = 1\n  a", "no-term 2:4");
    assert_error(Check, "def a = 1\ndef a = 2\na", "repeated-name 2:5");
    assert_error(Check, "def f = λx:Nat. f x\nf", "unbound-variable 1:17");
    assert_error(Check, "type T = T → T\n0", "recursive-type 1:10");
    assert_error(Check, "x:Nat, x:Bool ▷ x", "repeated-name 1:8");
}

#[test]
fn errors_say_what_was_expected() {
    let sources = [
        "if true 0 else 1",
        "(λx:Nat x)",
        "(0",
        "0)",
        "λ. x",
        "λif:Nat. 0",
        "λx:. x",
        "let x 1 in x",
        "let x = 1",
        "1 +",
        "x = 1",
        "f ()",
        "x:Nat, y:Nat x",
        ")",
    ];
    let said = |source: &str| {
        let error = report(Check, source).diagnostics.remove(0);
        format!("{source}\n  {}: {}\n  {}\n", error.column, error.message, error.hints.join(" "))
    };
    insta::assert_snapshot!(sources.map(said).concat());
}
