//! What the page's buttons export.

use super::*;
use crate::export::page::Exported::{Trace, Tree};
use crate::session::Session;

fn at_step(source: &str, step: u64) -> Session {
    let mut session = Session::open(source, &Options::default()).unwrap();
    session.seek("evaluation", step, || true);
    session
}

#[test]
fn a_trace_goes_up_to_the_current_step() {
    let trace = at_step("pred(pred(2))", 1).export("evaluation", Trace, Format::Text).unwrap();
    assert_eq!(trace, "  pred(pred(2))\n→ pred(1)         E-Pred, E-PredSucc\n");
}

#[test]
fn the_tree_of_a_view_that_steps_is_the_current_steps() {
    let tree = |step| at_step("pred(1)", step).export("evaluation", Tree, Format::Text);
    assert_eq!(tree(0), None);
    assert_eq!(tree(1).unwrap(), "─────────── E-PredSucc\npred(1) → 0\n");
}

#[test]
fn a_view_exports_only_what_it_has() {
    let mut session = at_step("succ(true)", 0);
    assert_eq!(session.export("typing", Trace, Format::Latex), None);
    assert_eq!(session.export("no such view", Tree, Format::Latex), None);
    let json = session.export("typing", Tree, Format::Json).unwrap();
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!([&json["status"], &json["derivation"]["rule"]], ["rejected", "T-Succ"]);
}

#[test]
fn a_trace_past_the_output_limit_says_where_it_is_cut() {
    let mut session = at_step("fix (λx:Nat. succ(x))", 20_000);
    for format in [Format::Text, Format::Json, Format::Typst] {
        let trace = session.export("evaluation", Trace, format).unwrap();
        assert!(trace.contains("the trace is cut at the output limit"), "{format:?}");
        assert!(trace.len() < limits::OUTPUT_BYTES, "{format:?}");
    }
}
