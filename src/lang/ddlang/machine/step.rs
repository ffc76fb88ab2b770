//! The semantics: an arm for each rule. Calls are in `calls`, and the prelude in `prelude`.

use super::Evaluator;
use super::code::*;
use super::faults::{Failure, Fault};
use super::limits::{ALLOCATION_WORK, CALCULATION_WORK};
use super::operators::{holds, on_integers};
use super::value::Value;
use crate::board::limits::Limit;
use crate::lang::ddlang::types::TypeId;
use std::rc::Rc;

/// Where the run goes on after an instruction.
pub enum Flow {
    Within(Address),
    /// The instruction ended a step.
    Stepped(Address),
    Halted,
}

impl Evaluator {
    #[inline(always)]
    pub(super) fn execute(
        &mut self,
        at: Address,
        instruction: &Instruction,
        code: &Code,
    ) -> Result<Flow, Failure> {
        use Flow::*;
        use Instruction::*;
        let (next, stack) = (at + 1, &mut self.stack);
        match instruction {
            // E-Const
            &Push(Value::Integer(number)) => stack.push_with(|| Value::Integer(number)),
            Push(value) => stack.push(value.clone()),
            // E-Var
            Variable(slot) => match &stack.frame()[*slot as usize] {
                &Value::Integer(number) => stack.push_with(|| Value::Integer(number)),
                Value::Undefined => return Err(Fault::Undefined { cell: self.quote(at) }.into()),
                value => stack.push(value.clone()),
            },
            // E-Index, E-Field, E-Deref
            Load(access) => match self.read(access) {
                Some(&Value::Integer(number)) => {
                    self.drop_operands(access.operands());
                    self.stack.push_with(|| Value::Integer(number));
                }
                _ => self.load(access)?,
            },
            // E-Widen
            Widen => {
                let number = stack.top().as_real().expect("only a number is widened");
                *stack.top() = Value::Real(number);
            }
            // E-Unary
            Unary(operator) => *self.stack.top() = self.apply(*operator, &self.stack.last(1)[0])?,
            // E-Arith
            Arithmetic(operator) => {
                if let [.., Value::Integer(left), Value::Integer(right)] = stack.frame_mut()
                    && let Some(result) = on_integers(*operator, *left, *right)
                {
                    *left = result;
                    self.stack.forget();
                } else {
                    self.conclude(2, self.calculate(*operator)?);
                    self.work += CALCULATION_WORK;
                }
            }
            // E-Compare
            Compare(comparison, tally) => {
                if let [.., Value::Integer(left), Value::Integer(right)] = *stack.frame() {
                    self.stack.forget();
                    self.stack.forget();
                    let truth = holds(*comparison, left.cmp(&right));
                    self.stack.push_with(|| Value::Boolean(truth));
                } else {
                    let order = self.compare(at)?;
                    self.conclude(2, Value::Boolean(holds(*comparison, order)));
                }
                self.counts[*tally as usize] += 1;
            }
            // E-Shortcut, E-Logic
            Shortcut { settles, to } if stack.top().is_true() == *settles => {
                return Ok(Within(*to));
            }
            Shortcut { .. } => self.stack.forget(),
            Connect => {}
            // E-Array
            Gather { count, ty } => self.gather(*count, *ty, &code.checked.types),
            // E-Prelude-Fun
            PreludeFunction(call) => self.call_prelude(call)?,

            CheckNatural if matches!(stack.top(), Value::Integer(0..)) => {}
            CheckNatural => self.check_natural(&self.stack.under(0))?,
            CheckBounds(pair) => {
                let (found, wanted) = (self.bound(pair.0), self.bound(pair.1));
                if found != wanted {
                    return Err(Fault::BoundsDiffer { found, wanted }.into());
                }
            }
            Bind(slot) => {
                let ordinal = stack.pop().ordinal().ok_or(Fault::InfiniteBound)?;
                stack.frame_mut()[*slot as usize] = Value::Integer(ordinal);
            }
            Locate(access, slot) => {
                let location = Value::Location(Rc::new(self.locate(access, 0)?));
                self.stack.frame_mut()[*slot as usize] = location;
                self.conclude(access.operands(), Value::Lent);
                self.work += ALLOCATION_WORK;
            }
            Clear(slot, None) | Forget(slot) => {
                stack.frame_mut()[*slot as usize] = Value::Undefined
            }
            Clear(slot, Some(ty)) => {
                let blank = self.blank(*ty, code.sites[at as usize].routine, code)?;
                self.stack.frame_mut()[*slot as usize].overwrite(blank);
            }
            Jump(to) => return Ok(Within(*to)),

            // E-Skip, E-Declare
            Skip | Declared => return Ok(Stepped(next)),
            // E-Assign
            AssignVariable(slot) => {
                if let Value::Integer(number) = *stack.top() {
                    stack.frame_mut()[*slot as usize].set_integer(number);
                    self.stack.forget();
                } else {
                    stack.frame_mut()[*slot as usize] = stack.pop();
                }
                self.counts[Tally::Assignments as usize] += 1;
                return Ok(Stepped(next));
            }
            Assign { target, is_counted } => {
                if let Value::Integer(number) = *stack.top() {
                    self.stack.forget();
                    self.store(target, |cell| cell.set_integer(number))?;
                } else {
                    let value = stack.pop();
                    self.store(target, |cell| cell.overwrite(value))?;
                }
                self.counts[Tally::Assignments as usize] += u64::from(*is_counted);
                return Ok(Stepped(next));
            }
            // E-If-True, E-If-False, E-While-True, E-While-False
            Guard { otherwise } => {
                let holds = stack.top().is_true();
                self.stack.forget();
                return Ok(Stepped(if holds { next } else { *otherwise }));
            }
            // E-For, E-For-In, E-For-Next, E-For-End
            For(turns) => return Ok(Stepped(self.first_turn(turns, at)?)),
            Next(turns) => return Ok(Stepped(self.next_turn(turns, at)?)),
            // E-Call
            Call(call) => return Ok(Within(self.call(call, at, code)?)),
            Entered => return Ok(Stepped(next)),
            // E-Return
            Return(routine) => return Ok(Within(self.leave(*routine, at, code)? + 1)),
            Returned(call) => {
                self.resume(call)?;
                return Ok(Stepped(next));
            }
            // E-Prelude-Proc
            PreludeProcedure(call) => {
                self.call_prelude(call)?;
                return Ok(Stepped(next));
            }
            // E-Alloc
            Alloc(target, ty) => {
                self.allocate(target, *ty, at, code)?;
                return Ok(Stepped(next));
            }
            // E-Free
            Free => {
                let value = stack.pop();
                let pointer = self.live(&value, true, || self.quote_operand(at))?;
                self.heap.free(pointer, at);
                return Ok(Stepped(next));
            }
            // E-Show
            Show => {
                let value = stack.pop();
                self.write_line(&value).map_err(Fault::Limit)?;
                return Ok(Stepped(next));
            }
            // E-End
            End => {
                self.last = at;
                self.search_for_leaks(self.steps + 1)?;
                return Ok(Stepped(next));
            }
            Halt => return Ok(Halted),
        }
        Ok(Within(next))
    }

