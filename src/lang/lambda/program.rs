//! A program on the board: parsed and checked once, then seen through its views.

use super::machine::Evaluator;
use super::parse::{self, Judged};
use super::print::Printer;
use super::settings::{Settings, UNCHECKED};
use super::typing::{self, Typing};
use super::{messages, rules};
use crate::board::*;
use crate::lang::{Answer, Content, Program};
use crate::report::Command;
use std::rc::Rc;

pub const EVALUATION: &str = "evaluation";
pub const TYPING: &str = "typing";

const MOST_ERRORS: usize = 20;

pub struct Loaded {
    settings: Settings,
    /// Absent if the text does not parse.
    checked: Option<Checked>,
    diagnostics: Vec<Diagnostic>,
}

struct Checked {
    program: Judged,
    typing: Rc<Typing>,
    derivation: Derivation,
}

impl Loaded {
    pub fn new(source: &Source, settings: Settings) -> Loaded {
        let program = match parse::program(source) {
            Ok(program) => program,
            Err(error) => {
                let diagnostics = vec![messages::syntax_error(&error, settings.locale)];
                return Loaded { settings, checked: None, diagnostics };
            }
        };
        let typing = Rc::new(typing::check(&program));
        let errors = typing.errors.iter().take(MOST_ERRORS);
        let mut diagnostics: Vec<_> =
            errors.map(|error| messages::type_error(error, &settings)).collect();
        // A faulty definition is met once at each use.
        diagnostics.sort_by_key(|diagnostic| diagnostic.span.from);
        diagnostics.dedup();
        let derivation = typing.derivation(settings);
        Loaded { settings, checked: Some(Checked { program, typing, derivation }), diagnostics }
    }

    pub fn answer(self, command: Command) -> Answer {
        let ty = self.ty(Room::WHOLE);
        match (command, self.evaluator()) {
            (Command::Run | Command::Step, Some(evaluator)) => {
                Answer { ty, machine: Some(Box::new(evaluator)), ..Answer::default() }
            }
            (Command::Run | Command::Step, None) => {
                Answer { diagnostics: self.diagnostics, ..Answer::default() }
            }
            (_, _) => {
                let derivation = self.checked.map(|checked| checked.derivation);
                Answer { ty, diagnostics: self.diagnostics, derivation, ..Answer::default() }
            }
        }
    }

    fn ty(&self, room: Room) -> Option<Text> {
        Some(Printer::new(self.settings, room).expanding().ty(self.checked.as_ref()?.typing.ty()?))
    }

    fn runnable(&self) -> Option<&Judged> {
        let checked = self.checked.as_ref()?;
        (self.settings.unchecked || checked.typing.ty().is_some()).then_some(&checked.program)
    }

    fn evaluator(&self) -> Option<Evaluator> {
        self.runnable().map(|program| Evaluator::new(&program.term, &program.names, self.settings))
    }
}

impl Program for Loaded {
    fn verdict(&self) -> Answer {
        let mut diagnostics = self.diagnostics.clone();
        if self.runnable().is_some() {
            // The student asked to go without types, so lacking one is worth a remark and no more.
            diagnostics.truncate(1);
            diagnostics.iter_mut().for_each(|diagnostic| diagnostic.severity = Severity::Note);
        }
        Answer { ty: self.ty(Room(400)), diagnostics, ..Answer::default() }
    }

    fn views(&self) -> Vec<View> {
        let locale = self.settings.locale;
        let unreadable = self.checked.is_none().then(|| Unavailable {
            reason: say!(
                locale,
                "The program cannot be read yet.",
                "Todavía no se puede leer el programa."
            ),
            remedy: None,
        });
        let untyped = self.runnable().is_none().then(|| Unavailable {
            reason: say!(
                locale,
                "This term has no type, so it may get stuck.",
                "Este término no tiene tipo, así que puede trabarse."
            ),
            remedy: Some(UNCHECKED),
        });
        vec![
            View {
                id: EVALUATION,
                title: say!(locale, "Evaluation", "Evaluación"),
                kind: ViewKind::Steps,
                settings: Vec::new(),
                unavailable: unreadable.clone().or(untyped),
            },
            View {
                id: TYPING,
                title: say!(locale, "Typing", "Tipado"),
                kind: ViewKind::Derivation,
                settings: Vec::new(),
                unavailable: unreadable,
            },
        ]
    }

    fn content(&self, view: &str) -> Option<Content> {
        match view {
            EVALUATION => Some(Content::Steps(Box::new(self.evaluator()?))),
            TYPING => Some(Content::Derivation(self.checked.as_ref()?.derivation.clone())),
            _ => None,
        }
    }

    fn rules(&self) -> Vec<RuleCard> {
        rules::cards(&self.settings)
    }
}
