//! Derivations of `σ <: τ`. They can be exponential, so a goal is numbered when it is first shown.

use super::{Goal, algorithmic, declarative, is_subtype};
use crate::board::{Judgment, Room, Standing};
use crate::lang::lambda::messages;
use crate::lang::lambda::print::Printer;
use crate::lang::lambda::settings::Settings;
use std::cell::RefCell;
use std::collections::BTreeMap;

pub struct Proofs {
    settings: Settings,
    /// Smaller numbers belong to the derivation that these are part of.
    first: usize,
    goals: RefCell<Vec<Goal>>,
    /// The numbers of the goals above each judgment that has been shown.
    above: RefCell<BTreeMap<usize, Vec<usize>>>,
}

impl Proofs {
    pub fn new(first: usize, settings: Settings) -> Proofs {
        Proofs { settings, first, goals: RefCell::default(), above: RefCell::default() }
    }

    /// Numbers the goals that are premises of a judgment.
    pub fn premises(&self, judgment: usize, goals: &[Goal]) -> Vec<usize> {
        let mut above = self.above.borrow_mut();
        let numbers = above.entry(judgment).or_insert_with(|| {
            let mut all = self.goals.borrow_mut();
            let start = self.first + all.len();
            all.extend_from_slice(goals);
            (start..start + goals.len()).collect()
        });
        numbers.clone()
    }

    pub fn judgment(&self, id: usize, room: Room) -> Option<Judgment> {
        let goal = self.goals.borrow().get(id.checked_sub(self.first)?)?.clone();
        Some(self.conclude(id, &goal, room))
    }

    pub fn conclude(&self, id: usize, goal: &Goal, room: Room) -> Judgment {
        let (sub, sup) = goal;
        let conclusion = Printer::new(self.settings, room).related(sub, "<:", sup);
        let system = if self.settings.declarative { declarative } else { algorithmic };
        match system(sub, sup) {
            Ok((rule, premises)) => Judgment {
                rule: rule.name(&self.settings),
                conclusion,
                premises: self.premises(id, &premises),
                standing: if is_subtype(sub, sup) { Standing::Holds } else { Standing::Open },
                ..Judgment::default()
            },
            Err(reason) => Judgment {
                conclusion,
                standing: Standing::Fails,
                note: Some(messages::unrelated(goal, &reason, &self.settings)),
                ..Judgment::default()
            },
        }
    }
}
