//! The rules that rewrite a redex, one arm each.

use super::context::operands;
use crate::lang::mintyracket::rules::*;
use crate::lang::mintyracket::syntax::{Form, Number, Operator, Shape, Term};
use std::cmp::Ordering;

/// Why a term is not rewritten.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    NoRule,
    Overflow,
}

/// The operands of `redex` are values, or are so up to one that is `(error)`.
pub fn contract(redex: &Term) -> Result<(Rule, Term), Halt> {
    if let Some((error, position)) = operands(redex).find(|(operand, _)| operand.is_error()) {
        return Ok((position.propagation, error.clone()));
    }
    let span = redex.span();
    let leaf = |form| Term::leaf(form, span);
    Ok(match (redex.form(), redex.own_parts()) {
        (Form::Operation(operator), [left, right]) => match (left.form(), right.form()) {
            (Form::Number(_), Form::Number(divisor))
                if *operator == Operator::Divide && divisor.is_zero() =>
            {
                (E_DIV_ZERO, leaf(Form::Error))
            }
            (Form::Number(left), Form::Number(right)) => {
                (E_OP2, leaf(operate(*operator, *left, *right).ok_or(Halt::Overflow)?))
            }
            (Form::Boolean(left), Form::Boolean(right)) if *operator == Operator::Equal => {
                (E_OP2, leaf(Form::Boolean(left == right)))
            }
            _ => return Err(Halt::NoRule),
        },
        (Form::If, [condition, consequent, alternative]) => match condition.form() {
            Form::Boolean(true) => (E_IF_TRUE, consequent.clone()),
            Form::Boolean(false) => (E_IF_FALSE, alternative.clone()),
            _ => return Err(Halt::NoRule),
        },
        (Form::Let(_), [value, body]) => (E_LET_V, body.substitute(value)),
        (Form::Application, [function, value]) => match (function.form(), function.own_parts()) {
            (Form::Lambda(_), [body]) => (E_APP3, body.substitute(value)),
            _ => return Err(Halt::NoRule),
        },
        (Form::Fix(_), [body]) => (E_FIX, body.substitute(redex)),
        (Form::Cons, [value, list]) => match list.form() {
            Form::List => (E_CONST3, list.prepend(value.clone(), span)),
            Form::Null(_) => (E_CONST_NULL, Term::new(Form::List, vec![value.clone()], span)),
            _ => return Err(Halt::NoRule),
        },
        (form, [list]) => match (form, list.form(), list.others()) {
            (Form::IsEmpty, Form::Null(_), _) => (E_IS_EMPTY2, leaf(Form::Boolean(true))),
            (Form::IsEmpty, Form::List, _) => (E_IS_EMPTY3, leaf(Form::Boolean(false))),
            (Form::First, Form::List, _) => (E_FST_LIST, list.own_parts()[0].clone()),
            (Form::First, Form::Null(_), _) => (E_FST_ERROR, leaf(Form::Error)),
            (Form::Rest, Form::List, Some(others)) => (E_RST_LIST, others.clone()),
            (Form::Rest, Form::List, None) => (E_RST_NULL, leaf(Form::Null(Shape::Min.into()))),
            (Form::Rest, Form::Null(_), _) => (E_RST_ERROR, leaf(Form::Error)),
            _ => return Err(Halt::NoRule),
        },
        _ => return Err(Halt::NoRule),
    })
}

fn operate(operator: Operator, left: Number, right: Number) -> Option<Form> {
    let is = |order| Some(Form::Boolean(left.compare(right) == Some(order)));
    match operator {
        Operator::Add => left.plus(right).map(Form::Number),
        Operator::Subtract => left.minus(right).map(Form::Number),
        Operator::Multiply => left.times(right).map(Form::Number),
        Operator::Divide => left.over(right).map(Form::Number),
        Operator::Less => is(Ordering::Less),
        Operator::Greater => is(Ordering::Greater),
        Operator::Equal => is(Ordering::Equal),
    }
}
