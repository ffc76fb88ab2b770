//! A line as a typesetter sees it: characters, each in a face, on the baseline or below it.

use crate::board::{Piece, Style, Text};

/// A space one em wide, which no format drops or breaks a line at.
pub const QUAD: char = '\u{2003}';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Face {
    /// Punctuation, operators and numerals.
    Upright,
    /// Variables and the letters that stand for something else.
    Italic,
    /// Keywords, constants and types.
    Sans,
    /// Sentences and the names of rules.
    Prose,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glyph {
    pub character: char,
    pub face: Face,
    pub lowered: bool,
}

pub type Phrase = Vec<Glyph>;

/// Every character as it stands, for a medium with one face and one baseline.
pub fn verbatim(text: &str) -> Phrase {
    text.chars().map(|character| Glyph { character, face: Face::Upright, lowered: false }).collect()
}

pub fn characters(phrase: &[Glyph]) -> String {
    phrase.iter().map(|glyph| glyph.character).collect()
}

/// A term, a type or a judgment, as a textbook sets it.
pub fn formula(text: &Text) -> Phrase {
    let mut phrase = Phrase::new();
    let same_subscript = |a: &Piece, b: &Piece| a.style == Style::Subscript && b.style == a.style;
    for pieces in text.0.chunk_by(same_subscript) {
        let word: String = pieces.iter().map(|piece| piece.text.as_str()).collect();
        match pieces[0].style {
            Style::Variable | Style::Meta => phrase.extend(set(&word, Face::Italic)),
            Style::Keyword | Style::Constant => phrase.extend(indexed(&word)),
            Style::Subscript => phrase.extend(set(bare(&word), Face::Sans).map(lower)),
            Style::Type | Style::Macro => phrase.extend(set(&word, Face::Sans)),
            Style::Plain | Style::Elided => phrase.extend(set(&word, Face::Upright)),
        }
    }
    phrase
}

/// The name of a rule, whoever chose it.
pub fn prose(text: &str) -> Phrase {
    set(text, Face::Prose).collect()
}

/// A message, in which code stands between backticks.
pub fn sentence(text: &str) -> Phrase {
    let faces = [Face::Prose, Face::Sans].into_iter().cycle();
    text.split('`').zip(faces).flat_map(|(piece, face)| set(piece, face)).collect()
}

/// A subscript without the `_` and the parentheses that plain text needs.
fn bare(subscript: &str) -> &str {
    let subscript = subscript.strip_prefix('_').unwrap_or(subscript);
    subscript.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(subscript)
}

/// A sign with a number, as in `ℓ1` or `π2`, has the number as its index.
fn indexed(word: &str) -> impl Iterator<Item = Glyph> {
    let sign = word.trim_end_matches(|character: char| character.is_ascii_digit());
    let has_index = sign.chars().count() == 1 && !sign.is_ascii();
    let (sign, index) = word.split_at(if has_index { sign.len() } else { word.len() });
    set(sign, Face::Sans).chain(set(index, Face::Upright).map(lower))
}

fn lower(glyph: Glyph) -> Glyph {
    Glyph { lowered: true, ..glyph }
}

fn set(text: &str, face: Face) -> impl Iterator<Item = Glyph> {
    text.chars().map(move |character| {
        let glyph = |character, face| Glyph { character, face, lowered: false };
        match character {
            '₀'..='₉' => {
                let digit = char::from_digit(u32::from(character) - u32::from('₀'), 10);
                lower(glyph(digit.unwrap_or(character), Face::Upright))
            }
            'α'..='ω' | 'ά'..='ί' | 'ό'..='ώ' => glyph(character, Face::Italic),
            'Α'..='Ω' | 'ℓ' | QUAD => glyph(character, Face::Upright),
            // XML forbids these, and TeX would obey some of them.
            _ if character.is_control() || character.is_whitespace() => {
                glyph(' ', if face == Face::Prose { face } else { Face::Upright })
            }
            '\u{fffe}' | '\u{ffff}' => glyph(char::REPLACEMENT_CHARACTER, face),
            _ if face == Face::Prose || character == '_' => glyph(character, face),
            '\'' => glyph('′', Face::Upright),
            '*' => glyph('∗', Face::Upright),
            '-' => glyph('−', Face::Upright),
            '0'..='9' if face == Face::Sans && text.starts_with(char::is_alphabetic) => {
                glyph(character, face)
            }
            _ if character.is_alphabetic() => glyph(character, face),
            _ => glyph(character, Face::Upright),
        }
    })
}
