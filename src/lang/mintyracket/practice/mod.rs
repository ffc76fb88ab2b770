//! The two ways to practise on a program.

mod coach;
mod examiner;

use super::machine::Evaluator;
use super::parse::SyntaxError;
use super::views::Checked;
use super::{messages, rules};
use crate::board::practice::{Derive, Exercise, Feedback, FeedbackKind, Mode, Predict};
use crate::board::{Diagnostic, Locale, Unavailable, say};
use coach::StepCoach;
use examiner::TypingExaminer;

const PREDICT: &str = "predict";
const DERIVE: &str = "derive";

pub fn modes(not_runnable: Option<Unavailable>, locale: Locale) -> Vec<Mode> {
    let predict = Mode {
        id: PREDICT,
        title: say!(locale, "Predict the step", "Predecir el paso"),
        description: say!(
            locale,
            "Pick the redex, name the rule and write the result.",
            "Elegí el redex, nombrá la regla y escribí el resultado."
        ),
        unavailable: not_runnable,
    };
    let derive = Mode {
        id: DERIVE,
        title: say!(locale, "Build the derivation", "Armar la derivación"),
        description: say!(
            locale,
            "From the goal upward, choose each rule and fill in its premises. Those with `<:` come last.",
            "Desde el objetivo hacia arriba, elegí cada regla y completá sus premisas. Las de `<:` van al final."
        ),
        unavailable: None,
    };
    vec![predict, derive]
}

pub fn exercise(
    mode: &str,
    checked: &Checked,
    machine: Option<Evaluator>,
    locale: Locale,
) -> Option<Box<dyn Exercise>> {
    let cards = rules::cards(locale);
    match mode {
        PREDICT => {
            let coach = StepCoach { machine: machine?, locale };
            Some(Box::new(Predict::new(Box::new(coach), cards, locale)))
        }
        DERIVE => {
            let examiner = Box::new(TypingExaminer { typing: checked.typing.clone(), locale });
            let flaw = checked.errors.first().map(Diagnostic::as_prose);
            Some(Box::new(Derive::new(checked.derivation.clone(), flaw, examiner, cards, locale)))
        }
        _ => None,
    }
}

fn unreadable(error: &SyntaxError, locale: Locale) -> Feedback {
    Feedback::of(FeedbackKind::Unreadable, &messages::syntax_error(error, locale))
}
