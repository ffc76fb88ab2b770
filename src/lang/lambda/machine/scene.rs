//! The picture of a step: the term around its redex, the store, and the derivation of the step.
//! Only the innermost layers of the context are looked at, so a picture costs the same at any depth.

use super::axioms::{Contraction, Effect};
use super::{Evaluator, Store};
use crate::board::*;
use crate::lang::lambda::messages;
use crate::lang::lambda::print::{Highlights, Printer};
use crate::lang::lambda::rules::Rule;
use crate::lang::lambda::syntax::{Form, Hole, Name, Term};

const MOST_CELLS: usize = 24;

fn layers(room: Room) -> usize {
    room.0 / 3
}

pub fn of_state(state: &Evaluator, room: Room) -> Scene {
    Scene {
        line: Line { term: window(state, None, room), ..Line::default() },
        panels: store_panel(state, None, &Effect::None, room).into_iter().collect(),
        ..Scene::default()
    }
}

/// `shallowest` is how many layers of the context the step left untouched.
pub fn of_step(
    before: Evaluator,
    step: &Contraction,
    shallowest: usize,
    after: &Evaluator,
    room: Room,
) -> Scene {
    let settings = &after.settings;
    let holes: Vec<Hole> = before.context.top_first().take(layers(room)).cloned().collect();
    let congruences = holes.iter().filter_map(|hole| before.rule_of(hole));
    let rules: Vec<Rule> = std::iter::once(step.rule).chain(congruences).collect();
    let printer = Printer::new(*settings, Room::PHRASE);
    let effect = match &step.effect {
        Effect::Allocate(value) => Some(cell(printer, before.store.len(), value)),
        Effect::Write(location, value) => Some(cell(printer, *location, value)),
        Effect::None | Effect::Read(_) => renamings(step),
    };
    Scene {
        line: Line {
            arrow: "→",
            term: window(after, Some((&before.context, shallowest)), room),
            rules: rules.iter().rev().map(|rule| rule.name(settings)).collect(),
            outer: before.context.len() - holes.len(),
            effect,
            ..Line::default()
        },
        panels: store_panel(after, Some(&before.store), &step.effect, room).into_iter().collect(),
        sentence: Some(messages::step(
            step.rule,
            [&before.focus, &step.result],
            &step.renamed,
            settings,
        )),
        span: Some(before.focus.span()),
        derivation: Some(derivation(before, step, holes, rules, after.store.clone())),
        ..Scene::default()
    }
}

/// `y ↝ y'`
fn renamings(step: &Contraction) -> Option<Text> {
    let renaming = |(old, new): &(Name, Name)| {
        Text::styled(Style::Variable, old.text()).plain(" ↝ ").and(Style::Variable, new.text())
    };
    (!step.renamed.is_empty()).then(|| Text::join(step.renamed.iter().take(4).map(renaming), ", "))
}

/// The term near the focus, with the next redex marked, and the last result if it is in sight.
fn window(state: &Evaluator, last: Option<(&Stack<Hole>, usize)>, room: Room) -> Text {
    let holes: Vec<&Hole> = state.context.top_first().take(layers(room)).collect();
    let hidden = state.context.len() - holes.len();
    let term = holes.iter().fold(state.focus.clone(), |term, &hole| hole.clone().fill(term));
    let redex: Vec<usize> = holes.iter().rev().map(|hole| hole.index()).collect();
    let result = last.filter(|&(_, shallowest)| shallowest >= hidden).map(|(context, _)| {
        let mut path: Vec<usize> =
            context.top_first().take(context.len() - hidden).map(Hole::index).collect();
        path.reverse();
        path.truncate(2 * layers(room));
        path
    });
    let has_redex = state.contraction().is_ok();
    let highlights = Highlights { redex: has_redex.then_some(&redex), result: result.as_deref() };
    let text = Printer::new(state.settings, room).highlighted(&term, highlights);
    if hidden == 0 {
        return text;
    }
    Text::styled(Style::Elided, "…").plain(" ").then(text).plain(" ").and(Style::Elided, "…")
}

