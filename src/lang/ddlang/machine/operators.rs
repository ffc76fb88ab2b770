//! Arithmetic and comparison. An integer is exact or the run stops: it never wraps around.

use super::Evaluator;
use super::code::Address;
use super::faults::{Concern, Fault};
use super::value::{Value, Visitor};
use crate::lang::ddlang::syntax::{Binary, Unary};
use std::cmp::Ordering;

/// `None` if there is no result, whatever the reason.
#[inline(always)]
pub fn on_integers(operator: Binary, left: i64, right: i64) -> Option<i64> {
    match operator {
        Binary::Plus => left.checked_add(right),
        Binary::Minus => left.checked_sub(right),
        Binary::Times => left.checked_mul(right),
        Binary::Divide | Binary::Quotient => left.checked_div(right),
        Binary::Remainder => (right != 0).then(|| left.wrapping_rem(right)),
        _ => power(left, right),
    }
}

fn power(base: i64, exponent: i64) -> Option<i64> {
    // Beyond this only 0, 1 and −1 have powers, and they depend on the parity alone.
    let exponent = exponent.min(64 + exponent % 2);
    base.checked_pow(exponent.try_into().ok()?)
}

fn on_reals(operator: Binary, left: f64, right: f64) -> f64 {
    match operator {
        Binary::Plus => left + right,
        Binary::Minus => left - right,
        Binary::Times => left * right,
        Binary::Divide | Binary::Quotient => left / right,
        Binary::Power if right.is_finite() => left.powf(right),
        _ => f64::NAN,
    }
}

#[inline(always)]
pub fn holds(comparison: Binary, order: Ordering) -> bool {
    match comparison {
        Binary::Equal => order.is_eq(),
        Binary::Unequal => order.is_ne(),
        Binary::Less => order.is_lt(),
        Binary::AtMost => order.is_le(),
        Binary::Greater => order.is_gt(),
        _ => order.is_ge(),
    }
}

impl Evaluator {
    /// For the last two operands, unless `on_integers` has a result for them.
    #[inline(never)]
    pub(super) fn calculate(&self, operator: Binary) -> Result<Value, Fault> {
        let [left, right] = self.stack.last(2) else { unreachable!() };
        let (one, other) = left.as_real().zip(right.as_real()).expect("the operands are numbers");
        let operation =
            || format!("{} {} {}", self.spell(left), operator.notation().0, self.spell(right));
        let is_real = matches!(left, Value::Real(_)) || matches!(right, Value::Real(_));
        let are_finite = one.is_finite() && other.is_finite();
        let result = on_reals(operator, one, other);
        match operator {
            Binary::Divide | Binary::Quotient | Binary::Remainder if other == 0.0 => {
                Err(Fault::DivisionByZero)
            }
            Binary::Power if other < 0.0 && !is_real => {
                Err(Fault::NegativeExponent { operation: operation() })
            }
            Binary::Power if other < 0.0 && one == 0.0 => Err(Fault::DivisionByZero),
            _ if is_real && result.is_finite() => Ok(Value::Real(result)),
            _ if is_real && are_finite && result.is_nan() => {
                Err(Fault::NotReal { operation: operation() })
            }
            _ if are_finite => Err(Fault::Overflow { operation: operation() }),
            _ if result.is_nan() => Err(Fault::Indeterminate { operation: operation() }),
            _ if is_real => Ok(Value::Real(result)),
            _ if result.is_finite() => Ok(Value::Integer(result as i64)),
            _ => Ok(Value::Infinite { is_negative: result < 0.0 }),
        }
    }

    pub(super) fn apply(&self, operator: Unary, operand: &Value) -> Result<Value, Fault> {
        Ok(match (operator, operand) {
            (Unary::Not, _) => Value::Boolean(!operand.is_true()),
            (_, Value::Integer(number)) => Value::Integer(
                number
                    .checked_neg()
                    .ok_or_else(|| Fault::Overflow { operation: format!("-({number})") })?,
            ),
            (_, Value::Infinite { is_negative }) => Value::Infinite { is_negative: !is_negative },
            _ => Value::Real(-operand.as_real().expect("the operand is a number")),
        })
    }

    /// Of the last two operands, which the instruction `at` compares.
    #[inline(never)]
    pub(super) fn compare(&mut self, at: Address) -> Result<Ordering, Fault> {
        let [left, right] = self.stack.last(2) else { unreachable!() };
        let mut visitor = Visitor::default();
        let order = visitor.order(left, right)?;
        self.work += 4 * visitor.visits;
        if visitor.met_undefined {
            let unfilled =
                [0, 1].map(|side| self.unfilled_operand(at, side, &self.stack.last(2)[side]));
            return Err(Fault::Undefined {
                cell: unfilled.into_iter().flatten().next().unwrap_or_default(),
            });
        }
        let dangles =
            |value: &Value| matches!(*value, Value::Pointer(own) if self.heap.get(own).is_none());
        if let Some(side) = [left, right].into_iter().position(dangles)
            && !self.warnings.repeat(at, self.steps + 1)
        {
            let pointer = self.quote_part(at, side);
            self.warnings.raise(at, self.steps + 1, Concern::DanglingComparison { pointer });
        }
        Ok(order)
    }

    fn unfilled_operand(&self, at: Address, side: usize, value: &Value) -> Option<String> {
        let path = Visitor::default().find(value, |_| true, Value::is_unfilled).ok()??;
        Some(self.quote_part(at, side) + &self.spell_path(value, &path))
    }

    /// An `int` may be stored as a `nat`, and an array of them as an array of `nat`.
    #[inline(never)]
    pub(super) fn check_natural(&mut self, value: &Value) -> Result<(), Fault> {
        let is_negative = |cell: &Value| {
            matches!(cell, Value::Integer(..0) | Value::Infinite { is_negative: true })
        };
        let mut visitor = Visitor::default();
        let path = visitor.find(value, |own| own.is_array(), is_negative)?;
        self.work += 2 * visitor.visits;
        let cell =
            |path: Vec<usize>| path.iter().try_fold(value, |own, &at| own.aggregate()?.get(at));
        path.and_then(cell).map_or(Ok(()), |cell| Err(Fault::Negative { value: self.spell(cell) }))
    }
}
