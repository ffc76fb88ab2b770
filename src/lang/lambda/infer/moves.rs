//! The picture of a unification: the equations that are left after each move.

use super::unify::{Goal, Goals, Run, Unifier};
use super::unknowns::Time;
use crate::board::*;
use crate::lang::lambda::print::Printer;
use crate::lang::lambda::rules::{CLASH, OCCURS_CHECK};
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::syntax::Type;

const MOST_ROWS: usize = 24;
/// How far to look for the parked equations that are still waiting.
const MOST_PARKED: usize = 200;

/// A unifier as it stood at some time.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub unifier: &'a Unifier,
    pub settings: Settings,
    pub room: Room,
    pub time: Time,
}

impl Moment<'_> {
    pub fn print(&self, print: impl FnOnce(Printer) -> Text) -> Text {
        let solved = |ty: &Type| self.unifier.head(ty, self.time);
        print(Printer::new(self.settings, self.room).solving(&solved))
    }

    /// The line of the move that ended now, or the starting line if `run` starts now.
    pub fn line(&self, run: &Run) -> Line {
        let step = (self.time - run.moves.start) as u64;
        let has_next = self.time < run.moves.end;
        if step == 0 {
            return Line { term: self.goals(&run.start, has_next), ..Line::default() };
        }
        let made = &self.unifier.moves[self.time - 1];
        let has_failed = made.rule == CLASH || made.rule == OCCURS_CHECK;
        Line {
            step,
            arrow: "↦",
            term: match has_failed {
                true => Text::styled(Style::Keyword, self.settings.locale.pick("failure", "falla")),
                false => self.goals(&made.after, has_next),
            },
            rules: vec![made.rule.name(&self.settings)],
            effect: made.solved.map(|_| self.substitution(self.time - 1)),
            ..Line::default()
        }
    }

    /// The scene of the same line, with the unifier so far.
    pub fn scene(&self, run: &Run) -> Scene {
        let made = (self.time > run.moves.start).then(|| &self.unifier.moves[self.time - 1]);
        let before = match self.time.checked_sub(2).filter(|&earlier| earlier >= run.moves.start) {
            Some(earlier) => &self.unifier.moves[earlier].after,
            None => &run.start,
        };
        let mut solved = self.solved_since(run.moves.start).rev();
        let row = |number| Row {
            key: Printer::new(self.settings, self.room).ty(self.unifier.unknowns.get(number)),
            value: self.print(|printer| printer.ty(self.unifier.unknowns.get(number))),
            touch: made.filter(|made| made.solved == Some(number)).map(|_| Touch::Created),
            before: None,
        };
        let mut rows: Vec<Row> = solved.by_ref().take(MOST_ROWS).map(row).collect();
        rows.reverse();
        let title = say!(self.settings.locale, "Unifier", "Unificador");
        let separator = self.settings.notation.pick("↦", ":=", "↦");
        Scene {
            line: self.line(run),
            panels: vec![Panel { id: "unifier", title, separator, rows, omitted: solved.count() }],
            sentence: made.map(|made| made.rule.sentence(&self.settings)),
            span: made.and(before.open.first()).map(|goal| self.unifier.given[goal.origin].place),
            ..Scene::default()
        }
    }

    /// What the moves since `start` have solved, as one substitution.
    pub fn substitution(&self, start: Time) -> Text {
        let plain = Printer::new(self.settings, self.room);
        let unknowns = self.solved_since(start).map(|number| self.unifier.unknowns.get(number));
        self.print(|printer| {
            printer.substitution(unknowns.map(|unknown| (plain.ty(unknown), printer.ty(unknown))))
        })
    }

    fn solved_since(&self, start: Time) -> impl DoubleEndedIterator<Item = usize> {
        self.unifier.moves[start..self.time].iter().filter_map(|made| made.solved)
    }

    /// The equation that the next move takes is marked.
    fn goals(&self, goals: &Goals, has_next: bool) -> Text {
        let waits = |goal: &&Goal| {
            goal.record()
                .is_some_and(|record| self.unifier.head(record, self.time).unknown().is_some())
        };
        let is_first_time = |goal: &&Goal| {
            !goals.open.iter().take(MOST_PARKED).any(|open| open.origin == goal.origin)
        };
        let mut parked: Vec<&Goal> =
            goals.parked.iter().take(MOST_PARKED).filter(waits).filter(is_first_time).collect();
        sort_by_number(&mut parked, |goal| goal.origin);
        parked.dedup_by_key(|goal| goal.origin);
        let mut is_next = has_next;
        self.print(|printer| {
            printer.set(goals.open.iter().chain(parked).map(|goal| {
                let mut equation = printer.equation(&goal.left.ty, &goal.right.ty);
                if !waits(&goal) && std::mem::take(&mut is_next) {
                    equation.0.iter_mut().for_each(|piece| piece.redex = true);
                }
                equation
            }))
        })
    }
}
