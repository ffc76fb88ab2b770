//! Every rule. The static ones stand in the thesis's order, with ours after those of their group.

pub mod declarations;
pub mod evaluation;
pub mod typing;

use super::print;
use crate::board::{Locale, RuleCard, RuleGroup};

pub fn cards(locale: Locale) -> Vec<RuleCard> {
    let groups: &[(&RuleGroup, _)] = &[
        (&declarations::TYPES, "type"),
        (&declarations::DECLARATIONS, "declaration"),
        (&typing::STATEMENTS, "statement"),
        (&typing::EXPRESSIONS, "typing"),
        (&typing::EQUIVALENCE, "equivalence"),
        (&declarations::PREDICATES, "predicate"),
        (&evaluation::STEPS, "step"),
        (&evaluation::VALUES, "evaluation"),
    ];
    let cards = groups.iter().flat_map(|&(group, kind)| {
        group.rules.iter().map(move |rule| rule.0.card(group, kind, locale, print::schema))
    });
    cards.collect()
}
