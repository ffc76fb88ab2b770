//! The typing judgment `Γ ▷ M : σ`.
//!
//! Checking never stops at a fault. A term whose type is unknown leaves the judgments below it
//! open, so independent faults are all reported and none is reported twice.

mod context;
mod derivation;
mod errors;
mod terms;

pub use errors::{Need, Role, TypeError};

use super::parse::Judged;
use super::rules::Rule;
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
    /// `Σ`: the type of what each location holds.
    store: &'a [Type],
}

pub fn check(program: &Judged) -> Typing {
    check_with_store(program, &[])
}

pub fn check_with_store(program: &Judged, store: &[Type]) -> Typing {
    let typing = Typing { nodes: Vec::new(), contexts: Contexts::default(), errors: Vec::new() };
    let mut checker = Checker { typing, names: &program.names, store };
    for binder in &program.context {
        checker.typing.contexts.extend(&binder.name, binder.annotation.clone());
    }
    let Ok(root) = checker.walk(&program.term);
    if let Some((claimed, span)) = &program.claimed {
        checker.expect_like(&root, claimed, *span, Role::Claimed, None);
    }
    checker.typing
}

impl Typing {
    pub fn ty(&self) -> Option<&Type> {
        self.nodes.last().filter(|_| self.errors.is_empty())?.ty.as_ref()
    }
}

impl Walker for Checker<'_> {
    type Output = Typed;
    type Stop = Infallible;

    fn enter(&mut self, term: &Term, part: usize, earlier: &[Typed]) {
        for binder in term.form().binders(part) {
            let ty = binder.annotation.clone().or_else(|| terms::bound_type(term, earlier));
            self.typing.contexts.extend(&binder.name, ty);
        }
    }

    fn leave(&mut self, term: &Term, part: usize) {
        term.form().binders(part).iter().for_each(|_| self.typing.contexts.retract());
    }

    fn conclude(&mut self, term: &Term, premises: Vec<Typed>) -> Result<Typed, Infallible> {
        let Some((rule, ty)) = self.apply_rule(term, &premises) else {
            // A definition's name is typed by its body's derivation.
            self.typing.nodes[premises[0].node].term = term.clone();
            return Ok(Typed { term: term.clone(), ..premises[0].clone() });
        };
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
        });
        Ok(Typed { node, term: term.clone(), ty })
    }
}
