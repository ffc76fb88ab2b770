//! Cool, the Classroom Object-Oriented Language.
//!
//! In reading order: `syntax`, `parse` and `print`; `rules`; `classes`, `typing` and their `faults`;
//! `machine`; `messages`. `views` puts them on the board.

mod catalog;
mod classes;
mod faults;
mod limits;
mod machine;
mod messages;
mod parse;
mod print;
mod rules;
mod syntax;
#[cfg(test)]
mod tests;
mod typing;
mod views;

use super::{Answer, Language, Program};
use crate::board::{LanguageInfo, Locale, Options, Source};
use crate::report::Command;
use views::Loaded;

pub struct Cool;

impl Language for Cool {
    fn describe(&self, locale: Locale) -> LanguageInfo {
        catalog::describe(locale)
    }

    fn load(&self, source: &Source, options: &Options) -> Box<dyn Program> {
        Box::new(Loaded::new(source, options.locale))
    }

    fn answer(&self, command: Command, source: &Source, options: &Options) -> Option<Answer> {
        match command {
            Command::Check => Some(Loaded::new(source, options.locale).check()),
            Command::Run | Command::Step => Some(Loaded::new(source, options.locale).run()),
            _ => None,
        }
    }
}
