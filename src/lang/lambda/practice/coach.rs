//! Judging a student's prediction of the next step.

use crate::board::practice::{Candidate, Coach, Feedback, FeedbackKind};
use crate::board::{Machine, Respelled, Room};
use crate::lang::lambda::machine::{Evaluator, Site};
use crate::lang::lambda::messages;
use crate::lang::lambda::parse::{self, Judged};
use crate::lang::lambda::print::{Highlights, Printer};
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::syntax::Term;
use crate::lang::lambda::verify::{self, Mistake, Naming};

const MOST_CANDIDATES: usize = 9;

pub struct StepCoach {
    pub program: Judged,
    pub machine: Evaluator,
    pub settings: Settings,
}

impl Coach for StepCoach {
    fn machine(&self) -> &dyn Machine {
        &self.machine
    }

    fn step(&mut self) {
        self.machine.advance(1);
    }

    fn candidates(&self) -> Vec<Candidate> {
        let redex = self.machine.redex();
        let right = redex.as_ref().map(|redex| redex.path.clone());
        let others =
            self.machine.sites(false).into_iter().filter(|site| Some(&site.path) != right.as_ref());
        // The tempting ones are those that an axiom would fit.
        let (tempting, rest): (Vec<_>, Vec<_>) =
            others.partition(|site| self.machine.contracted_at(site).is_some());
        let mut sites: Vec<Site> =
            redex.into_iter().chain(tempting).chain(rest).take(MOST_CANDIDATES).collect();
        sites.sort_unstable_by(|one, other| one.path.cmp(&other.path));
        let whole = self.machine.term();
        let candidate = |site: Site| Candidate {
            text: Printer::new(self.settings, Room::PHRASE).term(&site.term),
            preview: Printer::new(self.settings, Room(300))
                .highlighted(&whole, Highlights { redex: Some(&site.path), result: None }),
            objection: (Some(&site.path) != right.as_ref()).then(|| {
                messages::obstacle(&site.term, &self.machine.obstacle(&site), &self.settings)
            }),
        };
        sites.into_iter().map(candidate).collect()
    }

    fn judge(&self, written: &str) -> Result<(), Feedback> {
        let written = parse::answer(Respelled::new(written), &self.program).map_err(|error| {
            Feedback::of(
                FeedbackKind::Unreadable,
                &messages::syntax_error(&error, self.settings.locale),
            )
        })?;
        let naming = Naming::usual(self.machine.store(), &self.program.names);
        let Err(mistake) = verify::one_step(
            &self.machine,
            &naming,
            &written.term.rewritten(Term::with_numeral_folded),
        ) else {
            return Ok(());
        };
        let mut error = messages::mistake(&mistake, written.term.span(), &self.settings);
        // The hints for these are about arrows, which are not written here.
        error.hints.retain(|_| !matches!(mistake, Mistake::Unchanged | Mistake::SeveralSteps(_)));
        Err(Feedback::of(FeedbackKind::Wrong, &error))
    }

    fn advice(&self) -> String {
        messages::where_to_look(&self.settings)
    }
}
