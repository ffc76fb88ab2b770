//! Small-step evaluation, `e → e'`.
//!
//! The congruence rules of a step are kept as a stack, and the search for the next redex carries
//! on from the last one, so a step costs the same however deep it happens.

mod axioms;
mod scene;

pub use axioms::{Stuck, contract};

use super::checked::Checked;
use super::messages;
use super::syntax::{Form, Hole, Term};
use crate::board::{Ending, Machine, Room, Rule, Scene, Stack, term_memory};
use std::rc::Rc;

/// How many nodes are compared to tell that a step changed nothing.
const LOOP_PATIENCE: usize = 64;

#[derive(Clone)]
pub struct Evaluator {
    program: Rc<Checked>,
    /// The whole term is `focus` inside these layers.
    context: Stack<Hole>,
    /// The next redex; or the place where the term is stuck; or the whole term, if it is a value.
    focus: Term,
    /// The last step gave back the term that it started from.
    looping: bool,
}

impl Evaluator {
    pub fn new(program: Rc<Checked>, term: &Term) -> Evaluator {
        let (context, focus) = (Stack::default(), term.clone());
        let mut evaluator = Evaluator { program, context, focus, looping: false };
        evaluator.refocus(term.clone());
        evaluator
    }

    /// The whole term. Unlike a step, this takes time in proportion to the context.
    pub fn term(&self) -> Term {
        Hole::fill_all(self.context.top_first(), &self.focus)
    }

    /// Which part to take at each level to reach the next redex, if there is one.
    pub fn redex(&self) -> Option<Vec<usize>> {
        contract(&self.focus, &self.program.table).ok()?;
        Some(path(self.context.top_first()))
    }

    fn next_step(&self) -> Option<(Rule, Term)> {
        (!self.looping).then(|| contract(&self.focus, &self.program.table).ok())?
    }

    /// Puts a result in the place of the redex, and says how many layers stayed as they were.
    fn commit(&mut self, result: Term) -> usize {
        self.looping =
            result.form() == self.focus.form() && result.is_same(&self.focus, LOOP_PATIENCE);
        self.refocus(result)
    }

    /// Goes into the part that must be evaluated first, and out of an object that is ready.
    fn refocus(&mut self, mut term: Term) -> usize {
        let mut untouched = self.context.len();
        loop {
            term = term.unfolded();
            let around = self.context.top_first().next();
            let is_result = around.is_none_or(|hole| matches!(hole.form, Form::New(_)));
            if let Some(index) =
                axioms::pending_part(&term, self.program.settings.strategy, is_result)
            {
                self.context.push(Hole::at(&term, index));
                term = term.parts()[index].clone();
            } else if let Some(hole) = self.context.pop_if(|_| matches!(term.form(), Form::New(_)))
            {
                untouched = untouched.min(self.context.len());
                term = hole.fill(term);
            } else {
                self.focus = term;
                return untouched;
            }
        }
    }
}

/// From the outermost of these layers, which are given innermost first.
fn path<'a>(holes: impl IntoIterator<Item = &'a Hole>) -> Vec<usize> {
    let mut path: Vec<usize> = holes.into_iter().map(|hole| hole.index).collect();
    path.reverse();
    path
}

impl Machine for Evaluator {
    fn advance(&mut self, steps: u64) -> u64 {
        for taken in 0..steps {
            let Some((_, result)) = self.next_step() else { return taken };
            self.commit(result);
        }
        steps
    }

    fn describe_step(&mut self, room: Room) -> Option<Scene> {
        let (axiom, result) = self.next_step()?;
        let before = self.clone();
        let untouched = self.commit(result.clone());
        Some(scene::Step { before, axiom, result, untouched }.scene(self, room))
    }

    fn describe(&self, room: Room) -> Scene {
        scene::of_state(self, room)
    }

    fn ending(&self) -> Option<Ending> {
        let Checked { table, printer, settings, .. } = &*self.program;
        let error = match contract(&self.focus, table) {
            _ if self.looping => messages::looping(&self.focus, &self.program),
            Ok(_) => return None,
            Err(Stuck::Object) => {
                let (printer, value) = (printer.clone(), self.focus.clone());
                return Some(Ending::Finished {
                    result: Box::new(move || printer.term(&value, Room::WHOLE)),
                    sentence: messages::value_reached(settings.locale),
                });
            }
            Err(stuck) => messages::stuck(&self.focus, &stuck, &self.program),
        };
        Some(Ending::Stopped(Box::new(error)))
    }

    fn checkpoint(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }

    fn memory(&self) -> usize {
        // A layer also owns a short list of parts.
        term_memory() + self.context.len() * (size_of::<Hole>() + 4 * size_of::<Term>())
    }
}
