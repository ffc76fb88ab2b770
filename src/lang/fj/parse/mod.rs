//! Text to syntax.

mod errors;
mod reader;
mod scan;

pub use errors::{Problem, SyntaxError, Wanted};

use super::syntax::{Class, Goal, Names, Term};
use crate::board::limits::{self, Limit};
use crate::board::{Found, Respelled, Span};
use reader::Reader;
use scan::Kind;

/// A numeral stands for as many calls, which the machine spells out all at once.
pub const LARGEST_NUMERAL: u32 = 100_000;

#[derive(pest_derive::Parser)]
#[grammar = "lang/fj/grammar.pest"]
struct Grammar;

pub struct Parsed {
    pub classes: Vec<Class>,
    /// Classes can be checked and drawn before there is one.
    pub goal: Option<Goal>,
    pub names: Names,
    pub uses_numerals: bool,
    /// The end of the text.
    pub end: Span,
}

/// The errors are in the order of the text, and there is at least one.
pub fn program(text: &str, names: Names) -> Result<Parsed, Vec<SyntaxError>> {
    if text.len() > limits::SOURCE_BYTES {
        let problem = Problem::Limit(Limit::Source);
        return Err(vec![SyntaxError { problem, span: Span::default() }]);
    }
    let source = Respelled::new(text);
    let placed = |(problem, bytes)| SyntaxError { problem, span: source.span(bytes) };
    let pieces = scan::pieces(source.text()).map_err(|mut problems| {
        problems.sort_by_key(|(_, bytes)| bytes.start);
        problems.into_iter().map(placed).collect::<Vec<_>>()
    })?;
    let length = source.text().trim_end().len();
    let end = source.span(length..length);
    let mut parsed = Parsed { classes: Vec::new(), goal: None, names, uses_numerals: false, end };
    let last_class = pieces.iter().rposition(|piece| piece.kind == Kind::Class);
    let mut errors = Vec::new();
    for (index, piece) in pieces.iter().enumerate() {
        let mut reader = Reader { source: &source, piece, parsed: &mut parsed };
        let is_early = piece.kind == Kind::Goal && Some(index) < last_class;
        let read = match piece.kind {
            Kind::Class => reader.class(),
            Kind::Goal | Kind::Marked => reader.goal(is_early),
        };
        // Such a word is a name like any other, until the piece turns out not to parse.
        errors.extend(read.err().map(|error| scan::full_java(piece).map_or(error, placed)));
    }
    if errors.is_empty() { Ok(parsed) } else { Err(errors) }
}

/// An expression that a student writes about a program with these names.
pub fn expression(text: &str, names: &Names) -> Result<Term, SyntaxError> {
    let parsed = program(text, names.clone()).map_err(|mut errors| errors.swap_remove(0))?;
    match parsed.goal {
        Some(Goal::Expression(term)) if parsed.classes.is_empty() => Ok(term),
        _ => {
            let token = text.split_whitespace().next().map(|_| text.trim().to_owned());
            let span = Span { from: 0, ..parsed.end };
            let found = Found { token, previous: None, span };
            Err(SyntaxError { problem: Problem::Missing(Wanted::Expression, found), span })
        }
    }
}
