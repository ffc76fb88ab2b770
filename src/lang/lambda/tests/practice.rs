use super::*;
use crate::board::Locale;
use crate::board::practice::{Move, Worksheet};
use crate::lang::Language;
use crate::lang::lambda::Lambda;
use crate::session::Session;

/// Plays a script. `?` asks for a hint, `!` reveals, `@text` picks by its text, and anything else
/// fills the fields, which `&` separates. Gives a transcript and the last worksheet.
fn play(mode: &str, source: &str, script: &[&str]) -> (String, Worksheet) {
    let session = Session::open(source, &Options::default()).unwrap();
    let sheet = |moves: &[Move]| session.practise(mode, moves, Room(60)).unwrap();
    let (mut moves, mut transcript) = (Vec::new(), format!("{source}\n"));
    for line in script {
        let question =
            sheet(&moves).question.unwrap_or_else(|| panic!("finished early:\n{transcript}"));
        moves.push(match (*line, line.strip_prefix('@')) {
            ("?", _) => Move::Hint,
            ("!", _) => Move::Reveal,
            (_, Some(text)) => {
                let pick = question.picks.into_iter().find(|pick| pick.text.to_string() == text);
                Move::Pick(pick.unwrap_or_else(|| panic!("no pick {text}:\n{transcript}")).id)
            }
            _ => Move::Write(line.split('&').map(str::to_owned).collect()),
        });
        transcript += &format!("> {line}\n");
        transcript.extend(
            sheet(&moves)
                .feedback
                .iter()
                .map(|said| format!("  {:?}: {}\n", said.kind, said.message)),
        );
    }
    (transcript, sheet(&moves))
}

#[test]
fn predicting_the_step() {
    let script = [
        "@(λx:Nat. isZero(x)) pred(1)",
        "@isZero(x)",
        "@pred(1)",
        "@E-App2",
        "@E-PredZero",
        "@E-PredSucc",
        "(λx:Nat. ",
        "true",
        "(\\y:Nat. iszero y) zero",
        "!",
        "?",
        "!",
        "!",
        "@No step is possible",
        "@isZero(0)",
        "@E-IsZeroZero",
        "true",
        "@No step is possible",
    ];
    let (transcript, sheet) = play("predict", "(λx:Nat. isZero(x)) pred(1)", &script);
    assert_eq!(
        (sheet.question.is_none(), sheet.mistakes, sheet.revealed, sheet.work.lines.len()),
        (true, 6, 3, 4)
    );
    insta::assert_snapshot!(transcript);
}

#[test]
fn the_redex_is_hidden_until_it_is_picked() {
    let is_marked = |script: &[&str]| {
        play("predict", "succ(pred(1))", script).1.work.lines[0]
            .term
            .0
            .iter()
            .any(|piece| piece.redex)
    };
    assert_eq!((is_marked(&[]), is_marked(&["@pred(1)"])), (false, true));
}

#[test]
fn building_a_derivation() {
    let script = [
        "@This term has no type",
        "@T-Abs",
        "@T-App",
        "▷ λx:Bool. x&▷ false",
        "λy:Bool. y : Nat&true",
        "|- λy:Bool. y : ?&true : Bool",
        "@T-Abs",
        "▷ x",
        "x:Nat ▷ x",
        "x:Bool ▷ x : Bool",
        "@T-Var",
        "Bool ->",
        "Bool -> Bool",
        "@T-True",
        "Nat",
        "Bool",
    ];
    let (transcript, sheet) = play("derive", "(λx:Bool. x) true", &script);
    assert!(sheet.question.is_none());
    assert_eq!(sheet.work.tree.unwrap().judgments.len(), 4);
    insta::assert_snapshot!(transcript);
}

#[test]
fn a_term_may_have_no_type() {
    let (transcript, sheet) = play(
        "derive",
        "succ(true)",
        &["@T-Succ", "true : Nat", "true", "@T-True", "Bool", "?", "@This term has no type"],
    );
    assert!(sheet.question.is_none());
    insta::assert_snapshot!(transcript);
}

#[test]
fn the_type_is_hidden_and_an_answer_can_be_undone() {
    let (_, sheet) = play("derive", "isZero(0)", &["@T-Succ", "@T-IsZero", "▷ 1", "▷ 0"]);
    let conclusions: Vec<String> = sheet
        .work
        .tree
        .unwrap()
        .judgments
        .iter()
        .map(|judgment| judgment.conclusion.to_string())
        .collect();
    assert_eq!(conclusions, ["∅ ▷ isZero(0) : ?", "∅ ▷ 0 : ?"]);
    assert_eq!(sheet.undo, Some(2));
}

#[test]
fn checking_a_reduction() {
    let script = ["→ pred(pred(2))\n→ 0", "?", "→ (", "!", "↠ 0"];
    let (transcript, sheet) = play("reduce", "pred(pred(pred(3)))", &script);
    assert!(sheet.question.is_none());
    insta::assert_snapshot!(transcript);
}

#[test]
fn every_made_up_exercise_can_be_finished() {
    let mut shown = String::new();
    for topic in Lambda.describe(Locale::En).topics {
        for (mode, difficulty, seed) in [
            ("predict", 1, 1),
            ("reduce", 2, 2),
            ("derive", 2, 3),
            ("predict", 3, 4),
            ("derive", 1, 6),
        ] {
            let generate =
                || Lambda.generate(mode, topic.id, difficulty, seed, &Options::default()).unwrap();
            let made = generate();
            assert_eq!(made.source, generate().source);
            let settings = made
                .settings
                .iter()
                .map(|(id, value)| (id.to_string(), value.to_string()))
                .collect();
            let session =
                Session::open(&made.source, &Options { settings, ..Options::default() }).unwrap();
            let sheet = session.practise(mode, &vec![Move::Reveal; 150], Room(60)).unwrap();
            assert!(sheet.question.is_none(), "{}", made.source);
            shown += &format!("{} {mode} {difficulty}: {}", topic.id, made.source);
        }
    }
    insta::assert_snapshot!(shown);
}
