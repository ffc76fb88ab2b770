//! What the ς-calculus says about a program, in both human languages.

mod evaluation;
mod syntax;

pub use evaluation::*;
pub use syntax::*;
