//! The typed lambda calculus.
//!
//! In reading order: `syntax`, `parse` and `print`; `rules`; `typing`; `machine`; `messages`.
//! `program` puts them on the board.

mod catalog;
mod examples;
mod machine;
mod messages;
mod parse;
mod print;
mod program;
mod rules;
mod settings;
mod syntax;
#[cfg(test)]
mod tests;
mod typing;

use super::{Answer, Language, Program};
use crate::board::{LanguageInfo, Locale, Options, Source};
use crate::report::Command;
use program::Loaded;
use settings::Settings;

pub struct Lambda;

impl Language for Lambda {
    fn describe(&self, locale: Locale) -> LanguageInfo {
        catalog::describe(locale)
    }

    fn load(&self, source: &Source, options: &Options) -> Box<dyn Program> {
        Box::new(Loaded::new(source, Settings::from(options)))
    }

    fn answer(&self, command: Command, source: &Source, options: &Options) -> Option<Answer> {
        Some(Loaded::new(source, Settings::from(options)).answer(command))
    }
}
