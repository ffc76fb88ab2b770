//! The methods of the basic classes. A string is a sequence of bytes, as in compiled code.

use super::code::Code;
use super::heap::Value;
use super::{Evaluator, Interruption, RuntimeError};
use crate::board::Reading;
use crate::lang::cool::limits::STRING_STEPS;
use crate::lang::cool::syntax::BasicMethod;
use std::rc::Rc;

type Called<T = Value> = Result<T, Interruption>;

impl Evaluator {
    /// The receiver is on top of the stack, and the last argument is just under it.
    #[inline(never)]
    pub(super) fn basic_method(&mut self, method: BasicMethod, code: &Code) -> Called {
        let receiver = self.stack.under(0);
        let class = receiver.class().ok_or(RuntimeError::DispatchOnVoid)?;
        match method {
            BasicMethod::Abort => Err(RuntimeError::Abort(class).into()),
            BasicMethod::TypeName => Ok(Value::string(1 + class)),
            BasicMethod::Copy if !receiver.is_reference() => Ok(receiver),
            BasicMethod::Copy => {
                let copy = self.heap.new_object(class, &mut self.stack, code)?;
                // A collection may just have moved it.
                let original = self.stack.under(0);
                for slot in 0..code.layouts[class].attributes.len() {
                    self.heap.set_attribute(copy, slot, self.heap.attribute(original, slot));
                }
                Ok(copy)
            }
            BasicMethod::OutString => {
                let string = self.heap.characters(self.stack.under(1), code);
                self.console.write(string).map_err(RuntimeError::Limit)?;
                Ok(receiver)
            }
            BasicMethod::OutInt => {
                let digits = self.stack.under(1).as_integer().to_string();
                self.console.write(digits.as_bytes()).map_err(RuntimeError::Limit)?;
                Ok(receiver)
            }
            BasicMethod::InString => {
                let line = self.read_line()?;
                self.make_string(line[..].into(), code)
            }
            BasicMethod::InInt => Ok(Value::integer(leading_integer(&self.read_line()?))),
            BasicMethod::Length => {
                Ok(Value::integer(self.heap.characters(receiver, code).len() as i32))
            }
            BasicMethod::Concat => {
                let halves = [receiver, self.stack.under(1)];
                let whole = halves.map(|half| self.heap.characters(half, code)).concat();
                self.make_string(whole.into(), code)
            }
            BasicMethod::Substr => {
                let [from, count] = [2, 1].map(|under| self.stack.under(under).as_integer());
                let whole = self.heap.characters(receiver, code);
                let part = usize::try_from(from)
                    .ok()
                    .zip(usize::try_from(count).ok())
                    .and_then(|(from, count)| whole.get(from..from + count))
                    .ok_or(RuntimeError::Substring { from, count, length: whole.len() })?;
                self.make_string(part.into(), code)
            }
        }
    }

    fn make_string(&mut self, characters: Box<[u8]>, code: &Code) -> Called {
        Ok(self.heap.new_string(characters, &mut self.stack, code)?)
    }

    fn read_line(&mut self) -> Called<Rc<[u8]>> {
        self.heap.toil += STRING_STEPS;
        match self.console.read() {
            Reading::Line(line) => Ok(line),
            Reading::End => Ok(Rc::default()),
            Reading::NotYet => Err(Interruption::NoStep),
        }
    }
}

/// After any blanks, a sign and digits. It saturates, and is 0 if there are no digits.
fn leading_integer(line: &[u8]) -> i32 {
    let (sign, rest) = match line.trim_ascii_start() {
        [b'-', rest @ ..] => (-1, rest),
        [b'+', rest @ ..] | rest => (1, rest),
    };
    let digits = rest.iter().take_while(|byte| byte.is_ascii_digit());
    digits.fold(0, |number: i32, digit| {
        number.saturating_mul(10).saturating_add(sign * i32::from(digit - b'0'))
    })
}
