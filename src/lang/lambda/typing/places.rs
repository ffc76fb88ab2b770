//! What a derivation says about one place in the source, or in one of its judgments.

use super::{Node, Typing};
use crate::board::{Completion, Hover, Room};
use crate::lang::lambda::print::Printer;
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::syntax::{Name, Term, Type};

type Assumed<'a> = (&'a Name, Option<&'a Type>);

const MOST_NAMES: usize = 200;

impl Typing {
    /// The type of the smallest subterm under a character, or of the binder there.
    pub fn hover(&self, offset: u32, settings: Settings) -> Option<Hover> {
        let printer = Printer::new(settings, Room::PHRASE);
        let is_under = |span: crate::board::Span| span.touches(offset) && offset < span.to;
        if let Some(bound) =
            self.contexts.assumptions.iter().rev().find(|bound| is_under(bound.place))
        {
            let text = printer
                .variable(&bound.name, bound.place)
                .plain(" : ")
                .then(printer.ty(bound.ty.as_ref()?));
            return Some(Hover { span: bound.place, text });
        }
        let node = self.innermost(|node| is_under(node.term.span()))?;
        let ty = Printer::new(settings, Room(60)).ty(node.ty.as_ref()?);
        Some(Hover { span: node.term.span(), text: printer.term(&node.term).plain(" : ").then(ty) })
    }

    pub fn variables_in_scope(&self, offset: u32, settings: Settings) -> Vec<Completion> {
        let printer = Printer::new(settings, Room::PHRASE);
        let context =
            self.innermost(|node| node.term.span().touches(offset)).and_then(|node| node.context);
        let variables =
            self.contexts.in_force(context).take(MOST_NAMES).map(|assumption| Completion {
                name: assumption.name.to_string(),
                detail: assumption.ty.as_ref().map(|ty| printer.ty(ty).to_string()),
            });
        variables.collect()
    }

    /// The context, the term and the type of a judgment, unless it is about subtypes.
    pub fn judgment(&self, id: usize) -> Option<(Vec<Assumed<'_>>, &Term, Option<&Type>)> {
        let node = self.nodes.get(id)?;
        let context = self
            .contexts
            .in_force(node.context)
            .map(|assumption| (&assumption.name, assumption.ty.as_ref()));
        Some((context.collect(), &node.term, node.ty.as_ref()))
    }

    /// Premises come before their conclusions, so the first to match is the innermost.
    fn innermost(&self, matches: impl Fn(&Node) -> bool) -> Option<&Node> {
        self.nodes.iter().find(|node| matches(node))
    }
}
