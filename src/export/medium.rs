//! What a format draws on: how much fits, and how wide its characters are.

use super::phrase::{self, Face, Glyph, Phrase, QUAD};
use crate::board::{Room, Text};

/// The unit of length on paper is a hundredth of this.
pub const EM: usize = 100;

/// Lengths are in columns and rows on a terminal, and in hundredths of an em on paper.
#[derive(Clone, Copy)]
pub struct Medium {
    /// The most that a tree may take.
    pub width: usize,
    pub height: usize,
    /// The height of a line of text, and of an inference bar with the space around it.
    pub line: usize,
    pub bar: usize,
    /// Between two premises.
    pub gap: usize,
    /// The size of rule names, as a percentage.
    pub small: usize,
    /// How much of a term each judgment shows.
    pub room: Room,
    pub advance: fn(Glyph) -> usize,
    pub formula: fn(&Text) -> Phrase,
    pub prose: fn(&str) -> Phrase,
    /// What a numbered sub-derivation is called.
    pub part: fn(usize) -> Phrase,
}

pub const TERMINAL: Medium = Medium {
    width: 100,
    height: 64,
    line: 1,
    bar: 1,
    gap: 3,
    small: 100,
    room: Room(60),
    advance: |_| 1,
    formula: |text| phrase::verbatim(&text.to_string()),
    prose: phrase::verbatim,
    part: |number| phrase::verbatim(&format!("D{number}")),
};

/// A4 at 10 points with margins of 2 cm is 48 ems wide. The rest is for a sub-derivation's name,
/// and for what `advance` gets wrong.
pub const PAPER: Medium = Medium {
    width: 41 * EM,
    height: 56 * EM,
    line: 130,
    bar: 40,
    gap: 2 * EM,
    small: 80,
    room: Room(200),
    advance,
    formula: phrase::formula,
    prose: phrase::prose,
    part: |number| {
        let index = phrase::verbatim(&number.to_string());
        let index = index.into_iter().map(|digit| Glyph { lowered: true, ..digit });
        phrase::verbatim("𝒟").into_iter().chain(index).collect()
    },
};

/// Roughly the widths of Computer Modern.
pub fn advance(glyph: Glyph) -> usize {
    let upright = match glyph.character {
        'i' | 'l' | 'í' | '.' | ',' | ':' | ';' | '!' | '|' | '[' | ']' | '\'' | '′' => 28,
        ' ' | 'f' | 'j' | '-' | 'I' => 33,
        'r' | 's' | 't' | '(' | ')' | '⟨' | '⟩' | 'ℓ' => 39,
        'c' | 'e' | 'z' => 45,
        '0'..='9' | 'a' | 'g' | 'o' | '{' | '}' | '/' | '*' | '∗' | '?' | '_' | '∅' => 50,
        '⟶' => 165,
        'm' => 84,
        'w' => 72,
        'M' | 'W' | '←'..='⇿' | '…' | '⋯' | QUAD | '\u{2e80}'..='\u{ffff}' => EM,
        letter if letter.is_lowercase() => 55,
        letter if letter.is_uppercase() => 72,
        _ => 78,
    };
    let width = match glyph.face {
        Face::Sans => upright * 98 / 100,
        Face::Italic => upright * 105 / 100,
        Face::Upright | Face::Prose => upright,
    };
    if glyph.lowered { width * 4 / 5 } else { width }
}

impl Medium {
    pub fn measure(&self, phrase: &[Glyph]) -> usize {
        phrase.iter().map(|&glyph| (self.advance)(glyph)).sum()
    }

    pub fn measure_small(&self, phrase: &[Glyph]) -> usize {
        self.measure(phrase) * self.small / 100
    }

    pub fn space(&self) -> usize {
        self.measure(&phrase::verbatim(" "))
    }

    /// Wraps into lines of like length, so that no word is left alone on the last.
    pub fn balance(&self, phrase: &[Glyph], width: usize) -> Vec<Phrase> {
        let lines = self.wrap(phrase, width);
        let even = self.wrap(phrase, width.min(self.measure(phrase) / lines.len() * 5 / 4));
        if even.len() == lines.len() { even } else { lines }
    }

    /// Breaks between words, and inside one only if it is wider than a line. Never empty.
    pub fn wrap(&self, phrase: &[Glyph], width: usize) -> Vec<Phrase> {
        let mut lines = Vec::new();
        let mut rest = phrase;
        loop {
            let mut used = 0;
            let overflow = rest.iter().position(|&glyph| {
                used += (self.advance)(glyph);
                used > width
            });
            let Some(overflow) = overflow else {
                lines.push(rest.to_vec());
                return lines;
            };
            let anywhere = (overflow.max(1), overflow.max(1));
            let (end, next) = best_break(&rest[..=overflow]).unwrap_or(anywhere);
            lines.push(rest[..end].to_vec());
            rest = &rest[next..];
            if rest.is_empty() {
                return lines;
            }
        }
    }
}

/// Where to end a line, and where the next begins. The best place is in its second half, at a
/// space rather than after `(`, inside few brackets, after punctuation, and late, in that order.
fn best_break(line: &[Glyph]) -> Option<(usize, usize)> {
    let mut depth = 0_isize;
    let places = line.windows(2).zip(1..).filter_map(|(pair, index)| {
        let (before, is_space) = (pair[0].character, pair[1].character == ' ');
        depth += isize::from("([{⟨".contains(before)) - isize::from(")]}⟩".contains(before));
        let quality = if is_space { Some((-depth, ",;.".contains(before))) } else { None };
        let merit = (2 * index >= line.len()).then_some(quality);
        (is_space || before == '(').then_some((merit, index, index + usize::from(is_space)))
    });
    places.max().map(|(_, end, next)| (end, next))
}
