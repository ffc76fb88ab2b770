//! Printed terms, types and judgments: a line of styled pieces. Pieces rather than offsets, so
//! that Rust's bytes and JavaScript's UTF-16 never have to agree.

use serde::Serialize;
use std::fmt;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Style {
    /// Punctuation, operators and spaces.
    #[default]
    Plain,
    Keyword,
    Variable,
    /// A literal or a location.
    Constant,
    Type,
    /// The name of a definition.
    Macro,
    /// A letter that stands for something else: `Γ`, `M`, `σ`.
    Meta,
    /// Set lower, as the type in `[]_Nat`. Its text includes the `_`, and any parentheses that
    /// plain text needs around it.
    Subscript,
    /// `…`, for what did not fit. Asking again with more [`Room`] opens it.
    Elided,
}

/// Which highlights lie over a piece. A step's result may contain the next redex, so they overlap.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Marks {
    pub redex: bool,
    pub result: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Piece {
    pub text: String,
    pub style: Style,
    /// Part of what the next step rewrites.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub redex: bool,
    /// Part of what the last step produced.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub result: bool,
    /// For a variable, which one it is. Only a [`Sheet`](super::Sheet) links its variables.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub link: Option<Link>,
}

/// A binder and its occurrences share an `id`, and so do the free occurrences of a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Link {
    pub id: u32,
    pub role: LinkRole,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum LinkRole {
    Binder,
    Bound,
    Free,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Text(pub Vec<Piece>);

impl Text {
    pub fn styled(style: Style, text: &str) -> Text {
        Text::default().and(style, text)
    }

    pub fn push_marked(&mut self, style: Style, text: &str, Marks { redex, result }: Marks) {
        match self.0.last_mut() {
            _ if text.is_empty() => {}
            Some(last)
                if matches!(style, Style::Plain | Style::Subscript)
                    && (last.style, last.redex, last.result) == (style, redex, result) =>
            {
                last.text.push_str(text);
            }
            _ => self.0.push(Piece { text: text.to_owned(), style, redex, result, link: None }),
        }
    }

    pub fn and(mut self, style: Style, text: &str) -> Text {
        self.push_marked(style, text, Marks::default());
        self
    }

    pub fn plain(self, text: &str) -> Text {
        self.and(Style::Plain, text)
    }

    pub fn then(mut self, other: Text) -> Text {
        self.0.extend(other.0);
        self
    }

    pub fn join(texts: impl IntoIterator<Item = Text>, separator: &str) -> Text {
        let joined = texts.into_iter().reduce(|all, next| all.plain(separator).then(next));
        joined.unwrap_or_default()
    }

    /// The length in characters.
    pub fn width(&self) -> usize {
        self.0.iter().map(|piece| piece.text.chars().count()).sum()
    }

    pub fn is_elided(&self) -> bool {
        self.0.iter().any(|piece| piece.style == Style::Elided)
    }
}

impl fmt::Display for Text {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|piece| out.write_str(&piece.text))
    }
}

/// Such as `S₁₂`.
pub fn indexed(letter: &str, index: usize) -> String {
    let lowered = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
    letter.chars().chain(index.to_string().chars().filter_map(lowered)).collect()
}

/// Roughly how many syntax-tree nodes of a term may be printed before the rest is elided.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Room(pub usize);

impl Room {
    /// A term quoted inside a sentence.
    pub const PHRASE: Room = Room(24);
    /// The answer under the editor, until the reader asks for more.
    pub const VERDICT: Room = Room(200);
    /// A term that the reader copies, so it is elided only at the limit on output.
    pub const WHOLE: Room = Room(super::limits::PRINTED_NODES);
}
