//! The pieces that a construct is written with, and when it needs parentheses.

use super::types::TypeLevel;
use crate::board::{Span, Style};
use crate::lang::lambda::syntax::*;
use std::borrow::Cow;

/// Precedence, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Sequence,
    Assignment,
    Cons,
    Sum,
    Product,
    Application,
    /// `ref M` and `fix M`. They could be arguments as they are, but `f ref 0` misleads.
    Keyword,
    Dereference,
    Atom,
}

/// What comes next in the line, which an open-ended construct would swallow.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Follows {
    Nothing,
    Semicolon,
    Operator,
}

pub enum Item<'a> {
    Word(Style, Cow<'a, str>),
    /// A variable or a binder, and where it is written.
    Variable(&'a Name, Span),
    Type(&'a Type, TypeLevel),
    /// The types under a construct, and whether its arguments follow.
    Subscript(Vec<&'a Type>, bool),
    /// The `λ` that is the only part, written with `μ`.
    Recursion,
    /// A part, the loosest level allowed there, and what follows it: `None` for the last piece,
    /// which is followed by whatever follows the whole.
    Part(usize, Level, Option<Follows>),
}

impl Item<'_> {
    pub fn plain(text: &'static str) -> Self {
        Item::Word(Style::Plain, text.into())
    }
}

pub enum Shape {
    At(Level),
    /// It extends to the right as far as it can, short of this.
    OpenUntil(Follows),
}

pub struct Layout<'a> {
    shape: Shape,
    pub items: Vec<Item<'a>>,
}

impl<'a> Layout<'a> {
    pub fn needs_parentheses(&self, allowed: Level, follows: Follows) -> bool {
        match self.shape {
            Shape::At(level) => level < allowed,
            // A last argument would parse without them, but every textbook writes them.
            Shape::OpenUntil(end) => follows > end || allowed > Level::Application,
        }
    }

    pub fn is_atom(&self) -> bool {
        matches!(self.shape, Shape::At(Level::Atom))
    }

    pub fn abstraction(keyword: &'static str, binder: &'a Binder) -> Self {
        Layout::binding().keyword(keyword).binder(binder).plain(". ").body(0)
    }

    pub fn new(shape: Shape) -> Self {
        Layout { shape, items: Vec::new() }
    }

    pub fn at(level: Level) -> Self {
        Layout::new(Shape::At(level))
    }

    pub fn binding() -> Self {
        Layout::new(Shape::OpenUntil(Follows::Nothing))
    }

    pub fn infix(level: Level, left: Level, operator: &'static str, right: Level) -> Self {
        Layout::at(level).part(0, left, Follows::Operator).plain(operator).last(1, right)
    }

    pub fn prefixed(keyword: &'static str) -> Self {
        Layout::at(Level::Keyword).keyword(keyword).plain(" ").last(0, Level::Dereference)
    }

    pub fn call(keyword: &'static str, term: &Term) -> Self {
        Layout::at(Level::Atom).keyword(keyword).arguments(term)
    }

    pub fn arguments(self, term: &Term) -> Self {
        self.plain("(").all_parts(term).plain(")")
    }

    pub fn subscript(mut self, ty: &'a Option<Type>, has_arguments: bool) -> Self {
        self.items.extend(ty.as_ref().map(|ty| Item::Subscript(vec![ty], has_arguments)));
        self
    }

    pub fn all_parts(self, term: &Term) -> Self {
        (1..term.parts().len())
            .fold(self.enclosed(0), |layout, part| layout.plain(", ").enclosed(part))
    }

    pub fn item(mut self, item: Item<'a>) -> Self {
        self.items.push(item);
        self
    }

    pub fn word(self, style: Style, word: impl Into<Cow<'a, str>>) -> Self {
        self.item(Item::Word(style, word.into()))
    }

    pub fn plain(self, text: &'static str) -> Self {
        self.item(Item::plain(text))
    }

    pub fn keyword(self, keyword: &'static str) -> Self {
        self.word(Style::Keyword, keyword)
    }

    pub fn between(self, keyword: &'static str) -> Self {
        self.plain(" ").keyword(keyword).plain(" ")
    }

    pub fn binder(self, binder: &'a Binder) -> Self {
        let named = self.item(Item::Variable(&binder.name, binder.span));
        match &binder.annotation {
            Some(ty) => named.plain(":").item(Item::Type(ty, TypeLevel::Arrow)),
            None => named,
        }
    }

    pub fn part(self, part: usize, allowed: Level, follows: Follows) -> Self {
        self.item(Item::Part(part, allowed, Some(follows)))
    }

    /// A part with a delimiter on each side.
    pub fn enclosed(self, part: usize) -> Self {
        self.part(part, Level::Sequence, Follows::Nothing)
    }

    pub fn last(self, part: usize, allowed: Level) -> Self {
        self.item(Item::Part(part, allowed, None))
    }

    pub fn body(self, part: usize) -> Self {
        self.last(part, Level::Sequence)
    }
}
