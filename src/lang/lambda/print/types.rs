//! How types are written.

use super::Printer;
use crate::board::{Marks, Style, Text};
use crate::lang::lambda::syntax::{Constructor, Type};

/// Precedence, loosest first. Textbooks disagree on how `×` and `+` group, so neither is left to.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum TypeLevel {
    Arrow,
    Sum,
    Product,
    Prefix,
    /// `Option(σ)`, whose parentheses could be taken for the arguments of a term.
    Applied,
    Atom,
}

enum Item {
    Word(Style, String),
    Type(Type, TypeLevel),
    /// Starts or ends a subscript.
    Lower(bool),
}

fn plain(text: &str) -> Item {
    Item::Word(Style::Plain, text.to_owned())
}

fn name(text: &str) -> Item {
    Item::Word(Style::Type, text.to_owned())
}

fn bracketed(types: &[&Type]) -> Vec<Item> {
    let each = types.iter().enumerate().flat_map(|(index, &ty)| {
        [plain(if index == 0 { "(" } else { ", " }), Item::Type(ty.clone(), TypeLevel::Arrow)]
    });
    each.chain([plain(")")]).collect()
}

fn subscript(types: &[&Type], allowed: TypeLevel) -> Vec<Item> {
    let inside =
        if let [ty] = types { vec![Item::Type((*ty).clone(), allowed)] } else { bracketed(types) };
    [Item::Lower(true), plain("_")].into_iter().chain(inside).chain([Item::Lower(false)]).collect()
}

impl Printer<'_> {
    pub fn ty(&self, ty: &Type) -> Text {
        let mut text = Text::default();
        self.write_type(ty, TypeLevel::Arrow, Marks::default(), &mut text);
        text
    }

    /// In parentheses if it has an infix operator.
    pub fn grouped(&self, ty: &Type) -> Text {
        let mut text = Text::default();
        self.write_type(ty, TypeLevel::Prefix, Marks::default(), &mut text);
        text
    }

    pub(super) fn write_type(&self, ty: &Type, allowed: TypeLevel, marks: Marks, text: &mut Text) {
        self.write_items(vec![Item::Type(ty.clone(), allowed)], marks, text);
    }

    pub(super) fn write_subscript(
        &self,
        types: &[&Type],
        has_arguments: bool,
        marks: Marks,
        text: &mut Text,
    ) {
        let allowed = if has_arguments { TypeLevel::Atom } else { TypeLevel::Applied };
        self.write_items(subscript(types, allowed).into_iter().rev().collect(), marks, text);
    }

    fn write_items(&self, mut waiting: Vec<Item>, marks: Marks, text: &mut Text) {
        let (mut room, mut lowered) = (self.room.0, 0);
        while let Some(item) = waiting.pop() {
            match item {
                Item::Lower(starts) => lowered += if starts { 1 } else { -1 },
                Item::Word(_, word) if lowered > 0 => {
                    text.push_marked(Style::Subscript, &word, marks)
                }
                Item::Word(style, word) => text.push_marked(style, &word, marks),
                Item::Type(..) if room == 0 => return text.push_marked(Style::Elided, "…", marks),
                Item::Type(ty, allowed) => {
                    room -= 1;
                    let (level, items) = self
                        .layout(&self.solution.map_or_else(|| ty.clone(), |solved| solved(&ty)));
                    let parenthesised =
                        level < allowed || (self.every_parenthesis && level < TypeLevel::Applied);
                    waiting.extend(parenthesised.then(|| plain(")")));
                    waiting.extend(items.into_iter().rev());
                    waiting.extend(parenthesised.then(|| plain("(")));
                }
            }
        }
    }

    fn layout(&self, ty: &Type) -> (TypeLevel, Vec<Item>) {
        use TypeLevel::*;
        let argument = |index: usize, level| Item::Type(ty.arguments()[index].clone(), level);
        let atom = |text| (Atom, vec![name(text)]);
        let prefixed = |text| (Prefix, vec![name(text), plain(" "), argument(0, Applied)]);
        let infix = |level, left, symbol, right| {
            (level, vec![argument(0, left), plain(symbol), argument(1, right)])
        };
        if let Some(alias) = ty.alias().filter(|_| self.names_definitions) {
            return atom(alias);
        }
        match ty.constructor() {
            Constructor::Bool => atom("Bool"),
            Constructor::Nat => atom("Nat"),
            Constructor::Int => atom("Int"),
            Constructor::Float => atom("Float"),
            Constructor::Unit => atom("Unit"),
            Constructor::Top => atom("Top"),
            Constructor::Opaque(text) | Constructor::Unknown(_, text) => {
                (Atom, vec![Item::Word(Style::Meta, text.to_string())])
            }
            Constructor::Declared(text) if ty.arguments().is_empty() => atom(text),
            Constructor::Declared(text) => (
                Applied,
                [name(text)]
                    .into_iter()
                    .chain(bracketed(&ty.arguments().iter().collect::<Vec<_>>()))
                    .collect(),
            ),
            Constructor::Ref => prefixed("Ref"),
            Constructor::Source => prefixed("Source"),
            Constructor::Sink => prefixed("Sink"),
            Constructor::Arrow => infix(Arrow, Sum, " → ", Arrow),
            Constructor::Sum => infix(Sum, Product, " + ", Product),
            Constructor::Product => infix(Product, Prefix, " × ", Prefix),
            Constructor::List => (Atom, vec![plain("["), argument(0, Arrow), plain("]")]),
            Constructor::Tree => (
                Atom,
                [name("AB")].into_iter().chain(subscript(&[&ty.arguments()[0]], Atom)).collect(),
            ),
            Constructor::Record(labels) => {
                let fields = labels.iter().enumerate().flat_map(|(index, label)| {
                    [
                        plain(if index == 0 { "" } else { ", " }),
                        plain(label),
                        plain(":"),
                        argument(index, Arrow),
                    ]
                });
                (Atom, [plain("{")].into_iter().chain(fields).chain([plain("}")]).collect())
            }
            Constructor::Field(label) => (Atom, vec![argument(0, Atom), plain("."), plain(label)]),
        }
    }
}
