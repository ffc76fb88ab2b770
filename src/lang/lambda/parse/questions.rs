//! Questions about types alone: equations to unify, and two types to compare.

use super::{Builder, Declarations, Pair, Parsed, Rule, Vocabulary, declarations, recognise, scan};
use crate::board::{Respelled, Source, Span};
use crate::lang::lambda::syntax::Type;
use std::rc::Rc;

/// A type, and where it is written.
pub type Placed = (Type, Span);

pub struct Comparison {
    pub relation: Relation,
    pub sides: [Placed; 2],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    /// `σ <: τ`
    Subtype,
    /// `σ ⊔ τ`
    Join,
    /// `σ ⊓ τ`
    Meet,
}

/// What a text is, as far as its symbols tell.
pub enum Kind {
    Term,
    /// A program, and claimed steps after it.
    Reduction,
    Equations,
    Comparison,
}

pub fn kind_of(source: &Source) -> Kind {
    let has_claims = |(program, claims): (Source, Vec<_>)| {
        !claims.is_empty() && super::program(&program).is_ok()
    };
    let is_reduction =
        may_be_reduction(source) && super::reduction(source, true).is_ok_and(has_claims);
    if is_reduction { Kind::Reduction } else { kind_by_symbols(source) }
}

pub fn may_be_reduction(source: &Source) -> bool {
    let starts_step = |line: &str| {
        ["→", "⟶", "->", "-->", "=>", "⇒", "↠"]
            .iter()
            .any(|arrow| line.trim_start().starts_with(arrow))
    };
    source.text().lines().any(starts_step)
}

pub fn kind_by_symbols(source: &Source) -> Kind {
    let Ok(Declarations { rest: text, .. }) = declarations(source) else { return Kind::Term };
    let (mut depth, mut binds, mut has_equation) = (0_usize, false, false);
    for token in scan::tokens(text.text()) {
        match token.as_str() {
            "<:" | "≤" | "⊔" | "∨" | "\\/" | "⊓" | "∧" | "/\\" => {
                return Kind::Comparison;
            }
            "≐" | "≟" | "=.=" | "?=" | ".=" | "=?" => return Kind::Equations,
            "let" | "letrec" | "def" | "λ" | "\\" | "if" | "μ" | "fix" => {
                return Kind::Term;
            }
            "{" => depth += 1,
            "}" => depth = depth.saturating_sub(1),
            "type" => binds = true,
            "=" => has_equation |= !std::mem::take(&mut binds) && depth == 0,
            _ => {}
        }
    }
    if has_equation { Kind::Equations } else { Kind::Term }
}

pub fn equations(source: &Source) -> Parsed<Vec<[Placed; 2]>> {
    let (text, vocabulary) = scanned(source)?;
    let (mut builder, whole) = with_aliases(Rule::equations, &text, vocabulary)?;
    let equations = whole.into_inner().filter(|item| item.as_rule() == Rule::equation);
    equations.map(|equation| builder.sides(&equation)).collect()
}

pub fn comparison(source: &Source) -> Parsed<Comparison> {
    let (text, vocabulary) = scanned(source)?;
    let (mut builder, whole) = with_aliases(Rule::comparison, &text, vocabulary)?;
    let relation = whole.clone().into_inner().find_map(|item| match item.as_rule() {
        Rule::join => Some(Relation::Join),
        Rule::meet => Some(Relation::Meet),
        _ => None,
    });
    Ok(Comparison {
        relation: relation.unwrap_or(Relation::Subtype),
        sides: builder.sides(&whole)?,
    })
}

/// The question, and the types that any extensions before it declare.
fn scanned(source: &Source) -> Parsed<(Respelled, Rc<Vocabulary>)> {
    let Declarations { rest, vocabulary, faults, .. } = declarations(source)?;
    faults.into_iter().next().map_or(Ok(()), Err)?;
    Ok((scan::scan_text(rest, &vocabulary, false)?.0, vocabulary))
}

fn with_aliases(
    rule: Rule,
    text: &Respelled,
    vocabulary: Rc<Vocabulary>,
) -> Parsed<(Builder<'_>, Pair<'_>)> {
    let whole = recognise(rule, text)?;
    let mut builder = Builder { vocabulary, ..Builder::new(text) };
    for item in whole.clone().into_inner().filter(|item| item.as_rule() == Rule::type_definition) {
        builder.build_inside(&item)?;
        builder.define_type(item)?;
    }
    Ok((builder, whole))
}

impl<'a> Builder<'a> {
    fn sides(&mut self, pair: &Pair<'a>) -> Parsed<[Placed; 2]> {
        let mut sides = Vec::new();
        for side in pair
            .clone()
            .into_inner()
            .filter(|inner| matches!(inner.as_rule(), Rule::ty | Rule::left_type))
        {
            self.build_inside(&side)?;
            sides.push((self.type_of(side.clone())?, self.span(&side)));
        }
        sides.try_into().map_err(|_| super::SyntaxError::Empty)
    }
}
