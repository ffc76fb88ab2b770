//! The places where a student might take a step, and why the strategy takes none there.

use super::congruences::{is_ready, next_to_evaluate};
use super::{Evaluator, axioms};
use crate::lang::lambda::rules::Rule;
use crate::lang::lambda::settings::Strategy;
use crate::lang::lambda::syntax::*;

/// A term that a student works on by hand is far smaller than this.
const MOST_SITES: usize = 400;

/// A subterm, and the way to it from the root.
pub struct Site {
    pub path: Vec<usize>,
    pub term: Term,
}

#[derive(Clone, Debug)]
pub enum Obstacle {
    UnderLambda,
    /// It is in a part of this term that is not evaluated until an axiom picks it.
    Unreached(Term),
    /// This, to its left, has to be evaluated first.
    After(Term),
    /// This part of it is not a value yet.
    NotAValue(Term),
    NotOutermost,
    NoAxiom,
}

impl Evaluator {
    pub fn redex(&self) -> Option<Site> {
        let mut path: Vec<usize> = self.context.top_first().map(Hole::index).collect();
        path.reverse();
        self.contraction().is_ok().then(|| Site { path, term: self.focus.clone() })
    }

    /// The rules of the next step, from the axiom outwards.
    pub fn next_rules(&self) -> Vec<Rule> {
        let congruences = self.context.top_first().filter_map(|hole| self.rule_of(hole));
        self.contraction().map(|step| step.rule).into_iter().chain(congruences).collect()
    }

    /// The subterms that take something apart, outermost and leftmost first.
    pub fn sites(&self, enters_definitions: bool) -> Vec<Site> {
        let (mut sites, mut waiting) =
            (Vec::new(), vec![Site { path: Vec::new(), term: self.term() }]);
        for _ in 0..MOST_SITES {
            let Some(site) = waiting.pop() else { break };
            let term = if enters_definitions { site.term.unfolded() } else { &site.term };
            let inside = |(part, term): (usize, &Term)| Site {
                path: [&site.path[..], &[part]].concat(),
                term: term.clone(),
            };
            waiting.extend(term.parts().iter().enumerate().rev().map(inside));
            if !term.parts().is_empty() && !term.is_weak_head() {
                sites.push(site);
            }
        }
        sites
    }

    /// The whole term after an axiom is applied at a site, whether or not the strategy allows it.
    pub fn contracted_at(&self, site: &Site) -> Option<Term> {
        Some(self.replaced_at(site, axioms::contract(&site.term, self).ok()?.result))
    }

    /// The whole term after the next step, had its binders not been renamed; and the variable that is captured.
    pub fn with_capture(&self) -> Option<(Term, Name)> {
        let step = self.contraction().ok()?;
        let original = |name: &mut Name| {
            if let Some((old, _)) = step.renamed.iter().find(|(_, new)| new == name) {
                *name = old.clone();
            }
        };
        let captured = step.renamed.first()?.0.clone();
        let result = step.result.rewritten(|term| {
            let mut form = term.form().clone();
            if let Form::Var(name) = &mut form {
                original(name);
            }
            (0..term.parts().len()).for_each(|part| {
                form.binders_mut(part).iter_mut().for_each(|binder| original(&mut binder.name))
            });
            Term::new(form, term.parts().to_vec(), term.span())
        });
        Some((self.replaced_at(&self.redex()?, result), captured))
    }

    fn replaced_at(&self, site: &Site, replacement: Term) -> Term {
        let (mut holes, mut term) = (Vec::new(), self.term());
        for &part in &site.path {
            let (hole, inner) = term.into_unfolded().open(part);
            holes.push(hole);
            term = inner;
        }
        holes.into_iter().rev().fold(replacement, |term, hole| hole.fill(term))
    }

    /// Why a site other than the redex is not it.
    pub fn obstacle(&self, site: &Site) -> Obstacle {
        let (strategy, mut whole) = (self.settings.strategy, self.term());
        if strategy == Strategy::Normal {
            return if axioms::contract(&site.term, self).is_ok() {
                Obstacle::NotOutermost
            } else {
                Obstacle::NoAxiom
            };
        }
        for &part in &site.path {
            let term = whole.into_unfolded();
            match next_to_evaluate(&term, 0, strategy) {
                _ if matches!(term.form(), Form::Abs(_)) => return Obstacle::UnderLambda,
                _ if self.congruence_at(&term, part).is_none() => {
                    return Obstacle::Unreached(term);
                }
                _ if is_ready(term.form(), &term.parts()[part], strategy)
                    && !term.parts()[part].is_value() =>
                {
                    return Obstacle::Unreached(term);
                }
                Some(earlier) if earlier < part => {
                    return Obstacle::After(term.parts()[earlier].clone());
                }
                _ => whole = term.parts()[part].clone(),
            }
        }
        let term = site.term.unfolded();
        let mut declared = self.declared_congruences(term).map(|(_, part)| part);
        next_to_evaluate(term, 0, strategy)
            .or(declared.find(|&part| !term.parts()[part].is_value()))
            .map_or(Obstacle::NoAxiom, |part| Obstacle::NotAValue(term.parts()[part].clone()))
    }
}
