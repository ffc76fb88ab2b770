//! The evaluator. The rules are big-step, and the machine walks their derivation: a step either
//! concludes a judgment or moves on to a rule's next premise.
//!
//! In reading order: `code` and `compile`; `heap`; `step` and `basic`, which
//! are the semantics; `event`, `derivation`, `scene` and `picture`, which explain a step.

mod basic;
mod code;
mod compile;
mod derivation;
mod event;
mod heap;
mod picture;
mod scene;
mod step;

use super::syntax::ClassId;
use super::typing::Checked;
use super::{limits, messages};
use crate::board::limits::Limit;
use crate::board::*;
use code::{Address, Code, HALT, Operation, START};
use event::Event;
use heap::{Heap, Overflow, Value};
use std::collections::VecDeque;
use std::rc::Rc;

/// An evaluation of at most this many steps has its whole derivation drawn.
pub const DRAWN_STEPS: usize = 200;

#[derive(Clone)]
pub struct Evaluator {
    code: Rc<Code>,
    next: Address,
    /// The step just taken, or `HALT` before the first.
    last: Address,
    /// A frame holds its arguments, then `self` at its base, and then its variables and operands.
    stack: CallStack<Value>,
    heap: Heap,
    console: Console,
    error: Option<RuntimeError>,
    /// The last steps, if they were observed.
    trail: VecDeque<Rc<Event>>,
    locale: Locale,
}

#[derive(Clone, Copy)]
pub enum RuntimeError {
    Abort(ClassId),
    DispatchOnVoid,
    CaseOnVoid,
    NoBranch(ClassId),
    DivisionByZero,
    Substring { from: i32, count: i32, length: usize },
    HeapOverflow,
    StackOverflow,
    Limit(Limit),
}

enum Interruption {
    /// The run is over, or waits for input.
    NoStep,
    /// It counts as a step, so that the reader can stop on it.
    Error(RuntimeError),
}

impl From<RuntimeError> for Interruption {
    fn from(error: RuntimeError) -> Interruption {
        Interruption::Error(error)
    }
}

impl From<Overflow> for Interruption {
    fn from(_: Overflow) -> Interruption {
        RuntimeError::HeapOverflow.into()
    }
}

impl From<TooDeep> for Interruption {
    fn from(_: TooDeep) -> Interruption {
        RuntimeError::StackOverflow.into()
    }
}

impl Evaluator {
    /// The program must have no faults. `None` if its classes pass the limit on slots.
    pub fn new(checked: &Rc<Checked>, locale: Locale) -> Option<Evaluator> {
        let meter = Meter::default();
        Some(Evaluator {
            code: Rc::new(compile::compile(checked)?),
            next: START,
            last: HALT,
            stack: CallStack::new(HALT, vec![Value::VOID], &meter),
            heap: Heap::new(&meter),
            console: Console::default(),
            error: None,
            trail: VecDeque::new(),
            locale,
        })
    }

    fn run(&mut self, steps: u64) -> u64 {
        if self.error.is_some() {
            return 0;
        }
        let (code, mut at, mut last, mut left) = (self.code.clone(), self.next, self.last, steps);
        let instructions = &code.instructions[..];
        while left > 0 {
            match self.step(at, instructions, &code) {
                Ok(next) => (last, at, left) = (at, next, left - 1),
                Err(Interruption::NoStep) => break,
                Err(Interruption::Error(error)) => {
                    (self.error, last, left) = (Some(error), at, left - 1);
                    break;
                }
            }
        }
        (self.next, self.last) = (at, last);
        steps - left
    }
}

impl Machine for Evaluator {
    fn advance(&mut self, steps: u64) -> u64 {
        self.trail.clear();
        self.run(steps)
    }

    fn advance_briefly(&mut self, steps: u64) -> u64 {
        in_bursts(self, steps, 256, |machine| machine.heap.toil)
    }

    fn advance_observed(&mut self, steps: u64) -> u64 {
        (0..steps).take_while(|_| self.observe().is_some()).count() as u64
    }

    fn hindsight(&self) -> u64 {
        DRAWN_STEPS as u64
    }

    fn describe_step(&mut self, room: Room) -> Option<Scene> {
        let event = self.observe()?;
        Some(self.scene_after(&event, room))
    }

    fn describe(&self, room: Room) -> Scene {
        self.scene(room)
    }

    fn ending(&self) -> Option<Ending> {
        if let Some(error) = self.error {
            let (tree, site) = (&self.code.checked.tree, self.code.sites[self.next as usize]);
            let expression = &tree.expressions[site.expression];
            let error = messages::runtime_error(error, expression, tree, self.locale);
            return Some(Ending::Stopped(Diagnostic { stack: self.backtrace(), ..error }.into()));
        }
        let value = (self.next == HALT).then(|| self.show(self.stack.under(0)))?;
        let sentence =
            say!(self.locale, "`main` returned `{value}`.", "`main` devolvió `{value}`.");
        Some(Ending::Finished { result: Box::new(move || value), sentence })
    }

    fn checkpoint(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }

    fn checkpoint_spacing(&self) -> u64 {
        (4 * self.heap.page_count() + self.stack.thawed_values() / 64) as u64
    }

    fn memory(&self) -> usize {
        self.heap.meter.bytes() + self.console.memory()
    }

    fn step_allowance(&self) -> u64 {
        limits::RUN_STEPS.saturating_sub(self.heap.toil)
    }

    fn console(&self) -> Option<&Console> {
        Some(&self.console)
    }

    fn position(&self) -> Option<Position> {
        use Operation::*;
        let site = self.code.sites[self.last as usize];
        // A step that only winds something up is no arrival at the line where that began.
        let winds_up = matches!(
            self.code.instructions[self.last as usize].operation,
            Return | Constructed | Conclude | Unbind | Discard
        );
        let anchor = self.code.checked.tree.expressions[site.expression].anchor;
        let offset = site.feature.filter(|_| !winds_up).map(|_| anchor.from);
        Some(Position { depth: self.stack.depth(), offset })
    }
}
