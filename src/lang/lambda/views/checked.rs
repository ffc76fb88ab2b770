//! A program with its annotations filled in, and checked.

use crate::board::{Derivation, Diagnostic, sort_by_number};
use crate::lang::lambda::parse::Judged;
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::syntax::{Term, Type};
use crate::lang::lambda::typing::{self, TypeError, Typing};
use crate::lang::lambda::{infer, messages};
use std::rc::Rc;

const MOST_ERRORS: usize = 20;

pub struct Checked {
    pub ty: Option<Type>,
    /// The term with its annotations, as it is run.
    pub term: Term,
    pub was_completed: bool,
    pub typing: Rc<Typing>,
    pub derivation: Derivation,
    pub diagnostics: Vec<Diagnostic>,
}

impl Checked {
    pub fn new(program: &Judged, settings: Settings) -> Checked {
        let completion = infer::complete(program, settings);
        let typing = Rc::new(typing::check(&completion.program, &settings));
        // Annotations that are only a best guess make the checker's other errors worthless.
        let is_sound = |error: &&TypeError| {
            completion.failure.is_none() || matches!(error, TypeError::Unbound { .. })
        };
        let errors = typing.errors.iter().filter(is_sound).take(MOST_ERRORS);
        let mut diagnostics: Vec<_> =
            errors.map(|error| messages::type_error(error, &settings)).collect();
        diagnostics.extend(completion.failure.clone());
        // A faulty definition is met once at each use.
        sort_by_number(&mut diagnostics, |diagnostic| diagnostic.span.from as usize);
        diagnostics.dedup();
        let ty = typing.ty().filter(|_| diagnostics.is_empty()).cloned();
        let was_completed = completion.remark.is_some();
        diagnostics.extend(completion.remark.filter(|_| completion.failure.is_none()));
        let term = completion.program.term;
        Checked {
            term: if settings.subtyping && ty.is_some() { typing.elaborate(&term) } else { term },
            ty,
            was_completed,
            derivation: typing
                .derivation(settings, completion.failure.map(|failure| failure.message)),
            diagnostics,
            typing,
        }
    }
}
