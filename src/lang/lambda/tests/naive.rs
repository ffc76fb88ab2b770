//! A stepper written straight from the rules, to compare the machine with. It searches from the
//! root, copies everything, and shares no code with the machine.

use super::generate::node;
use crate::lang::lambda::syntax::{Form, Name, Operator, Term};

pub type Step = Option<(Vec<&'static str>, Term)>;

fn numeral(term: &Term) -> Option<u64> {
    match (term.form(), term.parts()) {
        (Form::Nat(n), _) => Some(*n),
        (Form::Succ, [m]) => numeral(m)?.checked_add(1),
        _ => None,
    }
}

pub fn is_value(term: &Term) -> bool {
    numeral(term).is_some()
        || matches!(term.form(), Form::Bool(_) | Form::Unit | Form::Location(_) | Form::Abs(_))
}

/// `value` is closed, so nothing can be captured.
fn substitute(term: &Term, x: &Name, value: &Term) -> Term {
    let inside = |m: &Term| substitute(m, x, value);
    match (term.form(), term.parts()) {
        (Form::Var(y), _) if y == x => value.clone(),
        (Form::Abs(y), _) if y.name == *x => term.clone(),
        (Form::Let(y), [m, n]) if y.name == *x => node(term.form().clone(), [inside(m), n.clone()]),
        (form, parts) => node(form.clone(), parts.iter().map(inside)),
    }
}

fn congruence(rule: &'static str, term: &Term, part: usize, store: &mut Vec<Term>) -> Step {
    let (mut rules, reduct) = step(&term.parts()[part], store)?;
    rules.insert(0, rule);
    let mut parts = term.parts().to_vec();
    parts[part] = reduct;
    Some((rules, node(term.form().clone(), parts)))
}

pub fn step(term: &Term, store: &mut Vec<Term>) -> Step {
    let axiom = |rule, result| Some((vec![rule], result));
    let mut under = |rule, part| congruence(rule, term, part, store);
    match (term.form(), term.parts()) {
        (Form::App, [m, _]) if !is_value(m) => under("E-App1", 0),
        (Form::App, [_, n]) if !is_value(n) => under("E-App2", 1),
        (Form::Let(_), [m, _]) if !is_value(m) => under("E-Let", 0),
        (Form::If, [m, ..]) if !is_value(m) => under("E-If", 0),
        (Form::Succ, [_]) => under("E-Succ", 0),
        (Form::Pred, [m]) if !is_value(m) => under("E-Pred", 0),
        (Form::IsZero, [m]) if !is_value(m) => under("E-IsZero", 0),
        (Form::Arithmetic(_), [m, _]) if !is_value(m) => under("E-Op1", 0),
        (Form::Arithmetic(_), [_, n]) if !is_value(n) => under("E-Op2", 1),
        (Form::Seq, [m, _]) if !is_value(m) => under("E-Seq", 0),
        (Form::Ref, [m]) if !is_value(m) => under("E-Ref", 0),
        (Form::Deref, [m]) if !is_value(m) => under("E-DeRef", 0),
        (Form::Assign, [m, _]) if !is_value(m) => under("E-Assign1", 0),
        (Form::Assign, [_, n]) if !is_value(n) => under("E-Assign2", 1),
        (Form::Fix, [m]) if !is_value(m) => under("E-Fix", 0),

        (Form::Let(x), [v, n]) => axiom("E-LetV", substitute(n, &x.name, v)),
        (Form::Pred, [v]) => match numeral(v)? {
            0 => axiom("E-PredZero", node(Form::Nat(0), [])),
            n => axiom("E-PredSucc", node(Form::Nat(n - 1), [])),
        },
        (Form::IsZero, [v]) => match numeral(v)? {
            0 => axiom("E-IsZeroZero", node(Form::Bool(true), [])),
            _ => axiom("E-IsZeroSucc", node(Form::Bool(false), [])),
        },
        (Form::Arithmetic(operator), [v, w]) => {
            let (m, n) = (numeral(v)?, numeral(w)?);
            match operator {
                Operator::Plus => axiom("E-Plus", node(Form::Nat(m.checked_add(n)?), [])),
                Operator::Times => axiom("E-Times", node(Form::Nat(m.checked_mul(n)?), [])),
                _ => axiom("E-Minus", node(Form::Nat(m.saturating_sub(n)), [])),
            }
        }
        (Form::Ref, [v]) => {
            store.push(v.clone());
            axiom("E-RefV", node(Form::Location(store.len() - 1), []))
        }
        (form, [v, rest @ ..]) => match (form, v.form(), rest) {
            (Form::App, Form::Abs(x), [w]) => {
                axiom("E-AppAbs", substitute(&v.parts()[0], &x.name, w))
            }
            (Form::Fix, Form::Abs(x), _) => {
                axiom("E-FixBeta", substitute(&v.parts()[0], &x.name, term))
            }
            (Form::If, Form::Bool(true), [n, _]) => axiom("E-IfTrue", n.clone()),
            (Form::If, Form::Bool(false), [_, o]) => axiom("E-IfFalse", o.clone()),
            (Form::Seq, Form::Unit, [n]) => axiom("E-SeqNext", n.clone()),
            (Form::Deref, Form::Location(l), _) => axiom("E-DeRefLoc", store[*l].clone()),
            (Form::Assign, Form::Location(l), [w]) => {
                store[*l] = w.clone();
                axiom("E-Assign", node(Form::Unit, []))
            }
            _ => None,
        },
        _ => None,
    }
}
