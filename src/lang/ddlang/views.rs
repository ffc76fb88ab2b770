//! A program on the board: parsed and checked once, and compiled when it is first run.

use super::checked::Checked;
use super::derivation::derivation;
use super::faults::Fault;
use super::machine::Evaluator;
use super::offers::offers;
use super::parse::SyntaxError;
use super::subject::Subject;
use super::syntax::*;
use super::types::FAULTY;
use super::{messages, print, rules};
use crate::board::*;
use crate::lang::{Answer, Content, Program};
use std::rc::Rc;

const EVALUATION: &str = "evaluation";
const TYPING: &str = "typing";

pub struct Loaded {
    read: Result<Rc<Checked>, Vec<SyntaxError>>,
    locale: Locale,
}

impl Loaded {
    pub fn new(source: &Source, locale: Locale) -> Loaded {
        Loaded { read: super::check(source).map(Rc::new), locale }
    }

    /// A faulty program's derivation starts at the routine of its first error, if that is in one.
    pub fn check(&self) -> Answer {
        let derivation = self.derivable().map(|checked| {
            let error = checked.faults.iter().find(|fault| !fault.is_warning());
            let routine = error.and_then(|error| checked.tree.routine_at(error.span));
            derivation(checked, routine.map_or(Subject::Program, Subject::Routine), self.locale)
        });
        Answer { derivation, diagnostics: self.diagnostics(), ..Answer::default() }
    }

    pub fn run(&self) -> Answer {
        let mut answer = Answer { diagnostics: self.diagnostics(), ..Answer::default() };
        if let Some(error) = self.unspecified() {
            answer.diagnostics.retain(|warning| warning.span != error.span);
            answer.diagnostics.insert(0, error);
        }
        answer.machine = self.machine();
        if self.lacks_run_block() {
            let sample = self.offers().into_iter().next().map(|offer| offer.text);
            answer
                .diagnostics
                .push(messages::runtime::nothing_to_run(sample.as_deref(), self.locale));
        }
        answer
    }

    fn machine(&self) -> Option<Box<dyn Machine>> {
        Some(Box::new(Evaluator::new(self.runnable()?, self.locale)?))
    }

    fn lacks_run_block(&self) -> bool {
        self.well_typed().is_some_and(|checked| checked.tree.run.is_none())
    }

    /// Errors come first, so that the list is never cut short before them.
    fn diagnostics(&self) -> Vec<Diagnostic> {
        let locale = self.locale;
        match &self.read {
            Err(errors) => {
                Diagnostic::listed(errors, |own| messages::syntax_error(own, locale), locale)
            }
            Ok(checked) => {
                let mut faults: Vec<&Fault> = checked.faults.iter().collect();
                sort_by_number(&mut faults, |fault| usize::from(fault.is_warning()));
                Diagnostic::listed(&faults, |own| messages::fault(own, checked, locale), locale)
            }
        }
    }

    fn derivable(&self) -> Option<&Rc<Checked>> {
        self.read.as_ref().ok().filter(|checked| !checked.types.is_exhausted)
    }

    fn well_typed(&self) -> Option<&Rc<Checked>> {
        self.read.as_ref().ok().filter(|checked| checked.is_well_typed())
    }

    /// Why a correct program cannot run: one of its sizes has no value.
    fn unspecified(&self) -> Option<Diagnostic> {
        messages::cannot_run_unspecified(self.well_typed()?, self.locale)
    }

    pub fn runnable(&self) -> Option<&Rc<Checked>> {
        self.well_typed().filter(|_| self.unspecified().is_none())
    }

    fn obstacle(&self, view: &str) -> Option<Unavailable> {
        let (english, spanish) = match self.derivable() {
            None => ("The program cannot be read yet.", "Todavía no se puede leer el programa."),
            Some(_) if view == EVALUATION && self.lacks_run_block() => (
                "There is nothing to run yet. A `run` block at the end calls a routine and shows what it gives.",
                "Todavía no hay nada que ejecutar. Un bloque `run` al final llama a una rutina y muestra lo que da.",
            ),
            Some(_) if view == TYPING || self.runnable().is_some() => return None,
            Some(_) => (
                "A program runs only once it is well typed.",
                "Un programa solo corre cuando está bien tipado.",
            ),
        };
        let reason = self.unspecified().map(|error| error.as_prose());
        let reason = reason.unwrap_or_else(|| self.locale.pick(english, spanish).to_owned());
        Some(Unavailable { reason, remedy: None })
    }
}

impl Program for Loaded {
    fn verdict(&self, _: Room) -> Answer {
        Answer { diagnostics: self.diagnostics(), ..Answer::default() }
    }

    fn views(&self) -> Vec<View> {
        let view = |id, kind, english: &str, spanish: &str| View {
            id,
            title: self.locale.pick(english, spanish).to_owned(),
            kind,
            settings: Vec::new(),
            unavailable: self.obstacle(id),
        };
        vec![
            view(EVALUATION, ViewKind::Steps, "Evaluation", "Evaluación"),
            view(TYPING, ViewKind::Derivation, "Typing", "Tipado"),
        ]
    }

    fn content(&self, view: &str) -> Option<Content> {
        Some(match view {
            EVALUATION => Content::Steps(self.machine()?),
            TYPING => {
                Content::Derivation(derivation(self.derivable()?, Subject::Program, self.locale))
            }
            _ => return None,
        })
    }

    fn rules(&self) -> Vec<RuleCard> {
        rules::cards(self.locale)
    }

    fn offers(&self) -> Vec<Offer> {
        self.well_typed().map(|checked| offers(checked, self.locale)).unwrap_or_default()
    }

    /// An expression with its type, or the heading of the routine that a call means.
    fn hover(&self, offset: u32) -> Option<Hover> {
        let checked = self.derivable()?;
        let (tree, expressions) = (&checked.tree, checked.tree.expressions.iter().zip(0..));
        let touched =
            expressions.filter(|(own, _)| !is_prelude(own.span) && own.span.touches(offset));
        let (expression, id) = touched.min_by_key(|(own, _)| own.span.to - own.span.from)?;
        let text = match (checked.call(id), checked.facts[id].ty) {
            (Some(call), _) => print::heading(tree, &tree.routines[call.routine]),
            (None, FAULTY) => return None,
            (None, ty) => {
                print::expression(tree, id, Room::PHRASE).plain(" : ").then(print::ty(checked, ty))
            }
        };
        Some(Hover { span: expression.span, text })
    }

    fn names_in_scope(&self, _: &Source, offset: u32) -> Vec<Completion> {
        let Some(checked) = self.derivable() else { return Vec::new() };
        let (tree, statements) =
            (&checked.tree, checked.tree.statements.iter().zip(&checked.declared));
        let around = statements.filter(|(own, _)| own.span.touches(offset));
        let scope = around
            .min_by_key(|(own, _)| own.span.to - own.span.from)
            .and_then(|(_, own)| own.scope);
        let variables =
            checked.variables_in(scope).map(|own| (own.name, print::ty(checked, own.ty)));
        let routines = tree.routines.iter().rev().filter(|own| own.kind != RoutineKind::Run);
        let names = variables.chain(routines.map(|own| (own.name, print::heading(tree, own))));
        let mut seen = std::collections::BTreeSet::new();
        let completion = |(name, detail): (Name, Text)| Completion {
            name: tree.spelling(name).to_owned(),
            detail: Some(detail.to_string()),
        };
        names.filter(|(name, _)| seen.insert(name.id)).map(completion).collect()
    }
}
