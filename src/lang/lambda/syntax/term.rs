//! Shared, immutable terms. Each node remembers its free variables, its size and whether it is a
//! value, so a step never has to look deeper than what it changes.

use super::children::Children;
use super::{Form, Name, NameSet};
use crate::board::{Span, add_term_toil};
use std::cell::Cell;
use std::rc::Rc;

#[derive(Clone, Debug)]
pub struct Term(Rc<Node>);

/// A term no larger than this is no deeper either, so it is safe, and much quicker, to recurse on.
pub(super) const SHALLOW: usize = 200;

#[derive(Clone, Debug)]
struct Node {
    form: Form,
    parts: Children,
    /// Where it was written. A copy made by substitution keeps its original's place.
    span: Span,
    free: NameSet,
    size: u32,
    is_value: bool,
    _census: Counted,
}

impl Term {
    pub fn new(form: Form, parts: impl IntoIterator<Item = Term>, span: Span) -> Term {
        Term::of(form, parts.into_iter().collect(), span)
    }

    #[inline(always)]
    fn of(form: Form, parts: Children, span: Span) -> Term {
        let (free, size, is_value) = summary(&form, &parts);
        Term(Rc::new(Node { form, parts, span, free, size, is_value, _census: Counted::new() }))
    }

    /// The same construct over new parts, which differ from the old ones only in that a closed
    /// term stands for `name`. Knowing so spares working out the free variables again.
    #[inline(always)]
    pub(super) fn without(&self, name: &Name, new_part: impl Fn(usize, &Term) -> Term) -> Term {
        let (form, parts) = (self.form().clone(), self.0.parts.map(new_part));
        let mut free = self.free().clone();
        free.remove(name);
        let size = parts.iter().fold(1_u32, |size, part| size.saturating_add(part.0.size));
        let (span, is_value, _census) = (self.span(), form.makes_value(&parts), Counted::new());
        Term(Rc::new(Node { form, parts, span, free, size, is_value, _census }))
            .with_numeral_folded()
    }

    #[inline]
    pub fn leaf(form: Form, span: Span) -> Term {
        Term::of(form, Children::None, span)
    }

    #[inline]
    pub fn form(&self) -> &Form {
        &self.0.form
    }

    #[inline]
    pub fn parts(&self) -> &[Term] {
        &self.0.parts
    }

    pub fn span(&self) -> Span {
        self.0.span
    }

    pub fn with_span(mut self, span: Span) -> Term {
        Rc::make_mut(&mut self.0).span = span;
        self
    }

    #[inline]
    pub fn free(&self) -> &NameSet {
        &self.0.free
    }

    /// Whether `name` occurs free in the term by way of the given part.
    #[inline(always)]
    pub fn has_free_in(&self, part: usize, name: &Name) -> bool {
        self.parts()[part].free().contains(name)
            && !self.form().binders(part).iter().any(|binder| binder.name == *name)
    }

    /// The number of nodes as displayed, with a definition's name counting as one. It saturates.
    pub fn size(&self) -> usize {
        self.0.size as usize
    }

    #[inline]
    pub fn is_value(&self) -> bool {
        self.0.is_value
    }

    /// Whether its outermost construct is that of a value, whatever lies inside.
    #[inline]
    pub fn is_weak_head(&self) -> bool {
        self.is_value() || self.unfolded().form().is_constructor()
    }

    /// The same parts under a form that `change` has altered, short of renaming a binder.
    pub fn with_form(mut self, change: impl FnOnce(&mut Form)) -> Term {
        change(&mut Rc::make_mut(&mut self.0).form);
        self
    }

    /// The term itself, or what it stands for if it is the name of a definition.
    #[inline(always)]
    pub fn unfolded(&self) -> &Term {
        match self.form() {
            Form::Macro(definition) => definition.body.as_ref().unwrap_or(self),
            _ => self,
        }
    }

    #[inline]
    pub fn into_unfolded(self) -> Term {
        if matches!(self.form(), Form::Macro(_)) { self.unfolded().clone() } else { self }
    }

    pub fn is_same_node(&self, other: &Term) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    /// Takes one part out, leaving a hole.
    #[inline]
    pub fn open(mut self, index: usize) -> (Hole, Term) {
        let part =
            std::mem::replace(&mut Rc::make_mut(&mut self.0).parts[index], GAP.with(Term::clone));
        (Hole { around: self, index }, part)
    }

    pub fn with_part(&self, index: usize, part: Term) -> Term {
        self.clone().open(index).0.fill(part)
    }

