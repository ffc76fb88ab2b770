use super::*;
use crate::board::Room;
use crate::lang::mintyracket::{parse, print};

#[track_caller]
fn assert_reads(source: &str, expected: &str) {
    assert_eq!(print::term(&parse::program(source).unwrap(), Room::WHOLE).to_string(), expected);
}

#[test]
fn other_spellings_read_alike() {
    assert_reads(
        "[λ {x integer→float} (if #t #false(x -1))]",
        "(lambda (x (integer -> float)) (if true false (x -1)))",
    );
    assert_reads("(list 2. .5 +3 1e3 1e300 -0.25)", "(list 2.0 0.5 3 1000.0 1e300 -0.25)");
    assert_reads("(list) ; nothing", "(null (Min))");
    assert_reads("#| a\nremark |# (null (List Max))", "(null (List Max))");
    assert_reads("(rst año-2? ((List float)))", "(rst año-2? (List float))");
}

#[test]
fn fix_with_a_use_is_a_let() {
    assert_reads(
        "(fix (f g (Min -> Max)) f (Max))",
        "(let (f (Min -> Max) (fix (f (Min -> Max)) g)) f (Max))",
    );
}

#[test]
fn pasted_text_reads_as_it_looks() {
    assert_value("\u{feff}; sum\r\n(+\u{a0}1\t\r\n −3)\r\n", "-2");
    assert_error("\u{feff}(+ 1\r\n\u{a0}y)", "unbound-variable 2:2");
}

#[test]
fn what_does_not_fit_is_elided() {
    let term = parse::program("(list (+ 1 (+ 2 (+ 3 4))) 5 6 7 8 9 10 11 12)").unwrap();
    assert_eq!(print::term(&term, Room(5)).to_string(), "(list … 5 6 7 …)");
}

#[test]
fn errors_say_how_the_form_is_written() {
    insta::assert_snapshot!(messages(
        Command::Check,
        &[
            "",
            "(+ 1 2",
            "(+ 1 2))",
            "(+ 1 2]",
            "1 + 2",
            "(1 + 2)",
            "()",
            "(+ 1)",
            "(+ 1 2 3)",
            "(if true 1)",
            "(5)",
            "(lambda (x) x)",
            "(lambda (x int) x)",
            "(lambda (x integer y integer) x)",
            "(lambda (list Max) 1)",
            "(let ((x 1)) x)",
            "(fix (f (lambda (n Max) n)) (Max -> Max) (f 1))",
            "null",
            "(null)",
            "(List 1)",
            "(==n 0)",
            "(<= 1 2)",
            "'(1 2)",
            "(error \"no\")",
            "`",
            "#| 1",
            "integer <: float",
        ]
    ));
}
