//! Everything that the lambda calculus says to a student, in both human languages.

mod evaluation;
mod extensions;
mod inference;
mod mistakes;
mod subtyping;
mod syntax;
mod typing;

pub use evaluation::*;
pub use extensions::*;
pub use inference::*;
pub use mistakes::*;
pub use subtyping::*;
pub use syntax::*;
pub use typing::*;

use super::print::Printer;
use super::settings::Settings;
use super::syntax::{Constructor, Term, Type};
use crate::board::{Locale, Room};

fn quote_term(term: &Term, settings: &Settings) -> String {
    format!("`{}`", Printer::new(*settings, Room::PHRASE).term(term))
}

fn quote_type(ty: &Type, settings: &Settings) -> String {
    format!("`{}`", Printer::new(*settings, Room(60)).ty(ty))
}

/// What a value of such a type is called.
fn kind_of_value(constructor: &Constructor, locale: Locale) -> &'static str {
    match constructor {
        Constructor::Bool => locale.pick("a boolean", "un booleano"),
        Constructor::Nat => locale.pick("a natural", "un natural"),
        Constructor::Unit => "`unit`",
        Constructor::Arrow => locale.pick("a function", "una función"),
        Constructor::Ref => locale.pick("a reference", "una referencia"),
        Constructor::Product => locale.pick("a pair", "un par"),
        Constructor::Sum => locale.pick("a sum", "una suma"),
        Constructor::List => locale.pick("a list", "una lista"),
        Constructor::Tree => locale.pick("a tree", "un árbol"),
        Constructor::Record(_) => {
            locale.pick("a record with that field", "un registro con ese campo")
        }
        _ => locale.pick("a value of another type", "un valor de otro tipo"),
    }
}
