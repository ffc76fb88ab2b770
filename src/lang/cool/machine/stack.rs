//! The call stack. A frame holds its arguments, then `self`, and then its variables and operands.
//!
//! Only the top is a plain vector. Older frames are frozen in segments that checkpoints share, so a
//! checkpoint costs the same at any depth.

use super::code::{Address, HALT};
use super::heap::Value;
use super::pages::{Charge, Meter};
use crate::lang::cool::limits;
use rpds::List;

/// The top is split in two when it has both this many values and this many frames.
const THAWED_VALUES: usize = 512;
const THAWED_FRAMES: usize = 16;

#[derive(Clone, Copy)]
pub struct Frame {
    /// The instruction that made the call.
    pub caller: Address,
    /// Where its first argument is, and where its `self` is, within their segment.
    start: u32,
    base: u32,
}

#[derive(Clone)]
pub struct CallStack {
    values: Vec<Value>,
    /// Never empty. The oldest is that of `(new Main).main()`, which is not a call.
    frames: Vec<Frame>,
    /// The `base` of the last frame.
    base: usize,
    frozen: List<Segment>,
    frozen_bytes: usize,
    depth: usize,
    meter: Meter,
}

struct Segment {
    values: Vec<Value>,
    frames: Vec<Frame>,
    _charge: Charge,
}

pub struct TooDeep;

/// A frame, for looking at.
#[derive(Clone, Copy)]
pub struct Activation<'a> {
    pub caller: Address,
    pub arguments: &'a [Value],
    pub receiver: Value,
}

impl CallStack {
    pub fn new(meter: &Meter) -> CallStack {
        CallStack {
            values: vec![Value::VOID],
            frames: vec![Frame { caller: HALT, start: 0, base: 0 }],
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

    #[inline(always)]
    pub fn pop(&mut self) -> Value {
        self.values.pop().expect("an instruction's operands are on the stack")
    }

    #[inline(always)]
    pub fn top(&mut self) -> &mut Value {
        self.values.last_mut().expect("an instruction's operands are on the stack")
    }

    /// The value that lies under `count` others.
    #[inline(always)]
    pub fn under(&self, count: usize) -> Value {
        self.values[self.values.len() - 1 - count]
    }

    /// Replaces the last `count` values with one.
    #[inline(always)]
    pub fn replace(&mut self, count: usize, value: Value) {
        self.values.truncate(self.values.len() + 1 - count);
        *self.top() = value;
    }

    /// At offset 0 is `self`.
    #[inline(always)]
    pub fn local(&self, offset: i32) -> Value {
        self.values[self.base.wrapping_add_signed(offset as isize)]
    }

    #[inline(always)]
    pub fn set_local(&mut self, offset: i32, value: Value) {
        self.values[self.base.wrapping_add_signed(offset as isize)] = value;
    }

    /// Makes a frame of the receiver, which is on top, and the arguments under it.
    #[inline(always)]
    pub fn enter(&mut self, caller: Address, arity: u32) -> Result<(), TooDeep> {
        if self.values.len() > THAWED_VALUES && self.frames.len() > THAWED_FRAMES {
            self.freeze()?;
        }
        if self.depth == limits::CALL_DEPTH {
            return Err(TooDeep);
        }
        (self.base, self.depth) = (self.values.len() - 1, self.depth + 1);
        self.frames.push(Frame { caller, start: self.base as u32 - arity, base: self.base as u32 });
        Ok(())
    }

    /// Replaces the last frame with the value on top, and gives the instruction that made the call.
    #[inline(always)]
    pub fn leave(&mut self) -> Address {
        let frame = self.frames.pop().expect("a return follows a call");
        self.replace(self.values.len() - frame.start as usize, self.under(0));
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
        if self.frozen_bytes > limits::LIVE_BYTES { Err(TooDeep) } else { Ok(()) }
    }

    #[cold]
    fn thaw(&mut self) {
        let segment = self.frozen.first().expect("the oldest frame never returns");
        self.values.splice(..0, segment.values.iter().copied());
        self.frames.extend(&segment.frames);
        self.frozen_bytes -= bytes_of(&segment.values, &segment.frames);
        self.frozen.drop_first_mut();
    }

    pub fn update_values(&mut self, mut update: impl FnMut(Value) -> Value) {
        self.values.iter_mut().for_each(|value| *value = update(*value));
        let mut updated = List::new();
        while let Some(segment) = self.frozen.first() {
            let values = segment.values.iter().map(|&value| update(value)).collect();
            updated.push_front_mut(Segment::new(values, segment.frames.clone(), &self.meter));
            self.frozen.drop_first_mut();
        }
        updated.reverse_mut();
        self.frozen = updated;
    }

    /// The innermost first.
    pub fn activations(&self) -> impl Iterator<Item = Activation<'_>> {
        let frozen = self.frozen.iter().map(|segment| (&segment.values, &segment.frames));
        [(&self.values, &self.frames)].into_iter().chain(frozen).flat_map(|(values, frames)| {
            frames.iter().rev().map(|&Frame { caller, start, base }| Activation {
                caller,
                arguments: &values[start as usize..base as usize],
                receiver: values[base as usize],
            })
        })
    }
}

impl Segment {
    fn new(values: Vec<Value>, frames: Vec<Frame>, meter: &Meter) -> Segment {
        Segment { _charge: meter.charge(bytes_of(&values, &frames)), values, frames }
    }
}

fn bytes_of(values: &[Value], frames: &[Frame]) -> usize {
    size_of_val(values) + size_of_val(frames)
}
