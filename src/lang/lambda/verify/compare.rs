//! Whether what a student wrote is the machine's state, up to the names of bound variables and of
//! locations, the spelling of numerals, and annotations that are left out.

use crate::lang::lambda::machine::Store;
use crate::lang::lambda::parse::{Cell, location_named};
use crate::lang::lambda::syntax::*;

/// Each cell of the store with the student's name for it, which has to stay the same from line to line.
#[derive(Clone, Default)]
pub struct Naming(Vec<(usize, usize)>);

impl Naming {
    /// The board's own names, for a student who has been shown them.
    pub fn usual(store: &Store, names: &Names) -> Naming {
        Naming(
            (0..store.len())
                .filter_map(|cell| Some((cell, location_named(&format!("ℓ{}", cell + 1), names)?)))
                .collect(),
        )
    }

    /// The naming under which the two are the same term, if there is one.
    pub fn matching(&self, actual: &Term, written: &Term) -> Option<Naming> {
        let mut naming = self.clone();
        let agree = |(one, other): (&Option<Type>, &Option<Type>)| {
            one.is_none() || other.is_none() || one == other
        };
        let alike = |actual: &Term, written: &Term| match (actual.form(), written.form()) {
            (&Form::Location(cell), &Form::Location(name)) => naming.pair(cell, name),
            (actual, written) => {
                actual.is_like(written)
                    && actual.annotations().iter().zip(written.annotations()).all(agree)
            }
        };
        alpha_equivalent(actual, written, alike).then_some(naming)
    }

    /// The same for the cells that the student listed, of which the last about each location counts.
    /// It fails with the first that is wrong.
    pub fn with_cells<'a>(mut self, store: &Store, cells: &'a [Cell]) -> Result<Naming, &'a Cell> {
        for (index, cell @ [location, value]) in cells.iter().enumerate() {
            let &Form::Location(name) = location.form() else { return Err(cell) };
            if cells[index + 1..].iter().any(|[later, _]| later.form().is_like(location.form())) {
                continue;
            }
            let value = value.rewritten(Term::with_numeral_folded);
            let holds = |(cell, held): (usize, &Term)| {
                let mut naming = self.clone();
                naming.pair(cell, name).then(|| naming.matching(held, &value))?
            };
            let known = self
                .0
                .iter()
                .find(|pair| pair.1 == name)
                .and_then(|&(cell, _)| Some((cell, store.get(cell)?)));
            self = match known {
                Some(known) => holds(known),
                None => store.iter().enumerate().find_map(holds),
            }
            .ok_or(cell)?;
        }
        Ok(self)
    }

    fn pair(&mut self, cell: usize, name: usize) -> bool {
        match self.0.iter().find(|pair| pair.0 == cell || pair.1 == name) {
            Some(&known) => known == (cell, name),
            None => {
                self.0.push((cell, name));
                true
            }
        }
    }
}
