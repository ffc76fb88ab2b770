//! Two types, and whether one is a subtype of the other, or what their join or their meet is.

use super::{unreadable, view};
use crate::board::limits::Limit;
use crate::board::*;
use crate::lang::lambda::messages;
use crate::lang::lambda::parse::{self, Comparison, Relation, SyntaxError};
use crate::lang::lambda::print::Printer;
use crate::lang::lambda::rules::{self, JOIN, MEET};
use crate::lang::lambda::settings::{DECLARATIVE, Settings};
use crate::lang::lambda::subtyping::{Proofs, is_subtype, join, meet};
use crate::lang::lambda::syntax::Type;
use crate::lang::{Answer, Content, Program};

const SUBTYPING: &str = "subtyping";

pub struct Compared {
    settings: Settings,
    read: Result<(Option<Type>, Derivation, Option<Diagnostic>), SyntaxError>,
}

impl Compared {
    pub fn new(source: &Source, settings: Settings) -> Compared {
        let settings = Settings { subtyping: true, ..settings };
        Compared {
            settings,
            read: parse::comparison(source).and_then(|comparison| compare(comparison, settings)),
        }
    }

    pub fn answer(&self, room: Room) -> Answer {
        let (bound, derivation, error) = match &self.read {
            Ok(compared) => compared,
            Err(error) => return unreadable(error, &self.settings),
        };
        let root = derivation.judgment(derivation.root(), Detail { room, abbreviate: false });
        Answer {
            ty: bound.as_ref().map(|bound| Printer::new(self.settings, room).expanding().ty(bound)),
            conclusion: root.filter(|_| error.is_none()).map(|root| root.conclusion),
            derivation: Some(derivation.clone()),
            diagnostics: error.iter().cloned().collect(),
            ..Answer::default()
        }
    }
}

/// The join or the meet, if that is the question; the derivation; and the error, if the answer is no.
fn compare(
    comparison: Comparison,
    settings: Settings,
) -> Result<(Option<Type>, Derivation, Option<Diagnostic>), SyntaxError> {
    let Comparison { relation, sides: [(left, start), (right, end)] } = comparison;
    let span = start.through(end);
    let (bound, error) = match relation {
        Relation::Subtype => (
            None,
            (!is_subtype(&left, &right))
                .then(|| messages::not_a_subtype(&left, &right, span, &settings)),
        ),
        Relation::Join => (Some(join(&left, &right)), None),
        Relation::Meet => match meet(&left, &right) {
            None => (None, Some(messages::no_meet(&left, &right, span, &settings))),
            bound => (bound, None),
        },
    };
    if bound.as_ref().is_some_and(|bound| !bound.is_within_limits()) {
        return Err(SyntaxError::Limit(Limit::TypeSize, span));
    }
    let (proofs, found) = (Proofs::new(1, settings), bound.clone());
    let note = error.as_ref().map(|error| error.message.clone());
    let derivation = Derivation::new(0, move |id, Detail { room, .. }| {
        let printer = Printer::new(settings, room);
        let (rule, symbol) = match relation {
            _ if id > 0 => return proofs.judgment(id, room),
            Relation::Subtype => {
                return Some(proofs.conclude(0, &(left.clone(), right.clone()), room));
            }
            Relation::Join => (JOIN, "⊔"),
            Relation::Meet => (MEET, "⊓"),
        };
        let question =
            printer.grouped(&left).plain(&format!(" {symbol} ")).then(printer.grouped(&right));
        let Some(bound) = &found else {
            return Some(Judgment {
                conclusion: question,
                standing: Standing::Fails,
                note: note.clone(),
                ..Judgment::default()
            });
        };
        let goal = |side: &Type| {
            if rule == JOIN { (side.clone(), bound.clone()) } else { (bound.clone(), side.clone()) }
        };
        Some(Judgment {
            rule: rule.name(&settings),
            conclusion: question.plain(" = ").then(printer.ty(bound)),
            premises: proofs.premises(0, &[goal(&left), goal(&right)]),
            ..Judgment::default()
        })
    });
    Ok((bound, derivation, error))
}

impl Program for Compared {
    fn verdict(&self, room: Room) -> Answer {
        Answer { ty: None, ..self.answer(room) }
    }

    fn views(&self) -> Vec<View> {
        let locale = self.settings.locale;
        let view = view(
            SUBTYPING,
            say!(locale, "Subtyping", "Subtipado"),
            ViewKind::Derivation,
            &self.read,
            locale,
        );
        vec![View { settings: vec![DECLARATIVE], ..view }]
    }

    fn content(&self, view: &str) -> Option<Content> {
        let (_, derivation, _) = self.read.as_ref().ok().filter(|_| view == SUBTYPING)?;
        Some(Content::Derivation(derivation.clone()))
    }

    fn rules(&self) -> Vec<RuleCard> {
        rules::cards(&self.settings)
    }
}
