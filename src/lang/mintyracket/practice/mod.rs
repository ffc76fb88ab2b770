//! The two ways to practise on a program.

mod coach;
mod examiner;

use super::machine::Evaluator;
use super::parse::SyntaxError;
use super::views::Checked;
use super::{messages, rules};
use crate::board::practice::{Derive, Exercise, Feedback, FeedbackKind, Mode, Predict};
use crate::board::{Diagnostic, Locale, Unavailable};
use coach::StepCoach;
use examiner::TypingExaminer;

pub fn modes(not_runnable: Option<Unavailable>, locale: Locale) -> Vec<Mode> {
    let mut derive = Mode::derive(None, locale);
    derive.description += locale.pick(" Those with `<:` come last.", " Las de `<:` van al final.");
    vec![Mode::predict(not_runnable, locale), derive]
}

pub fn exercise(
    mode: &str,
    checked: &Checked,
    machine: Option<Evaluator>,
    locale: Locale,
) -> Option<Box<dyn Exercise>> {
    let cards = rules::cards(locale);
    match mode {
        Mode::PREDICT => {
            let coach = StepCoach { machine: machine?, locale };
            Some(Box::new(Predict::new(Box::new(coach), cards, locale)))
        }
        Mode::DERIVE => {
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
