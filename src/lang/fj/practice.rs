//! Exercises on a program's expression: predicting its steps, and building its derivation.

use super::checked::Checked;
use super::machine::{Evaluator, contract};
use super::settings::Strategy;
use super::syntax::{Form, Term};
use super::typing::{Claim, Drawing};
use super::{messages, parse, rules};
use crate::board::practice::*;
use crate::board::{Judgment, Locale, Machine, Room, Standing, Unavailable, say};
use std::collections::VecDeque;
use std::rc::Rc;

const MOST_CANDIDATES: usize = 8;
/// How many subterms are looked through for them.
const MOST_SUBTERMS: usize = 300;

pub fn modes(
    not_runnable: Option<Unavailable>,
    no_expression: Option<Unavailable>,
    locale: Locale,
) -> Vec<Mode> {
    vec![Mode::predict(not_runnable, locale), Mode::derive(no_expression, locale)]
}

pub fn exercise(mode: &str, program: &Rc<Checked>) -> Option<Box<dyn Exercise>> {
    let (cards, locale) = (rules::cards(&program.settings), program.settings.locale);
    match mode {
        Mode::PREDICT => {
            let machine = Evaluator::new(program.clone(), program.runnable()?);
            let coach = StepCoach { program: program.clone(), machine };
            Some(Box::new(Predict::new(Box::new(coach), cards, locale)))
        }
        Mode::DERIVE => {
            let (typing, goal) = (&program.typing, program.expression().and(program.typing.goal)?);
            // The expression is checked after the classes, so its own faults are the last.
            let flaw = typing.faults.iter().rfind(|(_, fault)| !fault.is_warning());
            let flaw = flaw.filter(|_| typing.nodes[goal].standing != Standing::Holds);
            let flaw = flaw.map(|fault| messages::fault(fault, program).as_prose());
            let reference = Drawing(program.clone()).from(goal);
            let examiner = Box::new(TypingExaminer(program.clone()));
            Some(Box::new(Derive::new(reference, flaw, examiner, cards, locale)))
        }
        _ => None,
    }
}

fn read(text: &str, program: &Checked) -> Result<Term, Feedback> {
    parse::expression(text, &program.names).map_err(|error| {
        let error = messages::syntax_error(&error, program.settings.locale);
        Feedback::of(FeedbackKind::Unreadable, &error)
    })
}

/// Digits may stand for a natural that is already a value, and a numeral may be spelt out.
fn is_written(expected: &Term, written: &Term, program: &Checked) -> bool {
    let mut pairs = vec![(expected.clone(), written.clone())];
    while let Some((expected, written)) = pairs.pop() {
        if let &Form::Numeral(number) = written.form()
            && (expected.form() == written.form()
                || program.printer.natural(&expected) == Some(number))
        {
            continue;
        }
        let (expected, written) = (expected.unfolded(), written.unfolded());
        if expected.form() != written.form() || expected.parts().len() != written.parts().len() {
            return false;
        }
        pairs.extend(expected.parts().iter().cloned().zip(written.parts().iter().cloned()));
    }
    true
}

struct StepCoach {
    program: Rc<Checked>,
    machine: Evaluator,
}

impl StepCoach {
    fn objection(&self, term: &Term, path: &[usize], redex: Option<&[usize]>) -> String {
        let (locale, quoted) = (self.program.settings.locale, self.program.printer.phrase(term));
        let holds_redex = redex.is_some_and(|redex| redex.starts_with(path));
        match contract(term, &self.program.table) {
            _ if holds_redex => say!(
                locale,
                "A part of `{quoted}` has to be evaluated first.",
                "Primero hay que evaluar una parte de `{quoted}`."
            ),
            _ if term.is_value() => {
                say!(locale, "`{quoted}` is already a value.", "`{quoted}` ya es un valor.")
            }
            Ok(_) => say!(
                locale,
                "Evaluation does not reach `{quoted}` now.",
                "La evaluación no llega ahora a `{quoted}`."
            ),
            Err(_) => say!(
                locale,
                "No axiom rewrites `{quoted}` as it stands.",
                "Ningún axioma reescribe `{quoted}` tal como está."
            ),
        }
    }
}

impl Coach for StepCoach {
    fn machine(&self) -> &dyn Machine {
        &self.machine
    }

    fn step(&mut self) {
        self.machine.advance(1);
    }

