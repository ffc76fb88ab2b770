//! Reports in each format, drawn from `board` types alone.
//!
//! In reading order: a [`phrase`] is a line to set and a [`medium`] measures it; [`split`] cuts a
//! derivation into [`tree`]s that fit; a [`document`] is a whole report laid out for paper. Each
//! format then spells what it is given.

#[cfg(feature = "cli")]
mod diagnostics;
mod document;
mod json;
mod latex;
mod medium;
mod outline;
pub mod page;
mod phrase;
mod split;
mod svg;
#[cfg(test)]
mod tests;
mod text;
mod tree;
mod typst;

use crate::Report;
use crate::board::{Locale, say};
use serde::Deserialize;

/// A way to write a [`Report`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// For a terminal. Diagnostics are left to [`Report::render_diagnostics`].
    Text,
    /// One object, diagnostics included.
    Json,
    /// A document for `pdflatex`, with trees in `bussproofs`.
    Latex,
    /// A Typst document that needs no package.
    Typst,
    /// A picture that refers to no other file.
    Svg,
}

impl Report {
    /// The report as a whole document.
    pub fn render(&self, format: Format) -> String {
        match format {
            Format::Text => text::report(self),
            Format::Json => json::report(self),
            Format::Latex => latex::report(self),
            Format::Typst => typst::report(self),
            Format::Svg => svg::report(self),
        }
    }
}

/// The comments before and after the part of a document that goes into the reader's own.
fn scissors(locale: Locale) -> (String, String) {
    (
        say!(locale, "---- Copy from here ----", "---- Copiá desde acá ----"),
        say!(locale, "---- Copy up to here ----", "---- Copiá hasta acá ----"),
    )
}
