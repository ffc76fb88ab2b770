//! The typed lambda calculus.
//!
//! In reading order: `syntax`, `parse` and `print`; `rules`; `typing`, `subtyping` and `infer`;
//! `machine`; `verify`, `generate` and `practice`; `extension` and `soundness`; `messages`.
//! `views` puts them on the board.

mod catalog;
mod examples;
mod extension;
mod generate;
mod infer;
mod machine;
mod messages;
mod parse;
mod practice;
mod print;
mod rules;
mod settings;
mod soundness;
mod subtyping;
mod syntax;
#[cfg(test)]
mod tests;
mod typing;
mod verify;
mod views;

use super::{Answer, Language, Program};
use crate::board::practice::Generated;
use crate::board::{LanguageInfo, Locale, Options, Source};
use crate::report::Command;
use settings::Settings;

pub struct Lambda;

impl Language for Lambda {
    fn describe(&self, locale: Locale) -> LanguageInfo {
        catalog::describe(locale)
    }

    fn is_lean_enough(&self, source: &Source) -> bool {
        views::is_plain_term(source)
    }

    fn load(&self, source: &Source, options: &Options) -> Box<dyn Program> {
        views::load(source, Settings::from(options))
    }

    #[cfg(not(feature = "lean"))]
    fn generate(
        &self,
        mode: &str,
        topic: &str,
        difficulty: usize,
        seed: u32,
        options: &Options,
    ) -> Option<Generated> {
        practice::generate(mode, topic, difficulty, seed, Settings::from(options))
    }

    #[cfg(not(feature = "lean"))]
    fn answer(&self, command: Command, source: &Source, options: &Options) -> Option<Answer> {
        Some(views::answer(command, source, Settings::from(options)))
    }
}
