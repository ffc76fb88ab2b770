//! A flat pass over the tokens. It finds lexical errors, bounds the nesting before the grammar
//! recurses on it, and marks what the grammar could only tell by backtracking.

use super::{Grammar, Pair, Parsed, Rule, SyntaxError, Vocabulary, declared};
use crate::board::limits::{self, Limit};
use crate::board::{Gather, Respelled, Source, Span, sort_by_number};
use pest::Parser;
use std::collections::BTreeSet;
use std::ops::{Range, RangeInclusive};

/// Put before a word to tell the grammar that it is a name. No source can contain any of the marks.
pub const OWN_NAME: char = '\u{e000}';
/// Put before a `case` whose branches are in braces.
pub const BRACED: char = '\u{e001}';
const MARKS: RangeInclusive<char> = '\u{e000}'..='\u{e005}';

const BINDERS: &[&str] = &["λ", "\\", "lambda", "μ", "mu", "let", "letrec", "def"];
const LEADS_TO: &[&str] = &["⇝", "↝", "~>", "↪", "→", "⟶", "->", "=>", "⇒"];
/// Built-in words that only a definition may take, as Church encodings do.
const DEFINABLE: &[&str] = &[
    "true", "false", "True", "False", "succ", "Succ", "pred", "Pred", "isZero", "iszero", "fix",
    "unit",
];
/// Tokens that cannot begin an operand, so the word before one is not an operator.
const NO_OPERAND: &[&str] =
    &[")", ",", ".", ":", "::", "=", "⇝", "~>", "⟩", ">", "in", "then", "else", "of", ";", "+", ""];

pub fn is_mark(character: char) -> bool {
    MARKS.contains(&character)
}

pub fn tokens(text: &str) -> impl Iterator<Item = Pair<'_>> {
    let pairs = Grammar::parse(Rule::tokens, text).into_iter().flatten();
    pairs.filter(|pair| {
        pair.as_rule() != Rule::EOI
            && !(pair.as_rule() == Rule::stray && pair.as_str().starts_with(is_mark))
    })
}

pub struct Token<'a> {
    pub word: &'a str,
    pub bytes: Range<usize>,
    /// The blanks and comments before it.
    pub gap: &'a str,
}

/// For the texts whose lines matter: reductions and extensions.
pub fn spaced_tokens(text: &str) -> Vec<Token<'_>> {
    let mut all: Vec<Token> = Vec::new();
    for pair in tokens(text) {
        let bytes = pair.as_span().start()..pair.as_span().end();
        let gap = &text[all.last().map_or(0, |last| last.bytes.end)..bytes.start];
        all.push(Token { word: pair.as_str(), bytes, gap });
    }
    all
}

pub fn respell(source: &Source) -> Parsed<Respelled> {
    if source.text().len() > limits::SOURCE_BYTES {
        return Err(SyntaxError::Limit(Limit::Source, Span::default()));
    }
    Ok(Respelled::new(source.text()))
}

/// Gives the marked text, and the built-in words that it or the vocabulary takes as names.
pub fn scan_text(
    text: Respelled,
    vocabulary: &Vocabulary,
    allows_locations: bool,
) -> Parsed<(Respelled, BTreeSet<String>)> {
    if let Some((start, mark)) = text.text().match_indices(is_mark).next() {
        let span = text.span(start..start + mark.len());
        return Err(SyntaxError::Stray(mark.chars().next().unwrap_or_default(), span));
    }
    let mut scanned = Scanned { text: &text, words: Vec::new(), starts: Vec::new() };
    for token in tokens(text.text()) {
        let (word, start) = (token.as_str(), token.as_span().start());
        let span = text.span(start..start + word.len());
        match token.as_rule() {
            Rule::open_comment => {
                return Err(SyntaxError::OpenComment(text.span(start..start + "/*".len())));
            }
            Rule::location if !allows_locations => return Err(SyntaxError::Location(span)),
            Rule::token | Rule::location => {}
            _ => return Err(SyntaxError::Stray(word.chars().next().unwrap_or_default(), span)),
        }
        scanned.words.push(word);
        scanned.starts.push(start);
    }
    let mut taken = scanned.taken();
    taken.extend(vocabulary.taken.iter().map(String::as_str));
    let mut marks = declared::marks(&scanned.words, &scanned.starts, vocabulary);
    let is_declared = |word: &str| vocabulary.constructs.contains_key(word);
    let braced = scanned.bound_nesting(|word| taken.contains(word) || is_declared(word))?;
    let declared: BTreeSet<usize> =
        marks.iter().filter(|&&(_, mark)| mark != declared::BINDS).map(|&(at, _)| at).gather();
    for (index, (word, &start)) in scanned.words.iter().zip(&scanned.starts).enumerate() {
        if (taken.contains(word) || word.starts_with('ℓ')) && !declared.contains(&start) {
            marks.push((start, OWN_NAME));
        } else if braced.contains(&index) {
            marks.push((start, BRACED));
        }
    }
    // At one place, the later marks of `MARKS` come first.
    sort_by_number(&mut marks, |&(at, mark)| 8 * at + (*MARKS.end() as usize - mark as usize));
    let taken = taken.into_iter().map(str::to_owned).gather();
    Ok((if marks.is_empty() { text } else { text.marked(&marks) }, taken))
}

