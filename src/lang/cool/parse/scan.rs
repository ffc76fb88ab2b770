//! The flat pass over one file: its tokens, its lexical errors, and the depth of its nesting.

use super::{Grammar, Places, Rule, SyntaxError};
use crate::board::limits::NESTING;
use crate::lang::cool::limits;
use pest::Parser;
use std::ops::Range;

pub struct Scanned {
    /// The file with comments and faulty tokens blanked, byte for byte.
    pub text: String,
    pub tokens: Vec<Range<usize>>,
    /// Each with the byte at which its token starts.
    pub errors: Vec<(usize, SyntaxError)>,
    /// The first token past the limit on nesting.
    pub too_deep: Option<Range<usize>>,
}

pub fn scan(file: &str, places: Places) -> Scanned {
    let mut scanned =
        Scanned { text: String::new(), tokens: Vec::new(), errors: Vec::new(), too_deep: None };
    let (mut depth, mut last_stray_end) = (0_usize, None);
    let pairs = Grammar::parse(Rule::tokens, file).expect("any text is a list of tokens");
    for token in pairs.flat_map(|all| all.into_inner()) {
        let (rule, spelling) = (token.as_rule(), token.as_str());
        let bytes = token.as_span().start()..token.as_span().end();
        let (span, end) = (places.span(bytes.clone()), places.span(bytes.end..bytes.end));
        let is_unfinished = token.into_inner().next().is_some();
        let opener = |length| places.span(bytes.start..bytes.start + length);
        let error = match rule {
            Rule::comment if is_unfinished => Some(SyntaxError::OpenComment(opener(2), end)),
            Rule::comment => continue,
            Rule::string if is_unfinished => Some(SyntaxError::OpenString(opener(1), end)),
            Rule::string => match spelling.find('\0') {
                Some(at) => Some(SyntaxError::NullInString(
                    places.span(bytes.start + at..bytes.start + at + 1),
                )),
                None => (unescape(spelling).chars().count() > limits::STRING_CONSTANT)
                    .then_some(SyntaxError::LongString(span)),
            },
            Rule::stray_closer => Some(SyntaxError::StrayCloser(span)),
            Rule::stray if bytes.start == 0 && spelling == "\u{feff}" => continue,
            // A run of them is one mistake.
            Rule::stray if last_stray_end.replace(bytes.end) == Some(bytes.start) => continue,
            Rule::stray => spelling.chars().next().map(|stray| SyntaxError::Stray(stray, span)),
            _ => None,
        };
        if let Some(error) = error {
            scanned.errors.push((bytes.start, error));
            continue;
        }
        match rule {
            Rule::opener => depth += 1,
            Rule::closer => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > NESTING {
            scanned.too_deep.get_or_insert(bytes.clone());
        }
        scanned.text.extend(std::iter::repeat_n(' ', bytes.start - scanned.text.len()));
        scanned.text += spelling;
        scanned.tokens.push(bytes);
    }
    scanned
}

/// The characters that a string constant stands for.
pub fn unescape(quoted: &str) -> String {
    let mut characters = quoted[1..quoted.len() - 1].chars().peekable();
    let mut string = String::new();
    while let Some(character) = characters.next() {
        string.push(match characters.next_if(|_| character == '\\') {
            None => character,
            Some('b') => '\x08',
            Some('t') => '\t',
            Some('n') => '\n',
            Some('f') => '\x0c',
            Some('\r') => characters.next_if_eq(&'\n').unwrap_or('\r'),
            Some(other) => other,
        });
    }
    string
}
