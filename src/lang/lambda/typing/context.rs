//! Typing contexts. Each is one assumption on top of another context, so they all share one list.

use crate::board::Span;
use crate::lang::lambda::syntax::{Binder, Name, Type};
use std::collections::BTreeMap;

pub struct Assumption {
    pub name: Name,
    pub place: Span,
    /// Unknown if the term that it was bound to has no type.
    pub ty: Option<Type>,
    pub outer: Option<usize>,
    /// The assumption about the same name that this one replaces.
    pub shadows: Option<usize>,
}

#[derive(Default)]
pub struct Contexts {
    pub assumptions: Vec<Assumption>,
    current: Option<usize>,
    in_scope: BTreeMap<u32, usize>,
}

impl Contexts {
    pub fn current(&self) -> Option<usize> {
        self.current
    }

    pub fn extend(&mut self, Binder { name, span, .. }: &Binder, ty: Option<Type>) {
        let index = self.assumptions.len();
        let shadows = self.in_scope.insert(name.number(), index);
        self.assumptions.push(Assumption {
            name: name.clone(),
            place: *span,
            ty,
            outer: self.current,
            shadows,
        });
        self.current = Some(index);
    }

    pub fn retract(&mut self) {
        let Some(last) = self.current.map(|index| &self.assumptions[index]) else { return };
        match last.shadows {
            Some(shadowed) => self.in_scope.insert(last.name.number(), shadowed),
            None => self.in_scope.remove(&last.name.number()),
        };
        self.current = last.outer;
    }

    pub fn lookup(&self, name: &Name) -> Option<&Assumption> {
        self.in_scope.get(&name.number()).map(|&index| &self.assumptions[index])
    }

    /// The assumptions in force in a context, innermost first.
    pub fn in_force(&self, context: Option<usize>) -> impl Iterator<Item = &Assumption> {
        let mut replaced = std::collections::BTreeSet::new();
        let chain = std::iter::successors(context, |&index| self.assumptions[index].outer);
        chain.filter_map(move |index| {
            replaced.extend(self.assumptions[index].shadows);
            (!replaced.remove(&index)).then(|| &self.assumptions[index])
        })
    }
}
