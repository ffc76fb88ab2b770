//! Expressions and their operators.

use super::{ExpressionId, Name, NameId};
use crate::board::Span;

#[derive(Clone)]
pub struct Expression {
    pub form: Form,
    pub span: Span,
    /// The earliest of its parts, of their parts, and so on; or itself.
    pub first: ExpressionId,
}

#[derive(Clone)]
pub enum Form {
    Literal(Literal),
    Name(Name),
    Call(Name, Vec<ExpressionId>),
    Unary(Unary, ExpressionId),
    Binary(Binary, ExpressionId, ExpressionId),
    Dereference(ExpressionId),
    Field(ExpressionId, Name),
    /// One index for each dimension, and then for each of the element's if that is an array too.
    Index(ExpressionId, Vec<ExpressionId>),
    /// `[e₁, …, eₙ]`. A matrix is a list of rows.
    Array(Vec<ExpressionId>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Literal {
    Integer(i64),
    Real(f64),
    Boolean(bool),
    Character(char),
    /// Its text is among the names.
    String(NameId),
    Infinity,
    Null,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Negate,
    Not,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Plus,
    Minus,
    Times,
    /// `/`, on two integers or on two reals.
    Divide,
    /// `div`, on integers only.
    Quotient,
    Remainder,
    Power,
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
    And,
    Or,
}

/// From loosest to tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    Disjunction,
    Conjunction,
    Comparison,
    /// A function between its arguments: `a max b`.
    Infix,
    Sum,
    Product,
    Unary,
    Power,
    Selection,
    Dereference,
}

impl Binary {
    pub fn notation(self) -> (&'static str, Precedence) {
        match self {
            Binary::Plus => ("+", Precedence::Sum),
            Binary::Minus => ("-", Precedence::Sum),
            Binary::Times => ("*", Precedence::Product),
            Binary::Divide => ("/", Precedence::Product),
            Binary::Quotient => ("div", Precedence::Product),
            Binary::Remainder => ("%", Precedence::Product),
            Binary::Power => ("^", Precedence::Power),
            Binary::Equal => ("==", Precedence::Comparison),
            Binary::Unequal => ("!=", Precedence::Comparison),
            Binary::Less => ("<", Precedence::Comparison),
            Binary::AtMost => ("<=", Precedence::Comparison),
            Binary::Greater => (">", Precedence::Comparison),
            Binary::AtLeast => (">=", Precedence::Comparison),
            Binary::And => ("&&", Precedence::Conjunction),
            Binary::Or => ("||", Precedence::Disjunction),
        }
    }
}

impl Form {
    /// In the order in which they are written.
    pub fn parts(&self) -> Vec<ExpressionId> {
        match self {
            Form::Literal(_) | Form::Name(_) => Vec::new(),
            Form::Unary(_, part) | Form::Dereference(part) | Form::Field(part, _) => vec![*part],
            Form::Binary(_, left, right) => vec![*left, *right],
            Form::Index(array, indices) => [&[*array], &indices[..]].concat(),
            Form::Call(_, parts) | Form::Array(parts) => parts.clone(),
        }
    }
}

/// These names mean infinity unless the program declares them: `inf` also suits a lower bound.
pub fn is_infinity(name: &str) -> bool {
    ["inf", "infinity", "infinito", "infty"].iter().any(|own| own.eq_ignore_ascii_case(name))
}
