//! The checker. It records every judgment that it tries, so a failed check is a derivation too.

mod classes;
mod derivation;
mod expressions;
mod faults;

pub use derivation::Drawing;
pub use faults::{Fault, Flaw, Need};

use super::rules;
use super::syntax::*;
use super::table::Table;
use crate::board::{Rule, Span, Standing};

/// Where a method is: its class's place in the table, and its own in the class.
pub type MethodAt = (usize, usize);

pub enum Claim {
    /// `Γ ⊢ e : C`. The context is that of a method's body, or else empty.
    Typed(Option<MethodAt>, Term, Option<Name>),
    /// `C <: D`
    Subclass(Name, Name),
    /// `M OK in C`
    Method(MethodAt),
    /// `C OK`
    Class(usize),
    /// `CT OK`
    Table,
    /// `(CT, e) : C`
    Program(Option<Name>),
}

/// A premise that is looked up, not derived.
pub enum Condition {
    Assumed(Name, Name),
    Fields(Name),
    /// A method, and the class where the search for it starts.
    MethodType(Name, Name),
    Distinct(Name, Name),
    Unrelated(Name, Name),
    Constructor(usize),
    Numeral(u32, Name),
}

pub struct Node {
    pub claim: Claim,
    pub rule: Option<Rule>,
    pub premises: Vec<usize>,
    pub conditions: Vec<Condition>,
    pub standing: Standing,
    /// The first thing that is wrong with this very judgment.
    pub fault: Option<usize>,
}

#[derive(Default)]
pub struct Typing {
    pub nodes: Vec<Node>,
    pub faults: Vec<(Span, Fault)>,
    /// The judgments about the class table, about the goal, and about both.
    pub classes: usize,
    pub goal: Option<usize>,
    pub program: usize,
}

pub fn check(table: &Table, goal: Option<&Goal>) -> Typing {
    let mut checker = Checker { table, typing: Typing::default(), numerals: Vec::new() };
    let classes = checker.class_table();
    let (goal, program) = match goal {
        Some(Goal::Expression(term)) => {
            let goal = checker.expression(None, term);
            let claim = Claim::Program(checker.typing.type_at(goal).cloned());
            let attempt = Attempt::by(rules::T_PROGRAM, vec![classes, goal]);
            (Some(goal), checker.conclude(claim, attempt))
        }
        Some(Goal::Comparison(left, right)) => {
            let goal = checker.comparison(left, right);
            (Some(goal), goal)
        }
        None => (None, classes),
    };
    Typing { classes, goal, program, ..checker.typing }
}

impl Typing {
    pub fn type_at(&self, judgment: usize) -> Option<&Name> {
        match &self.nodes[judgment].claim {
            Claim::Typed(.., ty) => ty.as_ref(),
            _ => None,
        }
    }

    pub fn is_accepted(&self) -> bool {
        self.faults.iter().all(|(_, fault)| fault.is_warning())
    }
}

struct Checker<'a> {
    table: &'a Table,
    typing: Typing,
    /// The type of each numeral, as far as any has been needed.
    numerals: Vec<Option<Name>>,
}

/// A rule on its way to a conclusion.
#[derive(Default)]
struct Attempt {
    rule: Option<Rule>,
    premises: Vec<usize>,
    conditions: Vec<Condition>,
    faults: Vec<(Span, Fault)>,
    /// It rests on a class whose fault is reported where that class is named or declared.
    is_blocked: bool,
}

impl Attempt {
    fn by(rule: Rule, premises: Vec<usize>) -> Attempt {
        Attempt { rule: Some(rule), premises, ..Attempt::default() }
    }

    fn fault(&mut self, span: Span, fault: Fault) {
        self.faults.push((span, fault));
    }
}

impl Checker<'_> {
    fn conclude(&mut self, claim: Claim, attempt: Attempt) -> usize {
        let Attempt { rule, premises, conditions, faults, is_blocked } = attempt;
        let Typing { nodes, faults: found, .. } = &mut self.typing;
        let is_open = |&premise: &usize| nodes[premise].standing != Standing::Holds;
        let fault = faults.iter().position(|(_, fault)| !fault.is_warning());
        let standing = match fault {
            Some(_) => Standing::Fails,
            None if is_blocked || premises.iter().any(is_open) => Standing::Open,
            None => Standing::Holds,
        };
        let fault = fault.map(|position| found.len() + position);
        found.extend(faults);
        nodes.push(Node { claim, rule, premises, conditions, standing, fault });
        nodes.len() - 1
    }

    /// The class, if anything can be looked up in it.
    fn usable(&self, class: &Name) -> Option<Name> {
        self.table.descends_from_object(class).then(|| class.clone())
    }

    /// A class that the program names at `span`.
    fn mentioned(&self, attempt: &mut Attempt, class: &Name, span: Span) -> Option<Name> {
        if !self.table.is_declared(class) {
            attempt.fault(span, Fault::UnknownClass(class.clone()));
        }
        self.usable(class)
    }

    /// `C <: D`, known to hold. Its derivation is read off the table when it is drawn.
    fn subclass(&mut self, class: &Name, of: &Name) -> usize {
        self.conclude(Claim::Subclass(class.clone(), of.clone()), Attempt::default())
    }

    /// Adds the premise that the type concluded by `judgment` is a subclass of `wanted`.
    fn require(&mut self, attempt: &mut Attempt, judgment: usize, wanted: &Word, need: Need) {
        let (Claim::Typed(_, term, Some(found)), Some(class)) =
            (&self.typing.nodes[judgment].claim, self.usable(&wanted.name))
        else {
            attempt.is_blocked = true;
            return;
        };
        let mut premise = Attempt::default();
        if !self.table.is_subclass(found, &class) {
            let is_above = self.table.is_subclass(&class, found);
            let (found, wanted) = (found.clone(), wanted.clone());
            premise.fault(term.span(), Fault::Mismatch { found, wanted, need, is_above });
        }
        attempt.premises.push(self.conclude(Claim::Subclass(found.clone(), class), premise));
    }

    fn comparison(&mut self, left: &Word, right: &Word) -> usize {
        let mut attempt = Attempt::default();
        let sides = [left, right].map(|side| self.mentioned(&mut attempt, &side.name, side.span));
        match sides {
            [Some(class), Some(of)] if self.table.is_subclass(&class, &of) => {}
            [Some(class), Some(of)] => {
                attempt.fault(left.span.through(right.span), Fault::NotSubclass(class, of));
            }
            _ => attempt.is_blocked = true,
        }
        self.conclude(Claim::Subclass(left.name.clone(), right.name.clone()), attempt)
    }
}
