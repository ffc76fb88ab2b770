//! What the prelude's routines do. A container is a value, like an array: assigning one copies it.

use super::Evaluator;
use super::aggregate::{Aggregate, Kind};
use super::code::{Call, Tally};
use super::faults::{Failure, Fault};
use super::limits::{ALLOCATION_WORK, CELLS};
use super::value::{ANONYMOUS, Value, Visitor};
use crate::lang::ddlang::prelude::{Builtin, Container, Operation};
use crate::lang::ddlang::syntax::Unary;
use std::cmp::Ordering;
use std::collections::VecDeque;
use std::mem::take;
use std::rc::Rc;

/// Shifting this many elements of a set takes about as long as an instruction.
const SHIFTS_PER_WORK: usize = 8;

impl Evaluator {
    /// The arguments are on the stack, with room for the outputs.
    #[inline(never)]
    pub(super) fn call_prelude(&mut self, call: &Call) -> Result<(), Failure> {
        let builtin = call.builtin.expect("the routine is the prelude's");
        // The two arguments of `swap` may be one place.
        self.pass_outputs(call, |_| builtin.operation != Operation::Swap)?;
        let start = self.stack.frame().len() - call.arguments.len();
        let mut arguments: [Value; 4] = Default::default();
        for (argument, operand) in arguments.iter_mut().zip(&mut self.stack.frame_mut()[start..]) {
            *argument = take(operand);
        }
        let result = self.carry_out(builtin, call, &mut arguments[..call.arguments.len()]);
        for output in &call.outputs {
            self.stack.frame_mut()[start] = take(&mut arguments[output.argument]);
            self.copy_back(call, output, start)?;
        }
        self.stack.discard(call.arguments.len());
        result?.into_iter().for_each(|result| self.stack.push(result));
        self.work += ALLOCATION_WORK;
        Ok(())
    }

    fn carry_out(
        &mut self,
        builtin: Builtin,
        call: &Call,
        arguments: &mut [Value],
    ) -> Result<Option<Value>, Fault> {
        let is_read =
            |at: usize| builtin.container.is_none() || (at == 1) == builtin.is_element_first;
        if let Some(at) =
            (0..arguments.len()).find(|&at| is_read(at) && arguments[at].is_undefined())
        {
            return Err(Fault::Undefined { cell: self.quote_argument(call, at) });
        }
        let mut visitor = Visitor::default();
        let result = match (builtin.operation, builtin.container, arguments) {
            (Operation::Empty, Some(container), _) => {
                let empty = Aggregate::new(Kind::Container(container), 0, Vec::new(), &self.meter);
                Some(Value::Aggregate(ANONYMOUS, Rc::new(empty)))
            }
            (_, Some(container), [whole]) => self.on_container(
                builtin.operation,
                container,
                call,
                whole,
                Value::Undefined,
                &mut visitor,
            )?,
            (_, Some(container), [one, other]) => {
                let (whole, operand) =
                    if builtin.is_element_first { (other, one) } else { (one, other) };
                self.on_container(
                    builtin.operation,
                    container,
                    call,
                    whole,
                    take(operand),
                    &mut visitor,
                )?
            }
            (Operation::SwapCells, _, [array, one, other]) => {
                self.swap_cells(call, array, [one, other])?
            }
            (Operation::Swap, _, [one, other]) => {
                std::mem::swap(one, other);
                self.count_swap()
            }
            (Operation::Abs, _, [number]) if number.as_real().is_some_and(|own| own < 0.0) => {
                Some(self.apply(Unary::Negate, number)?)
            }
            (Operation::Abs, _, [number]) => Some(take(number)),
            (operation, _, [best, others @ ..]) => {
                let better =
                    if operation == Operation::Min { Ordering::Less } else { Ordering::Greater };
                for other in others {
                    self.counts[call.tally.unwrap_or(Tally::OtherComparisons) as usize] += 1;
                    if visitor.order(other, best)? == better {
                        *best = take(other);
                    }
                }
                Some(take(best))
            }
            (_, _, []) => unreachable!("only an empty container is made from nothing"),
        };
        self.work += 4 * visitor.visits;
        Ok(result)
    }

    fn swap_cells(
        &mut self,
        call: &Call,
        whole: &mut Value,
        indices: [&mut Value; 2],
    ) -> Result<Option<Value>, Fault> {
        let name = || self.quote_argument(call, 0);
        let array = whole.aggregate().ok_or_else(|| Fault::Undefined { cell: name() })?;
        let cell = |index: &Value| {
            let position = self.position_in(array, index, name)?;
            let value = array.get(position).filter(|value| !value.is_undefined()).cloned();
            let undefined =
                || Fault::Undefined { cell: name() + &self.spell_path(whole, &[position]) };
            Ok((position, value.ok_or_else(undefined)?))
        };
        let (one, other) = (cell(indices[0])?, cell(indices[1])?);
        for (position, value) in [(one.0, other.1), (other.0, one.1)] {
            whole
                .aggregate_mut()
                .and_then(|own| own.get_mut(position))
                .expect("it is in range")
                .overwrite(value);
        }
        Ok(self.count_swap())
    }