    /// `succ(2)` is the numeral `3`: the same term, not a step away from it.
    #[inline(always)]
    pub fn with_numeral_folded(self) -> Term {
        if let (Form::Succ, [operand]) = (self.form(), self.parts())
            && let Form::Nat(number) = operand.unfolded().form()
            && let Some(successor) = number.checked_add(1)
        {
            return Term::leaf(Form::Nat(successor), self.span());
        }
        self
    }

    /// The bytes that all live terms of this thread take up.
    pub fn memory_in_use() -> usize {
        LIVE_NODES.get() * (size_of::<Node>() + 2 * size_of::<usize>())
    }
}

/// A term with one part missing: a layer of an evaluation context, such as `V □`.
#[derive(Clone)]
pub struct Hole {
    /// Its summary is stale until it is closed.
    around: Term,
    index: usize,
}

impl Hole {
    pub fn form(&self) -> &Form {
        self.around.form()
    }

    pub fn form_mut(&mut self) -> &mut Form {
        &mut Rc::make_mut(&mut self.around.0).form
    }

    /// The part in the hole is a placeholder.
    pub fn around(&self) -> &Term {
        &self.around
    }

    pub fn index(&self) -> usize {
        self.index
    }

    #[inline]
    pub fn fill(self, part: Term) -> Term {
        let mut term = self.put_back(part);
        Rc::make_mut(&mut term.0).summarise();
        term.with_numeral_folded()
    }

    /// Fills the hole and opens the part that `next` picks, given the term and the first index
    /// left; or closes the term if it picks none. A wide term is thus summarised only once.
    #[inline]
    pub fn fill_and_move(
        self,
        part: Term,
        next: impl FnOnce(&Term, usize) -> Option<usize>,
    ) -> (Option<Hole>, Term) {
        let from = self.index + 1;
        let mut term = self.put_back(part);
        if let Some(index) = next(&term, from) {
            let (hole, part) = term.open(index);
            return (Some(hole), part);
        }
        Rc::make_mut(&mut term.0).summarise();
        (None, term.with_numeral_folded())
    }

    #[inline(always)]
    fn put_back(mut self, part: Term) -> Term {
        Rc::make_mut(&mut self.around.0).parts[self.index] = part;
        self.around
    }
}

/// The free variables of a node, its size, and whether it is a value.
#[inline(always)]
fn summary(form: &Form, parts: &[Term]) -> (NameSet, u32, bool) {
    let mut free = if let Form::Var(name) = form { NameSet::of(name) } else { NameSet::default() };
    let mut size = 1_u32;
    for (index, part) in parts.iter().enumerate() {
        size = size.saturating_add(part.0.size);
        if part.free().is_empty() {
            continue;
        }
        match form.binders(index) {
            [] => free.add_all(part.free()),
            binders => {
                let mut inner = part.free().clone();
                binders.iter().for_each(|binder| inner.remove(&binder.name));
                free.add_all(&inner);
            }
        }
    }
    (free, size, form.makes_value(parts))
}

impl Node {
    #[inline]
    fn summarise(&mut self) {
        (self.free, self.size, self.is_value) = summary(&self.form, &self.parts);
    }

    /// Drops what only this node keeps alive, with a list in place of the call stack.
    #[cold]
    fn dismantle(&mut self) {
        let mut orphans = Vec::new();
        self.disown(&mut orphans);
        while let Some(mut orphan) = orphans.pop() {
            if let Some(node) = Rc::get_mut(&mut orphan.0) {
                node.disown(&mut orphans);
            }
        }
    }

    fn disown(&mut self, orphans: &mut Vec<Term>) {
        orphans.extend(std::mem::replace(&mut self.parts, Children::None).iter().cloned());
        if let Form::Macro(definition) = &mut self.form {
            orphans.extend(Rc::get_mut(definition).and_then(|definition| definition.body.take()));
        }
    }
}

impl Drop for Node {
    #[inline]
    fn drop(&mut self) {
        if self.size as usize > SHALLOW || matches!(self.form, Form::Macro(_)) {
            self.dismantle();
        }
    }
}

thread_local! {
    static LIVE_NODES: Cell<usize> = const { Cell::new(0) };
    /// What stands in a hole.
    static GAP: Term = Term::leaf(Form::Unit, Span::default());
}

/// Counts the nodes alive. Terms share their parts, so no walk could measure them as cheaply.
#[derive(Debug)]
struct Counted;

impl Counted {
    #[inline]
    fn new() -> Counted {
        LIVE_NODES.with(|live| live.set(live.get() + 1));
        add_term_toil(1);
        Counted
    }
}

impl Clone for Counted {
    #[inline]
    fn clone(&self) -> Counted {
        Counted::new()
    }
}

impl Drop for Counted {
    #[inline]
    fn drop(&mut self) {
        LIVE_NODES.with(|live| live.set(live.get() - 1));
    }
}
