//! How ΔΔLang introduces itself to the page.

use super::print::{CONSTANTS, KEYWORDS, TYPES};
use crate::board::*;

pub fn describe(locale: Locale) -> LanguageInfo {
    LanguageInfo {
        id: "ddlang",
        name: "ΔΔLang".to_owned(),
        extensions: vec!["dd"],
        lexicon: Lexicon {
            keywords: KEYWORDS.split(' ').collect(),
            constants: CONSTANTS.split(' ').collect(),
            types: TYPES.split(' ').collect(),
            line_comments: vec!["//"],
            block_comments: vec![("{", "}"), ("/*", "*/")],
            comments_nest: true,
            keywords_in_any_case: true,
            brackets: "()[]",
            symbols: Symbol::all(SYMBOLS, locale),
        },
        settings: Vec::new(),
        examples: Example::all(super::examples::EXAMPLES, locale),
        topics: Vec::new(),
    }
}

const SYMBOLS: &[(&str, Option<&str>, &str, &str)] = &[
    ("→", None, "arrow", "flecha"),
    ("∧", None, "and", "y"),
    ("∨", None, "or", "o"),
    ("¬", None, "not", "no"),
    ("≤", None, "at most", "menor o igual"),
    ("≥", None, "at least", "mayor o igual"),
    ("≠", None, "not equal", "distinto"),
    ("∞", None, "infinity", "infinito"),
];