    /// It costs what it would if it were written out.
    fn count_swap(&mut self) -> Option<Value> {
        self.counts[Tally::Swaps as usize] += 1;
        self.counts[Tally::Assignments as usize] += 3;
        None
    }

    /// `operand` is the other argument, if there is one.
    fn on_container(
        &mut self,
        operation: Operation,
        container: Container,
        call: &Call,
        whole: &mut Value,
        operand: Value,
        visitor: &mut Visitor,
    ) -> Result<Option<Value>, Fault> {
        let elements = whole.aggregate().expect("the argument is a container");
        let length = elements.len();
        // An infinite number of elements is all of them.
        let number =
            operand.ordinal().and_then(|own| usize::try_from(own).ok()).unwrap_or(usize::MAX);
        let result = match operation {
            Operation::Front | Operation::RemoveFront if length == 0 => {
                let routine = self.code.routine_name(call.routine).to_owned();
                return Err(Fault::EmptyContainer {
                    routine,
                    container,
                    name: self.quote_argument(call, 0),
                });
            }
            Operation::Index if number >= length => {
                return Err(Fault::NoSuchPosition { position: self.spell(&operand), length });
            }
            Operation::IsEmpty => Some(Value::Boolean(length == 0)),
            Operation::Length => Some(Value::Integer(length as i64)),
            Operation::Copy => Some(whole.clone()),
            Operation::Front => elements.get(0).cloned(),
            Operation::Index => elements.get(number).cloned(),
            Operation::Member => Some(Value::Boolean(search(elements, &operand, visitor)?.is_ok())),
            Operation::Destroy => {
                *whole = Value::Undefined;
                None
            }
            Operation::AddFront => self.edit(whole, 1, |all| all.push_front(operand))?,
            Operation::AddBack => self.edit(whole, 1, |all| all.push_back(operand))?,
            Operation::RemoveFront => self.edit(whole, 0, |all| _ = all.pop_front())?,
            Operation::Take => self.edit(whole, 0, |all| all.truncate(number))?,
            Operation::Drop => self.edit(whole, 0, |all| _ = all.drain(..number.min(length)))?,
            Operation::Add | Operation::Remove => {
                let found = search(elements, &operand, visitor)?;
                let (Ok(at) | Err(at)) = found;
                self.work += (at.min(length - at) / SHIFTS_PER_WORK) as u64;
                match (operation, found) {
                    (Operation::Add, Err(at)) => {
                        self.edit(whole, 1, |all| all.insert(at, operand))?
                    }
                    (Operation::Remove, Ok(at)) => self.edit(whole, 0, |all| _ = all.remove(at))?,
                    _ => None,
                }
            }
            _ => {
                let others = operand.aggregate().expect("the operand is a container");
                if operation == Operation::Concat {
                    return self
                        .edit(whole, others.len(), |all| all.extend(others.cells().cloned()));
                }
                let combined = combine(operation, elements, others, visitor)?;
                self.edit(whole, combined.len().saturating_sub(length), |all| *all = combined)?
            }
        };
        Ok(result)
    }

    fn edit(
        &mut self,
        whole: &mut Value,
        growth: usize,
        edit: impl FnOnce(&mut VecDeque<Value>),
    ) -> Result<Option<Value>, Fault> {
        let Value::Aggregate(_, elements) = whole else { unreachable!("it is a container") };
        if elements.len() + growth > CELLS {
            return Err(Fault::TooManyCells);
        }
        let copied = if Rc::strong_count(elements) > 1 { elements.len() } else { 0 };
        self.work += (copied + growth) as u64;
        self.copy_cost = self.copy_cost.max(elements.len());
        Rc::make_mut(elements).edit(edit);
        Ok(None)
    }
}

/// Where an element is in a set, or else where it would go.
fn search(
    set: &Aggregate,
    element: &Value,
    visitor: &mut Visitor,
) -> Result<Result<usize, usize>, Fault> {
    let (mut low, mut high) = (0, set.len());
    while let Some(middle) = set.get((low + high) / 2).filter(|_| low < high) {
        match visitor.order(middle, element)? {
            Ordering::Less => low = (low + high) / 2 + 1,
            Ordering::Equal => return Ok(Ok((low + high) / 2)),
            Ordering::Greater => high = (low + high) / 2,
        }
    }
    Ok(Err(low))
}

/// The union, intersection or difference of two sets, by merging them.
fn combine(
    operation: Operation,
    set: &Aggregate,
    others: &Aggregate,
    visitor: &mut Visitor,
) -> Result<VecDeque<Value>, Fault> {
    let (mut ones, mut others) = (set.cells().peekable(), others.cells().peekable());
    let mut combined = VecDeque::new();
    loop {
        let order = match (ones.peek(), others.peek()) {
            (None, None) => return Ok(combined),
            (Some(one), Some(other)) => visitor.order(one, other)?,
            (one, other) => visitor.count(1).map(|()| other.is_some().cmp(&one.is_some()))?,
        };
        let (one, other) = (ones.next_if(|_| order.is_le()), others.next_if(|_| order.is_ge()));
        let kept = match operation {
            Operation::Union => one.or(other),
            Operation::Intersection => other.and(one),
            _ => one.filter(|_| other.is_none()),
        };
        combined.extend(kept.cloned());
    }
}
