//! Rebuilding a term without recursion, and substitution.
//!
//! No rule evaluates under a binder, so when a method is invoked every binder outside it is gone,
//! and its self is the outermost variable of its body. Each node knows its own outermost variable.
//! Substitution therefore visits only the paths to an occurrence, and shares the rest. It cannot
//! capture, because `encode` gives no binder the name of a free variable.

use super::{Form, Level, Term};

pub trait Rewriter {
    /// The whole result for `term`, or `None` to have its parts rewritten.
    fn enter(&mut self, term: &Term) -> Option<Term>;

    fn leave(&mut self, term: &Term, parts: Vec<Term>) -> Term;
}

impl Term {
    pub fn rewrite(&self, rewriter: &mut impl Rewriter) -> Term {
        let mut unfinished: Vec<(&Term, Vec<Term>)> = Vec::new();
        let mut next = self;
        loop {
            let mut result = rewriter.enter(next);
            if result.is_none() {
                unfinished.push((next, Vec::with_capacity(next.parts().len())));
            }
            while let Some((term, mut parts)) = unfinished.pop() {
                parts.extend(result.take());
                if let Some(part) = term.parts().get(parts.len()) {
                    unfinished.push((term, parts));
                    next = part;
                    break;
                }
                result = Some(rewriter.leave(term, parts));
            }
            if let Some(whole) = result {
                return whole;
            }
        }
    }

    /// `b{x ← object}` for the method `ς(x) b`, and how many nodes that copied.
    pub fn invoke(&self, object: &Term) -> (Term, usize) {
        let body = &self.parts()[0];
        let &Form::Method(_, level) = self.form() else { return (body.clone(), 0) };
        let mut substitution = Substitution { level, object, copied: 0 };
        (body.rewrite(&mut substitution), substitution.copied)
    }
}

struct Substitution<'a> {
    level: Level,
    object: &'a Term,
    copied: usize,
}

impl Rewriter for Substitution<'_> {
    fn enter(&mut self, term: &Term) -> Option<Term> {
        self.copied += 1;
        match term.form() {
            _ if term.0.outermost != self.level => Some(term.clone()),
            Form::Variable(..) => Some(self.object.clone()),
            _ => None,
        }
    }

    fn leave(&mut self, term: &Term, parts: Vec<Term>) -> Term {
        term.with_parts(parts)
    }
}
