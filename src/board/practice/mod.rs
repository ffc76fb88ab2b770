//! Exercises, in which the student does the work and the board checks each move.
//!
//! An exercise's state is the replay of the student's moves. The page keeps only those, so undoing
//! is dropping some, and surviving a reload is storing them.

mod derive;
mod examiner;
mod predict;

pub use derive::Derive;
pub use examiner::{Examiner, compare_subject};
pub use predict::{Candidate, Coach, Predict};

use super::{
    Diagnostic, Excerpt, Line, Locale, Panel, Room, RuleCard, Span, Style, Text, Unavailable, say,
};
use serde::{Deserialize, Serialize};

/// More moves than anyone makes. Later ones are ignored.
const MOST_MOVES: usize = 2_000;
const NONE: &str = "none";

/// A way to practise on a program.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Mode {
    pub id: &'static str,
    pub title: String,
    pub description: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unavailable: Option<Unavailable>,
}

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Move {
    /// The `id` of a pick.
    Pick(String),
    /// The text of each field.
    Write(Vec<String>),
    Hint,
    Reveal,
}

/// It is answered by one of its picks, or by filling in all its fields.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Question {
    pub prompt: String,
    pub picks: Vec<Alternative>,
    pub fields: Vec<Field>,
    /// The rule that is being applied, whose card belongs beside the fields.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rule: Option<String>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Alternative {
    pub id: String,
    pub kind: AlternativeKind,
    pub text: Text,
    /// For a piece of the term, the whole term with that piece marked as the redex.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub preview: Option<Text>,
}

#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum AlternativeKind {
    Term,
    Rule,
    /// A sentence that says that the question has no answer.
    None,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Field {
    pub label: String,
    /// What it holds at first, to save typing.
    pub initial: String,
    pub multiline: bool,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Feedback {
    pub kind: FeedbackKind,
    pub message: String,
    /// The field that it is about, and the place in that field's text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub span: Option<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum FeedbackKind {
    Right,
    Wrong,
    /// The answer does not parse, which is not held against the student.
    Unreadable,
    Hint,
    Revealed,
}

/// The work so far.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Work {
    pub lines: Vec<Line>,
    pub panels: Vec<Panel>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tree: Option<Excerpt>,
    /// The judgment of `tree` that the question is about.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub focus: Option<usize>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Worksheet {
    pub work: Work,
    /// Absent when the exercise is done.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub question: Option<Question>,
    /// What there is to say about the last move.
    pub feedback: Vec<Feedback>,
    /// How many moves to keep in order to take back the last answer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub undo: Option<usize>,
    pub mistakes: usize,
    pub revealed: usize,
}

/// A program made up for practice, and the settings that it needs.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Generated {
    pub source: String,
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, string>"))]
    pub settings: std::collections::BTreeMap<&'static str, &'static str>,
}

pub trait Exercise {
    /// `None` when the exercise is done. The other methods are then not called, except `work`.
    fn question(&self) -> Option<Question>;

    /// Goes on to the next question if the answer is right. Either way, it says why.
    fn pick(&mut self, id: &str) -> Result<String, Feedback>;

    fn write(&mut self, texts: &[String]) -> Result<String, Feedback>;

    fn hint(&self) -> String;

    /// Gives the right answer, and goes on.
    fn reveal(&mut self) -> String;

    fn work(&self, room: Room) -> Work;
}

impl Mode {
    pub const PREDICT: &str = "predict";
    pub const DERIVE: &str = "derive";

    /// The mode of [`Predict`].
    pub fn predict(unavailable: Option<Unavailable>, locale: Locale) -> Mode {
        let title = say!(locale, "Predict the step", "Predecir el paso");
        let description = say!(
            locale,
            "Pick the redex, name the rule and write the result.",
            "Elegí el redex, nombrá la regla y escribí el resultado."
        );
        Mode { id: Mode::PREDICT, title, description, unavailable }
    }

    /// The mode of [`Derive`].
    pub fn derive(unavailable: Option<Unavailable>, locale: Locale) -> Mode {
        let title = say!(locale, "Build the derivation", "Armar la derivación");
        let description = say!(
            locale,
            "From the goal upward, choose each rule and fill in its premises.",
            "Desde el objetivo hacia arriba, elegí cada regla y completá sus premisas."
        );
        Mode { id: Mode::DERIVE, title, description, unavailable }
    }
}

