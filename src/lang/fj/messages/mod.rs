//! What is said to the student, in English and in Spanish.

mod classes;
mod evaluation;
mod expressions;
mod syntax;
mod typing;

pub use evaluation::*;
pub use syntax::*;
pub use typing::*;
