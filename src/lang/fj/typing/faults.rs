//! What the checker can find wrong.

use super::MethodAt;
use crate::board::Span;
use crate::lang::fj::syntax::{Name, Word};

pub enum Fault {
    UnknownClass(Name),
    ObjectDeclared,
    /// The classes on it, in order.
    Cycle(Vec<Name>),
    TooDeep,
    /// A class, a field, a method or a parameter, and where it was first declared.
    DuplicateClass(Word),
    DuplicateField(Word),
    DuplicateMethod(Word),
    DuplicateParameter(Word),
    /// The inherited field.
    ShadowedField(Word),
    /// A part of the constructor of the class at this place in the table.
    Constructor(usize, Flaw),
    Override(MethodAt),

    Unbound(Name),
    /// A member, and the class that lacks it.
    NoField(Name, Name),
    NoMethod(Name, Name),
    Arity {
        need: Need,
        wanted: usize,
        found: usize,
        declared: Option<Span>,
    },
    /// `is_above` says that the type found is a superclass of the one wanted.
    Mismatch {
        found: Name,
        wanted: Word,
        need: Need,
        is_above: bool,
    },
    NotSubclass(Name, Name),
    NoNaturals,
    StupidCast {
        from: Name,
        to: Name,
    },
}

pub enum Flaw {
    Absent,
    Name,
    Parameters,
    Super,
    Assignments,
}

/// Who asks for a type.
#[derive(Clone)]
pub enum Need {
    Method(Name),
    Constructor(Name),
    Result(Name),
}

impl Fault {
    pub fn is_warning(&self) -> bool {
        matches!(self, Fault::StupidCast { .. })
    }
}
