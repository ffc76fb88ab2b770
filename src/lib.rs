//! The blackboard of a programming-languages course: typing derivations and reductions, one named
//! rule at a time.
//!
//! ```
//! use pizarron::{Command, Format, Options, Status};
//!
//! let report = pizarron::execute(Command::Run, "(λx:Nat. succ(x)) 2", &Options::default())?;
//! assert_eq!(report.status(), Status::Ok);
//! assert_eq!(report.render(Format::Text), "3 : Nat\n");
//! # Ok::<(), pizarron::UsageError>(())
//! ```

#![warn(missing_docs)]
// What only the page uses is compiled everywhere, so that the host's tests cover it.
#![cfg_attr(not(feature = "wasm"), allow(dead_code))]
// The lean module leaves out only the ways in, and the linker drops what they lead to.
#![cfg_attr(feature = "lean", allow(dead_code, unused_imports))]

mod board;
mod export;
mod lang;
mod report;
mod session;
mod streams;
#[cfg(feature = "wasm")]
mod wasm;

pub use board::{Locale, Options, Status};
pub use export::Format;
pub use lang::{UsageError, language_of_extension, languages};
pub use report::{Command, Report, execute, execute_files};
pub use streams::Streams;
