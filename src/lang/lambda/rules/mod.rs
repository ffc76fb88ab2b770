//! Every rule, declared once. The checker, the machine and the page's rule cards refer to these.

mod core;
mod data;
mod inference;
mod schema;
mod strategies;
mod subtyping;

pub use self::core::*;
pub use data::*;
pub use inference::*;
pub use schema::typeset;
pub use strategies::*;
pub use subtyping::*;

use super::settings::{Notation, Settings, Strategy};
use crate::board::{RuleCard, RuleDeclaration, RuleGroup, say};
use std::cell::RefCell;
use std::collections::BTreeMap;

/// Its names are those of the classic, modern and TAPL notations, and its schema is in the classic.
#[derive(Clone, Copy, Debug)]
pub struct Rule(&'static RuleDeclaration);

type Group = RuleGroup<Rule>;

/// The groups in force.
fn groups(settings: &Settings) -> Vec<&'static Group> {
    let mut groups = vec![&FUNCTIONS, &BOOLEANS, &NATURALS, &ARITHMETIC, &RECURSION];
    groups.extend([&REFERENCES, &RECORDS, &PAIRS, &SUMS, &LISTS, &TREES]);
    groups.extend((settings.strategy == Strategy::Normal).then_some(&NORMAL_ORDER));
    if settings.subtyping {
        groups.extend([
            &NUMBERS,
            &SUBTYPING,
            if settings.declarative { &DECLARATIVE } else { &ALGORITHMIC },
        ]);
    }
    groups.push(&UNIFICATION);
    groups
}

impl PartialEq for Rule {
    fn eq(&self, other: &Rule) -> bool {
        self.0.names[0] == other.0.names[0] && self.is_declared() == other.is_declared()
    }
}

impl Rule {
    /// A rule of an extension, of which only the name is kept here. Each distinct name is allocated
    /// once and for good, so that a rule stays a plain pointer in the machine's inner loop.
    pub fn declared(name: &str) -> Rule {
        thread_local! {
            static KNOWN: RefCell<BTreeMap<&'static str, Rule>> = RefCell::default();
        }
        KNOWN.with_borrow_mut(|known| {
            known.get(name).copied().unwrap_or_else(|| {
                let names = vec![&*name.to_owned().leak()].leak();
                let rule = Rule(Box::leak(Box::new(RuleDeclaration {
                    names,
                    premises: &[],
                    conclusion: "",
                    english: "",
                    spanish: "",
                })));
                *known.entry(rule.0.names[0]).or_insert(rule)
            })
        })
    }

    fn is_declared(self) -> bool {
        self.0.conclusion.is_empty()
    }

    pub fn name(self, settings: &Settings) -> String {
        let names = self.0.names;
        names.get(settings.notation.pick(0, 1, 2)).unwrap_or(&names[0]).to_string()
    }

    /// Whether a student means this rule, in any notation, letter case or hyphenation.
    pub fn is_called(self, written: &str) -> bool {
        const NICKNAMES: &[(&str, &str)] =
            &[("β", "E-AppAbs"), ("E-Beta", "E-AppAbs"), ("μ", "E-App1"), ("ν", "E-App2")];
        let plain = |name: &str| name.to_lowercase().replace(['-', '_'], "").replace('π', "pi");
        let nicknames = NICKNAMES
            .iter()
            .filter(|(_, name)| *name == self.0.names[0])
            .map(|(nickname, _)| nickname);
        let names = self.0.names.iter().chain(nicknames);
        names
            .flat_map(|name| [*name, name.trim_start_matches("E-")])
            .any(|name| plain(name) == plain(written))
    }

    pub fn sentence(self, settings: &Settings) -> String {
        if self.is_declared() {
            return say!(
                settings.locale,
                "This rule is declared in the program.",
                "Esta regla se declara en el programa."
            );
        }
        self.restated(settings).0.sentence(settings.locale)
    }

    /// `T-If: the condition must be…`
    pub fn cited(self, settings: &Settings) -> String {
        format!("{}: {}", self.name(settings), self.sentence(settings))
    }

    /// The rule of the same name, as the options in force state it.
    fn restated(self, settings: &Settings) -> Rule {
        let restatements = [
            (settings.subtyping && !settings.declarative, &WITH_SUBTYPES),
            (settings.strategy == Strategy::Normal, &IN_NORMAL_ORDER),
            (settings.strategy != Strategy::Value, &BY_NAME),
        ];
        let mut in_force =
            restatements.iter().filter(|(is_on, _)| *is_on).flat_map(|(_, group)| group.rules);
        in_force.find(|&&rule| rule == self).copied().unwrap_or(self)
    }

    fn is_in_force(self, settings: &Settings) -> bool {
        match self {
            _ if self == E_PRED_ZERO => !settings.no_pred_zero,
            _ if self == T_MU => settings.notation == Notation::Modern,
            _ if self == E_LET => settings.strategy == Strategy::Value,
            _ if self == E_APP2 => settings.strategy != Strategy::Name,
            _ => true,
        }
    }
}

pub fn cards(settings: &Settings) -> Vec<RuleCard> {
    let card = |group: &Group, rule: Rule| {
        let stated = rule.restated(settings).0;
        // A lazy axiom does not wait for values.
        let is_lazy = settings.strategy != Strategy::Value
            && !stated.premises.iter().any(|premise| premise.ends_with('\''));
        let typeset = |schema: &str| schema::typeset(schema, settings.notation, is_lazy);
        let kind = match rule.0.names[0].split_at(2).0 {
            "T-" => "typing",
            "E-" => "reduction",
            "S-" => "subtyping",
            _ => "types",
        };
        RuleCard { name: rule.name(settings), ..stated.card(group, kind, settings.locale, typeset) }
    };
    let in_force = |group: &'static Group| {
        group
            .rules
            .iter()
            .filter(|rule| rule.is_in_force(settings))
            .map(move |&rule| card(group, rule))
    };
    groups(settings).into_iter().flat_map(in_force).collect()
}
