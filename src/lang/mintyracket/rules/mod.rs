//! Every rule, declared once, under the name that the thesis gives it. The checker, the machine
//! and the rule cards refer to these.

mod departures;
mod evaluation;
mod typing;

pub use crate::board::Rule;
pub use evaluation::*;
pub use typing::*;

use super::syntax::Type;
use crate::board::{Locale, RuleCard, Style};

pub fn cards(locale: Locale) -> Vec<RuleCard> {
    let groups = [
        (TYPING, "typing"),
        (LIST_TYPING, "typing"),
        (SUBTYPING, "subtyping"),
        (BOUNDS, "bound"),
        (EVALUATION, "reduction"),
        (LISTS, "reduction"),
        (ERRORS, "reduction"),
    ];
    let cards = groups.iter().flat_map(|(group, kind)| group.cards(kind, locale, style_of));
    cards.map(|card| departures::marked(card, locale)).collect()
}

/// A word of a schema is styled as the printer would style it.
fn style_of(word: &str) -> Style {
    match word {
        "true" | "false" | "0" | "1" => Style::Constant,
        "x" => Style::Variable,
        "?" => Style::Keyword,
        _ if word == "List" || Type::named(word).is_some() => Style::Type,
        _ if word.chars().filter(char::is_ascii_alphabetic).count() > 1 => Style::Keyword,
        _ if word.starts_with(char::is_alphabetic) => Style::Meta,
        _ => Style::Plain,
    }
}
