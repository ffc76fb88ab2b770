//! Featherweight Java.
//!
//! In reading order: `syntax`, `parse` and `print`; `rules`; `table` and `typing`; `machine`;
//! `practice`; `messages`. `views` puts them on the board.

mod catalog;
mod checked;
mod machine;
mod messages;
mod parse;
mod practice;
mod print;
mod rules;
mod settings;
mod syntax;
mod table;
#[cfg(test)]
mod tests;
mod typing;
mod views;

use super::{Answer, Language, Program};
use crate::board::{LanguageInfo, Locale, Options, Source};
use crate::report::Command;
use settings::Settings;
use views::Loaded;

pub struct FeatherweightJava;

impl Language for FeatherweightJava {
    fn describe(&self, locale: Locale) -> LanguageInfo {
        catalog::describe(locale)
    }

    fn load(&self, source: &Source, options: &Options) -> Box<dyn Program> {
        Box::new(Loaded::new(source, Settings::from(options)))
    }

    fn answer(&self, command: Command, source: &Source, options: &Options) -> Option<Answer> {
        let answer = match command {
            Command::Check => Loaded::check,
            Command::Run | Command::Step => Loaded::run,
            Command::Subtype => Loaded::compare,
            _ => return None,
        };
        Some(answer(&Loaded::new(source, Settings::from(options))))
    }
}
