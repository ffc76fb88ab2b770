//! The numeric tower. A number keeps its own kind, and is widened when it meets a wider one.
//! No literal is a `double`, so at run time there are two kinds.

use std::cmp::Ordering;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    Integer(i128),
    /// Always finite.
    Float(f64),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Less,
    Greater,
    Equal,
}

impl Operator {
    pub const ALL: [Operator; 7] = {
        use Operator::*;
        [Add, Subtract, Multiply, Divide, Less, Greater, Equal]
    };

    pub fn symbol(self) -> &'static str {
        match self {
            Operator::Add => "+",
            Operator::Subtract => "-",
            Operator::Multiply => "*",
            Operator::Divide => "/",
            Operator::Less => "<",
            Operator::Greater => ">",
            Operator::Equal => "==",
        }
    }
}

/// Arithmetic gives `None` when the result is too large to hold.
impl Number {
    pub fn float(value: f64) -> Option<Number> {
        value.is_finite().then_some(Number::Float(value))
    }

    pub fn widened(self) -> f64 {
        match self {
            Number::Integer(value) => value as f64,
            Number::Float(value) => value,
        }
    }

    pub fn is_zero(self) -> bool {
        self.widened() == 0.0
    }

    pub fn plus(self, other: Number) -> Option<Number> {
        self.combine(other, i128::checked_add, |left, right| left + right)
    }

    pub fn minus(self, other: Number) -> Option<Number> {
        self.combine(other, i128::checked_sub, |left, right| left - right)
    }

    pub fn times(self, other: Number) -> Option<Number> {
        self.combine(other, i128::checked_mul, |left, right| left * right)
    }

    pub fn over(self, other: Number) -> Option<Number> {
        Number::float(self.widened() / other.widened())
    }

    pub fn compare(self, other: Number) -> Option<Ordering> {
        match (self, other) {
            (Number::Integer(left), Number::Integer(right)) => Some(left.cmp(&right)),
            _ => self.widened().partial_cmp(&other.widened()),
        }
    }

    fn combine(
        self,
        other: Number,
        exact: fn(i128, i128) -> Option<i128>,
        rounded: fn(f64, f64) -> f64,
    ) -> Option<Number> {
        match (self, other) {
            (Number::Integer(left), Number::Integer(right)) => {
                exact(left, right).map(Number::Integer)
            }
            _ => Number::float(rounded(self.widened(), other.widened())),
        }
    }
}

/// A float always shows a point or an exponent, so that it reads back as a float.
impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Number::Integer(value) => write!(out, "{value}"),
            Number::Float(value) if value != 0.0 && !(1e-7..1e21).contains(&value.abs()) => {
                write!(out, "{value:e}")
            }
            Number::Float(value) if value.fract() == 0.0 => write!(out, "{value}.0"),
            Number::Float(value) => write!(out, "{value}"),
        }
    }
}
