//! What is said to the student, in both human languages.

mod advice;
mod names;
pub mod runtime;
mod syntax;
mod typing;

pub use syntax::syntax_error;
pub use typing::{cannot_run_unspecified, fault};
