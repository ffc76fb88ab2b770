//! Deep, long, endless and growing programs.

use super::*;
use crate::board::limits::NESTING;
use crate::lang::testing::{nested, on_stack};

#[test]
fn nesting_works_to_its_limit_and_is_refused_beyond() {
    on_stack(64 << 20, || {
        for (open, close) in
            [("(", ")"), ("new A().id(", ")"), ("((A) ", ")"), ("new P(", ", new A()).r")]
        {
            assert_value(&nested(open, "new A()", close, NESTING - 1), "new A()");
            assert_errors(&nested(open, "new A()", close, NESTING), "nesting-limit");
            assert_errors(&nested(open, "", "", 500), "unexpected-token");
        }
    });
}

#[test]
fn chains_and_deep_values_need_no_stack() {
    on_stack(512 << 10, || {
        assert_value(&nested("", "new A()", ".id(new B())", 5_000), "new B()");
        assert_value(&nested("(A) ", "new A()", "", 5_000), "new A()");
        let deep = accepted(report_with(naturals(), Command::Run, "10000.plus(10000)"));
        assert_eq!(deep.value.unwrap().to_string(), "20000");
    });
}

#[test]
fn the_hierarchy_and_the_numerals_are_bounded() {
    let chain = |depth: usize| {
        let class = |n: usize| format!("class X{n} extends X{} {{ X{n}() {{ super(); }} }}", n - 1);
        let classes: String = (2..=depth).map(class).collect();
        format!("class X1 extends Object {{ X1() {{ super(); }} }} {classes} (X1) new X{depth}()")
    };
    assert_value(&chain(500), "new X500()");
    assert_errors(&chain(NESTING + 1), "nesting-limit");
    assert_errors("99999999999999999999", "number-limit");
    assert_errors(&" ".repeat(1 << 20), "source-limit");
}

#[test]
fn endless_and_growing_runs_reach_a_limit() {
    let class = "class X extends A { X() { super(); } \
        A deeper() { return (A) this.deeper(); } \
        A wider(Object o) { return this.wider(new P(o, this)); } \
        P twice(Object o) { return new P(o, new Y(o)); } } \
        class Y extends X { Object o; Y(Object o) { super(); this.o = o; } }";
    let code = |expression: &str, steps| {
        let options = Options { max_steps: Some(steps), ..options("").0 };
        let source = format!("{CLASSES}{class}{expression}");
        crate::execute(Command::Run, &source, &options).unwrap().diagnostics[0].code
    };
    assert_eq!(code("new X().deeper()", 50_000), "step-limit");
    assert_eq!(code("new X().wider(new A())", 50_000), "step-limit");
    assert_eq!(code(&nested("new X().twice(", "new A()", ")", 40), 0), "output-limit");
}
