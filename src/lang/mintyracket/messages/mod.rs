//! Everything that is said to the student about a program.

mod evaluation;
mod syntax;
mod typing;

pub use evaluation::*;
pub use syntax::syntax_error;
pub use typing::*;

use super::print;
use super::syntax::{Term, Type};
use crate::board::{Room, Text};

fn quoted(term: &Term) -> Text {
    print::term(term, Room::PHRASE)
}

fn quoted_type(ty: &Type) -> Text {
    print::ty(ty, Room::PHRASE)
}
