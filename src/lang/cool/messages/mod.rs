//! What is said to the student, in both human languages.

mod runtime;
mod syntax;
mod typing;

pub use runtime::{runtime_error, too_many_slots};
pub use syntax::syntax_error;
pub use typing::fault;
