//! The typing rules of the core: one arm each, given the judgments about the term's parts.

use super::{Checker, Need, Role, Typed};
use crate::lang::lambda::rules::*;
use crate::lang::lambda::subtyping::is_subtype;
use crate::lang::lambda::syntax::*;

impl Checker<'_> {
    /// The rule for `term` and the type that it concludes. A definition's name has no rule.
    pub(super) fn apply_rule(
        &mut self,
        term: &Term,
        premises: &[Typed],
    ) -> Option<(Rule, Option<Type>)> {
        Some(match (term.form(), premises) {
            (Form::Var(name), _) => (T_VAR, self.lookup(term, name)),
            (Form::Abs(parameter), [body]) => (
                T_ABS,
                parameter
                    .annotation
                    .clone()
                    .zip(body.ty.clone())
                    .map(|(domain, range)| Type::arrow(domain, range)),
            ),
            (Form::App, [function, argument]) => {
                let arrow = self.expect_shape(function, Constructor::Arrow, Role::Applied, T_APP);
                if let Some([domain, _]) = arrow {
                    self.expect_from(argument, domain, function, Role::Argument, T_APP);
                }
                (T_APP, arrow.map(|[_, range]| range.clone()))
            }
            (Form::Let(variable), [bound, body]) => {
                if let Some(declared) = &variable.annotation {
                    self.expect_like(bound, declared, variable.span, Role::Bound, Some(T_LET));
                }
                (T_LET, body.ty.clone())
            }

            (Form::Bool(true), _) => (T_TRUE, Some(Type::bool())),
            (Form::Bool(false), _) => (T_FALSE, Some(Type::bool())),
            (Form::If, [condition, consequent, alternative]) => {
                self.expect(condition, &Type::bool(), Role::Condition, T_IF);
                (T_IF, self.expect_same_branches(consequent, alternative, "if", T_IF))
            }

            (Form::Nat(0), _) => (T_ZERO, Some(Type::nat())),
            (Form::Nat(_), _) => (T_NUM, Some(Type::nat())),
            (Form::Number(number), _) if number.is_float() => {
                (T_FLOAT, Some(Type::constant(Constructor::Float)))
            }
            (Form::Number(_), _) => (T_INT, Some(Type::constant(Constructor::Int))),
            (Form::Succ, [operand]) => {
                self.expect(operand, &Type::nat(), Role::Operand("succ"), T_SUCC);
                (T_SUCC, Some(Type::nat()))
            }
            (Form::Pred, [operand]) => {
                self.expect(operand, &Type::nat(), Role::Operand("pred"), T_PRED);
                (T_PRED, Some(Type::nat()))
            }
            (Form::IsZero, [operand]) => {
                self.expect(operand, &Type::nat(), Role::Operand("isZero"), T_IS_ZERO);
                (T_IS_ZERO, Some(Type::bool()))
            }
            (Form::Arithmetic(operator), [left, right]) => {
                let rule = rule_of(*operator);
                (rule, Some(self.expect_numbers([left, right], *operator, rule)))
            }

            (Form::Unit, _) => (T_UNIT, Some(Type::unit())),
            (Form::Seq, [first, second]) => {
                self.expect(first, &Type::unit(), Role::Command, T_SEQ);
                (T_SEQ, second.ty.clone())
            }
            (Form::Ref(None), [content]) => (T_REF, content.ty.clone().map(Type::reference)),
            (Form::Ref(Some(cell)), [content]) => {
                self.expect(content, cell, Role::Operand("ref"), T_REF);
                (T_REF, Some(Type::reference(cell.clone())))
            }
            (Form::Deref, [source]) if self.view(source, Constructor::Source).is_some() => {
                (T_DEREF_SOURCE, self.view(source, Constructor::Source))
            }
            (Form::Assign, [sink, value]) if self.view(sink, Constructor::Sink).is_some() => {
                let content = self.view(sink, Constructor::Sink)?;
                self.expect_from(value, &content, sink, Role::Stored, T_ASSIGN_SINK);
                (T_ASSIGN_SINK, Some(Type::unit()))
            }
            (Form::Deref, [reference]) => {
                let cell =
                    self.expect_shape(reference, Constructor::Ref, Role::Operand("!"), T_DEREF);
                (T_DEREF, cell.map(|[content]| content.clone()))
            }
            (Form::Assign, [reference, value]) => {
                if let Some([content]) =
                    self.expect_shape(reference, Constructor::Ref, Role::Target, T_ASSIGN)
                {
                    self.expect_from(value, content, reference, Role::Stored, T_ASSIGN);
                }
                (T_ASSIGN, Some(Type::unit()))
            }
            (Form::Location(index), _) => {
                (T_LOC, self.store.get(*index).cloned().map(Type::reference))
            }

            (Form::Fix, [function]) => {
                let arrow =
                    self.expect_shape(function, Constructor::Arrow, Role::Operand("fix"), T_FIX);
                if let Some([domain, range]) = arrow
                    && domain != range
                {
                    if !self.subtyping || !is_subtype(range, domain) {
                        self.reject(
                            function,
                            Need::Endofunction,
                            Role::Operand("fix"),
                            Some(T_FIX),
                            None,
                        );
                    }
                    if self.subtyping {
                        self.goals.push((range.clone(), domain.clone()));
                        self.widen(function, &Type::arrow(range.clone(), range.clone()));
                    }
                }
                (T_FIX, arrow.map(|[_, range]| range.clone()))
            }

            _ => return self.apply_data_rule(term, premises),
        })
    }

    /// The content of a `Source` or a `Sink`, which only subtyping has rules for.
    fn view(&self, premise: &Typed, constructor: Constructor) -> Option<Type> {
        let ty =
            premise.ty.as_ref().filter(|ty| self.subtyping && *ty.constructor() == constructor)?;
        ty.arguments().first().cloned()
    }
}

pub fn rule_of(operator: Operator) -> Rule {
    match operator {
        Operator::Plus => T_PLUS,
        Operator::Minus | Operator::IntMinus | Operator::FloatMinus => T_MINUS,
        Operator::Times => T_TIMES,
    }
}
