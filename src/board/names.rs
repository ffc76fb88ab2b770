//! The names of a program, each spelling stored once and known by its number.

use super::Span;
use std::collections::HashMap;
use std::rc::Rc;

pub type NameId = usize;

/// One occurrence of a name.
#[derive(Clone, Copy, Debug, Default)]
pub struct Name {
    pub id: NameId,
    pub span: Span,
}

#[derive(Clone, Default)]
pub struct Names {
    spellings: Vec<Rc<str>>,
    numbers: HashMap<Rc<str>, NameId>,
}

impl Names {
    pub fn name(&mut self, spelling: &str, span: Span) -> Name {
        let id = self.number(spelling).unwrap_or_else(|| {
            let spelling: Rc<str> = spelling.into();
            self.numbers.insert(spelling.clone(), self.spellings.len());
            self.spellings.push(spelling);
            self.spellings.len() - 1
        });
        Name { id, span }
    }

    pub fn number(&self, spelling: &str) -> Option<NameId> {
        self.numbers.get(spelling).copied()
    }

    pub fn spelling(&self, id: NameId) -> &str {
        &self.spellings[id]
    }

    pub fn count(&self) -> usize {
        self.spellings.len()
    }
}
