//! Algorithm W: from the leaves down, each node gets a judgment `Γ ▷ M : σ` of its own. It solves
//! its rule's equations, and one more for each variable that two of its parts have in common.

use super::Inference;
use super::unknowns::Sourced;
use crate::board::Gather;
use crate::lang::lambda::syntax::*;
use std::collections::BTreeMap;

/// A node's free variables by number, each with its type and one of its uses.
type Context = BTreeMap<u32, (Name, Sourced)>;

impl Inference {
    pub(super) fn algorithm_w(mut self) -> Inference {
        let assumed: BTreeMap<u32, Option<Type>> = self
            .program
            .context
            .iter()
            .map(|binder| (binder.name.number(), binder.annotation.clone()))
            .gather();
        let mut contexts: Vec<Context> = Vec::new();
        for id in 0..self.outline.nodes.len() {
            let term = self.outline.nodes[id].term.clone();
            let mut parts = contexts.split_off(contexts.len() - term.parts().len());
            let (bound, mut shared) = self.discharge(&term, &mut parts);
            let mut context =
                parts.into_iter().fold(Context::new(), |all, part| union(all, part, &mut shared));

            let mut variable = None;
            if let Form::Var(name) = term.form() {
                let is_free = self.outline.nodes[id].bound_by.is_none();
                let ty = self.written_or_fresh(
                    assumed.get(&name.number()).filter(|_| is_free).unwrap_or(&None),
                );
                context.insert(
                    name.number(),
                    (name.clone(), Sourced { ty: ty.clone(), source: term.span() }),
                );
                variable = Some(ty);
            }
            self.annotate(term.form(), &bound);
            let fits = self.work(variable, &bound);
            for (name, earlier, later) in shared {
                self.equate(&earlier, &later).variable = Some(name);
            }
            let worked = &mut self.worked[id];
            worked.equations.end = self.unifier.given.len();
            worked.run = self.unifier.solve(worked.equations.clone());
            if !fits || self.unifier.failure.is_some() {
                return self;
            }
            contexts.push(context);
        }
        self.unifier.finish();
        self.context =
            contexts.into_iter().flatten().map(|(_, (name, used))| (name, used.ty)).collect();
        self
    }

    /// Takes the variables that a term binds out of its parts' contexts. Each has the type that its
    /// uses gave it, or a fresh one; an annotation has to agree with the uses.
    fn discharge(&mut self, term: &Term, parts: &mut [Context]) -> (Vec<Sourced>, Vec<Agreement>) {
        let (mut bound, mut agreements) = (Vec::new(), Vec::new());
        for (part, context) in parts.iter_mut().enumerate() {
            for Binder { name, annotation, span } in term.form().binders(part) {
                bound.push(match (context.remove(&name.number()), annotation) {
                    (Some((_, used)), None) => used,
                    (used, _) => {
                        let declared =
                            Sourced { ty: self.written_or_fresh(annotation), source: *span };
                        agreements.extend(used.map(|(name, used)| (name, used, declared.clone())));
                        declared
                    }
                });
            }
        }
        (bound, agreements)
    }
}

/// Two types that one variable must have.
type Agreement = (Name, Sourced, Sourced);

/// The smaller context goes into the larger, so a variable is moved only logarithmically often.
fn union(earlier: Context, later: Context, shared: &mut Vec<Agreement>) -> Context {
    let is_swapped = earlier.len() < later.len();
    let (mut large, small) = if is_swapped { (later, earlier) } else { (earlier, later) };
    for (number, (name, one)) in small {
        if let Some((_, other)) = large.insert(number, (name.clone(), one.clone())) {
            shared.push(if is_swapped { (name, one, other) } else { (name, other, one) });
        }
    }
    large
}
