//! What can be wrong with a program's text, and how a gap in a match becomes one of those.

use super::{Pair, Rule, scan};
use crate::board::limits::Limit;
use crate::board::{Respelled, Span};
use crate::lang::lambda::syntax::Name;

#[derive(Clone, Debug)]
pub enum SyntaxError {
    Stray(char, Span),
    OpenComment(Span),
    Location(Span),
    Empty,
    OnlyDefinitions(Span),
    Missing {
        expected: Expected,
        found: Found,
        /// The first token of the construct that is left unfinished.
        opener: Option<Span>,
    },
    Repeated {
        name: String,
        span: Span,
    },
    OpenDefinition {
        definition: Name,
        variable: Name,
        span: Span,
    },
    RecursiveType {
        name: String,
        span: Span,
    },
    Limit(Limit, Span),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Term,
    Type,
    Name,
    Dot,
    Then,
    Else,
    In,
    Turnstile,
    /// Punctuation that needs no more explanation than itself.
    Token(&'static str),
    /// Nothing: the program was complete.
    End,
}

/// What stands where something else was expected.
#[derive(Clone, Debug)]
pub struct Found {
    /// `None` at the end of the program.
    pub token: Option<String>,
    pub previous: Option<String>,
    pub span: Span,
}

fn expected_by(rule: Rule) -> Option<Expected> {
    Some(match rule {
        Rule::no_end => Expected::End,
        Rule::no_term => Expected::Term,
        Rule::no_type => Expected::Type,
        Rule::no_name => Expected::Name,
        Rule::no_dot => Expected::Dot,
        Rule::no_equals => Expected::Token("="),
        Rule::no_in => Expected::In,
        Rule::no_then => Expected::Then,
        Rule::no_else => Expected::Else,
        Rule::no_parenthesis => Expected::Token(")"),
        Rule::no_turnstile => Expected::Turnstile,
        _ => return None,
    })
}

pub(super) fn first_gap(whole: &Pair, text: &Respelled) -> Option<SyntaxError> {
    let mut waiting = vec![(whole.clone(), 0)];
    let mut lacks_program = false;
    while let Some((pair, construct)) = waiting.pop() {
        let start = pair.as_span().start();
        lacks_program |= pair.as_rule() == Rule::no_program;
        if let Some(expected) = expected_by(pair.as_rule()) {
            let expected = if lacks_program { Expected::Term } else { expected };
            let closes = matches!(
                expected,
                Expected::Then | Expected::Else | Expected::In | Expected::Token(_)
            );
            let opener = closes.then(|| found_at(construct, text).span);
            return Some(SyntaxError::Missing { expected, found: found_at(start, text), opener });
        }
        waiting.extend(pair.into_inner().rev().map(|inner| (inner, start)));
    }
    None
}

pub(super) fn no_program(gap: &Pair, text: &Respelled, has_definitions: bool) -> SyntaxError {
    match found_at(gap.as_span().start(), text) {
        found if has_definitions => SyntaxError::OnlyDefinitions(found.span),
        Found { previous: None, .. } => SyntaxError::Empty,
        found => SyntaxError::Missing { expected: Expected::Term, found, opener: None },
    }
}

fn found_at(position: usize, text: &Respelled) -> Found {
    let mut previous = None;
    let mut tokens = scan::tokens(text.text());
    let next = tokens.find(|token| {
        let is_before = token.as_span().end() <= position;
        if is_before {
            previous = Some(token.clone());
        }
        !is_before
    });
    let end = previous.as_ref().map_or(0, |token| token.as_span().end());
    let bytes =
        next.as_ref().map_or(end..end, |token| token.as_span().start()..token.as_span().end());
    let spelling = |token: Pair| super::word(&token).to_owned();
    Found { token: next.map(spelling), previous: previous.map(spelling), span: text.span(bytes) }
}
