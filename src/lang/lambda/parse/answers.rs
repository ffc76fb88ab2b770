//! What a student writes about a program, read with that program's names and definitions.

use super::{Builder, Judged, Pair, Parsed, Rule, SyntaxError, Vocabulary, child, recognise, scan};
use crate::board::{Respelled, Span};
use crate::lang::lambda::syntax::*;
use std::rc::Rc;

/// `Γ ▷ M : σ | μ`, of which only `M` has to be there.
pub struct Written {
    /// A later assumption about a name replaces an earlier one.
    pub context: Vec<Binder>,
    pub term: Term,
    pub ty: Option<Span>,
    pub cells: Vec<Cell>,
}

/// `ℓ ↦ V`. A location is numbered by the name that the student gave it, not by its place in a store.
pub type Cell = [Term; 2];

pub fn answer(text: Respelled, program: &Judged) -> Parsed<Written> {
    read(Rule::answer, text, &program.names, &program.vocabulary, |builder, whole| {
        let assumptions = child(&whole, Rule::context).into_iter().flat_map(Pair::into_inner);
        let context: Vec<Binder> = assumptions.filter_map(|pair| builder.binder(&pair)).collect();
        let term = builder.terms_in(&whole).pop().ok_or(SyntaxError::Empty)?;
        let term = builder.expand(term, &[&context[..], &program.context].concat())?;
        let ty = child(&whole, Rule::answer_type).and_then(|written| child(&written, Rule::ty));
        Ok(Written {
            term: with_locations(&term, &context, program),
            ty: ty.map(|ty| builder.span(&ty)),
            cells: builder.cells(&whole, program)?,
            context,
        })
    })
}

pub fn store(text: Respelled, program: &Judged) -> Parsed<Vec<Cell>> {
    read(Rule::store, text, &program.names, &program.vocabulary, |builder, whole| {
        builder.cells(&whole, program)
    })
}

pub fn lone_type(text: Respelled, program: &Judged) -> Parsed<Type> {
    read(Rule::lone_type, text, &program.names, &program.vocabulary, |builder, whole| {
        builder.type_in(&whole).ok_or(SyntaxError::Empty)
    })
}

pub(super) fn read<T>(
    rule: Rule,
    text: Respelled,
    names: &Names,
    vocabulary: &Rc<Vocabulary>,
    build: impl for<'a> FnOnce(&mut Builder<'a>, Pair<'a>) -> Parsed<T>,
) -> Parsed<T> {
    let (text, _) = scan::scan_text(text, vocabulary, true)?;
    let whole = recognise(rule, &text)?;
    let (names, vocabulary) = (names.clone(), vocabulary.clone());
    let mut builder =
        Builder { names, vocabulary, is_in_rule: rule == Rule::reduces, ..Builder::new(&text) };
    builder.build_inside(&whole)?;
    build(&mut builder, whole)
}

impl<'a> Builder<'a> {
    fn cells(&mut self, whole: &Pair<'a>, program: &Judged) -> Parsed<Vec<Cell>> {
        let mut cells = Vec::new();
        for cell in child(whole, Rule::cells).into_iter().flat_map(Pair::into_inner) {
            if let Some((name, value)) = child(&cell, Rule::name).zip(self.terms_in(&cell).pop()) {
                let location = Term::leaf(Form::Var(self.name(&name)), self.span(&name));
                let value = self.expand(value, &program.context)?;
                cells.push([location, value].map(|term| with_locations(&term, &[], program)));
            }
        }
        Ok(cells)
    }
}

/// The number that stands for a location's name. `ℓ1`, `l1`, `l_1` and `ℓ₁` are one name.
pub fn location_named(text: &str, names: &Names) -> Option<usize> {
    let is_mark = |character: char| character.is_numeric() || "'_".contains(character);
    let suffix = text.strip_prefix('ℓ').or_else(|| {
        text.strip_prefix("loc")
            .or(text.strip_prefix('l'))
            .filter(|suffix| suffix.chars().all(is_mark))
    })?;
    let digit = |character: char| match character {
        '₀'..='₉' => char::from_digit(character as u32 - '₀' as u32, 10),
        _ => Some(character).filter(|&character| character != '_'),
    };
    Some(
        names
            .written(&format!("ℓ{}", suffix.chars().filter_map(digit).collect::<String>()))
            .number() as usize,
    )
}

/// A free variable that looks like a location is one, unless it is the program's own.
fn with_locations(term: &Term, context: &[Binder], program: &Judged) -> Term {
    let is_new = |name: &Name| {
        !program.term.free().contains(name) && context.iter().all(|binder| binder.name != *name)
    };
    program.names.members(term.free()).into_iter().filter(is_new).fold(
        term.clone(),
        |term, name| {
            let Some(number) = location_named(name.text(), &program.names) else { return term };
            Substituter::new(&program.names).substitute(
                &term,
                &name,
                &Term::leaf(Form::Location(number), term.span()),
            )
        },
    )
}
