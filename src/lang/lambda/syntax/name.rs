//! Variable names, numbered per program so that a set of them is a few bits.

use crate::board::Gather;
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::fmt;
use std::rc::Rc;

#[derive(Clone, Debug)]
pub struct Name(Rc<Entry>);

#[derive(Debug)]
struct Entry {
    number: u32,
    text: Rc<str>,
    /// Written in the program, rather than made up to avoid a capture.
    written: bool,
    /// Some binder has this name, so a definition of the same name cannot be shown by it.
    bound: Cell<bool>,
}

impl Name {
    pub fn text(&self) -> &str {
        &self.0.text
    }

    pub fn number(&self) -> u32 {
        self.0.number
    }

    pub fn note_bound(&self) {
        self.0.bound.set(true);
    }

    pub fn is_ever_bound(&self) -> bool {
        self.0.bound.get()
    }
}

impl PartialEq for Name {
    fn eq(&self, other: &Name) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Display for Name {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.text())
    }
}

/// The names of one program. Clones share the table.
#[derive(Clone, Default)]
pub struct Names(Rc<RefCell<Table>>);

#[derive(Default)]
struct Table {
    by_text: BTreeMap<Rc<str>, Name>,
    by_number: Vec<Name>,
}

impl Names {
    pub fn written(&self, text: &str) -> Name {
        self.intern(text, true)
    }

    pub fn find(&self, text: &str) -> Option<Name> {
        self.0.borrow().by_text.get(text).cloned()
    }

    pub fn members(&self, set: &NameSet) -> Vec<Name> {
        self.each_member(set).collect()
    }

    pub fn each_member(&self, set: &NameSet) -> impl Iterator<Item = Name> {
        set.numbers().map(|number| self.0.borrow().by_number[number as usize].clone())
    }

    /// `x'`, `x''`, then `x3`, `x4`…: the first that is not `taken` and that the program does not use.
    pub fn fresh(&self, like: &Name, taken: impl Fn(&Name) -> bool) -> Name {
        self.fresh_after(&mut 0, like, taken)
    }

    /// The same, carrying on from an earlier `attempt`.
    pub fn fresh_after(
        &self,
        attempt: &mut usize,
        like: &Name,
        taken: impl Fn(&Name) -> bool,
    ) -> Name {
        let written = like.text().trim_end_matches('\'');
        let stem =
            if like.0.written { written } else { written.trim_end_matches(char::is_numeric) };
        loop {
            *attempt += 1;
            let suffix = if *attempt < 3 { "'".repeat(*attempt) } else { attempt.to_string() };
            let candidate = self.intern(&format!("{stem}{suffix}"), false);
            if !candidate.0.written && !taken(&candidate) {
                return candidate;
            }
        }
    }

    fn intern(&self, text: &str, written: bool) -> Name {
        self.find(text).unwrap_or_else(|| {
            let mut table = self.0.borrow_mut();
            let (number, text) = (table.by_number.len() as u32, Rc::<str>::from(text));
            let name = Name(Rc::new(Entry {
                number,
                text: text.clone(),
                written,
                bound: Cell::new(false),
            }));
            table.by_text.insert(text, name.clone());
            table.by_number.push(name.clone());
            name
        })
    }
}

/// A set of names, as bits. A program's first 64 names need no allocation.
#[derive(Clone, Debug, Default)]
pub struct NameSet {
    first: u64,
    /// Further non-zero words of 64 bits, by their index.
    rest: Option<Rc<BTreeMap<u32, u64>>>,
}

impl NameSet {
    pub fn of(name: &Name) -> NameSet {
        match position(name) {
            (0, bit) => NameSet { first: bit, rest: None },
            (word, bit) => {
                NameSet { first: 0, rest: Some(Rc::new(std::iter::once((word, bit)).gather())) }
            }
        }
    }

    pub fn is_empty(&self) -> bool {
        self.first == 0 && self.rest.is_none()
    }

    #[inline]
    pub fn contains(&self, name: &Name) -> bool {
        match position(name) {
            (0, bit) => self.first & bit != 0,
            (word, bit) => self
                .rest
                .as_ref()
                .and_then(|rest| rest.get(&word))
                .is_some_and(|bits| bits & bit != 0),
        }
    }

    #[inline]
    pub fn remove(&mut self, name: &Name) {
        match position(name) {
            (0, bit) => self.first &= !bit,
            (word, bit) if self.contains(name) => self.remove_from_rest(word, bit),
            _ => {}
        }
    }

    #[inline]
    pub fn add_all(&mut self, other: &NameSet) {
        self.first |= other.first;
        if let Some(more) = &other.rest {
            self.add_to_rest(more);
        }
    }

    #[cold]
    fn remove_from_rest(&mut self, word: u32, bit: u64) {
        let Some(rest) = self.rest.as_mut().map(Rc::make_mut) else { return };
        let left = rest.remove(&word).map(|bits| bits & !bit).filter(|&bits| bits != 0);
        rest.extend(left.map(|bits| (word, bits)));
        if rest.is_empty() {
            self.rest = None;
        }
    }

    #[cold]
    fn add_to_rest(&mut self, more: &Rc<BTreeMap<u32, u64>>) {
        let Some(rest) = &mut self.rest else { return self.rest = Some(more.clone()) };
        for (word, bits) in more.iter() {
            if rest.get(word).is_none_or(|have| have & bits != *bits) {
                *Rc::make_mut(rest).entry(*word).or_default() |= bits;
            }
        }
    }

    fn numbers(&self) -> impl Iterator<Item = u32> {
        let rest = self.rest.iter().flat_map(|rest| rest.iter().map(|(&word, &bits)| (word, bits)));
        std::iter::once((0, self.first)).chain(rest).flat_map(|(word, bits)| {
            (0..64).filter(move |bit| bits >> bit & 1 == 1).map(move |bit| word * 64 + bit)
        })
    }
}

fn position(name: &Name) -> (u32, u64) {
    (name.number() / 64, 1 << (name.number() % 64))
}
