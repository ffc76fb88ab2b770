//! Typesetting the premises and conclusions of rules, which are written as plain strings in the
//! classic notation.

use crate::board::{Style, Text, schema_words};
use crate::lang::lambda::settings::Notation;

const MODERN: &[(&str, &str)] =
    &[("▷", "⊢"), ("←", ":="), ("≐", "≟"), ("{σ/t}", "{t := σ}"), ("fix (λx:σ. M)", "μx:σ. M")];

const TAPL: &[(&str, &str)] = &[
    ("▷", "⊢"),
    ("≐", "="),
    ("G{σ/t}", "[t ↦ σ]G"),
    ("succ(M)", "succ M"),
    ("succ(M')", "succ M'"),
    ("pred(M)", "pred M"),
    ("pred(M')", "pred M'"),
    ("pred(0)", "pred 0"),
    ("pred(succ(n))", "pred (succ n)"),
    ("isZero(M)", "iszero M"),
    ("isZero(M')", "iszero M'"),
    ("isZero(0)", "iszero 0"),
    ("isZero(succ(n))", "iszero (succ n)"),
];

/// With `is_lazy`, a letter for a value is written as a letter for any term.
pub fn typeset(schema: &str, notation: Notation, is_lazy: bool) -> Text {
    let respellings = notation.pick(&[][..], MODERN, TAPL);
    let mut schema =
        respellings.iter().fold(schema.to_owned(), |schema, (old, new)| schema.replace(old, new));
    if notation == Notation::Tapl {
        schema = with_leading_substitution(&schema).unwrap_or(schema);
    }
    let is_about_unknowns = schema.contains('G');
    let mut text = Text::default();
    for word in schema_words(&schema) {
        text = match word {
            "t" if is_about_unknowns => text.and(Style::Meta, notation.pick("t", "X", "X")),
            "0" if notation == Notation::Modern => text.and(Style::Constant, "zero"),
            _ if matches!(style_of(word), Style::Meta | Style::Subscript) => {
                text.and(style_of(word), &letter(word, notation, is_lazy))
            }
            _ => text.and(style_of(word), word),
        };
    }
    text
}

/// `[x ↦ V]M` for a final `M{x ← V}`.
fn with_leading_substitution(schema: &str) -> Option<String> {
    let (before, pairs) =
        schema.strip_suffix('}').filter(|_| schema.contains('←'))?.rsplit_once('{')?;
    let (before, term) = before.rsplit_once(' ')?;
    Some(format!("{before} [{}]{term}", pairs.replace('←', "↦")))
}

/// The letter that a notation uses in place of the classic one.
fn letter(word: &str, notation: Notation, is_lazy: bool) -> String {
    const TAPL_LETTERS: &[(char, &str)] = &[
        ('M', "t"),
        ('N', "s"),
        ('O', "u"),
        ('P', "p"),
        ('V', "v"),
        ('σ', "S"),
        ('τ', "T"),
        ('ρ', "U"),
    ];
    let word = if is_lazy { word.replace('V', "P") } else { word.to_owned() };
    let letters = notation.pick(&[][..], &[], TAPL_LETTERS);
    letters.iter().fold(word, |word, (old, new)| word.replace(*old, new))
}

fn style_of(word: &str) -> Style {
    let is_letter = |character: &char| character.is_alphabetic() && !"ᵢⱼₙₘ".contains(*character);
    let letters: Vec<char> = word.chars().filter(is_letter).collect();
    match (word, letters.as_slice()) {
        _ if word.starts_with('_') => Style::Subscript,
        ("λ" | "π1" | "π2" | "Bin", _) => Style::Keyword,
        ("true" | "false" | "unit" | "0" | "1" | "Nil", _) => Style::Constant,
        (_, []) => Style::Plain,
        (_, ['x' | 'y' | 'z' | 'h' | 'r']) => Style::Variable,
        (_, [_]) => Style::Meta,
        (_, [first, ..]) if first.is_uppercase() => Style::Type,
        _ => Style::Keyword,
    }
}
