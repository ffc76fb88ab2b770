//! Predict the step: pick the redex, name the rule, write the result.

use super::*;
use crate::board::{Ending, Machine, Scene, say};

const ROOM: Room = Room(300);

/// A machine that can also judge what a student says of its next step.
pub trait Coach {
    fn machine(&self) -> &dyn Machine;

    fn step(&mut self);

    /// The pieces of the term that a student might take for the redex.
    fn candidates(&self) -> Vec<Candidate>;

    /// Whether this is the term after the next step.
    fn judge(&self, written: &str) -> Result<(), Feedback>;

    /// Where the strategy looks for a redex, in a sentence.
    fn advice(&self) -> String;
}

pub struct Candidate {
    pub text: Text,
    /// The whole term, with this piece marked as the redex.
    pub preview: Text,
    /// Why it is not the redex. `None` for the one that is.
    pub objection: Option<String>,
}

#[derive(Clone, Copy, PartialEq)]
enum Asking {
    Redex,
    Rule,
    Result,
    Nothing,
}

pub struct Predict {
    coach: Box<dyn Coach>,
    cards: Vec<RuleCard>,
    locale: Locale,
    asking: Asking,
    lines: Vec<Line>,
    panels: Vec<Panel>,
    /// The step to be predicted, if there is one.
    next: Option<Scene>,
}

impl Predict {
    pub fn new(coach: Box<dyn Coach>, cards: Vec<RuleCard>, locale: Locale) -> Predict {
        let Scene { line, panels, .. } = coach.machine().describe(ROOM);
        let next = coach.machine().checkpoint().describe_step(ROOM);
        Predict { coach, cards, locale, asking: Asking::Redex, lines: vec![line], panels, next }
    }

    fn rules(&self) -> &[String] {
        self.next.as_ref().map_or(&[], |next| &next.line.rules)
    }

    fn axiom(&self) -> &str {
        self.rules().last().map_or("", String::as_str)
    }

    fn card(&self, name: &str) -> Option<&RuleCard> {
        self.cards.iter().find(|card| card.name == name)
    }

    /// Accepts the right answer to the question in hand, and says what it was.
    fn go_on(&mut self) -> String {
        let (locale, axiom) = (self.locale, self.axiom().to_owned());
        match (self.asking, self.next.take()) {
            (_, None) | (Asking::Nothing, _) => {
                self.asking = Asking::Nothing;
                self.ending()
            }
            (Asking::Redex, next) => {
                (self.asking, self.next) = (Asking::Rule, next);
                let redex = self
                    .coach
                    .candidates()
                    .into_iter()
                    .find(|candidate| candidate.objection.is_none());
                let redex = redex.map(|redex| redex.text).unwrap_or_default();
                say!(locale, "The redex is `{redex}`.", "El redex es `{redex}`.")
            }
            (Asking::Rule, next) => {
                (self.asking, self.next) = (Asking::Result, next);
                say!(locale, "The axiom is {axiom}.", "El axioma es {axiom}.")
            }
            (Asking::Result, Some(Scene { line, panels, sentence, .. })) => {
                self.coach.step();
                self.lines.push(Line { step: self.lines.len() as u64, ..line });
                (self.asking, self.panels) = (Asking::Redex, panels);
                self.next = self.coach.machine().checkpoint().describe_step(ROOM);
                // A run that stops at a loop still has a redex, so there is nothing to ask.
                if self.next.is_none()
                    && self.coach.candidates().iter().any(|candidate| candidate.objection.is_none())
                {
                    return self.go_on();
                }
                sentence.unwrap_or_default()
            }
        }
    }

    fn ending(&self) -> String {
        match self.coach.machine().ending() {
            Some(Ending::Finished { sentence, .. }) => sentence,
            Some(Ending::Stopped(error)) => error.as_prose(),
            None => String::new(),
        }
    }

