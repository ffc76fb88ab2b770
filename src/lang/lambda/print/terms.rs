//! How each construct is written.

use super::layout::{Follows, Item, Layout, Level, Shape};
use crate::board::Style;
use crate::lang::lambda::settings::{Notation, Settings};
use crate::lang::lambda::syntax::*;

pub fn layout<'a>(term: &'a Term, settings: &Settings) -> Layout<'a> {
    let atom = || Layout::at(Level::Atom);
    let notation = settings.notation;
    let on_naturals = |keyword| match notation {
        // `succ (M).a` would be read as a projection of `succ(M)`.
        Notation::Tapl if matches!(term.parts()[0].unfolded().form(), Form::Project(_)) => {
            Layout::at(Level::Keyword).keyword(keyword).plain(" ").arguments(term)
        }
        Notation::Tapl => Layout::prefixed(keyword),
        _ => Layout::call(keyword, term),
    };
    match term.form() {
        Form::Var(name) => atom().item(Item::Variable(name, term.span())),
        Form::Macro(definition) => atom().word(Style::Macro, definition.name.text()),
        Form::Abs(binder) => Layout::abstraction("λ", binder),
        Form::App => Layout::infix(Level::Application, Level::Application, " ", Level::Dereference),
        Form::Let(binder) => Layout::binding()
            .keyword("let")
            .plain(" ")
            .binder(binder)
            .plain(" = ")
            .enclosed(0)
            .between("in")
            .body(1),

        Form::Bool(truth) => atom().word(Style::Constant, if *truth { "true" } else { "false" }),
        Form::If => Layout::new(Shape::OpenUntil(Follows::Semicolon))
            .keyword("if")
            .plain(" ")
            .enclosed(0)
            .between("then")
            .enclosed(1)
            .between("else")
            .last(2, Level::Assignment),

        Form::Nat(0) if notation == Notation::Modern && !settings.zero_is_taken => {
            atom().word(Style::Constant, "zero")
        }
        Form::Nat(number) => atom().word(Style::Constant, number.to_string()),
        Form::Number(number) => {
            Layout::at(if number.is_negative() { Level::Assignment } else { Level::Atom })
                .word(Style::Constant, number.to_string())
        }
        Form::Succ => on_naturals("succ"),
        Form::Pred => on_naturals("pred"),
        Form::IsZero => on_naturals(notation.pick("isZero", "isZero", "iszero")),
        Form::Arithmetic(Operator::Times) => {
            Layout::infix(Level::Product, Level::Product, " * ", Level::Application)
        }
        Form::Arithmetic(operator) => {
            let left = Layout::at(Level::Sum).part(0, Level::Sum, Follows::Operator).plain(" ");
            let subscript = match operator {
                // With such an operand, a plain `-` goes below 0 as well.
                _ if term.parts().iter().any(|part| matches!(part.form(), Form::Number(_))) => "",
                Operator::IntMinus => "_Int",
                Operator::FloatMinus => "_Float",
                _ => "",
            };
            left.plain(operator.symbol())
                .word(Style::Subscript, subscript)
                .plain(" ")
                .last(1, Level::Product)
        }

        Form::Unit => atom().word(Style::Constant, "unit"),
        Form::Seq => Layout::at(Level::Sequence)
            .part(0, Level::Assignment, Follows::Semicolon)
            .plain("; ")
            .body(1),
        Form::Ref(cell @ Some(ty)) if !is_evident(ty, &term.parts()[0]) => {
            Layout::at(Level::Keyword)
                .keyword("ref")
                .subscript(cell, true)
                .plain(" ")
                .last(0, Level::Dereference)
        }
        Form::Ref(_) => Layout::prefixed("ref"),
        Form::Deref => Layout::at(Level::Dereference).plain("!").last(0, Level::Dereference),
        Form::Assign => Layout::infix(Level::Assignment, Level::Cons, " := ", Level::Assignment),
        Form::Location(index) => atom().word(Style::Constant, location(*index)),
        Form::Fix if is_written_with_mu(term, settings) => Layout::binding().item(Item::Recursion),
        Form::Fix => Layout::prefixed("fix"),

        Form::Record(labels) => {
            let field = |layout: Layout<'a>, (part, label): (usize, &'a Label)| {
                let separator = if part == 0 { "" } else { ", " };
                layout.plain(separator).word(Style::Plain, label.as_str()).plain("=").enclosed(part)
            };
            labels.iter().enumerate().fold(atom().plain("{"), field).plain("}")
        }
        Form::Project(label) => atom()
            .part(0, Level::Atom, Follows::Operator)
            .plain(".")
            .word(Style::Plain, label.as_str()),
        Form::Pair => atom().plain("⟨").all_parts(term).plain("⟩"),
        Form::Component(side) => Layout::call(side.pick("π1", "π2"), term),
        Form::Inject(side, other) => {
            atom().keyword(side.pick("left", "right")).subscript(other, true).arguments(term)
        }
        Form::CaseSum(binders) => {
            let branch = |layout: Layout<'a>, keyword, binder| {
                layout.keyword(keyword).plain("(").binder(binder).plain(") ⇝ ")
            };
            let start = Layout::binding().keyword("case").plain(" ").enclosed(0).between("of");
            branch(
                branch(start, "left", &binders[0]).enclosed(1).plain(" | "),
                "right",
                &binders[1],
            )
            .body(2)
        }
        Form::EmptyList(element) => atom().word(Style::Constant, "[]").subscript(element, false),
        Form::Cons => Layout::infix(Level::Cons, Level::Sum, " :: ", Level::Cons),
        Form::CaseList(binders) => Layout::at(Level::Application)
            .keyword("case")
            .plain(" ")
            .enclosed(0)
            .between("of")
            .plain("{[] ⇝ ")
            .enclosed(1)
            .plain(" | ")
            .binder(&binders[0])
            .plain(" :: ")
            .binder(&binders[1])
            .plain(" ⇝ ")
            .enclosed(2)
            .plain("}"),
        Form::Foldr(binders) => Layout::binding()
            .keyword("foldr")
            .plain(" ")
            .enclosed(0)
            .between("base")
            .plain("⇝ ")
            .enclosed(1)
            .plain("; ")
            .keyword("rec")
            .plain("(")
            .binder(&binders[0])
            .plain(", ")
            .binder(&binders[1])
            .plain(") ⇝ ")
            .body(2),
        Form::Nil(element) => atom().word(Style::Constant, "Nil").subscript(element, false),
        Form::Bin => Layout::call("Bin", term),
        Form::Root => Layout::call("raiz", term),
        Form::Subtree(side) => Layout::call(side.pick("izq", "der"), term),
        Form::Declared(instance) if instance.construct.is_substitution() => {
            substitution(instance, notation)
        }
        Form::Declared(instance) => declared(instance, term),
        Form::IsNil => Layout::call("isNil", term),
    }
}