    /// Replaces an instruction's operands with its result.
    #[inline(always)]
    pub(super) fn conclude(&mut self, operands: usize, result: Value) {
        self.drop_operands(operands);
        self.stack.push(result);
    }

    #[inline(always)]
    fn drop_operands(&mut self, count: usize) {
        for _ in 0..count {
            match self.stack.top() {
                Value::Integer(_) => self.stack.forget(),
                _ => self.stack.discard(1),
            }
        }
    }

    #[inline(never)]
    fn load(&mut self, access: &Access) -> Result<(), Failure> {
        let value = match self.read(access) {
            Some(value) => value.clone(),
            None => self.locate(access, 0).map(|location| self.value_at(&location))?,
        };
        if value.is_undefined() {
            let cell = self.name(access, access.path.len(), 0).to_string();
            return Err(Fault::Undefined { cell }.into());
        }
        self.work += access.path.len() as u64;
        self.conclude(access.operands(), value);
        Ok(())
    }

    #[inline(always)]
    fn store(&mut self, target: &Access, assign: impl FnOnce(&mut Value)) -> Result<(), Failure> {
        match self.write(target) {
            Some(cell) => assign(cell),
            None => {
                let location = self.locate(target, 0)?;
                assign(self.at_mut(&location).expect("it was just located"));
            }
        }
        self.drop_operands(target.operands());
        Ok(())
    }

    #[inline(never)]
    fn allocate(
        &mut self,
        target: &Access,
        ty: TypeId,
        at: Address,
        code: &Code,
    ) -> Result<(), Failure> {
        if self.read(target).is_none() {
            self.locate(target, 0)?;
        }
        let blank = self.blank(ty, target.routine, code)?;
        self.schedule_for_allocation();
        self.work += ALLOCATION_WORK;
        let pointer = self.heap.allocate(blank, at).ok_or(Fault::Limit(Limit::Memory))?;
        self.store(target, |cell| *cell = Value::Pointer(pointer))
    }
}
