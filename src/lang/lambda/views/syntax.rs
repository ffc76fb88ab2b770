//! A term's structure: its tree, its parentheses, and which variable is which.

use crate::board::*;
use crate::lang::lambda::parse::Judged;
use crate::lang::lambda::print::Printer;
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::syntax::{Form, Name, Outline};
use std::collections::{BTreeMap, BTreeSet};

pub fn sheet(program: &Judged, settings: Settings, room: Room) -> Sheet {
    let outline = Outline::of(&program.term);
    // Every variable is known by where it is written, and so is the binder or first use that it links to.
    let mut links = BTreeMap::new();
    let mut free: BTreeMap<u32, (Name, Span)> = BTreeMap::new();
    for binder in &outline.binders {
        links.insert(binder.span.from, Link { id: binder.span.from, role: LinkRole::Binder });
    }
    for node in &outline.nodes {
        let (Form::Var(name), place) = (node.term.form(), node.term.span()) else { continue };
        let link = match node.bound_by {
            Some(binder) => Link { id: outline.binders[binder].span.from, role: LinkRole::Bound },
            None => Link {
                id: free.entry(name.number()).or_insert((name.clone(), place)).1.from,
                role: LinkRole::Free,
            },
        };
        links.insert(place.from, link);
    }
    let link_at = move |place: Span| links.get(&place.from).copied();
    let printer = Printer::new(settings, room).linking(&link_at);

    let mut seen = BTreeSet::new();
    let bound = outline.binders.iter().filter(|binder| seen.insert(binder.name.number()));
    let locale = settings.locale;
    let section = |id, title, text| Section { id, title, text };
    let sections = vec![
        section(
            "term",
            say!(locale, "As it is read", "Tal como se lee"),
            printer.term(&program.term),
        ),
        section(
            "parenthesised",
            say!(locale, "With every parenthesis", "Con todos los paréntesis"),
            printer.with_every_parenthesis().term(&program.term),
        ),
        section(
            "free",
            say!(locale, "Free variables", "Variables libres"),
            printer.set(free.values().map(|(name, place)| printer.variable(name, *place))),
        ),
        section(
            "bound",
            say!(locale, "Bound variables", "Variables ligadas"),
            printer.set(bound.map(|binder| printer.variable(&binder.name, binder.span))),
        ),
    ];
    let tree = Derivation::new(outline.root(), move |id, detail| {
        let node = outline.nodes.get(id)?;
        Some(Judgment {
            conclusion: Printer::new(settings, detail.room).linking(&link_at).node(&node.term),
            premises: node.parts.clone(),
            span: Some(node.term.span()),
            folded: matches!(node.term.form(), Form::Macro(_)),
            ..Judgment::default()
        })
    });
    Sheet { sections, tree }
}
