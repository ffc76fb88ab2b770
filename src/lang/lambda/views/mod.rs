//! A text on the board. It is a program, a reduction, a set of equations or a comparison of two
//! types, and each of those has its own views and commands.

mod checked;
mod comparison;
mod equations;
mod program;
mod reduction;
mod syntax;

use super::messages;
use super::parse::{self, Kind, SyntaxError};
use super::settings::Settings;
use crate::board::*;
use crate::lang::{Answer, IS_LEAN, Program};
use crate::report::Command;
pub use checked::Checked;
use comparison::Compared;
use equations::Unified;
pub use program::Loaded;
use reduction::Verified;

pub fn load(source: &Source, settings: Settings) -> Box<dyn Program> {
    match if IS_LEAN { Kind::Term } else { parse::kind_of(source) } {
        Kind::Term => Box::new(Loaded::new(source, settings)),
        Kind::Reduction => Box::new(Verified::new(source, settings)),
        Kind::Equations => Box::new(Unified::new(source, settings)),
        Kind::Comparison => Box::new(Compared::new(source, settings)),
    }
}

/// The lean module reads nothing else. It errs on the side of fetching the whole one.
pub fn is_plain_term(source: &Source) -> bool {
    let text = Respelled::new(source.text());
    !text.text().contains("extension")
        && !parse::may_be_reduction(source)
        && matches!(parse::kind_by_symbols(source), Kind::Term)
}

pub fn answer(command: Command, source: &Source, settings: Settings) -> Answer {
    match command {
        Command::Unify => Unified::new(source, settings).answer(),
        Command::Subtype => Compared::new(source, settings).answer(Room::WHOLE),
        Command::Check => Loaded::new(source, settings).check(),
        Command::Run | Command::Step => Loaded::new(source, settings).run(),
        Command::Infer => Loaded::new(source, settings).infer(),
        Command::Syntax => Loaded::new(source, settings).syntax(),
        Command::Soundness => Loaded::new(source, settings).soundness(),
        Command::Verify => Verified::new(source, settings).answer,
    }
}

fn rejected(diagnostic: Diagnostic) -> Answer {
    Answer { diagnostics: vec![diagnostic], ..Answer::default() }
}

fn unreadable(error: &SyntaxError, settings: &Settings) -> Answer {
    rejected(messages::syntax_error(error, settings.locale))
}

/// A view that is there whenever the text can be read.
fn view<T>(
    id: &'static str,
    title: String,
    kind: ViewKind,
    read: &Result<T, SyntaxError>,
    locale: Locale,
) -> View {
    let unavailable = read.is_err().then(|| Unavailable {
        reason: say!(
            locale,
            "The program cannot be read yet.",
            "Todavía no se puede leer el programa."
        ),
        remedy: None,
    });
    View { id, title, kind, settings: Vec::new(), unavailable }
}
