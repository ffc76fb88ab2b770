use super::*;
use crate::board::limits::NESTING;
use crate::lang::testing::{nested, on_stack};

#[test]
fn five_hundred_levels_work_and_too_many_are_refused() {
    for (before, after) in [("(", ")"), ("[a = ς(x) ", "].a"), ("(λx. x)(", ")"), ("⟦", "⟧")]
    {
        let run = move |levels| outcome(&nested(before, "1", after, levels));
        let outcomes = on_stack(8 << 20, move || [run(500), run(NESTING + 1)]);
        assert_eq!(outcomes, ["1", "nesting-limit"]);
    }
    assert_runs(&nested("([a = ", "", "", 40), "unexpected-token");
    assert_runs(&nested("(1 <-- )\n", "", "", 5_000), "nesting-limit");
}

#[test]
fn chains_need_no_stack() {
    on_stack(256 << 10, || {
        assert_runs(&nested("", "[a = ς(x) x]", ".a", 5_000), "[a = ς(x) x]");
        assert_runs(&nested("1 + ", "0", "", 5_000), "5000");
        assert_runs(&nested("if ", "true", " then true else false", 5_000), "true");
        assert_runs(&format!("({}){}", nested("λx. ", "x", "", 1_000), " 7".repeat(1_000)), "7");
        let updates = nested("o.a := ", "0", "", 5_000);
        assert!(
            encoded(&printed(&encoded(&updates))).is_equivalent(&encoded(&updates), usize::MAX)
        );
    });
}

#[test]
fn growth_meets_a_limit() {
    on_stack(256 << 10, || assert_runs("[n = 0, go = ς(s) (s.n := s).go].go", "step-limit"));
    let doubling: String =
        (0..40).map(|n| format!("def d{} = [a = d{n}, b = d{n}]\n", n + 1)).collect();
    assert_runs(&format!("def d0 = []\n{doubling}d40"), "expansion-limit");
    assert_runs(
        &nested("", "[a = 0, b = 0, twice = ς(s) (s.a := s).b := s]", ".twice", 60),
        "output-limit",
    );
    let chain = ".a".repeat(20_000);
    assert_runs(&format!("[a = 0, go = ς(s) (s.a := s{chain}).go].go"), "memory-limit");
    let dropped = format!("[a = 0, go = ς(s) if true then (s.a := 1).go else s{chain}].go");
    assert_runs(&dropped, "growth-limit");
    assert_runs("18446744073709551615 * 18446744073709551615", "number-limit");
    assert_runs(&"9".repeat(50), "number-limit");
    assert_runs(&" ".repeat(2 << 20), "source-limit");
}
