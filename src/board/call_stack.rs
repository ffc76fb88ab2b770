//! A stack of calls. A frame is a stretch of values, which are counted from one of them, its base.
//!
//! Only the top is a plain vector. Older frames are frozen in segments that checkpoints share, so a
//! checkpoint costs the same at any depth.

use super::limits::{CALL_DEPTH, STACK_BYTES};
use super::{Charge, Meter, StackEntry};
use rpds::List;

/// The calls that an error lists from each end of the stack.
const LISTED_CALLS: usize = 10;
/// The top is split in two when it has both this many values and this many frames.
const THAWED_VALUES: usize = 512;
const THAWED_FRAMES: usize = 16;

#[derive(Clone, Copy)]
struct Frame {
    /// The instruction that made the call.
    caller: u32,
    /// Where its first value is, and where its base is, within their segment.
    start: u32,
    base: u32,
}

#[derive(Clone)]
pub struct CallStack<Value> {
    values: Vec<Value>,
    /// Never empty. The oldest is the program's own, which is not a call.
    frames: Vec<Frame>,
    /// The `base` of the last frame.
    base: usize,
    frozen: List<Segment<Value>>,
    frozen_bytes: usize,
    depth: usize,
    meter: Meter,
}

struct Segment<Value> {
    values: Vec<Value>,
    frames: Vec<Frame>,
    _charge: Charge,
}

pub struct TooDeep;

/// A frame, for looking at.
pub struct Activation<'a, Value> {
    /// The instruction that made the call.
    pub caller: u32,
    /// The values under its base, and those from its base on.
    pub below: &'a [Value],
    pub values: &'a [Value],
}

impl<Value: Clone> CallStack<Value> {
    /// Starts with the frame of the program itself.
    pub fn new(caller: u32, values: Vec<Value>, meter: &Meter) -> Self {
        CallStack {
            values,
            frames: vec![Frame { caller, start: 0, base: 0 }],
            base: 0,
            frozen: List::new(),
            frozen_bytes: 0,
            depth: 0,
            meter: meter.clone(),
        }
    }

    pub fn depth(&self) -> usize {
        self.depth
    }

    pub fn bytes(&self) -> usize {
        self.frozen_bytes + bytes_of(&self.values, &self.frames)
    }

    pub fn thawed_values(&self) -> usize {
        self.values.len()
    }

    #[inline(always)]
    pub fn push(&mut self, value: Value) {
        self.values.push(value);
    }

