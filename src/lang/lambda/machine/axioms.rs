//! The axioms of reduction: one arm each. The parts that the strategy evaluates first are ready.

use super::Evaluator;
use crate::board::limits;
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
    /// `raiz`, `izq` or `der` of `Nil`.
    EmptyTree,
    /// `pred(0)`, with its rule left out.
    PredZero,
    /// A declared term that is no value, and that none of its rules fits.
    NoRule,
    Overflow,
    /// The result would be.
    TooLarge,
    /// The term is a value.
    NoRedex,
}

#[inline]
pub fn contract(redex: &Term, machine: &Evaluator) -> Result<Contraction, Stuck> {
    let Evaluator { store, names, memo, settings, .. } = machine;
    let term = redex.unfolded();
    let constant = |form| Term::leaf(form, redex.span());
    let beta = |rule, binding: &Term, binder: &Binder, value: &Term| {
        let body = &binding.parts()[binding.parts().len() - 1];
        let mut substituter = Substituter::new(names);
        let mut substitute = || substituter.substitute(body, &binder.name, value);
        let result = match body.form() {
            Form::Abs(_) if value.free().is_empty() && body.size() <= limits::EXPANDED_NODES => {
                memo.recall(binding, value, substitute)
            }
            _ => substitute(),
        };
        substituted(rule, result, substituter)
    };

    let branch = |rule, part: usize, values: &[&Term]| {
        let binders = term.form().binders(part).iter().map(|binder| &binder.name);
        let pairs: Vec<_> = binders.zip(values.iter().copied()).collect();
        let mut substituter = Substituter::new(names);
        let result = substituter.substitute_all(&term.parts()[part], &pairs);
        substituted(rule, result, substituter)
    };

    if let Form::Declared(_) = term.form() {
        return machine.contract_declared(term);
    }
    let Some(first) = term.parts().first().map(Term::unfolded) else {
        return Err(if term.is_value() { Stuck::NoRedex } else { Stuck::FreeVariable });
    };
    let inner = |part: usize| first.parts()[part].clone();
    match (term.form(), first.form(), term.parts()) {
        (Form::App, Form::Abs(x), [_, argument]) => beta(E_APP_ABS, first, x, argument),
        (Form::Let(x), _, [bound, _]) => beta(E_LET_V, term, x, bound),
        (Form::Fix, Form::Abs(x), _) => beta(E_FIX_BETA, first, x, redex),

        (Form::If, Form::Bool(true), [_, consequent, _]) => by(E_IF_TRUE, consequent.clone()),
        (Form::If, Form::Bool(false), [_, _, alternative]) => by(E_IF_FALSE, alternative.clone()),

        (Form::Pred, Form::Nat(0), _) if settings.no_pred_zero => Err(Stuck::PredZero),
        (Form::Pred, Form::Nat(0), _) => by(E_PRED_ZERO, first.clone()),
        (Form::Pred, Form::Nat(n), _) => by(E_PRED_SUCC, constant(Form::Nat(n - 1))),
        (Form::IsZero, Form::Nat(0), _) => by(E_IS_ZERO_ZERO, constant(Form::Bool(true))),
        (Form::IsZero, Form::Nat(_), _) => by(E_IS_ZERO_SUCC, constant(Form::Bool(false))),
        (Form::Succ, Form::Nat(_), _) => Err(Stuck::Overflow),
        (Form::Succ | Form::Pred | Form::IsZero, Form::Bool(_), _) if settings.subtyping => {
            coerce(term, 0)
        }
        (Form::Arithmetic(operator), _, [_, second]) => {
            match (first.form(), second.unfolded().form()) {
                (Form::Bool(_), _) if settings.subtyping => coerce(term, 0),
                (_, Form::Bool(_)) if settings.subtyping && Decimal::of(first.form()).is_some() => {
                    coerce(term, 1)
                }
                (m, n) => calculate(*operator, m, n).and_then(|(rule, k)| by(rule, constant(k))),
            }
        }

        (Form::Seq, Form::Unit, [_, next]) => by(E_SEQ_NEXT, next.clone()),
        (Form::Ref(_), _, [value]) => {
            with(Effect::Allocate(value.clone()), E_REF_V, constant(Form::Location(store.len())))
        }
        (Form::Deref, &Form::Location(l), _) => {
            with(Effect::Read(l), E_DEREF_LOC, store[l].clone())
        }
        (Form::Assign, &Form::Location(l), [_, value]) => {
            with(Effect::Write(l, value.clone()), E_ASSIGN, constant(Form::Unit))
        }

        (Form::Project(label), Form::Record(labels), _) => {
            match labels.iter().position(|own| own == label) {
                Some(field) => by(E_PROJ_RCD, inner(field)),
                None => Err(Stuck::Needs(0, Constructor::Record(labels.clone()))),
            }
        }
        (Form::Component(Side::Left), Form::Pair, _) => by(E_FIRST_PAIR, inner(0)),
        (Form::Component(Side::Right), Form::Pair, _) => by(E_SECOND_PAIR, inner(1)),
        (Form::CaseSum(_), Form::Inject(Side::Left, _), _) => branch(E_CASE_LEFT, 1, &[&inner(0)]),
        (Form::CaseSum(_), Form::Inject(Side::Right, _), _) => {
            branch(E_CASE_RIGHT, 2, &[&inner(0)])
        }

        (Form::CaseList(_), Form::EmptyList(_), [_, on_empty, _]) => {
            by(E_CASE_EMPTY, on_empty.clone())
        }
        (Form::CaseList(_), Form::Cons, _) => branch(E_CASE_CONS, 2, &[&inner(0), &inner(1)]),
        (Form::Foldr(_), Form::EmptyList(_), [_, base, _]) => by(E_FOLDR_EMPTY, base.clone()),
        (Form::Foldr(_), Form::Cons, _) => {
            branch(E_FOLDR_CONS, 2, &[&inner(0), &term.with_part(0, inner(1))])
        }

        (Form::Subtree(Side::Left), Form::Bin, _) => by(E_LEFT_SUBTREE_BIN, inner(0)),
        (Form::Root, Form::Bin, _) => by(E_ROOT_BIN, inner(1)),
        (Form::Subtree(Side::Right), Form::Bin, _) => by(E_RIGHT_SUBTREE_BIN, inner(2)),
        (Form::IsNil, Form::Nil(_), _) => by(E_IS_NIL_NIL, constant(Form::Bool(true))),
        (Form::IsNil, Form::Bin, _) => by(E_IS_NIL_BIN, constant(Form::Bool(false))),

        (Form::Root | Form::Subtree(_), Form::Nil(_), _) => Err(Stuck::EmptyTree),
        (Form::Root | Form::Subtree(_) | Form::IsNil, ..) => {
            Err(Stuck::Needs(0, Constructor::Tree))
        }
        (Form::CaseList(_) | Form::Foldr(_), ..) => Err(Stuck::Needs(0, Constructor::List)),
        (Form::CaseSum(_), ..) => Err(Stuck::Needs(0, Constructor::Sum)),
        (Form::Component(_), ..) => Err(Stuck::Needs(0, Constructor::Product)),
        (Form::Project(_), ..) => Err(Stuck::Needs(0, Constructor::Record(Labels::default()))),
        (Form::App | Form::Fix, ..) => Err(Stuck::Needs(0, Constructor::Arrow)),
        (Form::If, ..) => Err(Stuck::Needs(0, Constructor::Bool)),
        (Form::Succ | Form::Pred | Form::IsZero, ..) => Err(Stuck::Needs(0, Constructor::Nat)),
        (Form::Seq, ..) => Err(Stuck::Needs(0, Constructor::Unit)),
        (Form::Deref | Form::Assign, ..) => Err(Stuck::Needs(0, Constructor::Ref)),
        _ => Err(Stuck::NoRedex),
    }
}

