//! What the page is given: the figure at each step, and the exercise.

use super::*;
use crate::board::Excerpt;
use crate::board::practice::{FeedbackKind, Move};
use crate::session::Session;

const ROOM: Room = Room(100);
const PROGRAM: &str = "def o = [a = 0, b = ς(x) x.a]\no.b";

fn outline(tree: &Excerpt) -> String {
    let lines = tree.judgments.iter().map(|each| format!("{} {}", each.conclusion, each.rule));
    lines.collect::<Vec<_>>().join("; ")
}

#[test]
fn the_figure_fills_in_and_empties_again() {
    let mut session = Session::open(PROGRAM, &options()).unwrap();
    let mut at = |step| {
        session.seek("evaluation", step, || true);
        outline(&session.snapshot("evaluation", ROOM).unwrap().figure.unwrap())
    };
    assert_eq!(at(6), "o.b ⟶ 0 Sel; o ⟶ o Obj; o.a ⟶ 0 Sel; o ⟶ o Obj; 0 ⟶ 0 Const");
    assert_eq!(at(2), "o.b ⟶ ? Sel; o ⟶ o Obj; o.a ⟶ ? ");
    assert_eq!(at(0), "o.b ⟶ ? ");
}

#[test]
fn a_run_goes_on_past_its_figure() {
    let mut session = Session::open("[n = 0, go = ς(s) (s.n := s).go].go", &options()).unwrap();
    session.seek("evaluation", 60_000, || true);
    let snapshot = session.snapshot("evaluation", ROOM).unwrap();
    assert_eq!((snapshot.line.step, snapshot.figure.is_some()), (60_000, false));
}

/// An answer that starts with `=` is written, and any other is picked.
fn practise(source: &str, answers: &[&str]) -> (FeedbackKind, usize, bool) {
    let made = |answer: &&str| match answer.strip_prefix('=') {
        Some(text) => Move::Write(vec![text.to_owned()]),
        None => Move::Pick(answer.to_string()),
    };
    let moves: Vec<Move> = answers.iter().map(made).collect();
    let sheet =
        Session::open(source, &options()).unwrap().practise("derive", &moves, ROOM).unwrap();
    (sheet.feedback[0].kind, sheet.mistakes, sheet.question.is_none())
}

#[test]
fn a_student_builds_the_derivation() {
    use FeedbackKind::*;
    let reordered = "=[b = ς(y) y.a, a = 0].a";
    let answers = ["Upd", "Sel", "Obj", "=x.a", reordered, "Sel", "Obj", "=0", "Const", "=1", "=0"];
    assert_eq!(practise(PROGRAM, &answers), (Right, 3, true));
    assert_eq!(practise(PROGRAM, &["Sel", "Obj", "=o."]), (Unreadable, 0, false));
    assert_eq!(practise(PROGRAM, &["none"]), (Wrong, 1, false));
    assert_eq!(practise("[].a", &["Sel", "Obj", "=0", "none"]), (Right, 1, true));
    let branches = ["Const", "IfFalse", "IfTrue", "Const", "=1"];
    assert_eq!(practise("if true then 1 else 2", &branches), (Right, 1, true));
}
