//! The typing judgment `Γ ▷ M : σ`.
//!
//! Checking never stops at a fault. A term whose type is unknown leaves the judgments below it
//! open, so independent faults are all reported and none is reported twice.

mod context;
mod data;
mod declared;
mod demands;
mod derivation;
mod errors;
mod places;
mod terms;

pub use errors::{Need, Role, TypeError};
pub use terms::rule_of;

use super::extension::Extensions;
use super::parse::Judged;
use super::rules::{Rule, T_SUBS};
use super::settings::Settings;
use super::subtyping::Goal;
use super::syntax::*;
use context::Contexts;
use std::convert::Infallible;

/// A derivation, whole or as far as it got.
pub struct Typing {
    /// Premises come before their conclusions, so the last is the root.
    nodes: Vec<Node>,
    contexts: Contexts,
    pub errors: Vec<TypeError>,
}

struct Node {
    context: Option<usize>,
    term: Term,
    ty: Option<Type>,
    rule: Rule,
    premises: Vec<usize>,
    /// The error that makes this judgment the wrong one for its place.
    fault: Option<usize>,
    /// The supertype that its place takes it at, which is where T-Subs goes.
    widened: Option<Type>,
    /// The premises `σ <: τ` of its algorithmic rule.
    goals: Vec<Goal>,
}

/// A premise, as the rule below it sees it.
#[derive(Clone)]
struct Typed {
    node: usize,
    term: Term,
    ty: Option<Type>,
}

struct Checker<'a> {
    typing: Typing,
    names: &'a Names,
    extensions: &'a Extensions,
    /// `Σ`: the type of what each location holds.
    store: &'a [Type],
    subtyping: bool,
    /// The premises `σ <: τ` of the rule that is being applied.
    goals: Vec<Goal>,
    /// The type to assume for `r`, when the last case of a `foldr` is about to be checked again.
    accumulator: Option<Type>,
    /// How many more judgments may be thrown away like that.
    patience: usize,
}

pub fn check(program: &Judged, settings: &Settings) -> Typing {
    check_with_store(program, &[], settings)
}

pub fn check_with_store(program: &Judged, store: &[Type], settings: &Settings) -> Typing {
    let mut checker = Checker {
        typing: Typing { nodes: Vec::new(), contexts: Contexts::default(), errors: Vec::new() },
        names: &program.names,
        extensions: &program.extensions,
        store,
        subtyping: settings.subtyping,
        goals: Vec::new(),
        accumulator: None,
        patience: crate::board::limits::EXPANDED_NODES,
    };
    for binder in &program.context {
        checker.typing.contexts.extend(binder, binder.annotation.clone());
    }
    let Ok(root) = checker.walk(&program.term);
    if let Some((claimed, span)) = &program.claimed {
        checker.expect_like(&root, claimed, *span, Role::Claimed, None);
        if !checker.goals.is_empty() {
            let node = &mut checker.typing.nodes[root.node];
            (node.widened, node.fault) = (None, None);
            let ty = Some(claimed.clone()).filter(|_| checker.typing.errors.is_empty());
            checker.record(&program.term, T_SUBS, ty, &[root]);
        }
    }
    checker.typing
}

impl Typing {
    pub fn ty(&self) -> Option<&Type> {
        self.nodes.last().filter(|_| self.errors.is_empty())?.ty.as_ref()
    }

    /// The checked term, told what its types decide and its values would forget: the type of each
    /// cell, and whether each `-` stops at 0. Only subtyping makes the two differ.
    pub fn elaborate(&self, term: &Term) -> Term {
        let mut types = self.nodes.iter().map(|node| node.ty.as_ref());
        term.rewritten(|term| {
            let is_named = matches!(term.form(), Form::Macro(_));
            let Some(ty) = (!is_named).then(|| types.next()).flatten().flatten() else {
                return term;
            };
            let decided = match (term.form(), ty.constructor()) {
                (Form::Ref(_), _) => Form::Ref(ty.arguments().first().cloned()),
                (Form::Arithmetic(Operator::Minus), Constructor::Int) => {
                    Form::Arithmetic(Operator::IntMinus)
                }
                (Form::Arithmetic(Operator::Minus), Constructor::Float) => {
                    Form::Arithmetic(Operator::FloatMinus)
                }
                _ => return term,
            };
            term.with_form(|form| *form = decided)
        })
    }
}

impl Walker for Checker<'_> {
    type Output = Typed;
    type Stop = Infallible;

    fn enter(&mut self, term: &Term, part: usize, earlier: &[Typed]) {
        for (position, binder) in term.form().binders(part).iter().enumerate() {
            let ty = binder.annotation.clone().or_else(|| self.bound_type(term, earlier, position));
            self.typing.contexts.extend(binder, ty);
        }
    }

    fn leave(&mut self, term: &Term, part: usize) {
        term.form().binders(part).iter().for_each(|_| self.typing.contexts.retract());
    }

    fn reconsider(&mut self, term: &Term, premises: &mut Vec<Typed>) {
        if let Form::Foldr(_) = term.form() {
            self.widen_accumulator(term, premises);
        }
    }

    fn conclude(&mut self, term: &Term, premises: Vec<Typed>) -> Result<Typed, Infallible> {
        let Some((rule, ty)) = self.apply_rule(term, &premises) else {
            // A definition's name is typed by its body's derivation.
            self.typing.nodes[premises[0].node].term = term.clone();
            return Ok(Typed { term: term.clone(), ..premises[0].clone() });
        };
        Ok(self.record(term, rule, ty, &premises))
    }
}

impl Checker<'_> {
    fn record(&mut self, term: &Term, rule: Rule, ty: Option<Type>, premises: &[Typed]) -> Typed {
        let node = self.typing.nodes.len();
        let is_too_large = ty.as_ref().is_some_and(|ty| !ty.is_within_limits());
        if is_too_large {
            self.typing.errors.push(TypeError::TooLarge(term.span()));
        }
        let premises_hold = premises
            .iter()
            .all(|premise| premise.ty.is_some() && self.typing.nodes[premise.node].fault.is_none());
        let ty = ty.filter(|_| premises_hold && !is_too_large);
        // An error about this node itself, rather than about a premise, was the last one made.
        let own_fault =
            self.typing.errors.last().filter(|error| ty.is_none() && error.is_about(term));
        self.typing.nodes.push(Node {
            context: self.typing.contexts.current(),
            term: term.clone(),
            ty: ty.clone(),
            rule,
            premises: premises.iter().map(|premise| premise.node).collect(),
            fault: own_fault.map(|_| self.typing.errors.len() - 1),
            widened: None,
            goals: std::mem::take(&mut self.goals),
        });
        Typed { node, term: term.clone(), ty }
    }
}
