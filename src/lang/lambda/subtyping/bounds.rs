//! Joins and meets. Every two types have a join, `Top` at worst, but with no least type they need
//! not have a meet.

use super::{are_equivalent, is_subtype};
use crate::lang::lambda::syntax::{Constructor::*, Type};

pub fn join(left: &Type, right: &Type) -> Type {
    let top = || Type::constant(Top);
    let (ours, theirs) = (left.arguments(), right.arguments());
    match (left.constructor(), right.constructor()) {
        _ if are_equivalent(left, right) => left.clone(),
        (Arrow, Arrow) => match meet(&ours[0], &theirs[0]) {
            Some(domain) => Type::arrow(domain, join(&ours[1], &theirs[1])),
            None => top(),
        },
        (Record(_), Record(_)) => Type::record(
            left.fields().filter_map(|(label, ty)| Some((label, join(ty, right.field(label)?)))),
        ),
        (Product, Product) | (Sum, Sum) | (List, List) | (Tree, Tree) => {
            let joined = ours.iter().zip(theirs).map(|(left, right)| join(left, right));
            Type::new(left.constructor().clone(), joined)
        }
        // Two references are also both below a `Sink`, which is no less a bound. Reading is the more useful.
        (Ref | Source, Ref | Source) => Type::new(Source, [join(&ours[0], &theirs[0])]),
        (Ref | Sink, Ref | Sink) => {
            meet(&ours[0], &theirs[0]).map_or_else(top, |content| Type::new(Sink, [content]))
        }
        _ if is_subtype(left, right) => right.clone(),
        _ if is_subtype(right, left) => left.clone(),
        _ => top(),
    }
}

pub fn meet(left: &Type, right: &Type) -> Option<Type> {
    let (ours, theirs) = (left.arguments(), right.arguments());
    Some(match (left.constructor(), right.constructor()) {
        _ if are_equivalent(left, right) => left.clone(),
        (Arrow, Arrow) => Type::arrow(join(&ours[0], &theirs[0]), meet(&ours[1], &theirs[1])?),
        (Record(_), Record(_)) => {
            let mut fields = Vec::new();
            for (label, ty) in left.fields() {
                fields.push((
                    label,
                    right.field(label).map_or(Some(ty.clone()), |other| meet(ty, other))?,
                ));
            }
            let others = right.fields().filter(|(label, _)| left.field(label).is_none());
            Type::record(fields.into_iter().chain(others.map(|(label, ty)| (label, ty.clone()))))
        }
        (Product, Product) | (Sum, Sum) | (List, List) | (Tree, Tree) | (Source, Source) => {
            let met = ours.iter().zip(theirs).map(|(left, right)| meet(left, right));
            Type::new(left.constructor().clone(), met.collect::<Option<Vec<_>>>()?)
        }
        (Sink, Sink) => Type::new(Sink, [join(&ours[0], &theirs[0])]),
        (Source, Sink) if is_subtype(&theirs[0], &ours[0]) => Type::reference(ours[0].clone()),
        (Sink, Source) => meet(right, left)?,
        _ if is_subtype(left, right) => left.clone(),
        _ if is_subtype(right, left) => right.clone(),
        _ => return None,
    })
}
