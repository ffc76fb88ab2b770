//! Arithmetic and comparisons on plain values.

use super::Form;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Plus,
    Minus,
    Times,
}

/// An operator is printed with the first of its spellings.
const SPELLINGS: &[(&str, Operator)] = &[
    ("==", Operator::Equal),
    ("≠", Operator::Unequal),
    ("!=", Operator::Unequal),
    ("/=", Operator::Unequal),
    ("<", Operator::Less),
    ("≤", Operator::AtMost),
    ("<=", Operator::AtMost),
    (">", Operator::Greater),
    ("≥", Operator::AtLeast),
    (">=", Operator::AtLeast),
    ("+", Operator::Plus),
    ("-", Operator::Minus),
    ("*", Operator::Times),
    ("×", Operator::Times),
];

impl Operator {
    pub fn spelled(text: &str) -> Option<Operator> {
        SPELLINGS.iter().find(|(spelling, _)| *spelling == text).map(|&(_, operator)| operator)
    }

    pub fn symbol(self) -> &'static str {
        SPELLINGS.iter().find(|(_, own)| *own == self).map_or("", |&(spelling, _)| spelling)
    }

    /// From 1, since a binder's body is looser than them all. Each groups to the left.
    pub fn precedence(self) -> u8 {
        match self {
            Operator::Times => 3,
            Operator::Plus | Operator::Minus => 2,
            _ => 1,
        }
    }

    /// `None` if it is not defined on those values. A product saturates far beyond the limit on
    /// numbers, which the caller checks.
    pub fn apply(self, left: &Form, right: &Form) -> Option<Form> {
        use Form::{Boolean, Number};
        Some(match (self, left, right) {
            (Operator::Equal, Boolean(left), Boolean(right)) => Boolean(left == right),
            (Operator::Unequal, Boolean(left), Boolean(right)) => Boolean(left != right),
            (Operator::Equal, Number(left), Number(right)) => Boolean(left == right),
            (Operator::Unequal, Number(left), Number(right)) => Boolean(left != right),
            (Operator::Less, Number(left), Number(right)) => Boolean(left < right),
            (Operator::AtMost, Number(left), Number(right)) => Boolean(left <= right),
            (Operator::Greater, Number(left), Number(right)) => Boolean(left > right),
            (Operator::AtLeast, Number(left), Number(right)) => Boolean(left >= right),
            (Operator::Plus, Number(left), Number(right)) => Number(left + right),
            (Operator::Minus, Number(left), Number(right)) => Number(left - right),
            (Operator::Times, Number(left), Number(right)) => Number(left.saturating_mul(*right)),
            _ => return None,
        })
    }
}

impl Form {
    pub fn is_too_large(&self) -> bool {
        matches!(self, Form::Number(number) if number.unsigned_abs() > u64::MAX.into())
    }
}
