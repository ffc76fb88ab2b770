//! Arrays and matrices as cells. An array is drawn once, as the innermost call that holds it sees it.

use super::Evaluator;
use super::aggregate::Aggregate;
use super::markers::Markers;
use super::picture::{Activity, Entry};
use super::places::Root;
use super::touches::Touched;
use super::value::{Identity, Value};
use crate::board::*;
use std::ops::Range;

/// The bars of a longer array are scaled by a sample of its cells.
const SAMPLED_CELLS: usize = 1_024;
const CELL_CHARACTERS: usize = 24;

/// An array, and where it was found.
struct Subject<'a> {
    identity: Identity,
    array: &'a Aggregate,
    entry: &'a Entry<'a>,
    /// Absent in the heap.
    activity: Option<&'a Activity<'a>>,
    /// How many of its copies were found before it, in the same frame.
    twin: usize,
}

/// A variable that indexes an array, with the position that it points at.
type Marker<'a> = (&'a str, usize);

impl Evaluator {
    pub(super) fn grids(
        &self,
        activities: &[Activity],
        blocks: &[Entry],
        touches: &[Touched],
    ) -> Vec<Grid> {
        let frames = activities.iter().rev().map(|own| (Some(own), &own.entries[..]));
        let mut subjects: Vec<Subject> = Vec::new();
        for (activity, entries) in frames.chain([(None, blocks)]) {
            let inner = subjects.len();
            for entry in entries {
                let Value::Aggregate(identity, array) = entry.value else { continue };
                let twins = |among: &[Subject]| {
                    among.iter().filter(|own| own.identity == *identity).count()
                };
                if array.is_array()
                    && twins(&subjects[..inner]) == 0
                    && subjects.len() < DRAWN_GRIDS
                {
                    let twin = twins(&subjects[inner..]);
                    subjects.push(Subject { identity: *identity, array, entry, activity, twin });
                }
            }
        }
        sort_by_number(&mut subjects, |subject| subject.identity as usize);
        // Arrays of one length share a scale, so that a value copied between them keeps its height.
        let scales: Vec<_> =
            subjects.iter().map(|own| (own.array.len(), self.extremes(own))).collect();
        let scale = |length| {
            let alike = scales.iter().filter(|own| own.0 == length).map(|own| own.1);
            alike.fold((0.0_f64, 0.0_f64), |all, own| (all.0.min(own.0), all.1.max(own.1)))
        };
        subjects.iter().map(|own| self.grid(own, touches, scale(own.array.len()))).collect()
    }

    fn grid(&self, subject: &Subject, touches: &[Touched], extremes: (f64, f64)) -> Grid {
        let &Subject { identity, array, entry, activity, twin } = subject;
        let first_row = array.get(0).and_then(Value::aggregate).filter(|row| row.is_array());
        let axis = |line: &Aggregate, dimension, most| {
            let markers = self.markers(subject, line, dimension);
            let recent = self.recent.iter().rfind(|own| own.0 == identity);
            let focus =
                recent.and_then(|own| own.1.get(dimension)).or(markers.last().map(|own| &own.1));
            let shown = window(line.len(), focus.copied().unwrap_or(0), most);
            (self.axis(line, shown.clone(), &markers), shown)
        };
        let rows = first_row.map(|_| axis(array, 0, DRAWN_ROWS));
        let (columns, shown) = axis(first_row.unwrap_or(array), rows.iter().len(), DRAWN_COLUMNS);

        let touches: Vec<_> =
            touches.iter().filter_map(|own| Some((own, subject.way_to(own)?))).collect();
        let line = |line: &Aggregate, row: Option<usize>| {
            let cell = |column| {
                let path = Vec::from_iter(row.into_iter().chain([column]));
                self.cell(line.get(column).unwrap_or(&Value::Undefined), &path, &touches, extremes)
            };
            shown.clone().map(cell).collect()
        };
        let cells = match &rows {
            None => vec![line(array, None)],
            Some((_, rows)) => rows
                .clone()
                .map(|row| {
                    line(
                        array.get(row).and_then(Value::aggregate).or(first_row).unwrap_or(array),
                        Some(row),
                    )
                })
                .collect(),
        };
        let name = match (entry.variable, entry.location.root) {
            (Some(variable), _) => self.code.variable_name(variable).to_owned(),
            (_, Root::Block(pointer)) => self.spell(&Value::Pointer(pointer)),
            _ => String::new(),
        };
        let owner =
            activity.map(|own| self.code.routine_name(self.code.sites[own.at as usize].routine));
        Grid {
            id: format!("{identity}.{twin}"),
            title: Text::styled(Style::Variable, &(name + &entry.way)),
            owner: owner.unwrap_or_default().to_owned(),
            columns,
            rows: rows.map(|(axis, _)| axis),
            cells,
        }
    }

