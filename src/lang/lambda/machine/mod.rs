//! Small-step evaluation, `M | μ → M' | μ'`.
//!
//! A step is one axiom under its congruence rules. Those rules are the evaluation context, kept
//! as a stack, so the search for the next redex carries on from the last one and a step costs the
//! same however deep it happens.

mod axioms;
mod congruences;
mod memo;
mod scene;

pub use axioms::Stuck;

use super::messages;
use super::print::Printer;
use super::settings::Settings;
use super::syntax::*;
use crate::board::limits::Limit;
use crate::board::{Ending, Machine, Room, Scene, Stack};
use axioms::{Contraction, Effect};
use memo::Memo;
use std::rc::Rc;

pub type Store = rpds::Vector<Term>;

#[derive(Clone)]
pub struct Evaluator {
    /// The whole term is `focus` inside these layers.
    context: Stack<Hole>,
    /// The next redex; or the whole term, if it is a value; or the place where it is stuck.
    focus: Term,
    store: Store,
    /// The last step gave back the very term that it started from.
    looping: bool,
    memo: Rc<Memo>,
    shows_store: bool,
    names: Names,
    settings: Settings,
}

impl Evaluator {
    pub fn new(term: &Term, names: &Names, settings: Settings) -> Evaluator {
        let mut evaluator = Evaluator {
            context: Stack::default(),
            focus: term.clone(),
            store: Store::new(),
            looping: false,
            memo: Rc::default(),
            shows_store: term.subterms().any(|term| matches!(term.form(), Form::Ref)),
            names: names.clone(),
            settings,
        };
        evaluator.refocus(term.rewritten(Term::with_numeral_folded));
        evaluator
    }

    /// The next step's axiom and result, without taking it.
    #[inline]
    fn contraction(&self) -> Result<Contraction, Stuck> {
        axioms::contract(&self.focus, self)
    }

    /// Takes a step, and returns the depth of the shallowest layer that it disturbed.
    #[inline]
    fn commit(&mut self, contraction: Contraction) -> usize {
        self.looping = contraction.may_repeat && is_same_term(&self.focus, &contraction.result);
        match contraction.effect {
            Effect::None | Effect::Read(_) => {}
            Effect::Allocate(value) => self.store.push_back_mut(value),
            Effect::Write(location, value) => _ = self.store.set_mut(location, value),
        }
        self.refocus(contraction.result)
    }

    /// Puts `term` in the hole and moves to the next redex: out of whatever has become a value,
    /// then into the first part that still has to be evaluated.
    #[inline]
    fn refocus(&mut self, mut term: Term) -> usize {
        let mut shallowest = self.context.len();
        while term.is_value()
            && let Some(hole) = self.context.pop()
        {
            shallowest = self.context.len();
            let (next, rest) = hole.fill_and_move(term, congruences::next_to_evaluate);
            term = rest;
            if let Some(hole) = next {
                self.context.push(hole);
            }
        }
        while !term.is_value()
            && let Some(index) = congruences::next_to_evaluate(term.unfolded(), 0)
        {
            let (hole, part) = term.into_unfolded().open(index);
            self.context.push(hole);
            term = part;
        }
        self.focus = term;
        shallowest
    }

    #[cfg(test)]
    pub fn store(&self) -> &Store {
        &self.store
    }

    /// The whole term. Unlike a step, this takes time in proportion to the context.
    pub fn term(&self) -> Term {
        self.context.top_first().fold(self.focus.clone(), |term, hole| hole.clone().fill(term))
    }
}

/// Exact for all but enormous terms, which are taken to differ so that a step stays cheap.
#[inline]
fn is_same_term(before: &Term, after: &Term) -> bool {
    let (before, after) = (before.unfolded(), after.unfolded());
    if before.is_same_node(after) || !before.form().is_like(after.form()) {
        return before.is_same_node(after);
    }
    let size = |part: &Term| part.unfolded().size();
    let mut patience = 0..10_000;
    before.parts().iter().map(size).eq(after.parts().iter().map(size))
        && alpha_equivalent(before, after, |left, right| {
            patience.next().is_some() && same_form(left, right)
        })
}

impl Machine for Evaluator {
    fn advance(&mut self, steps: u64) -> u64 {
        for taken in 0..steps {
            match self.contraction() {
                Ok(contraction) if !self.looping => self.commit(contraction),
                _ => return taken,
            };
        }
        steps
    }

    fn describe_step(&mut self, room: Room) -> Option<Scene> {
        let contraction = self.contraction().ok().filter(|_| !self.looping)?;
        let before = self.clone();
        let shallowest = self.commit(contraction.clone());
        Some(scene::of_step(before, &contraction, shallowest, self, room))
    }

    fn describe(&self, room: Room) -> Scene {
        scene::of_state(self, room)
    }

    fn ending(&self) -> Option<Ending> {
        let settings = &self.settings;
        let stopped = match self.contraction() {
            _ if self.looping => messages::looping(&self.focus, settings),
            Ok(_) => return None,
            Err(_) if self.focus.is_value() => {
                let value = self.term();
                let result = Box::new({
                    let printer = Printer::new(*settings, Room::WHOLE).expanding();
                    move || printer.term(&value)
                });
                return Some(Ending::Finished {
                    result,
                    sentence: messages::value_reached(settings),
                });
            }
            Err(Stuck::Overflow) => Limit::Number.word(self.focus.span(), settings.locale),
            Err(stuck) => messages::stuck(&self.focus, &stuck, settings),
        };
        Some(Ending::Stopped(Box::new(stopped)))
    }

    fn checkpoint(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }

    fn memory(&self) -> usize {
        Term::memory_in_use()
            + self.context.len() * size_of::<Hole>()
            + self.store.len() * 5 * size_of::<Term>()
    }
}
