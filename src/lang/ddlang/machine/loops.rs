//! The turns of a `for`. Its bounds are evaluated once, and both are included.

use super::Evaluator;
use super::code::{Address, Course, Loop};
use super::faults::Fault;
use super::limits::ALLOCATION_WORK;
use super::value::{Scale, Value};

impl Evaluator {
    #[inline(never)]
    pub(super) fn first_turn(&mut self, turns: &Loop, at: Address) -> Result<Address, Fault> {
        let (last, state) = (self.stack.pop(), turns.state as usize);
        let Course::Counting(_, stride) = turns.course else {
            let frame = self.stack.frame_mut();
            (frame[state], frame[state + 1]) = (last, Value::Integer(0));
            return self.next_element(turns, at);
        };
        let first = self.stack.pop();
        let (from, to) = first.ordinal().zip(last.ordinal()).ok_or(Fault::InfiniteBound)?;
        if from != to && (from < to) != (stride > 0) {
            return Ok(turns.exit);
        }
        let frame = self.stack.frame_mut();
        (frame[turns.counter as usize], frame[state]) = (first, last);
        Ok(turns.body)
    }

    #[inline(always)]
    pub(super) fn next_turn(&mut self, turns: &Loop, at: Address) -> Result<Address, Fault> {
        let Course::Counting(scale, stride) = turns.course else {
            return self.next_element(turns, at);
        };
        let frame = self.stack.frame_mut();
        let (last, counter) =
            (frame[turns.state as usize].ordinal(), &mut frame[turns.counter as usize]);
        match counter.ordinal() {
            Some(ordinal) if Some(ordinal) != last => {
                match scale {
                    Scale::Integers => counter.set_integer(ordinal + stride),
                    _ => *counter = scale.value(ordinal + stride),
                }
                Ok(turns.body)
            }
            _ => Ok(turns.exit),
        }
    }

    /// Row by row, in the value that the whole had when the loop began.
    #[inline(never)]
    fn next_element(&mut self, turns: &Loop, at: Address) -> Result<Address, Fault> {
        let Course::Through(depth) = turns.course else { unreachable!() };
        let (frame, state) = (self.stack.frame(), turns.state as usize);
        let (whole, taken) = (&frame[state], frame[state + 1].ordinal().unwrap_or(0));
        let path = nth_path(whole, depth, taken as usize);
        let cell =
            |path: &Vec<usize>| path.iter().try_fold(whole, |own, &at| own.aggregate()?.get(at));
        let element = path.as_ref().and_then(cell).cloned();
        if whole.is_unfilled() || element.as_ref().is_some_and(Value::is_undefined) {
            let way = self.spell_path(whole, &path.unwrap_or_default());
            return Err(Fault::Undefined { cell: self.quote_operand(at) + &way });
        }
        self.work += ALLOCATION_WORK + depth as u64;
        let (frame, is_over) = (self.stack.frame_mut(), element.is_none());
        frame[turns.counter as usize] = element.unwrap_or_default();
        frame[state + 1] = Value::Integer(taken + 1);
        if is_over {
            frame[state] = Value::Undefined;
        }
        Ok(if is_over { turns.exit } else { turns.body })
    }
}

/// To the cell at some depth that comes after `taken` others. It may lie beyond the last row.
fn nth_path(whole: &Value, depth: usize, mut taken: usize) -> Option<Vec<usize>> {
    let levels = std::iter::successors(whole.aggregate(), |own| own.get(0)?.aggregate());
    let mut path: Vec<usize> = levels.take(depth).map(|level| level.len()).collect();
    let (outermost, inner) = path.split_first_mut()?;
    for length in inner.iter_mut().rev() {
        (taken, *length) = (taken.checked_div(*length)?, taken % *length);
    }
    *outermost = taken;
    Some(path)
}
