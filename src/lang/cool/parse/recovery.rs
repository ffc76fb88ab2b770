//! Finding what a piece lacks, and the next place where reading is safe from its consequences.

use super::scan::Scanned;
use super::{Pair, Places, Rule, SyntaxError};
use crate::board::Found;
use std::ops::Range;

/// The first `no_…` mark in a piece that begins at byte `start`.
pub fn first_gap(
    piece: &Pair,
    start: usize,
    scanned: &Scanned,
    places: Places,
) -> Option<SyntaxError> {
    let pairs = || std::iter::once(piece.clone()).chain(piece.clone().into_inner().flatten());
    // Only a mark is both empty and without parts.
    let gap =
        pairs().find(|pair| pair.as_str().is_empty() && pair.clone().into_inner().is_empty())?;
    let construct = pairs().find(|pair| pair.clone().into_inner().any(|part| part == gap));
    let opener = construct
        .filter(|construct| construct.as_rule() != Rule::expression)
        .and_then(|construct| {
            scanned.tokens.get(scanned.token_at(start + construct.as_span().start()))
        })
        .map(|token| places.span(token.clone()));

    let at = scanned.token_at(start + gap.as_span().start());
    let (next, previous) = (scanned.tokens.get(at), scanned.tokens[..at].last());
    let end = previous.map_or(0, |token| token.end);
    let spelling = |token: &Range<usize>| scanned.text[token.clone()].chars().take(40).collect();
    let span = places.span(next.cloned().unwrap_or(end..end));
    let found = Found { token: next.map(spelling), previous: previous.map(spelling), span };
    Some(SyntaxError::Expected { missing: gap.as_rule(), found, opener })
}

/// The token at which to carry on after a faulty piece, and what begins there.
pub fn resume(scanned: &Scanned, faulty: usize, piece: Rule) -> (usize, Rule) {
    let word = |token: usize| scanned.tokens.get(token).map_or("", |at| &scanned.text[at.clone()]);
    let is_name = |token| word(token).starts_with(|first: char| first.is_ascii_alphabetic());
    let is_heading = piece == Rule::class_heading;
    // Braces that are open inside the class's own.
    let mut braces = -i32::from(is_heading) + i32::from(piece == Rule::class_end);
    for token in faulty..scanned.tokens.len() {
        let may_resume = token > faulty || !is_heading;
        let follows_end = token > 0 && matches!(word(token - 1), ";" | "}" | "{");
        if may_resume
            && word(token).eq_ignore_ascii_case("class")
            && (follows_end || matches!(word(token + 2), "{" | "inherits"))
            && is_name(token + 1)
        {
            return (token, Rule::class_heading);
        }
        if token > faulty && follows_end && is_name(token) && (braces >= 0 || !is_heading) {
            // No expression begins like a method. An attribute is told from a branch by its depth.
            let is_method = word(token + 1) == "(" && word(token + 3) == ":";
            let is_attribute =
                braces == 0 && word(token + 1) == ":" && matches!(word(token + 3), ";" | "<-");
            if is_method || is_attribute {
                return (token, Rule::member);
            }
        }
        braces += match word(token).to_ascii_lowercase().as_str() {
            "{" | "case" => 1,
            "}" | "esac" => -1,
            _ => 0,
        };
    }
    (scanned.tokens.len(), Rule::class_heading)
}

impl Scanned {
    /// The first token that does not start before a byte.
    pub fn token_at(&self, byte: usize) -> usize {
        self.tokens.partition_point(|token| token.start < byte)
    }

    pub fn start_of(&self, token: usize) -> usize {
        self.tokens.get(token).map_or(self.text.len(), |token| token.start)
    }

    /// Whether one lies among some tokens, or next to them. It may be why they do not parse.
    pub fn has_lexical_error(&self, tokens: Range<usize>) -> bool {
        let from = self.tokens[..tokens.start].last().map_or(0, |token| token.end);
        let to = self.tokens.get(tokens.end).map_or(usize::MAX, |token| token.start);
        let first = self.errors.partition_point(|&(byte, _)| byte < from);
        self.errors.get(first).is_some_and(|&(byte, _)| byte < to)
    }
}
