//! The unknowns, and the substitution that solves them.
//!
//! The substitution is never applied: a solved unknown points at its type, which may mention
//! other unknowns. Each solution is dated, so any earlier state can be read back for display.

use crate::board::{Span, limits};
use crate::lang::lambda::settings::Notation;
use crate::lang::lambda::syntax::{Constructor, Type};
use std::cell::RefCell;
use std::collections::BTreeSet;

/// How many moves of unification have been made.
pub type Time = usize;
pub const NOW: Time = usize::MAX;

/// A type, and the piece of source that is the reason for it.
#[derive(Clone, Debug)]
pub struct Sourced {
    pub ty: Type,
    pub source: Span,
}

struct Entry {
    unknown: Type,
    /// From when it is solved, and to what.
    solution: Option<(Time, Sourced)>,
    /// The end of a chain of solved unknowns, and from when the whole chain holds.
    shortcut: RefCell<Option<(Time, Sourced)>>,
}

#[derive(Default)]
pub struct Unknowns {
    entries: Vec<Entry>,
}

/// `t1`, `t2`… or `X1`, `X2`…, leaving out the names that the program gives to types.
pub fn names(notation: Notation, taken: &BTreeSet<String>) -> impl Iterator<Item = String> + use<> {
    let (letter, taken) = (notation.pick("t", "X", "X"), taken.clone());
    (1..)
        .map(move |number: usize| format!("{letter}{number}"))
        .filter(move |name| !taken.contains(name))
}

impl Unknowns {
    pub fn add(&mut self, name: &str) -> Type {
        let unknown = Type::constant(Constructor::Unknown(self.entries.len(), name.into()));
        self.entries.push(Entry {
            unknown: unknown.clone(),
            solution: None,
            shortcut: RefCell::default(),
        });
        unknown
    }

    pub fn get(&self, number: usize) -> &Type {
        &self.entries[number].unknown
    }

    pub fn solve(&mut self, number: usize, time: Time, solution: Sourced) {
        self.entries[number].solution = Some((time, solution));
    }

    /// Follows solved unknowns to a constructor, or to an unknown that is not solved at `time`.
    pub fn head(&self, start: &Sourced, time: Time) -> Sourced {
        let (mut head, mut since, mut chain) = (start.clone(), 0, Vec::new());
        while let Some(entry) = head.ty.unknown().map(|number| &self.entries[number]) {
            let shortcut = entry.shortcut.borrow();
            let mut links = shortcut.iter().chain(&entry.solution);
            let Some((from, next)) = links.find(|(from, _)| *from <= time) else { break };
            (head, since) = (next.clone(), since.max(*from));
            chain.push(entry);
        }
        if chain.len() > 1 {
            chain
                .iter()
                .for_each(|entry| *entry.shortcut.borrow_mut() = Some((since, head.clone())));
        }
        head
    }

    pub fn head_type(&self, ty: &Type, time: Time) -> Type {
        self.head(&Sourced { ty: ty.clone(), source: Span::default() }, time).ty
    }

    /// Whether the unknown occurs in the type, and how many nodes it took to find out.
    pub fn occurs(&self, number: usize, ty: &Type) -> (bool, usize) {
        let (mut waiting, mut seen, mut work) = (vec![ty.clone()], BTreeSet::new(), 0);
        while let Some(ty) = waiting.pop() {
            work += 1;
            if ty.is_ground() || ty.unknown().is_some_and(|number| !seen.insert(number)) {
                continue;
            }
            let head = self.head_type(&ty, NOW);
            if head.unknown() == Some(number) {
                return (true, work);
            }
            waiting.extend_from_slice(head.arguments());
        }
        (false, work)
    }
}

/// Applies the whole substitution. Each unknown is worked out once, so exponential types stay
/// shared and are noticed by their size.
pub struct Resolver<'a> {
    unknowns: &'a Unknowns,
    resolved: Vec<Option<Type>>,
    /// New names for the unknowns that are left, in the order in which they are met.
    renaming: Option<Box<dyn Iterator<Item = String>>>,
}

impl<'a> Resolver<'a> {
    pub fn new(unknowns: &'a Unknowns, renaming: Option<Box<dyn Iterator<Item = String>>>) -> Self {
        Resolver { unknowns, resolved: vec![None; unknowns.entries.len()], renaming }
    }

    /// `None` if the result passes the limits on types.
    pub fn resolve(&mut self, ty: &Type) -> Option<Type> {
        self.resolve_at(ty, 1)
    }

    fn resolve_at(&mut self, ty: &Type, depth: usize) -> Option<Type> {
        if ty.is_ground() {
            return Some(ty.clone());
        } else if let Some(known) = ty.unknown().and_then(|number| self.resolved[number].clone()) {
            return Some(known);
        } else if depth > limits::TYPE_DEPTH {
            return None;
        }
        let head = self.unknowns.head_type(ty, NOW);
        let whole = match head.unknown() {
            Some(number) => self.left_over(number, head),
            None if head.is_ground() => head,
            None => {
                let mut arguments = Vec::new();
                for argument in head.arguments() {
                    arguments.push(self.resolve_at(argument, depth + 1)?);
                }
                Some(Type::new(head.constructor().clone(), arguments))
                    .filter(Type::is_within_limits)?
            }
        };
        if let Some(number) = ty.unknown() {
            self.resolved[number] = Some(whole.clone());
        }
        Some(whole)
    }

    fn left_over(&mut self, number: usize, unknown: Type) -> Type {
        let renamed = || match self.renaming.as_mut().and_then(Iterator::next) {
            Some(name) => Type::constant(Constructor::Opaque(name.into())),
            None => unknown,
        };
        self.resolved[number].get_or_insert_with(renamed).clone()
    }
}
