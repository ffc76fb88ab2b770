//! The three ways to practise on a term, and terms made up to practise on.

mod coach;
mod examiner;
mod made_up;
mod reduction;

pub use made_up::{generate, topics};

use super::views::Loaded;
use crate::board::practice::{Derive, Exercise, Mode, Predict};
use crate::board::{Diagnostic, Locale, Severity, Unavailable, say};
use crate::lang::Program;

const REDUCE: &str = "reduce";

pub fn modes(not_runnable: Option<Unavailable>, locale: Locale) -> Vec<Mode> {
    vec![
        Mode::predict(not_runnable.clone(), locale),
        Mode::derive(None, locale),
        Mode {
            id: REDUCE,
            title: say!(locale, "Check my reduction", "Revisar mi reducción"),
            description: say!(
                locale,
                "Write the reduction as you would on paper, and have each line checked.",
                "Escribí la reducción como en papel, y que se revise cada línea."
            ),
            unavailable: not_runnable,
        },
    ]
}

pub fn exercise(mode: &str, loaded: &Loaded) -> Option<Box<dyn Exercise>> {
    let (settings, cards) = (loaded.settings, loaded.rules());
    if mode == Mode::DERIVE {
        let (program, checked) = loaded.to_derive()?;
        let flaw = checked
            .diagnostics
            .iter()
            .find(|found| found.severity == Severity::Error)
            .map(Diagnostic::as_prose);
        let examiner = examiner::TypingExaminer {
            program: program.clone(),
            typing: checked.typing.clone(),
            settings,
        };
        return Some(Box::new(Derive::new(
            checked.derivation.clone(),
            flaw,
            Box::new(examiner),
            cards,
            settings.locale,
        )));
    }
    let (program, machine) = loaded.to_follow()?;
    let program = program.clone();
    match mode {
        Mode::PREDICT => Some(Box::new(Predict::new(
            Box::new(coach::StepCoach { program, machine, settings }),
            cards,
            settings.locale,
        ))),
        REDUCE => Some(Box::new(reduction::Reduce::new(program, machine, settings))),
        _ => None,
    }
}
