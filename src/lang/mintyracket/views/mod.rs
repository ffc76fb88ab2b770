//! A text on the board: a program, or a question about two types.

mod comparison;
mod program;

pub use comparison::Compared;
pub use program::{Checked, Loaded};

use crate::board::{Diagnostic, Locale, Unavailable, View, ViewKind, say};
use crate::lang::Answer;

fn rejected(error: &Diagnostic) -> Answer {
    Answer { diagnostics: vec![error.clone()], ..Answer::default() }
}

fn view(id: &'static str, title: String, kind: ViewKind, unavailable: Option<Unavailable>) -> View {
    View { id, title, kind, settings: Vec::new(), unavailable }
}

fn unreadable(locale: Locale) -> Unavailable {
    let reason =
        say!(locale, "The program cannot be read yet.", "Todavía no se puede leer el programa.");
    Unavailable { reason, remedy: None }
}
