//! A typing derivation as the board shows it.

use super::context::Assumption;
use super::{Node, Typing};
use crate::board::*;
use crate::lang::lambda::messages;
use crate::lang::lambda::print::{Printer, subscript};
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::syntax::{Form, Type};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

/// A context wider than this, in characters, gets a name.
const WIDEST_CONTEXT: usize = 16;
/// The meaning of a name lists at most this many assumptions, after the name of the rest.
const MOST_ASSUMPTIONS: usize = 4;

struct Display {
    typing: Rc<Typing>,
    settings: Settings,
    /// The names given so far. They are numbered as they are first shown, from the root up.
    context_names: RefCell<BTreeMap<usize, String>>,
}

impl Typing {
    pub fn derivation(self: &Rc<Typing>, settings: Settings) -> Derivation {
        let display = Display { typing: self.clone(), settings, context_names: RefCell::default() };
        Derivation::new(self.nodes.len() - 1, move |id, detail| {
            display.typing.nodes.get(id).map(|node| display.judgment(node, detail))
        })
    }
}

impl Display {
    fn judgment(&self, node: &Node, detail: Detail) -> Judgment {
        let printer = Printer::new(self.settings, detail.room);
        let (context, abbreviations) = self.context(node.context, printer, detail);
        let fault = node.fault.map(|index| &self.typing.errors[index]);
        Judgment {
            rule: node.rule.name(&self.settings),
            conclusion: printer.judgment(
                context,
                printer.term(&node.term),
                known(printer, &node.ty),
            ),
            premises: node.premises.to_vec(),
            standing: match (fault, &node.ty) {
                (Some(_), _) => Standing::Fails,
                (None, Some(_)) => Standing::Holds,
                (None, None) => Standing::Open,
            },
            note: fault.map(|error| messages::type_error(error, &self.settings).message),
            span: Some(node.term.span()),
            abbreviations,
            folded: matches!(node.term.form(), Form::Macro(_)) && node.ty.is_some(),
            ..Judgment::default()
        }
    }

    fn context(
        &self,
        context: Option<usize>,
        printer: Printer,
        detail: Detail,
    ) -> (Text, Vec<Abbreviation>) {
        let contexts = &self.typing.contexts;
        let most = if detail.abbreviate { MOST_ASSUMPTIONS } else { detail.room.0 / 4 };
        let mut in_force = contexts.in_force(context);
        let mut shown: Vec<Text> =
            in_force.by_ref().take(most).map(|each| assumption(printer, each)).collect();
        let is_whole = in_force.next().is_none();
        shown.extend((!is_whole).then(|| Text::styled(Style::Elided, "…")));
        let listed = Text::join(shown.into_iter().rev(), ", ");
        let Some(index) = context.filter(|_| detail.abbreviate && listed.width() > WIDEST_CONTEXT)
        else {
            return (listed, Vec::new());
        };
        let mut names = self.context_names.borrow_mut();
        let last = &contexts.assumptions[index];
        let meaning = match last.outer.and_then(|outer| names.get(&outer)) {
            Some(outer) if last.shadows.is_none() || !is_whole => {
                Text::styled(Style::Meta, outer).plain(", ").then(assumption(printer, last))
            }
            _ => listed,
        };
        let next = format!("Γ{}", subscript(names.len() + 1));
        let name = names.entry(index).or_insert(next).clone();
        (Text::styled(Style::Meta, &name), vec![Abbreviation { name, meaning }])
    }
}

fn assumption(printer: Printer, assumption: &Assumption) -> Text {
    Text::styled(Style::Variable, assumption.name.text())
        .plain(":")
        .then(known(printer, &assumption.ty))
}

fn known(printer: Printer, ty: &Option<Type>) -> Text {
    ty.as_ref().map_or_else(|| Text::styled(Style::Plain, "?"), |ty| printer.ty(ty))
}
