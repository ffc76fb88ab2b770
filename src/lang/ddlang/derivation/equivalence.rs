//! The proof that two types are equivalent, once the checker has found that they are.

use super::{Deriver, Node};
use crate::board::{Judgment, Rule, Text};
use crate::lang::ddlang::checked::Conversion;
use crate::lang::ddlang::print;
use crate::lang::ddlang::rules::typing::*;
use crate::lang::ddlang::syntax::{ExpressionId, ModuleId};
use crate::lang::ddlang::types::{INT, Type, TypeId};

/// A proof can be exponentially long. One with more steps is left as a side condition.
pub const MOST_STEPS: usize = 32;

type Pair = (TypeId, TypeId);

pub struct Step {
    pair: Pair,
    rule: Rule,
    premises: std::ops::Range<usize>,
}

impl Deriver {
    pub(super) fn equivalence(&self, id: ExpressionId, step: usize) -> Option<Judgment> {
        let Step { pair, rule, premises } = self.proof(id)?.into_iter().nth(step)?;
        Some(Judgment {
            rule: rule.name(),
            conclusion: self.relation(pair.0, pair.1),
            folded: step == 0 && !premises.is_empty(),
            premises: premises.map(|step| Node::Equivalence(id, step).number()).collect(),
            ..Judgment::default()
        })
    }

    pub(super) fn relation(&self, one: TypeId, other: TypeId) -> Text {
        print::ty(&self.checked, one).plain(" ~ ").then(print::ty(&self.checked, other))
    }

    /// Its steps, level by level from the conclusion.
    pub(super) fn proof(&self, id: ExpressionId) -> Option<Vec<Step>> {
        let facts = &self.checked.facts[id];
        let wanted = if facts.conversion == Conversion::Widen { INT } else { facts.wanted };
        let (mut pairs, mut steps) = (vec![(facts.ty, wanted)], Vec::new());
        while let Some(&pair) = pairs.get(steps.len()) {
            let (rule, premises) = self.step(pair, facts.inside)?;
            steps.push(Step { pair, rule, premises: pairs.len()..pairs.len() + premises.len() });
            pairs.extend(premises);
            (pairs.len() <= MOST_STEPS).then_some(())?;
        }
        Some(steps)
    }

    fn step(&self, (one, other): Pair, inside: Option<ModuleId>) -> Option<(Rule, Vec<Pair>)> {
        let (left, right) = (self.checked.types.get(one), self.checked.types.get(other));
        let parts = || {
            left.parts()
                .iter()
                .copied()
                .zip(right.parts().iter().copied())
                .take(MOST_STEPS)
                .collect()
        };
        let meanings = [one, other].map(|ty| self.checked.unfolded(ty, inside));
        Some(match (left, right, meanings) {
            _ if one == other => (Q_REFLEXIVE, Vec::new()),
            _ if left.declaration().is_some() && left.declaration() == right.declaration() => {
                (Q_DEFINED, parts())
            }
            (.., [Some(meaning), _]) if meaning == other => {
                (if left.parts().is_empty() { Q_SYNONYM } else { Q_SYNONYM_OF }, Vec::new())
            }
            (.., [_, Some(meaning)]) if meaning == one => (Q_SYMMETRIC, vec![(other, one)]),
            (.., [Some(meaning), _] | [_, Some(meaning)]) => {
                (Q_TRANSITIVE, vec![(one, meaning), (meaning, other)])
            }
            (Type::Nat, Type::Int, _) => (Q_NAT, Vec::new()),
            (Type::Int, Type::Nat, _) => (Q_SYMMETRIC, vec![(other, one)]),
            (Type::Pointer(_), Type::Pointer(_), _) => (Q_POINTER, parts()),
            (Type::Array(..), Type::Array(..), _) => (Q_ARRAY, parts()),
            _ => return None,
        })
    }
}
