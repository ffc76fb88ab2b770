//! Finding the cell that a place such as `a[i].next` stands for.
//!
//! `read` and `write` are the quick way, and give up at the first obstacle. `locate` is the
//! thorough one, and says what the obstacle is.

use super::Evaluator;
use super::aggregate::Aggregate;
use super::code::{Access, Selection, Selector, Slot};
use super::faults::{Failure, Fault};
use super::heap::{Heap, Pointer};
use super::value::Value;
use crate::board::{Room, Style, Text};
use crate::lang::ddlang::print;
use crate::lang::ddlang::syntax::Form;

/// A cell, whatever way it was reached.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Location {
    pub root: Root,
    /// The position of each cell within the one before.
    pub path: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Root {
    Slot(Slot),
    Block(Pointer),
}

impl Location {
    pub fn of(root: Root) -> Location {
        Location { root, path: Vec::new() }
    }

    pub fn cell(&self, position: usize) -> Location {
        Location { root: self.root, path: [&self.path[..], &[position]].concat() }
    }

    /// The rest of the way to `other`, if that is this cell or lies inside it.
    pub fn way_to<'a>(&self, other: &'a Location) -> Option<&'a [usize]> {
        other.path.strip_prefix(&self.path[..]).filter(|_| self.root == other.root)
    }
}

impl Access {
    /// How many operands it uses up.
    #[inline(always)]
    pub fn operands(&self) -> usize {
        self.indices + usize::from(self.variable.is_none())
    }

    /// In a frame whose operands, from the `start`th value on, are the indices.
    #[inline(always)]
    fn root_slot(&self, start: usize) -> usize {
        match self.variable {
            Some(slot) => slot as usize,
            None => start - 1,
        }
    }
}

#[inline(always)]
fn follow<'a>(
    mut value: &'a Value,
    path: &[Selection],
    indices: &mut std::slice::Iter<Value>,
    heap: &'a Heap,
) -> Option<&'a Value> {
    for selection in path {
        value = match (selection.selector, value) {
            (Selector::Index, Value::Aggregate(_, array)) => {
                array.get(array.position(indices.next()?)?)?
            }
            (Selector::Field(position), Value::Aggregate(_, tuple)) => tuple.get(position)?,
            (Selector::Dereference, Value::Pointer(pointer)) => heap.get(*pointer)?,
            _ => return None,
        };
    }
    Some(value)
}

impl Evaluator {
    /// The operands of the access are on top of the stack.
    #[inline(always)]
    pub(super) fn read(&self, access: &Access) -> Option<&Value> {
        let frame = self.stack.frame();
        let start = frame.len() - access.indices;
        follow(
            &frame[access.root_slot(start)],
            &access.path,
            &mut frame[start..].iter(),
            &self.heap,
        )
    }

    #[inline(always)]
    pub(super) fn write(&mut self, access: &Access) -> Option<&mut Value> {
        let frame = self.stack.frame_mut();
        let start = frame.len() - access.indices;
        let (slots, indices) = frame.split_at_mut(start);
        let (mut value, mut indices) = (&mut slots[access.root_slot(start)], indices.iter());
        if access.followed > 0 {
            let to_pointer = &access.path[..access.followed - 1];
            let &Value::Pointer(pointer) = follow(value, to_pointer, &mut indices, &self.heap)?
            else {
                return None;
            };
            value = self.heap.get_mut(pointer)?;
        }
        for selection in &access.path[access.followed..] {
            let aggregate = value.aggregate_mut()?;
            let position = match selection.selector {
                Selector::Field(position) => position,
                _ => aggregate.position(indices.next()?)?,
            };
            value = aggregate.get_mut(position)?;
        }
        Some(value)
    }

