//! The ways in which a term can fail to have a type.

use crate::board::Span;
use crate::lang::lambda::rules::Rule;
use crate::lang::lambda::syntax::*;

#[derive(Clone, Debug)]
pub enum TypeError {
    /// `apart` is the name split into variables in scope, as `xy` into `x y`.
    Unbound {
        variable: Term,
        apart: Option<Vec<Name>>,
    },
    Mismatch {
        term: Term,
        found: Type,
        need: Need,
        role: Role,
        rule: Option<Rule>,
        /// What made that the need: its place, and its type unless it is an annotation.
        because: Option<(Span, Option<Type>)>,
    },
    Branches {
        construct: &'static str,
        rule: Rule,
        branches: [(Span, Type); 2],
    },
    /// A declared rule is only for other subscripts.
    Subscript {
        term: Term,
        rule: Rule,
    },
    TooLarge(Span),
}

#[derive(Clone, Debug)]
pub enum Need {
    Exactly(Type),
    /// A subtype of it.
    Below(Type),
    /// A record with this field.
    Field(Label),
    Shape(Constructor),
    /// `σ → σ`
    Endofunction,
    Number,
    /// Some instance of the type in a declared rule.
    Pattern(Type),
}

/// What a part is to the term around it.
#[derive(Clone, Copy, Debug)]
pub enum Role {
    Applied,
    Argument,
    Bound,
    Condition,
    Operand(&'static str),
    Command,
    Target,
    Stored,
    /// What a `case` or a `foldr` takes apart.
    Examined(&'static str),
    Projected,
    Head,
    Tail,
    Root,
    Subtree,
    /// An argument of a declared term, counting from 1.
    Part(usize),
    /// The whole program, against the type that the student wrote after it.
    Claimed,
}

impl TypeError {
    pub(super) fn is_about(&self, subject: &Term) -> bool {
        match self {
            TypeError::Unbound { variable: term, .. } | TypeError::Subscript { term, .. } => {
                term.is_same_node(subject)
            }
            TypeError::TooLarge(span) => *span == subject.span(),
            TypeError::Mismatch { .. } | TypeError::Branches { .. } => false,
        }
    }
}
