//! The constructs of the calculus. Each comment shows the construct with its parts in order.

use super::{Decimal, Instance, Label, Labels, Name, Term, Type};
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
    /// `-1`, `2.5`: a number that is not a natural.
    Number(Rc<Decimal>),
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
    /// `ref M`. Under subtyping it remembers the type of its cell, which `M` may come to be below.
    Ref(Option<Type>),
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
    /// `{a=M, b=N}`
    Record(Labels),
    /// `M.a`
    Project(Label),
    /// `⟨M, N⟩`
    Pair,
    /// `π1(M)`, `π2(M)`
    Component(Side),
    /// `left_τ(M)`, `right_σ(M)`, with the type of the other side.
    Inject(Side, Option<Type>),
    /// `case M of left(x) ⇝ N | right(y) ⇝ O`
    CaseSum(Rc<[Binder; 2]>),
    /// `[]_σ`
    EmptyList(Option<Type>),
    /// `M :: N`
    Cons,
    /// `case M of {[] ⇝ N | h :: t ⇝ O}`
    CaseList(Rc<[Binder; 2]>),
    /// `foldr M base ⇝ N; rec(h, r) ⇝ O`
    Foldr(Rc<[Binder; 2]>),
    /// `Nil_σ`
    Nil(Option<Type>),
    /// `Bin(M, N, O)`: the left subtree, the root and the right subtree.
    Bin,
    /// `raiz(M)`
    Root,
    /// `izq(M)`, `der(M)`
    Subtree(Side),
    /// `isNil(M)`
    IsNil,
    /// A term of an extension, such as `match(M, N, x.O)`.
    Declared(Rc<Instance>),
    /// The name of a definition. It means its body, and is kept only for display.
    Macro(Rc<Definition>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
}

impl Side {
    pub fn pick<T>(self, left: T, right: T) -> T {
        if self == Side::Left { left } else { right }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Plus,
    /// On naturals it stops at 0.
    Minus,
    /// `-_Int` and `-_Float`, which go below 0. The checker picks them by the operands' types,
    /// since an `Int` may well evaluate to a natural.
    IntMinus,
    FloatMinus,
    Times,
}

impl Operator {
    pub fn symbol(self) -> &'static str {
        match self {
            Operator::Plus => "+",
            Operator::Minus | Operator::IntMinus | Operator::FloatMinus => "-",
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
    #[inline(always)]
    pub fn binders(&self, part: usize) -> &[Binder] {
        match (self, part) {
            (Form::Abs(binder), 0) | (Form::Let(binder), 1) => slice::from_ref(binder),
            (Form::CaseSum(binders), 1 | 2) => &binders[part - 1..part],
            (Form::CaseList(binders) | Form::Foldr(binders), 2) => &binders[..],
            (Form::Declared(instance), _) => &instance.binders[instance.binders_of(part)],
            _ => &[],
        }
    }

    pub fn binders_mut(&mut self, part: usize) -> &mut [Binder] {
        match (self, part) {
            (Form::Abs(binder), 0) | (Form::Let(binder), 1) => {
                slice::from_mut(Rc::make_mut(binder))
            }
            (Form::CaseSum(binders), 1 | 2) => &mut Rc::make_mut(binders)[part - 1..part],
            (Form::CaseList(binders) | Form::Foldr(binders), 2) => &mut Rc::make_mut(binders)[..],
            (Form::Declared(instance), _) => {
                let own = instance.binders_of(part);
                &mut Rc::make_mut(instance).binders[own]
            }
            _ => &mut [],
        }
    }

    /// The types that are written in the construct itself, or could be.
    pub fn annotations(&self) -> &[Option<Type>] {
        match self {
            Form::Abs(binder) | Form::Let(binder) => slice::from_ref(&binder.annotation),
            Form::Inject(_, ty) | Form::EmptyList(ty) | Form::Nil(ty) => slice::from_ref(ty),
            Form::Declared(instance) => &instance.annotations[..instance.annotations_in_use()],
            _ => &[],
        }
    }

    pub fn annotations_mut(&mut self) -> &mut [Option<Type>] {
        match self {
            Form::Abs(binder) | Form::Let(binder) => {
                slice::from_mut(&mut Rc::make_mut(binder).annotation)
            }
            Form::Inject(_, ty) | Form::EmptyList(ty) | Form::Nil(ty) => slice::from_mut(ty),
            Form::Declared(instance) => {
                let in_use = instance.annotations_in_use();
                &mut Rc::make_mut(instance).annotations[..in_use]
            }
            _ => &mut [],
        }
    }

    /// Whether the checker cannot do without an annotation that is not there.
    pub fn lacks_annotation(&self) -> bool {
        !matches!(self, Form::Let(_)) && self.annotations().iter().any(Option::is_none)
    }

    /// Whether it builds a datum from its parts, and so is a value once they are.
    #[inline(always)]
    pub fn is_constructor(&self) -> bool {
        matches!(self, Form::Record(_) | Form::Pair | Form::Inject(..) | Form::Cons | Form::Bin)
    }

    /// ```text
    /// V ::= true | false | n | unit | ℓ | λx:σ. M | []_σ | Nil_σ
    ///     | {a=V, …} | ⟨V, V⟩ | left_τ(V) | right_σ(V) | V :: V | Bin(V, V, V)
    /// ```
    #[inline(always)]
    pub(super) fn makes_value(&self, parts: &[Term]) -> bool {
        match self {
            Form::Bool(_) | Form::Nat(_) | Form::Number(_) | Form::Unit | Form::Location(_) => true,
            Form::Abs(_) | Form::EmptyList(_) | Form::Nil(_) => true,
            Form::Macro(definition) => definition.body.as_ref().is_some_and(Term::is_value),
            Form::Declared(instance) => instance.construct.makes_value(parts),
            _ => self.is_constructor() && parts.iter().all(Term::is_value),
        }
    }

    /// Whether two forms are the same construct with the same constants, leaving aside their
    /// variables and their types.
    pub fn is_like(&self, other: &Form) -> bool {
        match (self, other) {
            (Form::Bool(left), Form::Bool(right)) => left == right,
            (Form::Nat(left), Form::Nat(right)) => left == right,
            (Form::Number(left), Form::Number(right)) => left == right,
            (Form::Arithmetic(left), Form::Arithmetic(right)) => left.symbol() == right.symbol(),
            (Form::Location(left), Form::Location(right)) => left == right,
            (Form::Declared(left), Form::Declared(right)) => {
                left.construct.id == right.construct.id
            }
            (Form::Record(left), Form::Record(right)) => left == right,
            (Form::Project(left), Form::Project(right)) => left == right,
            (Form::Component(left), Form::Component(right))
            | (Form::Inject(left, _), Form::Inject(right, _))
            | (Form::Subtree(left), Form::Subtree(right)) => left == right,
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }
}
