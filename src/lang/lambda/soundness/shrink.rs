//! Making a counterexample as small as it will go.

use super::properties::{Subject, Violation};
use crate::lang::lambda::generate::node;
use crate::lang::lambda::syntax::*;

const MOST_ATTEMPTS: usize = 3_000;

/// Fewer nodes first, then simpler types and smaller numerals.
pub fn weight(term: &Term) -> (usize, usize) {
    let detail = |term: &Term| match term.form() {
        Form::Nat(number) => usize::from(*number > 0),
        form => form.annotations().iter().flatten().map(|ty| 2 * ty.size()).sum(),
    };
    (term.size(), term.subterms().map(detail).sum())
}

impl Subject {
    pub fn shrink(&self, mut violation: Violation) -> Violation {
        let mut attempts = 0..MOST_ATTEMPTS;
        loop {
            let (property, limit) = (violation.fault.property(), weight(&violation.start));
            let is_better = |found: &Violation| {
                found.fault.property() == property && weight(&found.start) < limit
            };
            let candidates = self
                .variants(&violation.start)
                .into_iter()
                .filter(|term| term.free().is_empty() && weight(term) < limit);
            match candidates
                .zip(&mut attempts)
                .find_map(|(term, _)| self.violation(&term, &mut |_| {}).filter(is_better))
            {
                Some(smaller) => violation = smaller,
                None => return violation,
            }
        }
    }

    /// The term with one piece replaced by a part of that piece, or by a constant. Most have no
    /// type, and are passed over.
    fn variants(&self, term: &Term) -> Vec<Term> {
        let mut variants = term.parts().to_vec();
        let mut subscripts = vec![Type::nat(), Type::bool()];
        subscripts.extend(
            term.subterms().flat_map(|inner| inner.form().annotations()).flatten().take(2).cloned(),
        );
        variants.extend([Form::Nat(0), Form::Bool(true), Form::Unit].map(|form| node(form, [])));
        for declared in self
            .program
            .extensions
            .constructs
            .iter()
            .filter(|declared| declared.construct.binders.is_empty())
        {
            let construct = &declared.construct;
            let with = |ty: &Type| {
                node(construct.with(vec![Some(ty.clone()); construct.subscripts], Vec::new()), [])
            };
            variants.extend(
                subscripts.iter().take(if construct.subscripts == 0 { 1 } else { 4 }).map(with),
            );
        }
        for (index, part) in term.parts().iter().enumerate() {
            variants.extend(
                self.variants(part)
                    .into_iter()
                    .take(MOST_ATTEMPTS / 4)
                    .map(|variant| term.with_part(index, variant)),
            );
        }
        variants
    }
}
