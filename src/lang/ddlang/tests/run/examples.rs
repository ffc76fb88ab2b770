use super::*;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

#[test]
fn each_example_does_what_its_title_says() {
    let sorted = "[7, 12, 18, 23, 31, 44, 58, 66]";
    let expected = [
        ("selection-sort", sorted, ""),
        ("insertion-sort", sorted, ""),
        ("merge-sort", sorted, ""),
        ("quick-sort", sorted, ""),
        ("binary-search", "8; 0", ""),
        ("greedy", "[130, 260, 350]", ""),
        ("queens", "true; [2, 4, 6, 1, 3, 5]", ""),
        ("edit-distance", "4", ""),
        ("linked-list", "30; 10", ""),
        ("leak", "30", "leak:10"),
        ("dangling", "42", "dangling-pointer:9"),
    ];
    assert_eq!(all_examples().len(), expected.len());
    for (example, (id, output, diagnostics)) in all_examples().iter().zip(expected) {
        let report = run(example.source);
        assert_eq!(
            (example.id, shown(&report).as_str(), codes(&report).as_str()),
            (id, output, diagnostics)
        );
    }
}

proptest! {
    #![proptest_config(Config { cases: 60, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_sorts_agree_with_the_standard_library(mut cells in proptest::collection::vec(-20..20_i64, 1..40)) {
        let (length, unsorted) = (cells.len(), format!("{cells:?}"));
        cells.sort_unstable();
        for sort in ["selection", "insertion", "merge", "quick"] {
            let routines = without_run_block(example(&format!("{sort}-sort")));
            let report = run(&format!(
                "{routines}\nrun var a : array[1..{length}] of int; a := {unsorted}; {sort}_sort(a); show a end run"
            ));
            prop_assert_eq!((codes(&report), shown(&report)), (String::new(), format!("{cells:?}")));
        }
    }
}
