//! What the editor shows about the text as it is written.

use super::{Span, Text};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Hover {
    pub span: Span,
    /// Such as the piece of source with its type.
    pub text: Text,
}

/// An edit that the reader can accept with one press.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Offer {
    /// A few words for a button. Code stands between backticks.
    pub title: String,
    /// To be added at the end of the source. It starts with the line breaks that it needs.
    pub text: String,
}

/// A name that may be written at some place.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Completion {
    pub name: String,
    /// Its type, if that is known.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub detail: Option<String>,
}
