//! A program: parsed once, and checked or inferred when a view first needs it.

use super::{Checked, rejected, syntax, unreadable, view};
use crate::board::practice::{Exercise, Mode};
use crate::board::*;
use crate::lang::lambda::infer::{self, Inference, Principal};
use crate::lang::lambda::machine::Evaluator;
use crate::lang::lambda::parse::{self, Declarations, Judged, SyntaxError};
use crate::lang::lambda::print::Printer;
use crate::lang::lambda::settings::*;
use crate::lang::lambda::soundness::Soundness;
use crate::lang::lambda::syntax::{Binder, Form, Term};
use crate::lang::lambda::typing;
use crate::lang::lambda::{messages, practice, rules};
use crate::lang::{Answer, Content, IS_LEAN, Program};
use std::cell::OnceCell;
use std::rc::Rc;

const EVALUATION: &str = "evaluation";
const TYPING: &str = "typing";
const INFERENCE: &str = "inference";
const SYNTAX: &str = "syntax";
const PRACTICE: &str = "practice";
const EXTENSION: &str = "extension";

const MOST_FAULTS: usize = 20;

pub struct Loaded {
    pub settings: Settings,
    source: Source,
    declarations: Option<Declarations>,
    read: Result<Judged, SyntaxError>,
    checked: OnceCell<Checked>,
}

impl Loaded {
    pub fn new(source: &Source, settings: Settings) -> Loaded {
        let declarations = parse::declarations(source);
        let read =
            declarations.as_ref().map_err(SyntaxError::clone).and_then(Declarations::program);
        let declarations = declarations.ok().filter(|declarations| !declarations.blocks.is_empty());
        let zero_is_taken = read.as_ref().is_ok_and(|program| program.names.find("zero").is_some());
        Loaded {
            settings: Settings { zero_is_taken, ..settings },
            source: source.clone(),
            declarations,
            read,
            checked: OnceCell::new(),
        }
    }

    pub fn check(&self) -> Answer {
        self.answering(|program| {
            let checked = self.checked(program);
            let is_shown = checked.was_completed && checked.ty.is_some();
            Answer {
                term: is_shown.then(|| self.printer(Room::WHOLE).term(&checked.term)),
                derivation: Some(checked.derivation.clone()),
                ..self.typed(checked, Room::WHOLE)
            }
        })
    }

    pub fn run(&self) -> Answer {
        self.answering(|program| {
            let mut answer = self.typed(self.checked(program), Room::WHOLE);
            if self.settings.unchecked {
                answer.diagnostics.clear();
            }
            answer.diagnostics.extend(self.wrong_strategy(program));
            Answer {
                machine: self.evaluator(program).map(|machine| Box::new(machine) as _),
                ..answer
            }
        })
    }

    pub fn infer(&self) -> Answer {
        self.answering(|program| {
            let inference = self.inference(program);
            let trace = Some(inference.clone().steps().trace());
            let answer = inference
                .principal()
                .map_or_else(|failure| rejected(*failure), |principal| self.principal(&principal));
            let is_whole = self.settings.algorithm == Algorithm::W || answer.derivation.is_none();
            Answer {
                trace,
                derivation: if is_whole { Some(inference.figure()) } else { answer.derivation },
                ..answer
            }
        })
    }

    pub fn syntax(&self) -> Answer {
        self.answering(|program| {
            let Sheet { sections, tree } = syntax::sheet(program, self.settings, Room::WHOLE);
            Answer { sections, derivation: Some(tree), ..Answer::default() }
        })
    }

    /// The program and its machine, for following a student's steps. An annotation that the student
    /// did not write is left out, so that any will do in its place.
    pub fn to_follow(&self) -> Option<(&Judged, Evaluator)> {
        let program = self.read.as_ref().ok()?;
        let checked = self.runnable(program)?;
        let is_as_written = self.checked(program).was_completed && !self.settings.subtyping;
        Some((
            program,
            Evaluator::new(
                if is_as_written { &program.term } else { &checked },
                program,
                self.settings,
            ),
        ))
    }

    pub fn to_derive(&self) -> Option<(&Judged, &Checked)> {
        self.read.as_ref().ok().map(|program| (program, self.checked(program)))
    }

    pub fn soundness(&self) -> Answer {
        match self.trial() {
            Some(trial) => Answer { trial: Some(trial), ..Answer::default() },
            None if self.declarations.is_some() => self.answering(|_| Answer::default()),
            None => rejected(messages::no_extension(self.settings.locale)),
        }
    }

