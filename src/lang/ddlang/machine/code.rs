//! A program as instructions for a stack machine, with every name resolved to a slot.
//!
//! A frame holds the parameters, the sizes, the other variables, the slots that the compiler adds,
//! and then the operands. A step is a stretch of instructions, and the last one is its rule.

use super::markers::Markers;
use super::value::{Scale, Value};
use crate::board::Span;
use crate::lang::ddlang::checked::{Checked, VariableId};
use crate::lang::ddlang::prelude::Builtin;
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::{Bound, TypeId};
use std::cell::OnceCell;
use std::rc::Rc;

pub type Address = u32;
pub type Slot = u32;

pub struct Code {
    pub checked: Rc<Checked>,
    pub instructions: Vec<Instruction>,
    /// One for each instruction.
    pub sites: Vec<Site>,
    /// One for each routine.
    pub layouts: Vec<Layout>,
    /// One for each variable.
    pub slots: Vec<Slot>,
    /// It has an `alloc`, and so a heap to draw.
    pub allocates: bool,
    /// Only pictures need them.
    pub markers: OnceCell<Markers>,
}

#[derive(Default)]
pub struct Layout {
    pub entry: Address,
    /// Without its operands.
    pub size: usize,
    /// Where its last slots start: one for each type variable, with an undefined value of that type.
    pub type_slots: usize,
    /// The variable in each of its first slots.
    pub variables: Vec<VariableId>,
    /// What the caller is left with, in ascending order: the outputs, or the result and its bounds.
    pub returned: Vec<Slot>,
    /// The `out` parameters and the result, which the routine has to fill.
    pub owed: Vec<VariableId>,
}

#[repr(u8)]
pub enum Instruction {
    // These evaluate an expression.
    Push(Value),
    Variable(Slot),
    Load(Box<Access>),
    Widen,
    Unary(Unary),
    Arithmetic(Binary),
    Compare(Binary, Tally),
    /// Jumps if the left operand of `&&` or `||` settles it. Otherwise drops that operand.
    Shortcut {
        settles: bool,
        to: Address,
    },
    /// Where that jump lands.
    Connect,
    /// An array literal.
    Gather {
        count: usize,
        ty: TypeId,
    },
    PreludeFunction(Box<Call>),

    // These prepare a step.
    CheckNatural,
    CheckBounds(Box<(Bound, Bound)>),
    /// Keeps the bound of an array in a slot.
    Bind(Slot),
    /// Keeps the location of an output in a slot, and leaves room for its value.
    Locate(Box<Access>, Slot),
    /// Makes a variable undefined. It has a type if that may have cells.
    Clear(Slot, Option<TypeId>),
    /// Of a variable that goes out of scope, so that it keeps no block in reach.
    Forget(Slot),
    Jump(Address),
    Call(Box<Call>),
    Return(RoutineId),

    // These end a step.
    Skip,
    Declared,
    AssignVariable(Slot),
    /// Setting out the data with an array literal is not counted.
    Assign {
        target: Box<Access>,
        is_counted: bool,
    },
    Guard {
        otherwise: Address,
    },
    /// The first turn, and each of the others.
    For(Loop),
    Next(Loop),
    Entered,
    Returned(Box<Call>),
    PreludeProcedure(Box<Call>),
    Alloc(Box<Access>, TypeId),
    Free,
    Show,
    End,

    Halt,
}

/// The way from a variable, or from a computed value, to one of its cells.
pub struct Access {
    /// Absent if the root is an operand, which lies under the indices.
    pub variable: Option<Slot>,
    pub root: ExpressionId,
    pub path: Vec<Selection>,
    /// How many indices are on the stack.
    pub indices: usize,
    /// The length of the path up to its last dereference. A write changes nothing before that.
    pub followed: usize,
    pub routine: RoutineId,
}

pub struct Selection {
    pub selector: Selector,
    /// The type of what it selects from.
    pub from: TypeId,
    pub expression: ExpressionId,
}

#[derive(Clone, Copy)]
pub enum Selector {
    Index,
    Field(usize),
    Dereference,
}

