//! The constructs of the calculus. Each comment shows the construct with its parts in order.

use super::{Name, Term, Type};
use crate::board::Span;
use std::rc::Rc;
use std::slice;

#[derive(Clone, Debug)]
pub enum Form {
    /// `x`
    Var(Name),
    /// `λx:σ. M`
    Abs(Rc<Binder>),
    /// `M N`
    App,
    /// `true`, `false`
    Bool(bool),
    /// `if M then N else O`
    If,
    /// The numeral that abbreviates `succ(… succ(0) …)`.
    Nat(u64),
    /// `succ(M)`
    Succ,
    /// `pred(M)`
    Pred,
    /// `isZero(M)`
    IsZero,
    /// `M + N`, `M - N`, `M * N`
    Arithmetic(Operator),
    /// `unit`
    Unit,
    /// `M; N`
    Seq,
    /// `ref M`
    Ref,
    /// `!M`
    Deref,
    /// `M := N`
    Assign,
    /// `ℓ1`, by its index in the store.
    Location(usize),
    /// `let x:σ = M in N`
    Let(Rc<Binder>),
    /// `fix M`
    Fix,
    /// The name of a definition. It means its body, and is kept only for display.
    Macro(Rc<Definition>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Plus,
    Minus,
    Times,
}

impl Operator {
    pub fn symbol(self) -> &'static str {
        match self {
            Operator::Plus => "+",
            Operator::Minus => "-",
            Operator::Times => "*",
        }
    }
}

#[derive(Clone, Debug)]
pub struct Binder {
    pub name: Name,
    pub annotation: Option<Type>,
    pub span: Span,
}

/// `def name = body`. The body is closed, so a use of it can never capture or be captured.
#[derive(Debug)]
pub struct Definition {
    pub name: Name,
    /// Taken only while a chain of definitions is being dropped.
    pub(super) body: Option<Term>,
}

impl Definition {
    pub fn new(name: Name, body: &Term) -> Rc<Definition> {
        Rc::new(Definition { name, body: Some(body.unfolded().clone()) })
    }
}

impl Form {
    /// The variables whose scope is the given part.
    #[inline]
    pub fn binders(&self, part: usize) -> &[Binder] {
        match (self, part) {
            (Form::Abs(binder), 0) | (Form::Let(binder), 1) => slice::from_ref(binder),
            _ => &[],
        }
    }

    pub fn binders_mut(&mut self, part: usize) -> &mut [Binder] {
        match (self, part) {
            (Form::Abs(binder), 0) | (Form::Let(binder), 1) => {
                slice::from_mut(Rc::make_mut(binder))
            }
            _ => &mut [],
        }
    }

    /// `V ::= true | false | n | unit | ℓ | λx:σ. M`
    #[inline]
    pub(super) fn makes_value(&self, _parts: &[Term]) -> bool {
        match self {
            Form::Bool(_) | Form::Nat(_) | Form::Unit | Form::Location(_) | Form::Abs(_) => true,
            Form::Macro(definition) => definition.body.as_ref().is_some_and(Term::is_value),
            _ => false,
        }
    }

    /// Whether two forms are the same construct with the same constants, leaving aside their
    /// variables and their types.
    pub fn is_like(&self, other: &Form) -> bool {
        match (self, other) {
            (Form::Bool(left), Form::Bool(right)) => left == right,
            (Form::Nat(left), Form::Nat(right)) => left == right,
            (Form::Arithmetic(left), Form::Arithmetic(right)) => left == right,
            (Form::Location(left), Form::Location(right)) => left == right,
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }
}
