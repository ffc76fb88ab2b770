//! A set of equations, and its unification.

use super::{rejected, unreadable, view};
use crate::board::*;
use crate::lang::lambda::infer::Solved;
use crate::lang::lambda::parse::{self, SyntaxError};
use crate::lang::lambda::print::Printer;
use crate::lang::lambda::rules;
use crate::lang::lambda::settings::Settings;
use crate::lang::{Answer, Content, Program};
use std::rc::Rc;

const UNIFICATION: &str = "unification";

pub struct Unified {
    settings: Settings,
    solved: Result<Rc<Solved>, SyntaxError>,
}

impl Unified {
    pub fn new(source: &Source, settings: Settings) -> Unified {
        let solved =
            parse::equations(source).map(|equations| Rc::new(Solved::new(&equations, settings)));
        Unified { settings, solved }
    }

    pub fn answer(&self) -> Answer {
        let trace = self.solved.as_ref().ok().map(|solved| solved.clone().steps().trace());
        Answer { trace, ..self.result(Room::WHOLE) }
    }

    fn result(&self, room: Room) -> Answer {
        let pairs = match self.solved.as_ref().map(|solved| solved.unifier()) {
            Ok(Ok(pairs)) => pairs,
            Ok(Err(failure)) => return rejected(*failure),
            Err(error) => return unreadable(error, &self.settings),
        };
        let printer = Printer::new(self.settings, room).expanding();
        let pairs: Vec<(Text, Text)> = pairs
            .iter()
            .take(room.0)
            .map(|(unknown, ty)| (printer.ty(unknown), printer.ty(ty)))
            .collect();
        Answer {
            unifier: Some(
                pairs.iter().map(|(unknown, ty)| (unknown.to_string(), ty.clone())).collect(),
            ),
            conclusion: Some(
                Text::styled(Style::Meta, "MGU").plain(" = ").then(printer.substitution(pairs)),
            ),
            ..Answer::default()
        }
    }
}

impl Program for Unified {
    fn verdict(&self, room: Room) -> Answer {
        self.result(room)
    }

    fn views(&self) -> Vec<View> {
        let locale = self.settings.locale;
        vec![view(
            UNIFICATION,
            say!(locale, "Unification", "Unificación"),
            ViewKind::Steps,
            &self.solved,
            locale,
        )]
    }

    fn content(&self, view: &str) -> Option<Content> {
        let solved = self.solved.as_ref().ok().filter(|_| view == UNIFICATION)?;
        Some(Content::Steps(Box::new(solved.clone().steps())))
    }

    fn rules(&self) -> Vec<RuleCard> {
        rules::cards(&self.settings)
    }
}
