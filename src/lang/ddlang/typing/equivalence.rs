//! `θ ~ θ'` (rules 51 to 59), and finding the substitution that makes a parameter's type equivalent
//! to its argument's (Unif.).

use super::Checker;
use crate::lang::ddlang::checked::{Role, VariableId};
use crate::lang::ddlang::syntax::NameId;
use crate::lang::ddlang::types::*;
use std::collections::HashSet;

/// A substitution that is being found.
#[derive(Default)]
pub struct Unifier {
    pub substitution: Substitution,
    /// The type variables that a location or a structure has fixed. A value alone does not fix one,
    /// since it may be widened.
    fixed: HashSet<NameId>,
    /// The sizes that an open argument says nothing about.
    pub loose: Vec<VariableId>,
}

impl Checker<'_> {
    /// Unfolds synonyms until the type is none, or is abstract here.
    pub(super) fn head(&mut self, mut ty: TypeId) -> TypeId {
        while let Some(meaning) = self.checked.unfolded(ty, self.context.inside) {
            ty = if self.checked.types.afford(1) { meaning } else { FAULTY };
        }
        ty
    }

    /// Bounds that only a run can compare are left in `pending`.
    pub(super) fn equivalent(
        &mut self,
        one: TypeId,
        other: TypeId,
        pending: &mut Vec<(Bound, Bound)>,
    ) -> bool {
        let mut pairs = vec![(one, other)];
        while let Some((one, other)) = pairs.pop() {
            if one == other || !self.checked.types.afford(1) {
                continue;
            }
            let [one, other] =
                [one, other].map(|ty| self.head(ty)).map(|ty| self.checked.types.get(ty).clone());
            let agree = match (&one, &other) {
                (Type::Faulty | Type::Open, _) | (_, Type::Faulty | Type::Open) => continue,
                (Type::Listed(..), Type::Array(..) | Type::Listed(..)) => continue,
                (Type::Int | Type::Nat, Type::Int | Type::Nat) => true,
                (Type::Pointer(_), Type::Pointer(_)) => true,
                (Type::Array(these, _), Type::Array(those, _)) => {
                    self.same_dimensions(these, those, pending)
                }
                _ if one.declaration().is_some() => one.declaration() == other.declaration(),
                _ => one == other,
            };
            if !agree {
                return false;
            }
            self.checked.types.afford(one.parts().len());
            pairs.extend(one.parts().iter().copied().zip(other.parts().iter().copied()));
        }
        true
    }

    fn same_dimensions(
        &mut self,
        these: &[Dimension],
        those: &[Dimension],
        pending: &mut Vec<(Bound, Bound)>,
    ) -> bool {
        self.checked.types.afford(these.len());
        let is_computed = |bound: Bound| {
            bound
                .variable
                .is_some_and(|own| matches!(self.checked.variables[own].role, Role::Bound(_)))
        };
        let mut same = |one: Bound, other: Bound| {
            let is_pending =
                one.variable != other.variable && (is_computed(one) || is_computed(other));
            pending.extend(is_pending.then_some((one, other)));
            is_pending || one == other
        };
        let mut pairs = these.iter().zip(those);
        these.len() == those.len()
            && pairs.all(|(a, b)| a.index == b.index && same(a.low, b.low) && same(a.high, b.high))
    }

    /// Binds what it can of the callee's type variables and sizes in `pattern`. Whether the two then
    /// agree is for `equivalent` to say.
    pub(super) fn unify(
        &mut self,
        unifier: &mut Unifier,
        pattern: TypeId,
        found: TypeId,
        is_value: bool,
    ) {
        let mut pairs = vec![(pattern, found, is_value)];
        while let Some((pattern, found, is_value)) = pairs.pop() {
            if !self.checked.types.is_generic(pattern) || !self.checked.types.afford(1) {
                continue;
            }
            let [pattern, head] = [pattern, found]
                .map(|ty| self.head(ty))
                .map(|ty| self.checked.types.get(ty).clone());
            self.checked.types.afford(pattern.parts().len());
            match (&pattern, &head) {
                (&Type::Variable(name), _) => self.bind(unifier, name, found, is_value),
                (Type::Array(dimensions, element), Type::Listed(..) | Type::Open) => {
                    pairs.push((*element, self.unify_literal(unifier, dimensions, found), true));
                }
                (Type::Array(these, element), Type::Array(those, found)) => {
                    self.checked.types.afford(these.len());
                    for (pattern, found) in these.iter().zip(those.iter()) {
                        self.bind_size(unifier, pattern.low, found.low);
                        self.bind_size(unifier, pattern.high, found.high);
                    }
                    pairs.push((*element, *found, false));
                }
                (_, Type::Open) => {
                    pairs.extend(pattern.parts().iter().map(|&part| (part, OPEN, false)))
                }
                _ if std::mem::discriminant(&pattern) == std::mem::discriminant(&head)
                    && pattern.declaration() == head.declaration() =>
                {
                    let parts = pattern.parts().iter().zip(head.parts());
                    pairs.extend(parts.rev().map(|(&part, &found)| (part, found, false)));
                }
                _ => {}
            }
        }
    }

    fn bind(&mut self, unifier: &mut Unifier, name: NameId, found: TypeId, is_value: bool) {
        if unifier.fixed.contains(&name) {
            return;
        }
        let ty = if is_value || self.checked.types.is_open(found) {
            self.join(unifier.substitution.types.get(&name).copied().unwrap_or(OPEN), found)
        } else {
            unifier.fixed.insert(name);
            found
        };
        unifier.substitution.types.insert(name, ty);
    }

    fn bind_size(&self, unifier: &mut Unifier, pattern: Bound, found: Bound) {
        if let Some(size) = self.unbound_size(unifier, pattern) {
            unifier.substitution.sizes.insert(size, found.plus(-pattern.offset));
        }
    }

    fn unbound_size(&self, unifier: &Unifier, pattern: Bound) -> Option<VariableId> {
        let size = pattern.variable.filter(|&own| self.checked.variables[own].role == Role::Size);
        size.filter(|size| !unifier.substitution.sizes.contains_key(size))
    }

    /// A literal gives only lengths. Returns the type of its cells.
    fn unify_literal(
        &mut self,
        unifier: &mut Unifier,
        dimensions: &[Dimension],
        mut found: TypeId,
    ) -> TypeId {
        self.checked.types.afford(dimensions.len());
        for &Dimension { low, high, .. } in dimensions {
            let Type::Listed(length, element) = *self.checked.types.get(found) else {
                let unbound = [low, high].map(|own| self.unbound_size(unifier, own));
                unifier.loose.extend(unbound.into_iter().flatten());
                found = OPEN;
                continue;
            };
            let first = match self.unbound_size(unifier, high) {
                Some(_) => Bound::fixed(1),
                None => unifier.substitution.bound(high).plus(1 - length as i64),
            };
            self.bind_size(unifier, low, first);
            let last = unifier.substitution.bound(low).plus(length as i64 - 1);
            self.bind_size(unifier, high, last);
            found = element;
        }
        found
    }
}
