//! Small-step evaluation, `t → t'`: by value, from left to right.
//!
//! The congruence rules of a step are its evaluation context, which is kept as a stack. The search
//! for a redex resumes where the last step left off, so depth adds nothing to the cost of a step.

mod axioms;
mod context;
mod cycle;
mod scene;

pub use context::position;

use super::rules::{E_DIV_ZERO, E_FST_ERROR, E_RST_ERROR, Rule};
use super::syntax::{Term, Type};
use super::{messages, print};
use crate::board::limits::PRINTED_NODES;
use crate::board::{Ending, Locale, Machine, Room, Scene, Stack, term_memory};
use axioms::{Halt, contract};
use context::{Layer, operands};
use cycle::Lookout;

#[derive(Clone)]
pub struct Evaluator {
    /// The whole term is `focus` inside these layers.
    context: Stack<Layer>,
    /// The next redex; or the whole term, if the run is over; or the place where it is stuck.
    focus: Term,
    /// The axiom that gave `(error)`, unless the program wrote it.
    raised_by: Option<Rule>,
    lookout: Lookout,
    /// The type that the final value is converted to.
    ty: Option<Type>,
    locale: Locale,
}

impl Evaluator {
    /// `program` is closed.
    pub fn new(program: &Term, ty: Option<Type>, locale: Locale) -> Evaluator {
        let (context, focus, lookout) = (Stack::default(), program.erased(), Lookout::default());
        let mut evaluator = Evaluator { context, focus, raised_by: None, lookout, ty, locale };
        evaluator.refocus();
        evaluator.lookout.observe(&evaluator.focus, evaluator.context.len(), 0);
        evaluator
    }

    /// The whole term. Unlike a step, this takes time in proportion to the context.
    pub fn term(&self) -> Term {
        context::plug(self.context.top_first(), &self.focus)
    }

    /// The way to the next redex, if there is one.
    pub fn redex(&self) -> Option<Vec<usize>> {
        contract(&self.focus).ok().map(|_| context::path(self.context.top_first()))
    }

    fn next_step(&self) -> Option<(Rule, Term)> {
        contract(&self.focus).ok().filter(|_| !self.lookout.has_seen_a_cycle())
    }

    /// Puts `result` in place of the redex, and says how many layers that left untouched.
    fn take(&mut self, axiom: Rule, result: Term) -> usize {
        if result.is_error() && [E_DIV_ZERO, E_FST_ERROR, E_RST_ERROR].contains(&axiom) {
            self.raised_by = Some(axiom);
        }
        self.focus = result;
        let untouched = self.refocus();
        self.lookout.observe(&self.focus, self.context.len(), untouched);
        untouched
    }

    /// Moves the focus to the next redex, and says how many layers that left untouched.
    fn refocus(&mut self) -> usize {
        let mut untouched = self.context.len();
        loop {
            if !self.focus.is_value() && !self.focus.is_error() {
                if operands(&self.focus).all(|(operand, _)| operand.is_value()) {
                    return untouched;
                }
                let first = self.focus.own_parts()[0].clone();
                self.context.push(Layer::new(std::mem::replace(&mut self.focus, first)));
                continue;
            }
            let Some(layer) = self.context.pop() else { return untouched };
            untouched = untouched.min(self.context.len());
            if self.focus.is_error() {
                self.focus = layer.fill(self.focus.clone());
                return untouched;
            }
            match layer.next_operand() {
                Some(next) => {
                    self.context.push(layer.past(std::mem::replace(&mut self.focus, next)))
                }
                None => self.focus = layer.fill(self.focus.clone()),
            }
        }
    }

    fn finished(&self) -> Ending {
        let (value, mut change) = (self.focus.clone(), None);
        let result = match &self.ty {
            // Sharing can make a value too large to go over, but then it is too large to print.
            Some(ty) if value.size() <= PRINTED_NODES => {
                let converted = value.converted(ty);
                change = (!converted.is_equivalent(&value, usize::MAX)).then_some(ty);
                converted
            }
            _ => value,
        };
        let sentence = messages::value_reached(&result, change, self.locale);
        Ending::Finished { result: Box::new(move || print::term(&result, Room::WHOLE)), sentence }
    }
}

impl Machine for Evaluator {
    fn advance(&mut self, steps: u64) -> u64 {
        for taken in 0..steps {
            let Some((axiom, result)) = self.next_step() else { return taken };
            self.take(axiom, result);
        }
        steps
    }

    fn describe_step(&mut self, room: Room) -> Option<Scene> {
        let (axiom, result) = self.next_step()?;
        let before = self.clone();
        let untouched = self.take(axiom, result.clone());
        Some(scene::Step { before, axiom, result, untouched }.scene(self, room))
    }

    fn describe(&self, room: Room) -> Scene {
        scene::of_state(self, room)
    }

    fn ending(&self) -> Option<Ending> {
        let (focus, locale) = (&self.focus, self.locale);
        let error = match contract(focus) {
            Ok(_) if self.lookout.has_seen_a_cycle() => messages::looping(focus, locale),
            Ok(_) => return None,
            Err(Halt::Overflow) => messages::number_too_large(focus.span(), locale),
            Err(Halt::NoRule) if focus.is_value() => return Some(self.finished()),
            Err(Halt::NoRule) if focus.is_error() => {
                messages::aborted(focus.span(), self.raised_by, locale)
            }
            Err(Halt::NoRule) => messages::stuck(focus, locale),
        };
        Some(Ending::Stopped(Box::new(error)))
    }

    fn checkpoint(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }

    fn memory(&self) -> usize {
        // A layer usually holds a value too, in a cell that is about as large again.
        term_memory() + self.context.len() * 3 * size_of::<Layer>()
    }
}
