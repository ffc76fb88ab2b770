//! The last few functions that a substitution produced. A recursion unrolls the same `fix` on every
//! call, and usually passes the same first argument too, so half of its copying can be shared.

use crate::lang::lambda::syntax::{Form, Term};
use std::cell::RefCell;
use std::collections::VecDeque;

const MOST_ENTRIES: usize = 8;

#[derive(Default)]
pub struct Memo(RefCell<VecDeque<Entry>>);

struct Entry {
    binding: Term,
    value: Term,
    result: Term,
}

impl Memo {
    /// The body of `binding` with the closed `value` for its variable, which `substitute` computes.
    #[inline]
    pub fn recall(&self, binding: &Term, value: &Term, substitute: impl FnOnce() -> Term) -> Term {
        let is_value = |other: &Term| match (value.form(), other.form()) {
            (Form::Nat(left), Form::Nat(right)) => left == right,
            _ => value.is_same_node(other),
        };
        let mut entries = self.0.borrow_mut();
        let known =
            entries.iter().find(|old| old.binding.is_same_node(binding) && is_value(&old.value));
        if let Some(entry) = known {
            return entry.result.clone();
        }
        let result = substitute();
        entries.truncate(MOST_ENTRIES - 1);
        entries.push_front(Entry {
            binding: binding.clone(),
            value: value.clone(),
            result: result.clone(),
        });
        result
    }
}
