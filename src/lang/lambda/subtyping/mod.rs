//! The judgment `σ <: τ`: one arm for each rule.

mod bounds;
mod derivation;

pub use bounds::{join, meet};
pub use derivation::Proofs;

use super::rules::*;
use super::syntax::{Constructor, Label, Type};

/// `σ <: τ`, to be shown.
pub type Goal = (Type, Type);

/// Why no rule concludes a goal.
#[derive(Clone, Debug)]
pub enum Unrelated {
    Constructors,
    Lacks(Label),
}

/// The rule of the algorithm that concludes `sub <: sup`, and its premises.
fn algorithmic(sub: &Type, sup: &Type) -> Result<(Rule, Vec<Goal>), Unrelated> {
    use Constructor::*;
    let co = |index: usize| (sub.arguments()[index].clone(), sup.arguments()[index].clone());
    let contra = |index: usize| (sup.arguments()[index].clone(), sub.arguments()[index].clone());
    Ok(match (sub.constructor(), sup.constructor()) {
        (_, Top) => (S_TOP, vec![]),
        (Bool, Bool) => (S_BOOL_BOOL, vec![]),
        (Bool, Nat) => (S_BOOL_NAT, vec![]),
        (Bool, Int) => (S_BOOL_INT, vec![]),
        (Bool, Float) => (S_BOOL_FLOAT, vec![]),
        (Nat, Nat) => (S_NAT_NAT, vec![]),
        (Nat, Int) => (S_NAT_INT, vec![]),
        (Nat, Float) => (S_NAT_FLOAT, vec![]),
        (Int, Int) => (S_INT_INT, vec![]),
        (Int, Float) => (S_INT_FLOAT, vec![]),
        (Float, Float) => (S_FLOAT_FLOAT, vec![]),
        (Unit, Unit) => (S_UNIT_UNIT, vec![]),
        (Arrow, Arrow) => (S_FUNC, vec![contra(0), co(1)]),
        (Record(_), Record(_)) => {
            let field = |(label, wanted): (&Label, &Type)| match sub.field(label) {
                Some(found) => Ok((found.clone(), wanted.clone())),
                None => Err(Unrelated::Lacks(label.clone())),
            };
            (S_RCD, sup.fields().map(field).collect::<Result<_, _>>()?)
        }
        (Product, Product) => (S_PAIR, vec![co(0), co(1)]),
        (Sum, Sum) => (S_SUM, vec![co(0), co(1)]),
        (List, List) => (S_LIST, vec![co(0)]),
        (Tree, Tree) => (S_TREE, vec![co(0)]),
        (Ref, Ref) => (S_REF, vec![co(0), contra(0)]),
        (Source, Source) => (S_SOURCE, vec![co(0)]),
        (Sink, Sink) => (S_SINK, vec![contra(0)]),
        (Ref, Source) => (S_REF_SOURCE, vec![co(0)]),
        (Ref, Sink) => (S_REF_SINK, vec![contra(0)]),
        _ if are_equivalent(sub, sup) => (S_REFL, vec![]),
        _ => return Err(Unrelated::Constructors),
    })
}

/// The same, in the system with S-Refl and S-Trans, which needs fewer axioms.
fn declarative(sub: &Type, sup: &Type) -> Result<(Rule, Vec<Goal>), Unrelated> {
    use Constructor::*;
    let through =
        |middle: Type| Ok((S_TRANS, vec![(sub.clone(), middle.clone()), (middle, sup.clone())]));
    match (sub.constructor(), sup.constructor()) {
        _ if sub == sup => Ok((S_REFL, vec![])),
        (Bool, Int | Float) => through(Type::nat()),
        (Nat, Float) => through(Type::constant(Int)),
        (Ref, Source) if sub.arguments() == sup.arguments() => Ok((S_REF_SOURCE, vec![])),
        (Ref, Sink) if sub.arguments() == sup.arguments() => Ok((S_REF_SINK, vec![])),
        (Ref, Source | Sink) => {
            through(Type::new(sup.constructor().clone(), sub.arguments().to_vec()))
        }
        _ => algorithmic(sub, sup),
    }
}

pub fn is_subtype(sub: &Type, sup: &Type) -> bool {
    let mut goals = vec![(sub.clone(), sup.clone())];
    while let Some((sub, sup)) = goals.pop() {
        match algorithmic(&sub, &sup) {
            _ if sub.is_same_node(&sup) => {}
            // Following both premises would double the work at each `Ref`.
            Ok((rule, _)) if rule == S_REF && are_equivalent(&sub, &sup) => {}
            Ok((rule, premises)) if rule != S_REF => goals.extend(premises),
            _ => return false,
        }
    }
    true
}

/// Whether each is a subtype of the other: they differ at most in the order of fields.
pub fn are_equivalent(left: &Type, right: &Type) -> bool {
    let mut pairs = vec![(left, right)];
    while let Some((left, right)) = pairs.pop() {
        match (left.constructor(), right.constructor()) {
            _ if left.size() != right.size() => return false,
            _ if left.is_same_node(right) => {}
            (Constructor::Record(_), Constructor::Record(_)) => {
                for (label, ty) in left.fields() {
                    let Some(other) = right.field(label) else { return false };
                    pairs.push((ty, other));
                }
            }
            (one, other) if one == other => {
                pairs.extend(left.arguments().iter().zip(right.arguments()))
            }
            _ => return false,
        }
    }
    true
}

/// The first goal above `sub <: sup` that no rule concludes.
pub fn first_failure(sub: &Type, sup: &Type) -> Option<(Goal, Unrelated)> {
    let mut goal = (sub.clone(), sup.clone());
    loop {
        match algorithmic(&goal.0, &goal.1) {
            Ok((_, premises)) => {
                goal = premises.into_iter().find(|(sub, sup)| !is_subtype(sub, sup))?
            }
            Err(reason) => return Some((goal, reason)),
        }
    }
}
