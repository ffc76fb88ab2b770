//! How the lambda calculus introduces itself to the page.

use super::examples;
use super::settings::Settings;
use crate::board::*;

pub fn describe(locale: Locale) -> LanguageInfo {
    let symbol = |text, typed, english: &str, spanish: &str| Symbol {
        text,
        typed,
        name: locale.pick(english, spanish).to_owned(),
    };
    LanguageInfo {
        id: "lambda",
        name: say!(locale, "λ-calculus", "Cálculo λ"),
        extensions: vec!["lam"],
        lexicon: Lexicon {
            keywords:
                "λ μ lambda mu if then else let letrec in def type fix ref succ pred isZero iszero"
                    .split(' ')
                    .collect(),
            constants: vec!["true", "false", "unit", "zero"],
            types: vec!["Bool", "Nat", "Unit", "Ref"],
            line_comments: vec!["--", "//"],
            block_comments: vec![("/*", "*/")],
            brackets: "(){}",
            symbols: vec![
                symbol("λ", Some("\\"), "lambda", "lambda"),
                symbol("→", Some("->"), "arrow", "flecha"),
                symbol("▷", Some("|>"), "turnstile", "símbolo de juicio"),
                symbol("μ", None, "mu", "mu"),
            ],
        },
        settings: Settings::describe(locale),
        examples: Example::all(examples::GROUPS, locale),
    }
}
