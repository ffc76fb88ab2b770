//! The parts of a node, stored in place. A step is mostly building and dropping nodes, and a
//! general small vector made that three times slower.

use super::Term;
use std::ops::{Deref, DerefMut};

#[derive(Clone, Debug)]
pub enum Children {
    None,
    One([Term; 1]),
    Two([Term; 2]),
    Three([Term; 3]),
    Many(Box<[Term]>),
}

impl Children {
    #[inline(always)]
    pub fn map(&self, new: impl Fn(usize, &Term) -> Term) -> Children {
        match self {
            Children::None => Children::None,
            Children::One([a]) => Children::One([new(0, a)]),
            Children::Two([a, b]) => Children::Two([new(0, a), new(1, b)]),
            Children::Three([a, b, c]) => Children::Three([new(0, a), new(1, b), new(2, c)]),
            Children::Many(all) => Children::Many(
                all.iter().enumerate().map(|(index, part)| new(index, part)).collect(),
            ),
        }
    }
}

impl FromIterator<Term> for Children {
    fn from_iter<I: IntoIterator<Item = Term>>(parts: I) -> Children {
        Children::from(parts.into_iter().collect::<Vec<_>>())
    }
}

impl From<Vec<Term>> for Children {
    fn from(parts: Vec<Term>) -> Children {
        let exactly = <[Term; 0]>::try_from(parts).map(|_| Children::None);
        exactly
            .or_else(|parts: Vec<Term>| parts.try_into().map(Children::One))
            .or_else(|parts: Vec<Term>| parts.try_into().map(Children::Two))
            .or_else(|parts: Vec<Term>| parts.try_into().map(Children::Three))
            .unwrap_or_else(|parts: Vec<Term>| Children::Many(parts.into()))
    }
}

impl Deref for Children {
    type Target = [Term];

    #[inline(always)]
    fn deref(&self) -> &[Term] {
        match self {
            Children::None => &[],
            Children::One(parts) => parts,
            Children::Two(parts) => parts,
            Children::Three(parts) => parts,
            Children::Many(parts) => parts,
        }
    }
}

impl DerefMut for Children {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [Term] {
        match self {
            Children::None => &mut [],
            Children::One(parts) => parts,
            Children::Two(parts) => parts,
            Children::Three(parts) => parts,
            Children::Many(parts) => parts,
        }
    }
}
