//! What a variable or a block holds before it is written: its cells, all undefined.
//!
//! A tuple inside another value is left as one `Blank` until something selects from it, and so is a
//! tuple or an array that a type variable stands for. That way declaring is cheap, and all that a
//! call has to say about a type is whether its values have cells.

use super::Evaluator;
use super::aggregate::{Aggregate, Kind};
use super::code::Code;
use super::faults::Fault;
use super::limits::{ALLOCATION_WORK, CELLS};
use super::value::{ANONYMOUS, Scale, Value};
use crate::lang::ddlang::syntax::{NameId, RoutineId};
use crate::lang::ddlang::types::{Bound, Type, TypeId, Types};
use std::rc::Rc;

/// Writing to a shared array copies about one cell in this many.
const CELLS_PER_COPY: usize = 128;

pub fn is_aggregate(types: &Types, ty: TypeId) -> bool {
    matches!(types.shape(ty), Type::Array(..) | Type::Tuple(..))
}

pub fn scale(types: &Types, ty: TypeId) -> Scale {
    match *types.shape(ty) {
        Type::Char => Scale::Characters,
        Type::Enumeration(declaration) => Scale::Enumeration(declaration as u32),
        _ => Scale::Integers,
    }
}

/// Where a type is written, which gives its variables their meaning.
#[derive(Clone, Copy)]
struct Setting<'a> {
    code: &'a Code,
    routine: RoutineId,
    /// For the type of a field, its tuple's parameters and their arguments.
    tuple: (&'a [NameId], &'a [TypeId]),
}

impl Evaluator {
    /// The type is one of the running routine's.
    pub(super) fn blank(
        &mut self,
        ty: TypeId,
        routine: RoutineId,
        code: &Code,
    ) -> Result<Value, Fault> {
        let (types, setting) = (&code.checked.types, Setting { code, routine, tuple: (&[], &[]) });
        let (declaration, arguments) = match types.shape(ty) {
            Type::Tuple(declaration, arguments) => (*declaration, arguments),
            Type::Array(..) => return self.blank_array(ty, setting),
            _ => return Ok(self.unmade(ty, routine, code)),
        };
        let record = &types.records[&declaration];
        let setting = Setting { tuple: (&record.parameters, arguments), ..setting };
        let fields = record.fields.iter().map(|&field| self.blank_array(field, setting));
        let cells = fields.collect::<Result<_, _>>()?;
        self.work += ALLOCATION_WORK;
        let tuple = Aggregate::new(Kind::Tuple(declaration), 0, cells, &self.meter);
        Ok(Value::Aggregate(ANONYMOUS, Rc::new(tuple)))
    }

    /// The one cell that stands for a value of the type until it is written.
    #[inline(always)]
    pub(super) fn unmade(&self, ty: TypeId, routine: RoutineId, code: &Code) -> Value {
        match code.checked.types.shape(ty) {
            Type::Array(..) | Type::Tuple(..) => Value::Blank,
            Type::Variable(name) => {
                let variables = &code.checked.signatures[routine].type_variables;
                let position = variables.iter().position(|own| own == name);
                let slot = position.map(|own| code.layouts[routine].type_slots + own);
                slot.map_or(Value::Undefined, |slot| self.stack.frame()[slot].clone())
            }
            _ => Value::Undefined,
        }
    }

    /// One cell, if the type is not an array's.
    fn blank_array(&mut self, mut ty: TypeId, setting: Setting) -> Result<Value, Fault> {
        let Setting { code, routine, tuple: (parameters, arguments) } = setting;
        let types = &code.checked.types;
        let (mut extents, mut cells) = (Vec::new(), 1_i128);
        while let Type::Array(dimensions, element) = types.shape(ty) {
            for dimension in dimensions.iter() {
                let (low, high) = (self.bound(dimension.low), self.bound(dimension.high));
                let len = i128::from(high) - i128::from(low) + 1;
                if len < 0 {
                    return Err(Fault::BackwardRange { low, high });
                }
                cells *= len.max(1);
                if cells > CELLS as i128 {
                    return Err(Fault::TooManyCells);
                }
                extents.push((Kind::Array(scale(types, dimension.index)), low, len as usize));
            }
            ty = *element;
        }
        self.copy_cost = self.copy_cost.max(cells as usize / CELLS_PER_COPY);
        if let Type::Variable(name) = types.shape(ty) {
            ty = parameters.iter().position(|own| own == name).map_or(ty, |own| arguments[own]);
        }
        let (mut rows, turnover) = (self.unmade(ty, routine, code), self.meter.turnover());
        while let Some((kind, first, len)) = extents.pop() {
            let array = Aggregate::filled(kind, first, len, rows, &self.meter);
            rows = self.identified(array, extents.is_empty());
        }
        self.work += (self.meter.turnover() - turnover) / size_of::<Value>() as u64;
        Ok(rows)
    }

    /// An array literal, from the last `count` operands.
    pub(super) fn gather(&mut self, count: usize, ty: TypeId, types: &Types) {
        let (scale, first) = match types.shape(ty) {
            Type::Array(all, _) => (scale(types, all[0].index), self.bound(all[0].low)),
            _ => (Scale::Integers, 1),
        };
        let cells = self.stack.last(count).to_vec();
        let array =
            self.identified(Aggregate::new(Kind::Array(scale), first, cells, &self.meter), true);
        self.stack.discard(count);
        self.stack.push(array);
    }

    fn identified(&mut self, array: Aggregate, is_whole: bool) -> Value {
        self.arrays_made = self.arrays_made.wrapping_add(is_whole.into());
        Value::Aggregate(if is_whole { self.arrays_made } else { ANONYMOUS }, Rc::new(array))
    }

    #[inline(always)]
    pub(super) fn bound(&self, bound: Bound) -> i64 {
        let slot = bound.variable.map(|variable| self.code.slots[variable] as usize);
        let base = slot.and_then(|slot| self.stack.frame()[slot].ordinal());
        base.unwrap_or(0).saturating_add(bound.offset)
    }
}
