//! Martelli and Montanari's unification: one arm for each rule, always on the first equation.

use super::unknowns::{NOW, Sourced, Time, Unknowns};
use crate::board::Span;
use crate::lang::lambda::rules::*;
use crate::lang::lambda::settings::Notation;
use crate::lang::lambda::syntax::{Constructor, Name, Type};
use rpds::List;
use std::collections::BTreeMap;
use std::ops::Range;

/// Shared types can be exponentially larger than they look. A move costs as much as 16 nodes.
const MOST_WORK: usize = 16 << 20;
const WORK_PER_MOVE: usize = 16;
const WORK_PER_EQUATION: usize = 256;

/// An equation as it was set, and why.
pub struct Given {
    pub left: Sourced,
    pub right: Sourced,
    pub place: Span,
    pub rule: Option<Rule>,
    /// The variable whose uses it reconciles.
    pub variable: Option<Name>,
}

/// An equation that is still to be solved, and the given one that it comes from.
#[derive(Clone)]
pub struct Goal {
    pub left: Sourced,
    pub right: Sourced,
    pub origin: usize,
}

impl Goal {
    /// The `σ` of an equation `σ.a ≐ τ`.
    pub fn record(&self) -> Option<&Type> {
        self.left
            .ty
            .arguments()
            .first()
            .filter(|_| matches!(self.left.ty.constructor(), Constructor::Field(_)))
    }
}

#[derive(Clone, Default)]
pub struct Goals {
    pub open: List<Goal>,
    /// Every `t.a ≐ σ` that has had to wait for its record.
    pub parked: List<Goal>,
}

pub struct Move {
    pub rule: Rule,
    pub after: Goals,
    pub solved: Option<usize>,
}

/// One call of [`Unifier::solve`]: where it started, and its moves.
#[derive(Clone, Default)]
pub struct Run {
    pub start: Goals,
    pub moves: Range<Time>,
}

pub struct Failure {
    pub cause: Cause,
    pub left: Sourced,
    pub right: Sourced,
    pub origin: usize,
    pub time: Time,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cause {
    Clash,
    Occurs,
    NoField,
    UnknownRecord,
    TooLarge,
}

#[derive(Default)]
pub struct Unifier {
    pub unknowns: Unknowns,
    pub given: Vec<Given>,
    pub moves: Vec<Move>,
    /// The first equation that could not be solved.
    pub failure: Option<Failure>,
    /// Drop such an equation and go on, to learn as much as the others tell.
    pub is_lenient: bool,
    pub notation: Notation,
    goals: Goals,
    /// The parked goals, by the unknown that each waits for.
    waiting: BTreeMap<usize, Vec<Goal>>,
    work: usize,
}

impl Unifier {
    pub fn head(&self, ty: &Type, time: Time) -> Type {
        self.unknowns.head_type(ty, time)
    }

    /// Solves some of the given equations, on top of those solved before.
    pub fn solve(&mut self, equations: Range<usize>) -> Run {
        for origin in equations.rev() {
            let Given { left, right, .. } = &self.given[origin];
            self.goals.open.push_front_mut(Goal {
                left: left.clone(),
                right: right.clone(),
                origin,
            });
        }
        let (start, first) = (self.goals.clone(), self.moves.len());
        while let Some(goal) = self.goals.open.first().cloned() {
            self.goals.open.drop_first_mut();
            let Err((cause, left, right)) = self.simplify(&goal) else { continue };
            self.fail(cause, left, right, goal.origin);
            if !self.is_lenient || cause == Cause::TooLarge {
                break;
            }
        }
        Run { start, moves: first..self.moves.len() }
    }

    /// No equation is left that could tell the type of a record that is still unknown.
    pub fn finish(&mut self) {
        let first = self.waiting.values().flatten().min_by_key(|goal| goal.origin).cloned();
        if let Some(Goal { left, right, origin }) = first {
            self.fail(Cause::UnknownRecord, left, right, origin);
        }
    }

    fn fail(&mut self, cause: Cause, left: Sourced, right: Sourced, origin: usize) {
        if self.failure.is_none() || cause == Cause::TooLarge {
            self.failure = Some(Failure { cause, left, right, origin, time: self.moves.len() });
        }
    }

    fn simplify(&mut self, goal: &Goal) -> Result<(), (Cause, Sourced, Sourced)> {
        use Constructor::{Field, Unknown};
        let (left, right) =
            (self.unknowns.head(&goal.left, NOW), self.unknowns.head(&goal.right, NOW));
        let within = |side: &Sourced, ty: &Type| Sourced { ty: ty.clone(), source: side.source };
        self.work += WORK_PER_MOVE + WORK_PER_MOVE * left.ty.arguments().len() / 2;
        if self.work > MOST_WORK + WORK_PER_EQUATION * self.given.len() {
            return Err((Cause::TooLarge, left, right));
        }
        let (rule, equations, solved) = match (left.ty.constructor(), right.ty.constructor()) {
            (Field(label), _) => {
                let record = self.unknowns.head(&within(&left, &left.ty.arguments()[0]), NOW);
                match (record.ty.unknown(), record.ty.field(label)) {
                    (Some(unknown), _) => {
                        self.park(goal, unknown);
                        return Ok(());
                    }
                    (None, Some(field)) => (FIELD, vec![(within(&record, field), right)], None),
                    (None, None) => return self.give_up(CLASH, Cause::NoField, record, right),
                }
            }
            (Unknown(one, _), Unknown(other, _)) if one == other => (DELETE, vec![], None),
            (&Unknown(unknown, _), _) => {
                let (occurs, work) = self.unknowns.occurs(unknown, &right.ty);
                self.work += work;
                if occurs {
                    return self.give_up(OCCURS_CHECK, Cause::Occurs, left, right);
                }
                self.unknowns.solve(unknown, self.moves.len() + 1, right);
                for woken in self.waiting.remove(&unknown).into_iter().flatten() {
                    self.goals.open.push_front_mut(woken);
                }
                (ELIM, vec![], Some(unknown))
            }
            (_, Unknown(..)) => (SWAP, vec![(right, left)], None),
            // The classic notes count `Nat ≐ Nat` as trivial. Later ones decompose it into nothing.
            (one, other) if one == other && left.ty.arguments().is_empty() => {
                (self.notation.pick(DELETE, DECOMPOSE, DELETE), vec![], None)
            }
            (one, other) if one == other => {
                let pairs = left.ty.arguments().iter().zip(right.ty.arguments());
                (
                    DECOMPOSE,
                    pairs.map(|(one, other)| (within(&left, one), within(&right, other))).collect(),
                    None,
                )
            }
            _ => return self.give_up(CLASH, Cause::Clash, left, right),
        };
        for (left, right) in equations.into_iter().rev() {
            self.goals.open.push_front_mut(Goal { left, right, origin: goal.origin });
        }
        self.moves.push(Move { rule, after: self.goals.clone(), solved });
        Ok(())
    }

    fn park(&mut self, goal: &Goal, unknown: usize) {
        self.waiting.entry(unknown).or_default().push(goal.clone());
        self.goals.parked.push_front_mut(goal.clone());
    }

    fn give_up(
        &mut self,
        rule: Rule,
        cause: Cause,
        left: Sourced,
        right: Sourced,
    ) -> Result<(), (Cause, Sourced, Sourced)> {
        self.moves.push(Move { rule, after: Goals::default(), solved: None });
        Err((cause, left, right))
    }
}