#[inline]
fn calculate(operator: Operator, m: &Form, n: &Form) -> Result<(Rule, Form), Stuck> {
    let (rule, k) = match (operator, m, n) {
        (Operator::Plus, Form::Nat(m), Form::Nat(n)) => (E_PLUS, m.checked_add(*n).map(Form::Nat)),
        (Operator::Minus, Form::Nat(m), Form::Nat(n)) => {
            (E_MINUS, Some(Form::Nat(m.saturating_sub(*n))))
        }
        (Operator::Times, Form::Nat(m), Form::Nat(n)) => {
            (E_TIMES, m.checked_mul(*n).map(Form::Nat))
        }
        _ => {
            let m = Decimal::of(m).ok_or(Stuck::Needs(0, Constructor::Nat))?;
            let n = Decimal::of(n).ok_or(Stuck::Needs(1, Constructor::Nat))?;
            let (rule, k) = match operator {
                Operator::Plus => (E_PLUS, m.plus(n)),
                Operator::Times => (E_TIMES, m.times(n)),
                _ => (E_SIGNED_MINUS, m.minus(n)),
            };
            (rule, k.and_then(Decimal::into_form))
        }
    };
    Ok((rule, k.ok_or(Stuck::Overflow)?))
}

/// `Bool <: Nat`, carried out on one operand.
pub fn coerce(term: &Term, part: usize) -> Result<Contraction, Stuck> {
    let truth = &term.parts()[part];
    let number = Form::Nat(matches!(truth.unfolded().form(), Form::Bool(true)).into());
    by(E_BOOL_NAT, term.with_part(part, Term::leaf(number, truth.span())))
}

#[inline(always)]
pub fn substituted(
    rule: Rule,
    result: Term,
    substituter: Substituter,
) -> Result<Contraction, Stuck> {
    match substituter.is_too_large {
        true => Err(Stuck::TooLarge),
        false => Ok(Contraction {
            rule,
            result,
            effect: Effect::None,
            renamed: substituter.renamed,
            may_repeat: true,
        }),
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
