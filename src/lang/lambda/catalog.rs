//! How the lambda calculus introduces itself to the page.

use super::settings::Settings;
use super::{examples, practice};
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
                "λ μ lambda mu if then else let letrec in def type fix ref succ pred isZero iszero \
                 case of left right foldr base rec π1 π2 fst snd Bin raiz izq der isNil \
                 extension terms values rule end"
                    .split(' ')
                    .collect(),
            constants: vec!["true", "false", "unit", "zero", "Nil"],
            types: vec![
                "Bool", "Nat", "Int", "Float", "Unit", "Top", "Ref", "Source", "Sink", "AB",
            ],
            line_comments: vec!["--", "//"],
            block_comments: vec![("/*", "*/")],
            brackets: "(){}[]⟨⟩",
            symbols: vec![
                symbol("λ", Some("\\"), "lambda", "lambda"),
                symbol("→", Some("->"), "arrow", "flecha"),
                symbol("▷", Some("|>"), "turnstile", "símbolo de juicio"),
                symbol("μ", None, "mu", "mu"),
                symbol("⟨⟩", None, "pair", "par"),
                symbol("π", None, "pi", "pi"),
                symbol("×", None, "product", "producto"),
                symbol("⇝", Some("~>"), "branch arrow", "flecha de rama"),
                symbol("≐", Some("=.="), "equation", "ecuación"),
                symbol("Γ", None, "context", "contexto"),
                symbol("σ", None, "sigma", "sigma"),
                symbol("τ", None, "tau", "tau"),
            ],
        },
        settings: Settings::describe(locale),
        examples: Example::all(examples::GROUPS, locale),
        topics: practice::topics(locale),
    }
}