    /// The value is made in its place. For one that needs dropping, `push` makes it in pieces and
    /// then copies it whole, and a processor stalls on that for longer than an instruction takes.
    #[inline(always)]
    pub fn push_with(&mut self, make: impl FnOnce() -> Value) {
        self.values.extend(std::iter::once_with(make));
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Value {
        let Some(value) = self.values.pop() else { no_operand() };
        value
    }

    /// Pops a value that owns nothing, without a look at what it is.
    #[inline(always)]
    pub fn forget(&mut self) {
        std::mem::forget(self.values.pop());
    }

    #[inline(always)]
    pub fn top(&mut self) -> &mut Value {
        let [.., value] = self.values.as_mut_slice() else { no_operand() };
        value
    }

    /// The value that lies under `count` others.
    #[inline(always)]
    pub fn under(&self, count: usize) -> Value {
        self.values[self.values.len() - 1 - count].clone()
    }

    /// The last `count` values.
    #[inline(always)]
    pub fn last(&self, count: usize) -> &[Value] {
        &self.values[self.values.len() - count..]
    }

    #[inline(always)]
    pub fn discard(&mut self, count: usize) {
        self.values.truncate(self.values.len() - count);
    }

    /// Replaces the last `count` values with one.
    #[inline(always)]
    pub fn replace(&mut self, count: usize, value: Value) {
        self.values.truncate(self.values.len() + 1 - count);
        *self.top() = value;
    }

    /// The last frame, from its base on.
    #[inline(always)]
    pub fn frame(&self) -> &[Value] {
        let Some((_, frame)) = self.values.split_at_checked(self.base) else { no_operand() };
        frame
    }

    #[inline(always)]
    pub fn frame_mut(&mut self) -> &mut [Value] {
        let Some((_, frame)) = self.values.split_at_mut_checked(self.base) else { no_operand() };
        frame
    }

    /// The offset counts from the base.
    #[inline(always)]
    pub fn local(&self, offset: i32) -> Value {
        self.values[self.base.wrapping_add_signed(offset as isize)].clone()
    }

    #[inline(always)]
    pub fn set_local(&mut self, offset: i32, value: Value) {
        self.values[self.base.wrapping_add_signed(offset as isize)] = value;
    }

    /// Makes a frame of the last `count` values, with its base at the first, and of `below` more.
    #[inline(always)]
    pub fn enter(&mut self, caller: u32, below: u32, count: usize) -> Result<(), TooDeep> {
        if self.values.len() > THAWED_VALUES && self.frames.len() > THAWED_FRAMES {
            self.freeze()?;
        }
        if self.depth == CALL_DEPTH {
            return Err(TooDeep);
        }
        (self.base, self.depth) = (self.values.len() - count, self.depth + 1);
        self.frames.push(Frame { caller, start: self.base as u32 - below, base: self.base as u32 });
        Ok(())
    }

    /// The instruction that made the last call.
    #[inline(always)]
    pub fn caller(&self) -> u32 {
        self.frames[self.frames.len() - 1].caller
    }

    /// Drops the last frame but for its first `kept` values, and gives the instruction that made the call.
    #[inline(always)]
    pub fn leave(&mut self, kept: usize) -> u32 {
        let frame = self.frames.pop().expect("a return follows a call");
        self.values.truncate(frame.start as usize + kept);
        if self.frames.is_empty() {
            self.thaw();
        }
        self.base = self.frames[self.frames.len() - 1].base as usize;
        self.depth -= 1;
        frame.caller
    }

    #[cold]
    fn freeze(&mut self) -> Result<(), TooDeep> {
        let frames: Vec<Frame> = self.frames.drain(..self.frames.len() / 2).collect();
        let cut = self.frames[0].start;
        let values: Vec<Value> = self.values.drain(..cut as usize).collect();
        for frame in &mut self.frames {
            (frame.start, frame.base) = (frame.start - cut, frame.base - cut);
        }
        self.base -= cut as usize;
        self.frozen_bytes += bytes_of(&values, &frames);
        self.frozen.push_front_mut(Segment::new(values, frames, &self.meter));
        if self.frozen_bytes > STACK_BYTES { Err(TooDeep) } else { Ok(()) }
    }

    #[cold]
    fn thaw(&mut self) {
        let segment = self.frozen.first().expect("the oldest frame never returns");
        self.values.splice(..0, segment.values.iter().cloned());
        self.frames.extend(&segment.frames);
        self.frozen_bytes -= bytes_of(&segment.values, &segment.frames);
        self.frozen.drop_first_mut();
    }

    pub fn update_values(&mut self, mut update: impl FnMut(Value) -> Value) {
        self.values.iter_mut().for_each(|value| *value = update(value.clone()));
        let mut updated = List::new();
        while let Some(segment) = self.frozen.first() {
            let values = segment.values.iter().cloned().map(&mut update).collect();
            updated.push_front_mut(Segment::new(values, segment.frames.clone(), &self.meter));
            self.frozen.drop_first_mut();
        }
        updated.reverse_mut();
        self.frozen = updated;
    }

    /// The innermost first.
    pub fn activations(&self) -> impl Iterator<Item = Activation<'_, Value>> {
        let frozen = self.frozen.iter().map(|segment| (&segment.values, &segment.frames));
        [(&self.values, &self.frames)].into_iter().chain(frozen).flat_map(|(values, frames)| {
            frames.iter().rev().scan(values.len(), |end, &Frame { caller, start, base }| {
                let (start, base) = (start as usize, base as usize);
                let end = std::mem::replace(end, start);
                Some(Activation { caller, below: &values[start..base], values: &values[base..end] })
            })
        })
    }

    /// Each frame with the instruction that it is at, given that of the innermost, which comes first.
    pub fn positions(&self, at: u32) -> impl Iterator<Item = (u32, Activation<'_, Value>)> {
        self.activations().scan(at, |at, call| Some((std::mem::replace(at, call.caller), call)))
    }

    /// The last of `positions`, without going through the others.
    pub fn outermost(&self, at: u32) -> (u32, &[Value]) {
        let oldest = self.frozen.last().map(|segment| (&segment.values, &segment.frames));
        let (values, frames) = oldest.unwrap_or((&self.values, &self.frames));
        let called = frames.get(1);
        called.map_or((at, values), |called| (called.caller, &values[..called.start as usize]))
    }

    /// For an error at the instruction `at`, the two ends of the innermost `count` frames.
    pub fn backtrace(
        &self,
        at: u32,
        count: usize,
        entry: impl Fn(u32) -> StackEntry,
    ) -> Vec<StackEntry> {
        let omitted = count.saturating_sub(2 * LISTED_CALLS);
        let is_listed = |index: &usize| !(LISTED_CALLS..LISTED_CALLS + omitted).contains(index);
        let listed = self.positions(at).take(count).enumerate().filter(|own| is_listed(&own.0));
        let entry = |(index, (at, _))| StackEntry {
            omitted: if index + 1 == LISTED_CALLS { omitted } else { 0 },
            ..entry(at)
        };
        listed.map(entry).collect()
    }
}

impl<Value> Segment<Value> {
    fn new(values: Vec<Value>, frames: Vec<Frame>, meter: &Meter) -> Self {
        Segment { _charge: meter.charge(bytes_of(&values, &frames)), values, frames }
    }
}

/// In place of `expect` and of slicing, which a build for size does not inline.
#[cold]
fn no_operand() -> ! {
    unreachable!("an instruction's operands are on the stack")
}

fn bytes_of<Value>(values: &[Value], frames: &[Frame]) -> usize {
    size_of_val(values) + size_of_val(frames)
}
