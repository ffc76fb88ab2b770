//! The untyped ς-calculus: objects, selection and update, with a big-step semantics.
//!
//! In reading order: `syntax`, `parse` and `print`; `encode`; `rules`; `machine` and `derivation`;
//! `practice`; `messages`. `views` puts them on the board.

mod catalog;
mod derivation;
mod encode;
mod machine;
mod messages;
mod parse;
mod practice;
mod print;
mod rules;
mod sheet;
mod syntax;
#[cfg(test)]
mod tests;
mod views;

use super::{Answer, Language, Program};
use crate::board::{LanguageInfo, Locale, Options, Source};
use crate::report::Command;
use views::Loaded;

pub struct Sigma;

impl Language for Sigma {
    fn describe(&self, locale: Locale) -> LanguageInfo {
        catalog::describe(locale)
    }

    fn load(&self, source: &Source, options: &Options) -> Box<dyn Program> {
        Box::new(Loaded::new(source, options))
    }

    fn answer(&self, command: Command, source: &Source, options: &Options) -> Option<Answer> {
        Loaded::new(source, options).answer(command)
    }
}
