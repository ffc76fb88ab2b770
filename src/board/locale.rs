//! The human languages. Every sentence is written in both at once, so a missing translation
//! does not compile.

use serde::Deserialize;

/// The human language of messages and explanations.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Locale {
    /// English.
    #[default]
    En,
    /// Spanish.
    Es,
}

impl Locale {
    pub(crate) fn pick<T>(self, english: T, spanish: T) -> T {
        match self {
            Locale::En => english,
            Locale::Es => spanish,
        }
    }
}

/// `format!` in the reader's language. Code inside a sentence goes between backticks.
macro_rules! say {
    ($locale:expr, $english:literal, $spanish:literal $(,)?) => {
        match $locale {
            $crate::board::Locale::En => format!($english),
            $crate::board::Locale::Es => format!($spanish),
        }
    };
}
pub(crate) use say;
