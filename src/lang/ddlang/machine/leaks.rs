//! Finding the blocks that no variable leads to.
//!
//! A search marks all that is in reach, so it finds cycles too. It follows every step for as long
//! as its credit lasts, which is the whole run of a classroom program. After that it waits until the
//! run has paid for the last search, which keeps their total cost linear.

use super::Evaluator;
use super::faults::{Concern, Fault};
use super::places::Root;
use super::value::{Value, Visitor};
use std::collections::BTreeSet;
use std::rc::Rc;

/// The visits that a run starts with.
const CREDIT: i64 = 2_000_000;
const STEPS_PER_VISIT: i64 = 4;
/// What a search costs, however little it finds.
const LEAST_VISITS: u64 = 16;
/// Allocating brings the next search nearer, so leaked blocks cannot pile up between two.
const VISITS_PER_BLOCK: i64 = 3;

#[derive(Clone)]
pub struct Schedule {
    /// The step from which a search is paid for.
    due: i64,
    /// The last step after which nothing was known to be lost.
    clean: u64,
}

impl Default for Schedule {
    fn default() -> Schedule {
        Schedule { due: -CREDIT * STEPS_PER_VISIT, clean: 0 }
    }
}

impl Evaluator {
    pub(super) fn schedule_for_allocation(&mut self) {
        self.schedule.due -= VISITS_PER_BLOCK * STEPS_PER_VISIT;
        if self.heap.live == 0 {
            self.schedule.clean = self.steps;
        }
    }

    #[inline(always)]
    pub(super) fn is_search_due(&self) -> bool {
        self.heap.live > 0 && self.steps as i64 >= self.schedule.due
    }

    /// After the step numbered `step`.
    #[cold]
    pub(super) fn search_for_leaks(&mut self, step: u64) -> Result<(), Fault> {
        let mut visitor = Visitor::default();
        let marked = self.mark(&mut visitor);
        let cost = LEAST_VISITS + visitor.visits + self.heap.slot_count() as u64;
        self.work += 2 * cost;
        self.schedule.due += cost as i64 * STEPS_PER_VISIT;
        let is_reached = marked?;
        let lost = (self.schedule.clean + 1 == step).then(|| self.last_step());
        self.schedule.clean = step;
        for slot in (0..is_reached.len()).filter(|&slot| !is_reached[slot]) {
            if let Some(allocated) = self.heap.reclaim(slot as u32, step) {
                self.warnings.raise(allocated, step, Concern::Leak { lost });
            }
        }
        Ok(())
    }

    fn mark(&self, visitor: &mut Visitor) -> Result<Vec<bool>, Fault> {
        let mut is_reached = vec![false; self.heap.slot_count()];
        let (mut waiting, mut shared) = (Vec::new(), BTreeSet::new());
        for frame in self.stack.activations() {
            visitor.count(frame.values.len())?;
            waiting.extend(frame.values.iter().filter(|own| may_lead_on(own)));
        }
        while let Some(value) = waiting.pop() {
            let pointer = match value {
                Value::Pointer(pointer) => *pointer,
                Value::Location(location) => match location.root {
                    Root::Block(pointer) => pointer,
                    Root::Slot(_) => continue,
                },
                Value::Aggregate(_, aggregate) => {
                    let is_new =
                        Rc::strong_count(aggregate) == 1 || shared.insert(Rc::as_ptr(aggregate));
                    // The cells of an array are all of one type.
                    let is_numeric = aggregate.is_array()
                        && aggregate.get(0).is_some_and(|cell| cell.as_real().is_some());
                    if is_new && !is_numeric {
                        visitor.count(aggregate.len())?;
                        waiting.extend(aggregate.cells().filter(|own| may_lead_on(own)));
                    }
                    continue;
                }
                _ => continue,
            };
            if !is_reached[pointer.slot as usize]
                && let Some(block) = self.heap.get(pointer)
            {
                is_reached[pointer.slot as usize] = true;
                waiting.push(block);
            }
        }
        Ok(is_reached)
    }
}

fn may_lead_on(value: &Value) -> bool {
    matches!(value, Value::Pointer(_) | Value::Aggregate(..) | Value::Location(_))
}
