//! Every rule, declared once. The checker, the machine and the page's rule cards refer to these.

mod core;
mod schema;

pub use self::core::*;

use super::settings::Settings;
use crate::board::RuleCard;

#[derive(Clone, Copy, Debug)]
pub struct Rule(&'static Declaration);

#[derive(Debug)]
struct Declaration {
    name: &'static str,
    /// Premises and side conditions, in the classic notation.
    premises: &'static [&'static str],
    conclusion: &'static str,
    english: &'static str,
    spanish: &'static str,
}

/// Rules that stand under one heading.
pub struct Group {
    english: &'static str,
    spanish: &'static str,
    rules: &'static [Rule],
}

/// Declares a constant for each rule, and one for their group.
macro_rules! rules {
    ($group:ident $english_title:literal $spanish_title:literal
     $($constant:ident $name:literal [$($premise:literal),*] => $conclusion:literal
       $english:literal $spanish:literal)*) => {
        $(pub const $constant: Rule = Rule(&Declaration {
            name: $name,
            premises: &[$($premise),*],
            conclusion: $conclusion,
            english: $english,
            spanish: $spanish,
        });)*
        pub(super) const $group: Group =
            Group { english: $english_title, spanish: $spanish_title, rules: &[$($constant),*] };
    };
}
use rules;

const GROUPS: &[Group] = &[FUNCTIONS, BOOLEANS, NATURALS, ARITHMETIC, REFERENCES, RECURSION];

impl PartialEq for Rule {
    fn eq(&self, other: &Rule) -> bool {
        self.0.name == other.0.name
    }
}

impl Rule {
    pub fn name(self, _settings: &Settings) -> String {
        self.0.name.to_owned()
    }

    pub fn sentence(self, settings: &Settings) -> String {
        settings.locale.pick(self.0.english, self.0.spanish).to_owned()
    }

    /// `T-If: the condition must be…`
    pub fn cited(self, settings: &Settings) -> String {
        format!("{}: {}", self.name(settings), self.sentence(settings))
    }
}

pub fn cards(settings: &Settings) -> Vec<RuleCard> {
    let card = |group: &Group, rule: Rule| RuleCard {
        name: rule.name(settings),
        group: settings.locale.pick(group.english, group.spanish).to_owned(),
        premises: rule.0.premises.iter().map(|premise| schema::typeset(premise)).collect(),
        conclusion: schema::typeset(rule.0.conclusion),
        sentence: rule.sentence(settings),
    };
    GROUPS.iter().flat_map(|group| group.rules.iter().map(|&rule| card(group, rule))).collect()
}
