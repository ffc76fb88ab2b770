//! A checked program, ready to run. Each instruction is one step of one rule. It takes its operands
//! from the top of the stack and names its successor, so no step is spent on a jump.

use super::heap::Value;
use crate::board::Rule;
use crate::lang::cool::syntax::*;
use crate::lang::cool::typing::{Checked, Scope};
use std::rc::Rc;

pub type Address = u32;

/// Where the run goes once `main` has returned.
pub const HALT: Address = 0;
/// Where every `new` goes after its last initialiser.
pub const CONSTRUCTED: Address = 1;
pub const START: Address = 2;

pub struct Code {
    pub checked: Rc<Checked>,
    pub instructions: Vec<Instruction>,
    /// For each instruction.
    pub sites: Vec<Site>,
    /// For each class. One that no `new` names has an empty layout.
    pub layouts: Vec<Layout>,
    /// For each feature. An attribute with no initialiser has `CONSTRUCTED`.
    pub routines: Vec<Routine>,
    /// For each binder, its offset from `self`.
    pub offsets: Vec<i32>,
    /// The branches of each `case`, with every class before its ancestors.
    pub cases: Vec<Vec<(ClassId, Address)>>,
    /// The empty string, then the name of each class, then the program's string constants.
    pub strings: Vec<Rc<[u8]>>,
}

#[derive(Clone, Copy)]
pub struct Instruction {
    pub operation: Operation,
    pub next: Address,
}

/// A local variable is at an offset from `self` on the stack: parameters below, the others above.
#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Operation {
    Constant(Value),
    Local(i32),
    Attribute(u32),
    AssignLocal(i32),
    AssignAttribute(u32),
    New(u32),
    NewSelfType,
    /// Stores the value of an attribute's initialiser, and goes on to the object's next one.
    Initialise(u32),
    Constructed,
    Dispatch {
        slot: u32,
        arity: u32,
    },
    StaticDispatch {
        method: u32,
        arity: u32,
    },
    Return,
    If {
        otherwise: Address,
    },
    Loop {
        body: Address,
    },
    /// Drops the value of a loop's body, or of a block's expression that is not the last.
    Discard,
    /// Names the value on top of the stack, which is from then on the variable's location.
    Bind,
    BindDefault(Value),
    Case(u32),
    /// Ends a `let` or a branch: its value takes the variable's place.
    Unbind,
    /// Ends an `if` or a block, whose value is that of its last part.
    Conclude,
    IsVoid,
    Not,
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Less,
    AtMost,
    Equal,
    Halt,
}

/// What is needed to explain an instruction, and not to run it.
#[derive(Clone, Copy)]
pub struct Site {
    pub expression: ExpressionId,
    pub parent: Option<ExpressionId>,
    /// `None` in `(new Main).main()`.
    pub feature: Option<FeatureId>,
    /// The variables that have locations just before it runs.
    pub scope: Scope,
    /// Where a truth value chooses between two rules, this is the one for `true`.
    pub rule: Rule,
}

#[derive(Clone, Copy)]
pub enum Routine {
    Written(Address),
    Basic(BasicMethod),
}

/// The attributes and the methods of a class, by their slots.
#[derive(Default)]
pub struct Layout {
    pub attributes: Vec<FeatureId>,
    pub defaults: Vec<Value>,
    /// For each slot and for the end, the first initialiser from there on, or `CONSTRUCTED`.
    pub initialisers: Vec<Address>,
    pub methods: Vec<Routine>,
}
