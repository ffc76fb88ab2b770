use super::*;
use crate::Format;

#[track_caller]
fn assert_bound(source: &str, expected: &str) {
    assert_eq!(accepted(Command::Subtype, source).ty.unwrap().to_string(), expected);
}

#[test]
fn numbers_take_the_wider_type() {
    assert_type("(* 2 3)", "integer");
    assert_type("(- 2 3.0)", "float");
    assert_type("(/ 4 2)", "float");
    assert_type("(lambda (x double) (/ x 2))", "(double -> double)");
    assert_type("(== 1 1.0)", "boolean");
    assert_error("(< true false)", "not-a-number 1:4");
    assert_error("(== true 1)", "not-a-boolean 1:10");
}

#[test]
fn branches_and_elements_are_joined() {
    assert_type("(if true 1 false)", "Max");
    assert_type("(list 1 2.5)", "(List float)");
    assert_type("(cons true (list 1))", "(List Max)");
    assert_type("(if true (lambda (x float) 1) (lambda (x boolean) 2.5))", "(Min -> float)");
}

#[test]
fn min_fits_everywhere() {
    assert_type("(if (error) 1 (error))", "integer");
    assert_type("((error) 1)", "Min");
    assert_type("(fst (error))", "Min");
    assert_type("(rst (error))", "(List Min)");
    assert_type("(cons 1 (error))", "(List integer)");
    assert_type("(== (error) true)", "boolean");
}

#[test]
fn a_declared_type_is_all_that_is_known() {
    assert_type("(let (y float 1) y)", "float");
    assert_type("(+ 1 (+ 2 3 (double)))", "double");
    assert_type("(let (x integer 1) (if (let (x boolean true) x) x x))", "integer");
    assert_error("(let (x Max 1) (+ x 1))", "not-a-number 1:19");
    assert_error("(if true (+ 1 2.0 (integer)) 0 (float))", "not-a-subtype 1:10");
    assert_error("(let (x integer x) x)", "unbound-variable 1:17");
}

#[test]
fn joins_and_meets_are_structural() {
    assert_bound("float ∨ Max", "Max");
    assert_bound("List integer ⊔ double", "Max");
    assert_bound("(float -> integer) \\/ (double -> float)", "(float -> float)");
    assert_bound("(float -> boolean) ∧ (integer -> float)", "(float -> Min)");
}

#[test]
fn errors_name_the_rule_and_the_types() {
    let programs = [
        "(if 0 (car 1) (1 2))",
        "(fst 1)",
        "(+ 1 (if true 1 false))",
        "(let (half integer (/ 1 2)) half)",
        "(list 1 2 (integer))",
        "((lambda (f (float -> float)) 1) (lambda (n integer) n))",
    ];
    let comparisons = ["Max <: Min", "(List float) <: (List integer)", "float", "float <:"];
    insta::assert_snapshot!(
        messages(Command::Check, &programs) + &messages(Command::Subtype, &comparisons)
    );
}

#[test]
fn derivations_are_drawn_as_far_as_they_get() {
    let drawn = [
        (Command::Check, "(let (x float 1) (/ x 2) (double))"),
        (Command::Check, "((lambda (l (List integer)) l) (list 0.5))"),
        (Command::Check, "(if 1 y 2)"),
        (Command::Subtype, "(List Max -> Min) <: (List float -> boolean)"),
        (Command::Subtype, "List integer ∨ List float"),
    ];
    insta::assert_snapshot!(
        drawn.map(|(command, source)| report(command, source).render(Format::Text)).join("\n")
    );
}
