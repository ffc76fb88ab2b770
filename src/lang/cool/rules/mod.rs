//! Every rule, under the reference manual's name with `T-` or `E-` before it.

pub mod evaluation;
pub mod typing;

use super::print;
use crate::board::{Locale, RuleCard, RuleGroup};

pub fn cards(locale: Locale) -> Vec<RuleCard> {
    let groups: [(&RuleGroup, _); 3] = [
        (&typing::EXPRESSIONS, "typing"),
        (&typing::DECLARATIONS, "declaration"),
        (&evaluation::EVALUATION, "evaluation"),
    ];
    let cards = groups.into_iter().flat_map(|(group, kind)| {
        group.rules.iter().map(move |rule| rule.0.card(group, kind, locale, print::schema))
    });
    cards.collect()
}
