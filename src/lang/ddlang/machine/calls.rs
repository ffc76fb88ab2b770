//! Calls and returns. Arguments go in by value, and outputs are copied back from left to right.

use super::Evaluator;
use super::aggregate::Kind;
use super::code::*;
use super::faults::{Concern, Failure, Fault};
use super::limits::ALLOCATION_WORK;
use super::places::{Location, Root};
use super::value::{Value, Visitor};
use crate::board::Span;
use crate::lang::ddlang::checked::{Role, VariableId};
use crate::lang::ddlang::syntax::RoutineId;
use std::mem::{replace, take};

impl Evaluator {
    /// The arguments are on the stack, with room for the outputs. Gives the routine's entry.
    #[inline(never)]
    pub(super) fn call(
        &mut self,
        call: &Call,
        at: Address,
        code: &Code,
    ) -> Result<Address, Failure> {
        if code.checked.tree.routines[call.routine].body.is_none() {
            return Err(
                Fault::Unimplemented { routine: code.routine_name(call.routine).into() }.into()
            );
        }
        if call.may_overlap {
            self.check_apart(call)?;
        }
        // The callee may reach a block through some pointer, and must find it as it was.
        self.pass_outputs(call, |root| matches!(root, Root::Slot(_)))?;
        for &size in &call.sizes {
            let size = self.bound(size);
            self.stack.push_with(|| Value::Integer(size));
        }
        let layout = &code.layouts[call.routine];
        for _ in call.arguments.len() + call.sizes.len()..layout.type_slots {
            self.stack.push_with(|| Value::Undefined);
        }
        for &ty in &call.types {
            let is_blank = !self.unmade(ty, code.sites[at as usize].routine, code).is_undefined();
            self.stack.push_with(|| if is_blank { Value::Blank } else { Value::Undefined });
        }
        self.work += 4 + layout.size as u64;
        self.stack.enter(at, 0, layout.size).map_err(|_| Fault::TooDeep)?;
        if let Some(tally) = call.tally {
            self.counts[tally as usize] += 1;
        }
        Ok(layout.entry)
    }

    /// Leaves the caller with what the routine returns, and gives the instruction that called it.
    #[inline(never)]
    pub(super) fn leave(
        &mut self,
        routine: RoutineId,
        at: Address,
        code: &Code,
    ) -> Result<Address, Failure> {
        let layout = &code.layouts[routine];
        for &owed in &layout.owed {
            if let Value::Undefined | Value::Blank | Value::Aggregate(..) =
                self.stack.frame()[code.slots[owed] as usize]
                && self.check_filled(routine, owed, at, code)?
            {
                break;
            }
        }
        let frame = self.stack.frame_mut();
        for (position, &slot) in layout.returned.iter().enumerate() {
            frame.swap(position, slot as usize);
        }
        Ok(self.stack.leave(layout.returned.len()))
    }

    /// In the caller, with what the routine returned on the stack. A function's result stays there.
    #[inline(never)]
    pub(super) fn resume(&mut self, call: &Call) -> Result<(), Failure> {
        for &slot in call.result_bounds.iter().rev() {
            let bound = self.stack.pop();
            self.stack.frame_mut()[slot as usize] = bound;
        }
        let start = self.stack.frame().len() - call.outputs.len();
        for (position, output) in call.outputs.iter().enumerate() {
            self.copy_back(call, output, start + position)?;
        }
        self.stack.discard(call.outputs.len());
        Ok(())
    }

