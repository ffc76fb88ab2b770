//! A program: read and checked once, for all its views and commands.

use super::{rejected, unreadable, view};
use crate::board::practice::{Exercise, Mode};
use crate::board::*;
use crate::lang::mintyracket::catalog::UNCHECKED;
use crate::lang::mintyracket::machine::Evaluator;
use crate::lang::mintyracket::syntax::{Binder, Form, Term};
use crate::lang::mintyracket::typing::{self, Node, Typing};
use crate::lang::mintyracket::{messages, parse, practice, print, rules};
use crate::lang::{Answer, Content, Program};
use std::rc::Rc;

const EVALUATION: &str = "evaluation";
const TYPING: &str = "typing";
const PRACTICE: &str = "practice";

pub struct Loaded {
    read: Result<Checked, Diagnostic>,
    /// A program with no type is to be run all the same.
    unchecked: bool,
    locale: Locale,
}

pub struct Checked {
    term: Term,
    pub typing: Rc<Typing>,
    pub derivation: Derivation,
    pub errors: Vec<Diagnostic>,
}

impl Checked {
    fn new(term: Term, locale: Locale) -> Checked {
        let typing = Rc::new(typing::check(&term));
        let errors =
            typing.errors.iter().map(|error| messages::type_error(error, locale)).collect();
        Checked { term, derivation: typing.derivation(locale), typing, errors }
    }

    /// Substitution does not rename, so a term with a free variable is never run.
    fn is_closed(&self) -> bool {
        !self.typing.nodes.iter().any(|node| matches!(node.term.form(), Form::Variable(_, None)))
    }
}

impl Loaded {
    pub fn new(source: &Source, options: &Options) -> Loaded {
        let locale = options.locale;
        let read = parse::program(source.text())
            .map(|term| Checked::new(term, locale))
            .map_err(|error| messages::syntax_error(&error, locale));
        Loaded { read, unchecked: options.is_on(UNCHECKED), locale }
    }

    pub fn check(&self) -> Answer {
        let derivation = self.read.as_ref().ok().map(|checked| checked.derivation.clone());
        Answer { derivation, ..self.typed(Room::WHOLE) }
    }

    pub fn run(&self) -> Answer {
        let typed = self.typed(Room::WHOLE);
        match self.evaluator() {
            Some(machine) => {
                Answer { ty: typed.ty, machine: Some(Box::new(machine)), ..Answer::default() }
            }
            None => typed,
        }
    }

    fn typed(&self, room: Room) -> Answer {
        self.read.as_ref().map_or_else(rejected, |checked| Answer {
            ty: checked.typing.ty().map(|ty| print::ty(ty, room)),
            diagnostics: checked.errors.clone(),
            ..Answer::default()
        })
    }

    fn evaluator(&self) -> Option<Evaluator> {
        let checked = self.read.as_ref().ok().filter(|_| self.why_not_runnable().is_none())?;
        Some(Evaluator::new(&checked.term, checked.typing.ty().cloned(), self.locale))
    }

    fn why_not_readable(&self) -> Option<Unavailable> {
        self.read.is_err().then(|| unreadable(self.locale))
    }

    fn why_not_runnable(&self) -> Option<Unavailable> {
        let Ok(checked) = &self.read else { return self.why_not_readable() };
        let locale = self.locale;
        match checked.typing.ty() {
            Some(_) => None,
            None if !checked.is_closed() => Some(Unavailable {
                reason: say!(
                    locale,
                    "This program uses a variable that it does not declare.",
                    "Este programa usa una variable que no declara."
                ),
                remedy: None,
            }),
            None if self.unchecked => None,
            None => Some(Unavailable {
                reason: say!(
                    locale,
                    "This program has no type, so it may get stuck.",
                    "Este programa no tiene tipo, así que puede trabarse."
                ),
                remedy: Some(UNCHECKED),
            }),
        }
    }

    fn judgment_at(&self, offset: u32) -> Option<(&Typing, &Node)> {
        let typing = &self.read.as_ref().ok()?.typing;
        Some((typing, typing.at(offset)?))
    }
}

impl Program for Loaded {
    fn verdict(&self, room: Room) -> Answer {
        let mut answer = self.typed(room);
        if self.why_not_runnable().is_none() {
            // Whatever is wrong with its types, the student has asked to go without them.
            answer.diagnostics.iter_mut().for_each(|remark| remark.severity = Severity::Note);
        }
        answer
    }

    fn views(&self) -> Vec<View> {
        let locale = self.locale;
        vec![
            view(
                EVALUATION,
                say!(locale, "Evaluation", "Evaluación"),
                ViewKind::Steps,
                self.why_not_runnable(),
            ),
            view(
                TYPING,
                say!(locale, "Typing", "Tipado"),
                ViewKind::Derivation,
                self.why_not_readable(),
            ),
            view(
                PRACTICE,
                say!(locale, "Practice", "Práctica"),
                ViewKind::Practice,
                self.why_not_readable(),
            ),
        ]
    }

    fn content(&self, view: &str) -> Option<Content> {
        match view {
            EVALUATION => Some(Content::Steps(Box::new(self.evaluator()?))),
            TYPING => Some(Content::Derivation(self.read.as_ref().ok()?.derivation.clone())),
            _ => None,
        }
    }

    fn rules(&self) -> Vec<RuleCard> {
        rules::cards(self.locale)
    }

    fn modes(&self) -> Vec<Mode> {
        practice::modes(self.why_not_runnable(), self.locale)
    }

    fn exercise(&self, mode: &str) -> Option<Box<dyn Exercise>> {
        practice::exercise(mode, self.read.as_ref().ok()?, self.evaluator(), self.locale)
    }

    fn hover(&self, offset: u32) -> Option<Hover> {
        let (_, Node { term, ty, .. }) = self.judgment_at(offset)?;
        let ty = print::ty(ty.as_ref()?, Room::VERDICT);
        Some(Hover {
            span: term.span(),
            text: print::term(term, Room::PHRASE).plain(" : ").then(ty),
        })
    }

    fn names_in_scope(&self, _: &Source, offset: u32) -> Vec<Completion> {
        let completion = |Binder { name, ty }: &Binder| Completion {
            name: name.to_string(),
            detail: Some(print::ty(ty, Room::PHRASE).to_string()),
        };
        let binders = self.judgment_at(offset).map(|(typing, node)| typing.in_scope(node));
        binders.into_iter().flatten().map(completion).collect()
    }
}
