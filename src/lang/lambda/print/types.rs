//! How types are written.

use super::Printer;
use crate::board::{Marks, Style, Text};
use crate::lang::lambda::syntax::{Constructor, Type};
use std::borrow::Cow;

/// Precedence, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum TypeLevel {
    Arrow,
    Prefix,
    Atom,
}

enum Item<'a> {
    Word(Style, Cow<'a, str>),
    Type(&'a Type, TypeLevel),
}

fn plain<'a>(text: &'static str) -> Item<'a> {
    Item::Word(Style::Plain, text.into())
}

fn name(text: &str) -> Item<'_> {
    Item::Word(Style::Type, text.into())
}

impl Printer {
    pub fn ty(&self, ty: &Type) -> Text {
        let mut text = Text::default();
        self.write_type(ty, TypeLevel::Arrow, Marks::default(), &mut text);
        text
    }

    pub(super) fn write_type(&self, ty: &Type, allowed: TypeLevel, marks: Marks, text: &mut Text) {
        let mut room = self.room.0;
        let mut waiting = vec![Item::Type(ty, allowed)];
        while let Some(item) = waiting.pop() {
            match item {
                Item::Word(style, word) => text.push_marked(style, &word, marks),
                Item::Type(..) if room == 0 => return text.push_marked(Style::Elided, "…", marks),
                Item::Type(ty, allowed) => {
                    room -= 1;
                    let (level, items) = self.layout(ty);
                    waiting.extend((level < allowed).then(|| plain(")")));
                    waiting.extend(items.into_iter().rev());
                    waiting.extend((level < allowed).then(|| plain("(")));
                }
            }
        }
    }

    fn layout<'a>(&self, ty: &'a Type) -> (TypeLevel, Vec<Item<'a>>) {
        let argument = |index: usize, level| Item::Type(&ty.arguments()[index], level);
        let atom = |text| (TypeLevel::Atom, vec![name(text)]);
        let prefixed =
            |text| (TypeLevel::Prefix, vec![name(text), plain(" "), argument(0, TypeLevel::Atom)]);
        if let Some(alias) = ty.alias().filter(|_| self.names_definitions) {
            return atom(alias);
        }
        match ty.constructor() {
            Constructor::Bool => atom("Bool"),
            Constructor::Nat => atom("Nat"),
            Constructor::Unit => atom("Unit"),
            Constructor::Opaque(text) => {
                (TypeLevel::Atom, vec![Item::Word(Style::Meta, (**text).into())])
            }
            Constructor::Ref => prefixed("Ref"),
            Constructor::Arrow => (
                TypeLevel::Arrow,
                vec![argument(0, TypeLevel::Prefix), plain(" → "), argument(1, TypeLevel::Arrow)],
            ),
        }
    }
}
