//! Flat passes over the text, before pest sees it. They cut it into pieces that are parsed apart,
//! so a mistake in one class hides none in another, and they bound what pest recurses on.

use super::errors::Problem;
use crate::board::limits::{self, Limit};
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Class,
    Goal,
    /// A goal between `$` and `$`.
    Marked,
}

/// A stretch of the text with its comments blanked, so its bytes keep their places.
pub struct Piece {
    pub kind: Kind,
    pub start: usize,
    pub text: String,
}

pub type Problems = Vec<(Problem, Range<usize>)>;

pub fn pieces(text: &str) -> Result<Vec<Piece>, Problems> {
    let mut problems = Vec::new();
    let mut text = without_comments(text, &mut problems);
    check_characters(&text, &mut problems);
    let marked = take_marked(&mut text, &mut problems);
    let mut pieces = cut(&text);
    pieces.extend(marked);
    pieces.sort_by_key(|piece| piece.start);
    problems.extend(pieces.iter().find_map(too_deep));
    if problems.is_empty() { Ok(pieces) } else { Err(problems) }
}

/// The word or the one character that `text` begins with.
pub fn token(text: &str) -> &str {
    match text.find(|character| !is_in_word(character)) {
        Some(0) => text.chars().next().map_or("", |first| &text[..first.len_utf8()]),
        Some(end) => &text[..end],
        None => text,
    }
}

/// The word or the one character that `text` ends with.
pub fn last_token(text: &str) -> &str {
    match text.trim_end_matches(is_in_word).len() {
        start if start < text.len() => &text[start..],
        _ => text.char_indices().next_back().map_or("", |(start, _)| &text[start..]),
    }
}

fn is_in_word(character: char) -> bool {
    character.is_alphabetic() || character.is_ascii_digit() || character == '_'
}

/// The first word that is used as Java uses it: before another word, or before the next piece.
pub fn full_java(piece: &Piece) -> Option<(Problem, Range<usize>)> {
    const WORDS: [&str; 9] = [
        "public",
        "private",
        "protected",
        "static",
        "final",
        "abstract",
        "interface",
        "implements",
        "import",
    ];
    let mut at = 0;
    while at < piece.text.len() {
        let (start, word) = (piece.start + at, token(&piece.text[at..]));
        at += word.len();
        if let Some(word) = WORDS.into_iter().find(|&known| known == word)
            && piece.text[at..].trim_start().chars().next().is_none_or(is_in_word)
        {
            return Some((Problem::FullJava(word), start..start + word.len()));
        }
    }
    None
}

fn without_comments(text: &str, problems: &mut Problems) -> String {
    let mut bare = String::with_capacity(text.len());
    while let rest = &text[bare.len()..]
        && let Some(character) = rest.chars().next()
    {
        let length = if rest.starts_with("//") || rest.starts_with("--") {
            rest.find('\n').unwrap_or(rest.len())
        } else if let Some(inside) = rest.strip_prefix("/*") {
            inside.find("*/").map(|end| end + "/**/".len()).unwrap_or_else(|| {
                problems.push((Problem::UnclosedComment, bare.len()..bare.len() + "/*".len()));
                rest.len()
            })
        } else {
            bare.push(character);
            continue;
        };
        bare.extend(std::iter::repeat_n(' ', length));
    }
    bare
}

fn check_characters(text: &str, problems: &mut Problems) {
    let is_stray = |character| !is_in_word(character) && !" \n.,;(){}=$<:≤".contains(character);
    for (at, character) in text.char_indices().filter(|&(_, character)| is_stray(character)) {
        let end = at + character.len_utf8();
        match problems.last_mut() {
            Some((Problem::StrayCharacter(_), run)) if run.end == at => run.end = end,
            _ => problems.push((Problem::StrayCharacter(character), at..end)),
        }
    }
}

/// Lifts out what stands between dollar signs, which may be anywhere, and leaves blanks.
fn take_marked(text: &mut String, problems: &mut Problems) -> Vec<Piece> {
    let dollars: Vec<usize> = text.match_indices('$').map(|(at, _)| at).collect();
    let mut pieces = Vec::new();
    for pair in dollars.chunks(2) {
        let &[open, close] = pair else {
            problems.push((Problem::UnclosedDollar, pair[0]..pair[0] + 1));
            continue;
        };
        let start = open + 1;
        pieces.push(Piece { kind: Kind::Marked, start, text: text[start..close].to_owned() });
        text.replace_range(open..=close, &" ".repeat(close + 1 - open));
    }
    pieces
}

/// A class ends at its closing brace, and anything ends where the next class begins.
fn cut(text: &str) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    let (mut at, mut braces, mut is_open) = (0, 0, false);
    while at < text.len() {
        let token = token(&text[at..]);
        if token == "class" || (!is_open && !token.trim().is_empty()) {
            let kind = if token == "class" { Kind::Class } else { Kind::Goal };
            pieces.push(Piece { kind, start: at, text: String::new() });
            (braces, is_open) = (0, true);
        }
        if let Some(piece) = pieces.last_mut().filter(|_| is_open) {
            piece.text.push_str(token);
            braces += i32::from(token == "{") - i32::from(token == "}");
            is_open = !(piece.kind == Kind::Class && token == "}" && braces == 0);
        }
        at += token.len();
    }
    pieces
}

fn too_deep(piece: &Piece) -> Option<(Problem, Range<usize>)> {
    let mut depth = 0_usize;
    let at = piece.text.bytes().position(|byte| {
        depth = (depth + usize::from(byte == b'(')).saturating_sub(usize::from(byte == b')'));
        depth > limits::NESTING
    })?;
    Some((Problem::Limit(Limit::Nesting), piece.start + at..piece.start + at + 1))
}
