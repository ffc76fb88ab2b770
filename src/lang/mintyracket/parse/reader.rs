//! From text to s-expressions: atoms, and groups of them in brackets.

use super::{Parsed, Problem, Relation};
use crate::board::limits::{self, Limit};
use crate::board::{Respelled, Span};
use crate::lang::mintyracket::syntax::{Name, Number};
use pest::Parser;
use pest::iterators::Pair;

const LONGEST_QUOTE: usize = 24;

#[derive(pest_derive::Parser)]
#[grammar = "lang/mintyracket/grammar.pest"]
struct Grammar;

/// An s-expression, by its position in a [`Reading`]. A flat table is dropped without recursion.
#[derive(Clone, Copy)]
pub struct Datum(usize);

pub enum Kind {
    Number(Number),
    Word(Name),
    Arrow,
    Relation(Relation),
    Group(Vec<Datum>),
}

#[derive(Default)]
pub struct Reading {
    data: Vec<(Kind, Span)>,
    /// What lies outside all brackets.
    pub top: Vec<Datum>,
}

/// A bracket that is still open, and what had been read of the group around it.
struct Opening {
    bracket: char,
    span: Span,
    before: Vec<Datum>,
}

impl Reading {
    pub fn of(text: &str) -> Parsed<Reading> {
        if text.len() > limits::SOURCE_BYTES {
            return Problem::Limit(Limit::Source).at(Span::default());
        }
        let text = Respelled::new(text);
        let (mut reading, mut open) = (Reading::default(), Vec::new());
        for token in tokens(&text) {
            let mut span = text.span(token.as_span().start()..token.as_span().end());
            let bracket = token.as_str().chars().next().unwrap_or_default();
            let kind = match token.as_rule() {
                Rule::open if open.len() == limits::NESTING => {
                    return Problem::Limit(Limit::Nesting).at(span);
                }
                Rule::open => {
                    open.push(Opening { bracket, span, before: std::mem::take(&mut reading.top) });
                    continue;
                }
                Rule::close => {
                    let Some(opening) = open.pop() else {
                        return Problem::Unopened(bracket).at(span);
                    };
                    if !matches!((opening.bracket, bracket), ('(', ')') | ('[', ']') | ('{', '}')) {
                        return Problem::Mismatched(bracket, opening.bracket, opening.span)
                            .at(span);
                    }
                    span = opening.span.through(span);
                    Kind::Group(std::mem::replace(&mut reading.top, opening.before))
                }
                _ => atom(&token).or_else(|problem| problem.at(span))?,
            };
            reading.top.push(Datum(reading.data.len()));
            reading.data.push((kind, span));
        }
        open.pop()
            .map_or(Ok(reading), |opening| Problem::Unclosed(opening.bracket).at(opening.span))
    }

    pub fn kind(&self, datum: Datum) -> &Kind {
        &self.data[datum.0].0
    }

    pub fn span(&self, datum: Datum) -> Span {
        self.data[datum.0].1
    }

    pub fn word(&self, datum: Datum) -> Option<&Name> {
        match self.kind(datum) {
            Kind::Word(word) => Some(word),
            _ => None,
        }
    }

    pub fn group(&self, datum: Datum) -> Option<&[Datum]> {
        match self.kind(datum) {
            Kind::Group(items) => Some(items),
            _ => None,
        }
    }
}

pub fn mentions_relation(text: &str) -> bool {
    text.len() <= limits::SOURCE_BYTES
        && tokens(&Respelled::new(text))
            .any(|token| matches!(token.as_rule(), Rule::subtype | Rule::join | Rule::meet))
}

fn tokens(text: &Respelled) -> impl Iterator<Item = Pair<'_, Rule>> {
    let whole = Grammar::parse(Rule::text, text.text()).into_iter().flatten();
    whole.flat_map(Pair::into_inner).filter(|token| token.as_rule() != Rule::EOI)
}

fn atom(token: &Pair<Rule>) -> Result<Kind, Problem> {
    let text = token.as_str();
    let number = |number: Option<Number>| number.map(Kind::Number).ok_or(Problem::NumberTooLarge);
    match token.as_rule() {
        Rule::integer => number(text.parse().ok().map(Number::Integer)),
        Rule::decimal => number(text.parse().ok().and_then(Number::float)),
        Rule::word => Ok(Kind::Word(text.into())),
        Rule::arrow => Ok(Kind::Arrow),
        Rule::subtype => Ok(Kind::Relation(Relation::Subtype)),
        Rule::join => Ok(Kind::Relation(Relation::Join)),
        Rule::meet => Ok(Kind::Relation(Relation::Meet)),
        Rule::open_comment => Err(Problem::OpenComment),
        _ => Err(match text.chars().find(|&each| each == '`' || each.is_control()) {
            Some(character) => Problem::StrayCharacter(character),
            None => Problem::Stray(text.chars().take(LONGEST_QUOTE).collect()),
        }),
    }
}
