use super::*;
use crate::board::Locale;
use crate::export::Format;
use crate::lang::sigma::catalog;

#[test]
fn selection_binds_self_to_the_whole_object() {
    assert_runs("[a = [], b = ς(x) x.a].b", "[]");
    assert_runs("[me = ς(x) x].me.me", "[me = ς(x) x]");
    assert_runs("[a = ς(x) [b = ς(x) x, c = x.d], d = 1].a.c", "1");
}

#[test]
fn an_update_keeps_its_place_and_is_not_evaluated() {
    assert_runs("[a = 1, b = 2, c = 3].b ⇐ ς(x) x.a", "[a = 1, b = ς(x) x.a, c = 3]");
    assert_runs("[a = 1].a := [].b", "[a = [].b]");
}

#[test]
fn a_free_variable_is_never_captured() {
    assert_runs(
        "[a = ς(s) [b = ς(y) y.l := s], c = y].a",
        "[b = ς(y') y'.l := [a = ς(s) [b = ς(y') y'.l := s], c = y]]",
    );
    assert_runs("(λx. λy. x)(y)(1)", "stuck");
}

#[test]
fn arguments_are_passed_by_name() {
    assert_runs("(λx. 1)([a = ς(s) s.a].a)", "1");
    assert_runs("(λf. λx. f (f x)) (λx. x * x) 3", "81");
    assert_runs("(λx. λx. x) 1 2", "2");
}

#[test]
fn some_terms_have_no_value() {
    assert_runs("[].a", "stuck");
    assert_runs("[].a := 1", "stuck");
    assert_runs("[a = ς(x) x.a].a", "loop");
    assert_runs("[a = ς(x) x.b.c, b = ς(x) 1 + x.a].a", "loop");
    assert_runs("[a = ς(x) x.b + x.b + x.b, b = ς(x) x.c, c = 1].a", "3");
}

#[test]
fn derivations_and_their_steps() {
    let programs = [
        "def o = [a = 0, b = ς(x) x.a]\n(o.a := 1).b",
        "if 1 < 0 then 1 else 2",
        "[a = ς(x) x.b].a",
        "[a = ς(x) x.a].a",
    ];
    let shown = |source| {
        [Command::Check, Command::Step].map(|command| report(command, source).render(Format::Text))
    };
    insta::assert_snapshot!(programs.map(shown).concat().join("\n"));
}

#[test]
fn every_example_does_what_it_says() {
    let examples = catalog::describe(Locale::En).examples;
    let outcomes: Vec<String> =
        examples.iter().map(|each| format!("{} {}", each.id, outcome(each.source))).collect();
    assert_eq!(
        outcomes.join(", "),
        "first-steps 9, undo 1, missing-method stuck, endless loop, functions 1, booleans 0, \
         naturals 5, factorial 24, traits true, classes 42, inheritance 60"
    );
}
