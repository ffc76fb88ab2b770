//! Going back and forth in a run. Going back is a checkpoint and a replay. Checkpoints are dense
//! near the current step and sparse far from it, so their number is logarithmic in the length of
//! the run and Back costs the same anywhere.

use super::limits::{self, Limit};
use super::{Ending, Gather, Line, Locale, Machine, Position, Room, Scene, Span};
use std::collections::BTreeMap;
use std::ops::Range;

/// The most steps between two looks at the clock and at the memory in use.
pub const SLICE: u64 = 1 << 12;
/// A run this short is measured when it is opened, so that its slider has an end.
const LOOK_AHEAD: u64 = 1 << 10;

pub struct Timeline {
    machine: Box<dyn Machine>,
    step: u64,
    /// Always holds step 0.
    checkpoints: BTreeMap<u64, Box<dyn Machine>>,
    furthest: u64,
    end: Option<End>,
}

#[derive(Clone, Copy, PartialEq)]
enum End {
    Halted,
    OutOfMemory,
}

/// The spacing of checkpoints at some distance from where they are needed: a power of two.
fn stride(distance: u64) -> u64 {
    1 << distance.max(2).ilog2().saturating_sub(1)
}

impl Timeline {
    pub fn new(machine: Box<dyn Machine>) -> Timeline {
        let mut scout = machine.checkpoint();
        let taken = scout.advance_briefly(LOOK_AHEAD);
        let (furthest, end) = if taken < LOOK_AHEAD && scout.ending().is_some() {
            (taken, Some(End::Halted))
        } else {
            (0, None)
        };
        let checkpoints = std::iter::once((0, machine.checkpoint())).gather();
        Timeline { machine, step: 0, checkpoints, furthest, end }
    }

    pub fn step(&self) -> u64 {
        self.step
    }

    /// The machine at the current step.
    pub fn machine(&self) -> &dyn Machine {
        &*self.machine
    }

    /// The machine as it was at step 0.
    pub fn start(&self) -> Option<Box<dyn Machine>> {
        self.checkpoints.get(&0).map(|machine| machine.checkpoint())
    }

    /// The furthest step known to exist, and whether the run ends there.
    pub fn extent(&self) -> (u64, bool) {
        (self.furthest, self.end.is_some())
    }

    /// Whether it reached `target`, the end of the run or a wait for input before `keep_going` said no.
    pub fn seek(&mut self, target: u64, mut keep_going: impl FnMut() -> bool) -> bool {
        let target = if self.end.is_some() { target.min(self.furthest) } else { target };
        if let Some((&step, checkpoint)) = self.checkpoints.range(..=target).next_back()
            && (target < self.step || step > self.step)
        {
            (self.step, self.machine) = (step, checkpoint.checkpoint());
        }
        while self.step < target && !self.is_held() {
            let stride = stride(target - self.step).min(SLICE);
            self.advance(stride - self.step % stride);
            if stride > 16 && !keep_going() {
                break;
            }
        }
        self.step == target || self.is_held()
    }

    /// Like `seek`, for the next step after which the machine's position is the goal.
    pub fn pursue(
        &mut self,
        is_goal: impl Fn(Position) -> bool,
        mut keep_going: impl FnMut() -> bool,
    ) -> bool {
        while !self.is_held() {
            let (mut taken, mut is_short, mut arrived) = (0, false, false);
            while taken < SLICE - self.step % SLICE && !is_short && !arrived {
                is_short = self.machine.advance(1) == 0;
                taken += u64::from(!is_short);
                arrived = !is_short && self.machine.position().is_none_or(&is_goal);
            }
            self.record(taken, is_short);
            if arrived || !keep_going() {
                return arrived || self.is_held();
            }
        }
        true
    }

    fn is_held(&self) -> bool {
        self.is_at_end() || self.machine.is_waiting()
    }

    fn is_at_end(&self) -> bool {
        self.end.is_some() && self.step == self.furthest
    }

    fn advance(&mut self, steps: u64) {
        let taken = self.machine.advance_briefly(steps);
        self.record(taken, taken < steps && self.machine.ending().is_some());
    }

    /// Takes note of steps that the machine took. `is_short` if it refused one more.
    fn record(&mut self, taken: u64, is_short: bool) {
        self.step += taken;
        let here = self.step;
        if here.is_multiple_of(self.machine.checkpoint_spacing().next_power_of_two()) {
            self.checkpoints.retain(|&step, _| step % stride(step.abs_diff(here)) == 0);
            self.checkpoints.insert(here, self.machine.checkpoint());
        }
        if here < self.furthest || self.end.is_some() {
            return self.shed_if_heavy();
        }
        self.furthest = here;
        if is_short && !self.machine.is_waiting() {
            self.end = Some(End::Halted);
        } else if self.machine.memory() > limits::MEMORY_BYTES {
            self.shed_if_heavy();
            self.end = (self.machine.memory() > limits::MEMORY_BYTES).then_some(End::OutOfMemory);
        }
    }

    /// The memory may be that of other steps, which a replay can rebuild.
    fn shed_if_heavy(&mut self) {
        if self.machine.memory() > limits::MEMORY_BYTES {
            let (here, near) = (self.step, 2 * SLICE.max(self.machine.checkpoint_spacing()));
            self.checkpoints.retain(|&step, _| step == 0 || step.abs_diff(here) <= near);
        }
    }

    pub fn ending(&mut self, locale: Locale) -> Option<Ending> {
        if self.end == Some(End::OutOfMemory) && self.is_at_end() {
            let limit = Limit::Memory.word(Span::default(), locale);
            return Some(Ending::Stopped(self.machine.place(limit).into()));
        }
        let ending = self.machine.ending()?;
        (self.furthest, self.end) = (self.step, Some(End::Halted));
        Some(ending)
    }

    pub fn scene(&self, room: Room) -> Scene {
        let scene = self.scenes(self.step..self.step + 1, self.machine.hindsight(), room).next();
        scene.unwrap_or_else(|| self.machine.describe(room))
    }

    pub fn history(&self, steps: Range<u64>, room: Room) -> Vec<Line> {
        let steps = steps.start..steps.end.min(self.step + 1);
        if steps.is_empty() {
            return Vec::new();
        }
        self.scenes(steps, 0, room).map(|scene| scene.line).collect()
    }

    fn scenes(&self, steps: Range<u64>, hindsight: u64, room: Room) -> impl Iterator<Item = Scene> {
        let before = steps.start.saturating_sub(1);
        let unobserved = before.saturating_sub(hindsight);
        let mut replay =
            self.checkpoints.range(..=unobserved).next_back().map(|(&step, checkpoint)| {
                let mut replay = checkpoint.checkpoint();
                replay.advance(unobserved - step);
                replay.advance_observed(before - unobserved);
                replay
            });
        steps.map_while(move |step| {
            let replay = replay.as_mut()?;
            let mut scene =
                if step == 0 { replay.describe(room) } else { replay.describe_step(room)? };
            scene.line.step = step;
            Some(scene)
        })
    }
}
