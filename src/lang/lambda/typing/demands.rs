//! What a rule may demand of a premise. With subtyping, "has this type" becomes "has a subtype of
//! it", and "have the same type" becomes a join; the rules themselves read the same either way.

use super::{Checker, Need, Role, TypeError, Typed};
use crate::board::Span;
use crate::lang::lambda::rules::{Rule, T_APP};
use crate::lang::lambda::subtyping::{is_subtype, join};
use crate::lang::lambda::syntax::*;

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
        let Some(mut found) = premise.ty.clone() else { return };
        if !self.subtyping {
            if found != *needed {
                self.reject(premise, Need::Exactly(needed.clone()), role, rule, because);
            }
            return;
        }
        if !is_subtype(&found, needed) {
            match self.with_wider_cell(premise, needed) {
                Some(wider) => found = wider,
                None => self.reject(premise, Need::Below(needed.clone()), role, rule, because),
            }
        }
        if found != *needed || rule == Some(T_APP) {
            self.goals.push((found, needed.clone()));
        }
        self.widen(premise, needed);
    }

    /// `ref 0` has type `Ref Float` too, if that is what its place needs.
    fn with_wider_cell(&mut self, premise: &Typed, needed: &Type) -> Option<Type> {
        let (Form::Ref(None), Constructor::Ref | Constructor::Sink) =
            (premise.term.unfolded().form(), needed.constructor())
        else {
            return None;
        };
        let (content, cell) = (premise.ty.as_ref()?.arguments().first()?, &needed.arguments()[0]);
        let wider = is_subtype(content, cell).then(|| Type::reference(cell.clone()))?;
        let node = &mut self.typing.nodes[premise.node];
        (node.ty, node.goals) = (Some(wider.clone()), vec![(content.clone(), cell.clone())]);
        let operand = node.premises[0];
        self.typing.nodes[operand].widened = Some(cell.clone());
        Some(wider)
    }

    pub(super) fn widen(&mut self, premise: &Typed, to: &Type) {
        let node = &mut self.typing.nodes[premise.node];
        node.widened = node.ty.as_ref().filter(|&own| own != to).map(|_| to.clone());
    }

    pub(super) fn expect_field(
        &mut self,
        record: &Typed,
        label: &Label,
        rule: Rule,
    ) -> Option<Type> {
        let field = record.ty.as_ref()?.field(label).cloned();
        if field.is_none() {
            self.reject(record, Need::Field(label.clone()), Role::Projected, Some(rule), None);
        }
        field
    }

    /// The least number type that holds both operands, which is `Nat` without subtyping.
    pub(super) fn expect_numbers(
        &mut self,
        operands: [&Typed; 2],
        operator: Operator,
        rule: Rule,
    ) -> Type {
        let (float, role) = (Type::constant(Constructor::Float), Role::Operand(operator.symbol()));
        let mut number = match operator {
            Operator::IntMinus if self.subtyping => Type::constant(Constructor::Int),
            Operator::FloatMinus if self.subtyping => float.clone(),
            _ => Type::nat(),
        };
        let types = operands.iter().filter_map(|operand| operand.ty.as_ref());
        for ty in types.filter(|ty| self.subtyping && is_subtype(ty, &float)) {
            number = join(&number, ty);
        }
        for operand in operands {
            if self.subtyping && operand.ty.as_ref().is_some_and(|ty| !is_subtype(ty, &float)) {
                self.reject(operand, Need::Number, role, Some(rule), None);
            } else {
                self.expect(operand, &number, role, rule);
            }
        }
        number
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
        if self.subtyping {
            let joined = join(&first_type, &second_type);
            self.widen(first, &joined);
            self.widen(second, &joined);
            return Some(joined);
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
