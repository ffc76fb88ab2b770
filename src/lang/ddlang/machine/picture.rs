//! The state beside a step: the calls with their variables, and the heap.

use super::Evaluator;
use super::aggregate::Kind;
use super::code::{Address, Tally};
use super::heap::Pointer;
use super::places::{Location, Root};
use super::touches::Touched;
use super::value::Value;
use crate::board::*;
use crate::lang::ddlang::checked::{Role, VariableId};
use crate::lang::ddlang::messages::runtime;
use std::collections::BTreeSet;

/// One for each call that is drawn.
const PANELS: [&str; 8] =
    ["call-0", "call-1", "call-2", "call-3", "call-4", "call-5", "call-6", "call-7"];
const DRAWN_VARIABLES: usize = 24;
/// Tuples this deep inside a variable are opened into a row for each field.
const OPENED_LEVELS: usize = 2;

/// A frame, for drawing.
pub struct Activity<'a> {
    pub depth: usize,
    pub at: Address,
    pub values: &'a [Value],
    /// Those in scope, in the order of their declarations.
    pub variables: Vec<VariableId>,
    pub entries: Vec<Entry<'a>>,
    /// How many variables have no entries.
    omitted: usize,
}

/// A variable or a block, or a part of one that gets a row of its own.
pub struct Entry<'a> {
    pub variable: Option<VariableId>,
    /// What follows the name of the whole, such as `.next`.
    pub way: String,
    pub location: Location,
    pub value: &'a Value,
}

impl Evaluator {
    pub(super) fn picture(&self, touches: &[Touched], counts_before: [u64; 4]) -> Scene {
        let activities = self.activities();
        let (mut calls, mut roots, mut reached) = (Vec::new(), Vec::new(), Vec::new());
        for (position, (activity, id)) in activities.iter().zip(PANELS).enumerate() {
            calls.push(self.call_frame(id, activity, activities.get(position + 1), touches));
            let targets = activity.entries.iter().map(|entry| target(entry.value)).enumerate();
            roots.extend(
                targets.filter_map(|(row, own)| {
                    Some(HeapRoot { panel: id, row, target: own?.serial })
                }),
            );
        }
        for activity in activities.iter().rev() {
            reached.extend(activity.entries.iter().filter_map(|entry| target(entry.value)));
            // A function's result is an operand until it is stored.
            let size = self.code.layouts[self.code.sites[activity.at as usize].routine].size;
            reached.extend(activity.values.iter().skip(size).filter_map(target));
        }
        let (heap, blocks) = self.heap_picture(reached, touches);
        let warning = |raised: &super::Raised| Warning {
            diagnostic: self.warning(raised),
            fresh: raised.last_step == self.steps,
        };
        Scene {
            calls,
            heap: self.code.allocates.then_some(HeapPicture { roots, ..heap }),
            grids: self.grids(&activities, &blocks, touches),
            counters: self.counters_since(counts_before),
            warnings: self.warnings.0.iter().map(warning).collect(),
            ..Scene::default()
        }
    }

    pub(super) fn counters_since(&self, before: [u64; 4]) -> Vec<Counter> {
        let counter = |tally: Tally| {
            let count = self.counts[tally as usize];
            Counter {
                count,
                raised: count > before[tally as usize],
                ..runtime::counter(tally, self.locale)
            }
        };
        [Tally::Comparisons, Tally::Assignments, Tally::Swaps, Tally::OtherComparisons]
            .map(counter)
            .into()
    }

