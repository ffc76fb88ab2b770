//! The evaluator on the board: each step's line, its sentence and the derivation so far.

use super::{Evaluation, Next};
use crate::board::{Ending, Line, Locale, Machine, Room, Scene, Style, Text};
use crate::lang::sigma::derivation::Transcript;
use crate::lang::sigma::syntax::Term;
use crate::lang::sigma::{messages, print, rules};
use std::rc::Rc;

#[derive(Clone)]
pub struct Stepper {
    evaluation: Evaluation,
    /// Where the figure comes from, if one is wanted.
    transcript: Option<Rc<Transcript>>,
    program: Term,
    locale: Locale,
}

impl Stepper {
    pub fn new(program: &Term, transcript: Option<Rc<Transcript>>, locale: Locale) -> Stepper {
        let evaluation = Evaluation::new(program);
        Stepper { evaluation, transcript, program: program.clone(), locale }
    }

    fn scene(&self, line: Line) -> Scene {
        let (steps, locale) = (self.evaluation.steps, self.locale);
        let figure = self.transcript.as_ref().and_then(|whole| whole.figure(steps, locale));
        Scene { line, figure, ..Scene::default() }
    }
}

impl Machine for Stepper {
    fn advance(&mut self, steps: u64) -> u64 {
        (0..steps).take_while(|_| self.evaluation.step()).count() as u64
    }

    fn describe_step(&mut self, room: Room) -> Option<Scene> {
        let locale = self.locale;
        let (term, value, rule, sentence, bound) = match self.evaluation.next.clone() {
            Next::Open(term, bound) => {
                let (value, rule) = (term.is_value().then(|| term.clone()), rules::for_term(&term));
                (term, value, rule, messages::opening(rule, locale), bound)
            }
            Next::Conclude(goal, rule, value) => {
                (goal.term, Some(value), Some(rule), messages::concluding(rule, locale), None)
            }
            Next::Done(_) | Next::Halted(_) => return None,
        };
        self.evaluation.step();
        let mut judgment = print::judgment(&term, value.as_ref(), room);
        highlight(&mut judgment, value.is_some());
        let effect = bound.map(|(name, object)| {
            let object = print::term(&object, room.min(Room::PHRASE));
            Text::styled(Style::Variable, &name).plain(" ← ").then(object)
        });
        let rules = rule.iter().map(|rule| rule.name()).collect();
        let scene = self.scene(Line { term: judgment, rules, effect, ..Line::default() });
        Some(Scene { sentence: Some(sentence), span: Some(term.span()), ..scene })
    }

    fn describe(&self, room: Room) -> Scene {
        let term = match &self.evaluation.next {
            Next::Open(term, _) | Next::Done(term) => term,
            Next::Conclude(goal, ..) => &goal.term,
            Next::Halted(_) => &self.program,
        };
        self.scene(Line { term: print::term(term, room), ..Line::default() })
    }

    fn ending(&self) -> Option<Ending> {
        match &self.evaluation.next {
            Next::Open(..) | Next::Conclude(..) => None,
            Next::Done(value) => {
                let (value, sentence) = (value.clone(), messages::finished(value, self.locale));
                let result = Box::new(move || print::expanded(&value, Room::WHOLE));
                Some(Ending::Finished { result, sentence })
            }
            Next::Halted(halt) => Some(Ending::Stopped(messages::halt(halt, self.locale).into())),
        }
    }

    fn checkpoint(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }

    fn memory(&self) -> usize {
        self.evaluation.memory()
    }
}

/// Marks the value of a judgment that is concluded, or the subject of one that is opened.
fn highlight(judgment: &mut Text, is_concluded: bool) {
    let arrow = judgment.0.iter().position(|piece| piece.text.contains('⟶')).unwrap_or(0);
    if is_concluded {
        judgment.0.iter_mut().skip(arrow + 1).for_each(|piece| piece.result = true);
    } else {
        judgment.0.iter_mut().take(arrow).for_each(|piece| piece.redex = true);
    }
}
