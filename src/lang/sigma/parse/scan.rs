//! A flat pass over the tokens. It finds lexical errors, and bounds the nesting of brackets before
//! the grammar recurses on it.

use super::{Grammar, Pair, Parsed, Rule, SyntaxError, span_of};
use crate::board::limits::{self, Limit};
use crate::board::{Found, Respelled, Source, Span};
use pest::Parser;

pub fn scan(source: &Source) -> Parsed<Respelled> {
    if source.text().len() > limits::SOURCE_BYTES {
        return Err(SyntaxError::Limit(Limit::Source, Span::default()));
    }
    let text = Respelled::new(source.text());
    let mut closers = Vec::new();
    for token in tokens(&text) {
        let (span, start) = (span_of(&token, &text), token.as_span().start());
        match (token.as_rule(), token.as_str()) {
            (Rule::open_comment, _) => {
                return Err(SyntaxError::OpenComment(text.span(start..start + "/*".len())));
            }
            (Rule::stray, stray) => {
                return Err(SyntaxError::Stray(stray.chars().next().unwrap_or_default(), span));
            }
            (_, "(") => closers.push(")"),
            (_, "[") => closers.push("]"),
            (_, "⟦") => closers.push("⟧"),
            (_, word) => _ = closers.pop_if(|closer| *closer == word),
        }
        if closers.len() > limits::NESTING {
            return Err(SyntaxError::Limit(Limit::Nesting, span));
        }
    }
    Ok(text)
}

pub fn found(position: usize, text: &Respelled) -> Found {
    let bytes = |token: Pair| token.as_span().start()..token.as_span().end();
    Found::at(position, text, tokens(text).map(bytes))
}

fn tokens(text: &Respelled) -> impl Iterator<Item = Pair<'_>> {
    let pairs = Grammar::parse(Rule::tokens, text.text()).into_iter().flatten();
    pairs.filter(|pair| pair.as_rule() != Rule::EOI)
}
