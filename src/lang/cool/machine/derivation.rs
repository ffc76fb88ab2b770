//! The big-step derivation of the expression that a step belongs to, rebuilt from the trail.
//!
//! Each step leaves a piece on a pile. The step that concludes an expression takes that
//! expression's pieces off, as its premises and its side conditions.

use super::DRAWN_STEPS;
use super::code::{Operation, START};
use super::event::{Event, Outcome};
use crate::board::*;
use crate::lang::cool::print;
use crate::lang::cool::rules::evaluation::{LOOP_FALSE, LOOP_TRUE};
use crate::lang::cool::syntax::*;
use crate::lang::cool::typing::Checked;
use std::cell::LazyCell;
use std::collections::BTreeSet;
use std::ops::Range;
use std::rc::Rc;

struct Piece {
    /// The expression whose rule needs it, and the depth of that expression's call.
    owner: (Option<ExpressionId>, usize),
    /// The steps of the trail that it covers.
    steps: Range<usize>,
    /// Its judgment, if it is a premise.
    node: Option<usize>,
}

#[derive(Clone)]
struct Node {
    rule: Rule,
    steps: Range<usize>,
    premises: Vec<usize>,
    conditions: Vec<Text>,
}

struct Proof {
    trail: Vec<Rc<Event>>,
    /// The root is last.
    nodes: Vec<Node>,
    /// For each step, the environment of its judgment.
    environments: Vec<usize>,
}

/// Judgments are numbered from the root, which is 0.
pub fn of_last_step(trail: Vec<Rc<Event>>, checked: Rc<Checked>, locale: Locale) -> Derivation {
    let proof = LazyCell::new(move || Proof::new(trail));
    Derivation::new(0, move |id, detail| proof.judgment(id, &checked, detail, locale))
}

impl Proof {
    fn new(trail: Vec<Rc<Event>>) -> Proof {
        let mut proof = Proof { environments: Vec::new(), trail, nodes: Vec::new() };
        let mut pile: Vec<Piece> = Vec::new();
        for step in 0..proof.trail.len() {
            let event = proof.trail[step].clone();
            let own = (Some(event.site.expression), event.depth);
            let mut piece = Piece { owner: own, steps: step..step + 1, node: None };
            if matches!(event.result, Outcome::Concluded(_)) || step + 1 == proof.trail.len() {
                let others = pile.iter().rposition(|it| it.owner != own && it.owner.1 <= own.1);
                let mut pieces = pile.split_off(others.map_or(0, |last| last + 1));
                pieces.push(piece);
                let node = proof.conclude(&event, &pieces);
                let steps = pieces[0].steps.start..step + 1;
                piece = Piece { owner: (event.site.parent, event.depth), steps, node: Some(node) };
            }
            pile.push(piece);
        }
        proof.number_environments();
        proof
    }

    fn conclude(&mut self, event: &Event, pieces: &[Piece]) -> usize {
        if ![LOOP_TRUE, LOOP_FALSE].contains(&event.rule) {
            return self.add(event.rule, pieces, None);
        }
        // Each turn of a loop has the rest of the loop as its last premise.
        let ends_turn = |piece: &Piece| {
            piece.node.is_none()
                && matches!(self.trail[piece.steps.start].operation, Operation::Discard)
        };
        let turns: Vec<_> = pieces.split_inclusive(ends_turn).collect();
        let mut rest = self.add(event.rule, turns[turns.len() - 1], None);
        for turn in turns.iter().rev().skip(1).filter(|_| event.rule == LOOP_FALSE) {
            rest = self.add(LOOP_TRUE, turn, Some(rest));
        }
        rest
    }

    fn add(&mut self, rule: Rule, pieces: &[Piece], rest: Option<usize>) -> usize {
        let own_steps = pieces.iter().filter(|piece| piece.node.is_none());
        let end =
            rest.map_or(pieces[pieces.len() - 1].steps.end, |rest| self.nodes[rest].steps.end);
        self.nodes.push(Node {
            rule,
            steps: pieces[0].steps.start..end,
            premises: pieces.iter().filter_map(|piece| piece.node).chain(rest).collect(),
            conditions: own_steps
                .filter_map(|own| self.trail[own.steps.start].effect.clone())
                .collect(),
        });
        self.nodes.len() - 1
    }

    /// In order of appearance within the root's steps.
    fn number_environments(&mut self) {
        let (mut open, mut seen) = (Vec::new(), BTreeSet::new());
        let root = self.root_steps();
        let mut environments = vec![0; root.start];
        // One that was entered before those steps is told by how far out it lies.
        let mut outer = DRAWN_STEPS + 1;
        for step in root {
            let event = &self.trail[step];
            if event.environments < 0 && open.pop().is_none() {
                outer -= 1;
            }
            // An initialiser's step belongs to `new`, which stands outside the object's environment.
            let inside = usize::from(matches!(event.operation, Operation::Initialise(_)));
            let own = open.iter().rev().nth(inside).copied();
            environments
                .push(own.unwrap_or(outer - inside.min(outer) * usize::from(open.is_empty())));
            if event.environments > 0 {
                open.push(DRAWN_STEPS + 2 + step);
            }
        }
        seen.extend(environments[self.root_steps()].iter().copied());
        self.environments = environments.iter().map(|&own| seen.range(..own).count() + 1).collect();
    }

    fn root_steps(&self) -> Range<usize> {
        self.nodes.last().map_or(0..0, |root| root.steps.clone())
    }

    /// The number of the store just before a step.
    fn store(&self, step: usize) -> Text {
        let earlier = self.trail[..step].iter().skip(self.root_steps().start);
        let changes = earlier.filter(|event| event.changes_store).count();
        Text::styled(Style::Meta, &indexed("S", changes + 1))
    }

    fn judgment(
        &self,
        id: usize,
        checked: &Checked,
        detail: Detail,
        locale: Locale,
    ) -> Option<Judgment> {
        let Node { rule, steps, premises, mut conditions } =
            self.nodes.iter().rev().nth(id)?.clone();
        let (event, tree) = (&self.trail[steps.end - 1], &checked.tree);
        let claim = (event.receiver.clone().plain(", "))
            .then(self.store(steps.start))
            .plain(", ")
            .and(Style::Meta, &indexed("E", self.environments[steps.end - 1]))
            .plain(" ⊢ ")
            .then(print::expression(tree, event.site.expression, detail.room))
            .plain(" : ");
        let (conclusion, standing) = match &event.result {
            Outcome::Concluded(value) => {
                (claim.then(value.clone()).plain(", ").then(self.store(steps.end)), Standing::Holds)
            }
            Outcome::Unfinished => (claim.plain("?"), Standing::Open),
            Outcome::Failed => (claim.plain("?"), Standing::Fails),
        };
        let is_leaf = tree.expressions[event.site.expression].form.parts().is_empty();
        let is_cut =
            steps.start == 0 && self.trail[0].address != START && !(is_leaf && steps.len() == 1);
        if is_cut {
            conditions.insert(0, Text::styled(Style::Plain, "⋮"));
        }
        Some(Judgment {
            rule: rule.name(),
            conclusion,
            premises: premises.iter().map(|premise| self.nodes.len() - 1 - premise).collect(),
            conditions,
            standing,
            note: is_cut.then(|| {
                say!(
                    locale,
                    "Only the last {DRAWN_STEPS} steps of this evaluation are drawn.",
                    "Solo se dibujan los últimos {DRAWN_STEPS} pasos de esta evaluación."
                )
            }),
            span: event.site.feature.map(|_| tree.expressions[event.site.expression].span),
            folded: is_cut && id > 0,
            ..Judgment::default()
        })
    }
}
