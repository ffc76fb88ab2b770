//! pest's Pratt parser, with a bound on how deep it recurses.

use super::{Builder, Pair, Parsed, Rule, SyntaxError};
use crate::board::limits::{self, Limit};
use pest::pratt_parser::PrattParser;
use std::cell::{Cell, RefCell};

/// One sort of expression: its operators, and how to build each piece.
pub(super) trait Expression<'a>: Sized {
    fn is_prefix(rule: Rule) -> bool;
    fn is_infix(rule: Rule) -> bool;
    fn primary(builder: &mut Builder<'a>, pair: Pair<'a>) -> Parsed<Self>;
    fn prefix(builder: &mut Builder<'a>, operator: Pair<'a>, operand: Self) -> Parsed<Self>;
    fn infix(
        builder: &mut Builder<'a>,
        left: Self,
        operator: Pair<'a>,
        right: Self,
    ) -> Parsed<Self>;
    fn postfix(_builder: &mut Builder<'a>, operand: Self, _operator: Pair<'a>) -> Parsed<Self> {
        Ok(operand)
    }
}

pub(super) fn by_precedence<'a, E: Expression<'a>>(
    builder: &mut Builder<'a>,
    precedence: &PrattParser<Rule>,
    pairs: impl Iterator<Item = Pair<'a>>,
) -> Parsed<E> {
    // Each operator that is read but not yet built is a level of recursion. Past the limit, the
    // input is cut off after the next operand.
    let waiting = Cell::new(0);
    let mut overflow = None;
    let mut finished = false;
    let bounded = pairs.filter(|pair| {
        let is_operator = E::is_prefix(pair.as_rule()) || E::is_infix(pair.as_rule());
        if overflow.is_some() {
            return !is_operator && !std::mem::replace(&mut finished, true);
        }
        waiting.set(waiting.get() + usize::from(is_operator));
        overflow = (waiting.get() > limits::CHAIN).then(|| pair.clone());
        true
    });
    let shared = RefCell::new(builder);
    let built = precedence
        .map_primary(|pair| E::primary(&mut shared.borrow_mut(), pair).map_err(Box::new))
        .map_prefix(|operator, operand| {
            waiting.set(waiting.get() - 1);
            Ok(E::prefix(&mut shared.borrow_mut(), operator, operand?)?)
        })
        .map_infix(|left, operator, right| {
            waiting.set(waiting.get() - 1);
            Ok(E::infix(&mut shared.borrow_mut(), left?, operator, right?)?)
        })
        .map_postfix(|operand, operator| {
            Ok(E::postfix(&mut shared.borrow_mut(), operand?, operator)?)
        })
        .parse(bounded);
    match overflow {
        Some(operator) => Err(SyntaxError::Limit(Limit::Chain, shared.borrow().span(&operator))),
        None => built.map_err(|error| *error),
    }
}