    /// The operands of the access lie under `above` others. What is `Blank` is given its cells on
    /// the way.
    #[inline(never)]
    pub(super) fn locate(&mut self, access: &Access, above: usize) -> Result<Location, Failure> {
        let code = self.code.clone();
        let mut index = self.stack.frame().len() - above - access.indices;
        let mut location = Location::of(Root::Slot(access.root_slot(index) as Slot));
        let mut value = self.value_at(&location);
        for (taken, selection) in access.path.iter().enumerate() {
            let name = |machine: &Self| machine.name(access, taken, above).to_string();
            let span = code.checked.tree.expressions[selection.expression].span;
            if let Selector::Dereference = selection.selector {
                let pointer =
                    self.live(&value, false, || name(self)).map_err(|own| own.at(span))?;
                location = Location::of(Root::Block(pointer));
                value = self.value_at(&location);
                continue;
            }
            if value.is_unfilled() {
                value = self.blank(selection.from, access.routine, &code)?;
                self.at_mut(&location).into_iter().for_each(|cell| *cell = value.clone());
            }
            let aggregate = value.aggregate().expect("only an array or a tuple is selected from");
            let position = if let Selector::Field(position) = selection.selector {
                position
            } else {
                index += 1;
                let index = &self.stack.frame()[index - 1];
                self.position_in(aggregate, index, || name(self)).map_err(|own| own.at(span))?
            };
            location.path.push(position);
            value = aggregate.get(position).cloned().unwrap_or_default();
        }
        Ok(location)
    }

    pub(super) fn position_in(
        &self,
        array: &Aggregate,
        index: &Value,
        name: impl FnOnce() -> String,
    ) -> Result<usize, Fault> {
        let position = array.position(index).filter(|&position| position < array.len());
        position.ok_or_else(|| {
            let ends = |last| (self.spell(&array.index(0)), self.spell(&array.index(last)));
            match index {
                Value::Infinite { .. } => Fault::InfiniteIndex,
                _ => Fault::OutOfRange {
                    array: name(),
                    index: self.spell(index),
                    range: array.len().checked_sub(1).map(ends),
                },
            }
        })
    }

    /// The pointer in a value, if it leads to a block.
    pub(super) fn live(
        &self,
        value: &Value,
        is_freeing: bool,
        name: impl FnOnce() -> String,
    ) -> Result<Pointer, Fault> {
        match *value {
            Value::Pointer(pointer) if self.heap.get(pointer).is_some() => Ok(pointer),
            Value::Pointer(pointer) => {
                let story = self.heap.story(pointer);
                let story =
                    story.map(|own| (self.code.span(own.allocated), self.code.span(own.freed)));
                Err(Fault::Dangling { pointer: name(), is_freeing, story })
            }
            Value::Null => Err(Fault::Null { pointer: name(), is_freeing }),
            _ => Err(Fault::Undefined { cell: name() }),
        }
    }

    /// Undefined, if the location is in a block that was freed.
    pub(super) fn value_at(&self, location: &Location) -> Value {
        let root = match location.root {
            Root::Slot(slot) => self.stack.frame().get(slot as usize),
            Root::Block(pointer) => self.heap.get(pointer),
        };
        let mut path = location.path.iter();
        let cell = root.and_then(|root| path.try_fold(root, |own, &at| own.aggregate()?.get(at)));
        cell.cloned().unwrap_or_default()
    }

    pub(super) fn at_mut(&mut self, location: &Location) -> Option<&mut Value> {
        let root = match location.root {
            Root::Slot(slot) => &mut self.stack.frame_mut()[slot as usize],
            Root::Block(pointer) => self.heap.get_mut(pointer)?,
        };
        location.path.iter().try_fold(root, |own, &at| own.aggregate_mut()?.get_mut(at))
    }

    /// The first `taken` selections of a place, with the values of its indices: `a[3, 1]`, `p->next`.
    pub(super) fn name(&self, access: &Access, taken: usize, above: usize) -> Text {
        let (tree, path) = (&self.code.checked.tree, &access.path[..taken]);
        let mut name = print::expression(tree, access.root, Room::PHRASE);
        let mut indices = self.stack.last(above + access.indices).iter();
        let selector = |at: usize| path.get(at).map(|own| own.selector);
        for (at, selection) in path.iter().enumerate() {
            let (previous, next) = (selector(at.wrapping_sub(1)), selector(at + 1));
            name = match (&tree.expressions[selection.expression].form, previous, next) {
                (Form::Field(_, field), ..) => {
                    let is_arrow = matches!(previous, Some(Selector::Dereference));
                    name.plain(if is_arrow { "->" } else { "." })
                        .and(Style::Variable, tree.spelling(*field))
                }
                (Form::Index(..), ..) => name
                    .plain(if let Some(Selector::Index) = previous { ", " } else { "[" })
                    .then(indices.next().map(|index| self.show(index)).unwrap_or_default())
                    .plain(if let Some(Selector::Index) = next { "" } else { "]" }),
                (_, _, Some(Selector::Field(_))) => name,
                (_, None, _) => Text::default().plain("#").then(name),
                _ => Text::default().plain("#(").then(name).plain(")"),
            };
        }
        name
    }
}
