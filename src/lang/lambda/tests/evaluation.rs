use super::*;
use crate::Command::{Run, Step};
use crate::board::{Locale, Text, Touch};
use crate::lang::Language;
use crate::session::Session;

#[test]
fn a_step_is_one_axiom_under_its_congruences() {
    assert_steps("pred(succ(0))", &["E-PredSucc"], "0");
    assert_steps("succ(succ(pred(0)))", &["E-Succ E-Succ E-PredZero"], "2");
    assert_steps(
        "if isZero(0) then isZero(1) else true",
        &["E-If E-IsZeroZero", "E-IfTrue", "E-IsZeroSucc"],
        "false",
    );
    assert_steps(
        "(λx:Nat. λy:Nat. y) 1 (2 - 5)",
        &["E-App1 E-AppAbs", "E-App2 E-Minus", "E-AppAbs"],
        "0",
    );
    assert_steps("2 * 3 + pred(2)", &["E-Op1 E-Times", "E-Op2 E-PredSucc", "E-Plus"], "7");
    assert_steps(
        "ref pred(1) := 2; 3",
        &[
            "E-Seq E-Assign1 E-Ref E-PredSucc",
            "E-Seq E-Assign1 E-RefV",
            "E-Seq E-Assign",
            "E-SeqNext",
        ],
        "3",
    );
    assert_steps("!(ref true)", &["E-DeRef E-RefV", "E-DeRefLoc"], "true");
    assert_steps("fix (let f = λx:Nat. 4 in f)", &["E-Fix E-LetV", "E-FixBeta"], "4");
}

#[test]
fn values_take_no_step() {
    assert_steps("succ(succ(0))", &[], "2");
    assert_steps("def two = succ(1)\nsucc(two)", &[], "3");
    assert_steps("λx:Nat. pred(0)", &[], "λx:Nat. pred(0)");
}

#[test]
fn substitution_respects_scope_and_avoids_capture() {
    assert_value("(λx:Nat. λx:Bool. x) 1", "λx:Bool. x");
    assert_value("let x = 1 in let x = x + 1 in x", "2");
    assert_value("y:Nat ▷ (λf:Nat → Nat. λy:Nat. f y) (λz:Nat. y)", "λy':Nat. (λz:Nat. y) y'");
}

#[test]
fn a_definition_keeps_its_name_unless_a_binder_would_hide_it() {
    let terms = |source| {
        accepted(Step, source)
            .trace
            .unwrap()
            .iter()
            .map(|line| line.term.to_string())
            .collect::<Vec<_>>()
    };
    assert_eq!(terms("def id = λx:Nat. x\nid (id 1)"), ["id (id 1)", "id 1", "1"]);
    assert_eq!(terms("def k = 1\n(λx:Nat. λk:Nat. x) k")[1], "λk:Nat. 1");
    assert_value("type N = Nat\ndef id = λx:N. x\nid", "λx:Nat. x");
}

#[test]
fn a_run_that_cannot_finish_says_why() {
    assert_error(Run, "@unchecked succ(if 0 then 1 else 2)", "stuck 1:6");
    assert_error(Run, "x:Nat ▷ (λy:Nat. y) x", "stuck 1:21");
    assert_error(Run, "succ(fix (λx:Nat. x))", "loop 1:6");
    assert_error(Run, "@unchecked (λx. x x) (λy. y y)", "loop 1:6");
    assert_error(Run, "@unchecked def w = λx. x x\nw w", "loop 1:13");
    assert_error(Run, "succ(18446744073709551615)", "number-limit 1:1");
    assert_error(Run, "4294967296 * 4294967296", "number-limit 1:1");
    assert_error(Step, "letrec f:Nat → Nat = λn:Nat. f succ(n) in f 0", "step-limit 1:1");
}

fn marked(text: &Text) -> (String, String) {
    let pieces = |wanted: fn(&crate::board::Piece) -> bool| {
        text.0.iter().filter(|piece| wanted(piece)).map(|piece| piece.text.as_str()).collect()
    };
    (pieces(|piece| piece.result), pieces(|piece| piece.redex))
}

#[test]
fn a_snapshot_marks_the_result_the_next_redex_and_the_cell() {
    let mut session =
        Session::open("let r = ref 0 in r := succ(!r); !r", &Options::default()).unwrap();
    let mut at = |step| {
        session.seek("evaluation", step, || true);
        session.snapshot("evaluation", Room(100)).unwrap()
    };
    assert_eq!(marked(&at(0).line.term), (String::new(), "ref 0".to_owned()));
    assert_eq!(marked(&at(3).line.term), ("1".to_owned(), "ℓ1 := 1".to_owned()));
    let written = at(4);
    let cell = &written.panels[0].rows[0];
    assert_eq!(
        (cell.touch, cell.before.as_ref().unwrap().to_string()),
        (Some(Touch::Written), "0".to_owned())
    );
    let judgments = written.derivation.unwrap().judgments;
    assert_eq!(judgments[1].conclusion.to_string(), "ℓ1 := 1 | μ → unit | μ'");
    assert_eq!((at(99).line.step, at(99).outcome.unwrap().status), (6, Status::Ok));
}

#[test]
fn a_deep_term_is_elided_around_its_redex() {
    let mut session = Session::open("fix (λx:Nat. succ(x))", &Options::default()).unwrap();
    session.seek("evaluation", 200_000, || true);
    let line = session.snapshot("evaluation", Room(60)).unwrap().line;
    assert_eq!(marked(&line.term).1, "fix (λx:Nat. succ(x))");
    assert!(line.term.is_elided() && line.term.width() < 200);
    assert_eq!(line.outer + line.rules.len(), 200_000);
}

#[test]
fn every_example_does_what_its_group_says() {
    let outcome = |example: &crate::board::Example| {
        let settings = example
            .settings
            .iter()
            .map(|(id, value)| (id.to_string(), value.to_string()))
            .collect();
        let mut session =
            Session::open(example.source, &Options { settings, ..Options::default() }).unwrap();
        let analysis = session.analysis(Room::VERDICT);
        let view = analysis.views.iter().find(|view| view.id == example.view).unwrap();
        assert!(view.unavailable.is_none(), "{}", example.id);
        session.seek(example.view, 5_000, || true);
        let ty = analysis.ty.map_or_else(|| format!("{:?}", analysis.status), |ty| ty.to_string());
        let end = session.snapshot(example.view, Room(40)).map_or_else(String::new, |last| {
            format!(
                ", step {}: {} ({:?})",
                last.line.step,
                last.line.term,
                last.outcome.map(|outcome| outcome.status)
            )
        });
        format!("{}: {ty}{end}\n", example.id)
    };
    let examples = crate::lang::lambda::Lambda.describe(Locale::En).examples;
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/lambda")).unwrap();
    assert_eq!(examples.len(), files.count());
    insta::assert_snapshot!(examples.iter().map(outcome).collect::<String>());
}
