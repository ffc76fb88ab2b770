//! The evaluator. A state is a stack of frames and a heap, and a step is one declaration,
//! assignment, guard, turn, call, return, allocation, release or `show`.
//!
//! In reading order: `value`, `aggregate` and `heap`; `code` and `compile`; `step`, which is the
//! semantics, with `places`, `blank`, `operators`, `loops`, `calls`, `prelude` and `leaks`; their
//! `faults`. Then `show`, `touches`, `watch`, `scene`, `picture`, `grids` and `markers` explain a
//! step.

mod aggregate;
mod blank;
mod calls;
mod code;
mod compile;
mod faults;
mod grids;
mod heap;
mod leaks;
pub mod limits;
mod loops;
mod markers;
mod operators;
mod picture;
mod places;
mod prelude;
mod scene;
mod show;
mod step;
mod touches;
mod value;
mod watch;

pub use code::Tally;
pub use faults::{Concern, Fault};
pub use markers::Markers;

use super::checked::Checked;
use super::messages::runtime;
use crate::board::*;
use code::{Address, Code, Instruction};
use faults::{Failure, Raised, Warnings};
use heap::Heap;
use limits::{BRIEF_WORK, RUN_STEPS, RUN_WORK};
use std::rc::Rc;
use step::Flow;
use value::{Identity, Value};

/// A window on a long array stays where it was last used, for this many steps.
const HINDSIGHT: u64 = 16;

#[derive(Clone)]
pub struct Evaluator {
    code: Rc<Code>,
    /// After a fault, the instruction that failed.
    next: Address,
    /// The instruction that ended the last step.
    last: Address,
    steps: u64,
    stack: CallStack<Value>,
    heap: Heap,
    console: Console,
    failure: Option<Failure>,
    warnings: Warnings,
    /// By `Tally`.
    counts: [u64; 4],
    schedule: leaks::Schedule,
    arrays_made: Identity,
    /// The cells of arrays that the last steps touched, if they were observed.
    recent: Vec<(Identity, Vec<usize>)>,
    meter: Meter,
    /// A measure of the time taken. It decides when to stop, and never what is computed.
    work: u64,
    /// About how many cells a checkpoint makes the run copy, the first time that it writes.
    copy_cost: usize,
    locale: Locale,
}

/// How soon `run` hands control back, if it has steps left.
#[derive(Clone, Copy, PartialEq)]
enum Pace {
    Unbroken,
    Brief,
    OneInstruction,
}

impl Evaluator {
    /// The program must be well typed. `None` if it has no `run` block.
    pub fn new(checked: &Rc<Checked>, locale: Locale) -> Option<Evaluator> {
        let (run, meter) = (checked.tree.run?, Meter::default());
        let code = Rc::new(compile::compile(checked));
        let (entry, size) = (code.layouts[run].entry, code.layouts[run].size);
        Some(Evaluator {
            code,
            next: entry,
            last: entry,
            steps: 0,
            stack: CallStack::new(entry, vec![Value::Undefined; size], &meter),
            heap: Heap::new(&meter),
            console: Console::default(),
            failure: None,
            warnings: Warnings::default(),
            counts: [0; 4],
            schedule: leaks::Schedule::default(),
            arrays_made: 0,
            recent: Vec::new(),
            meter,
            work: 0,
            copy_cost: 0,
            locale,
        })
    }

    /// A fault counts as a step, so that the reader can stop on it.
    fn run(&mut self, steps: u64, pace: Pace) -> u64 {
        if steps == 0 || self.failure.is_some() {
            return 0;
        }
        let (code, first, mut at, mut executed) = (self.code.clone(), self.steps, self.next, 0);
        let instructions = &code.instructions[..];
        let goal = first.saturating_add(steps);
        let deadline = if pace == Pace::Brief { self.work + BRIEF_WORK } else { u64::MAX };
        loop {
            executed += 1;
            match self.execute(at, &instructions[at as usize], &code) {
                Ok(Flow::Within(next)) => {
                    at = next;
                    if pace == Pace::OneInstruction {
                        break;
                    }
                }
                Ok(Flow::Stepped(next)) => {
                    (self.last, self.steps, at) = (at, self.steps + 1, next);
                    if self.is_search_due() {
                        // If there is too much to look at now, there may not be later.
                        _ = self.search_for_leaks(self.steps);
                    }
                    if self.steps == goal || self.work + executed > deadline {
                        break;
                    }
                }
                Ok(Flow::Halted) => break,
                Err(failure) => {
                    (self.last, self.steps, self.failure) = (at, self.steps + 1, Some(failure));
                    break;
                }
            }
        }
        (self.next, self.work) = (at, self.work + executed);
        self.steps - first
    }

