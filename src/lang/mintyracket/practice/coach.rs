//! Judging a student's prediction of the next step.

use super::unreadable;
use crate::board::practice::{Candidate, Coach, Feedback};
use crate::board::{Locale, Machine, Room, limits, say};
use crate::lang::mintyracket::machine::{Evaluator, position};
use crate::lang::mintyracket::parse;
use crate::lang::mintyracket::print::{self, Highlights};
use crate::lang::mintyracket::syntax::{Form, Term};
use std::collections::VecDeque;

const MOST_CANDIDATES: usize = 8;
/// How far a run is followed to tell that an answer went too far.
const MOST_STEPS_AHEAD: usize = 20;

pub struct StepCoach {
    pub machine: Evaluator,
    pub locale: Locale,
}

/// A subterm, and the way to it.
struct Site<'a> {
    term: &'a Term,
    path: Vec<usize>,
    /// The outermost term around it that does not evaluate the part where it lies.
    held_by: Option<&'a Term>,
}

/// The outermost subterms that have parts.
fn sites(whole: &Term) -> Vec<Site<'_>> {
    let mut sites = Vec::new();
    let mut waiting = VecDeque::from([Site { term: whole, path: Vec::new(), held_by: None }]);
    while let Some(site) = waiting.pop_front().filter(|_| sites.len() < MOST_CANDIDATES) {
        let compound =
            site.term.parts().enumerate().filter(|(_, part)| !part.own_parts().is_empty());
        waiting.extend(compound.take(MOST_CANDIDATES).map(|(index, term)| Site {
            term,
            path: [&site.path[..], &[index]].concat(),
            held_by:
                site.held_by.or(position(site.term.form(), index).is_none().then_some(site.term)),
        }));
        sites.push(site);
    }
    sites
}

impl StepCoach {
    fn objection(&self, site: &Site, redex: Option<&[usize]>) -> String {
        let (locale, term) = (self.locale, print::term(site.term, Room::PHRASE));
        match (site.held_by.map(Term::form), redex) {
            (Some(Form::If), _) => say!(
                locale,
                "`{term}` is in a branch, which waits until the `if` has chosen.",
                "`{term}` está en una rama, que espera a que el `if` elija."
            ),
            (Some(_), _) => say!(
                locale,
                "`{term}` is in the body of a `lambda`, `let` or `fix`, where nothing is evaluated.",
                "`{term}` está en el cuerpo de un `lambda`, `let` o `fix`, donde no se evalúa nada."
            ),
            _ if site.term.is_value() => {
                say!(locale, "`{term}` is already a value.", "`{term}` ya es un valor.")
            }
            (_, Some(redex)) if redex.starts_with(&site.path) => say!(
                locale,
                "A part of `{term}` has to be evaluated first.",
                "Antes hay que evaluar una parte de `{term}`."
            ),
            (_, Some(_)) => say!(
                locale,
                "Something to the left of `{term}` comes first.",
                "Antes va algo que está a la izquierda de `{term}`."
            ),
            (_, None) => say!(
                locale,
                "`{term}` cannot take a step here.",
                "`{term}` no puede dar un paso aquí."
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
        let mut sites = sites(&whole);
        if let Some(path) = redex.clone().filter(|path| sites.iter().all(|site| site.path != *path))
        {
            let term = path.iter().fold(&whole, |term, &index| &term.own_parts()[index]);
            sites.push(Site { term, path, held_by: None });
        }
        sites.sort_by(|one, other| one.path.cmp(&other.path));
        let candidate = |site: &Site| Candidate {
            text: print::term(site.term, Room::PHRASE),
            preview: print::highlighted(
                &whole,
                Highlights { redex: Some(&site.path), result: None },
                Room(300),
            ),
            objection: (redex.as_ref() != Some(&site.path))
                .then(|| self.objection(site, redex.as_deref())),
        };
        sites.iter().map(candidate).collect()
    }

    fn judge(&self, written: &str) -> Result<(), Feedback> {
        let locale = self.locale;
        let written = parse::program(written).map_err(|error| unreadable(&error, locale))?.erased();
        let is_written =
            |machine: &Evaluator| machine.term().is_equivalent(&written, limits::PRINTED_NODES);
        let run = std::iter::successors(Some(self.machine.clone()), |machine| {
            let mut next = machine.clone();
            (next.advance(1) == 1).then_some(next)
        });
        let ahead = run.skip(1).take(MOST_STEPS_AHEAD).position(|machine| is_written(&machine));
        Err(Feedback::wrong(match ahead.map(|skipped| skipped + 1) {
            Some(1) => return Ok(()),
            _ if is_written(&self.machine) => say!(
                locale,
                "That is the term before the step.",
                "Ese es el término antes del paso."
            ),
            Some(steps) => say!(
                locale,
                "That is the term after {steps} steps. Take only one.",
                "Ese es el término después de {steps} pasos. Da uno solo."
            ),
            None => say!(
                locale,
                "That is not what the rule gives. Only the redex changes, and `2` is not `2.0`.",
                "Eso no es lo que da la regla. Solo cambia el redex, y `2` no es `2.0`."
            ),
        }))
    }

    fn advice(&self) -> String {
        say!(
            self.locale,
            "Go from left to right, into the first operand that is not a value. Bodies and branches wait.",
            "Andá de izquierda a derecha, entrando en el primer operando que no sea un valor. Los cuerpos y las ramas esperan."
        )
    }
}
