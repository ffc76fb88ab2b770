//! From text to a term, a type or a question about two types.

mod reader;
mod terms;
mod types;

use super::syntax::{Operator, Term, Type};
use crate::board::Span;
use crate::board::limits::Limit;
use reader::{Kind, Reading};

#[derive(Clone, Debug)]
pub struct SyntaxError {
    pub span: Span,
    pub problem: Problem,
}

#[derive(Clone, Debug)]
pub enum Problem {
    Limit(Limit),
    NumberTooLarge,
    /// Characters that make no token.
    Stray(String),
    /// One of those that a message could not quote.
    StrayCharacter(char),
    OpenComment,
    Unclosed(char),
    Unopened(char),
    /// With the bracket that it should have closed.
    Mismatched(char, char, Span),
    NoProgram,
    AfterTheEnd,
    EmptyGroup,
    /// With the first operand that is not there.
    Missing(Construct, usize),
    TooMany(Construct),
    BadBinding(Construct),
    Reserved(String),
    /// A keyword or an operator that does not follow an opening bracket.
    Bare(Construct),
    TypeAsTerm,
    ExpectedType,
    AfterType,
    ComparisonAsTerm,
    ExpectedComparison,
}

/// What a group is, going by its first word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Construct {
    Operation(Operator),
    If,
    Lambda,
    Let,
    Fix,
    Null,
    List,
    Cons,
    First,
    Rest,
    IsEmpty,
    Error,
    Application,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Subtype,
    Join,
    Meet,
}

#[derive(Clone)]
pub struct Comparison {
    pub left: Type,
    pub relation: Relation,
    pub right: Type,
    pub span: Span,
}

type Parsed<T> = Result<T, SyntaxError>;

impl Problem {
    fn at<T>(self, span: Span) -> Parsed<T> {
        Err(SyntaxError { span, problem: self })
    }
}

pub fn program(text: &str) -> Parsed<Term> {
    let reading = Reading::of(text)?;
    match (reading.relation(), reading.top.as_slice()) {
        (Some((at, _)), _) => Problem::ComparisonAsTerm.at(reading.span(reading.top[at])),
        (None, []) => Problem::NoProgram.at(Span::default()),
        (None, &[only]) => reading.term(only),
        (None, &[first, second, ..]) => {
            reading.term(first)?;
            Problem::AfterTheEnd.at(reading.span(second))
        }
    }
}

pub fn lone_type(text: &str) -> Parsed<Type> {
    let reading = Reading::of(text)?;
    reading.ty(&reading.top, Span::default())
}

/// Whether the text asks about two types, even if it does not parse yet.
pub fn is_comparison(text: &str) -> bool {
    reader::mentions_relation(text)
}

pub fn comparison(text: &str) -> Parsed<Comparison> {
    let reading = Reading::of(text)?;
    let spans = reading.top.iter().map(|&datum| reading.span(datum));
    let span = spans.reduce(Span::through).unwrap_or_default();
    let Some((at, relation)) = reading.relation() else {
        return Problem::ExpectedComparison.at(span);
    };
    let sign = reading.span(reading.top[at]);
    let left = reading.ty(&reading.top[..at], sign)?;
    Ok(Comparison { left, relation, right: reading.ty(&reading.top[at + 1..], sign)?, span })
}

impl Reading {
    /// The first relation outside all brackets, and its position.
    fn relation(&self) -> Option<(usize, Relation)> {
        self.top.iter().enumerate().find_map(|(at, &datum)| match self.kind(datum) {
            Kind::Relation(relation) => Some((at, *relation)),
            _ => None,
        })
    }
}
