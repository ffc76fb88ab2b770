//! The routines and types that every program has. Their headings are in `prelude.dd`, under each of
//! the names and argument orders that the course uses; here is what each one does.

use super::syntax::{Routine, Tree};

pub const HEADINGS: &str = include_str!("prelude.dd");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    List,
    Stack,
    Queue,
    Set,
}

impl Container {
    /// In the order of their `spec`s, which is that of their declarations and of their modules.
    pub const ALL: [Container; 4] =
        [Container::List, Container::Stack, Container::Queue, Container::Set];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Builtin {
    pub operation: Operation,
    /// The `spec` that it belongs to.
    pub container: Option<Container>,
    /// It takes an element and then a container. Otherwise a container comes first.
    pub is_element_first: bool,
}

/// The front of a container is a list's head, a stack's top, a queue's oldest element, and the
/// element of a set that `get` chooses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    /// `swap(a, i, j)`.
    SwapCells,
    /// `swap(x, y)`, where the two may be one place.
    Swap,
    /// Of two to four values.
    Min,
    Max,
    Abs,
    Empty,
    IsEmpty,
    Length,
    Copy,
    Destroy,
    Front,
    AddFront,
    AddBack,
    RemoveFront,
    Concat,
    /// The element at a position, from 0.
    Index,
    /// Keeps at most so many elements from the front.
    Take,
    /// Removes at most so many elements from the front.
    Drop,
    /// A set compares its elements by value, tuples field by field.
    Add,
    Member,
    Remove,
    Union,
    Intersection,
    Difference,
}

/// For a routine of the prelude.
pub fn builtin(tree: &Tree, routine: &Routine) -> Option<Builtin> {
    let operation = match tree.spelling(routine.name) {
        "swap" if routine.parameters.len() == 3 => Operation::SwapCells,
        "swap" => Operation::Swap,
        "min" => Operation::Min,
        "max" => Operation::Max,
        "abs" => Operation::Abs,
        name if name.starts_with("empty") => Operation::Empty,
        name if name.starts_with("is_empty") => Operation::IsEmpty,
        "length" | "cardinal" => Operation::Length,
        name if name.contains("copy") => Operation::Copy,
        name if name.contains("destroy") => Operation::Destroy,
        "head" | "top" | "first" | "get" => Operation::Front,
        "addl" | "push" => Operation::AddFront,
        "addr" | "enqueue" => Operation::AddBack,
        "tail" | "pop" | "dequeue" => Operation::RemoveFront,
        "concat" => Operation::Concat,
        "index" => Operation::Index,
        "take" => Operation::Take,
        "drop" => Operation::Drop,
        "add" => Operation::Add,
        "member" => Operation::Member,
        "elim" => Operation::Remove,
        "union" => Operation::Union,
        "inters" => Operation::Intersection,
        "diff" | "dif" => Operation::Difference,
        _ => return None,
    };
    let first = routine.parameters.first();
    Some(Builtin {
        operation,
        container: routine.module.map(|module| Container::ALL[module]),
        is_element_first: first.is_some_and(|first| tree.spelling(first.name) == "e"),
    })
}
