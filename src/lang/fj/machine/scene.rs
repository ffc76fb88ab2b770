//! The picture of a step. Only the innermost layers of the context are looked at, so it costs the
//! same at any depth.

use super::axioms::congruence;
use super::{Evaluator, contract, path};
use crate::board::*;
use crate::lang::fj::syntax::{Form, Hole, Term};
use crate::lang::fj::{messages, print};

pub struct Step {
    pub before: Evaluator,
    pub axiom: Rule,
    pub result: Term,
    /// How many layers of the context the step left as they were.
    pub untouched: usize,
}

pub fn of_state(state: &Evaluator, room: Room) -> Scene {
    Scene { line: Line { term: window(state, None, room), ..Line::default() }, ..Scene::default() }
}

fn layers_in_sight(state: &Evaluator, room: Room) -> Vec<Hole> {
    state.context.top_first().take(room.0 / 3).cloned().collect()
}

/// The term around the focus, with the next redex marked, and the last result if it is in sight.
fn window(state: &Evaluator, last: Option<&Step>, room: Room) -> Text {
    let layers = layers_in_sight(state, room);
    let hidden = state.context.len() - layers.len();
    let redex = contract(&state.focus, &state.program.table).is_ok().then(|| path(&layers));
    let result =
        last.filter(|step| step.untouched >= hidden).and_then(|Step { before, .. }| {
            let depth = before.context.len() - hidden;
            (depth <= room.0).then(|| path(before.context.top_first().take(depth)))
        });
    let term = Hole::fill_all(&layers, &state.focus);
    let text = state.program.printer.highlighted(&term, redex.as_deref(), result.as_deref(), room);
    let rest = || Text::styled(Style::Elided, "…");
    if hidden == 0 { text } else { Text::join([rest(), text, rest()], " ") }
}

impl Step {
    pub fn scene(self, after: &Evaluator, room: Room) -> Scene {
        let Step { before, axiom, result, .. } = &self;
        let layers = layers_in_sight(before, room);
        let rules = layers.iter().rev().map(congruence).chain([*axiom]);
        Scene {
            line: Line {
                arrow: "→",
                term: window(after, Some(&self), room),
                rules: rules.map(|rule| rule.name()).collect(),
                outer: before.context.len() - layers.len(),
                ..Line::default()
            },
            sentence: messages::step(&before.focus, result, &after.program),
            span: Some(before.focus.span()),
            derivation: Some(self.derivation(layers)),
            ..Scene::default()
        }
    }

    /// Judgment 0 is the axiom, and each later one is the congruence below the one before.
    fn derivation(self, layers: Vec<Hole>) -> Derivation {
        Derivation::new(layers.len(), move |id, Detail { room, .. }| {
            let (layers, program) = (layers.get(..id)?, &self.before.program);
            let (path, printer) = (path(layers), &program.printer);
            let [from, to] =
                [&self.before.focus, &self.result].map(|at| Hole::fill_all(layers, at));
            let from = printer.highlighted(&from, Some(&path), None, room);
            let to = printer.highlighted(&to, None, Some(&path), room);
            Some(Judgment {
                rule: layers.last().map_or(self.axiom, congruence).name(),
                conclusion: from.plain(" → ").then(to),
                premises: id.checked_sub(1).into_iter().collect(),
                conditions: (id == 0).then(|| self.lookup(room)).flatten().into_iter().collect(),
                ..Judgment::default()
            })
        })
    }

    /// What the axiom looked up in the class table.
    fn lookup(&self, room: Room) -> Option<Text> {
        let Evaluator { focus, program, .. } = &self.before;
        let Form::New(class) = focus.parts().first()?.form() else { return None };
        match focus.form() {
            Form::Field(_) => Some(print::fields(class, &program.table)),
            Form::Invoke(name) => {
                let (_, method) = program.table.method(name, class)?;
                let names = method.parameters.iter().map(|each| print::variable(&each.word.name));
                let lookup =
                    print::lookup("mbody", name, class).plain("((").then(print::list(names));
                Some(lookup.plain("), ").then(program.printer.term(&method.body, room)).plain(")"))
            }
            Form::Cast(to) => Some(print::related(class, "<:", to)),
            _ => None,
        }
    }
}