fn location(printer: Printer, index: usize) -> Text {
    printer.term(&Term::leaf(Form::Location(index), Span::default()))
}

fn cell(printer: Printer, index: usize, value: &Term) -> Text {
    location(printer, index).plain(" ↦ ").then(printer.term(value))
}

fn store_panel(
    state: &Evaluator,
    before: Option<&Store>,
    effect: &Effect,
    room: Room,
) -> Option<Panel> {
    let store = &state.store;
    let printer = Printer::new(state.settings, Room(room.0.min(Room::WHOLE.0 / 1000) / 2));
    let touched = match effect {
        Effect::None => None,
        Effect::Allocate(_) => Some((store.len() - 1, Touch::Created)),
        Effect::Read(location) => Some((*location, Touch::Read)),
        Effect::Write(location, _) => Some((*location, Touch::Written)),
    };
    let newest = store.len().saturating_sub(MOST_CELLS)..store.len();
    let older = touched.map(|(index, _)| index).filter(|index| !newest.contains(index));
    let row = |index: usize| {
        let touch = touched.filter(|&(at, _)| at == index).map(|(_, touch)| touch);
        let old = before
            .filter(|_| touch == Some(Touch::Written))
            .map(|store| printer.term(&store[index]));
        Row {
            key: location(printer, index),
            value: printer.term(&store[index]),
            touch,
            before: old,
        }
    };
    let rows: Vec<Row> = older.into_iter().chain(newest).map(row).collect();
    let title = say!(state.settings.locale, "Store", "Memoria");
    state.shows_store.then(|| Panel {
        id: "store",
        title,
        separator: "↦",
        omitted: store.len() - rows.len(),
        rows,
    })
}

/// Judgment 0 is the axiom, and each later one is the congruence below it.
fn derivation(
    before: Evaluator,
    step: &Contraction,
    holes: Vec<Hole>,
    rules: Vec<Rule>,
    store: Store,
) -> Derivation {
    let changes_store = matches!(step.effect, Effect::Allocate(_) | Effect::Write(..));
    let result = step.result.clone();
    Derivation::new(holes.len(), move |id, detail| {
        let printer = Printer::new(before.settings, detail.room);
        let holes = holes.get(..id)?;
        let path: Vec<usize> = holes.iter().rev().map(Hole::index).collect();
        let side = |inner: &Term, highlights| {
            printer.highlighted(
                &holes.iter().fold(inner.clone(), |term, hole| hole.clone().fill(term)),
                highlights,
            )
        };
        let mut left = side(&before.focus, Highlights { redex: Some(&path), result: None });
        let mut right = side(&result, Highlights { redex: None, result: Some(&path) });
        let mut abbreviations = Vec::new();
        if before.shows_store {
            let later = if changes_store { "μ'" } else { "μ" };
            left = left.plain(" | ").and(Style::Meta, "μ");
            right = right.plain(" | ").and(Style::Meta, later);
            let stores = [("μ", &before.store), (later, &store)];
            let named = |(name, store): (&str, _)| Abbreviation {
                name: name.to_owned(),
                meaning: whole_store(&before, store),
            };
            abbreviations
                .extend(stores.into_iter().take(1 + usize::from(changes_store)).map(named));
        }
        Some(Judgment {
            rule: rules.get(id)?.name(&before.settings),
            conclusion: left.plain(" → ").then(right),
            premises: id.checked_sub(1).into_iter().collect(),
            abbreviations,
            ..Judgment::default()
        })
    })
}

/// `{ℓ1 ↦ 0, ℓ2 ↦ true}`, or its newest cells.
fn whole_store(state: &Evaluator, store: &Store) -> Text {
    if store.is_empty() {
        return Text::styled(Style::Plain, "∅");
    }
    let printer = Printer::new(state.settings, Room::PHRASE);
    let first = store.len().saturating_sub(6);
    let cells = (first..store.len()).map(|index| cell(printer, index, &store[index]));
    Text::styled(Style::Plain, if first > 0 { "{…, " } else { "{" })
        .then(Text::join(cells, ", "))
        .plain("}")
}
