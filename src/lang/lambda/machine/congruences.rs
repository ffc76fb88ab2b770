//! The congruence rules: which parts of a term are evaluated, in what order, and by what name.

use crate::lang::lambda::rules::*;
use crate::lang::lambda::settings::Strategy;
use crate::lang::lambda::syntax::{Form, Term};

/// The rule that lets the given part take a step, once the parts before it are ready.
#[inline(always)]
pub fn congruence(form: &Form, part: usize, strategy: Strategy) -> Option<Rule> {
    Some(match (form, part) {
        (Form::App, 0) => E_APP1,
        (Form::App, 1) if strategy != Strategy::Name => E_APP2,
        (Form::Let(_), 0) if strategy == Strategy::Value => E_LET,
        (Form::If, 0) => E_IF,
        (Form::Succ, 0) => E_SUCC,
        (Form::Pred, 0) => E_PRED,
        (Form::IsZero, 0) => E_IS_ZERO,
        (Form::Arithmetic(_), 0) => E_OP1,
        (Form::Arithmetic(_), 1) => E_OP2,
        (Form::Seq, 0) => E_SEQ,
        (Form::Ref(_), 0) => E_REF,
        (Form::Deref, 0) => E_DEREF,
        (Form::Assign, 0) => E_ASSIGN1,
        (Form::Assign, 1) => E_ASSIGN2,
        (Form::Fix, 0) => E_FIX,

        (Form::Record(_), _) => E_RCD,
        (Form::Project(_), 0) => E_PROJ,
        (Form::Pair, 0) => E_PAIR1,
        (Form::Pair, 1) => E_PAIR2,
        (Form::Component(side), 0) => side.pick(E_FIRST, E_SECOND),
        (Form::Inject(side, _), 0) => side.pick(E_LEFT, E_RIGHT),
        (Form::CaseSum(_), 0) => E_CASE,
        (Form::Cons, 0) => E_CONS1,
        (Form::Cons, 1) => E_CONS2,
        (Form::CaseList(_), 0) => E_CASE_LIST,
        (Form::Foldr(_), 0) => E_FOLDR,
        (Form::Bin, 0) => E_BIN1,
        (Form::Bin, 1) => E_BIN2,
        (Form::Bin, 2) => E_BIN3,
        (Form::Root, 0) => E_ROOT,
        (Form::Subtree(side), 0) => side.pick(E_LEFT_SUBTREE, E_RIGHT_SUBTREE),
        (Form::IsNil, 0) => E_IS_NIL,

        (Form::Abs(_), 0) if strategy == Strategy::Normal => E_ABS,
        _ if strategy == Strategy::Normal => E_BRANCH,
        _ => return None,
    })
}

/// Whether a part needs no more evaluation. By name, whatever takes a datum apart needs only its
/// outermost constructor; a datum that nothing takes apart is the result, and is evaluated in full.
#[inline(always)]
pub fn is_ready(whole: &Form, part: &Term, strategy: Strategy) -> bool {
    part.is_value()
        || (strategy == Strategy::Name
            && !whole.is_constructor()
            && !matches!(whole, Form::Declared(_))
            && part.is_weak_head())
}

/// The first part, from `from` on, that has to be evaluated before an axiom can apply.
#[inline(always)]
pub fn next_to_evaluate(term: &Term, from: usize, strategy: Strategy) -> Option<usize> {
    let (form, parts) = (term.form(), term.parts());
    let mut part = from;
    while is_ready(form, parts.get(part)?, strategy) {
        part += 1;
    }
    congruence(form, part, strategy).map(|_| part)
}
