//! What is said to the student, in both human languages.

mod runtime;
mod syntax;
mod typing;

pub use runtime::{runtime_error, too_many_slots};
pub use syntax::syntax_error;
pub use typing::fault;

use super::limits;
use crate::board::{Diagnostic, Locale, Severity, Span, say};

/// Words the first errors, and counts the rest in a note.
pub fn listed<E>(errors: &[E], word: impl Fn(&E) -> Diagnostic, locale: Locale) -> Vec<Diagnostic> {
    let mut listed: Vec<_> = errors.iter().take(limits::ERRORS).map(word).collect();
    if let (Some(last), more @ 1..) = (listed.last(), errors.len() - listed.len()) {
        let message = say!(locale, "errors not listed: {more}", "errores sin listar: {more}");
        let note = Diagnostic::error(last.phase, "more-errors", Span::default(), message);
        listed.push(Diagnostic { severity: Severity::Note, ..note });
    }
    listed
}
