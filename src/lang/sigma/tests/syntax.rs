use super::*;
use crate::Locale;

#[track_caller]
fn assert_reads(source: &str, expected: &str) {
    assert_eq!(printed(&encoded(source)), expected);
}

#[test]
fn binders_and_updates_have_several_spellings() {
    for binder in ["ς(x)", "ζ(x)", "sigma(x)", "\\varsigma(x)", "ς x.", "ς(x).", "𝜍(𝑥)"] {
        for arrow in ["⇐", "<=", "←", "<-", ":=", "\\Leftarrow"] {
            assert_reads(&format!("o.l {arrow} {binder} x.m"), "o.l ⇐ ς(x) x.m");
        }
    }
    assert_reads("o.l <= x", "o.l ≤ x");
    assert_reads("o.l<-1", "o.l < -1");
    assert_reads("\u{feff}def o =\u{a0}[]\r\no.l₁\r\n", "[].l₁");
}

#[test]
fn an_unused_self_is_not_printed() {
    assert_reads("[l = ς(x) [m = ς(x) x]].l ⇐ ς(y) 0", "[l = [m = ς(x) x]].l := 0");
}

#[test]
fn bodies_extend_to_the_right() {
    assert_reads("a.l := (b.m := (c.n))", "a.l := b.m := c.n");
    assert_reads("(a.l := b).m", "(a.l := b).m");
    assert_reads("(1 + (2 * 3)) - (4 - 5) < 6", "1 + 2 * 3 - (4 - 5) < 6");
    assert_reads("if a.if then (a.then := 1) else a.else", "if a.if then a.then := 1 else a.else");
}

#[test]
fn functions_are_objects() {
    for identity in ["λ(x) x", "λx. x", "\\x -> x", "⟦λx.x⟧", "[[lambda x. x]]"] {
        assert_reads(identity, "[val = ς(x) x.arg, arg = ς(x) x.arg]");
    }
    assert_reads("λx. y", "[val = y, arg = ς(x) x.arg]");
    assert_reads("f(a).l", "(f.arg := a).val.l");
    assert_reads("f a.l", "(f.arg := a.l).val");
    assert_reads("f a (b)", "((f.arg := a).val.arg := b).val");
}

#[test]
fn a_definition_ends_before_column_one() {
    assert_reads("def f = [l = 1]\n  .l\n(f)", "[l = 1].l");
    assert_reads("def f = λ(x)\nx\ndef g = 2; g", "2");
    assert_reads("def true = []\ntrue", "[]");
    assert_runs("def true = [not = false]\ndef false = []\ntrue.not", "unbound-variable");
}

#[test]
fn messages() {
    let faulty = [
        "",
        "[a = 1 b = 2]",
        "[a = ς(x) x",
        "[a = ς(x)]",
        "[a = ς(x x]",
        "[a = ς(if) 1]",
        "[a 1]",
        "[a = 1, a = 2]",
        "[a = 1].",
        "[a = 1].a ⇐ 2",
        "[a = 1] := 2",
        "[a = 1].a = 2",
        "{a = 1}",
        "ς(x) x",
        "λx:Nat. x",
        "(if true then 1)",
        "if true else 1",
        "1 then 2",
        "[]]",
        "[] # note",
        "[] /* note",
        "def o = []",
        "def o = [l = o]\no",
        "def o = 1\ndef o = 2\no",
        "def o = 1\no\ndef p = 2",
        "[a = 1, b = 2].c",
        "[a = 1].b := 2",
        "[a = 1, b = a].b",
        "3(4)",
        "if [] then 1 else 2",
        "true + 1",
        "(λx. x).val",
    ];
    let mut transcript = String::new();
    for source in faulty {
        transcript += &format!("> {}\n", source.replace('\n', " ⏎ "));
        for locale in [Locale::En, Locale::Es] {
            let report = crate::execute(Command::Run, source, &Options { locale, ..options() });
            let error = &report.unwrap().diagnostics[0];
            transcript += &format!("{}:{} {}\n", error.line, error.column, error.as_prose());
        }
    }
    insta::assert_snapshot!(transcript);
}
