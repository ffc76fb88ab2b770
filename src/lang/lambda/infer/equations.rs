//! Unification on its own. Every name that is not a known type is an unknown.

use super::moves::Moment;
use super::unify::{Given, Run, Unifier};
use super::unknowns::{Resolver, Sourced};
use crate::board::limits::Limit;
use crate::board::*;
use crate::lang::lambda::messages;
use crate::lang::lambda::parse::Placed;
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::syntax::{Constructor, Type};
use std::collections::BTreeMap;
use std::rc::Rc;

pub struct Solved {
    unifier: Unifier,
    run: Run,
    settings: Settings,
}

impl Solved {
    pub fn new(equations: &[[Placed; 2]], settings: Settings) -> Solved {
        let mut unifier = Unifier::default();
        unifier.notation = settings.notation;
        let mut by_name = BTreeMap::new();
        for equation in equations {
            let [left, right] = equation.each_ref().map(|(ty, source)| {
                let ty = ty.replacing(&mut |leaf| {
                    let Constructor::Opaque(name) = leaf else { return None };
                    Some(
                        by_name
                            .entry(name.clone())
                            .or_insert_with(|| unifier.unknowns.add(name))
                            .clone(),
                    )
                });
                Sourced { ty, source: *source }
            });
            let place = left.source.through(right.source);
            unifier.given.push(Given { left, right, place, rule: None, variable: None });
        }
        let run = unifier.solve(0..equations.len());
        Solved { unifier, run, settings }
    }

    /// The most general unifier: each solved unknown, and its type with the whole applied.
    pub fn unifier(&self) -> Result<Vec<(Type, Type)>, Box<Diagnostic>> {
        if let Some(failure) = &self.unifier.failure {
            return Err(Box::new(messages::failure(failure, &self.unifier, &self.settings)));
        }
        let mut solved: Vec<usize> =
            self.unifier.moves.iter().filter_map(|made| made.solved).collect();
        sort_by_number(&mut solved, |&number| number);
        let (mut resolver, mut nodes) = (Resolver::new(&self.unifier.unknowns, None), 0);
        let pair = |number| {
            let unknown = self.unifier.unknowns.get(number);
            let ty = resolver.resolve(unknown)?;
            nodes += ty.size();
            (nodes <= limits::PRINTED_NODES).then(|| (unknown.clone(), ty))
        };
        let pairs: Option<Vec<_>> = solved.into_iter().map(pair).collect();
        pairs.ok_or_else(|| {
            Box::new(Limit::TypeSize.word(self.unifier.given[0].place, self.settings.locale))
        })
    }

    pub fn steps(self: Rc<Self>) -> Recording {
        let ending = self.unifier().map(|_| {
            let mgu = self.at(self.run.moves.end, Room(100)).substitution(0);
            say!(
                self.settings.locale,
                "No equation is left. The most general unifier is `{mgu}`.",
                "No quedan ecuaciones. El unificador más general es `{mgu}`."
            )
        });
        Recording::new(self.run.moves.end, ending, move |step, room| {
            self.at(step, room).scene(&self.run)
        })
    }

    fn at(&self, time: usize, room: Room) -> Moment<'_> {
        Moment { unifier: &self.unifier, settings: self.settings, room, time }
    }
}
