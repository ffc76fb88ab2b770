//! A typing derivation as the board shows it. The typing judgments keep their numbers, and those
//! about subtypes come after them.

use super::{Condition, Node, Typing};
use crate::board::*;
use crate::lang::mintyracket::{messages, print};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

/// A context wider than this, in characters, gets a name.
const WIDEST_CONTEXT: usize = 20;
/// The most assumptions in the meaning of such a name, and the most types shown in a join.
const MOST_LISTED: usize = 6;

struct Drawing {
    typing: Rc<Typing>,
    locale: Locale,
    /// The number of each named context, in the order in which they were first shown.
    numbers: RefCell<BTreeMap<Option<usize>, usize>>,
}

impl Typing {
    pub fn derivation(self: &Rc<Typing>, locale: Locale) -> Derivation {
        let drawing = Drawing { typing: self.clone(), locale, numbers: RefCell::default() };
        Derivation::new(self.nodes.len() - 1, move |id, detail| {
            match drawing.typing.nodes.get(id) {
                Some(node) => Some(drawing.typing_judgment(node, detail)),
                None => drawing.subtyping_judgment(id, detail.room),
            }
        })
    }
}

impl Drawing {
    fn typing_judgment(&self, node: &Node, detail: Detail) -> Judgment {
        let room = detail.room;
        let (context, abbreviation) = self.context(node, detail);
        let ty = node.ty.as_ref().map_or(Text::styled(Style::Plain, "?"), |ty| print::ty(ty, room));
        let as_set = match abbreviation {
            Some(_) => context.clone(),
            None => Text::styled(Style::Plain, "{").then(context.clone()).plain("}"),
        };
        let conditions =
            node.obligations.conditions.iter().map(|each| condition(each, &as_set, room)).collect();
        let subtyping = node.obligations.subtyping.map(|first| self.typing.nodes.len() + first);
        Judgment {
            rule: node.rule.name(),
            conclusion: context
                .plain(" ⊢ ")
                .then(print::term(&node.term, room))
                .plain(" : ")
                .then(ty),
            premises: node.premises.iter().copied().chain(subtyping).collect(),
            conditions,
            standing: match (&node.fault, &node.ty) {
                (Some(_), _) => Standing::Fails,
                (None, None) => Standing::Open,
                (None, Some(_)) => Standing::Holds,
            },
            note: node.fault.as_ref().map(|error| messages::type_error(error, self.locale).message),
            span: Some(node.term.span()),
            abbreviations: abbreviation.into_iter().collect(),
            ..Judgment::default()
        }
    }

    fn subtyping_judgment(&self, id: usize, room: Room) -> Option<Judgment> {
        let Typing { nodes, subtypings, .. } = &*self.typing;
        let begun = subtypings.partition_point(|each| nodes.len() + each.first <= id);
        let subtyping = subtypings[..begun].last()?;
        subtyping.goal().judgment(nodes.len() + subtyping.first, id, room, self.locale)
    }

    fn context(
        &self,
        node: &Node,
        Detail { room, abbreviate }: Detail,
    ) -> (Text, Option<Abbreviation>) {
        let most = if abbreviate { MOST_LISTED } else { room.0 / 4 };
        let mut in_scope = self.typing.in_scope(node);
        let mut shown: Vec<Text> =
            in_scope.by_ref().take(most).map(|binder| print::assumption(binder, room)).collect();
        shown.extend(in_scope.next().map(|_| Text::styled(Style::Elided, "…")));
        if shown.is_empty() {
            return (Text::styled(Style::Plain, "∅"), None);
        }
        let meaning = Text::join(shown.into_iter().rev(), ", ");
        if !abbreviate || meaning.width() <= WIDEST_CONTEXT {
            return (meaning, None);
        }
        let mut numbers = self.numbers.borrow_mut();
        let next = numbers.len() + 1;
        let number = numbers.entry(node.context.innermost).or_insert(next).to_string();
        let lowered =
            number.chars().filter_map(|digit| char::from_u32('₀' as u32 + digit.to_digit(10)?));
        let name: String = std::iter::once('Γ').chain(lowered).collect();
        (Text::styled(Style::Meta, &name), Some(Abbreviation { name, meaning }))
    }
}

fn condition(condition: &Condition, context: &Text, room: Room) -> Text {
    match condition {
        Condition::Assumed(binder) => {
            print::assumption(binder, room).plain(" ∈ ").then(context.clone())
        }
        Condition::Below(sub, sup) => print::related(sub, "<:", sup, room),
        Condition::Join(types, joined) => {
            let shown = types.iter().take(MOST_LISTED).map(|ty| print::ty(ty, room));
            let more = (types.len() > MOST_LISTED).then(|| Text::styled(Style::Plain, "…"));
            Text::join(shown.chain(more), " ∨ ").plain(" = ").then(print::ty(joined, room))
        }
    }
}
