//! Syntax and types to text, on one line and in the thesis's spelling. The source is beside whatever
//! is printed, so only its outer part ever is. That also bounds the recursion here.

mod declarations;
mod expressions;
mod types;

pub use declarations::{constant, declaration, heading, module, statement};
pub use expressions::{expression, literal};
pub use types::{annotation, extent, substitution, ty};

use super::syntax::{NameId, Tree};
use crate::board::{Room, Style, Text, schema_words};

const MOST_NODES: usize = 40;
const MOST_CHARACTERS: usize = 60;

pub const KEYWORDS: &str = "type tuple enumerate const fun proc ret where in out var skip alloc free \
    if then elif else fi otherwise while do od for to downto end array pointer of spec implement \
    constructors operations run show not and or div mod";
pub const TYPES: &str = "int nat real float bool char string List Stack Queue Set Eq Ord";
pub const CONSTANTS: &str = "true false null inf";

/// Fixed notation, such as a rule's, with each word in its style.
pub fn schema(schema: &str) -> Text {
    schema_words(schema).fold(Text::default(), |text, word| text.and(style_of(word), word))
}

fn style_of(word: &str) -> Style {
    let is_among = |words: &str| words.split(' ').any(|own| own == word);
    match word {
        _ if !word.starts_with(|first: char| first.is_alphabetic() || first == '_') => Style::Plain,
        _ if word.starts_with('_') => Style::Subscript,
        _ if is_among(KEYWORDS) => Style::Keyword,
        _ if is_among(TYPES) => Style::Type,
        _ if is_among(CONSTANTS) => Style::Constant,
        _ if word.chars().filter(char::is_ascii_alphabetic).count() <= 2 => Style::Meta,
        _ => Style::Variable,
    }
}

/// A name or a string, cut short if it is long.
pub fn spelling(tree: &Tree, name: NameId) -> String {
    let whole = tree.names.spelling(name);
    match whole.char_indices().nth(MOST_CHARACTERS) {
        Some((end, _)) => format!("{}…", &whole[..end]),
        None => whole.to_owned(),
    }
}

struct Printer<'a> {
    tree: &'a Tree,
    text: Text,
    room: usize,
}

impl<'a> Printer<'a> {
    fn print(tree: &'a Tree, room: Room, print: impl FnOnce(&mut Self)) -> Text {
        let mut printer =
            Printer { tree, text: Text::default(), room: room.0.clamp(1, MOST_NODES) };
        print(&mut printer);
        printer.text
    }

    fn push(&mut self, style: Style, text: &str) {
        self.text = std::mem::take(&mut self.text).and(style, text);
    }

    /// Keywords and punctuation.
    fn fixed(&mut self, text: &str) {
        schema_words(text).for_each(|word| self.push(style_of(word), word));
    }

    fn name(&mut self, style: Style, name: NameId) {
        self.push(style, &spelling(self.tree, name));
    }

    /// Takes the room for a node, or else writes `…` in its place.
    fn has_room(&mut self) -> bool {
        if self.room == 0 {
            self.push(Style::Plain, "…");
            return false;
        }
        self.room -= 1;
        true
    }

    fn list<T>(&mut self, items: impl IntoIterator<Item = T>, mut print: impl FnMut(&mut Self, T)) {
        for (position, item) in items.into_iter().enumerate() {
            self.fixed(if position == 0 { "" } else { ", " });
            let room = self.room;
            if room == 0 {
                return self.fixed("…");
            }
            print(self, item);
            self.room = self.room.min(room - 1);
        }
    }
}
