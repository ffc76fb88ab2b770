//! `σ <: τ`, decided and derived by the algorithmic rules; joins and meets.

use super::rules::*;
use super::syntax::Shape::{self, *};
use super::syntax::Type;
use super::{messages, print};
use crate::board::{Judgment, Locale, Room, Standing};

/// The claim that the first type is a subtype of the second.
#[derive(Clone, Copy)]
pub struct Goal<'a>(pub &'a Type, pub &'a Type);

impl<'a> Goal<'a> {
    /// The rule that concludes it, and that rule's premises.
    fn rule(self) -> Option<(Rule, Vec<Goal<'a>>)> {
        Some(match (self.0.shape(), self.1.shape()) {
            (_, Max) => (SA_MAX, vec![]),
            (Min, _) => (SA_MIN, vec![]),
            (Integer, Integer) => (SA_INTEGER, vec![]),
            (Integer, Double) => (SA_INTEGER2, vec![]),
            (Integer, Float) => (SA_INTEGER3, vec![]),
            (Float, Float) => (SA_FLOAT, vec![]),
            (Float, Double) => (SA_FLOAT2, vec![]),
            (Double, Double) => (SA_DOUBLE, vec![]),
            (Boolean, Boolean) => (SA_BOOLEAN, vec![]),
            (List(sub), List(sup)) => (SA_LIST, vec![Goal(sub, sup)]),
            (Arrow(sub_from, sub_to), Arrow(sup_from, sup_to)) => {
                (SA_FUN, vec![Goal(sup_from, sub_from), Goal(sub_to, sup_to)])
            }
            _ => return None,
        })
    }

    /// The first goal of its derivation that no rule concludes.
    pub fn obstacle(self) -> Option<Goal<'a>> {
        let mut goals = vec![self];
        while let Some(goal) = goals.pop() {
            let Some((_, premises)) = goal.rule() else { return Some(goal) };
            goals.extend(premises.into_iter().rev());
        }
        None
    }

    /// Its derivation has at most this many judgments.
    pub fn extent(self) -> usize {
        self.0.size().min(self.1.size())
    }

    /// One judgment of its derivation. They are numbered in preorder from `root`, each premise
    /// taking as many numbers as its extent, so that the tree need never be built.
    pub fn judgment(self, root: usize, id: usize, room: Room, locale: Locale) -> Option<Judgment> {
        let (mut at, mut goal) = (root, self);
        while at != id {
            (at, goal) = goal.numbered_premises(at).take_while(|&(first, _)| first <= id).last()?;
        }
        let rule = goal.rule().map(|(rule, _)| rule);
        Some(Judgment {
            rule: rule.map(Rule::name).unwrap_or_default(),
            conclusion: print::related(goal.0, "<:", goal.1, room),
            premises: goal.numbered_premises(id).map(|(id, _)| id).collect(),
            standing: match (rule, goal.obstacle()) {
                (None, _) => Standing::Fails,
                (_, Some(_)) => Standing::Open,
                (_, None) => Standing::Holds,
            },
            note: rule.is_none().then(|| messages::not_a_subtype(goal, locale)),
            ..Judgment::default()
        })
    }

    fn numbered_premises(self, id: usize) -> impl Iterator<Item = (usize, Goal<'a>)> {
        let premises = self.rule().into_iter().flat_map(|(_, premises)| premises);
        premises.scan(id + 1, |next, premise| {
            Some((std::mem::replace(next, *next + premise.extent()), premise))
        })
    }
}

pub fn is_subtype(sub: &Type, sup: &Type) -> bool {
    Goal(sub, sup).obstacle().is_none()
}

/// `σ ∨ τ`: the least type above both.
pub fn join(left: &Type, right: &Type) -> Type {
    match (left.shape(), right.shape()) {
        (List(left), List(right)) => Type::list(join(left, right)),
        (Arrow(left_from, left_to), Arrow(right_from, right_to)) => {
            Type::arrow(meet(left_from, right_from), join(left_to, right_to))
        }
        _ if is_subtype(left, right) => right.clone(),
        _ if is_subtype(right, left) => left.clone(),
        _ => Shape::Max.into(),
    }
}

/// `σ ∧ τ`: the greatest type below both.
pub fn meet(left: &Type, right: &Type) -> Type {
    match (left.shape(), right.shape()) {
        (List(left), List(right)) => Type::list(meet(left, right)),
        (Arrow(left_from, left_to), Arrow(right_from, right_to)) => {
            Type::arrow(join(left_from, right_from), meet(left_to, right_to))
        }
        _ if is_subtype(left, right) => left.clone(),
        _ if is_subtype(right, left) => right.clone(),
        _ => Shape::Min.into(),
    }
}
