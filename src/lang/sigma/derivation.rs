//! The derivation as a tree. The evaluator keeps only its open judgments, so the tree is written
//! down once from its steps, each judgment with when it was opened and concluded. The derivation
//! as it stood at any step is then read off that.

use super::machine::{Evaluation, Halt, Next};
use super::syntax::{Form, Term};
use super::{messages, print, rules};
use crate::board::{Derivation, Judgment, Locale, Rule, Standing};
use std::rc::Rc;

/// A longer run still goes on, but without its tree.
pub const MOST_STEPS: u64 = 50_000;
const MOST_BYTES: usize = 32 << 20;
/// A figure starts at most this many judgments below the one in hand.
const LEVELS_BELOW: usize = 12;

pub struct Entry {
    pub term: Term,
    /// The judgment that this one is a premise of.
    pub below: Option<usize>,
    pub premises: Vec<usize>,
    pub opened: u64,
    /// The step that concluded it, and its value.
    pub concluded: Option<(u64, Term)>,
}

pub struct Transcript {
    /// The root comes first.
    pub entries: Vec<Entry>,
    /// The judgment that each step worked on, from step 0.
    pub worked_on: Vec<usize>,
    /// Where the evaluator stood after the last of those steps.
    pub last: Next,
    /// The judgment at which it halted.
    pub failing: Option<usize>,
}

impl Transcript {
    pub fn new(program: &Term, most_steps: u64) -> Rc<Transcript> {
        let mut evaluation = Evaluation::new(program);
        let most_bytes = evaluation.memory() + MOST_BYTES;
        let last = evaluation.next.clone();
        let mut whole = Transcript { entries: Vec::new(), worked_on: vec![0], last, failing: None };
        let mut open: Option<usize> = None;
        while evaluation.steps < most_steps && evaluation.memory() < most_bytes {
            let step = evaluation.steps + 1;
            let (id, value) = match &evaluation.next {
                Next::Open(term, _) => {
                    let id = whole.add(term, open, step);
                    open = Some(id);
                    (id, Some(term).filter(|term| term.is_value()))
                }
                Next::Conclude(goal, _, value) => {
                    (whole.worked_on[goal.opened as usize], Some(value))
                }
                Next::Done(_) | Next::Halted(_) => break,
            };
            while let (Some(value), Some(innermost)) = (value, open.filter(|&open| open >= id)) {
                whole.entries[innermost].concluded = Some((step, value.clone()));
                open = whole.entries[innermost].below;
            }
            whole.worked_on.push(id);
            evaluation.step();
        }
        let never = evaluation.steps + 1;
        match &evaluation.next {
            Next::Halted(Halt::FreeVariable(term) | Halt::Loop(term)) => {
                whole.failing = Some(whole.add(term, open, never));
            }
            Next::Halted(_) => whole.failing = open,
            Next::Open(term, _) => _ = whole.add(term, open, never),
            Next::Conclude(..) | Next::Done(_) => {}
        }
        Rc::new(Transcript { last: evaluation.next, ..whole })
    }

    fn add(&mut self, term: &Term, below: Option<usize>, opened: u64) -> usize {
        let (id, term) = (self.entries.len(), term.clone());
        self.entries.push(Entry { term, below, premises: Vec::new(), opened, concluded: None });
        if let Some(below) = below {
            self.entries[below].premises.push(id);
        }
        id
    }

    pub fn steps(&self) -> u64 {
        self.worked_on.len() as u64 - 1
    }

    /// As far as it got.
    pub fn derivation(self: &Rc<Self>, locale: Locale) -> Derivation {
        self.after(self.steps(), true, 0, locale)
    }

    /// The derivation after `step`, around the judgment that the step worked on.
    pub fn figure(
        self: &Rc<Self>,
        step: u64,
        locale: Locale,
    ) -> Option<(Derivation, Option<usize>)> {
        let focus = *self.worked_on.get(usize::try_from(step).ok()?)?;
        Some((self.after(step, true, self.root_near(focus), locale), Some(focus)))
    }

    pub fn root_near(&self, focus: usize) -> usize {
        let below = std::iter::successors(Some(focus), |&id| self.entries[id].below);
        below.take(LEVELS_BELOW + 1).last().unwrap_or(focus)
    }

    /// With `looks_ahead`, the premise that comes next is shown too, though still without its rule.
    pub fn after(
        self: &Rc<Self>,
        step: u64,
        looks_ahead: bool,
        root: usize,
        locale: Locale,
    ) -> Derivation {
        let whole = self.clone();
        Derivation::new(root, move |id, detail| {
            let entry = whole.entries.get(id)?;
            let is_shown = |&id: &usize| whole.entries[id].opened <= step + u64::from(looks_ahead);
            let value = whole.value(id, step);
            let note = match &whole.last {
                Next::Halted(halt)
                    if looks_ahead && step == whole.steps() && whole.failing == Some(id) =>
                {
                    Some(messages::halt(halt, locale).message)
                }
                _ => None,
            };
            Some(Judgment {
                rule: whole.rule(id, step).map(Rule::name).unwrap_or_default(),
                conclusion: print::judgment(&entry.term, value, detail.room),
                premises: entry.premises.iter().copied().filter(is_shown).collect(),
                standing: match (value, &note) {
                    (Some(_), _) => Standing::Holds,
                    (None, Some(_)) => Standing::Fails,
                    (None, None) => Standing::Open,
                },
                note,
                span: Some(entry.term.span()),
                ..Judgment::default()
            })
        })
    }

    fn value(&self, id: usize, step: u64) -> Option<&Term> {
        let (concluded, value) = self.entries[id].concluded.as_ref()?;
        (*concluded <= step).then_some(value)
    }

    /// The rule of a judgment, if it is known after `step`.
    pub fn rule(&self, id: usize, step: u64) -> Option<Rule> {
        let entry = Some(&self.entries[id]).filter(|entry| entry.opened <= step)?;
        rules::for_term(&entry.term).or_else(|| {
            match self.value(*entry.premises.first()?, step)?.form() {
                Form::Boolean(true) => Some(rules::IF_TRUE),
                Form::Boolean(false) => Some(rules::IF_FALSE),
                _ => None,
            }
        })
    }
}
