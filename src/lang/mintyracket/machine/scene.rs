//! The picture of a step: the term around its redex, and the step's derivation. It takes in only
//! the innermost layers of the context, so it costs the same at any depth.

use super::context::{Layer, path, plug};
use super::{Evaluator, contract};
use crate::board::*;
use crate::lang::mintyracket::print::{self, Highlights};
use crate::lang::mintyracket::rules::Rule;
use crate::lang::mintyracket::syntax::Term;

pub struct Step {
    pub before: Evaluator,
    pub axiom: Rule,
    pub result: Term,
    /// How many layers of the context are the same after it.
    pub untouched: usize,
}

fn layers_in_sight(state: &Evaluator, room: Room) -> usize {
    state.context.len().min(room.0 / 3)
}

pub fn of_state(state: &Evaluator, room: Room) -> Scene {
    Scene { line: Line { term: window(state, None, room), ..Line::default() }, ..Scene::default() }
}

/// The term near the focus, with the next redex marked, and the last result if it is in sight.
fn window(state: &Evaluator, last: Option<&Step>, room: Room) -> Text {
    let shown = layers_in_sight(state, room);
    let hidden = state.context.len() - shown;
    let layers = || state.context.top_first().take(shown);
    let redex = contract(&state.focus).ok().map(|_| path(layers()));
    let result = last.filter(|step| step.untouched >= hidden).map(|Step { before, .. }| {
        path(before.context.top_first().take(before.context.len() - hidden))
    });
    let highlights = Highlights { redex: redex.as_deref(), result: result.as_deref() };
    let text = print::highlighted(&plug(layers(), &state.focus), highlights, room);
    if hidden == 0 {
        return text;
    }
    let elided = Text::styled(Style::Elided, "…");
    Text::join([elided.clone(), text, elided], " ")
}

impl Step {
    pub fn scene(self, after: &Evaluator, room: Room) -> Scene {
        let context = &self.before.context;
        let layers: Vec<Layer> =
            context.top_first().take(layers_in_sight(&self.before, room)).cloned().collect();
        let congruences = layers.iter().rev().filter_map(Layer::rule);
        let line = Line {
            arrow: "→",
            term: window(after, Some(&self), room),
            rules: congruences.chain([self.axiom]).map(Rule::name).collect(),
            outer: context.len() - layers.len(),
            ..Line::default()
        };
        Scene {
            line,
            sentence: Some(self.axiom.sentence(after.locale)),
            span: Some(self.before.focus.span()),
            derivation: Some(self.derivation(layers)),
            ..Scene::default()
        }
    }

    /// Judgment `n` is the step seen through `n` layers, so judgment 0 is the axiom.
    fn derivation(self, layers: Vec<Layer>) -> Derivation {
        let Step { before: Evaluator { focus: redex, .. }, axiom, result, .. } = self;
        Derivation::new(layers.len(), move |id, Detail { room, .. }| {
            let layers = layers.get(..id)?;
            let hole = path(layers);
            let side = |term, highlights| print::highlighted(&plug(layers, term), highlights, room);
            let left = side(&redex, Highlights { redex: Some(&hole), result: None });
            let right = side(&result, Highlights { redex: None, result: Some(&hole) });
            Some(Judgment {
                rule: layers.last().map_or(Some(axiom), Layer::rule)?.name(),
                conclusion: left.plain(" → ").then(right),
                premises: id.checked_sub(1).into_iter().collect(),
                ..Judgment::default()
            })
        })
    }
}