/// The names that follow a binding keyword before `offset`, each with whether that is `def`. This
/// is the best guess at a scope in a text that does not parse.
pub fn names_bound_before(source: &Source, offset: u32) -> Vec<(String, bool)> {
    let text = Respelled::new(source.text());
    let before = tokens(text.text())
        .take_while(|token| text.span(token.as_span().start()..token.as_span().end()).to < offset);
    let words: Vec<&str> = before.map(|token| token.as_str()).collect();
    let bound = words
        .windows(2)
        .filter(|pair| BINDERS.contains(&pair[0]) && pair[1].starts_with(char::is_alphabetic));
    let distinct: BTreeSet<(&str, bool)> = bound.map(|pair| (pair[1], pair[0] == "def")).gather();
    distinct.into_iter().map(|(name, is_defined)| (name.to_owned(), is_defined)).collect()
}

struct Scanned<'a> {
    text: &'a Respelled,
    words: Vec<&'a str>,
    starts: Vec<usize>,
}

/// Built-in words that are keywords in only some classes' notation, so any binder may take them.
#[derive(Clone, Copy, PartialEq)]
enum Soft {
    Constant,
    Operator,
}

fn softness(word: &str) -> Option<Soft> {
    let matched = Grammar::parse(Rule::soft_word, word).ok()?.next()?;
    match matched.as_rule() {
        Rule::zero | Rule::nil => Some(Soft::Constant),
        _ => Some(Soft::Operator),
    }
}

impl<'a> Scanned<'a> {
    fn near(&self, index: usize, offset: isize) -> &'a str {
        index.checked_add_signed(offset).and_then(|at| self.words.get(at)).unwrap_or(&"")
    }

    /// The built-in words that the program uses as names of its own.
    fn taken(&self) -> BTreeSet<&'a str> {
        let distinct: BTreeSet<&str> = self.words.iter().copied().gather();
        let of_kind = |kind| -> BTreeSet<&str> {
            distinct.iter().copied().filter(|word| softness(word) == Some(kind)).gather()
        };
        let (constants, operators) = (of_kind(Soft::Constant), of_kind(Soft::Operator));
        let mut taken = BTreeSet::new();
        let mut brackets = Vec::new();
        let turnstile = self
            .words
            .iter()
            .position(|word| ["▷", "⊳", "⊢", "|>", "|-"].contains(word))
            .unwrap_or(0);
        for (index, &word) in self.words.iter().enumerate() {
            match word {
                "(" | "{" | "[" => brackets.push(word),
                ")" | "}" | "]" => _ = brackets.pop(),
                _ => {}
            }
            let (previous, next) = (self.near(index, -1), self.near(index, 1));
            let is_label = previous == "."
                || (brackets.last() == Some(&"{")
                    && ["{", ","].contains(&previous)
                    && ["=", ":"].contains(&next));
            let is_bound = BINDERS.contains(&previous);
            let is_assumed = index < turnstile
                && next == ":"
                && ["", ","].contains(&previous)
                && brackets.is_empty();
            if (previous == "def" && DEFINABLE.contains(&word))
                || (constants.contains(word) && (is_bound || is_assumed))
                || (operators.contains(word)
                    && (is_bound || (!is_label && NO_OPERAND.contains(&next))))
            {
                taken.insert(word);
            }
        }
        taken
    }

    /// Follows what opens a nested term and what closes it. Gives the `case`s that have braces.
    fn bound_nesting(&self, is_taken: impl Fn(&str) -> bool) -> Parsed<BTreeSet<usize>> {
        let mut open: Vec<(&str, usize)> = Vec::new();
        let mut braced = BTreeSet::new();
        for (index, &word) in self.words.iter().enumerate() {
            let near = |offset| self.near(index, offset);
            let closes = match word {
                "⟩" => ">",
                "||" | "∥" | "‖" => "|",
                "rec" if !(near(1) == "(" && near(3) == "," && LEADS_TO.contains(&near(6))) => "",
                _ => word,
            };
            let closed = open.pop_if(|(closer, _)| *closer == closes);
            let closer = match (word, closed) {
                _ if is_taken(word) => "",
                ("of", Some((_, case))) if near(1) == "{" => {
                    braced.insert(case);
                    continue;
                }
                // A bar straight after `of` is decoration.
                ("of", Some(_)) => "|",
                (_, Some(("|", _))) if near(-1) == "of" => "|",
                ("(", _) => ")",
                ("{", _) => "}",
                ("[", _) => "]",
                ("<" | "⟨", _) => ">",
                ("if" | "If", _) => "else",
                ("let" | "letrec" | "letRec", _) => "in",
                ("case" | "Case", _) => "of",
                ("foldr", _) => "rec",
                _ => "",
            };
            open.extend((!closer.is_empty()).then_some((closer, index)));
            if open.len() > limits::NESTING {
                let start = self.starts[index];
                return Err(SyntaxError::Limit(
                    Limit::Nesting,
                    self.text.span(start..start + word.len()),
                ));
            }
        }
        Ok(braced)
    }
}