    fn candidates(&self) -> Vec<Candidate> {
        let (whole, redex) = (self.machine.term(), self.machine.redex());
        let (mut sites, mut waiting) = (Vec::new(), VecDeque::from([(Vec::new(), &whole)]));
        while let Some((path, term)) = waiting.pop_front().filter(|_| sites.len() < MOST_SUBTERMS) {
            let parts = term.parts().iter().enumerate().filter(|_| !term.is_value());
            waiting.extend(parts.map(|(index, part)| ([&path[..], &[index]].concat(), part)));
            sites.push((path, term));
        }
        sites.retain(|(path, _)| Some(path) != redex.as_ref());
        sites.sort_by_key(|(_, term)| term.is_value());
        sites.truncate(MOST_CANDIDATES);
        let at = |path: &Vec<usize>| path.iter().fold(&whole, |term, &index| &term.parts()[index]);
        sites.extend(redex.iter().map(|path| (path.clone(), at(path))));
        sites.sort_by(|(one, _), (other, _)| one.cmp(other));
        let printer = &self.program.printer;
        let candidate = |(path, term): (Vec<usize>, &Term)| Candidate {
            text: printer.phrase(term),
            preview: printer.highlighted(&whole, Some(&path), None, Room::VERDICT),
            objection: (Some(&path) != redex.as_ref())
                .then(|| self.objection(term, &path, redex.as_deref())),
        };
        sites.into_iter().map(candidate).collect()
    }

    fn judge(&self, written: &str) -> Result<(), Feedback> {
        let (written, locale) = (read(written, &self.program)?, self.program.settings.locale);
        let is_after = |steps| {
            let mut machine = self.machine.clone();
            machine.advance(steps);
            is_written(&machine.term(), &written, &self.program)
        };
        let (english, spanish) = match [1, 0, 2, 3, 4].into_iter().find(|&steps| is_after(steps)) {
            Some(1) => return Ok(()),
            Some(0) => ("That is the term before the step.", "Ese es el término antes del paso."),
            Some(_) => (
                "That takes more than one step. Rewrite only the redex.",
                "Eso lleva más de un paso. Reescribí solo el redex.",
            ),
            None => ("That is not what this step gives.", "Eso no es lo que da este paso."),
        };
        Err(Feedback::wrong(locale.pick(english, spanish).to_owned()))
    }

    fn advice(&self) -> String {
        let locale = self.program.settings.locale;
        match self.program.settings.strategy {
            Strategy::Value => say!(
                locale,
                "The receiver goes first, then the arguments from left to right, until all are values.",
                "Primero va el receptor y después los argumentos, de izquierda a derecha, hasta que todos son valores."
            ),
            Strategy::Name => say!(
                locale,
                "Only the receiver is evaluated, and only until it begins with `new`. Arguments wait.",
                "Solo se evalúa el receptor, y solo hasta que empieza con `new`. Los argumentos esperan."
            ),
        }
    }
}

/// Reads an expression as the parser does, so that extra parentheses are no mistake.
struct TypingExaminer(Rc<Checked>);

impl Examiner for TypingExaminer {
    fn subject(
        &self,
        judgment: &Judgment,
        written: &str,
        locale: Locale,
    ) -> Result<Option<String>, Feedback> {
        let Some(Claim::Typed(_, term, _)) =
            self.0.typing.nodes.get(judgment.id).map(|at| &at.claim)
        else {
            return compare_subject(
                judgment,
                &written.replace("<=", "≤").replace('≤', "<:"),
                locale,
            );
        };
        let (context, rest) = ["⊢", "|-", "▷", "|>"]
            .iter()
            .find_map(|turnstile| written.split_once(turnstile))
            .unwrap_or(("", written));
        let (subject, ty) = rest.rsplit_once(':').map_or((rest, None), |(e, ty)| (e, Some(ty)));
        let subject = read(subject, &self.0).map_err(|error| Feedback { span: None, ..error })?;
        if !["", "∅"].contains(&context.trim()) {
            return Err(Feedback::wrong(say!(
                locale,
                "No variable is in scope here: the context is `∅`.",
                "Aquí no hay variables en alcance: el contexto es `∅`."
            )));
        }
        if !is_written(term, &subject, &self.0) {
            return Err(Feedback::wrong(say!(
                locale,
                "That is not the part of the expression that this premise is about.",
                "Esa no es la parte de la expresión de la que habla esta premisa."
            )));
        }
        Ok(ty.map(str::to_owned))
    }
}
