//! Every step that the rules allow, where the machine takes one. It recurses, so it is only for
//! small terms.

use super::congruences::congruence;
use super::{Evaluator, Stuck, axioms};
use crate::lang::lambda::rules::Rule;
use crate::lang::lambda::settings::Strategy;
use crate::lang::lambda::syntax::{Form, Term};

/// More than enough to tell that there are two.
const MOST_STEPS: usize = 8;

/// Its rules, from the axiom outwards, and the term after it.
pub type Step = (Vec<Rule>, Term);

impl Evaluator {
    /// By value, in the machine's store. `None` if one of them passes a limit.
    pub fn all_steps(&self, term: &Term) -> Option<Vec<Step>> {
        let term = term.unfolded();
        let (mut contractions, mut congruences) = (Vec::new(), Vec::new());
        if let Form::Declared(_) = term.form() {
            let axioms =
                self.extensions.reductions(term).iter().filter(|rule| rule.congruence.is_none());
            contractions.extend(axioms.filter_map(|axiom| self.apply(axiom, term)));
            congruences.extend(self.declared_congruences(term));
        } else {
            // A declared value may take a step too, so a part that is a value is not passed over.
            let mut are_values = true;
            for part in 0..term.parts().len() {
                let Some(rule) =
                    congruence(term.form(), part, Strategy::Value).filter(|_| are_values)
                else {
                    break;
                };
                congruences.push((rule, part));
                are_values = term.parts()[part].is_value();
            }
            contractions.extend(are_values.then(|| axioms::contract(term, self)));
        }
        let mut steps = Vec::new();
        for contraction in contractions {
            match contraction {
                Ok(contraction) => steps.push((vec![contraction.rule], contraction.result)),
                Err(Stuck::Overflow | Stuck::TooLarge) => return None,
                Err(_) => {}
            }
        }
        let mut inner: Vec<Option<Vec<Step>>> = vec![None; term.parts().len()];
        for (rule, part) in congruences {
            if inner[part].is_none() {
                inner[part] = Some(self.all_steps(&term.parts()[part])?);
            }
            for (rules, result) in inner[part].iter().flatten() {
                steps.push(([&rules[..], &[rule]].concat(), term.with_part(part, result.clone())));
            }
        }
        steps.truncate(MOST_STEPS);
        Some(steps)
    }
}
