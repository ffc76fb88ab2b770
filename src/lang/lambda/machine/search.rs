//! The search for the next redex, which carries on from the place of the last one.

use super::congruences::{is_ready, next_to_evaluate};
use super::{Evaluator, Stuck, axioms};
use crate::board::limits;
use crate::lang::lambda::extension::ReductionRule;
use crate::lang::lambda::settings::Strategy;
use crate::lang::lambda::syntax::{Form, Term};

impl Evaluator {
    /// Puts `term` in the hole and moves to the next redex. Returns the depth of the shallowest
    /// layer that it disturbed.
    #[inline]
    pub(super) fn refocus(&mut self, term: Term) -> usize {
        match self.settings.strategy {
            Strategy::Value => self.refocus_weakly(term, Strategy::Value),
            Strategy::Name => self.refocus_weakly(term, Strategy::Name),
            Strategy::Normal => self.refocus_leftmost_outermost(term),
        }
    }

    /// Out of whatever has become ready, then into the first part that is not.
    #[inline(always)]
    fn refocus_weakly(&mut self, mut term: Term, strategy: Strategy) -> usize {
        let mut shallowest = self.context.len();
        while let Some(hole) = self.context.pop_if(|hole| is_ready(hole.form(), &term, strategy)) {
            shallowest = self.context.len();
            let (next, rest) =
                hole.fill_and_move(term, |term, from| next_to_evaluate(term, from, strategy));
            term = rest;
            if let Some(hole) = next {
                self.context.push(hole);
            }
        }
        self.descend(term, strategy);
        if self.may_need_declared_rules() {
            shallowest.min(self.follow_declared_rules())
        } else {
            shallowest
        }
    }

    #[inline(always)]
    pub(super) fn descend(&mut self, mut term: Term, strategy: Strategy) {
        while !term.is_value()
            && let Some(index) = next_to_evaluate(term.unfolded(), 0, strategy)
        {
            term = self.enter(term, index);
        }
        self.focus = term;
    }

    /// Everything to the left of the hole is in normal form, and nothing around it was a redex.
    fn refocus_leftmost_outermost(&mut self, mut term: Term) -> usize {
        let mut shallowest = self.context.len();
        // A built-in axiom looks only one level down, so only the nearest layer can have become a redex.
        while let Some(hole) = self.context.pop_if(|_| term.is_weak_head()) {
            shallowest = self.context.len();
            let index = hole.index();
            term = hole.fill(term);
            if !term.parts().is_empty() && !self.is_redex(&term) {
                term = self.enter(term, index);
                break;
            }
        }
        while !self.is_redex(&term) && self.settled <= limits::PRINTED_NODES {
            // A definition with nothing to reduce keeps its name.
            let is_named = matches!(term.form(), Form::Macro(_));
            if !term.unfolded().parts().is_empty()
                && (!is_named || term.subterms().any(|inner| self.is_redex(inner)))
            {
                term = self.enter(term, 0);
                continue;
            }
            self.settled += term.unfolded().size();
            loop {
                let Some(hole) = self.context.pop() else {
                    self.focus = term;
                    return 0;
                };
                shallowest = shallowest.min(self.context.len());
                // A declared axiom may look any depth down, and may wait for a value.
                if matches!(hole.form(), Form::Declared(_))
                    && self.is_redex(&hole.clone().fill(term.clone()))
                {
                    term = hole.fill(term);
                    break;
                }
                let (next, rest) = hole
                    .fill_and_move(term, |term, from| (from < term.parts().len()).then_some(from));
                term = rest;
                if let Some(hole) = next {
                    self.context.push(hole);
                    break;
                }
                self.settled += 1;
            }
        }
        self.focus = term;
        shallowest
    }

    #[inline(always)]
    pub(super) fn enter(&mut self, term: Term, index: usize) -> Term {
        let (hole, part) = term.into_unfolded().open(index);
        self.context.push(hole);
        part
    }

    pub(super) fn is_redex(&self, term: &Term) -> bool {
        match (term.unfolded().form(), term.unfolded().parts()) {
            // These need no substitution carried out to tell.
            (Form::Let(_), _) => true,
            (Form::App | Form::Fix, [function, ..]) => {
                matches!(function.unfolded().form(), Form::Abs(_))
            }
            (Form::Declared(_), _) => {
                let (term, is_axiom) =
                    (term.unfolded(), |rule: &&ReductionRule| rule.congruence.is_none());
                self.extensions
                    .reductions(term)
                    .iter()
                    .filter(is_axiom)
                    .any(|rule| rule.matching(term, &self.names).is_some())
                    || self.part_to_coerce(term).is_some()
            }
            _ => matches!(
                axioms::contract(term, self),
                Ok(_) | Err(Stuck::Overflow | Stuck::TooLarge)
            ),
        }
    }
}
