//! Small-step evaluation, `M | μ → M' | μ'`.
//!
//! A step is one axiom under its congruence rules. Those rules are the evaluation context, kept
//! as a stack, so the search for the next redex carries on from the last one and a step costs the
//! same however deep it happens.

mod axioms;
mod congruences;
mod declared;
mod elsewhere;
mod memo;
mod relation;
mod scene;
mod search;

pub use axioms::Stuck;
pub use elsewhere::{Obstacle, Site};
pub use relation::Step;

use super::extension::Extensions;
use super::messages;
use super::parse::Judged;
use super::print::Printer;
use super::settings::{Settings, Strategy};
use super::syntax::*;
use crate::board::limits::{self, Limit};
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
    /// How many nodes normal order has left behind it, in normal form.
    settled: usize,
    shows_store: bool,
    names: Names,
    extensions: Rc<Extensions>,
    /// The search has gone into a declared term, so the context may hold one.
    is_in_declared: bool,
    settings: Settings,
}

impl Evaluator {
    /// `term` may use the names and the extensions of `program`.
    pub fn new(term: &Term, program: &Judged, settings: Settings) -> Evaluator {
        let mut subterms = program.extensions.results().chain([term]).flat_map(Term::subterms);
        let mut evaluator = Evaluator {
            context: Stack::default(),
            focus: term.clone(),
            store: Store::new(),
            looping: false,
            memo: Rc::default(),
            settled: 0,
            shows_store: subterms.any(|term| matches!(term.form(), Form::Ref(_))),
            names: program.names.clone(),
            extensions: program.extensions.clone(),
            is_in_declared: false,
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

    /// The next redex, if there is one.
    pub fn focus(&self) -> &Term {
        &self.focus
    }

    pub fn depth(&self) -> usize {
        self.context.len()
    }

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
    if before.size() > limits::EXPANDED_NODES {
        return false;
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
        let is_normal = settings.strategy == Strategy::Normal;
        let stopped = match self.contraction() {
            _ if self.looping => messages::looping(&self.focus, settings),
            Ok(_) => return None,
            Err(Stuck::Overflow) => Limit::Number.word(self.focus.span(), settings.locale),
            Err(Stuck::TooLarge) => Limit::Step.word(self.focus.span(), settings.locale),
            Err(_) if self.settled > limits::PRINTED_NODES => {
                Limit::Output.word(self.focus.span(), settings.locale)
            }
            Err(_) if self.focus.is_value() || (is_normal && !self.focus.free().is_empty()) => {
                let (value, printer) =
                    (self.term(), Printer::new(*settings, Room::WHOLE).expanding());
                let sentence =
                    if is_normal { messages::normal_form_reached } else { messages::value_reached };
                let result = Box::new(move || printer.term(&value));
                return Some(Ending::Finished { result, sentence: sentence(settings) });
            }
            // A closed normal form that is no value is stuck by name too, and that search finds where.
            Err(_) if is_normal => {
                let mut by_name = Evaluator {
                    settings: Settings { strategy: Strategy::Name, ..*settings },
                    ..self.clone()
                };
                by_name.refocus(self.focus.clone());
                return by_name.ending();
            }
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
