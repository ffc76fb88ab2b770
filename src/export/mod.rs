//! Reports in each format, drawn from `board` types alone.

#[cfg(feature = "cli")]
mod diagnostics;
mod json;
mod text;

use crate::Report;

/// A way to write a [`Report`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// For a terminal. Diagnostics are left to [`Report::render_diagnostics`].
    Text,
    /// One object, diagnostics included.
    Json,
}

impl Report {
    /// The report as a whole document.
    pub fn render(&self, format: Format) -> String {
        match format {
            Format::Text => text::report(self),
            Format::Json => json::report(self),
        }
    }
}
