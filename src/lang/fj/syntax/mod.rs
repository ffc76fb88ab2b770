//! Programs: class declarations, and one expression.

mod name;
mod term;

pub use name::*;
pub use term::*;

use crate::board::Span;

/// A name, where it is written.
#[derive(Clone, Debug)]
pub struct Word {
    pub name: Name,
    pub span: Span,
}

/// `C x`: a field or a parameter.
#[derive(Clone, Debug)]
pub struct Declared {
    pub ty: Word,
    pub word: Word,
}

/// `class C extends D { C f; … K M … }`
#[derive(Debug)]
pub struct Class {
    pub word: Word,
    pub superclass: Word,
    pub fields: Vec<Declared>,
    pub constructor: Option<Constructor>,
    pub methods: Vec<Method>,
    pub span: Span,
}

/// `C(D g, …, C f, …) { super(g, …); this.f = f; … }`
#[derive(Debug)]
pub struct Constructor {
    pub word: Word,
    pub parameters: Vec<Declared>,
    pub passed: Vec<Word>,
    /// The place of `super(…)`.
    pub call: Span,
    /// Each field, and what it is given.
    pub assignments: Vec<(Word, Word)>,
}

/// `C m(C x, …) { return e; }`
#[derive(Debug)]
pub struct Method {
    pub result: Word,
    pub word: Word,
    pub parameters: Vec<Declared>,
    pub body: Term,
    pub span: Span,
}

/// What a program asks about its classes.
#[derive(Clone, Debug)]
pub enum Goal {
    Expression(Term),
    /// `C <: D`
    Comparison(Word, Word),
}

impl Method {
    /// `C, … → C`, with the result last.
    pub fn signature(&self) -> impl Iterator<Item = &Name> {
        self.parameters.iter().map(|parameter| &parameter.ty.name).chain([&self.result.name])
    }
}
