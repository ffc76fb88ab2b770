//! Progress, preservation and determinism, of one term and of the terms that it reduces to.

use crate::board::Machine;
use crate::lang::lambda::machine::{Evaluator, Step};
use crate::lang::lambda::parse::Judged;
use crate::lang::lambda::rules::Rule;
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::syntax::*;
use crate::lang::lambda::{infer, typing};

const MOST_STEPS: usize = 25;
const LARGEST_TERM: usize = 300;

#[derive(Clone)]
pub enum Fault {
    Progress,
    /// The step, and the type of its result if it has one.
    Preservation(Step, Option<Type>),
    Determinism([Step; 2]),
}

#[derive(Clone)]
pub struct Violation {
    /// A program that shows it: the term at fault, unless that holds locations.
    pub start: Term,
    pub term: Term,
    pub ty: Type,
    pub fault: Fault,
}

impl Fault {
    pub fn property(&self) -> &'static str {
        match self {
            Fault::Progress => "progress",
            Fault::Preservation(..) => "preservation",
            Fault::Determinism(_) => "determinism",
        }
    }
}

/// A program's extensions, under test.
pub struct Subject {
    pub program: Judged,
    pub settings: Settings,
}

impl Subject {
    /// The type of a closed term, which must be `claimed` if that is given.
    pub fn type_of(&self, term: &Term, claimed: Option<&Type>, store: &[Type]) -> Option<Type> {
        let claimed = claimed.map(|ty| (ty.clone(), term.span()));
        let completion = infer::complete(
            &Judged { term: term.clone(), claimed, ..self.program.clone() },
            self.settings,
        );
        typing::check_with_store(&completion.program, store, &self.settings)
            .ty()
            .filter(|_| completion.failure.is_none())
            .cloned()
    }

    /// The first fault on the way from a term. `used` is told of each reduction rule met.
    pub fn violation(&self, start: &Term, used: &mut dyn FnMut(Rule)) -> Option<Violation> {
        let ty = self.type_of(start, None, &[])?;
        let mut machine = Evaluator::new(start, &self.program, self.settings);
        let mut store = Vec::new();
        for _ in 0..MOST_STEPS {
            let term = machine.term();
            let steps = (term.size() <= LARGEST_TERM).then(|| machine.all_steps(&term))??;
            steps.iter().flat_map(|(rules, _)| rules).for_each(|&rule| used(rule));
            let is_pure = store.is_empty();
            if let Form::Ref(_) = machine.focus().form() {
                store.push(self.type_of(machine.focus().parts().first()?, None, &store)?);
            }
            // Inference does not know the types of locations.
            let can_tell = |result: &Term| {
                store.is_empty() || !result.subterms().any(|term| term.form().lacks_annotation())
            };
            let changes_type = |(_, result): &&Step| {
                result.size() <= 10 * LARGEST_TERM
                    && can_tell(result)
                    && self.type_of(result, Some(&ty), &store).is_none()
            };
            let differs = |(_, result): &&Step| {
                result.size() <= 10 * LARGEST_TERM
                    && !alpha_equivalent(&steps[0].1, result, same_form)
            };
            let fault = if steps.is_empty() && !term.is_value() {
                Fault::Progress
            } else if let Some(other) = steps.iter().skip(1).find(differs) {
                Fault::Determinism([steps[0].clone(), other.clone()])
            } else if let Some(step) = steps.iter().find(changes_type) {
                Fault::Preservation(step.clone(), self.type_of(&step.1, None, &store))
            } else if machine.advance(1) == 1 {
                continue;
            } else {
                return None;
            };
            return Some(Violation {
                start: if is_pure { term.clone() } else { start.clone() },
                term,
                ty,
                fault,
            });
        }
        None
    }
}
