//! How the lambda calculus introduces itself to the page.

use super::settings::Settings;
use super::{examples, practice};
use crate::board::*;

pub fn describe(locale: Locale) -> LanguageInfo {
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
            symbols: Symbol::all(
                &[
                    ("λ", Some("\\"), "lambda", "lambda"),
                    ("→", Some("->"), "arrow", "flecha"),
                    ("▷", Some("|>"), "turnstile", "símbolo de juicio"),
                    ("μ", None, "mu", "mu"),
                    ("⟨⟩", None, "pair", "par"),
                    ("π", None, "pi", "pi"),
                    ("×", None, "product", "producto"),
                    ("⇝", Some("~>"), "branch arrow", "flecha de rama"),
                    ("≐", Some("=.="), "equation", "ecuación"),
                    ("Γ", None, "context", "contexto"),
                    ("σ", None, "sigma", "sigma"),
                    ("τ", None, "tau", "tau"),
                ],
                locale,
            ),
            ..Lexicon::default()
        },
        settings: Settings::describe(locale),
        examples: Example::all(examples::GROUPS, locale),
        topics: practice::topics(locale),
    }
}
