//! What the page is given: examples, rule cards, highlights and exercises.

use super::*;
use crate::board::Room;
use crate::board::practice::{FeedbackKind, Move};
use crate::lang::mintyracket::{catalog, rules};
use crate::session::Session;

const ROOM: Room = Room(200);

fn open(source: &str) -> Session {
    Session::open(source, &options()).unwrap()
}

fn pick(id: &str) -> Move {
    Move::Pick(id.to_owned())
}

fn write(texts: &[&str]) -> Move {
    Move::Write(texts.iter().map(|&text| text.to_owned()).collect())
}

/// The reply to each move.
fn replies(source: &str, mode: &str, moves: &[Move]) -> String {
    let session = open(source);
    let reply = |made: usize| {
        let feedback = &session.practise(mode, &moves[..=made], ROOM).unwrap().feedback[0];
        format!("{:?}\n  {:?}: {}\n", moves[made], feedback.kind, feedback.message)
    };
    (0..moves.len()).map(reply).collect()
}

#[test]
fn every_example_opens_on_its_view_and_ends_as_it_says() {
    let mut transcript = String::new();
    for example in catalog::describe(Locale::En).examples {
        let mut options = options();
        options
            .settings
            .extend(example.settings.iter().map(|(id, on)| (id.to_string(), on.to_string())));
        let views = Session::open(example.source, &options).unwrap().analysis(ROOM).views;
        assert!(views.iter().any(|view| view.id == example.view && view.unavailable.is_none()));
        let command = if example.view == "subtyping" { Command::Subtype } else { Command::Run };
        let report = crate::execute(command, example.source, &options).unwrap();
        let ending = match (report.diagnostics.first(), report.value.zip(report.ty)) {
            (Some(error), _) => error.message.clone(),
            (None, Some((value, ty))) => format!("{value} : {ty}"),
            (None, None) => report.conclusion.unwrap().to_string(),
        };
        transcript += &format!("{}: {ending}\n", example.id);
    }
    insta::assert_snapshot!(transcript);
}

#[test]
fn cards_mark_the_rules_that_are_not_in_the_thesis() {
    let added =
        rules::cards(Locale::En).into_iter().filter(|card| card.sentence.contains("(Added"));
    assert_eq!(
        added.map(|card| card.name).collect::<Vec<_>>().join(" "),
        "TA-integer TA-float TA-boolean TA-div TA-ascribe SA-double Join Meet E-op0 E-constNull E-rstNull E-divZero"
    );
}

#[test]
fn a_step_marks_its_result_and_the_next_redex() {
    let mut session = open("(list (+ 1 2) (* 3 4))");
    session.seek("evaluation", 1, || true);
    let snapshot = session.snapshot("evaluation", ROOM).unwrap();
    let pieces = || snapshot.line.term.0.iter();
    assert_eq!(
        pieces().filter(|piece| piece.result).map(|piece| &*piece.text).collect::<String>(),
        "3"
    );
    assert_eq!(
        pieces().filter(|piece| piece.redex).map(|piece| &*piece.text).collect::<String>(),
        "(* 3 4)"
    );
    let judgments = snapshot.derivation.unwrap().judgments;
    assert_eq!(
        judgments
            .iter()
            .map(|each| format!("{} {}", each.rule, each.conclusion))
            .collect::<Vec<_>>(),
        ["E-list (list (+ 1 2) (* 3 4)) → (list 3 (* 3 4))", "E-op2 (+ 1 2) → 3"]
    );
}

#[test]
fn the_editor_is_told_types_and_scopes() {
    let session = open("(lambda (x float) (let (y Max x) y))");
    assert_eq!(session.hover(30).unwrap().text.to_string(), "x : float");
    let names = |offset| session.names_in_scope(offset).into_iter().map(|each| each.name);
    assert!(names(30).eq(["x"]) && names(33).eq(["y", "x"]));
}

#[test]
fn predicting_the_step() {
    insta::assert_snapshot!(replies(
        "(if (< (+ 1 1) 3) (* 2 2) 0)",
        "predict",
        &[
            pick("0"),
            pick("3"),
            pick("none"),
            pick("2"),
            pick("E-op0"),
            pick("E-op2"),
            write(&["(if (< 2 3) (* 2 2)"]),
            write(&["4"]),
            write(&["(if (< 2.0 3) (* 2 2) 0)"]),
            write(&["[if (< 2 3) (* 2 2) 0]"]),
        ]
    ));
}

#[test]
fn building_the_derivation() {
    insta::assert_snapshot!(replies(
        "(let (x float 1) x)",
        "derive",
        &[
            pick("TA-app"),
            pick("TA-let"),
            write(&["⊢ 1", "⊢ x", "integer <: float"]),
            write(&["|- 1 : float", "x:float ⊢ x", "integer <: float"]),
            write(&["∅ ⊢ 1 : integer", "x : float |- x : ?", "integer<:(float)"]),
            pick("TA-integer"),
            pick("TA-var"),
            write(&["float"]),
            pick("SA-integer3"),
            write(&["float"]),
        ]
    ));
}

#[test]
fn every_exercise_can_be_revealed_to_its_end() {
    for source in [
        "(fst (cons 1 (list 2.5)) (double))",
        "(+ 1 (/ 1 0))",
        "((lambda (n integer) n) 0.5)",
        "(fix (x Min) x)",
    ] {
        let session = open(source);
        for mode in session.analysis(ROOM).modes.iter().filter(|mode| mode.unavailable.is_none()) {
            let sheet = session.practise(mode.id, &vec![Move::Reveal; 60], ROOM).unwrap();
            assert!(sheet.question.is_none(), "{source} in {}", mode.id);
            assert_eq!(sheet.feedback[0].kind, FeedbackKind::Revealed);
        }
    }
}
