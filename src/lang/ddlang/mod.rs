//! ΔΔLang, the Pascal-like pseudocode of an algorithms course.
//!
//! In reading order: `syntax`, `parse` and `print`; `rules`; `types`, `prelude` and `typing`, which
//! gives a `checked` program with its `faults`; `derivation`; `machine` and `offers`; `messages`.
//! `views` puts them on the board.

mod catalog;
mod checked;
mod derivation;
mod examples;
mod faults;
mod machine;
mod messages;
mod offers;
mod parse;
mod prelude;
mod print;
mod rules;
mod subject;
mod syntax;
#[cfg(test)]
mod tests;
mod types;
mod typing;
mod views;

use super::{Answer, Language, Program};
use crate::board::{LanguageInfo, Locale, Options, Source};
use crate::report::Command;
use views::Loaded;

pub struct DdLang;

impl Language for DdLang {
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

fn check(source: &Source) -> Result<checked::Checked, Vec<parse::SyntaxError>> {
    parse::program(source).map(typing::check)
}
