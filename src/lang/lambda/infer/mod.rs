//! Type inference and unification.
//!
//! `constraints` turns each typing rule into equations, `unify` solves them, and `algorithm_w` and
//! `algorithm_i` put the two together. Each runs to its end and keeps a record, which `scene` and
//! `moves` replay a step at a time.

mod algorithm_i;
mod algorithm_w;
mod completion;
mod constraints;
mod declared;
mod equations;
mod moves;
mod scene;
mod unify;
mod unknowns;

pub use completion::complete;
pub use equations::Solved;
pub use unify::{Cause, Failure, Unifier};

use super::messages;
use super::parse::Judged;
use super::rules::Rule;
use super::settings::{Algorithm, Settings};
use super::syntax::*;
use crate::board::limits::Limit;
use crate::board::{Diagnostic, Span};
use std::ops::Range;
use unify::Run;
use unknowns::{Resolver, Sourced};

pub struct Inference {
    settings: Settings,
    program: Judged,
    outline: Outline,
    unifier: Unifier,
    unknown_names: Box<dyn Iterator<Item = String>>,
    /// What was found about each node of the outline, as far as the algorithm got.
    worked: Vec<Worked>,
    /// The types that stand in each node's annotations, written or not.
    annotations: Vec<Vec<Type>>,
    /// The type of each free variable.
    context: Vec<(Name, Type)>,
    /// Algorithm I's one unification.
    run: Run,
    /// Where a type grew past the limits.
    too_large: Option<Span>,
}

struct Worked {
    rule: Option<Rule>,
    ty: Type,
    equations: Range<usize>,
    /// Algorithm W's unification at this node.
    run: Run,
}

/// `Γ ▷ M : σ`, with the substitution applied.
pub struct Principal {
    pub program: Judged,
    pub ty: Type,
}

pub fn infer(program: &Judged, settings: Settings) -> Inference {
    let term = program.term.rewritten(Term::into_unfolded);
    let program = Judged { term, ..program.clone() };
    match settings.algorithm {
        Algorithm::W => Inference::new(&program.term, &program, settings).algorithm_w(),
        Algorithm::I => {
            Inference::new(&algorithm_i::rectify(&program), &program, settings).algorithm_i()
        }
    }
}

impl Inference {
    fn new(term: &Term, program: &Judged, settings: Settings) -> Inference {
        let mut unifier = Unifier::default();
        unifier.notation = settings.notation;
        Inference {
            settings,
            program: program.clone(),
            outline: Outline::of(term),
            unifier,
            unknown_names: Box::new(unknowns::names(settings.notation, &program.opaque)),
            worked: Vec::new(),
            annotations: Vec::new(),
            context: Vec::new(),
            run: Run::default(),
            too_large: None,
        }
    }

    fn fresh(&mut self) -> Type {
        self.unifier.unknowns.add(&self.unknown_names.next().unwrap_or_default())
    }

    fn written_or_fresh(&mut self, written: &Option<Type>) -> Type {
        written.clone().unwrap_or_else(|| self.fresh())
    }

    /// The annotations of a node, given the types of the variables that it binds.
    fn annotate(&mut self, form: &Form, bound: &[Sourced]) {
        let types = match form {
            Form::Abs(_) | Form::Let(_) => vec![bound[0].ty.clone()],
            Form::Declared(instance) => {
                instance.subscripts().iter().map(|written| self.written_or_fresh(written)).collect()
            }
            _ => form.annotations().iter().map(|written| self.written_or_fresh(written)).collect(),
        };
        self.annotations.push(types);
    }

    /// Sets the equations of the next node, whose parts and annotations are done. A variable's
    /// type is the algorithm's own business. Gives `false` if the type is too large to go on with.
    fn work(&mut self, variable: Option<Type>, bound: &[Sourced]) -> bool {
        let (id, first) = (self.worked.len(), self.unifier.given.len());
        let node = &self.outline.nodes[id];
        let part = |&part: &usize| Sourced {
            ty: self.worked[part].ty.clone(),
            source: self.outline.nodes[part].term.span(),
        };
        let (term, parts): (_, Vec<_>) = (node.term.clone(), node.parts.iter().map(part).collect());
        let (rule, ty) = match variable {
            Some(ty) => (Some(super::rules::T_VAR), ty),
            None => self.constrain(&term, &parts, bound, &self.annotations[id].clone()),
        };
        if let Some((claimed, source)) =
            self.program.claimed.clone().filter(|_| id == self.outline.root())
        {
            self.equate(
                &Sourced { ty: ty.clone(), source: term.span() },
                &Sourced { ty: claimed, source },
            );
        }
        self.too_large = (!ty.is_within_limits()).then(|| term.span());
        self.worked.push(Worked {
            rule,
            ty,
            equations: first..self.unifier.given.len(),
            run: Run::default(),
        });
        self.too_large.is_none()
    }

    /// Every node's term with its annotations, as far as they have been chosen.
    fn annotated(&self, mut solved: impl FnMut(&Form, &Type) -> Option<Type>) -> Vec<Term> {
        self.outline.rebuilt(|id, form| {
            for (index, ty) in self.annotations.get(id).into_iter().flatten().enumerate() {
                if form.annotations()[index].is_none() {
                    form.annotations_mut()[index] = solved(form, ty);
                }
            }
        })
    }

    fn too_large(&self) -> Diagnostic {
        Limit::TypeSize
            .word(self.too_large.unwrap_or(self.program.term.span()), self.settings.locale)
    }

    fn failure(&self) -> Option<Diagnostic> {
        let failure = self.unifier.failure.as_ref();
        let failure =
            failure.map(|failure| messages::failure(failure, &self.unifier, &self.settings));
        self.too_large.map(|_| self.too_large()).or(failure)
    }

    pub fn principal(&self) -> Result<Principal, Box<Diagnostic>> {
        if let Some(failure) = self.failure() {
            let hint = self
                .settings
                .subtyping
                .then(|| messages::inference_ignores_subtyping(&self.settings));
            return Err(Box::new(failure.hint(hint)));
        }
        let mut resolver = Resolver::new(&self.unifier.unknowns, None);
        let mut fits = true;
        let mut resolve = |ty: &Type| {
            let resolved = fits.then(|| resolver.resolve(ty)).flatten();
            fits = resolved.is_some();
            resolved
        };
        let term = self.annotated(|_, ty| resolve(ty)).swap_remove(self.outline.root());
        let assumption = |(name, ty): &(Name, Type)| Binder {
            name: name.clone(),
            annotation: resolve(ty),
            span: Span::default(),
        };
        let context = self.context.iter().map(assumption).collect();
        let ty = resolve(&self.worked[self.outline.root()].ty).ok_or_else(|| self.too_large())?;
        Ok(Principal {
            program: Judged { context, term, claimed: None, ..self.program.clone() },
            ty,
        })
    }
}
