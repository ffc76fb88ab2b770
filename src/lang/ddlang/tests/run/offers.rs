use super::*;
use crate::board::Offer;

fn offers(source: &str) -> Vec<Offer> {
    open(source).analysis(Room::VERDICT).offers
}

#[track_caller]
fn assert_all_run(source: &str, count: usize) {
    assert_eq!(offers(source).len(), count, "{source}");
    for Offer { text, .. } in offers(source) {
        let report = run(&format!("{source}{text}"));
        assert_eq!(report["status"], "ok", "{text}{report}");
    }
}

#[test]
fn every_routine_of_every_example_is_offered_and_runs() {
    for example in all_examples() {
        assert!(offers(example.source).is_empty());
        let routines = without_run_block(example.source);
        assert_all_run(
            routines,
            routines.matches("\nend ").count() - routines.matches("\nend tuple").count(),
        );
    }
}

#[test]
fn an_offer_calls_its_routine_on_samples_and_shows_the_outputs() {
    let offer = &offers(without_run_block(example("merge-sort")))[2];
    assert_eq!(offer.title, "Call `merge`");
    assert_eq!(
        offer.text,
        "\nrun\n  var a : array[1..5] of int\n  a := [5, 2, 8, 3, 6]\n  merge(a, 1, 3, 5)\n  show a\nend run\n"
    );
}

#[test]
fn a_sample_is_built_for_every_kind_of_type() {
    for ty in [
        "real",
        "string",
        "day",
        "pair",
        "pointer of int",
        "pointer of pointer of pair",
        "tree",
        "array[n, m] of bool",
        "array[day] of pair",
        "array['a'..'z'] of char",
        "array[-3..40, 5] of nat",
        "array[2] of array[3] of T",
        "array[low..high] of List of T",
        "Set of pair",
        "Stack of Queue of day",
        "pointer of array[2] of int",
        "buffer",
    ] {
        let source = format!(
            "type day = (Mon, Tue)  type pair = tuple x : nat, y : day end tuple  type buffer = array[1..N] of int
             type tree = tuple left : pointer of tree, right : pointer of tree end tuple
             proc p(in x : {ty}, in/out y : {ty}) y := x end proc // the last line has no line break"
        );
        assert_all_run(&source, 1);
    }
}

#[test]
fn a_type_that_is_only_specified_has_no_sample() {
    assert_all_run(
        "spec Bag where\n fun none() ret b : Bag\n proc p(in b : Bag) skip end proc\n proc q() skip end proc",
        1,
    );
}

#[test]
fn the_command_says_what_to_add() {
    let report = run("fun twice(n : int) ret r : int r := 2 * n end fun");
    assert_eq!(
        (codes(&report).as_str(), report["status"].as_str()),
        ("no-run-block:1", Some("rejected"))
    );
    assert!(
        report["diagnostics"][0]["hints"][0]
            .as_str()
            .unwrap()
            .ends_with("run\n  show twice(8)\nend run")
    );
}
