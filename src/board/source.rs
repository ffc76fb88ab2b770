//! A program's text, and places in it.

use serde::Serialize;
use std::ops::Range;

/// A stretch of the source, in UTF-16 code units, which is how an editor in a browser counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Span {
    pub from: u32,
    pub to: u32,
}

impl Span {
    /// Its ends count as inside it, since a cursor stands between characters.
    pub fn touches(self, offset: u32) -> bool {
        (self.from..=self.to).contains(&offset)
    }

    pub fn through(self, other: Span) -> Span {
        Span { from: self.from.min(other.from), to: self.to.max(other.to) }
    }
}

#[derive(Clone, Debug)]
pub struct Source {
    text: String,
}

impl Source {
    pub fn new(text: &str) -> Source {
        Source { text: text.to_owned() }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn bytes(&self, span: Span) -> Range<usize> {
        self.byte_offset(span.from)..self.byte_offset(span.to)
    }

    /// Both count from 1, and the column counts characters.
    pub fn line_and_column(&self, offset: u32) -> (usize, usize) {
        let before = self.text[..self.byte_offset(offset)].trim_start_matches('\u{feff}');
        let breaks = before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
        let line = before.rsplit(['\n', '\r']).next().unwrap_or_default();
        (breaks + 1, line.chars().count() + 1)
    }

    fn byte_offset(&self, offset: u32) -> usize {
        let mut units = 0;
        let reached = self.text.char_indices().find(|(_, character)| {
            units += character.len_utf16();
            units > offset as usize
        });
        reached.map_or(self.text.len(), |(byte, _)| byte)
    }
}