    fn instruction(&self, at: Address) -> &Instruction {
        &self.code.instructions[at as usize]
    }

    /// Where the last step is in the code. A call ends in the callee, and belongs to the caller.
    fn last_step(&self) -> Address {
        if let Instruction::Entered = self.instruction(self.last) {
            self.stack.caller()
        } else {
            self.last
        }
    }

    /// Where the running routine has got to.
    fn current(&self) -> Address {
        self.code.landing(self.next)
    }

    fn backtrace(&self) -> Vec<StackEntry> {
        let frames = if self.stack.depth() == 0 { 0 } else { self.stack.depth() + 1 };
        self.stack.backtrace(self.current(), frames, |at| StackEntry {
            name: self.code.routine_name(self.code.sites[at as usize].routine).to_owned(),
            span: self.code.span(at),
            ..StackEntry::default()
        })
    }

    fn error(&self) -> Option<Diagnostic> {
        let (fault, span) = &*self.failure.as_ref()?.0;
        let error = runtime::fault(fault, span.unwrap_or(self.code.span(self.next)), self.locale);
        Some(Diagnostic { stack: self.backtrace(), ..error })
    }

    fn warning(&self, raised: &Raised) -> Diagnostic {
        let concern = raised.concern.clone().placed(|at| self.code.step_span(at));
        runtime::concern(&concern, raised.times, self.code.span(raised.at), self.locale)
    }
}

impl Machine for Evaluator {
    fn advance(&mut self, steps: u64) -> u64 {
        self.recent.clear();
        self.run(steps, Pace::Unbroken)
    }

    fn advance_briefly(&mut self, steps: u64) -> u64 {
        self.run(steps, Pace::Brief)
    }

    fn advance_observed(&mut self, steps: u64) -> u64 {
        (0..steps).take_while(|_| self.observe().is_some()).count() as u64
    }

    fn hindsight(&self) -> u64 {
        HINDSIGHT
    }

    fn describe_step(&mut self, room: Room) -> Option<Scene> {
        let event = self.observe()?;
        Some(self.scene_after(event, room))
    }

    fn describe(&self, _: Room) -> Scene {
        let line = Line { term: Text::styled(Style::Keyword, "run"), ..Line::default() };
        Scene { line, ..self.picture(&[], self.counts) }
    }

    fn ending(&self) -> Option<Ending> {
        if let Some(error) = self.error() {
            return Some(Ending::Stopped(error.into()));
        }
        matches!(self.instruction(self.next), Instruction::Halt).then(|| Ending::Finished {
            result: Box::new(Text::default),
            sentence: runtime::finished(self.warnings.0.len(), self.locale),
        })
    }

    fn checkpoint(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }

    fn checkpoint_spacing(&self) -> u64 {
        (self.heap.slot_count() / 128 + self.stack.thawed_values() / 64 + self.copy_cost / 8) as u64
    }

    fn memory(&self) -> usize {
        self.meter.bytes() + self.console.memory()
    }

    fn step_allowance(&self) -> u64 {
        let copied = self.meter.turnover() / size_of::<Value>() as u64;
        if self.work + copied > RUN_WORK { self.steps } else { RUN_STEPS }
    }

    fn console(&self) -> Option<&Console> {
        Some(&self.console)
    }

    fn position(&self) -> Option<Position> {
        let offset = (self.steps > 0).then(|| self.code.step_span(self.last_step()).from);
        Some(Position { depth: self.stack.depth(), offset })
    }

    fn counters(&self) -> Vec<Counter> {
        self.counters_since(self.counts)
    }

    fn warnings(&self) -> Vec<Diagnostic> {
        self.warnings.0.iter().map(|raised| self.warning(raised)).collect()
    }

    fn place(&self, limit: Diagnostic) -> Diagnostic {
        Diagnostic { span: self.code.task_span(self.current()), stack: self.backtrace(), ..limit }
    }
}
