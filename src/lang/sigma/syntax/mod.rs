//! Terms. A term is a `Form` and its parts, so what treats all constructs alike is written once.

mod equivalence;
mod operator;
mod substitution;

pub use operator::Operator;
pub use substitution::Rewriter;

use crate::board::{Parts, SharedTerm, Span};
use std::rc::Rc;

pub type Name = Rc<str>;

/// How many binders lie around a binder in the source. A variable has the level of its binder.
pub type Level = u32;

/// The level of a free variable, and of every name until `encode` has found its binder.
pub const UNBOUND: Level = Level::MAX;

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    Variable(Name, Level),
    /// `[l₁ = m₁, …]`, with a method for each label.
    Object(Rc<[Name]>),
    /// `a.l`
    Select(Name),
    /// `a.l ⇐ m`
    Update(Name),
    /// The method `ς(x) b`.
    Method(Name, Level),
    /// A method that does not use self.
    Field,
    Number(i128),
    Boolean(bool),
    If,
    Operation(Operator),
    /// `λ(x) b`, which `encode` removes.
    Lambda(Name),
    /// `a(b)`, which `encode` removes.
    Apply,
}

#[derive(Clone)]
pub struct Term(Rc<Node>);

struct Node {
    form: Form,
    parts: Parts<Term>,
    span: Span,
    /// The definition that this term is the body of.
    alias: Option<Name>,
    /// Its nodes, counting a shared one at each use.
    size: usize,
    /// The least level among its variables that are bound outside it.
    outermost: Level,
}

impl Term {
    pub fn new(form: Form, parts: Vec<Term>, span: Span) -> Term {
        Term::build(form, parts, span, None)
    }

    pub fn with_parts(&self, parts: Vec<Term>) -> Term {
        Term::new(self.form().clone(), parts, self.span())
    }

    pub fn named(&self, alias: Option<Name>) -> Term {
        Term::build(self.form().clone(), self.parts().to_vec(), self.span(), alias)
    }

    fn build(form: Form, parts: Vec<Term>, span: Span, alias: Option<Name>) -> Term {
        let size = parts.iter().map(Term::size).fold(1, usize::saturating_add);
        let inside = parts.iter().map(|part| part.0.outermost).min().unwrap_or(UNBOUND);
        let outermost = match form {
            Form::Variable(_, level) => level,
            Form::Method(_, level) if inside == level => UNBOUND,
            _ => inside,
        };
        Term(Rc::new(Node { form, parts: Parts::new(parts), span, alias, size, outermost }))
    }

    pub fn form(&self) -> &Form {
        &self.0.form
    }

    pub fn parts(&self) -> &[Term] {
        &self.0.parts
    }

    pub fn span(&self) -> Span {
        self.0.span
    }

    pub fn alias(&self) -> Option<&Name> {
        self.0.alias.as_ref()
    }

    pub fn size(&self) -> usize {
        self.0.size
    }

    pub fn is_value(&self) -> bool {
        matches!(self.form(), Form::Object(_) | Form::Number(_) | Form::Boolean(_))
    }

    /// Where an object has the method of that label.
    pub fn position(&self, label: &Name) -> Option<usize> {
        let Form::Object(labels) = self.form() else { return None };
        labels.iter().position(|own| own == label)
    }
}

impl SharedTerm for Term {
    const NODE_BYTES: usize = size_of::<Node>();

    fn into_parts(self) -> Option<Parts<Term>> {
        Rc::into_inner(self.0).map(|node| node.parts)
    }
}
