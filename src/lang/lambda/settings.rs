//! The options of the lambda calculus.

use crate::board::{Locale, Options, Setting, say};

pub const UNCHECKED: &str = "unchecked";

#[derive(Clone, Copy, Debug, Default)]
pub struct Settings {
    pub locale: Locale,
    /// Step a term whether or not it has a type.
    pub unchecked: bool,
}

impl Settings {
    pub fn from(options: &Options) -> Settings {
        Settings { locale: options.locale, unchecked: options.is_on(UNCHECKED) }
    }

    pub fn describe(locale: Locale) -> Vec<Setting> {
        vec![Setting {
            id: UNCHECKED,
            title: say!(locale, "Evaluate without types", "Evaluar sin tipos"),
            description: say!(
                locale,
                "Step a term that has no type, and watch where it gets stuck.",
                "Reducir un término que no tiene tipo, y ver dónde se traba."
            ),
            choices: Vec::new(),
            local: false,
        }]
    }
}
