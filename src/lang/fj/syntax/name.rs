//! Names, numbered so that the machine compares and looks them up without reading them.

use std::collections::BTreeMap;
use std::fmt;
use std::rc::Rc;

#[derive(Clone, Debug)]
pub struct Name {
    number: usize,
    text: Rc<str>,
}

/// The names that the language itself gives a meaning to. They have the first numbers.
#[derive(Clone, Copy)]
pub enum Known {
    Object,
    This,
    Cero,
    Suc,
}

const KNOWN: [&str; 4] = ["Object", "this", "Cero", "suc"];

impl Known {
    pub fn name(self) -> Name {
        Name { number: self as usize, text: KNOWN[self as usize].into() }
    }
}

impl Name {
    pub fn number(&self) -> usize {
        self.number
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn is(&self, known: Known) -> bool {
        self.number == known as usize
    }
}

impl PartialEq for Name {
    fn eq(&self, other: &Name) -> bool {
        self.number == other.number
    }
}

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.text)
    }
}

/// Every name of one program.
#[derive(Clone)]
pub struct Names(BTreeMap<Rc<str>, usize>);

impl Default for Names {
    fn default() -> Names {
        Names(KNOWN.into_iter().map(Rc::from).zip(0..).collect())
    }
}

impl Names {
    pub fn name(&mut self, text: &str) -> Name {
        let (text, next) = (Rc::<str>::from(text), self.0.len());
        Name { number: *self.0.entry(text.clone()).or_insert(next), text }
    }
}
