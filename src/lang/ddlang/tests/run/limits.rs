use super::*;
use crate::lang::testing::{nested, on_stack};

#[test]
fn a_huge_array_is_refused_and_a_large_one_costs_what_is_written() {
    assert_says("var m : array[100000, 100000] of int", "limit", "memory-limit", "10000000 cells");
    assert_says(
        "var k : int; k := 9223372036854775806; var a : array[-k..k, -k..k] of int",
        "limit",
        "memory-limit",
        "cells",
    );
    assert_shows("for i := 1 to 100 do var a : array[10000000] of int; a[i] := i od; show 1", "1");
}

#[test]
fn a_runaway_recursion_lists_both_ends_of_the_stack() {
    let report = run(&program("proc f() f() end proc | f()"));
    let stack = report["diagnostics"][0]["stack"].as_array().unwrap();
    assert_eq!((codes(&report).as_str(), stack.len()), ("recursion-limit:1", 20));
    assert_eq!((&stack[9]["omitted"], &stack[19]["name"]), (&999_981.into(), &"run".into()));
}

#[test]
fn an_endless_loop_is_stopped_where_it_is() {
    let options = Options { max_steps: Some(10_000), ..options() };
    let report = report_with(Command::Run, &program("show 1\n while true do skip od"), &options);
    assert_eq!((codes(&report).as_str(), shown(&report).as_str()), ("step-limit:2", "1"));
}

#[test]
fn endless_output_and_endless_growth_are_stopped() {
    let line = "x".repeat(10_000);
    assert_eq!(
        codes(&run(&program(&format!("while true do show \"{line}\" od")))),
        "output-limit:1"
    );
    assert_eq!(
        codes(&run(&program(
            "var l : List of int; l := empty(); addl(1, l); while true do concat(l, l) od"
        ))),
        "memory-limit:1"
    );
    let hoard = "proc f(in k : int) var a : array[500] of int; a[0] := k; f(k) end proc | f(0)";
    assert_eq!(codes(&run(&program(hoard))), "memory-limit:1");
}

#[test]
fn nothing_recurses_on_the_depth_of_calls_or_of_data() {
    let test = || {
        assert_shows(
            "fun sum(n : nat) ret r : nat if n == 0 then r := 0 else r := n + sum(n - 1) fi end fun | show sum(50000)",
            "1250025000",
        );
        let report = run(&program(
            "type node = tuple next : pointer of node end tuple | var l, p : pointer of node; l := null
             for i := 1 to 30000 do alloc(p); p->next := l; l := p od; show l; p := null; l := null",
        ));
        assert_eq!(
            (codes(&report).as_str(), shown(&report).matches('→').count()),
            ("leak:2", 30_000)
        );
        let nesting = program(
            "type box of T = tuple item : T end tuple
             proc wrap(in x : T, in n : nat) var b : box of T; b.item := x; if n > 0 then wrap(b, n - 1) else show b; show 1 / n fi end proc
             | wrap(0, 30000)",
        );
        assert_eq!(codes(&run(&nesting)), "division-by-zero:2");
        assert_eq!(at(&mut open(&nesting), u64::MAX).calls.len(), 8);
        assert_shows(&format!("show {}", ["1"; 2_000].join(" + ")), "2000");
    };
    on_stack(512 << 10, test);
}

#[test]
fn statements_nested_as_deep_as_a_browser_takes_them_run() {
    let loops = nested("if true then while x < 1 do ", "x := 1", " od fi", 300);
    assert_shows(&format!("var x : int; x := 0; {loops}; show x"), "1");
}

#[test]
fn the_memory_of_a_loop_stays_flat_even_if_it_leaks() {
    let source = crate::board::Source::new(&program(
        "type node = tuple next : pointer of node end tuple | var p, q : pointer of node
         while true do alloc(p); p->next := p; alloc(q); free(q) od",
    ));
    let language = crate::lang::chosen(&options()).unwrap();
    let mut machine = language.answer(Command::Run, &source, &options()).unwrap().machine.unwrap();
    assert_eq!(machine.advance(600_000), 600_000);
    assert!(machine.memory() < 100_000, "{}", machine.memory());
}
