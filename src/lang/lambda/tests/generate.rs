//! Random well-typed terms, built from the type down.

use crate::board::Span;
use crate::lang::lambda::syntax::*;
use proptest::prelude::*;
use proptest::test_runner::TestRng;
use std::rc::Rc;

pub struct Generator {
    pub random: TestRng,
    pub names: Names,
    pub scope: Vec<(Name, Type)>,
}

pub fn node(form: Form, parts: impl IntoIterator<Item = Term>) -> Term {
    Term::new(form, parts, Span::default())
}

impl Generator {
    fn below(&mut self, bound: usize) -> usize {
        self.random.next_u32() as usize % bound
    }

    pub fn ty(&mut self, depth: usize) -> Type {
        match self.below(if depth == 0 { 4 } else { 7 }) {
            0 => Type::bool(),
            1 | 2 => Type::nat(),
            3 => Type::unit(),
            4 => Type::reference(self.ty(depth - 1)),
            _ => Type::arrow(self.ty(depth - 1), self.ty(depth - 1)),
        }
    }

    pub fn term(&mut self, ty: &Type, depth: usize) -> Term {
        let depth = match depth.checked_sub(1) {
            Some(depth) if self.below(8) > 0 => depth,
            _ => return self.variable(ty).unwrap_or_else(|| self.introduction(ty, 0)),
        };
        let other = self.ty(1);
        match self.below(12) {
            0 => node(
                Form::If,
                [self.term(&Type::bool(), depth), self.term(ty, depth), self.term(ty, depth)],
            ),
            1 | 2 => node(
                Form::App,
                [
                    self.term(&Type::arrow(other.clone(), ty.clone()), depth),
                    self.term(&other, depth),
                ],
            ),
            3 | 4 => {
                let bound = self.term(&other, depth);
                let (binder, body) = self.under(&other, ty, depth);
                node(Form::Let(binder), [bound, body])
            }
            5 => node(Form::Seq, [self.term(&Type::unit(), depth), self.term(ty, depth)]),
            6 => node(Form::Deref, [self.term(&Type::reference(ty.clone()), depth)]),
            7 => node(Form::Fix, [self.term(&Type::arrow(ty.clone(), ty.clone()), depth)]),
            _ => self.introduction(ty, depth),
        }
    }

    fn introduction(&mut self, ty: &Type, depth: usize) -> Term {
        let choice = if depth == 0 { 0 } else { self.below(4) };
        let nat = Type::nat();
        match (ty.constructor(), ty.arguments(), choice) {
            (Constructor::Bool, _, 0) => node(Form::Bool(self.below(2) == 0), []),
            (Constructor::Bool, ..) => node(Form::IsZero, [self.term(&nat, depth)]),
            (Constructor::Nat, _, 0) => node(Form::Nat(self.below(4) as u64), []),
            (Constructor::Nat, _, 1) => node(Form::Succ, [self.term(&nat, depth)]),
            (Constructor::Nat, _, 2) => node(Form::Pred, [self.term(&nat, depth)]),
            (Constructor::Nat, ..) => {
                let operator = [Operator::Plus, Operator::Minus, Operator::Times][self.below(3)];
                node(Form::Arithmetic(operator), [self.term(&nat, depth), self.term(&nat, depth)])
            }
            (Constructor::Unit, _, 1..) => {
                let content = self.ty(1);
                node(
                    Form::Assign,
                    [
                        self.term(&Type::reference(content.clone()), depth),
                        self.term(&content, depth),
                    ],
                )
            }
            (Constructor::Ref, [content], _) => node(Form::Ref, [self.term(content, depth)]),
            (Constructor::Arrow, [domain, range], _) => {
                let (binder, body) = self.under(domain, range, depth);
                node(Form::Abs(binder), [body])
            }
            _ => node(Form::Unit, []),
        }
    }

    /// Few names, so that they often shadow one another.
    fn under(&mut self, bound: &Type, ty: &Type, depth: usize) -> (Rc<Binder>, Term) {
        let text = ["x", "y", "z"][self.below(3)];
        let name = self.names.written(text);
        self.scope.push((name.clone(), bound.clone()));
        let body = self.term(ty, depth);
        self.scope.pop();
        (Rc::new(Binder { name, annotation: Some(bound.clone()), span: Span::default() }), body)
    }

    fn variable(&self, ty: &Type) -> Option<Term> {
        let visible = |index: &usize| {
            !self.scope[index + 1..].iter().any(|(name, _)| *name == self.scope[*index].0)
        };
        let index = (0..self.scope.len())
            .rev()
            .filter(visible)
            .find(|&index| self.scope[index].1 == *ty)?;
        Some(node(Form::Var(self.scope[index].0.clone()), []))
    }
}