    fn axis(&self, line: &Aggregate, shown: Range<usize>, markers: &[Marker]) -> Axis {
        let index = |position| GridIndex {
            label: self.spell(&line.index(position)),
            markers: markers
                .iter()
                .filter(|own| own.1 == position)
                .map(|own| own.0.to_owned())
                .collect(),
        };
        Axis {
            before: shown.start,
            after: line.len() - shown.end,
            indices: shown.map(index).collect(),
        }
    }

    fn cell(
        &self,
        value: &Value,
        path: &[usize],
        touches: &[(&Touched, &[usize])],
        extremes: (f64, f64),
    ) -> GridCell {
        let reaches = |(touched, way): &&(&Touched, &[usize])| {
            way.starts_with(path) || (touched.fills && path.starts_with(way))
        };
        let last = touches.iter().rfind(reaches);
        let (least, greatest) = extremes;
        // Halving first keeps the difference of two large reals finite.
        let share = |number: f64| {
            (number / 2.0 - least / 2.0) / (greatest / 2.0 - least / 2.0).max(f64::MIN_POSITIVE)
        };
        GridCell {
            text: (!value.is_unfilled()).then(|| shortened(self.spell(value))),
            magnitude: value.as_real().map(|number| share(number).clamp(0.0, 1.0)),
            touch: last.map(|own| own.0.touch),
            compared: touches.iter().filter(reaches).any(|own| own.0.is_compared),
            before: last
                .filter(|own| own.1 == path)
                .and_then(|own| Some(shortened(own.0.before.as_ref()?.to_string()))),
        }
    }

    fn markers<'a>(
        &'a self,
        subject: &Subject,
        line: &Aggregate,
        dimension: usize,
    ) -> Vec<Marker<'a>> {
        let Some((activity, array)) = subject.activity.zip(subject.entry.variable) else {
            return Vec::new();
        };
        let (code, markers) = (&self.code, self.known_markers());
        let marker = |&variable: &usize| {
            let position = line.position(&activity.values[code.slots[variable] as usize])?;
            (position < line.len()).then(|| (code.variable_name(variable), position))
        };
        activity
            .variables
            .iter()
            .filter(|&&own| markers.indexes(own, array, dimension))
            .filter_map(marker)
            .collect()
    }

    /// The ends of the scale of an array's bars, with zero between them. A value that is set aside
    /// for a moment still counts, so that the bars keep their heights during an exchange.
    fn extremes(&self, subject: &Subject) -> (f64, f64) {
        let mut waiting = vec![(subject.entry.value, SAMPLED_CELLS)];
        if let Some((activity, array)) = subject.activity.zip(subject.entry.variable) {
            let holders =
                activity.variables.iter().filter(|&&own| self.known_markers().holds(own, array));
            waiting.extend(
                holders
                    .map(|&own| (&activity.values[self.code.slots[own] as usize], SAMPLED_CELLS)),
            );
        }
        let (mut least, mut greatest) = (0.0_f64, 0.0_f64);
        let (mut is_open_below, mut is_open_above) = (false, false);
        while let Some((value, share)) = waiting.pop() {
            match value.as_real() {
                Some(f64::INFINITY) => is_open_above = true,
                Some(f64::NEG_INFINITY) => is_open_below = true,
                Some(number) => (least, greatest) = (least.min(number), greatest.max(number)),
                None => {}
            }
            let Some(array) =
                value.aggregate().filter(|own| own.is_array() && own.len() > 0 && share > 0)
            else {
                continue;
            };
            let is_matrix = array.get(0).is_some_and(|row| row.aggregate().is_some());
            let taken = array.len().min(if is_matrix { share.isqrt() } else { share });
            let spread = (0..taken).map(|own| {
                array.len() - 1 - (own as u64 * array.len() as u64 / taken as u64) as usize
            });
            waiting.extend(
                spread.filter_map(|position| Some((array.get(position)?, share / taken.max(2)))),
            );
        }
        // An infinity's bar reaches an end of the scale, and no finite one may.
        let margin = |is_open| if is_open { (greatest / 4.0 - least / 4.0).max(0.25) } else { 0.0 };
        (
            (least - margin(is_open_below)).max(f64::MIN),
            (greatest + margin(is_open_above)).min(f64::MAX),
        )
    }

    fn known_markers(&self) -> &Markers {
        self.code.markers.get_or_init(|| Markers::of(&self.code.checked))
    }
}

impl Subject<'_> {
    /// To what was touched, if that is in this array. A call reads its arguments in the caller's
    /// frame, where only the identity tells the array.
    fn way_to<'a>(&self, touched: &'a Touched) -> Option<&'a [usize]> {
        match (self.activity, &touched.cell) {
            (Some(activity), Some((identity, way))) if activity.depth != touched.depth => {
                (*identity == self.identity && self.twin == 0).then_some(way)
            }
            (Some(activity), None) if activity.depth != touched.depth => None,
            _ => self.entry.location.way_to(&touched.location),
        }
    }
}

fn shortened(text: String) -> String {
    match text.char_indices().nth(CELL_CHARACTERS) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text,
    }
}