    fn objection_to_rule(&self, name: &str) -> Option<Feedback> {
        let locale = self.locale;
        Some(Feedback::wrong(match self.card(name) {
            _ if name == self.axiom() => return None,
            _ if self.rules().iter().any(|used| used == name) => say!(
                locale,
                "{name} is used too, but only to reach the redex. Which axiom rewrites the redex itself?",
                "{name} también se usa, pero solo para llegar al redex. ¿Qué axioma reescribe el redex?"
            ),
            Some(RuleCard { conclusion, .. }) => say!(
                locale,
                "{name} concludes `{conclusion}`, which is not what happens to this redex.",
                "{name} concluye `{conclusion}`, que no es lo que le pasa a este redex."
            ),
            None => return Some(Feedback::misplaced(locale)),
        }))
    }
}

impl Exercise for Predict {
    fn question(&self) -> Option<Question> {
        let locale = self.locale;
        Some(match self.asking {
            Asking::Nothing => return None,
            Asking::Redex => {
                let pick =
                    |(index, Candidate { text, preview, .. }): (usize, Candidate)| Alternative {
                        id: index.to_string(),
                        kind: AlternativeKind::Term,
                        text,
                        preview: Some(preview),
                    };
                let none = Alternative::none(
                    locale.pick("No step is possible", "No se puede dar ningún paso"),
                );
                Question {
                    prompt: say!(
                        locale,
                        "Which part of the term is rewritten next?",
                        "¿Qué parte del término se reescribe ahora?"
                    ),
                    picks: self
                        .coach
                        .candidates()
                        .into_iter()
                        .enumerate()
                        .map(pick)
                        .chain([none])
                        .collect(),
                    ..Question::default()
                }
            }
            Asking::Rule => Question {
                prompt: say!(locale, "Which axiom rewrites it?", "¿Qué axioma la reescribe?"),
                picks: Alternative::rules(&self.cards, self.axiom(), self.rules()),
                ..Question::default()
            },
            Asking::Result => {
                let whole = self.lines.last().filter(|line| !line.term.is_elided());
                let initial = whole.map(|line| line.term.to_string()).unwrap_or_default();
                Question {
                    prompt: say!(
                        locale,
                        "Write the whole term after this step.",
                        "Escribí el término completo después de este paso."
                    ),
                    fields: vec![Field {
                        label: say!(locale, "Result", "Resultado"),
                        initial,
                        multiline: false,
                    }],
                    rule: Some(self.axiom().to_owned()),
                    ..Question::default()
                }
            }
        })
    }

    fn pick(&mut self, id: &str) -> Result<String, Feedback> {
        let objection = match self.asking {
            Asking::Redex if id == NONE => self.next.as_ref().map(|_| {
                Feedback::wrong(say!(
                    self.locale,
                    "This term can still take a step.",
                    "Este término todavía puede dar un paso."
                ))
            }),
            Asking::Redex => {
                let candidate = id
                    .parse()
                    .ok()
                    .and_then(|index: usize| self.coach.candidates().into_iter().nth(index));
                candidate
                    .ok_or_else(|| Feedback::misplaced(self.locale))?
                    .objection
                    .map(Feedback::wrong)
            }
            Asking::Rule => self.objection_to_rule(id),
            Asking::Result | Asking::Nothing => Some(Feedback::misplaced(self.locale)),
        };
        objection.map_or_else(|| Ok(self.go_on()), Err)
    }

    fn write(&mut self, texts: &[String]) -> Result<String, Feedback> {
        let (Asking::Result, [written]) = (self.asking, texts) else {
            return Err(Feedback::misplaced(self.locale));
        };
        self.coach.judge(written).map(|()| self.go_on())
    }

    fn hint(&self) -> String {
        match (self.asking, self.card(self.axiom())) {
            (Asking::Rule, Some(card)) => card.sentence.clone(),
            (Asking::Result, Some(RuleCard { conclusion, .. })) => say!(
                self.locale,
                "Rewrite only the marked redex, by `{conclusion}`, and copy the rest as it is.",
                "Reescribí solo el redex marcado, según `{conclusion}`, y copiá el resto tal cual."
            ),
            _ => self.coach.advice(),
        }
    }

    fn reveal(&mut self) -> String {
        self.go_on()
    }

    fn work(&self, _: Room) -> Work {
        let mut lines = self.lines.clone();
        if let Some(last) = lines.last_mut().filter(|_| self.asking == Asking::Redex) {
            last.term.0.iter_mut().for_each(|piece| piece.redex = false);
        }
        Work { lines, panels: self.panels.clone(), ..Work::default() }
    }
}
