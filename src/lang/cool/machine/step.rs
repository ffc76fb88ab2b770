//! One step: an arm for each evaluation rule, or for each stage of a rule that has several.

use super::code::*;
use super::heap::Value;
use super::{Evaluator, Interruption, RuntimeError};
use crate::lang::cool::classes::{STRING, Type, is_value_class};
use crate::lang::cool::limits;
use crate::lang::cool::syntax::ClassId;

/// The address of the step that follows.
pub type Stepped = Result<Address, Interruption>;

impl Evaluator {
    /// `instructions` are those of `code`, given apart so that the loop keeps them in registers.
    #[inline(always)]
    pub(super) fn step(
        &mut self,
        at: Address,
        instructions: &[Instruction],
        code: &Code,
    ) -> Stepped {
        let instruction = &instructions[at as usize];
        let (next, stack) = (instruction.next, &mut self.stack);
        match instruction.operation {
            // E-True, E-False, E-Int, E-String; and E-Let with no initialiser
            Operation::Constant(value) | Operation::BindDefault(value) => stack.push(value),
            // E-Var, E-Self
            Operation::Local(offset) => stack.push(stack.local(offset)),
            Operation::Attribute(slot) => {
                stack.push(self.heap.attribute(stack.local(0), slot as usize));
            }
            // E-Assign
            Operation::AssignLocal(offset) => stack.set_local(offset, stack.under(0)),
            Operation::AssignAttribute(slot) => {
                self.heap.set_attribute(stack.local(0), slot as usize, stack.under(0));
            }
            // E-New
            Operation::New(class) => return self.create(class as ClassId, at, next, code),
            Operation::NewSelfType => return self.create(self.own_class(), at, next, code),
            Operation::Initialise(slot) => {
                self.heap.set_attribute(stack.local(0), slot as usize, stack.pop());
                return Ok(code.layouts[self.own_class()].initialisers[slot as usize + 1]);
            }
            // E-Dispatch
            Operation::Dispatch { slot, arity } => {
                let class = stack.under(0).class().ok_or(RuntimeError::DispatchOnVoid)?;
                return self.call(code.layouts[class].methods[slot as usize], arity, at, code);
            }
            // E-StaticDispatch
            Operation::StaticDispatch { method, arity } => {
                stack.under(0).class().ok_or(RuntimeError::DispatchOnVoid)?;
                return self.call(code.routines[method as usize], arity, at, code);
            }
            // The end of those three. After the last initialiser, the new object is on top.
            Operation::Return | Operation::Constructed => {
                let (result, caller) = (stack.under(0), stack.leave(0));
                stack.push(result);
                return Ok(instructions[caller as usize].next);
            }
            // E-If-True, E-If-False
            Operation::If { otherwise } => {
                if !stack.pop().is_true() {
                    return Ok(otherwise);
                }
            }
            // E-Loop-True, E-Loop-False
            Operation::Loop { body } => {
                if stack.pop().is_true() {
                    return Ok(body);
                }
                stack.push(Value::VOID);
            }
            // E-Sequence
            Operation::Discard => _ = stack.pop(),
            Operation::Conclude => {}
            // E-Let
            Operation::Bind => {}
            Operation::Unbind => stack.replace(2, stack.under(0)),
            // E-Case
            Operation::Case(case) => {
                let class = stack.under(0).class().ok_or(RuntimeError::CaseOnVoid)?;
                let mut branches = code.cases[case as usize].iter();
                self.heap.toil += branches.len() as u64;
                let nearest =
                    branches.find(|branch| code.checked.classes.descends(class, branch.0));
                return Ok(nearest.ok_or(RuntimeError::NoBranch(class))?.1);
            }
            // E-IsVoid-True, E-IsVoid-False
            Operation::IsVoid => *stack.top() = Value::boolean(stack.under(0) == Value::VOID),
            // E-Not
            Operation::Not => *stack.top() = Value::boolean(!stack.under(0).is_true()),
            // E-Neg
            Operation::Negate => {
                *stack.top() = Value::integer(stack.under(0).as_integer().wrapping_neg());
            }
            // E-Arith
            Operation::Add => self.combine(|left, right| Value::integer(left.wrapping_add(right))),
            Operation::Subtract => {
                self.combine(|left, right| Value::integer(left.wrapping_sub(right)));
            }
            Operation::Multiply => {
                self.combine(|left, right| Value::integer(left.wrapping_mul(right)));
            }
            Operation::Divide => {
                if stack.under(0).as_integer() == 0 {
                    return Err(RuntimeError::DivisionByZero.into());
                }
                self.combine(|left, right| Value::integer(left.wrapping_div(right)));
            }
            // E-Comp
            Operation::Less => self.combine(|left, right| Value::boolean(left < right)),
            Operation::AtMost => self.combine(|left, right| Value::boolean(left <= right)),
            // E-Equal
            Operation::Equal => {
                let (right, left) = (stack.pop(), stack.under(0));
                let are_strings = left.class() == Some(STRING) && right.class() == Some(STRING);
                let are_equal =
                    left == right || (are_strings && self.spell_alike(left, right, code));
                *self.stack.top() = Value::boolean(are_equal);
            }
            Operation::Halt => return Err(Interruption::NoStep),
        }
        Ok(next)
    }

    #[inline(always)]
    fn combine(&mut self, operator: impl FnOnce(i32, i32) -> Value) {
        let right = self.stack.pop().as_integer();
        let left = self.stack.top();
        *left = operator(left.as_integer(), right);
    }

    #[inline(always)]
    fn call(&mut self, routine: Routine, arity: u32, at: Address, code: &Code) -> Stepped {
        match routine {
            Routine::Written(body) => {
                self.stack.enter(at, arity, 1)?;
                Ok(body)
            }
            Routine::Basic(method) => {
                let result = self.basic_method(method, code)?;
                self.stack.replace(arity as usize + 1, result);
                Ok(code.instructions[at as usize].next)
            }
        }
    }

    fn create(&mut self, class: ClassId, at: Address, next: Address, code: &Code) -> Stepped {
        if is_value_class(class) {
            self.stack.push(Value::default_of(Type::Class(class)));
            return Ok(next);
        }
        let object = self.heap.new_object(class, &mut self.stack, code)?;
        self.stack.push(object);
        match code.layouts[class].initialisers[0] {
            CONSTRUCTED => Ok(next),
            first => self.call(Routine::Written(first), 0, at, code),
        }
    }

    fn own_class(&self) -> ClassId {
        self.stack.local(0).class().expect("`self` is never void")
    }

    fn spell_alike(&mut self, one: Value, other: Value, code: &Code) -> bool {
        let (one, other) = (self.heap.characters(one, code), self.heap.characters(other, code));
        let (are_alike, bytes) = (one == other, one.len().min(other.len()));
        self.heap.toil += limits::copying_steps(bytes);
        are_alike
    }
}
