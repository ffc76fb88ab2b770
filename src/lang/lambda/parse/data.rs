//! Building the data constructs that are more than a keyword and its parts.

use super::{Builder, Pair, Parsed, Rule, SyntaxError, word};
use crate::board::Span;
use crate::board::limits::{self, Limit};
use crate::lang::lambda::syntax::*;
use std::collections::BTreeSet;
use std::rc::Rc;

/// `[M, N]` is `M :: N :: []`.
pub(super) fn list(elements: Vec<Term>, whole: Span) -> Term {
    let end = Span { from: whole.to - 1, to: whole.to };
    let cons = |tail: Term, head: Term| {
        let span = head.span().through(end);
        Term::new(Form::Cons, [head, tail], span)
    };
    elements.into_iter().rev().fold(Term::leaf(Form::EmptyList(None), end), cons).with_span(whole)
}

impl<'a> Builder<'a> {
    /// The labels of a record or of its type.
    pub(super) fn labels_in(&self, record: &Pair<'a>) -> Parsed<Labels> {
        let (mut labels, mut seen) = (Vec::new(), BTreeSet::new());
        for written in record.clone().into_inner().filter(|inner| inner.as_rule() == Rule::label) {
            let (label, span) = (word(&written).to_owned(), self.span(&written));
            if labels.len() == limits::CHAIN {
                return Err(SyntaxError::Limit(Limit::Chain, span));
            } else if !seen.insert(word(&written)) {
                return Err(SyntaxError::RepeatedLabel { label, span });
            }
            labels.push(Rc::new(label));
        }
        Ok(Rc::new(labels))
    }

    /// The form of a `case`. Its branches may be written in either order, and are put in the usual one.
    pub(super) fn case(&mut self, case: &Pair<'a>, parts: &mut [Term]) -> Parsed<Form> {
        use Rule::{cons_pattern, empty_pattern, left_pattern, right_pattern};
        let is_pattern = |inner: &Pair| {
            matches!(inner.as_rule(), left_pattern | right_pattern | empty_pattern | cons_pattern)
        };
        let mut patterns: Vec<Pair> = case.clone().into_inner().filter(is_pattern).collect();
        let second = self.span(&patterns[1]);
        if matches!(patterns[0].as_rule(), right_pattern | cons_pattern) {
            patterns.swap(0, 1);
            parts.swap(1, 2);
        }
        match (patterns[0].as_rule(), patterns[1].as_rule()) {
            (left_pattern, right_pattern) => Ok(Form::CaseSum(self.two_binders(&patterns)?)),
            (empty_pattern, cons_pattern) => Ok(Form::CaseList(self.two_binders(&patterns)?)),
            _ => Err(SyntaxError::Patterns(second)),
        }
    }

    /// The variables of some patterns, which bind two in all.
    pub(super) fn two_binders(&mut self, patterns: &[Pair<'a>]) -> Parsed<Rc<[Binder; 2]>> {
        let mut all = Vec::new();
        for pattern in patterns {
            all.extend(self.bound_in(pattern)?);
        }
        all.try_into().map(Rc::new).map_err(|_| SyntaxError::Patterns(self.span(&patterns[0])))
    }
}
