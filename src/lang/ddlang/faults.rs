//! What the static checks can find wrong with a program, before it is put into words.

use super::checked::{Class, VariableId};
pub use super::subject::Subject;
use super::syntax::*;
use super::types::TypeId;
use crate::board::Span;

#[derive(Clone)]
pub struct Fault {
    /// The judgment that fails.
    pub subject: Subject,
    pub span: Span,
    pub problem: Problem,
}

#[derive(Clone)]
pub enum Problem {
    Undeclared(Kind, NameId),
    /// With the place of the earlier one.
    Duplicate(Kind, NameId, Span),
    /// A procedure where a value is needed, or a function as a statement.
    Miscalled(RoutineId),

    TypeArguments {
        name: NameId,
        wanted: usize,
        found: usize,
    },
    UnusedParameter(NameId),
    Recursive(NameId),
    EmptyRange,
    /// A bound that has to be computed, where nothing is.
    ComputedBound,
    NotConstant,

    /// A use of what only the implementation of this abstract type may know.
    Opaque(TypeId),
    Mismatch {
        found: TypeId,
        wanted: TypeId,
    },
    Unfit {
        found: TypeId,
        need: Need,
    },
    NoField {
        tuple: TypeId,
        field: NameId,
    },
    Indices {
        array: TypeId,
        found: usize,
    },
    Arguments {
        routine: RoutineId,
        found: usize,
    },
    /// The routine for which the class is needed, unless it is for an operator.
    NoInstance {
        ty: TypeId,
        class: Class,
        routine: Option<RoutineId>,
    },
    NotLocation,

    /// An `implement` that does not define its type, or not with these parameters.
    NoRepresentation(ModuleId),
    Unimplemented(RoutineId),
    /// The heading in the `spec`.
    Unfaithful(RoutineId),

    ResultUnwritten(VariableId),
    ReadOnly(VariableId),
    ReadBeforeWritten(VariableId),

    /// A function changes memory that its parameter points to.
    Impure(VariableId),
    Unspecified(NameId),

    TypeLimit,
    NumberLimit,
}

/// What a name is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Type,
    TypeVariable,
    Class,
    Field,
    Constant,
    Size,
    Variable,
    Counter,
    Function,
    Procedure,
    Implementation,
}

/// What a rule asks of a type, where no one type is asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    Number,
    Pointer,
    Array,
    Tuple,
    Enumerable,
    Iterable,
}

impl Fault {
    pub fn is_warning(&self) -> bool {
        matches!(self.problem, Problem::Impure(_) | Problem::Unspecified(_))
    }
}
