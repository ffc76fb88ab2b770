//! What every language produces, and all that the exports, the command line and the page see.
//! Nothing here names a language.

mod catalog;
mod compact;
mod derivation;
mod diagnostic;
mod examples;
mod hierarchy;
mod hints;
pub mod limits;
mod locale;
mod machine;
mod misreading;
mod options;
pub mod practice;
mod random;
mod recording;
mod rules;
mod sheet;
mod source;
mod spelling;
mod stack;
mod text;
mod timeline;
mod trial;

pub use catalog::*;
pub use compact::*;
pub use derivation::*;
pub use diagnostic::*;
pub use examples::*;
pub use hierarchy::*;
pub use hints::*;
pub use locale::*;
pub use machine::*;
pub use misreading::*;
pub use options::*;
pub use random::*;
pub use recording::*;
pub use rules::*;
pub use sheet::*;
pub use source::*;
pub use spelling::*;
pub use stack::*;
pub use text::*;
pub use timeline::*;
pub use trial::*;
