//! Text as it arrives from a PDF or a word processor, respelled as it would be typed, with a way
//! back to the places in the original.
//!
//! This is the part of Unicode's compatibility normalisation that course notes exercise. The whole
//! of it would flatten `x₁` to `x1` and `ℓ` to `l`, and its tables would not fit the page's budget.

use super::Span;
use std::ops::Range;

#[derive(Clone)]
pub struct Respelled {
    text: String,
    /// For each byte of `text`, and for its end, the place in the original.
    places: Vec<u32>,
}

impl Respelled {
    pub fn new(original: &str) -> Respelled {
        let mut respelled = Respelled { text: String::new(), places: Vec::new() };
        let mut place = 0;
        for character in original.chars() {
            match character {
                '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}' | '\u{ad}' => {}
                '\u{300}'..='\u{36f}' => respelled.accent(character, place),
                'ﬀ'..='ﬄ' => {
                    let letters =
                        ["ff", "fi", "fl", "ffi", "ffl"][character as usize - 'ﬀ' as usize];
                    letters.chars().for_each(|letter| respelled.push(letter, place));
                }
                _ => respelled.push(plain(character), place),
            }
            place += character.len_utf16() as u32;
        }
        respelled.places.push(place);
        respelled
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn span(&self, bytes: Range<usize>) -> Span {
        Span { from: self.places[bytes.start], to: self.places[bytes.end] }
    }

    /// A piece of it, whose places are still those of the whole.
    pub fn slice(&self, bytes: Range<usize>) -> Respelled {
        Respelled {
            text: self.text[bytes.clone()].to_owned(),
            places: self.places[bytes.start..=bytes.end].to_vec(),
        }
    }

    /// Turns a piece of it into spaces, keeping its line breaks.
    pub fn blank(&mut self, bytes: Range<usize>) {
        let blanks: String = self.text[bytes.clone()]
            .bytes()
            .map(|byte| if byte == b'\n' { '\n' } else { ' ' })
            .collect();
        self.text.replace_range(bytes, &blanks);
    }

    /// A copy with each mark inserted at its position. The positions ascend.
    pub fn marked(&self, marks: &[(usize, char)]) -> Respelled {
        let mut marked = Respelled { text: String::new(), places: Vec::new() };
        let mut marks = marks.iter().peekable();
        for (byte, character) in self.text.char_indices() {
            while let Some(&(_, mark)) = marks.next_if(|&&(position, _)| position == byte) {
                marked.push(mark, self.places[byte]);
            }
            marked.push(character, self.places[byte]);
        }
        let end = self.places[self.text.len()];
        marks.for_each(|&(_, mark)| marked.push(mark, end));
        marked.places.push(end);
        marked
    }

    fn push(&mut self, character: char, place: u32) {
        self.text.push(character);
        self.places.resize(self.text.len(), place);
    }

    fn accent(&mut self, accent: char, place: u32) {
        let (bare, accented) = match accent {
            '\u{300}' => ("aeiouAEIOU", "àèìòùÀÈÌÒÙ"),
            '\u{301}' => ("aeiouyAEIOUY", "áéíóúýÁÉÍÓÚÝ"),
            '\u{302}' => ("aeiouAEIOU", "âêîôûÂÊÎÔÛ"),
            '\u{303}' => ("anoANO", "ãñõÃÑÕ"),
            '\u{308}' => ("aeiouAEIOU", "äëïöüÄËÏÖÜ"),
            '\u{327}' => ("cC", "çÇ"),
            _ => ("", ""),
        };
        let mut letters = bare.chars().zip(accented.chars());
        match letters.find(|&(bare, _)| self.text.ends_with(bare)) {
            Some((_, composed)) => {
                self.text.pop();
                let place = self.places.pop().unwrap_or(place);
                self.push(composed, place);
            }
            None => self.push(accent, place),
        }
    }
}

/// The ordinary character for a look-alike. Each mathematical alphabet repeats one layout.
fn plain(character: char) -> char {
    const LATIN: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    const GREEK: &str = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";
    let nth = |alphabet: &str, first: u32| {
        alphabet.chars().nth((character as u32 - first) as usize % alphabet.chars().count())
    };
    let plain = match character {
        '\u{1d400}'..='\u{1d6a3}' => nth(LATIN, 0x1d400),
        '\u{1d6a8}'..='\u{1d7c9}' => nth(GREEK, 0x1d6a8),
        '\u{1d7ce}'..='\u{1d7ff}' => nth("0123456789", 0x1d7ce),
        'ℎ' => Some('h'),
        'µ' => Some('μ'),
        '′' | '’' | '´' => Some('\''),
        '−' | '–' => Some('-'),
        '∗' => Some('*'),
        '∶' => Some(':'),
        '∣' => Some('|'),
        '\u{2329}' | '\u{3008}' | '‹' => Some('⟨'),
        '\u{232a}' | '\u{3009}' | '›' => Some('⟩'),
        '\r' | '\n' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        _ => character.is_whitespace().then_some(' '),
    };
    plain.unwrap_or(character)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pasted_text_is_respelled_and_keeps_its_places() {
        let respelled = Respelled::new("ﬁx\u{a0}𝜆𝑥\u{200b}. an\u{303}o µ");
        assert_eq!(respelled.text(), "fix λx. año μ");
        assert_eq!(respelled.span(4..7), Span { from: 3, to: 8 });
    }
}
