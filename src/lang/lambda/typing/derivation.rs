//! A typing derivation as the board shows it.

use super::context::Assumption;
use super::{Node, Typing};
use crate::board::*;
use crate::lang::lambda::messages;
use crate::lang::lambda::print::{Printer, is_written_with_mu, subscript};
use crate::lang::lambda::rules::{T_MU, T_SUBS};
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::subtyping::Proofs;
use crate::lang::lambda::syntax::{Form, Type};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

/// A context wider than this, in characters, gets a name.
const WIDEST_CONTEXT: usize = 16;
/// The meaning of a name lists at most this many assumptions, after the name of the rest.
const MOST_ASSUMPTIONS: usize = 4;

/// Of `n` nodes, judgment `i` is node `i`, judgment `n + i` is the T-Subs below it, and those from
/// `2n` on are about subtypes.
struct Display {
    typing: Rc<Typing>,
    settings: Settings,
    proofs: Proofs,
    /// What to say of a fault, if the checker's own account would mislead.
    cause: Option<String>,
    /// The names given so far. They are numbered as they are first shown, from the root up.
    context_names: RefCell<BTreeMap<usize, String>>,
}

impl Typing {
    pub fn derivation(self: &Rc<Typing>, settings: Settings, cause: Option<String>) -> Derivation {
        let count = self.nodes.len();
        let proofs = Proofs::new(2 * count, settings);
        let display = Display {
            typing: self.clone(),
            settings,
            proofs,
            cause,
            context_names: RefCell::default(),
        };
        Derivation::new(count - 1, move |id, detail| match id / count {
            0 => Some(display.judgment(id, detail)),
            1 => display.subsumption(id - count, detail),
            _ => display.proofs.judgment(id, detail.room),
        })
    }
}

impl Display {
    fn judgment(&self, id: usize, detail: Detail) -> Judgment {
        let nodes = &self.typing.nodes;
        let node = &nodes[id];
        // A premise that is only not a subtype holds in itself: what fails is the `<:` beside it.
        let fault =
            node.fault.filter(|_| node.widened.is_none()).map(|index| &self.typing.errors[index]);
        let is_mu = is_written_with_mu(node.term.unfolded(), &self.settings)
            && node.rule != T_SUBS
            && node.goals.is_empty()
            && nodes[node.premises[0]].fault.is_none();
        let (rule, above) =
            if is_mu { (T_MU, &nodes[node.premises[0]]) } else { (node.rule, node) };
        let subsumed = |&premise: &usize| match nodes[premise].widened {
            Some(_) if self.settings.declarative => nodes.len() + premise,
            _ => premise,
        };
        let mut premises: Vec<usize> = above.premises.iter().map(subsumed).collect();
        if !node.goals.is_empty() && (!self.settings.declarative || rule == T_SUBS) {
            premises.extend(self.proofs.premises(id, &node.goals));
        }
        Judgment {
            rule: rule.name(&self.settings),
            premises,
            standing: match (fault, &node.ty) {
                (Some(_), _) => Standing::Fails,
                (None, Some(_)) => Standing::Holds,
                (None, None) => Standing::Open,
            },
            note: fault.map(|error| {
                self.cause
                    .clone()
                    .unwrap_or_else(|| messages::type_error(error, &self.settings).message)
            }),
            folded: matches!(node.term.form(), Form::Macro(_))
                && node.ty.is_some()
                && rule != T_SUBS,
            ..self.about(node, &node.ty, detail)
        }
    }

    fn subsumption(&self, id: usize, detail: Detail) -> Option<Judgment> {
        let node = &self.typing.nodes[id];
        let goal = node.ty.clone().zip(node.widened.clone())?;
        Some(Judgment {
            rule: T_SUBS.name(&self.settings),
            premises: [vec![id], self.proofs.premises(self.typing.nodes.len() + id, &[goal])]
                .concat(),
            standing: if node.fault.is_some() { Standing::Open } else { Standing::Holds },
            ..self.about(node, &node.widened, detail)
        })
    }

    /// `Γ ▷ M : σ`, with no rule as yet.
    fn about(&self, node: &Node, ty: &Option<Type>, detail: Detail) -> Judgment {
        let printer = Printer::new(self.settings, detail.room);
        let (context, abbreviations) = self.context(node.context, printer, detail);
        Judgment {
            conclusion: printer.judgment(context, printer.term(&node.term), known(printer, ty)),
            span: Some(node.term.span()),
            abbreviations,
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
    printer.assumption(&assumption.name, known(printer, &assumption.ty))
}

fn known(printer: Printer, ty: &Option<Type>) -> Text {
    ty.as_ref().map_or_else(|| Text::styled(Style::Plain, "?"), |ty| printer.ty(ty))
}
