//! The typing rules, one arm each.

use super::{Checker, Condition, Kind};
use crate::lang::mintyracket::rules::*;
use crate::lang::mintyracket::syntax::*;

type Conclusion = (Rule, Option<Type>);

impl Checker {
    /// `premises` are the judgments about the term's parts, in order.
    pub(super) fn conclude(&mut self, term: &Term, premises: &[usize]) -> Conclusion {
        let boolean = || Type::from(Shape::Boolean);
        match term.form() {
            Form::Number(Number::Integer(_)) => (TA_INTEGER, Some(Shape::Integer.into())),
            Form::Number(Number::Float(_)) => (TA_FLOAT, Some(Shape::Float.into())),
            Form::Boolean(_) => (TA_BOOLEAN, Some(boolean())),
            Form::Variable(_, distance) => {
                let binder =
                    distance.and_then(|distance| self.scope.iter().nth_back(distance)).cloned();
                self.obligations.conditions.extend(binder.clone().map(Condition::Assumed));
                (TA_VAR, binder.map(|binder| binder.ty))
            }
            Form::Lambda(parameter) => {
                let body = self.type_of(premises[0]);
                (TA_ABS, body.map(|body| Type::arrow(parameter.ty.clone(), body)))
            }
            Form::Application => self.application(premises[0], premises[1]),
            Form::Let(variable) => {
                let fits = self.expect_subtype(premises[0], &variable.ty, TA_LET);
                (TA_LET, fits.and(self.type_of(premises[1])))
            }
            Form::Fix(variable) => {
                let fits = self.expect_subtype(premises[0], &variable.ty, TA_FIX);
                (TA_FIX, fits.map(|()| variable.ty.clone()))
            }
            Form::If => {
                let condition = self.expect_boolean(premises[0], TA_IF);
                let branches = condition.and(self.types_of(&premises[1..]));
                (TA_IF, branches.map(|branches| self.join(branches)))
            }
            Form::Operation(operator) => self.operation(*operator, premises[0], premises[1]),
            Form::Error => (TA_ERR, Some(Shape::Min.into())),
            Form::Ascription(ty) => {
                let fits = self.expect_subtype(premises[0], ty, TA_ASCRIBE);
                (TA_ASCRIBE, fits.map(|()| ty.clone()))
            }
            Form::Null(element) => (TA_NULL, Some(Type::list(element.clone()))),
            Form::List => {
                let elements = self.types_of(premises);
                (TA_LIST, elements.map(|elements| Type::list(self.join(elements))))
            }
            Form::Cons => {
                let both = self.type_of(premises[0]).zip(self.expect_list(premises[1], TA_CONST));
                (TA_CONST, both.map(|(new, old)| Type::list(self.join(vec![new, old]))))
            }
            Form::IsEmpty => {
                (TA_IS_EMPTY, self.expect_list(premises[0], TA_IS_EMPTY).map(|_| boolean()))
            }
            Form::First => (TA_FST, self.expect_list(premises[0], TA_FST)),
            Form::Rest => (TA_RST, self.expect_list(premises[0], TA_RST).map(Type::list)),
        }
    }

    fn application(&mut self, function: usize, argument: usize) -> Conclusion {
        match self.type_of(function).as_ref().map(Type::shape) {
            Some(Shape::Arrow(from, to)) => {
                (TA_APP, self.expect_subtype(argument, from, TA_APP).map(|()| to.clone()))
            }
            Some(Shape::Min) => (TA_APP_MIN, self.type_of(argument).map(|_| Shape::Min.into())),
            _ => (TA_APP, self.unexpected(function, Kind::Function, TA_APP)),
        }
    }

    fn operation(&mut self, operator: Operator, left: usize, right: usize) -> Conclusion {
        match operator {
            Operator::Add | Operator::Subtract | Operator::Multiply => {
                let operands = self.numbers(left, right, TA_OP_ARITM);
                (TA_OP_ARITM, operands.map(|(left, right)| self.join(vec![left, right])))
            }
            Operator::Divide => {
                let operands = self.numbers(left, right, TA_DIV);
                (
                    TA_DIV,
                    operands.map(|(left, right)| self.join(vec![left, right, Shape::Float.into()])),
                )
            }
            Operator::Equal if self.are_meant_as_booleans(left, right) => {
                let left = self.expect_boolean(left, TA_OP_REL1);
                let right = self.expect_boolean(right, TA_OP_REL1);
                (TA_OP_REL1, left.and(right).map(|_| Shape::Boolean.into()))
            }
            Operator::Less | Operator::Greater | Operator::Equal => {
                (TA_OP_REL2, self.numbers(left, right, TA_OP_REL2).map(|_| Shape::Boolean.into()))
            }
        }
    }

    fn numbers(&mut self, left: usize, right: usize, rule: Rule) -> Option<(Type, Type)> {
        self.expect_number(left, rule).zip(self.expect_number(right, rule))
    }

    /// `==` has two rules. The first operand that is a number or a boolean chooses between them.
    fn are_meant_as_booleans(&self, left: usize, right: usize) -> bool {
        let choice = |premise| match self.type_of(premise)?.shape() {
            Shape::Boolean => Some(true),
            Shape::Integer | Shape::Float | Shape::Double => Some(false),
            _ => None,
        };
        choice(left).or_else(|| choice(right)).unwrap_or(false)
    }

    fn types_of(&self, premises: &[usize]) -> Option<Vec<Type>> {
        premises.iter().map(|&premise| self.type_of(premise)).collect()
    }
}
