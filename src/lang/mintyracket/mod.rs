//! MinTyRacket: an eager, explicitly typed language of s-expressions, with subtyping.
//!
//! In reading order: `syntax`, `parse` and `print`; `rules`; `subtyping` and `typing`; `machine`;
//! `practice`; `messages`. `views` puts them on the board.

mod catalog;
mod machine;
mod messages;
mod parse;
mod practice;
mod print;
mod rules;
mod subtyping;
mod syntax;
#[cfg(test)]
mod tests;
mod typing;
mod views;

use super::{Answer, Language, Program};
use crate::board::{LanguageInfo, Locale, Options, Room, Source};
use crate::report::Command;
use views::{Compared, Loaded};

pub struct MinTyRacket;

impl Language for MinTyRacket {
    fn describe(&self, locale: Locale) -> LanguageInfo {
        catalog::describe(locale)
    }

    fn load(&self, source: &Source, options: &Options) -> Box<dyn Program> {
        if parse::is_comparison(source.text()) {
            Box::new(Compared::new(source, options.locale))
        } else {
            Box::new(Loaded::new(source, options))
        }
    }

    fn answer(&self, command: Command, source: &Source, options: &Options) -> Option<Answer> {
        Some(match command {
            Command::Check => Loaded::new(source, options).check(),
            Command::Run | Command::Step => Loaded::new(source, options).run(),
            Command::Subtype => Compared::new(source, options.locale).answer(Room::WHOLE),
            _ => return None,
        })
    }
}