    fn answering(&self, answer: impl FnOnce(&Judged) -> Answer) -> Answer {
        let faults = self
            .declarations
            .iter()
            .flat_map(|declarations| &declarations.faults)
            .take(MOST_FAULTS);
        let mut diagnostics: Vec<_> =
            faults.map(|fault| messages::syntax_error(fault, self.settings.locale)).collect();
        sort_by_number(&mut diagnostics, |diagnostic| diagnostic.span.from as usize);
        match &self.read {
            Ok(program) => answer(program),
            Err(error) if diagnostics.is_empty() => unreadable(error, &self.settings),
            Err(_) => Answer { diagnostics, ..Answer::default() },
        }
    }

    fn printer(&self, room: Room) -> Printer<'static> {
        Printer::new(self.settings, room).expanding()
    }

    fn checked(&self, program: &Judged) -> &Checked {
        self.checked.get_or_init(|| Checked::new(program, self.settings))
    }

    fn inference(&self, program: &Judged) -> Rc<Inference> {
        Rc::new(infer::infer(program, self.settings))
    }

    fn typed(&self, checked: &Checked, room: Room) -> Answer {
        let ty = checked.ty.as_ref().map(|ty| self.printer(room).ty(ty));
        Answer { ty, diagnostics: checked.diagnostics.clone(), ..Answer::default() }
    }

    fn principal(&self, Principal { program, ty }: &Principal) -> Answer {
        let printer = self.printer(Room::WHOLE);
        let (term, ty) = (printer.term(&program.term), printer.ty(ty));
        let typed = |Binder { name, annotation, .. }: &Binder| {
            Some((name.clone(), printer.ty(annotation.as_ref()?)))
        };
        let mut pieces = 0;
        let fits = |(_, ty): &(_, Text)| {
            pieces += ty.0.len();
            pieces <= 2 * limits::PRINTED_NODES
        };
        let context: Vec<_> = program.context.iter().filter_map(typed).take_while(fits).collect();
        if term.is_elided() || context.len() < program.context.len() {
            return rejected(limits::Limit::Output.word(Span::default(), self.settings.locale));
        }
        let assumptions =
            printer.listed(context.iter().map(|(name, ty)| printer.assumption(name, ty.clone())));
        let settings = Settings { subtyping: false, ..self.settings };
        Answer {
            conclusion: Some(printer.judgment(assumptions, term.clone(), ty.clone())),
            context: Some(context.into_iter().map(|(name, ty)| (name.to_string(), ty)).collect()),
            derivation: Some(Rc::new(typing::check(program, &settings)).derivation(settings, None)),
            term: Some(term),
            ty: Some(ty),
            ..Answer::default()
        }
    }

    fn wrong_strategy(&self, program: &Judged) -> Option<Diagnostic> {
        let touches_store =
            |term: &&Term| matches!(term.form(), Form::Ref(_) | Form::Deref | Form::Assign);
        let lazy = (self.settings.strategy != Strategy::Value).then_some(&program.term)?;

        [lazy]
            .into_iter()
            .chain(program.extensions.results())
            .flat_map(Term::subterms)
            .find(touches_store)
            .map(|reference| messages::needs_call_by_value(reference, &self.settings))
    }

    /// The term to run. Without types, it is the one that the student wrote.
    fn runnable(&self, program: &Judged) -> Option<Term> {
        let checked = self.checked(program);
        match checked.ty {
            _ if self.wrong_strategy(program).is_some() => None,
            Some(_) if !(self.settings.unchecked && checked.was_completed) => {
                Some(checked.term.clone())
            }
            _ => self.settings.unchecked.then(|| program.term.clone()),
        }
    }

    fn evaluator(&self, program: &Judged) -> Option<Evaluator> {
        self.runnable(program).map(|term| Evaluator::new(&term, program, self.settings))
    }

    fn why_not_runnable(&self) -> Option<Unavailable> {
        let program = self.read.as_ref().ok().filter(|program| self.runnable(program).is_none())?;
        Some(match self.wrong_strategy(program) {
            Some(error) => Unavailable { reason: error.as_prose(), remedy: None },
            None => Unavailable {
                reason: say!(
                    self.settings.locale,
                    "This term has no type, so it may get stuck.",
                    "Este término no tiene tipo, así que puede trabarse."
                ),
                remedy: Some(UNCHECKED),
            },
        })
    }
}

