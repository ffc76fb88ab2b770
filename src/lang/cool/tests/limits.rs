use super::*;
use crate::board::limits::NESTING;
use crate::board::{Machine, Source};
use crate::lang::Language;
use crate::lang::testing::on_stack;

fn machine(source: &str) -> Box<dyn Machine> {
    let answer = crate::lang::cool::Cool.answer(Command::Run, &Source::new(source), &options());
    answer.unwrap().machine.unwrap()
}

#[test]
fn every_construct_nests_500_deep_and_is_refused_past_the_limit() {
    on_stack(256 << 20, || {
        for (before, after) in [
            ("(", ")"),
            ("{ 0; ", "; }"),
            ("if false then 0 else ", " fi"),
            ("let x : Int <- ", " in x"),
            ("case 0 of x : Int => ", "; esac"),
            ("(new A).set(", ").n()"),
        ] {
            let nested = |depth| before.repeat(depth) + "1" + &after.repeat(depth);
            assert_value(&nested(500), "1");
            assert_errors(&around(&nested(NESTING)), "nesting-limit:1");
            assert_errors(&around(&(before.repeat(500) + "+")), "unexpected-token:1");
        }
    });
}

#[test]
fn chains_take_no_recursion() {
    const LINKS: usize = 10_000;
    assert_value(&("1 + ".repeat(LINKS) + "0"), "10000");
    assert_value(&("not ".repeat(LINKS) + "true"), "true");
    assert_value(&("i <- ".repeat(LINKS) + "3"), "3");
    assert_value(&("let i : Int <- i + 1 in ".repeat(LINKS) + "i"), "10000");
    assert_value(&("new A".to_owned() + &".me()".repeat(LINKS)), "A#2");
    assert_value(&("(*".repeat(LINKS) + &"*)".repeat(LINKS) + "1"), "1");
    let heir = |n: usize| format!("class K{} inherits K{n} {{ x{n} : Int <- {n}; }};", n + 1);
    let source = around("(new K1000).who()")
        + "class K0 inherits B {};"
        + &(0..1000).map(heir).collect::<String>();
    assert_eq!(report(Command::Run, &source)["value"], "\"B\"");
}

#[test]
fn recursion_goes_100_000_deep_through_collections() {
    let source = "class Main { n : Int;
        set(m : Int) : Main { { n <- m; self; } };
        sum(left : Int, s : String) : Int {
          if left = 0 then 0 else (new Main).set(1).sum(left - 1, s.concat(\"\")) + n * s.length() fi };
        main() : Int { set(1).sum(100000, \"ab\") }; };";
    assert_eq!(report(Command::Run, source)["value"], "200000");
}

#[test]
fn garbage_is_reclaimed_with_its_cycles() {
    let mut machine = machine(
        "class Main { next : Main; tie() : Object { next <- self };
           main() : Object { while true loop { copy().tie(); \"a\".concat(\"b\"); } pool }; };",
    );
    for _ in 0..200 {
        assert_eq!(machine.advance(10_000), 10_000);
        assert!(machine.memory() < 400_000);
    }
}

#[test]
fn a_runaway_meets_a_limit() {
    let code = |source: &str| errors_in(&report(Command::Run, source));
    let recursion = report(Command::Run, &around("main()"));
    assert_eq!(errors_in(&recursion), "recursion-limit:1");
    assert_eq!(recursion["diagnostics"][0]["stack"][9]["omitted"], 999_980);
    assert_eq!(
        code("class Main { m : Main <- new Main; main() : Int { 1 }; };"),
        "recursion-limit:1"
    );
    let growing = |then| {
        format!("let s : String <- \"x\" in while true loop {{ s <- s.concat(s); {then}; }} pool")
    };
    assert_eq!(code(&around(&growing("s"))), "memory-limit:1");
    assert_eq!(code(&around(&growing("out_string(s)"))), "output-limit:1");
    let options = Options { max_steps: Some(100), ..options() };
    assert_eq!(
        errors_in(&report_with(Command::Run, &around("while true loop 0 pool"), &options)),
        "step-limit:1"
    );
}

#[test]
fn only_the_first_hundred_errors_are_worded() {
    let errors =
        errors_in(&report(Command::Check, &around(&format!("{{ {} }}", "z; ".repeat(150)))));
    assert_eq!(errors, "undefined-variable:1 ".repeat(100) + "more-errors:1");
    assert_errors(&" ".repeat(2 << 20), "source-limit:1");
}

#[test]
fn a_trace_of_costly_steps_ends_early() {
    let doubled = "s <- s.concat(s); ".repeat(23);
    let source =
        format!("let s : String <- \"x\" in {{ {doubled} while true loop s.concat(\"\") pool; }}");
    let report = report(Command::Step, &around(&source));
    assert_eq!(errors_in(&report), "step-limit:1");
    assert!(report["steps"].as_u64().unwrap() < 5_000);
}
