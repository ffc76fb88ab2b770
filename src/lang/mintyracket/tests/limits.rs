use super::*;
use crate::board::Room;
use crate::lang::testing::{nested, on_stack};
use crate::session::Session;

fn recursive(body: &str, result: &str, argument: u32) -> String {
    format!("(fix (f (lambda (n integer) {body}) (integer -> {result})) (f {argument}))")
}

#[test]
fn a_thousand_levels_need_no_stack() {
    on_stack(128 << 10, || {
        for (before, core, after) in [
            ("(+ 1 ", "0", ")"),
            ("(let (x integer 1) ", "x", ")"),
            ("(if true ", "1", " 2 (float))"),
            ("(cons 1 ", "(list)", ")"),
            ("((lambda (x float) x) ", "1", ")"),
            ("(fix (x Max) ", "1", ")"),
        ] {
            let source = nested(before, core, after, 1_000);
            accepted(Command::Run, &source);
            let mut session = Session::open(&source, &options()).unwrap();
            session.seek("evaluation", 500, || true);
            assert_eq!(session.snapshot("evaluation", Room(200)).unwrap().line.step, 500);
            assert!(session.excerpt("typing", None, Room(60)).unwrap().judgments.len() > 20);
        }
    });
}

#[test]
fn deep_types_are_checked_or_refused() {
    let deep = nested("(list ", "1", ")", 1_000);
    assert_value(&format!("(isempty? (if true {deep} {deep}))"), "false");
    assert_type(&format!("(null {})", nested("(", "Max", ")", 1_000)), "(List Max)");
    assert_error(&format!("(null ({}Max))", "Max -> ".repeat(10_000)), "type-limit 1:7");
    let ty = nested("(List ", "Max", ")", 1_000);
    let too_deep = format!("(lambda (x {ty}) {})", nested("(list ", "x", ")", 300));
    assert_eq!(report(Command::Check, &too_deep).status(), Status::Limit);
}

#[test]
fn too_much_text_is_refused() {
    assert_error(&"(".repeat(5_000), "nesting-limit 1:1101");
    assert_error(&"1 ".repeat(600_000), "source-limit 1:1");
}

#[test]
fn terms_may_grow_deep_and_long_as_they_run() {
    on_stack(128 << 10, || {
        assert_value(&recursive("(if (== n 0) 0 (+ 1 (f (- n 1))))", "integer", 10_000), "10000");
        let list = recursive("(if (== n 0) (list) (cons n (f (- n 1))))", "(List float)", 10_000);
        assert_value(&format!("(fst (rst {list}))"), "9999.0");
        let wrap = "(if (== n 0) 0 (let (inner Max (f (- n 1))) (lambda (x Max) inner)))";
        let value = accepted(Command::Run, &recursive(wrap, "Max", 10_000)).value.unwrap();
        assert_eq!(value.to_string(), nested("(lambda (x Max) ", "0", ")", 10_000));
        assert_value(&format!("(fst (list {}))", "(+ 1 1) ".repeat(10_000)), "2");
    });
}

#[test]
fn endless_and_growing_runs_are_stopped() {
    let code = |source: &str| {
        let options = Options { max_steps: Some(5_000), ..options() };
        crate::execute(Command::Run, source, &options).unwrap().diagnostics[0].code
    };
    assert_eq!(code(&recursive("(f (- 1 n))", "Min", 0)), "loop");
    assert_eq!(code(&recursive("(f (+ n 1))", "Min", 0)), "step-limit");
    assert_eq!(code(&recursive("(+ 1 (f n))", "integer", 0)), "step-limit");
    assert_eq!(code(&recursive("(f (* n n))", "Min", 2)), "number-limit");
    let doubling = "(if (== n 0) 0 (let (half Max (f (- n 1))) (list half half)))";
    assert_eq!(code(&recursive(doubling, "Max", 100)), "output-limit");
}

#[test]
fn numbers_never_wrap() {
    assert_value("(* 10000000000000000000 10000000000000000000)", &format!("1{}", "0".repeat(38)));
    assert_error(&format!("(+ {} 1)", i128::MAX), "number-limit 1:1");
    assert_error(&"9".repeat(40), "number-limit 1:1");
    assert_error("1e999", "number-limit 1:1");
}
