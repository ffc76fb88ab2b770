//! Checking a student's own reduction, line by line.

mod compare;
mod diagnose;

pub use compare::Naming;
pub use diagnose::{Mistake, one_step};

use super::machine::Evaluator;
use super::messages;
use super::parse::{Arrow, Claim, Judged, Written};
use super::print::Printer;
use super::rules::Rule;
use super::settings::{Settings, Strategy};
use super::syntax::*;
use super::views::Checked;
use crate::board::limits::{self, Limit};
use crate::board::*;

/// What all the searches for `↠` may cost, in steps and in layers of context rebuilt.
const MOST_WORK: usize = 25_000_000;

/// The machine at a claimed line, the student's names for its cells, and the rules that led there.
type Reached = (Evaluator, Naming, Vec<Rule>);

#[derive(Clone)]
pub struct Verifier {
    pub machine: Evaluator,
    naming: Naming,
    settings: Settings,
    work: usize,
    /// The starting term, and each line that has been accepted.
    pub lines: Vec<Line>,
}

impl Verifier {
    pub fn new(machine: Evaluator, settings: Settings) -> Verifier {
        let lines = vec![Line {
            term: Printer::new(settings, Room::WHOLE).term(&machine.term()),
            ..Line::default()
        }];
        Verifier { machine, naming: Naming::default(), settings, work: 0, lines }
    }

    /// Accepts claims up to the first that is wrong. With `gives_away`, its error shows the right step.
    pub fn verify(
        &mut self,
        claims: &[Claim],
        program: &Judged,
        gives_away: bool,
    ) -> Result<(), Box<Diagnostic>> {
        let settings = self.settings;
        for claim in claims {
            let written = claim
                .read(program)
                .map_err(|error| messages::syntax_error(&error, settings.locale))?;
            let reached = self
                .reach(claim, &written)
                .map_err(|limit| limit.word(claim.span, settings.locale))?;
            let (machine, naming, rules) = settle(
                reached.and_then(|reached| {
                    keeps_type(program, &written, settings)
                        .then_some(reached)
                        .ok_or(Mistake::WrongResult)
                }),
                claim,
                &written,
            )
            .map_err(|(mistake, span)| {
                let is_shown = gives_away && claim.arrow == Arrow::One;
                messages::mistake(&mistake, span, &settings).hint(
                    is_shown.then(|| messages::right_step(&self.machine, &settings)).flatten(),
                )
            })?;
            self.lines.push(Line {
                step: self.lines.len() as u64,
                arrow: match claim.arrow {
                    Arrow::Same => "=",
                    Arrow::One => "→",
                    Arrow::Many => "↠",
                },
                term: Printer::new(settings, Room(2 * written.term.size() + 400))
                    .term(&machine.term()),
                rules: rules
                    .iter()
                    .rev()
                    .filter(|_| claim.arrow == Arrow::One)
                    .map(|rule| rule.name(&settings))
                    .collect(),
                ..Line::default()
            });
            (self.machine, self.naming) = (machine, naming);
        }
        Ok(())
    }

    /// Takes the next step for the student, who then sees the board's names for the locations.
    pub fn step(&mut self, program: &Judged) {
        let Some(Scene { mut line, .. }) = self.machine.describe_step(Room(400)) else { return };
        line.term.0.iter_mut().for_each(|piece| piece.redex = false);
        self.lines.push(Line { step: self.lines.len() as u64, ..line });
        self.naming = Naming::usual(self.machine.store(), &program.names);
    }

    fn reach(
        &mut self,
        claim: &Claim,
        written: &Written,
    ) -> Result<Result<Reached, Mistake>, Limit> {
        let (term, machine) = (written.term.rewritten(Term::with_numeral_folded), &self.machine);
        Ok(match claim.arrow {
            Arrow::Same => self
                .naming
                .matching(&machine.term(), &term)
                .map(|naming| (machine.clone(), naming, Vec::new()))
                .ok_or(Mistake::Changed),
            Arrow::One => one_step(machine, &self.naming, &term)
                .map(|(after, naming)| (after, naming, machine.next_rules())),
            Arrow::Many => {
                self.search(&term, written, !claim.rules.is_empty())?.ok_or(Mistake::NeverReached)
            }
        })
    }

    /// Runs until the term is the claimed one, with the claimed store if any such turns up.
    fn search(
        &mut self,
        term: &Term,
        written: &Written,
        wants_rules: bool,
    ) -> Result<Option<Reached>, Limit> {
        let (mut machine, mut rules, mut found) = (self.machine.clone(), Vec::new(), None);
        let only_at_the_end = term.is_value() && self.settings.strategy != Strategy::Normal;
        for steps in 0.. {
            if !only_at_the_end || machine.focus().is_value() {
                self.work += 4 * machine.depth() + 8;
                if let Some(naming) = self.naming.matching(&machine.term(), term) {
                    let has_store =
                        naming.clone().with_cells(machine.store(), &written.cells).is_ok();
                    found = Some((machine.clone(), naming, rules.clone()));
                    if has_store {
                        break;
                    }
                }
            }
            if wants_rules {
                self.work += machine.depth() + 2;
                for rule in machine.next_rules() {
                    rules.extend((!rules.contains(&rule)).then_some(rule));
                }
            }
            self.work += 1;
            if machine.advance(1) == 0 {
                break;
            } else if machine.memory() > limits::MEMORY_BYTES {
                return found.map(Some).ok_or(Limit::Memory);
            } else if self.work > MOST_WORK {
                return found.map(Some).ok_or(Limit::Search(steps));
            }
        }
        Ok(found)
    }
}

/// A declared rule may leave an annotation out, and then only its type tells what a student may write there.
fn keeps_type(program: &Judged, written: &Written, settings: Settings) -> bool {
    let has_location = written.term.subterms().any(|term| matches!(term.form(), Form::Location(_)));
    let may_omit = program
        .extensions
        .results()
        .flat_map(Term::subterms)
        .any(|term| term.form().lacks_annotation());
    if !may_omit || has_location || settings.subtyping || settings.unchecked {
        return true;
    }
    let claimed = Checked::new(program, settings).ty.map(|ty| (ty, Span::default()));
    let types = |term: Term| {
        Checked::new(&Judged { term, claimed: claimed.clone(), ..program.clone() }, settings)
            .ty
            .is_some()
    };
    // If the rules themselves lose the type, that is no fault of this line.
    types(written.term.clone())
        || !types(
            written.term.rewritten(|term| term.with_form(|form| form.annotations_mut().fill(None))),
        )
}

/// Once the term is right, the store and the rules have to be.
fn settle(
    reached: Result<Reached, Mistake>,
    claim: &Claim,
    written: &Written,
) -> Result<Reached, (Mistake, Span)> {
    let (machine, naming, rules) = reached.map_err(|mistake| (mistake, claim.span))?;
    let wrong_cell = |[location, value]: &[Term; 2]| {
        (Mistake::WrongCell(value.clone()), location.span().through(value.span()))
    };
    let naming = naming.with_cells(machine.store(), &written.cells).map_err(wrong_cell)?;
    diagnose::check_rules(claim, &rules)?;
    Ok((machine, naming, rules))
}
