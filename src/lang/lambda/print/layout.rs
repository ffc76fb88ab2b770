//! How each construct is written, and when it needs parentheses.

use super::types::TypeLevel;
use crate::board::Style;
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::syntax::*;
use std::borrow::Cow;

/// Precedence, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Sequence,
    Assignment,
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
    Type(&'a Type, TypeLevel),
    /// A part, the loosest level allowed there, and what follows it: `None` for the last piece,
    /// which is followed by whatever follows the whole.
    Part(usize, Level, Option<Follows>),
}

impl Item<'_> {
    pub fn plain(text: &'static str) -> Self {
        Item::Word(Style::Plain, text.into())
    }
}

enum Shape {
    At(Level),
    /// It extends to the right as far as it can, short of this.
    OpenUntil(Follows),
}

pub struct Layout<'a> {
    shape: Shape,
    pub items: Vec<Item<'a>>,
}

pub fn of<'a>(term: &'a Term, _settings: &Settings) -> Layout<'a> {
    let atom = || Layout::at(Level::Atom);
    match term.form() {
        Form::Var(name) => atom().word(Style::Variable, name.text()),
        Form::Macro(definition) => atom().word(Style::Macro, definition.name.text()),
        Form::Bool(truth) => atom().word(Style::Constant, if *truth { "true" } else { "false" }),
        Form::Nat(number) => atom().word(Style::Constant, number.to_string()),
        Form::Unit => atom().word(Style::Constant, "unit"),
        Form::Location(index) => atom().word(Style::Constant, location(*index)),
        Form::Abs(binder) => Layout::binding().keyword("λ").binder(binder).plain(". ").body(0),
        Form::App => Layout::infix(Level::Application, Level::Application, " ", Level::Dereference),
        Form::If => Layout::new(Shape::OpenUntil(Follows::Semicolon))
            .keyword("if")
            .plain(" ")
            .enclosed(0)
            .between("then")
            .enclosed(1)
            .between("else")
            .last(2, Level::Assignment),
        Form::Succ => Layout::call("succ", term),
        Form::Pred => Layout::call("pred", term),
        Form::IsZero => Layout::call("isZero", term),
        Form::Arithmetic(Operator::Plus) => {
            Layout::infix(Level::Sum, Level::Sum, " + ", Level::Product)
        }
        Form::Arithmetic(Operator::Minus) => {
            Layout::infix(Level::Sum, Level::Sum, " - ", Level::Product)
        }
        Form::Arithmetic(Operator::Times) => {
            Layout::infix(Level::Product, Level::Product, " * ", Level::Application)
        }
        Form::Seq => Layout::at(Level::Sequence)
            .part(0, Level::Assignment, Follows::Semicolon)
            .plain("; ")
            .body(1),
        Form::Ref => Layout::prefixed("ref"),
        Form::Deref => Layout::at(Level::Dereference).plain("!").last(0, Level::Dereference),
        Form::Assign => Layout::infix(Level::Assignment, Level::Sum, " := ", Level::Assignment),
        Form::Let(binder) => Layout::binding()
            .keyword("let")
            .plain(" ")
            .binder(binder)
            .plain(" = ")
            .enclosed(0)
            .between("in")
            .body(1),
        Form::Fix => Layout::prefixed("fix"),
    }
}

pub fn location(index: usize) -> String {
    format!("ℓ{}", index + 1)
}

impl<'a> Layout<'a> {
    pub fn needs_parentheses(&self, allowed: Level, follows: Follows) -> bool {
        match self.shape {
            Shape::At(level) => level < allowed,
            // A last argument would parse without them, but every textbook writes them.
            Shape::OpenUntil(end) => follows > end || allowed > Level::Application,
        }
    }

    fn new(shape: Shape) -> Self {
        Layout { shape, items: Vec::new() }
    }

    fn at(level: Level) -> Self {
        Layout::new(Shape::At(level))
    }

    fn binding() -> Self {
        Layout::new(Shape::OpenUntil(Follows::Nothing))
    }

    fn infix(level: Level, left: Level, operator: &'static str, right: Level) -> Self {
        Layout::at(level).part(0, left, Follows::Operator).plain(operator).last(1, right)
    }

    fn prefixed(keyword: &'static str) -> Self {
        Layout::at(Level::Keyword).keyword(keyword).plain(" ").last(0, Level::Dereference)
    }

    fn call(keyword: &'static str, term: &Term) -> Self {
        Layout::at(Level::Atom).keyword(keyword).plain("(").all_parts(term).plain(")")
    }

    fn all_parts(self, term: &Term) -> Self {
        (1..term.parts().len())
            .fold(self.enclosed(0), |layout, part| layout.plain(", ").enclosed(part))
    }

    fn item(mut self, item: Item<'a>) -> Self {
        self.items.push(item);
        self
    }

    fn word(self, style: Style, word: impl Into<Cow<'a, str>>) -> Self {
        self.item(Item::Word(style, word.into()))
    }

    fn plain(self, text: &'static str) -> Self {
        self.item(Item::plain(text))
    }

    fn keyword(self, keyword: &'static str) -> Self {
        self.word(Style::Keyword, keyword)
    }

    fn between(self, keyword: &'static str) -> Self {
        self.plain(" ").keyword(keyword).plain(" ")
    }

    fn binder(self, binder: &'a Binder) -> Self {
        let named = self.word(Style::Variable, binder.name.text());
        match &binder.annotation {
            Some(ty) => named.plain(":").item(Item::Type(ty, TypeLevel::Arrow)),
            None => named,
        }
    }

    fn part(self, part: usize, allowed: Level, follows: Follows) -> Self {
        self.item(Item::Part(part, allowed, Some(follows)))
    }

    /// A part with a delimiter on each side.
    fn enclosed(self, part: usize) -> Self {
        self.part(part, Level::Sequence, Follows::Nothing)
    }

    fn last(self, part: usize, allowed: Level) -> Self {
        self.item(Item::Part(part, allowed, None))
    }

    fn body(self, part: usize) -> Self {
        self.last(part, Level::Sequence)
    }
}
