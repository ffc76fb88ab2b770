//! Terms, types and numbers.

mod number;
mod substitution;
mod term;
mod types;
mod walk;

pub use number::{Number, Operator};
pub use term::{Binder, Form, Name, Term};
pub use types::{Shape, Type};
pub use walk::Pass;