impl Program for Loaded {
    fn verdict(&self, room: Room) -> Answer {
        if let Err(error @ SyntaxError::OnlyExtensions(_)) = &self.read {
            // The rules can be read and tested without one.
            return rejected(Diagnostic {
                severity: Severity::Note,
                ..messages::syntax_error(error, self.settings.locale)
            });
        }
        self.answering(|program| {
            let mut answer = self.typed(self.checked(program), room);
            if self.settings.unchecked {
                // The student asked to go without types, so lacking one is worth a remark and no more.
                answer.diagnostics.truncate(usize::from(answer.ty.is_none()));
                answer
                    .diagnostics
                    .iter_mut()
                    .for_each(|diagnostic| diagnostic.severity = Severity::Note);
            }
            answer
        })
    }

    fn views(&self) -> Vec<View> {
        let locale = self.settings.locale;
        let view = |id, title, kind| view(id, title, kind, &self.read, locale);
        let evaluation =
            view(EVALUATION, say!(locale, "Evaluation", "Evaluación"), ViewKind::Steps);
        let extension = View {
            unavailable: None,
            ..view(EXTENSION, say!(locale, "Extension", "Extensión"), ViewKind::Declarations)
        };
        let views = [
            View { unavailable: self.why_not_runnable().or(evaluation.unavailable), ..evaluation },
            View {
                settings: self.settings.subtyping.then_some(DECLARATIVE).into_iter().collect(),
                ..view(TYPING, say!(locale, "Typing", "Tipado"), ViewKind::Derivation)
            },
            View {
                settings: vec![ALGORITHM],
                ..view(INFERENCE, say!(locale, "Inference", "Inferencia"), ViewKind::Steps)
            },
            view(SYNTAX, say!(locale, "Syntax", "Sintaxis"), ViewKind::Sheet),
            view(PRACTICE, say!(locale, "Practice", "Práctica"), ViewKind::Practice),
        ];
        views.into_iter().chain(self.declarations.as_ref().map(|_| extension)).collect()
    }

    fn content(&self, view: &str) -> Option<Content> {
        if view == EXTENSION && !IS_LEAN {
            return Some(Content::Declarations(
                self.declarations.as_ref()?.extensions.sections(&self.settings),
            ));
        }
        let program = self.read.as_ref().ok()?;
        Some(match view {
            EVALUATION => Content::Steps(Box::new(self.evaluator(program)?)),
            TYPING => Content::Derivation(self.checked(program).derivation.clone()),
            INFERENCE => Content::Steps(Box::new(self.inference(program).steps())),
            SYNTAX => {
                let (program, settings) = (program.clone(), self.settings);
                Content::Sheet(Box::new(move |room| syntax::sheet(&program, settings, room)))
            }
            _ => return None,
        })
    }

    fn declares_rules(&self) -> bool {
        self.declarations.is_some()
    }

    fn rules(&self) -> Vec<RuleCard> {
        let declared = self.declarations.as_ref().filter(|_| !IS_LEAN);
        let own = if let Some(declarations) = declared {
            declarations.extensions.cards(&self.settings)
        } else {
            Vec::new()
        };
        own.into_iter().chain(rules::cards(&self.settings)).collect()
    }

    #[cfg(not(feature = "lean"))]
    fn trial(&self) -> Option<Box<dyn Trial>> {
        self.declarations.as_ref().filter(|declarations| declarations.faults.is_empty())?;
        // Generated terms add names to a program, so a trial reads a copy of its own.
        Some(Box::new(Soundness::new(
            &parse::declarations(&self.source).ok()?,
            &self.source,
            self.settings,
        )))
    }

    fn modes(&self) -> Vec<Mode> {
        practice::modes(self.source.text().len(), self.why_not_runnable(), self.settings.locale)
    }

    #[cfg(not(feature = "lean"))]
    fn exercise(&self, mode: &str) -> Option<Box<dyn Exercise>> {
        // A student's answers add names to a program, so an exercise reads a copy of its own.
        practice::exercise(
            mode,
            &Loaded::new(&self.source, Settings { declarative: false, ..self.settings }),
        )
    }

    fn hover(&self, offset: u32) -> Option<Hover> {
        self.checked(self.read.as_ref().ok()?).typing.hover(offset, self.settings)
    }

    fn names_in_scope(&self, source: &Source, offset: u32) -> Vec<Completion> {
        let variables =
            self.read.as_ref().ok().map(|program| {
                self.checked(program).typing.variables_in_scope(offset, self.settings)
            });
        let guessed = parse::names_bound_before(source, offset).into_iter();
        let guessed = guessed.filter(|&(_, is_defined)| is_defined || variables.is_none());
        let guessed: Vec<_> = guessed.map(|(name, _)| Completion { name, detail: None }).collect();
        variables.into_iter().flatten().chain(guessed).collect()
    }
}
