//! The likeliest mistake behind a wrong step.

use super::Naming;
use crate::board::{Ending, Machine, Span};
use crate::lang::lambda::machine::{Evaluator, Obstacle};
use crate::lang::lambda::parse::{Arrow, Claim};
use crate::lang::lambda::rules::Rule;
use crate::lang::lambda::syntax::{Name, Term};

/// How far to look for a line that skips steps.
const MOST_SKIPPED: u64 = 50;

pub enum Mistake {
    /// There is no step to take, for this reason.
    NoStep(String),
    Unchanged,
    Changed,
    WrongRedex {
        redex: Term,
        obstacle: Obstacle,
    },
    SeveralSteps(u64),
    Capture(Name),
    WrongResult,
    NeverReached,
    WrongCell(Term),
    UnusedRule(String),
    MissingAxiom,
}

/// The machine after one step, if `term` is what that step gives.
pub fn one_step(
    before: &Evaluator,
    naming: &Naming,
    term: &Term,
) -> Result<(Evaluator, Naming), Mistake> {
    let is_claimed = |actual: &Term| naming.matching(actual, term).is_some();
    let mut after = before.clone();
    // A term that steps to itself may do so any number of times.
    let has_step = after.advance(1) == 1 || before.redex().is_some();
    if let Some(naming) = naming.matching(&after.term(), term).filter(|_| has_step) {
        return Ok((after, naming));
    }
    if let Some((_, variable)) = before.with_capture().filter(|(captured, _)| is_claimed(captured))
    {
        return Err(Mistake::Capture(variable));
    }
    let is_unchanged = is_claimed(&before.term());
    let mut sites = before.sites(true).into_iter();
    if let Some(site) = sites.find(|site| {
        !is_unchanged && before.contracted_at(site).is_some_and(|result| is_claimed(&result))
    }) {
        return Err(Mistake::WrongRedex { obstacle: before.obstacle(&site), redex: site.term });
    }
    match before.ending() {
        Some(Ending::Finished { sentence, .. }) => return Err(Mistake::NoStep(sentence)),
        Some(Ending::Stopped(error)) if !has_step => return Err(Mistake::NoStep(error.as_prose())),
        _ if is_unchanged => return Err(Mistake::Unchanged),
        _ => {}
    }
    let skipped = (2..=MOST_SKIPPED).find(|_| after.advance(1) == 1 && is_claimed(&after.term()));
    Err(skipped.map_or(Mistake::WrongResult, Mistake::SeveralSteps))
}

/// Every rule that is named must have been used, and one step must name its axiom if it names any.
pub fn check_rules(claim: &Claim, used: &[Rule]) -> Result<(), (Mistake, Span)> {
    if let Some((name, span)) =
        claim.rules.iter().find(|(name, _)| !used.iter().any(|rule| rule.is_called(name)))
    {
        return Err((Mistake::UnusedRule(name.clone()), *span));
    }
    match (claim.arrow, used.first(), claim.rules.last()) {
        (Arrow::One, Some(axiom), Some((_, span)))
            if !claim.rules.iter().any(|(name, _)| axiom.is_called(name)) =>
        {
            Err((Mistake::MissingAxiom, *span))
        }
        _ => Ok(()),
    }
}
