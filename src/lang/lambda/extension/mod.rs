//! What a student's extensions declare.
//!
//! A rule is kept as it was written: terms whose variables `M`, `V`… are metavariables, and types
//! whose names `σ`, `τ`… are. `types` and `terms` match and instantiate those, for the checker, for
//! inference and for the machine.

mod cards;
mod terms;
mod types;

pub use types::{TypeBindings, letters_in};

use super::rules::Rule;
use super::syntax::*;
use crate::lang::IS_LEAN;
use std::rc::Rc;

#[derive(Default)]
pub struct Extensions {
    /// Each with its number of parameters.
    pub types: Vec<(Rc<str>, usize)>,
    /// By the `id` of each construct.
    pub constructs: Vec<Declared>,
    /// The alternatives of the `type`, `terms` and `values` lines, as written.
    pub grammar: Vec<(Grammar, String)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Grammar {
    Types,
    Terms,
    Values,
}

pub struct Declared {
    pub construct: Rc<Construct>,
    /// Absent only from a program with a faulty declaration, which is never checked or run.
    pub typing: Option<TypingRule>,
    pub reductions: Vec<ReductionRule>,
}

pub struct Heading {
    pub rule: Rule,
    pub extension: String,
    /// Its place among the rules as written.
    pub position: usize,
}

/// `Γ, x:σ ⊢ M : τ`
pub struct Judgment {
    pub context: Vec<Binder>,
    pub term: Term,
    pub ty: Type,
}

pub struct TypingRule {
    pub heading: Heading,
    /// One for each part, in the order of the parts.
    pub premises: Vec<Judgment>,
    pub conclusion: Judgment,
    /// The metavariables that checking from left to right needs before it has met them.
    pub undetermined: Vec<Rc<str>>,
}

pub struct ReductionRule {
    pub heading: Heading,
    pub left: Term,
    pub right: Term,
    /// The part that the premise `M → M'` is about. An axiom has none.
    pub congruence: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sort {
    Term,
    Value,
}

/// What can be wrong with a declaration, or with a use of what it declares.
#[derive(Clone, Debug)]
pub enum Flaw {
    Unended,
    UnknownItem,
    /// With an example of how it is written.
    Malformed(&'static str),
    TooLarge,
    Arguments {
        construct: Rc<Construct>,
        found: usize,
    },
    TypeArguments {
        name: String,
        parameters: Option<usize>,
    },
    UnknownType(String),
    NoConclusion,
    NotDeclared,
    NotAMetavariable(Name),
    NoTypingRule(Rc<Construct>),
    SecondTypingRule(Rc<Construct>),
    NotDirected,
    NoPremise(Name),
    StrayPremise,
    NotAssumed(Name),
    NotBound {
        variable: Name,
        scope: Name,
    },
    Unbound(String),
    Escapes {
        variable: Name,
        scope: Name,
    },
    SubstitutionOnTheLeft,
    ValueSteps(Name),
    NotACongruence,
}

impl Extensions {
    /// Saying that the lean module has none lets the compiler drop all that interprets them.
    #[inline(always)]
    fn declared(&self, instance: &Instance) -> Option<&Declared> {
        self.constructs.get(instance.construct.id).filter(|_| !IS_LEAN)
    }

    #[inline(always)]
    pub fn typing(&self, instance: &Instance) -> Option<&TypingRule> {
        self.declared(instance)?.typing.as_ref()
    }

    #[inline(always)]
    pub fn reductions(&self, term: &Term) -> &[ReductionRule] {
        match term.form() {
            Form::Declared(instance) => {
                self.declared(instance).map_or(&[], |declared| &declared.reductions)
            }
            _ => &[],
        }
    }

    /// The right side of every reduction rule.
    pub fn results(&self) -> impl Iterator<Item = &Term> {
        self.constructs.iter().flat_map(|declared| &declared.reductions).map(|rule| &rule.right)
    }

    /// Every rule, in the order written.
    pub fn headings(&self) -> Vec<&Heading> {
        let typing =
            self.constructs.iter().filter_map(|declared| Some(&declared.typing.as_ref()?.heading));
        let reductions = self
            .constructs
            .iter()
            .flat_map(|declared| &declared.reductions)
            .map(|rule| &rule.heading);
        let mut headings: Vec<&Heading> = typing.chain(reductions).collect();
        headings.sort_unstable_by_key(|heading| heading.position);
        headings
    }
}

/// A letter without its digits and primes.
fn stem(word: &str) -> &str {
    word.trim_end_matches(|character: char| character.is_numeric() || "'_".contains(character))
}

pub fn sort_of(word: &str) -> Option<Sort> {
    match stem(word) {
        "M" | "N" | "O" | "P" | "Q" => Some(Sort::Term),
        "V" | "W" => Some(Sort::Value),
        _ => None,
    }
}

pub fn is_type_letter(word: &str) -> bool {
    ["σ", "τ", "ρ", "sigma", "tau", "rho"].contains(&stem(word))
}
