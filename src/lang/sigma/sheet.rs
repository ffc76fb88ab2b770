//! A program beside its encoding, and the encoding's syntax tree.

use super::encode::Encoded;
use super::print;
use super::syntax::{Form, Term};
use crate::board::{Derivation, Judgment, Locale, Room, Section, Sheet, Style, Text, say};

pub fn sheet(program: &Encoded, room: Room, locale: Locale) -> Sheet {
    let free = program.free.keys().map(|name| Text::styled(Style::Variable, name));
    let free = if program.free.is_empty() {
        Text::styled(Style::Plain, "∅")
    } else {
        Text::styled(Style::Plain, "{").then(Text::join(free, ", ")).plain("}")
    };
    let sections = vec![
        Section {
            id: "written",
            title: say!(locale, "As written", "Como se escribió"),
            text: print::term(&program.written, room),
        },
        Section {
            id: "encoding",
            title: say!(locale, "With objects alone", "Solo con objetos"),
            text: print::expanded(&program.term, room),
        },
        Section {
            id: "free",
            title: say!(locale, "Free variables", "Variables libres"),
            text: free,
        },
    ];
    Sheet { sections, tree: tree(&program.term) }
}

/// Nodes are numbered level by level, so the children of each are consecutive.
fn tree(root: &Term) -> Derivation {
    let (mut nodes, mut children) = (vec![(None, root.clone())], Vec::new());
    while let Some((_, term)) = nodes.get(children.len()).cloned() {
        children.push(nodes.len()..nodes.len() + term.parts().len());
        let label = |index: usize| match term.form() {
            Form::Object(labels) => Some(labels[index].clone()),
            _ => None,
        };
        let parts = term.parts().iter().enumerate();
        nodes.extend(parts.map(|(index, part)| (label(index), part.clone())));
    }
    Derivation::new(0, move |id, _| {
        let (label, term) = nodes.get(id)?;
        let label = label.as_ref().map_or_else(String::new, |label| format!("{label} = "));
        Some(Judgment {
            conclusion: Text::styled(Style::Plain, &label).then(heading(term)),
            premises: children[id].clone().collect(),
            span: Some(term.span()),
            folded: id > 0 && term.alias().is_some(),
            ..Judgment::default()
        })
    })
}

/// A node without its parts.
fn heading(term: &Term) -> Text {
    let plain = |text: &str| Text::styled(Style::Plain, text);
    let binder =
        |name| Text::styled(Style::Keyword, "ς").plain("(").and(Style::Variable, name).plain(")");
    match term.form() {
        Form::Object(_) => plain("[ ]"),
        Form::Select(label) => plain(".").plain(label),
        Form::Update(label) => plain(".").plain(label).plain(" ⇐"),
        Form::Method(name, _) => binder(name),
        Form::Field => binder("_"),
        Form::If => Text::styled(Style::Keyword, "if"),
        Form::Operation(operator) => plain(operator.symbol()),
        _ => print::expanded(term, Room::PHRASE),
    }
}
