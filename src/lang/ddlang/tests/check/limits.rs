use super::*;
use crate::board::limits::{CHAIN, NESTING};

const AROUND: &str =
    "type t = tuple n : pointer to t end tuple fun f (x : T) ret r : T r := x end fun |
    var b : bool, p : pointer to t, a : array [2] of int\n";

#[track_caller]
fn assert_gives(statements: &str, expected: &str) {
    assert_eq!(codes(&check(&program(&format!("{AROUND}{statements}")))), expected);
}

#[test]
fn every_construct_nests_500_deep_and_is_refused_past_the_limit() {
    // Unoptimised code takes far more stack than a test's thread has.
    let thread = std::thread::Builder::new().stack_size(64 << 20).spawn(|| {
        for (start, before, middle, after) in [
            ("show ", "(", "1", ")"),
            ("show ", "f(", "null", ")"),
            ("show ", "a[", "1", "]"),
            ("show ", "[", "1", "]"),
            ("", "if b then ", "skip", " fi"),
            ("", "if b then skip else if b then ", "skip", " fi"),
            ("", "do b -> ", "skip", " od"),
            ("", "while b do ", "skip", " od"),
            ("var x : ", "pointer to ", "int", ""),
            ("var x : ", "array [1] of ", "int", ""),
            ("var x : ", "List of (", "int", ")"),
        ] {
            let nested =
                |depth| format!("{start}{}{middle}{}", before.repeat(depth), after.repeat(depth));
            assert_gives(&nested(500), "");
            assert_gives(&nested(NESTING + 1), "nesting-limit");
        }
    });
    thread.unwrap().join().unwrap();
}

#[test]
fn chains_of_1000_links_work_and_longer_ones_are_refused() {
    for (start, link, end) in [
        ("", "1 + ", "1"),
        ("", "1 ^ ", "1"),
        ("", "-", "1"),
        ("p", "->n", ""),
        ("", "1 max ", "1"),
    ] {
        let chain = |links| format!("show {start}{}{end}", link.repeat(links));
        assert_gives(&chain(1000), "");
        assert_gives(&chain(CHAIN + 1), "chain-limit");
    }
}

#[test]
fn lists_have_no_limit_of_their_own() {
    const LINKS: usize = 5_000;
    assert_gives(&"b := b; ".repeat(LINKS), "");
    assert_gives(&format!("if b then skip {} fi", "else if b then skip ".repeat(LINKS)), "");
    assert_gives(
        &format!("show [{}1] {}{}", "1, ".repeat(LINKS), "{".repeat(LINKS), "}".repeat(LINKS)),
        "",
    );
}

#[test]
fn numbers_are_exact_or_refused() {
    assert_gives("show 9223372036854775806", "");
    assert_gives(&format!("show {}", "9".repeat(400)), "number-limit");
    assert_gives(&format!("show {}.0", "9".repeat(400)), "number-limit");
    assert_gives("var x : array [1..9223372036854775806] of int", "number-limit");
}

#[test]
fn exponential_types_are_refused() {
    let pair = "type two of (A, B) = tuple a : A b : B end tuple\n";
    let tower =
        |line: fn(usize, usize) -> String| (1..100).map(|n| line(n, n - 1)).collect::<String>();
    let wide = tower(|n, m| format!("type t{n} = two of (t{m}, t{m})\n"));
    assert_codes(&format!("{pair} type t0 = int\n{wide} | "), "type-limit");
    let deep = tower(|n, m| format!("type t{n} of X = t{m} of t{m} of X\n"));
    assert_codes(&format!("type t0 of X = pointer to X\n{deep} | "), "type-limit");
    let twice = "fun f (x : T) ret r : two of (T, T) r.a := x end fun";
    assert_codes(
        &format!("{pair}{twice} | show {}1{}", "f(".repeat(30), ")".repeat(30)),
        "type-limit",
    );
}

#[test]
fn nested_synonyms_are_not_exponential() {
    let nested = "ref of ".repeat(60);
    let make = format!("type ref of X = pointer to X fun f () ret r : {nested}T r := null end fun");
    assert_accepted(&format!("{make} | var x : {nested}bool x := f() show f()"));
}

#[test]
fn a_long_proof_of_equivalence_is_left_as_a_condition() {
    let pointers = "pointer to ".repeat(40);
    let report = check(&program(&format!("var x : {pointers}nat, y : {pointers}int x := y")));
    let conversion = judgments(&report).into_iter().find(|own| own["rule"] == "T-Equiv").unwrap();
    assert!(conversion["conditions"][0].as_str().unwrap().contains(" ~ "));
}

#[test]
fn only_the_first_errors_are_listed() {
    assert_gives(&"b := 1\n".repeat(150), &("type-mismatch ".repeat(100) + "more-errors"));
}
