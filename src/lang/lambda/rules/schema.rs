//! Typesetting the premises and conclusions of rules, which are written as plain strings.

use crate::board::{Style, Text};

pub fn typeset(schema: &str) -> Text {
    let mut text = Text::default();
    let mut rest = schema;
    while let Some(first) = rest.chars().next() {
        let continues = |character: char| character.is_alphanumeric() || character == '\'';
        let length = match first {
            'λ' => first.len_utf8(),
            _ if continues(first) => {
                rest.find(|character| !continues(character)).unwrap_or(rest.len())
            }
            _ => first.len_utf8(),
        };
        let (word, after) = rest.split_at(length);
        text = text.and(style_of(word), word);
        rest = after;
    }
    text
}

fn style_of(word: &str) -> Style {
    let letters: Vec<char> = word.chars().filter(|character| character.is_alphabetic()).collect();
    match (word, letters.as_slice()) {
        ("λ", _) => Style::Keyword,
        ("true" | "false" | "unit" | "0" | "1", _) => Style::Constant,
        (_, []) => Style::Plain,
        (_, ['x' | 'y' | 'h' | 'r']) => Style::Variable,
        (_, [_]) => Style::Meta,
        (_, [first, ..]) if first.is_uppercase() => Style::Type,
        _ => Style::Keyword,
    }
}
