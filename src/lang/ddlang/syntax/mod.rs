//! The syntax tree. Its nodes lie in flat lists and refer to each other by number, so a tree of any
//! depth is dropped without recursion, and what is learnt about a node goes in a list beside it.
//!
//! Every spelling of a construct gives the same node: `p->f` is `(#p).f`, `a[i][j]` is `a[i, j]`,
//! and `elif`, `else if` and guards are the arms of one `if`.

mod expressions;

pub use expressions::*;

use crate::board::{Names, Span};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

pub use crate::board::{Name, NameId};
pub type ModuleId = usize;
pub type DeclarationId = usize;
pub type RoutineId = usize;
pub type AnnotationId = usize;
pub type StatementId = usize;
pub type ExpressionId = usize;

/// The prelude comes first in every list. It has no place in the source, so its spans are empty.
#[derive(Clone, Default)]
pub struct Tree {
    pub names: Names,
    pub modules: Vec<Module>,
    pub constants: Vec<Constant>,
    pub declarations: Vec<Declaration>,
    pub routines: Vec<Routine>,
    pub annotations: Vec<Annotation>,
    pub statements: Vec<Statement>,
    /// The parts of an expression lie just before it, in the order in which they are evaluated.
    pub expressions: Vec<Expression>,
    /// For the upper bound of each range in a type, the lower one.
    pub lower_bounds: BTreeMap<ExpressionId, ExpressionId>,
    /// The `run` block.
    pub run: Option<RoutineId>,
}

/// `spec name of parameters where …`, or `implement …`. What is inside says so itself.
#[derive(Clone)]
pub struct Module {
    pub is_spec: bool,
    pub name: Name,
    pub parameters: Vec<Name>,
    /// It has an `end` of its own.
    pub is_closed: bool,
    pub span: Span,
}

/// `const name = value`.
#[derive(Clone)]
pub struct Constant {
    pub name: Name,
    pub annotation: Option<AnnotationId>,
    pub value: ExpressionId,
    pub span: Span,
}

/// `type name of (parameters) = definition`.
#[derive(Clone)]
pub struct Declaration {
    pub name: Name,
    pub parameters: Vec<Name>,
    pub definition: Definition,
    pub module: Option<ModuleId>,
    pub span: Span,
}

#[derive(Clone)]
pub enum Definition {
    Enumeration(Vec<Name>),
    Synonym(AnnotationId),
    Tuple(Vec<(Name, AnnotationId)>),
    /// The type that a `spec` introduces.
    Abstract,
}

#[derive(Clone)]
pub struct Routine {
    pub kind: RoutineKind,
    pub name: Name,
    pub parameters: Vec<Parameter>,
    /// What follows a function's `ret`.
    pub result: Option<Parameter>,
    /// What follows `where`: a type variable and a class.
    pub constraints: Vec<(Name, Name)>,
    /// A `spec` gives only headings.
    pub body: Option<Block>,
    pub module: Option<ModuleId>,
    pub heading: Span,
    /// Its `end fun`, `end proc` or `end run`.
    pub end: Span,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoutineKind {
    Function,
    Procedure,
    Run,
}

/// The parameters of `i, j : int` share their annotation.
#[derive(Clone, Copy)]
pub struct Parameter {
    pub mode: Mode,
    pub name: Name,
    pub annotation: AnnotationId,
}

/// A function's parameters are `In`, and its result is `Out`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    In,
    Out,
    InOut,
}

/// A type as it is written.
#[derive(Clone)]
pub struct Annotation {
    pub form: TypeForm,
    pub span: Span,
}

#[derive(Clone)]
pub enum TypeForm {
    /// A basic type, a declared type or a type variable: only the checker can tell.
    Named(Name, Vec<AnnotationId>),
    Pointer(AnnotationId),
    Array(Vec<Extent>, AnnotationId),
}

/// `low..high`, or a size alone.
#[derive(Clone, Copy)]
pub struct Extent {
    pub low: Option<ExpressionId>,
    pub high: ExpressionId,
}

pub type Block = Vec<StatementId>;

#[derive(Clone)]
pub struct Statement {
    pub action: Action,
    pub span: Span,
}

