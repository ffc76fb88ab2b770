//! What can be wrong with a program that parses. `messages/typing.rs` words it.

use super::classes::Type;
use super::syntax::*;
use crate::board::{Rule, Span};

/// What a judgment is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Subject {
    Program,
    Class(ClassId),
    Feature(FeatureId),
    Expression(ExpressionId),
}

pub struct Fault {
    /// The judgment that it breaks.
    pub subject: Subject,
    pub span: Span,
    pub error: TypeError,
}

/// A `Span` or a `FeatureId` in one of these is the earlier declaration that it clashes with.
pub enum TypeError {
    ReservedClass(Name),
    RepeatedClass(Name, Span),
    SealedParent(Name),
    /// Each inherits from the next, and the last from the first.
    Cycle(Vec<ClassId>),
    RepeatedFeature(FeatureId),
    InheritedAttribute(FeatureId),
    Override(FeatureId),
    RepeatedFormal(Name, Span),
    NoMainClass,
    NoMainMethod,
    MainWithFormals,
    UndefinedClass(Name),
    MisplacedSelfType,
    SelfBound,
    SelfAssigned,
    UndefinedVariable(Name),
    UndefinedMethod(ClassId, Name),
    Arity {
        method: FeatureId,
        given: usize,
    },
    Mismatch {
        role: Role,
        found: Type,
        needed: Type,
        rule: Rule,
    },
    Incomparable(Type, Type),
    RepeatedBranch(Name, Span),
}

/// Why an expression had to conform to a type.
#[derive(Clone, Copy)]
pub enum Role {
    Condition,
    Operand(&'static str),
    Assigned(Name),
    Initialiser(Name),
    Body(Name),
    /// The method, and the argument's index.
    Argument(Name, usize),
    Receiver,
}

#[derive(Default)]
pub struct Faults(pub Vec<Fault>);

impl Faults {
    /// Gives the type of whatever was faulty.
    pub fn report(&mut self, subject: Subject, span: Span, error: TypeError) -> Type {
        self.0.push(Fault { subject, span, error });
        Type::Unknown
    }
}
