//! The typing rules that a program declares. Each premise is matched in turn against its part's type.

use super::{Checker, Need, Role, TypeError, Typed};
use crate::lang::lambda::extension::{TypeBindings, TypingRule, letters_in};
use crate::lang::lambda::rules::Rule;
use crate::lang::lambda::subtyping::join;
use crate::lang::lambda::syntax::*;

impl Checker<'_> {
    pub(super) fn apply_declared_rule(
        &mut self,
        term: &Term,
        instance: &Instance,
        parts: &[Typed],
    ) -> Option<(Rule, Option<Type>)> {
        let declared = self.extensions.typing(instance)?;
        let (rule, (mut bindings, fits)) = (declared.heading.rule, declared.bindings(instance));
        if !fits {
            self.typing.errors.push(TypeError::Subscript { term: term.clone(), rule });
            return Some((rule, None));
        }
        if self.subtyping {
            join_branches(declared, parts, &mut bindings);
        }
        for (index, (premise, part)) in declared.premises.iter().zip(parts).enumerate() {
            let role = Role::Part(index + 1);
            match (bindings.instance(&premise.ty), &part.ty) {
                (Some(needed), _) => self.expect(part, &needed, role, rule),
                (None, Some(found)) if !bindings.matches(&premise.ty, found) => {
                    self.reject(
                        part,
                        Need::Pattern(bindings.apply(&premise.ty)),
                        role,
                        Some(rule),
                        None,
                    );
                }
                _ => {}
            }
        }
        Some((rule, bindings.instance(&declared.conclusion.ty)))
    }

    pub(super) fn declared_bound_type(
        &self,
        instance: &Instance,
        earlier: &[Typed],
        position: usize,
    ) -> Option<Type> {
        let declared = self.extensions.typing(instance)?;
        let (mut bindings, _) = declared.bindings(instance);
        for (premise, part) in declared.premises.iter().zip(earlier) {
            bindings.matches(&premise.ty, part.ty.as_ref()?);
        }
        bindings.instance(declared.premises[earlier.len()].assumed().nth(position)?)
    }
}

/// A metavariable that is only ever the whole type of a premise is like that of `if`'s branches.
fn join_branches(rule: &TypingRule, parts: &[Typed], bindings: &mut TypeBindings) {
    let inner =
        rule.premises.iter().flat_map(|premise| premise.assumed().chain(premise.ty.arguments()));
    let fixed: Vec<_> =
        inner.chain(rule.subscripts().iter().flatten()).flat_map(letters_in).collect();
    for (premise, part) in rule.premises.iter().zip(parts) {
        if let (Constructor::Opaque(letter), Some(found)) = (premise.ty.constructor(), &part.ty)
            && !fixed.contains(letter)
        {
            bindings.set(
                letter,
                bindings.get(letter).map_or_else(|| found.clone(), |earlier| join(earlier, found)),
            );
        }
    }
}