#[derive(Clone)]
pub struct Call {
    pub routine: RoutineId,
    pub builtin: Option<Builtin>,
    pub arguments: Vec<ExpressionId>,
    pub outputs: Vec<Output>,
    pub sizes: Vec<Bound>,
    pub types: Vec<TypeId>,
    /// The caller's slots for the bounds of the result.
    pub result_bounds: Vec<Slot>,
    pub may_overlap: bool,
    /// What it adds to: a swap, or the comparisons of `min` and `max`.
    pub tally: Option<Tally>,
}

#[derive(Clone, Copy)]
pub struct Output {
    /// Its position among the arguments.
    pub argument: usize,
    /// The variable itself or, if `is_located`, the slot with its location.
    pub slot: Slot,
    pub is_located: bool,
    /// Whether it goes in as a `nat`, and whether it comes back as one, from being an `int`.
    pub narrows_in: bool,
    pub narrows_back: bool,
}

#[derive(Clone, Copy)]
pub struct Loop {
    pub counter: Slot,
    /// Two slots: the last ordinal, or what a `for … in` goes through; and how far it has got.
    pub state: Slot,
    pub course: Course,
    pub body: Address,
    pub exit: Address,
}

#[derive(Clone, Copy)]
pub enum Course {
    /// By 1 or by −1.
    Counting(Scale, i64),
    /// Through the cells at some depth: 2 for a matrix.
    Through(usize),
}

/// What the cost of a run is measured in.
#[derive(Clone, Copy, PartialEq)]
pub enum Tally {
    Comparisons,
    OtherComparisons,
    Assignments,
    Swaps,
}

/// What an instruction is part of.
#[derive(Clone, Copy)]
pub struct Site {
    pub routine: RoutineId,
    pub task: Task,
    /// The expression that it evaluates, checks or calls.
    pub expression: Option<ExpressionId>,
    /// The last variable in scope.
    pub scope: Option<VariableId>,
}

#[derive(Clone, Copy)]
pub enum Task {
    Entry,
    Statement(StatementId),
    Guard(StatementId, ExpressionId),
    Exit,
}

impl Code {
    pub fn task_span(&self, at: Address) -> Span {
        let (tree, site) = (&self.checked.tree, self.sites[at as usize]);
        match site.task {
            Task::Entry => tree.routines[site.routine].heading,
            Task::Exit => tree.routines[site.routine].end,
            Task::Guard(_, guard) => tree.expressions[guard].span,
            Task::Statement(id) => match &tree.statements[id] {
                Statement { action: Action::For(_, range, _), span } => {
                    let (Range::To(_, last) | Range::Downto(_, last) | Range::In(last)) = *range;
                    Span { to: tree.expressions[last].span.to, ..*span }
                }
                statement => statement.span,
            },
        }
    }

    pub fn span(&self, at: Address) -> Span {
        match self.sites[at as usize].expression {
            Some(id) => self.checked.tree.expressions[id].span,
            None => self.task_span(at),
        }
    }

    /// Of the step that an instruction ends. A return belongs to the end of what was called.
    pub fn step_span(&self, at: Address) -> Span {
        match &self.instructions[at as usize] {
            Instruction::Returned(call) => self.checked.tree.routines[call.routine].end,
            _ => self.span(at),
        }
    }

    /// The first instruction from `at` on that does more than leave a block.
    pub fn landing(&self, mut at: Address) -> Address {
        loop {
            at = match self.instructions[at as usize] {
                Instruction::Jump(to) => to,
                Instruction::Forget(_) => at + 1,
                _ => return at,
            };
        }
    }

    pub fn routine_name(&self, routine: RoutineId) -> &str {
        let tree = &self.checked.tree;
        if tree.run == Some(routine) { "run" } else { tree.spelling(tree.routines[routine].name) }
    }

    pub fn variable_name(&self, variable: VariableId) -> &str {
        self.checked.tree.spelling(self.checked.variables[variable].name)
    }
}

impl Instruction {
    pub fn call(&self) -> Option<&Call> {
        if let Instruction::Call(call) | Instruction::Returned(call) = self {
            Some(call)
        } else {
            None
        }
    }
}