#[derive(Clone)]
pub enum Action {
    Skip,
    /// Its variables last until the end of its block.
    Var(Vec<Name>, AnnotationId),
    Assign(ExpressionId, ExpressionId),
    /// Of a procedure: the expression is a `Form::Call`.
    Call(ExpressionId),
    Alloc(ExpressionId),
    Free(ExpressionId),
    /// Runs the first arm whose guard holds, or else the last block, or else nothing.
    If(Vec<Arm>, Option<Block>),
    /// Runs the first arm whose guard holds, until none does. `while` has one arm.
    While(Vec<Arm>),
    For(Name, Range, Block),
    Show(ExpressionId),
}

#[derive(Clone)]
pub struct Arm {
    pub guard: ExpressionId,
    pub body: Block,
}

/// What a `for` goes through.
#[derive(Clone, Copy)]
pub enum Range {
    /// The first value and the last.
    To(ExpressionId, ExpressionId),
    Downto(ExpressionId, ExpressionId),
    /// The elements of an array, in the order of its indices, or those of a prelude's container.
    In(ExpressionId),
}

impl Mode {
    pub fn keyword(self) -> &'static str {
        match self {
            Mode::In => "in",
            Mode::Out => "out",
            Mode::InOut => "in/out",
        }
    }
}

impl Definition {
    /// The types that are written in it, each once.
    pub fn parts(&self) -> Vec<AnnotationId> {
        let mut parts = match self {
            Definition::Enumeration(_) | Definition::Abstract => Vec::new(),
            Definition::Synonym(body) => vec![*body],
            Definition::Tuple(fields) => fields.iter().map(|field| field.1).collect(),
        };
        parts.dedup();
        parts
    }
}

impl Routine {
    /// The types that are written in its heading, each once.
    pub fn annotations(&self) -> Vec<AnnotationId> {
        let mut all: Vec<_> =
            self.parameters.iter().chain(&self.result).map(|own| own.annotation).collect();
        all.dedup();
        all
    }
}

impl Range {
    pub fn parts(self) -> Vec<ExpressionId> {
        match self {
            Range::To(first, last) | Range::Downto(first, last) => vec![first, last],
            Range::In(whole) => vec![whole],
        }
    }
}

impl Tree {
    pub fn spelling(&self, name: Name) -> &str {
        self.names.spelling(name.id)
    }

    /// An expression and all that is inside it, each part before its whole.
    pub fn within(&self, id: ExpressionId) -> RangeInclusive<ExpressionId> {
        self.expressions[id].first..=id
    }

    /// The routine that a piece of the source is in.
    pub fn routine_at(&self, span: Span) -> Option<RoutineId> {
        let id = self.routines.partition_point(|own| own.span.from <= span.from).checked_sub(1)?;
        (span.from < self.routines[id].span.to).then_some(id)
    }

    /// What an expression is a cell or a field of, through any number of them; or else itself.
    pub fn outermost(&self, mut id: ExpressionId) -> ExpressionId {
        while let Form::Index(whole, _) | Form::Field(whole, _) = self.expressions[id].form {
            id = whole;
        }
        id
    }

    /// The names of types that occur in some annotations.
    pub fn names_in(&self, mut annotations: Vec<AnnotationId>) -> impl Iterator<Item = Name> {
        std::iter::from_fn(move || {
            loop {
                match &self.annotations[annotations.pop()?].form {
                    TypeForm::Pointer(part) | TypeForm::Array(_, part) => annotations.push(*part),
                    TypeForm::Named(name, arguments) => {
                        annotations.extend(arguments);
                        return Some(*name);
                    }
                }
            }
        })
    }

    /// Whether a field's type is a pointer to its own tuple, with the very same parameters.
    pub fn points_to_itself(&self, tuple: &Declaration, field: AnnotationId) -> bool {
        let arguments_of = |id: AnnotationId, wanted: Name| match &self.annotations[id].form {
            TypeForm::Named(name, arguments) if name.id == wanted.id => Some(arguments),
            _ => None,
        };
        let TypeForm::Pointer(target) = self.annotations[field].form else { return false };
        arguments_of(target, tuple.name).is_some_and(|arguments| {
            let mut pairs = arguments.iter().zip(&tuple.parameters);
            arguments.len() == tuple.parameters.len()
                && pairs.all(|(&own, &parameter)| {
                    arguments_of(own, parameter).is_some_and(Vec::is_empty)
                })
        })
    }
}

/// Whether what has this span belongs to the prelude.
pub fn is_prelude(span: Span) -> bool {
    span == Span::default()
}
