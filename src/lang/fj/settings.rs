//! The options of Featherweight Java.

use crate::board::{Choice, Locale, Options, Setting, say};

const STRATEGY: &str = "strategy";
pub const UNCHECKED: &str = "unchecked";

#[derive(Clone, Copy, Default)]
pub struct Settings {
    pub locale: Locale,
    pub strategy: Strategy,
    /// Run a program whether or not it is well typed.
    pub unchecked: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strategy {
    #[default]
    Value,
    Name,
}

impl Settings {
    pub fn from(options: &Options) -> Settings {
        let strategy = match options.choice(STRATEGY) {
            Some("name") => Strategy::Name,
            _ => Strategy::Value,
        };
        Settings { locale: options.locale, strategy, unchecked: options.is_on(UNCHECKED) }
    }

    pub fn describe(locale: Locale) -> Vec<Setting> {
        let strategy = Setting {
            id: STRATEGY,
            title: say!(locale, "Strategy", "Estrategia"),
            description: say!(
                locale,
                "Whether arguments are evaluated before a call, or passed as they are.",
                "Si los argumentos se evalúan antes de la llamada, o se pasan como están."
            ),
            choices: vec![
                Choice { id: "value", title: say!(locale, "By value", "Por valor") },
                Choice { id: "name", title: say!(locale, "By name", "Por nombre") },
            ],
            local: false,
        };
        let unchecked = Setting {
            id: UNCHECKED,
            title: say!(locale, "Run without types", "Ejecutar sin tipos"),
            description: say!(
                locale,
                "Step a program that is not well typed, to see where it gets stuck.",
                "Ejecutar un programa mal tipado, para ver dónde se traba."
            ),
            choices: Vec::new(),
            local: false,
        };
        vec![strategy, unchecked]
    }
}
