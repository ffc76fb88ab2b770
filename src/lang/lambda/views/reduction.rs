//! A program with a reduction written after it, and how much of that is right.

use super::{Loaded, unreadable};
use crate::board::*;
use crate::lang::lambda::parse;
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::verify::Verifier;
use crate::lang::{Answer, Content, Program};

const VERIFICATION: &str = "verification";

pub struct Verified {
    locale: Locale,
    rules: Vec<RuleCard>,
    pub answer: Answer,
}

impl Verified {
    pub fn new(source: &Source, settings: Settings) -> Verified {
        let (rules, answer) = match parse::reduction(source, true) {
            Ok((start, claims)) => {
                let loaded = Loaded::new(&start, settings);
                (loaded.rules(), verify(&loaded, &claims))
            }
            Err(error) => (Vec::new(), unreadable(&error, &settings)),
        };
        Verified { locale: settings.locale, rules, answer }
    }
}

fn verify(loaded: &Loaded, claims: &[parse::Claim]) -> Answer {
    let Some((program, machine)) = loaded.to_follow() else { return loaded.run() };
    let (mut verifier, locale) = (Verifier::new(machine, loaded.settings), loaded.settings.locale);
    let error = verifier.verify(claims, program, true).err();
    let steps = verifier.lines.len() as u64 - 1;
    let value = match verifier.machine.ending() {
        Some(Ending::Finished { result, .. }) if error.is_none() => Some(result()),
        _ => None,
    };
    let sentence = match (steps, &value) {
        (0, _) => say!(locale, "No step is written.", "No hay ningún paso escrito."),
        (_, Some(_)) => say!(
            locale,
            "Every line is right, and the reduction is complete.",
            "Todas las líneas están bien, y la reducción está completa."
        ),
        (_, None) => say!(
            locale,
            "Every line is right, but no value is reached.",
            "Todas las líneas están bien, pero no se llega a un valor."
        ),
    };
    Answer {
        conclusion: error.is_none().then(|| Text::styled(Style::Plain, &sentence)),
        diagnostics: error.into_iter().map(|error| *error).collect(),
        steps: Some(steps),
        trace: Some(verifier.lines),
        value,
        ..Answer::default()
    }
}

impl Program for Verified {
    fn verdict(&self, _: Room) -> Answer {
        Answer {
            conclusion: self.answer.conclusion.clone(),
            diagnostics: self.answer.diagnostics.clone(),
            ..Answer::default()
        }
    }

    fn views(&self) -> Vec<View> {
        let reason = self
            .answer
            .diagnostics
            .first()
            .filter(|_| self.answer.trace.is_none())
            .map(Diagnostic::as_prose);
        vec![View {
            id: VERIFICATION,
            title: say!(self.locale, "Your reduction", "Tu reducción"),
            kind: ViewKind::Steps,
            settings: Vec::new(),
            unavailable: reason.map(|reason| Unavailable { reason, remedy: None }),
        }]
    }

    fn content(&self, view: &str) -> Option<Content> {
        let lines = self.answer.trace.clone().filter(|_| view == VERIFICATION)?;
        let ending = match self.answer.diagnostics.first() {
            Some(error) => Err(Box::new(error.clone())),
            None => Ok(self.answer.conclusion.as_ref()?.to_string()),
        };
        let steps = lines.len() - 1;
        let scene = move |step: usize, _| Scene { line: lines[step].clone(), ..Scene::default() };
        Some(Content::Steps(Box::new(Recording::new(steps, ending, scene))))
    }

    fn declares_rules(&self) -> bool {
        self.rules.iter().any(|card| card.own)
    }

    fn rules(&self) -> Vec<RuleCard> {
        self.rules.clone()
    }
}
