//! ΔΔLang, the pseudocode of an algorithms course.

mod checked;
mod faults;
mod parse;
mod prelude;
mod syntax;
mod types;
