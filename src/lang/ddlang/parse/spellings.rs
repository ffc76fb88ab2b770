//! The spellings of each keyword and symbol. The parser sees only the first of each.

/// Never names.
#[rustfmt::skip]
const RESERVED: &[&str] = &[
    "fun", "proc", "var", "skip", "if", "then", "elif elsif elseif", "else", "fi",
    "while", "for", "do", "od",
];

/// Keywords only where one fits, so that a field may be called `type` and an index `end`.
#[rustfmt::skip]
const CONTEXTUAL: &[&str] = &[
    "type", "const", "tuple record", "enumerate enum", "array", "pointer", "of", "spec", "implement",
    "where", "function func", "procedure", "ret return returns", "in", "out", "inout", "to", "downto",
    "down", "otherwise", "alloc", "free", "run", "show", "end", "not", "and", "or", "div", "mod",
    "min", "max", "constructors constructor constructores operations operation operaciones destroy copy",
];

/// Each after the word that follows `end`, whether it is joined to it or apart.
const ENDS: &[(&str, &str)] = &[
    ("fun function func", "end fun"),
    ("proc procedure", "end proc"),
    ("tuple record", "end tuple"),
    ("enumerate enum", "end enumerate"),
    ("spec", "end spec"),
    ("implement", "end implement"),
    ("type", "end type"),
    ("run", "end run"),
    ("if", "fi"),
    ("while for do", "od"),
];

#[rustfmt::skip]
const SYMBOLS: &[&str] = &[
    "(", ")", "[", "]", ",", ";", ":", ".", ".. ... …", ":= ← ≔",  "□", "∈", "+", "*",
    "× ·", "/ ÷", "%", "^", "# ⋆", "= ==", "!= ≠ /= <> \u{338}= =\u{338}", "<", "<= ≤ ⩽ =<", ">", ">= ≥ ⩾", "! ¬",
    "&& ∧ & /\\", "|| ∨ \\/", "|",
];

fn usual(table: &[&'static str], spelling: &str) -> Option<&'static str> {
    let row = table.iter().find(|row| row.split(' ').any(|own| own.eq_ignore_ascii_case(spelling)));
    row?.split(' ').next()
}

pub fn reserved(word: &str) -> Option<&'static str> {
    let (end, rest) = word.split_at_checked(3).unwrap_or_default();
    let joined =
        || end_of(rest.trim_start_matches('_')).filter(|_| end.eq_ignore_ascii_case("end"));
    usual(RESERVED, word).or_else(joined)
}

pub fn contextual(word: &str) -> Option<&'static str> {
    usual(CONTEXTUAL, word)
}

/// The keyword that `end` makes with the word after it.
pub fn end_of(word: &str) -> Option<&'static str> {
    let row = ENDS.iter().find(|row| row.0.split(' ').any(|own| own.eq_ignore_ascii_case(word)));
    row.map(|row| row.1)
}

pub fn symbol(symbol: &str) -> &'static str {
    usual(SYMBOLS, symbol).unwrap_or_default()
}
