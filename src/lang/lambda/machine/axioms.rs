//! The axioms of reduction: one arm each. The parts that a rule needs as values already are.

use super::Evaluator;
use crate::lang::lambda::rules::*;
use crate::lang::lambda::syntax::*;

/// What an axiom makes of a redex.
#[derive(Clone)]
pub struct Contraction {
    pub rule: Rule,
    pub result: Term,
    pub effect: Effect,
    /// The binders renamed to avoid a capture.
    pub renamed: Vec<(Name, Name)>,
    /// Whether the result could be the redex again. Only a substitution can do that.
    pub may_repeat: bool,
}

#[derive(Clone)]
pub enum Effect {
    None,
    Allocate(Term),
    Read(usize),
    Write(usize, Term),
}

/// Why no axiom applies.
#[derive(Clone, Debug)]
pub enum Stuck {
    FreeVariable,
    /// This part is not the kind of value that the rules take there.
    Needs(usize, Constructor),
    Overflow,
    /// The term is a value.
    NoRedex,
}

#[inline]
pub fn contract(redex: &Term, machine: &Evaluator) -> Result<Contraction, Stuck> {
    let Evaluator { store, names, memo, .. } = machine;
    let term = redex.unfolded();
    let constant = |form| Term::leaf(form, redex.span());
    let number = |part: usize| match term.parts()[part].unfolded().form() {
        Form::Nat(number) => Ok(*number),
        _ => Err(Stuck::Needs(part, Constructor::Nat)),
    };
    let beta = |rule, binding: &Term, binder: &Binder, value: &Term| {
        let body = &binding.parts()[binding.parts().len() - 1];
        let mut substituter = Substituter::new(names);
        let mut substitute = || substituter.substitute(body, &binder.name, value);
        let result = match body.form() {
            Form::Abs(_) if value.free().is_empty() => memo.recall(binding, value, substitute),
            _ => substitute(),
        };
        Ok(Contraction {
            rule,
            result,
            effect: Effect::None,
            renamed: substituter.renamed,
            may_repeat: true,
        })
    };

    let Some(first) = term.parts().first().map(Term::unfolded) else {
        return Err(if term.is_value() { Stuck::NoRedex } else { Stuck::FreeVariable });
    };
    match (term.form(), first.form(), term.parts()) {
        (Form::App, Form::Abs(x), [_, argument]) => beta(E_APP_ABS, first, x, argument),
        (Form::Let(x), _, [bound, _]) => beta(E_LET_V, term, x, bound),
        (Form::Fix, Form::Abs(x), _) => beta(E_FIX_BETA, first, x, redex),

        (Form::If, Form::Bool(true), [_, consequent, _]) => by(E_IF_TRUE, consequent.clone()),
        (Form::If, Form::Bool(false), [_, _, alternative]) => by(E_IF_FALSE, alternative.clone()),

        (Form::Pred, Form::Nat(0), _) => by(E_PRED_ZERO, first.clone()),
        (Form::Pred, Form::Nat(n), _) => by(E_PRED_SUCC, constant(Form::Nat(n - 1))),
        (Form::IsZero, Form::Nat(0), _) => by(E_IS_ZERO_ZERO, constant(Form::Bool(true))),
        (Form::IsZero, Form::Nat(_), _) => by(E_IS_ZERO_SUCC, constant(Form::Bool(false))),
        (Form::Succ, Form::Nat(_), _) => Err(Stuck::Overflow),
        (Form::Arithmetic(operator), ..) => {
            let (m, n) = (number(0)?, number(1)?);
            let (rule, exact) = match operator {
                Operator::Plus => (E_PLUS, m.checked_add(n)),
                Operator::Minus => (E_MINUS, Some(m.saturating_sub(n))),
                Operator::Times => (E_TIMES, m.checked_mul(n)),
            };
            by(rule, constant(Form::Nat(exact.ok_or(Stuck::Overflow)?)))
        }

        (Form::Seq, Form::Unit, [_, next]) => by(E_SEQ_NEXT, next.clone()),
        (Form::Ref, _, [value]) => {
            with(Effect::Allocate(value.clone()), E_REF_V, constant(Form::Location(store.len())))
        }
        (Form::Deref, &Form::Location(l), _) => {
            with(Effect::Read(l), E_DEREF_LOC, store[l].clone())
        }
        (Form::Assign, &Form::Location(l), [_, value]) => {
            with(Effect::Write(l, value.clone()), E_ASSIGN, constant(Form::Unit))
        }

        (Form::App | Form::Fix, ..) => Err(Stuck::Needs(0, Constructor::Arrow)),
        (Form::If, ..) => Err(Stuck::Needs(0, Constructor::Bool)),
        (Form::Succ | Form::Pred | Form::IsZero, ..) => Err(Stuck::Needs(0, Constructor::Nat)),
        (Form::Seq, ..) => Err(Stuck::Needs(0, Constructor::Unit)),
        (Form::Deref | Form::Assign, ..) => Err(Stuck::Needs(0, Constructor::Ref)),
        _ => Err(Stuck::NoRedex),
    }
}

#[inline]
fn by(rule: Rule, result: Term) -> Result<Contraction, Stuck> {
    with(Effect::None, rule, result)
}

#[inline]
fn with(effect: Effect, rule: Rule, result: Term) -> Result<Contraction, Stuck> {
    Ok(Contraction { rule, result, effect, renamed: Vec::new(), may_repeat: false })
}