/// Whether a cell's type goes without saying: its content still has its variables, or plainly has that type.
fn is_evident(cell: &Type, content: &Term) -> bool {
    let own = match content.unfolded().form() {
        _ if !content.free().is_empty() => return true,
        Form::Bool(_) | Form::IsZero => Constructor::Bool,
        Form::Nat(_) | Form::Succ | Form::Pred => Constructor::Nat,
        Form::Number(number) if number.is_float() => Constructor::Float,
        Form::Number(_) => Constructor::Int,
        Form::Unit => Constructor::Unit,
        _ => return false,
    };
    *cell.constructor() == own
}

/// `C_σ(M, x. N)`
fn declared<'a>(instance: &'a Instance, term: &'a Term) -> Layout<'a> {
    let style = if term.parts().is_empty() { Style::Constant } else { Style::Keyword };
    let mut layout = Layout::at(Level::Atom).word(style, instance.construct.name.as_str());
    let subscripts: Option<Vec<&Type>> = instance.subscripts().iter().map(Option::as_ref).collect();
    if let Some(types) = subscripts.filter(|types| !types.is_empty()) {
        layout = layout.item(Item::Subscript(types, !term.parts().is_empty()));
    }
    for part in 0..term.parts().len() {
        let binders = term.form().binders(part).iter();
        layout = binders
            .fold(layout.plain(if part == 0 { "(" } else { ", " }), |layout, binder| {
                layout.binder(binder).plain(". ")
            });
        layout = layout.enclosed(part);
    }
    layout.plain(if term.parts().is_empty() { "" } else { ")" })
}

/// `O{x ← V}`, on the right of a rule.
fn substitution(instance: &Instance, notation: Notation) -> Layout<'_> {
    let replacements = |start| {
        instance.binders.iter().enumerate().fold(start, |layout: Layout<'_>, (index, binder)| {
            let arrow = notation.pick(" ← ", " := ", " ↦ ");
            layout
                .plain(if index == 0 { "" } else { ", " })
                .binder(binder)
                .plain(arrow)
                .enclosed(index + 1)
        })
    };
    let atom = Layout::at(Level::Atom);
    match notation {
        Notation::Tapl => replacements(atom.plain("[")).plain("]").last(0, Level::Atom),
        _ => replacements(atom.part(0, Level::Atom, Follows::Operator).plain("{")).plain("}"),
    }
}

pub fn is_written_with_mu(term: &Term, settings: &Settings) -> bool {
    settings.notation == Notation::Modern
        && matches!((term.form(), term.parts()), (Form::Fix, [function]) if matches!(function.form(), Form::Abs(_)))
}

pub fn location(index: usize) -> String {
    format!("ℓ{}", index + 1)
}
