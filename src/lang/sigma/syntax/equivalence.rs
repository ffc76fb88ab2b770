//! `a ≡ b`: the same but for the order of methods and the names of bound variables.

use super::{Form, Level, Name, Term, UNBOUND};
use std::collections::BTreeMap;
use std::rc::Rc;

impl Term {
    /// Also `false` if it would take comparing more than `effort` nodes to tell.
    pub fn is_equivalent(&self, other: &Term, mut effort: usize) -> bool {
        if self.size() != other.size() {
            return false;
        }
        let mut binders: Vec<(Level, Level)> = Vec::new();
        let mut waiting = vec![(self, other, 0)];
        while let Some((left, right, depth)) = waiting.pop() {
            if Rc::ptr_eq(&left.0, &right.0) && left.0.outermost == UNBOUND {
                continue;
            }
            let Some(rest) = effort.checked_sub(left.parts().len()) else { return false };
            effort = rest;
            binders.truncate(depth);
            match (left.form(), right.form()) {
                (Form::Object(ours), Form::Object(theirs)) if ours.len() == theirs.len() => {
                    let theirs: BTreeMap<&Name, &Term> = theirs.iter().zip(right.parts()).collect();
                    for (label, method) in ours.iter().zip(left.parts()) {
                        let Some(&counterpart) = theirs.get(label) else { return false };
                        waiting.push((method, counterpart, depth));
                    }
                    continue;
                }
                (Form::Method(_, ours), Form::Method(_, theirs)) => binders.push((*ours, *theirs)),
                (Form::Variable(_, ours), Form::Variable(_, theirs))
                    if *ours != UNBOUND && *theirs != UNBOUND =>
                {
                    let binder = binders.iter().rposition(|(level, _)| level == ours);
                    if binder != binders.iter().rposition(|(_, level)| level == theirs) {
                        return false;
                    }
                }
                (ours, theirs) if ours != theirs => return false,
                _ => {}
            }
            let parts = left.parts().iter().zip(right.parts());
            waiting.extend(parts.map(|(ours, theirs)| (ours, theirs, binders.len())));
        }
        true
    }
}
