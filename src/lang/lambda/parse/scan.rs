//! A flat pass over the tokens. It finds lexical errors, bounds the nesting before the grammar
//! recurses on it, and notices built-in words that the program takes for names of its own.

use super::{Grammar, Pair, Parsed, Rule, SyntaxError};
use crate::board::limits::{self, Limit};
use crate::board::{Respelled, Source, Span};
use pest::Parser;

/// Put before a word to tell the grammar that it is a name. No source can contain it.
pub const OWN_NAME: char = '\u{e000}';

/// What opens a nested term, and what closes it.
const NESTERS: &[(&[&str], &str)] =
    &[(&["("], ")"), (&["{"], "}"), (&["if", "If"], "else"), (&["let", "letrec", "letRec"], "in")];

/// Built-in words that any binder may take: they are keywords in only some classes' notation.
const BINDABLE: &[&str] = &["zero"];
/// Built-in words that a definition may take, as Church encodings do.
const DEFINABLE: &[&str] = &[
    "true", "false", "True", "False", "succ", "Succ", "pred", "Pred", "isZero", "iszero", "fix",
    "unit",
];

pub fn tokens(text: &str) -> impl Iterator<Item = Pair<'_>> {
    let pairs = Grammar::parse(Rule::tokens, text).into_iter().flatten();
    pairs.filter(|pair| pair.as_rule() != Rule::EOI)
}

pub fn scan(source: &Source) -> Parsed<Respelled> {
    if source.text().len() > limits::SOURCE_BYTES {
        return Err(SyntaxError::Limit(Limit::Source, Span::default()));
    }
    let text = Respelled::new(source.text());
    let mut closers = Vec::new();
    let mut taken = Vec::new();
    let mut built_in = Vec::new();
    let mut previous = "";
    for token in tokens(text.text()) {
        let (word, start) = (token.as_str(), token.as_span().start());
        let span = text.span(start..start + word.len());
        match token.as_rule() {
            Rule::open_comment => return Err(SyntaxError::OpenComment(span)),
            Rule::location => return Err(SyntaxError::Location(span)),
            Rule::token if !word.starts_with(OWN_NAME) => {}
            _ => return Err(SyntaxError::Stray(word.chars().next().unwrap_or_default(), span)),
        }
        if let Some((_, closer)) = NESTERS.iter().find(|(openers, _)| openers.contains(&word)) {
            closers.push(*closer);
            if closers.len() > limits::NESTING {
                return Err(SyntaxError::Limit(Limit::Nesting, span));
            }
        } else if closers.last() == Some(&word) {
            closers.pop();
        }
        let (bindable, definable) = (BINDABLE.contains(&word), DEFINABLE.contains(&word));
        if bindable || definable {
            built_in.push((word, start));
            let binds = ["λ", "\\", "lambda", "μ", "mu", "let", "letrec"].contains(&previous);
            if (previous == "def" || (bindable && binds)) && !taken.contains(&word) {
                taken.push(word);
            }
        }
        previous = word;
    }
    let own = built_in.iter().filter(|(word, _)| taken.contains(word));
    let own: Vec<usize> = own.map(|&(_, start)| start).collect();
    Ok(if own.is_empty() { text } else { text.marked(&own, OWN_NAME) })
}
