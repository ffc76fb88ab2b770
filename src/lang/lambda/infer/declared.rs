//! The equations of a declared typing rule, set as one would by hand: a metavariable that is the
//! whole type of a part just names that type, and every other is a fresh unknown.

use super::Inference;
use super::unknowns::Sourced;
use crate::lang::lambda::extension::TypeBindings;
use crate::lang::lambda::rules::Rule;
use crate::lang::lambda::syntax::*;

impl Inference {
    pub(super) fn constrain_declared(
        &mut self,
        term: &Term,
        instance: &Instance,
        parts: &[Sourced],
        bound: &[Sourced],
    ) -> Option<(Rule, Type)> {
        let extensions = self.program.extensions.clone();
        let (rule, id) = (extensions.typing(instance)?, self.worked.len());
        let written: Vec<Sourced> = self.annotations[id]
            .iter()
            .map(|ty| Sourced { ty: ty.clone(), source: term.span() })
            .collect();
        let subscripts = rule
            .subscripts()
            .iter()
            .zip(&written)
            .filter_map(|(pattern, found)| Some((pattern.as_ref()?, found)));
        let premises = rule.premises.iter().map(|premise| &premise.ty).zip(parts);
        let variables = rule.premises.iter().flat_map(|premise| premise.assumed()).zip(bound);

        let (mut bindings, mut sources, mut equations) =
            (TypeBindings::default(), Vec::new(), Vec::new());
        for (pattern, found) in subscripts.chain(premises).chain(variables) {
            match pattern.constructor() {
                Constructor::Opaque(letter) if bindings.get(letter).is_none() => {
                    bindings.set(letter, found.ty.clone());
                    sources.push((pattern, found));
                }
                _ => equations.push((pattern, found)),
            }
        }
        for (pattern, found) in equations {
            let needed = Sourced { ty: bindings.complete(pattern, || self.fresh()), ..*found };
            match sources.iter().find(|(letter, _)| *letter == pattern) {
                Some((_, first)) => self.equate(first, found),
                None => self.equate(found, &needed),
            };
        }
        let ty = bindings.complete(&rule.conclusion.ty, || self.fresh());
        if instance.construct.needs_inference.get() {
            self.annotations[id].push(bindings.apply(&rule.hidden()));
        }
        Some((rule.heading.rule, ty))
    }
}
