//! What a rule may demand of a premise, and the error when the premise falls short.

use super::{Checker, Typed};
use crate::board::Span;
use crate::lang::lambda::rules::Rule;
use crate::lang::lambda::syntax::*;

#[derive(Clone, Debug)]
pub enum TypeError {
    /// `apart` is the name split into variables in scope, as `xy` into `x y`.
    Unbound {
        variable: Term,
        apart: Option<Vec<Name>>,
    },
    Unannotated {
        term: Term,
        binder: Binder,
    },
    Mismatch {
        term: Term,
        found: Type,
        need: Need,
        role: Role,
        rule: Option<Rule>,
        /// What made that the need: its place, and its type unless it is an annotation.
        because: Option<(Span, Option<Type>)>,
    },
    Branches {
        construct: &'static str,
        rule: Rule,
        branches: [(Span, Type); 2],
    },
    TooLarge(Span),
}

#[derive(Clone, Debug)]
pub enum Need {
    Exactly(Type),
    Shape(Constructor),
    /// `σ → σ`
    Endofunction,
}

/// What a part is to the term around it.
#[derive(Clone, Copy, Debug)]
pub enum Role {
    Applied,
    Argument,
    Bound,
    Condition,
    Operand(&'static str),
    Command,
    Target,
    Stored,
    /// The whole program, against the type that the student wrote after it.
    Claimed,
}

impl TypeError {
    pub(super) fn is_about(&self, subject: &Term) -> bool {
        match self {
            TypeError::Unbound { variable: term, .. } | TypeError::Unannotated { term, .. } => {
                term.is_same_node(subject)
            }
            TypeError::TooLarge(span) => *span == subject.span(),
            TypeError::Mismatch { .. } | TypeError::Branches { .. } => false,
        }
    }
}

impl Checker<'_> {
    pub(super) fn lookup(&mut self, variable: &Term, name: &Name) -> Option<Type> {
        if let Some(assumption) = self.typing.contexts.lookup(name) {
            return assumption.ty.clone();
        }
        let apart = self.split_into_variables(name.text());
        self.typing.errors.push(TypeError::Unbound { variable: variable.clone(), apart });
        None
    }

    fn split_into_variables(&self, mut text: &str) -> Option<Vec<Name>> {
        const LONGEST: usize = 24;
        let mut variables = Vec::new();
        while !text.is_empty() {
            let mut prefixes = (1..=text.len().min(LONGEST))
                .rev()
                .filter_map(|end| self.names.find(text.get(..end)?));
            let variable = prefixes.find(|name| self.typing.contexts.lookup(name).is_some())?;
            text = &text[variable.text().len()..];
            variables.push(variable);
        }
        Some(variables)
    }

    pub(super) fn annotation(&mut self, term: &Term, binder: &Binder) -> Option<Type> {
        if binder.annotation.is_none() {
            self.typing
                .errors
                .push(TypeError::Unannotated { term: term.clone(), binder: binder.clone() });
        }
        binder.annotation.clone()
    }

    /// The rule itself demands this type.
    pub(super) fn expect(&mut self, premise: &Typed, needed: &Type, role: Role, rule: Rule) {
        self.demand(premise, needed, role, Some(rule), None);
    }

    /// The type of another premise demands it.
    pub(super) fn expect_from(
        &mut self,
        premise: &Typed,
        needed: &Type,
        other: &Typed,
        role: Role,
        rule: Rule,
    ) {
        self.demand(premise, needed, role, Some(rule), Some((other.term.span(), other.ty.clone())));
    }

    /// An annotation demands it.
    pub(super) fn expect_like(
        &mut self,
        premise: &Typed,
        needed: &Type,
        written: Span,
        role: Role,
        rule: Option<Rule>,
    ) {
        self.demand(premise, needed, role, rule, Some((written, None)));
    }

    fn demand(
        &mut self,
        premise: &Typed,
        needed: &Type,
        role: Role,
        rule: Option<Rule>,
        because: Option<(Span, Option<Type>)>,
    ) {
        if premise.ty.as_ref().is_some_and(|found| found != needed) {
            self.reject(premise, Need::Exactly(needed.clone()), role, rule, because);
        }
    }

    /// The arguments of the premise's type, which must be built by `constructor`.
    pub(super) fn expect_shape<'t, const N: usize>(
        &mut self,
        premise: &'t Typed,
        constructor: Constructor,
        role: Role,
        rule: Rule,
    ) -> Option<&'t [Type; N]> {
        let found = premise.ty.as_ref()?;
        if *found.constructor() != constructor {
            self.reject(premise, Need::Shape(constructor), role, Some(rule), None);
            return None;
        }
        found.arguments().try_into().ok()
    }

    pub(super) fn expect_same_branches(
        &mut self,
        first: &Typed,
        second: &Typed,
        construct: &'static str,
        rule: Rule,
    ) -> Option<Type> {
        let (first_type, second_type) = first.ty.clone().zip(second.ty.clone())?;
        if first_type == second_type {
            return Some(first_type);
        }
        let branches = [(first.term.span(), first_type), (second.term.span(), second_type)];
        self.blame(second, TypeError::Branches { construct, rule, branches });
        None
    }

    pub(super) fn reject(
        &mut self,
        premise: &Typed,
        need: Need,
        role: Role,
        rule: Option<Rule>,
        because: Option<(Span, Option<Type>)>,
    ) {
        if let Some(found) = premise.ty.clone() {
            self.blame(
                premise,
                TypeError::Mismatch {
                    term: premise.term.clone(),
                    found,
                    need,
                    role,
                    rule,
                    because,
                },
            );
        }
    }

    fn blame(&mut self, premise: &Typed, error: TypeError) {
        self.typing.nodes[premise.node].fault = Some(self.typing.errors.len());
        self.typing.errors.push(error);
    }
}
