//! From s-expressions to types.
//!
//! ```text
//! T ::= integer | float | double | boolean | Min | Max | List T | T -> T | (T)
//! ```

use super::reader::{Datum, Kind, Reading};
use super::{Parsed, Problem};
use crate::board::Span;
use crate::board::limits::Limit;
use crate::lang::mintyracket::syntax::Type;

const LIST: &str = "List";

pub fn is_type_word(word: &str) -> bool {
    word == LIST || Type::named(word).is_some()
}

/// A group that is being read: what is left of it, and the types so far between its arrows.
struct Level<'a> {
    items: std::slice::Iter<'a, Datum>,
    /// Where to point if a type is missing at its end.
    span: Span,
    sides: Vec<Type>,
    /// How many `List`s wait for the next type. `None` after a type, when an arrow is due.
    lists: Option<usize>,
}

impl<'a> Level<'a> {
    fn new(items: &'a [Datum], span: Span) -> Level<'a> {
        Level { items: items.iter(), span, sides: Vec::new(), lists: Some(0) }
    }

    fn accept(&mut self, ty: Type) -> Parsed<()> {
        let mut lists = 0..self.lists.take().unwrap_or_default();
        self.sides.push(lists.try_fold(ty, |ty, _| bounded(Type::list(ty), self.span))?);
        Ok(())
    }

    /// Arrows group to the right.
    fn finish(mut self) -> Parsed<Type> {
        let Some(result) = self.sides.pop().filter(|_| self.lists.is_none()) else {
            return Problem::ExpectedType.at(self.span);
        };
        self.sides
            .into_iter()
            .try_rfold(result, |to, from| bounded(Type::arrow(from, to), self.span))
    }
}

fn bounded(ty: Type, span: Span) -> Parsed<Type> {
    if ty.is_within_limits() { Ok(ty) } else { Problem::Limit(Limit::TypeSize).at(span) }
}

impl Reading {
    /// The names of types are reserved, so the first word tells a type from a term.
    pub(super) fn looks_like_type(&self, mut datum: Datum) -> bool {
        while let Some(&[first, ..]) = self.group(datum) {
            datum = first;
        }
        self.word(datum).is_some_and(|word| is_type_word(word))
    }

    /// `around` is the place to point at if there are no items.
    pub(super) fn ty(&self, items: &[Datum], around: Span) -> Parsed<Type> {
        let (mut level, mut outer) = (Level::new(items, around), Vec::new());
        loop {
            let Some(&item) = level.items.next() else {
                let ty = level.finish()?;
                let Some(parent) = outer.pop() else { return Ok(ty) };
                level = parent;
                level.accept(ty)?;
                continue;
            };
            let span = self.span(item);
            match (level.lists, self.kind(item)) {
                (None, Kind::Arrow) => level.lists = Some(0),
                (None, _) => return Problem::AfterType.at(span),
                (Some(lists), Kind::Word(word)) if &**word == LIST => level.lists = Some(lists + 1),
                (Some(_), Kind::Group(items)) => {
                    outer.push(std::mem::replace(&mut level, Level::new(items, span)));
                }
                (Some(_), _) => match self.word(item).and_then(|word| Type::named(word)) {
                    Some(ty) => level.accept(ty)?,
                    None => return Problem::ExpectedType.at(span),
                },
            }
        }
    }
}
