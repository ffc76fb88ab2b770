//! What the checker learns about a program: all that it takes to run it with no name to look up.
//!
//! The prelude is a list of `spec`s, checked with the program. Its types are `Type::Abstract`, which
//! `Checked::container` recognises, and its routines have a `Builtin` in place of a body.

use super::faults::Fault;
use super::prelude::{Builtin, Container};
use super::syntax::*;
use super::types::{Bound, Type, TypeId, Types};

pub type VariableId = usize;

/// With no error among `faults`, every routine's body is described in full.
#[derive(Default)]
pub struct Checked {
    pub tree: Tree,
    pub types: Types,
    pub variables: Vec<Variable>,
    /// One for each routine.
    pub signatures: Vec<Signature>,
    /// One for each statement. Only `var` and `for` declare anything.
    pub declared: Vec<Declared>,
    /// One for each expression.
    pub facts: Vec<Facts>,
    /// The type that each annotation stands for.
    pub annotated: Vec<TypeId>,
    /// For each declaration of an abstract type's representation, the `implement` that can see it.
    pub hidden_by: Vec<Option<ModuleId>>,
    /// Errors and warnings, in the order of the source.
    pub faults: Vec<Fault>,
}

#[derive(Clone)]
pub struct Variable {
    pub name: Name,
    pub ty: TypeId,
    pub role: Role,
    /// The variable declared last before it among those in scope.
    pub outer: Option<VariableId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A size name. The caller gives its value.
    Size,
    Parameter(Mode),
    Result,
    Local,
    /// The variable of a `for`.
    Counter,
    /// Keeps the value that the bound of an array had when the array was declared: an integer, or
    /// the ordinal of a character or an enumeration constant. The program cannot name it.
    Bound(ExpressionId),
    /// A size such as `N` that a type mentions and no `const` defines. The program cannot run.
    Unspecified,
}

#[derive(Clone, Default)]
pub struct Signature {
    /// Every variable of the routine: one frame.
    pub variables: Vec<VariableId>,
    pub type_variables: Vec<NameId>,
    pub sizes: Vec<VariableId>,
    pub parameters: Vec<VariableId>,
    /// The `Role::Bound`s of the result's type, to be evaluated once the parameters are passed.
    pub result_bounds: Vec<VariableId>,
    pub result: Option<VariableId>,
    /// What the heading requires of its type variables, and then what the body turns out to.
    pub constraints: Vec<(NameId, Class)>,
    pub builtin: Option<Builtin>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    Eq,
    Ord,
}

#[derive(Clone, Default)]
pub struct Declared {
    /// The `Role::Bound`s of a `var`'s type, to be evaluated first.
    pub bounds: Vec<VariableId>,
    /// Those of a `var`, or the one of a `for`.
    pub variables: Vec<VariableId>,
    /// The last variable in scope before the statement.
    pub scope: Option<VariableId>,
}

#[derive(Clone, Default)]
pub struct Facts {
    /// Its own type. Arithmetic gives `int` or `real`, and the operands of an operator have one
    /// type once they are converted.
    pub ty: TypeId,
    /// The type at which it is used.
    pub wanted: TypeId,
    /// What takes its value from `ty` to `wanted`.
    pub conversion: Conversion,
    /// Bounds of `ty` and of `wanted` that only a run can compare. Each pair must be equal once the
    /// expression is evaluated.
    pub equal_bounds: Vec<(Bound, Bound)>,
    pub meaning: Meaning,
    /// The last variable in scope.
    pub scope: Option<VariableId>,
    /// The `implement` that it is part of.
    pub inside: Option<ModuleId>,
    /// It is the call of a procedure, and has no type.
    pub is_statement: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Conversion {
    #[default]
    None,
    /// An integer stands for a real.
    Widen,
    /// An integer is stored as a `nat`, or an array of them as an array of `nat`: none may be negative.
    Natural,
}

#[derive(Clone, Default)]
pub enum Meaning {
    #[default]
    None,
    Variable(VariableId),
    /// The name of a `const`, or of infinity.
    Constant(Literal),
    /// An enumeration constant, by its position from 0.
    Enumerated(usize),
    /// A field, by its position from 0.
    Field(usize),
    Call(Box<Call>),
}

#[derive(Clone, Default)]
pub struct Call {
    /// For an operation of a `spec`, its implementation. If there is none, it has no body.
    pub routine: RoutineId,
    /// What each of the callee's `type_variables` stands for, in the caller's terms.
    pub types: Vec<TypeId>,
    /// The value of each of the callee's `sizes`, in the caller's terms.
    pub sizes: Vec<Bound>,
    /// For each of the callee's `result_bounds`, the caller's variable that takes its value on return.
    pub result_bounds: Vec<VariableId>,
    /// For each argument, the conversion of what is copied back to it. It is never `Widen`.
    pub copied_back: Vec<Conversion>,
}

impl Class {
    pub fn name(self) -> &'static str {
        match self {
            Class::Eq => "Eq",
            Class::Ord => "Ord",
        }
    }
}

impl Checked {
    pub fn is_well_typed(&self) -> bool {
        self.faults.iter().all(|fault| fault.is_warning())
    }

    pub fn call(&self, id: ExpressionId) -> Option<&Call> {
        match &self.facts[id].meaning {
            Meaning::Call(call) => Some(call),
            _ => None,
        }
    }

    /// What a synonym stands for, unless that is hidden from where it is used.
    pub fn unfolded(&self, ty: TypeId, inside: Option<ModuleId>) -> Option<TypeId> {
        match *self.types.get(ty) {
            Type::Synonym(.., meaning) if !self.is_opaque(ty, inside) => Some(meaning),
            _ => None,
        }
    }

    pub fn is_opaque(&self, ty: TypeId, inside: Option<ModuleId>) -> bool {
        let ty = self.types.get(ty);
        let owner = ty.declaration().and_then(|declaration| self.hidden_by[declaration]);
        matches!(ty, Type::Abstract(..)) || (owner.is_some() && owner != inside)
    }

    /// Which of the prelude's types this is, and the type of its elements.
    pub fn container(&self, ty: TypeId) -> Option<(Container, TypeId)> {
        let Type::Abstract(declaration, arguments) = self.types.shape(ty) else { return None };
        Some((*Container::ALL.get(*declaration)?, *arguments.first()?))
    }

    /// The variables in scope, from the last declared to the first.
    pub fn variables_in(&self, scope: Option<VariableId>) -> impl Iterator<Item = &Variable> {
        let outer = |id: &VariableId| self.variables[*id].outer;
        std::iter::successors(scope, outer).map(|id| &self.variables[id])
    }
}