impl Feedback {
    pub fn new(kind: FeedbackKind, message: String) -> Feedback {
        Feedback { kind, message, field: None, span: None }
    }

    pub fn wrong(message: String) -> Feedback {
        Feedback::new(FeedbackKind::Wrong, message)
    }

    pub fn of(kind: FeedbackKind, error: &Diagnostic) -> Feedback {
        Feedback { span: Some(error.span), field: Some(0), ..Feedback::new(kind, error.as_prose()) }
    }

    /// The reply to a move that does not fit the question, as a stale one may not.
    pub fn misplaced(locale: Locale) -> Feedback {
        let message =
            locale.pick("That does not answer this question.", "Eso no responde esta pregunta.");
        Feedback::new(FeedbackKind::Unreadable, message.to_owned())
    }
}

impl Alternative {
    fn none(sentence: &str) -> Alternative {
        Alternative {
            id: NONE.to_owned(),
            kind: AlternativeKind::None,
            text: Text::styled(Style::Plain, sentence),
            preview: None,
        }
    }

    /// The rules of the same kind as `right`, from the first group and those that `used` are in.
    fn rules(cards: &[RuleCard], right: &str, used: &[String]) -> Vec<Alternative> {
        let kind = cards.iter().find(|card| card.name == right).map(|card| card.kind);
        let alike: Vec<&RuleCard> = cards.iter().filter(|card| Some(card.kind) == kind).collect();
        let is_used = |card: &&&RuleCard| card.name == right || used.contains(&card.name);
        let groups: Vec<&String> = alike
            .iter()
            .take(1)
            .chain(alike.iter().filter(is_used))
            .map(|card| &card.group)
            .collect();
        let mut names: Vec<&str> = alike
            .iter()
            .filter(|card| groups.contains(&&card.group))
            .map(|card| &*card.name)
            .collect();
        names.extend((!right.is_empty() && !names.contains(&right)).then_some(right));
        let pick = |name: &str| Alternative {
            id: name.to_owned(),
            kind: AlternativeKind::Rule,
            text: Text::styled(Style::Plain, name),
            preview: None,
        };
        names.into_iter().map(pick).collect()
    }
}

/// A wrong answer is explained. The second in a row is also hinted, and only `Reveal` gives it away.
pub fn replay(mut exercise: Box<dyn Exercise>, moves: &[Move], room: Room) -> Worksheet {
    let (mut feedback, mut undo, mut asked_at) = (Vec::new(), None, 0);
    let (mut mistakes, mut in_a_row, mut revealed) = (0, 0, 0);
    for (index, made) in moves.iter().take(MOST_MOVES).enumerate() {
        if exercise.question().is_none() {
            break;
        }
        let right = |message| Feedback::new(FeedbackKind::Right, message);
        let reply = match made {
            Move::Pick(id) => exercise.pick(id).map_or_else(|wrong| wrong, right),
            Move::Write(texts) => exercise.write(texts).map_or_else(|wrong| wrong, right),
            Move::Hint => Feedback::new(FeedbackKind::Hint, exercise.hint()),
            Move::Reveal => Feedback::new(FeedbackKind::Revealed, exercise.reveal()),
        };
        let kind = reply.kind;
        feedback = vec![reply];
        match kind {
            FeedbackKind::Right | FeedbackKind::Revealed => {
                (undo, asked_at, in_a_row) = (Some(asked_at), index + 1, 0);
                revealed += usize::from(kind == FeedbackKind::Revealed);
            }
            FeedbackKind::Wrong => {
                (mistakes, in_a_row) = (mistakes + 1, in_a_row + 1);
                feedback.extend(
                    (in_a_row > 1).then(|| Feedback::new(FeedbackKind::Hint, exercise.hint())),
                );
            }
            FeedbackKind::Unreadable | FeedbackKind::Hint => {}
        }
    }
    Worksheet {
        work: exercise.work(room),
        question: exercise.question(),
        feedback,
        undo,
        mistakes,
        revealed,
    }
}
