use super::*;

/// The rules of each step, outermost first, with a comma between steps.
#[track_caller]
fn assert_steps(source: &str, expected: &str) {
    let trace = report(Command::Step, source).trace.unwrap();
    let steps: Vec<_> = trace[1..].iter().map(|line| line.rules.join(" ")).collect();
    assert_eq!(steps.join(", "), expected);
}

#[test]
fn evaluation_goes_from_left_to_right() {
    assert_steps("(* (+ 1 2) (- 4 1))", "E-op0 E-op2, E-op1 E-op2, E-op2");
    assert_steps("(list 1 (+ 1 1) (if false 0 3))", "E-list E-op2, E-list E-ifFalse");
    assert_steps(
        "(cons (+ 1 1) (rst (list 1)))",
        "E-const1 E-op2, E-const2 E-rstNull, E-constNull",
    );
    assert_steps("(fix (f (lambda (n Max) n) (Max -> Max)) (f 1))", "E-let E-fix, E-letV, E-app3");
}

#[test]
fn an_error_aborts_one_layer_a_step() {
    assert_steps(
        "(+ 1 (fst (list 2 (/ 1 0.0))))",
        "E-op1 E-fst E-list E-divZero, E-op1 E-fst E-listError, E-op1 E-fstError2, E-op2Error",
    );
    assert_steps("(cons (+ 1 1) (error))", "E-const1 E-op2, E-constError2");
    assert_steps("(let (x Max (+ 1 1)) (error))", "E-let E-op2, E-letV");
    assert_value("(if true 1 (error))", "1");
    assert_error("(+ 1\n (fst (list)))", "error 2:2");
}

#[test]
fn substitution_respects_scope() {
    assert_value("(let (n integer 5) (let (n integer (* n 2)) n))", "10");
    assert_value("(let (n integer 5) (lambda (n Max) n))", "(lambda (n Max) n)");
    assert_value("(let (n integer 5) (list (lambda (m Max) n) 1))", "(list (lambda (m Max) 5) 1)");
}

#[test]
fn the_result_takes_the_type_of_the_program() {
    assert_value("(* 6 7 (double))", "42.0");
    assert_value("(* 6 7 (Max))", "42");
    assert_value("(/ 7 2)", "3.5");
    assert_value("(== 2 2.0)", "true");
    assert_value(
        "(list (list 1) (list) (list 0.5))",
        "(list (list 1.0) (null (float)) (list 0.5))",
    );
    assert_value("(rst (list 1))", "(null (integer))");
}

#[test]
fn a_run_that_fails_says_why() {
    insta::assert_snapshot!(messages(
        Command::Run,
        &["(error)", "(/ 1 0)", "(rst (null (float)))", "(fix (x Min) x)", "(* 1e200 1e200)",]
    ));
}