    /// The `run` block and the innermost calls, from the outside in.
    fn activities(&self) -> Vec<Activity<'_>> {
        let depth = self.stack.depth();
        let calls =
            self.stack.positions(self.current()).zip((1..=depth).rev()).take(PANELS.len() - 1);
        let calls = calls.map(|((at, call), depth)| ((at, call.values), depth));
        let frames = calls.chain([(self.stack.outermost(self.current()), 0)]);
        let mut activities: Vec<_> =
            frames.map(|((at, values), depth)| self.activity(depth, at, values)).collect();
        activities.reverse();
        activities
    }

    fn activity<'a>(&'a self, depth: usize, at: Address, values: &'a [Value]) -> Activity<'a> {
        let (code, all) = (&self.code, &self.code.checked.variables);
        let scope = std::iter::successors(code.sites[at as usize].scope, |&own| all[own].outer);
        let mut variables: Vec<_> =
            scope.filter(|&own| !matches!(all[own].role, Role::Bound(_))).collect();
        variables.reverse();
        let (mut entries, mut omitted) = (Vec::new(), 0);
        for &variable in &variables {
            let slot = code.slots[variable];
            match entries.len() {
                ..DRAWN_VARIABLES => {
                    entries.extend(self.entries(
                        Some(variable),
                        Root::Slot(slot),
                        &values[slot as usize],
                    ));
                }
                _ => omitted += 1,
            }
        }
        Activity { depth, at, values, variables, entries, omitted }
    }

    /// A tuple is its fields. Any other value is itself, and then the pointers in its first cells,
    /// so that each has a row for its arrow to start from.
    fn entries<'a>(
        &self,
        variable: Option<VariableId>,
        root: Root,
        whole: &'a Value,
    ) -> Vec<Entry<'a>> {
        let (mut entries, mut waiting) = (Vec::new(), vec![(Location::of(root), whole)]);
        while let Some((location, value)) = waiting.pop().filter(|_| entries.len() <= DRAWN_FIELDS)
        {
            let is_tuple = value.aggregate().is_some_and(|own| matches!(own.kind, Kind::Tuple(_)));
            let is_opened = is_tuple && location.path.len() < OPENED_LEVELS;
            let cells =
                value.aggregate().into_iter().flat_map(|own| own.cells()).take(DRAWN_FIELDS + 1);
            let parts = cells.enumerate().filter(|(_, cell)| is_opened || target(cell).is_some());
            let parts: Vec<_> =
                parts.map(|(position, cell)| (location.cell(position), cell)).collect();
            waiting.extend(parts.into_iter().rev());
            if !is_opened {
                entries.push(Entry {
                    variable,
                    way: self.spell_path(whole, &location.path),
                    location,
                    value,
                });
            }
        }
        entries
    }

    fn call_frame(
        &self,
        id: &'static str,
        activity: &Activity,
        called: Option<&Activity>,
        touches: &[Touched],
    ) -> CallFrame {
        let name =
            |own: &Activity| self.code.routine_name(self.code.sites[own.at as usize].routine);
        let omitted = called.map_or(0, |called| called.depth - activity.depth - 1);
        let row = |entry: &Entry| {
            let variable = entry.variable.map_or("", |own| self.code.variable_name(own));
            let mut row =
                self.row(&format!("{variable}{}", entry.way), entry, activity.depth, touches);
            if let (Value::Lent, Some(call)) = (entry.value, self.instruction(activity.at).call()) {
                row.value = Text::default().plain("↓ ").plain(self.code.routine_name(call.routine));
            }
            row
        };
        let (title, rows) = (name(activity).to_owned(), activity.entries.iter().map(row).collect());
        let panel = Panel { id, title, separator: "=", rows, omitted: activity.omitted };
        CallFrame { panel, span: self.code.span(activity.at), omitted }
    }

    fn row(&self, name: &str, entry: &Entry, depth: usize, touches: &[Touched]) -> Row {
        let own = &entry.location;
        let overlaps = |touched: &&Touched| {
            (touched.depth == depth || matches!(own.root, Root::Block(_)))
                && own.way_to(&touched.location).or(touched.location.way_to(own)).is_some()
        };
        // A step writes after it has read.
        let touched = touches.iter().rfind(overlaps);
        Row {
            key: Text::styled(Style::Variable, name),
            value: self.show(entry.value),
            touch: touched.map(|touched| touched.touch),
            before: touched
                .filter(|touched| touched.location == *own)
                .and_then(|own| own.before.clone()),
        }
    }

    /// Breadth first from `reached` for as long as there is room, and the last blocks to be leaked.
    /// It also gives the entries of the blocks in reach.
    fn heap_picture(
        &self,
        mut reached: Vec<Pointer>,
        touches: &[Touched],
    ) -> (HeapPicture, Vec<Entry<'_>>) {
        let (mut objects, mut blocks, mut seen, mut next) =
            (Vec::new(), Vec::new(), BTreeSet::new(), 0);
        let (mut live, heap) = (0, &self.heap);
        for leaked in &heap.leaked {
            let entries = self.entries(None, Root::Block(leaked.pointer), &leaked.value);
            let touch = (leaked.step == self.steps).then_some(Touch::Written);
            objects.push(HeapObject {
                touch,
                fate: Some(Fate::Leaked),
                ..self.object(leaked.pointer, &leaked.value, &entries, &[])
            });
        }
        while let Some(&pointer) = reached.get(next).filter(|_| objects.len() < DRAWN_OBJECTS) {
            next += 1;
            if !seen.insert(pointer.serial) {
                continue;
            }
            let Some(value) = heap.get(pointer) else {
                let object = self.object(pointer, &Value::Undefined, &[], touches);
                objects.push(HeapObject { fate: Some(Fate::Freed), ..object });
                continue;
            };
            let entries = self.entries(None, Root::Block(pointer), value);
            reached.extend(entries.iter().filter_map(|entry| target(entry.value)));
            objects.push(self.object(pointer, value, &entries, touches));
            blocks.extend(entries);
            live += 1;
        }
        sort_by_number(&mut objects, |object| object.id as usize);
        let (title, cut) = ("Heap".to_owned(), live < heap.live || heap.has_forgotten_leaks);
        (HeapPicture { title, objects, roots: Vec::new(), cut }, blocks)
    }

    fn object(
        &self,
        pointer: Pointer,
        value: &Value,
        entries: &[Entry],
        touches: &[Touched],
    ) -> HeapObject {
        let field = |entry: &Entry| {
            let name = match entry.way.strip_prefix('.') {
                None if entry.way.is_empty() => self.locale.pick("value", "valor"),
                field => field.unwrap_or(&entry.way),
            };
            HeapField {
                row: self.row(name, entry, 0, touches),
                target: target(entry.value).map(|own| own.serial),
            }
        };
        let fields: Vec<_> = entries.iter().take(DRAWN_FIELDS).map(field).collect();
        let tuple = value.aggregate().filter(|own| matches!(own.kind, Kind::Tuple(_)));
        let drawn = entries[..fields.len()].last().and_then(|last| last.location.path.first());
        let whole = Location::of(Root::Block(pointer));
        let is_whole = |own: &&Touched| {
            own.location == whole && (own.touch == Touch::Created || entries.is_empty())
        };
        HeapObject {
            id: pointer.serial,
            title: self.show(&Value::Pointer(pointer)),
            omitted: tuple.zip(drawn).map_or(0, |(tuple, drawn)| tuple.len() - drawn - 1),
            fields,
            touch: touches.iter().rfind(is_whole).map(|own| own.touch),
            fate: None,
        }
    }
}

fn target(value: &Value) -> Option<Pointer> {
    if let Value::Pointer(pointer) = *value { Some(pointer) } else { None }
}
