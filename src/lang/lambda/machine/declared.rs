//! Steps by the rules that a program declares.
//!
//! Those rules may overlap or leave gaps. The machine prefers an axiom to a congruence, and
//! otherwise the rule that is written first, and is stuck only if no rule at all applies.

use super::axioms::{self, Contraction};
use super::congruences::congruence;
use super::{Evaluator, Stuck};
use crate::lang::lambda::extension::ReductionRule;
use crate::lang::lambda::rules::Rule;
use crate::lang::lambda::syntax::{Constructor, Form, Hole, Term};

impl Evaluator {
    #[inline(never)]
    pub(super) fn contract_declared(&self, redex: &Term) -> Result<Contraction, Stuck> {
        let mut axioms =
            self.extensions.reductions(redex).iter().filter(|rule| rule.congruence.is_none());
        let coerced = || self.part_to_coerce(redex).map(|part| axioms::coerce(redex, part));
        let contraction = axioms.find_map(|rule| self.apply(rule, redex)).or_else(coerced);
        contraction.unwrap_or(Err(if redex.is_value() { Stuck::NoRedex } else { Stuck::NoRule }))
    }

    /// With subtyping, a boolean may stand where the typing rule asks for a number.
    pub(super) fn part_to_coerce(&self, term: &Term) -> Option<usize> {
        let Form::Declared(instance) = term.form() else { return None };
        let rule = self
            .extensions
            .typing(instance)
            .filter(|_| self.settings.subtyping && !term.is_value())?;
        rule.premises.iter().zip(term.parts()).position(|(premise, part)| {
            matches!(
                (premise.ty.constructor(), part.unfolded().form()),
                (Constructor::Nat | Constructor::Int | Constructor::Float, Form::Bool(_))
            )
        })
    }

    /// What a declared axiom makes of a term, if it matches.
    pub fn apply(&self, axiom: &ReductionRule, redex: &Term) -> Option<Result<Contraction, Stuck>> {
        let mut matcher = axiom.matching(redex, &self.names)?;
        let result = matcher.instantiate(&axiom.right);
        Some(axioms::substituted(axiom.heading.rule, result, matcher.substituter))
    }

    /// The declared congruence rules that fit a term, each with its part.
    pub fn declared_congruences<'a>(
        &'a self,
        term: &'a Term,
    ) -> impl Iterator<Item = (Rule, usize)> + 'a {
        let rules = self.extensions.reductions(term).iter();
        rules.filter_map(|rule| {
            rule.congruence
                .filter(|_| rule.matching(term, &self.names).is_some())
                .map(|part| (rule.heading.rule, part))
        })
    }

    /// The congruence rule, built in or declared, for one part of a term.
    pub fn congruence_at(&self, term: &Term, part: usize) -> Option<Rule> {
        let declared = self.declared_congruences(term).find(|&(_, own)| own == part);
        declared
            .map(|(rule, _)| rule)
            .or_else(|| congruence(term.form(), part, self.settings.strategy))
    }

    pub(super) fn rule_of(&self, hole: &Hole) -> Option<Rule> {
        self.congruence_at(hole.around(), hole.index())
    }

    /// The search stops at a declared term, and this carries it on. Returns the depth of the
    /// shallowest layer that it disturbed.
    #[inline(never)]
    pub(super) fn follow_declared_rules(&mut self) -> usize {
        let mut shallowest = self.context.len();
        let mut dead_end = None;
        // The part of the focus that has turned out to take no step.
        let mut tried = None;
        loop {
            let focus = self.focus.unfolded().clone();
            // A built-in axiom needs its parts evaluated, which one that is being left is not.
            let may_contract = tried.is_none() || matches!(focus.form(), Form::Declared(_));
            if focus.is_value() || (may_contract && self.is_redex(&focus)) {
                return shallowest;
            }
            let mut parts: Vec<usize> = Vec::new();
            for (_, part) in self.declared_congruences(&focus) {
                parts.extend(
                    (!parts.contains(&part) && !focus.parts()[part].is_value()).then_some(part),
                );
            }
            let next = tried.take().map_or(0, |tried| {
                parts.iter().position(|&part| part == tried).map_or(parts.len(), |at| at + 1)
            });
            if let Some(&part) = parts.get(next) {
                self.is_in_declared = true;
                let inner = self.enter(focus, part);
                self.descend(inner, self.settings.strategy);
                continue;
            }
            // No step here. A declared layer further out may have another rule to try.
            let (context, stuck) =
                dead_end.get_or_insert_with(|| (self.context.clone(), self.focus.clone()));
            let Some(hole) = self.context.pop() else {
                (self.context, self.focus) = (context.clone(), stuck.clone());
                return shallowest.min(self.context.len());
            };
            (shallowest, tried) = (shallowest.min(self.context.len()), Some(hole.index()));
            self.focus = hole.fill(self.focus.clone());
        }
    }

    #[inline(always)]
    pub(super) fn may_need_declared_rules(&self) -> bool {
        self.is_in_declared || matches!(self.focus.unfolded().form(), Form::Declared(_))
    }
}
