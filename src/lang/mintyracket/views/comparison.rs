//! A question about two types: `σ <: τ`, `σ ∨ τ` or `σ ∧ τ`.

use super::{rejected, unreadable, view};
use crate::board::*;
use crate::lang::mintyracket::parse::{self, Comparison, Relation};
use crate::lang::mintyracket::subtyping::{Goal, is_subtype, join, meet};
use crate::lang::mintyracket::syntax::Type;
use crate::lang::mintyracket::{messages, print, rules};
use crate::lang::{Answer, Content, Program};

const SUBTYPING: &str = "subtyping";

pub struct Compared {
    read: Result<Comparison, Diagnostic>,
    locale: Locale,
}

impl Compared {
    pub fn new(source: &Source, locale: Locale) -> Compared {
        let read = parse::comparison(source.text());
        Compared { read: read.map_err(|error| messages::syntax_error(&error, locale)), locale }
    }

    pub fn answer(&self, room: Room) -> Answer {
        let comparison @ Comparison { left, right, span, .. } = match &self.read {
            Ok(comparison) => comparison,
            Err(error) => return rejected(error),
        };
        let (bound, derivation) = (bound(comparison), derivation(comparison.clone(), self.locale));
        let answer = if bound.is_some() || is_subtype(left, right) {
            let root = derivation.judgment(derivation.root(), Detail { room, abbreviate: false });
            let ty = bound.map(|bound| print::ty(&bound, room));
            Answer { ty, conclusion: root.map(|root| root.conclusion), ..Answer::default() }
        } else {
            rejected(&messages::failed_comparison(Goal(left, right), *span, self.locale))
        };
        Answer { derivation: Some(derivation), ..answer }
    }
}

/// The join or the meet, if that is the question.
fn bound(Comparison { left, relation, right, .. }: &Comparison) -> Option<Type> {
    match relation {
        Relation::Subtype => None,
        Relation::Join => Some(join(left, right)),
        Relation::Meet => Some(meet(left, right)),
    }
}

fn derivation(comparison: Comparison, locale: Locale) -> Derivation {
    let bound = bound(&comparison);
    Derivation::new(0, move |id, Detail { room, .. }| {
        let Comparison { left, relation, right, .. } = &comparison;
        let Some(bound) = &bound else { return Goal(left, right).judgment(0, id, room, locale) };
        let (rule, sign, [first, second]) = match relation {
            Relation::Meet => (rules::MEET, "∧", [Goal(bound, left), Goal(bound, right)]),
            _ => (rules::JOIN, "∨", [Goal(left, bound), Goal(right, bound)]),
        };
        let second_id = 1 + first.extent();
        match id {
            0 => Some(Judgment {
                rule: rule.name(),
                conclusion: print::related(left, sign, right, room)
                    .plain(" = ")
                    .then(print::ty(bound, room)),
                premises: vec![1, second_id],
                ..Judgment::default()
            }),
            _ if id < second_id => first.judgment(1, id, room, locale),
            _ => second.judgment(second_id, id, room, locale),
        }
    })
}

impl Program for Compared {
    fn verdict(&self, room: Room) -> Answer {
        Answer { ty: None, ..self.answer(room) }
    }

    fn views(&self) -> Vec<View> {
        let title = say!(self.locale, "Subtyping", "Subtipado");
        let unavailable = self.read.is_err().then(|| unreadable(self.locale));
        vec![view(SUBTYPING, title, ViewKind::Derivation, unavailable)]
    }

    fn content(&self, view: &str) -> Option<Content> {
        let comparison = self.read.as_ref().ok().filter(|_| view == SUBTYPING)?;
        Some(Content::Derivation(derivation(comparison.clone(), self.locale)))
    }

    fn rules(&self) -> Vec<RuleCard> {
        rules::cards(self.locale)
    }
}
