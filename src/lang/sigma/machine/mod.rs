//! The evaluator. It writes the big-step derivation as one does at a blackboard: a step either
//! opens a judgment `a ⟶ ?`, or concludes one by filling in its value.
//!
//! The open judgments are an explicit stack, so a step costs the same at any depth. The last
//! premise of Sel or of an `if` has the value of its conclusion. A run of such judgments is kept as
//! its first alone and concluded in one step, so a loop takes no more memory as it goes.

mod scene;

pub use scene::Stepper;

use super::rules;
use super::syntax::{Form, Name, Term};
use crate::board::{Rule, Stack, limits, term_memory};

/// The nodes compared at each step to tell whether a judgment is among its own premises.
const LOOP_EFFORT: usize = 200;
/// The nodes that a step may copy on average. Steps are counted and memory is measured only now and
/// then, so this is what bounds the work in between.
pub const COPIES_PER_STEP: usize = 500;
const SAVED_COPIES: usize = 2 * limits::EXPANDED_NODES;

/// A judgment that has been opened and not yet concluded.
#[derive(Clone)]
pub struct Goal {
    pub term: Term,
    /// The step that opened it.
    pub opened: u64,
}

/// Which premise of a goal is being derived.
#[derive(Clone)]
enum Premise {
    First,
    /// The right side of an operation, whose left side has this value.
    Right(Term),
    /// The one whose value is the goal's.
    Last(Rule),
}

#[derive(Clone)]
pub enum Next {
    /// With what self stands for, if the term is the body of a method.
    Open(Term, Option<(Name, Term)>),
    Conclude(Goal, Rule, Term),
    Done(Term),
    Halted(Halt),
}

#[derive(Clone)]
pub enum Halt {
    FreeVariable(Term),
    /// No rule concludes the goal, given the values of its first premises.
    Stuck(Goal, Vec<Term>),
    /// The judgment about this term is among its own premises.
    Loop(Term),
    Overflow(Goal),
    Copying(Goal),
}

#[derive(Clone)]
pub struct Evaluation {
    pub next: Next,
    pub steps: u64,
    goals: Stack<(Goal, Premise)>,
    /// An open judgment, and how many lie below it. It is replaced at doubling intervals, which
    /// finds a cycle of any length.
    watched: Option<(Term, usize)>,
    renew_at: u64,
    copies_left: usize,
}

impl Evaluation {
    pub fn new(term: &Term) -> Evaluation {
        let (next, goals) = (Next::Done(term.clone()), Stack::default());
        let start = Evaluation {
            next,
            steps: 0,
            goals,
            watched: None,
            renew_at: 0,
            copies_left: SAVED_COPIES,
        };
        Evaluation { next: start.derive(term, None), ..start }
    }

    /// Carries out `next`, and says whether there was anything to do.
    pub fn step(&mut self) -> bool {
        self.next = match &self.next {
            Next::Open(value, _) if value.is_value() => self.resume(value.clone()),
            Next::Open(term, _) => self.open(term.clone()),
            Next::Conclude(_, _, value) => self.resume(value.clone()),
            Next::Done(_) | Next::Halted(_) => return false,
        };
        self.steps += 1;
        self.copies_left = (self.copies_left + COPIES_PER_STEP).min(SAVED_COPIES);
        true
    }

    pub fn memory(&self) -> usize {
        term_memory() + self.goals.len() * size_of::<(Goal, Premise)>()
    }

    fn derive(&self, term: &Term, bound: Option<(Name, Term)>) -> Next {
        let is_watched = |(watched, _): &(Term, usize)| watched.is_equivalent(term, LOOP_EFFORT);
        match term.form() {
            Form::Variable(..) => Next::Halted(Halt::FreeVariable(term.clone())),
            _ if self.watched.as_ref().is_some_and(is_watched) => {
                Next::Halted(Halt::Loop(term.clone()))
            }
            _ => Next::Open(term.clone(), bound),
        }
    }

    /// Every rule with premises starts by evaluating the term's first part.
    fn open(&mut self, term: Term) -> Next {
        let opened = self.steps + 1;
        if self.renew_at <= opened {
            (self.watched, self.renew_at) = (None, 2 * opened);
        }
        self.watched.get_or_insert_with(|| (term.clone(), self.goals.len()));
        let next = self.derive(&term.parts()[0], None);
        self.goals.push((Goal { term, opened }, Premise::First));
        next
    }

    /// Goes on with the innermost goal, now that its premise has this value.
    fn resume(&mut self, value: Term) -> Next {
        self.watched.take_if(|(_, below)| *below >= self.goals.len());
        let Some((goal, premise)) = self.goals.pop() else { return Next::Done(value) };
        let term = goal.term.clone();
        match (term.form(), premise) {
            (_, Premise::Last(rule)) => Next::Conclude(goal, rule, value),
            (Form::Select(label), _) => match value.position(label) {
                Some(position) => self.select(goal, value, position),
                None => stuck(goal, vec![value]),
            },
            (Form::Update(label), _) => match value.position(label) {
                Some(position) => self.update(goal, &value, position),
                None => stuck(goal, vec![value]),
            },
            (Form::Operation(_), Premise::First) => {
                self.goals.push((goal, Premise::Right(value)));
                self.derive(&term.parts()[1], None)
            }
            (Form::Operation(operator), Premise::Right(left)) => {
                match operator.apply(left.form(), value.form()) {
                    Some(result) if result.is_too_large() => Next::Halted(Halt::Overflow(goal)),
                    Some(result) => {
                        Next::Conclude(goal, rules::OP, Term::new(result, Vec::new(), term.span()))
                    }
                    None => stuck(goal, vec![left, value]),
                }
            }
            (Form::If, _) if *value.form() == Form::Boolean(true) => {
                self.last_premise(goal, rules::IF_TRUE, &term.parts()[1], None)
            }
            (Form::If, _) if *value.form() == Form::Boolean(false) => {
                self.last_premise(goal, rules::IF_FALSE, &term.parts()[2], None)
            }
            _ => stuck(goal, vec![value]),
        }
    }

    /// Sel: `bⱼ{xⱼ ← v'} ⟶ v`.
    fn select(&mut self, goal: Goal, object: Term, position: usize) -> Next {
        let method = &object.parts()[position];
        let (body, copied) = method.invoke(&object);
        if !self.afford(copied) {
            return Next::Halted(Halt::Copying(goal));
        }
        let bound = match method.form() {
            Form::Method(name, _) => Some((name.clone(), object.clone())),
            _ => None,
        };
        self.last_premise(goal, rules::SEL, &body, bound)
    }

    /// Upd: the same object, with the new method where the old one was.
    fn update(&mut self, goal: Goal, object: &Term, position: usize) -> Next {
        if !self.afford(object.parts().len()) {
            return Next::Halted(Halt::Copying(goal));
        }
        let mut methods = object.parts().to_vec();
        methods[position] = goal.term.parts()[1].clone();
        Next::Conclude(goal, rules::UPD, object.with_parts(methods))
    }

    fn last_premise(
        &mut self,
        goal: Goal,
        rule: Rule,
        term: &Term,
        bound: Option<(Name, Term)>,
    ) -> Next {
        if !matches!(self.goals.top_first().next(), Some((_, Premise::Last(_)))) {
            self.goals.push((goal, Premise::Last(rule)));
        }
        self.derive(term, bound)
    }

    fn afford(&mut self, copies: usize) -> bool {
        self.copies_left.checked_sub(copies).map(|left| self.copies_left = left).is_some()
    }
}

fn stuck(goal: Goal, values: Vec<Term>) -> Next {
    Next::Halted(Halt::Stuck(goal, values))
}
