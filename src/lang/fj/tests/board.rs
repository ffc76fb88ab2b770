//! What the page is given: examples, views and exercises.

use super::*;
use crate::Locale;
use crate::board::practice::{FeedbackKind, Move};
use crate::board::{Room, Standing, Text};
use crate::lang::fj::catalog;
use crate::session::Session;

fn session(source: &str) -> Session {
    let (options, source) = options(source);
    Session::open(&format!("{CLASSES}{source}"), &options).unwrap()
}

#[test]
fn every_example_does_what_it_says() {
    let outcome = |example: crate::board::Example| {
        let settings = example.settings.iter().map(|(id, value)| format!("@{id}={value} "));
        let source = settings.collect::<String>() + example.source;
        let (options, text) = options(&source);
        let views = Session::open(text, &options).unwrap().analysis(Room::VERDICT).views;
        assert!(views.iter().any(|view| view.id == example.view && view.unavailable.is_none()));
        let command = if text.contains("<:") { Command::Subtype } else { Command::Run };
        let report = report_with("", command, &source);
        let answer = report.value.or(report.conclusion).map(|text| text.to_string());
        answer.unwrap_or_else(|| report.diagnostics[0].code.to_owned())
    };
    let outcomes: Vec<_> =
        catalog::describe(Locale::En).examples.into_iter().map(outcome).collect();
    let reversed = "new Cons(new B(), new Cons(new A(), new List()))";
    assert_eq!(
        outcomes,
        [
            "new Moon()",
            "new Woof()",
            reversed,
            "new Pear()",
            "failed-cast",
            "Square <: Object",
            "override",
            "6",
            "144"
        ]
    );
}

#[test]
fn a_step_marks_its_result_and_the_next_redex_and_has_a_derivation() {
    let mut session = session("new P(new C().me(), (A) new B())");
    session.seek("evaluation", 1, || true);
    let snapshot = session.snapshot("evaluation", Room::VERDICT).unwrap();
    let marked = |is_marked: fn(&crate::board::Piece) -> bool| {
        Text(snapshot.line.term.0.iter().filter(|piece| is_marked(piece)).cloned().collect())
            .to_string()
    };
    assert_eq!(
        [marked(|piece| piece.result), marked(|piece| piece.redex)],
        ["new A()", "(A) new B()"]
    );
    let axiom = &snapshot.derivation.unwrap().judgments[1];
    assert_eq!(axiom.conclusion.to_string(), "new C().me() → new A()");
    assert_eq!(axiom.conditions[0].to_string(), "mbody(me, C) = ((), new A())");
    assert!(snapshot.sentence.unwrap().starts_with("`C` inherits `me` from `B`."));
}

#[test]
fn a_failed_derivation_marks_the_premise_that_fails() {
    let tree = session("new A().id(new Object())").excerpt("typing", None, Room::VERDICT).unwrap();
    let standings: Vec<_> = tree.judgments.iter().map(|judgment| judgment.standing).collect();
    assert_eq!(standings, [Standing::Open, Standing::Holds, Standing::Holds, Standing::Fails]);
    assert_eq!(tree.judgments[3].conclusion.to_string(), "Object <: A");
}

#[test]
fn the_hierarchy_is_drawn_before_there_is_an_expression() {
    let tree = session("").excerpt("hierarchy", None, Room::VERDICT).unwrap();
    let labels: Vec<_> = tree.judgments.iter().map(|node| node.conclusion.to_string()).collect();
    assert_eq!(labels, ["Object", "A {me, id}", "P", "B {me, ↑id}", "C {loop, ↑me, ↑id}"]);
}

/// What each move is told. A move that begins with `>` is written, in fields parted by `&`.
fn practise(source: &str, mode: &str, moves: &[&str]) -> (Vec<FeedbackKind>, bool) {
    let made = |text: &&str| match text.strip_prefix('>') {
        Some(fields) => Move::Write(fields.split('&').map(str::to_owned).collect()),
        None => Move::Pick(text.to_string()),
    };
    let (session, moves) = (session(source), moves.iter().map(made).collect::<Vec<_>>());
    let after = |count| session.practise(mode, &moves[..count], Room::VERDICT).unwrap();
    let kinds = (1..=moves.len()).map(|count| after(count).feedback[0].kind).collect();
    (kinds, after(moves.len()).question.is_none())
}

#[test]
fn a_step_is_predicted() {
    use FeedbackKind::*;
    let moves = ["0", "1", "E-Cast", "E-InvNew", ">(A) new", ">new A()", ">(A)(new A())"];
    let expected = vec![Wrong, Right, Wrong, Right, Unreadable, Wrong, Right];
    assert_eq!(practise("(A) new B().me()", "predict", &moves), (expected, false));
}

#[test]
fn a_derivation_is_built() {
    use FeedbackKind::*;
    let moves = [
        "T-Cast-Ab",
        "T-Cast-Ar",
        ">|- new A() & B <: A",
        ">∅ ⊢ (new B()) : B & B ≤ A",
        "T-New",
        "S-Class",
        ">A",
    ];
    let expected = vec![Wrong, Right, Wrong, Right, Right, Right, Right];
    assert_eq!(practise("(A) new B()", "derive", &moves), (expected, true));
}
