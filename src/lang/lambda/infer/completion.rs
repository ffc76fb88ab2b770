//! Filling in the annotations that the checker cannot do without.

use super::Inference;
use super::unify::Cause;
use super::unknowns::{self, Resolver};
use crate::board::{Diagnostic, sort_by_number};
use crate::lang::lambda::messages;
use crate::lang::lambda::parse::Judged;
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::syntax::*;

pub struct Completion {
    pub program: Judged,
    /// Says what was filled in, if anything was.
    pub remark: Option<Diagnostic>,
    /// Why no annotations can make the term well typed. The ones filled in are then a best guess.
    pub failure: Option<Diagnostic>,
}

pub fn complete(program: &Judged, settings: Settings) -> Completion {
    if !program.term.subterms().any(|term| term.form().lacks_annotation()) {
        return Completion { program: program.clone(), remark: None, failure: None };
    }
    let mut inference = Inference::new(&program.term, program, settings);
    inference.unifier.is_lenient = true;
    let inference = inference.algorithm_i();

    let names = unknowns::names(settings.notation, &program.opaque);
    let mut resolver = Resolver::new(&inference.unifier.unknowns, Some(Box::new(names)));
    // The whole type goes first, so that its unknowns are numbered from the left.
    let mut fits = inference.worked.last().is_some_and(|root| resolver.resolve(&root.ty).is_some());
    let mut terms = inference.annotated(|form, ty| {
        let resolved = (fits && form.lacks_annotation()).then(|| resolver.resolve(ty));
        fits &= !matches!(resolved, Some(None));
        resolved.flatten()
    });

    let mut filled = Vec::new();
    for (node, term) in inference
        .outline
        .nodes
        .iter()
        .zip(&terms)
        .filter(|(node, _)| node.term.form().lacks_annotation())
    {
        let (name, span) = match term.form() {
            Form::Abs(binder) => (Some(binder.name.clone()), binder.span),
            _ => (None, node.term.span()),
        };
        let shown = if let Form::Declared(instance) = node.term.form() {
            instance.subscripts()
        } else {
            node.term.form().annotations()
        };
        let new =
            term.form().annotations().iter().zip(shown).filter(|(_, written)| written.is_none());
        filled.extend(new.flat_map(|(ty, _)| ty).map(|ty| (name.clone(), ty.clone(), span)));
    }
    sort_by_number(&mut filled, |(.., span)| span.from as usize);
    filled.dedup_by_key(|(.., span)| *span);

    // Subtyping may accept what the equations reject, so there the checker has the last word.
    let cause = inference.unifier.failure.as_ref().map(|failure| failure.cause);
    let is_open = settings.subtyping
        && inference.too_large.is_none()
        && matches!(cause, Some(Cause::Clash | Cause::NoField));
    Completion {
        program: Judged { term: terms.swap_remove(inference.outline.root()), ..program.clone() },
        remark: messages::inferred(&filled, &settings),
        failure: inference
            .failure()
            .filter(|_| !is_open)
            .or_else(|| (!fits).then(|| inference.too_large())),
    }
}
