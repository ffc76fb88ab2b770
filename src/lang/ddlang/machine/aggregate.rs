//! The values that have cells: arrays, tuples and the prelude's containers. A matrix is an array of
//! rows.

use super::value::{Scale, Value};
use crate::board::{Charge, Meter, PAGE, Pages};
use crate::lang::ddlang::prelude::Container;
use crate::lang::ddlang::syntax::DeclarationId;
use std::collections::VecDeque;
use std::rc::Rc;

#[derive(Clone)]
pub struct Aggregate {
    pub kind: Kind,
    /// The ordinal of an array's first index.
    pub first: i64,
    cells: Cells,
    charge: Charge,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Array(Scale),
    Tuple(DeclarationId),
    /// From its front to its back. A set is in ascending order.
    Container(Container),
}

#[derive(Clone)]
enum Cells {
    Flat(VecDeque<Value>),
    /// Of a long array, so that writing to a copy copies one page.
    Paged(Pages<Value>),
}

impl Aggregate {
    pub fn new(kind: Kind, first: i64, cells: Vec<Value>, meter: &Meter) -> Aggregate {
        Aggregate::of(kind, first, Cells::Flat(cells.into()), meter)
    }

    pub fn filled(kind: Kind, first: i64, len: usize, cell: Value, meter: &Meter) -> Aggregate {
        if len <= PAGE {
            return Aggregate::new(kind, first, vec![cell; len], meter);
        }
        Aggregate::of(kind, first, Cells::Paged(Pages::filled(len, cell, meter)), meter)
    }

    fn of(kind: Kind, first: i64, cells: Cells, meter: &Meter) -> Aggregate {
        Aggregate { kind, first, charge: meter.charge(cells.bytes()), cells }
    }

    pub fn len(&self) -> usize {
        match &self.cells {
            Cells::Flat(cells) => cells.len(),
            Cells::Paged(pages) => pages.len(),
        }
    }

    pub fn is_array(&self) -> bool {
        matches!(self.kind, Kind::Array(_))
    }

    /// Where an index falls among the cells. One that is out of range falls beyond the last.
    #[inline(always)]
    pub fn position(&self, index: &Value) -> Option<usize> {
        usize::try_from(index.ordinal()?.wrapping_sub(self.first)).ok()
    }

    /// The index of the cell at a position.
    pub fn index(&self, position: usize) -> Value {
        let scale = if let Kind::Array(scale) = self.kind { scale } else { Scale::Integers };
        scale.value(self.first + position as i64)
    }

    #[inline(always)]
    pub fn get(&self, position: usize) -> Option<&Value> {
        match &self.cells {
            Cells::Flat(cells) => cells.get(position),
            Cells::Paged(pages) if position < pages.len() => Some(pages.get(position)),
            Cells::Paged(_) => None,
        }
    }

    #[inline(always)]
    pub fn get_mut(&mut self, position: usize) -> Option<&mut Value> {
        match &mut self.cells {
            Cells::Flat(cells) => cells.get_mut(position),
            Cells::Paged(pages) if position < pages.len() => Some(pages.get_mut(position)),
            Cells::Paged(_) => None,
        }
    }

    pub fn cells(&self) -> impl Iterator<Item = &Value> {
        (0..).map_while(|position| self.get(position))
    }

    /// Adds to a container, or takes from it.
    pub fn edit<T>(&mut self, edit: impl FnOnce(&mut VecDeque<Value>) -> T) -> T {
        let Cells::Flat(cells) = &mut self.cells else { unreachable!("only arrays are paged") };
        let result = edit(cells);
        self.charge.resize(self.cells.bytes());
        result
    }

    /// Hands over the aggregates inside it, which would otherwise be dropped with it.
    fn release(&mut self, orphans: &mut Vec<Rc<Aggregate>>) {
        let adopt = |cell: &mut Value| {
            if let Value::Aggregate(_, inner) = std::mem::take(cell) {
                orphans.push(inner);
            }
        };
        match &mut self.cells {
            Cells::Flat(cells) => cells.iter_mut().for_each(adopt),
            Cells::Paged(pages) => pages.release(adopt),
        }
    }
}

/// Polymorphic recursion nests values as deep as its calls.
impl Drop for Aggregate {
    fn drop(&mut self) {
        let mut orphans = Vec::new();
        self.release(&mut orphans);
        while let Some(mut orphan) = orphans.pop() {
            if let Some(unshared) = Rc::get_mut(&mut orphan) {
                unshared.release(&mut orphans);
            }
        }
    }
}

impl Cells {
    /// Pages count themselves.
    fn bytes(&self) -> usize {
        const OVERHEAD: usize = 128;
        let cells = match self {
            Cells::Flat(cells) => cells.len(),
            Cells::Paged(pages) => pages.page_count(),
        };
        OVERHEAD + cells * size_of::<Value>()
    }
}
