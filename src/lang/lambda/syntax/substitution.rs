//! `M{x ← N}`, and equality up to the names of bound variables.

use super::{Form, Hole, Name, Names, SHALLOW, Term};
use crate::board::{add_term_toil, limits};
use std::collections::BTreeMap;

/// Capture-avoiding substitution, with a record of the binders that it had to rename.
pub struct Substituter<'a> {
    names: &'a Names,
    pub renamed: Vec<(Name, Name)>,
    /// It gave up, and its result means nothing. Shared parts can make a small term exponentially large.
    pub is_too_large: bool,
}

impl<'a> Substituter<'a> {
    pub fn new(names: &'a Names) -> Self {
        Substituter { names, renamed: Vec::new(), is_too_large: false }
    }

    /// `term{name ← value}`. It visits only the paths that lead to a free occurrence.
    #[inline]
    pub fn substitute(&mut self, term: &Term, name: &Name, value: &Term) -> Term {
        if !term.free().contains(name) {
            term.clone()
        } else if value.free().is_empty() && term.size() <= SHALLOW {
            substitute_closed(term, name, value)
        } else {
            self.substitute_anywhere(term.clone(), name, value)
        }
    }

    /// `term{x ← M, y ← N, …}`, all at once: a `y` that is free in `M` is left alone.
    pub fn substitute_all(&mut self, term: &Term, pairs: &[(&Name, &Term)]) -> Term {
        let mut term = term.clone();
        let mut names: Vec<Name> = Vec::new();
        let is_in_a_value =
            |name: &Name| pairs.iter().any(|(_, value)| value.free().contains(name));
        for &(name, value) in pairs {
            if !is_in_a_value(name) {
                names.push(name.clone());
                continue;
            }
            let new = self.names.fresh(name, |candidate| {
                is_in_a_value(candidate)
                    || term.free().contains(candidate)
                    || names.contains(candidate)
                    || pairs.iter().any(|(other, _)| *other == candidate)
            });
            term = self.substitute(&term, name, &Term::leaf(Form::Var(new.clone()), value.span()));
            names.push(new);
        }
        names
            .iter()
            .zip(pairs)
            .fold(term, |term, (name, (_, value))| self.substitute(&term, name, value))
    }

    /// The general case, which renames as it goes and keeps its own stack.
    fn substitute_anywhere(&mut self, term: Term, name: &Name, value: &Term) -> Term {
        let next = |term: &Term, from| {
            (from..term.parts().len()).find(|&part| term.has_free_in(part, name))
        };
        let may_capture = !value.free().is_empty();
        let mut path: Vec<Hole> = Vec::new();
        let mut focus = term;
        for _ in 0..limits::EXPANDED_NODES {
            // Down to the leftmost occurrence, then up to the next part that has one.
            let (mut hole, mut part) = match next(&focus, 0) {
                Some(index) => focus.open(index),
                None => {
                    let mut done = value.clone();
                    loop {
                        let Some(hole) = path.pop() else { return done };
                        match hole.fill_and_move(done, next) {
                            (Some(hole), part) => break (hole, part),
                            (None, closed) => done = closed,
                        }
                    }
                }
            };
            if may_capture {
                part = self.rename_apart(&mut hole, part, value);
            }
            // A node takes some four times as long here as in the usual case.
            add_term_toil(3);
            path.push(hole);
            focus = part;
        }
        self.is_too_large = true;
        focus
    }

    /// Renames each binder over `scope` that would capture a free variable of `value`.
    pub fn rename_apart(&mut self, hole: &mut Hole, mut scope: Term, value: &Term) -> Term {
        let index = hole.index();
        for position in (0..hole.form().binders(index).len()).rev() {
            let binders = hole.form().binders(index);
            let (old, span) = (binders[position].name.clone(), binders[position].span);
            if value.free().contains(&old) {
                let new = self.names.fresh(&old, |candidate| {
                    value.free().contains(candidate)
                        || scope.free().contains(candidate)
                        || binders.iter().any(|binder| binder.name == *candidate)
                });
                self.renamed.push((old.clone(), new.clone()));
                scope = self.substitute(&scope, &old, &Term::leaf(Form::Var(new.clone()), span));
                hole.form_mut().binders_mut(index)[position].name = new;
            }
        }
        scope
    }
}

/// The usual case: `name` is free in a small `term`, and `value` has no variable to be captured.
#[inline(always)]
fn substitute_closed(term: &Term, name: &Name, value: &Term) -> Term {
    fn inside(term: &Term, name: &Name, value: &Term) -> Term {
        term.without(
            name,
            #[inline(always)]
            |index, part| match term.has_free_in(index, name) {
                true => substitute_closed(part, name, value),
                false => part.clone(),
            },
        )
    }
    if let Form::Var(_) = term.form() { value.clone() } else { inside(term, name, value) }
}

/// α-equivalence, with `alike` comparing the two forms at each node other than a variable.
/// Definitions count as their bodies.
pub fn alpha_equivalent(
    left: &Term,
    right: &Term,
    mut alike: impl FnMut(&Term, &Term) -> bool,
) -> bool {
    enum Task<'a> {
        Enter(&'a Term, &'a Term, usize),
        Leave(&'a Term, &'a Term, usize),
        Compare(&'a Term, &'a Term),
    }
    // For each side, the binders in scope by name. Two binders correspond if their serials match.
    let mut scopes = [BTreeMap::<u32, Vec<usize>>::new(), BTreeMap::new()];
    let mut serial = 0;
    let mut tasks = vec![Task::Compare(left, right)];
    while let Some(task) = tasks.pop() {
        match task {
            Task::Enter(left, right, part) => {
                for pair in left.form().binders(part).iter().zip(right.form().binders(part)) {
                    serial += 1;
                    scopes[0].entry(pair.0.name.number()).or_default().push(serial);
                    scopes[1].entry(pair.1.name.number()).or_default().push(serial);
                }
                tasks.push(Task::Leave(left, right, part));
                tasks.push(Task::Compare(&left.parts()[part], &right.parts()[part]));
            }
            Task::Leave(left, right, part) => {
                for (scope, term) in scopes.iter_mut().zip([left, right]) {
                    for binder in term.form().binders(part) {
                        scope.get_mut(&binder.name.number()).and_then(Vec::pop);
                    }
                }
            }
            Task::Compare(left, right) => {
                let (left, right) = (left.unfolded(), right.unfolded());
                let binder = |side: usize, name: &Name| scopes[side].get(&name.number())?.last();
                if let (Form::Var(left), Form::Var(right)) = (left.form(), right.form()) {
                    if binder(0, left) != binder(1, right)
                        || (binder(0, left).is_none() && left != right)
                    {
                        return false;
                    }
                } else if left.parts().len() != right.parts().len() || !alike(left, right) {
                    return false;
                } else if !(left.is_same_node(right) && left.free().is_empty()) {
                    tasks.extend(
                        (0..left.parts().len()).rev().map(|part| Task::Enter(left, right, part)),
                    );
                }
            }
        }
    }
    true
}

/// The same construct, with the same constants and the same type annotations.
pub fn same_form(left: &Term, right: &Term) -> bool {
    left.form().is_like(right.form()) && left.form().annotations() == right.form().annotations()
}