    /// Puts the value of each output among the arguments. Where `is_moved`, it is taken out.
    #[inline(always)]
    pub(super) fn pass_outputs(
        &mut self,
        call: &Call,
        is_moved: impl Fn(Root) -> bool,
    ) -> Result<(), Failure> {
        let start = self.stack.frame().len() - call.arguments.len();
        for output in &call.outputs {
            let own = &mut self.stack.frame_mut()[output.slot as usize];
            let value = match own {
                Value::Location(location) => {
                    let location = location.clone();
                    let Some(cell) = self.at_mut(&location) else {
                        return Err(self.target_freed(call, output));
                    };
                    if is_moved(location.root) { replace(cell, Value::Lent) } else { cell.clone() }
                }
                _ if is_moved(Root::Slot(output.slot)) => replace(own, Value::Lent),
                _ => own.clone(),
            };
            if output.narrows_in {
                self.check_natural(&value)
                    .map_err(|own| own.at(self.argument_span(call, output)))?;
            }
            self.stack.frame_mut()[start + output.argument] = value;
        }
        Ok(())
    }

    /// Its final value is in the slot `from`.
    #[inline(always)]
    pub(super) fn copy_back(
        &mut self,
        call: &Call,
        output: &Output,
        from: usize,
    ) -> Result<(), Failure> {
        let value = take(&mut self.stack.frame_mut()[from]);
        if output.narrows_back {
            self.check_natural(&value).map_err(|own| own.at(self.argument_span(call, output)))?;
        }
        let own = &mut self.stack.frame_mut()[output.slot as usize];
        if !output.is_located {
            own.overwrite(value);
            return Ok(());
        }
        let Value::Location(location) = take(own) else { unreachable!("it was located") };
        match self.at_mut(&location) {
            Some(cell) => cell.overwrite(value),
            None => return Err(self.target_freed(call, output)),
        }
        Ok(())
    }

    pub(super) fn location_of(&self, output: &Output) -> Location {
        match &self.stack.frame()[output.slot as usize] {
            Value::Location(location) => (**location).clone(),
            _ => Location::of(Root::Slot(output.slot)),
        }
    }

    /// In order, a cell comes just before those inside it.
    fn check_apart(&mut self, call: &Call) -> Result<(), Failure> {
        let mut located: Vec<_> =
            call.outputs.iter().map(|own| self.location_of(own)).zip(0..).collect();
        located.sort_unstable();
        self.work += ALLOCATION_WORK * located.len() as u64;
        let Some([(_, one), (_, other)]) =
            located.windows(2).find(|pair| pair[0].0.way_to(&pair[1].0).is_some())
        else {
            return Ok(());
        };
        let [one, other] = [one.min(other), one.max(other)]
            .map(|&own: &usize| self.quote_argument(call, call.outputs[own].argument));
        Err(Fault::Overlap { one, other }.into())
    }

    /// Whether it warned.
    #[inline(never)]
    fn check_filled(
        &mut self,
        routine: RoutineId,
        owed: VariableId,
        at: Address,
        code: &Code,
    ) -> Result<bool, Fault> {
        let (value, variable) =
            (&self.stack.frame()[code.slots[owed] as usize], &code.checked.variables[owed]);
        let (routine, name) = (code.routine_name(routine), code.variable_name(owed));
        if value.is_undefined() && variable.role == Role::Result {
            return Err(Fault::UndefinedResult { routine: routine.into(), result: name.into() });
        }
        let mut visitor = Visitor::default();
        let path = visitor.find(
            value,
            |own| !matches!(own.kind, Kind::Container(_)),
            Value::is_unfilled,
        )?;
        self.work += 2 * visitor.visits;
        let Some(path) = path else { return Ok(false) };
        if !self.warnings.repeat(at, self.steps + 1) {
            let cell = name.to_owned() + &self.spell_path(value, &path);
            self.warnings.raise(
                at,
                self.steps + 1,
                Concern::Unfilled { routine: routine.into(), cell },
            );
        }
        Ok(true)
    }

    #[cold]
    fn target_freed(&self, call: &Call, output: &Output) -> Failure {
        let argument = self.quote_argument(call, output.argument);
        Fault::TargetFreed { argument }.at(self.argument_span(call, output))
    }

    fn argument_span(&self, call: &Call, output: &Output) -> Span {
        self.code.checked.tree.expressions[call.arguments[output.argument]].span
    }
}
