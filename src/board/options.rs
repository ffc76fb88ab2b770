//! What the reader chose: the language, its settings, and the human language.

use super::Locale;
use serde::Deserialize;
use std::collections::BTreeMap;

/// How to read and run a program. The default is the lambda calculus, in English.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Options {
    /// The programming language, by its identifier.
    pub lang: Option<String>,
    /// The human language of messages.
    pub locale: Locale,
    /// The most steps that a run may take; 0 means no limit.
    pub max_steps: Option<u64>,
    /// Narrows the derivation to what stands at a place: `LINE` or `LINE:COLUMN`, perhaps after `FILE:`.
    pub at: Option<String>,
    /// All that a running program can read, where it has no standard input or console.
    pub input: String,
    /// Picks the terms that `soundness` generates.
    pub seed: u32,
    /// The language's own settings. A switch that is on has the value `"true"`.
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, string>"))]
    pub settings: BTreeMap<String, String>,
}

impl Options {
    pub(crate) fn choice(&self, setting: &str) -> Option<&str> {
        self.settings.get(setting).map(String::as_str)
    }

    pub(crate) fn is_on(&self, setting: &str) -> bool {
        self.choice(setting) == Some("true")
    }
}
