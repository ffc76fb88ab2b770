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

const PREDICT: &str = "predict";
const DERIVE: &str = "derive";
const REDUCE: &str = "reduce";

pub fn modes(not_runnable: Option<Unavailable>, locale: Locale) -> Vec<Mode> {
    vec![
        Mode {
            id: PREDICT,
            title: say!(locale, "Predict the step", "Predecir el paso"),
            description: say!(
                locale,
                "Pick the redex, name the rule and write the result.",
                "Elegí el redex, nombrá la regla y escribí el resultado."
            ),
            unavailable: not_runnable.clone(),
        },
        Mode {
            id: DERIVE,
            title: say!(locale, "Build the derivation", "Armar la derivación"),
            description: say!(
                locale,
                "From the goal upward, choose each rule and fill in its premises.",
                "Desde el objetivo hacia arriba, elegí cada regla y completá sus premisas."
            ),
            unavailable: None,
        },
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
    if mode == DERIVE {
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
        PREDICT => Some(Box::new(Predict::new(
            Box::new(coach::StepCoach { program, machine, settings }),
            cards,
            settings.locale,
        ))),
        REDUCE => Some(Box::new(reduction::Reduce::new(program, machine, settings))),
        _ => None,
    }
}
