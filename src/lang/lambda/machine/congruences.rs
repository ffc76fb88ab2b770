//! The congruence rules: which parts of a term are evaluated, in what order, and by what name.

use crate::lang::lambda::rules::*;
use crate::lang::lambda::syntax::{Form, Term};

/// The rule that lets the given part take a step, once the parts before it are values.
#[inline(always)]
pub fn congruence(form: &Form, part: usize) -> Option<Rule> {
    Some(match (form, part) {
        (Form::App, 0) => E_APP1,
        (Form::App, 1) => E_APP2,
        (Form::Let(_), 0) => E_LET,
        (Form::If, 0) => E_IF,
        (Form::Succ, 0) => E_SUCC,
        (Form::Pred, 0) => E_PRED,
        (Form::IsZero, 0) => E_IS_ZERO,
        (Form::Arithmetic(_), 0) => E_OP1,
        (Form::Arithmetic(_), 1) => E_OP2,
        (Form::Seq, 0) => E_SEQ,
        (Form::Ref, 0) => E_REF,
        (Form::Deref, 0) => E_DEREF,
        (Form::Assign, 0) => E_ASSIGN1,
        (Form::Assign, 1) => E_ASSIGN2,
        (Form::Fix, 0) => E_FIX,
        _ => return None,
    })
}

/// The first part, from `from` on, that has to be evaluated before an axiom can apply.
#[inline(always)]
pub fn next_to_evaluate(term: &Term, from: usize) -> Option<usize> {
    let part = (from..term.parts().len()).find(|&part| !term.parts()[part].is_value())?;
    congruence(term.form(), part).map(|_| part)
}
