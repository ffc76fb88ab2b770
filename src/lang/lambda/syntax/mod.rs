//! Terms and types.
//!
//! A term is a [`Form`] and its parts, so whatever treats all constructs alike (substitution,
//! comparison, the search for a redex) is written once. Terms grow without bound as they run, so
//! nothing recurses on one that may be deep.

mod children;
mod decimal;
mod declared;
mod form;
mod name;
mod outline;
mod substitution;
mod term;
mod types;
mod walk;

pub use decimal::*;
pub use declared::*;
pub use form::*;
pub use name::*;
pub use outline::*;
pub use substitution::*;
pub use term::*;
pub use types::*;
pub use walk::*;
