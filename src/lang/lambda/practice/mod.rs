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
/// An exercise reads its program a second time, which takes seconds near the limit on source.
const MOST_SOURCE_BYTES: usize = 200_000;

pub fn modes(source_bytes: usize, not_runnable: Option<Unavailable>, locale: Locale) -> Vec<Mode> {
    let too_long = (source_bytes > MOST_SOURCE_BYTES).then(|| Unavailable {
        reason: say!(
            locale,
            "The program is longer than the limit of 200 KB for practice.",
            "El programa supera el límite de 200 KB para practicar."
        ),
        remedy: None,
    });
    let not_runnable = too_long.clone().or(not_runnable);
    vec![
        Mode::predict(not_runnable.clone(), locale),
        Mode::derive(too_long, locale),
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
