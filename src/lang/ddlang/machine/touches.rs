//! The cells that an instruction reads and writes.

use super::Evaluator;
use super::code::*;
use super::places::{Location, Root};
use super::value::{Identity, Value};
use crate::board::{Style, Text, Touch};
use crate::lang::ddlang::prelude::Operation;
use crate::lang::ddlang::syntax::ExpressionId;

/// A step that touches more cells marks the first.
pub const MOST_TOUCHES: usize = 256;

pub struct Touched {
    /// Of the frame that the location is in, unless it is in the heap.
    pub depth: usize,
    pub location: Location,
    /// The array that it lies in, and the way to it there.
    pub cell: Option<(Identity, Vec<usize>)>,
    pub touch: Touch,
    /// The expression that read it.
    pub reader: Option<ExpressionId>,
    pub is_compared: bool,
    pub before: Option<Text>,
    /// A whole array was assigned, as opposed to handed back.
    pub fills: bool,
}

/// What can only be known before an instruction.
pub struct Foresight {
    /// The cells that it reads or writes, each with its name and its value.
    pub cells: Vec<(Location, Text, Value)>,
    pub operands: Vec<Text>,
}

impl Evaluator {
    pub(super) fn foresee(&mut self, instruction: &Instruction) -> Foresight {
        use Instruction::*;
        let operands = match instruction {
            Arithmetic(_) | Compare(..) => 2,
            Guard { .. } | Show => 1,
            _ => 0,
        };
        let operands = self.stack.last(operands).iter().map(|own| self.show(own)).collect();
        let mut place = |access: &Access, above| {
            let location = self.locate(access, above).ok();
            Vec::from_iter(location.map(|own| (own, self.name(access, access.path.len(), above))))
        };
        let places = match instruction {
            Load(access) | Alloc(access, _) => place(access, 0),
            Assign { target, .. } => place(target, 1),
            Variable(slot) | AssignVariable(slot) => vec![self.named_slot(*slot)],
            Next(turns) | For(turns) => vec![self.named_slot(turns.counter)],
            Free => match self.stack.under(0) {
                Value::Pointer(own) => {
                    vec![(Location::of(Root::Block(own)), self.show(&Value::Pointer(own)))]
                }
                _ => Vec::new(),
            },
            Returned(call) | PreludeProcedure(call) => self.outputs(call),
            _ => Vec::new(),
        };
        let cell = |(location, name): (Location, Text)| {
            let value = self.value_at(&location);
            (location, name, value)
        };
        Foresight { cells: places.into_iter().map(cell).collect(), operands }
    }

    /// For `swap(a, i, j)`, the two cells rather than the array.
    fn outputs(&self, call: &Call) -> Vec<(Location, Text)> {
        let named =
            |own: &Output| (self.location_of(own), self.source(call.arguments[own.argument]));
        let outputs: Vec<_> = call.outputs.iter().take(MOST_TOUCHES).map(named).collect();
        let (Some(Operation::SwapCells), [(location, name)]) =
            (call.builtin.map(|own| own.operation), &outputs[..])
        else {
            return outputs;
        };
        let array = self.value_at(location);
        let cell = |index| {
            let position = array.aggregate()?.position(index)?;
            array.aggregate()?.get(position)?;
            Some((
                location.cell(position),
                name.clone().plain(&self.spell_path(&array, &[position])),
            ))
        };
        let mut cells: Vec<_> = self.stack.last(2).iter().filter_map(cell).collect();
        cells.dedup();
        cells
    }

    fn named_slot(&self, slot: Slot) -> (Location, Text) {
        let (code, site) = (&self.code, self.code.sites[self.next as usize]);
        let variable = code.layouts[site.routine].variables[slot as usize];
        (
            Location::of(Root::Slot(slot)),
            Text::styled(Style::Variable, code.variable_name(variable)),
        )
    }

    pub(super) fn touched(&self, location: Location, touch: Touch) -> Touched {
        let (mut value, mut cell) = (self.value_at(&Location::of(location.root)), None);
        for taken in 0..=location.path.len() {
            let Value::Aggregate(identity, aggregate) = value else { break };
            if aggregate.is_array() {
                cell = Some((identity, location.path[taken..].to_vec()));
                break;
            }
            value = location
                .path
                .get(taken)
                .and_then(|&at| aggregate.get(at))
                .cloned()
                .unwrap_or_default();
        }
        let depth = self.stack.depth();
        Touched {
            depth,
            location,
            cell,
            touch,
            reader: None,
            is_compared: false,
            before: None,
            fills: false,
        }
    }
}
