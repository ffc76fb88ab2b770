//! The parts of a term that is shared and immutable. Terms grow to any depth as they run, so they are
//! dropped in a loop. No walk could measure them cheaply, so their memory is counted as it is taken.

use std::cell::Cell;
use std::ops::Deref;

/// What a reference count and two allocations add to a node.
const OVERHEAD_BYTES: usize = 48;

thread_local! {
    static BYTES_IN_USE: Cell<usize> = const { Cell::new(0) };
    static TOIL: Cell<u64> = const { Cell::new(0) };
}

/// The memory of all the nodes alive.
pub fn term_memory() -> usize {
    BYTES_IN_USE.get()
}

/// The work that has ever gone into nodes, where the cheapest counts 1. One step may rebuild a huge term,
/// so this measures time better than steps do, and unlike a clock it gives every machine the same answer.
pub fn term_toil() -> u64 {
    TOIL.get()
}

#[inline(always)]
pub fn add_term_toil(toil: u64) {
    TOIL.with(|total| total.set(total.get() + toil));
}

/// A counted pointer to a node that has [`Parts`].
pub trait SharedTerm: Sized {
    const NODE_BYTES: usize;

    /// Its parts, if nothing else holds its node.
    fn into_parts(self) -> Option<Parts<Self>>;
}

#[derive(Debug)]
pub struct Parts<T: SharedTerm>(Vec<T>);

impl<T: SharedTerm> Parts<T> {
    pub fn new(parts: Vec<T>) -> Parts<T> {
        let parts = Parts(parts);
        BYTES_IN_USE.set(term_memory() + parts.bytes());
        add_term_toil(3);
        parts
    }

    fn bytes(&self) -> usize {
        T::NODE_BYTES + OVERHEAD_BYTES + self.0.capacity() * size_of::<T>()
    }
}

impl<T: SharedTerm> Deref for Parts<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T: SharedTerm> Drop for Parts<T> {
    fn drop(&mut self) {
        BYTES_IN_USE.set(term_memory() - self.bytes());
        while let Some(orphan) = self.0.pop() {
            if let Some(mut parts) = orphan.into_parts() {
                self.0.append(&mut parts.0);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::rc::Rc;

    #[derive(Clone)]
    struct Tree(Rc<Parts<Tree>>);

    impl SharedTerm for Tree {
        const NODE_BYTES: usize = size_of::<Parts<Tree>>();

        fn into_parts(self) -> Option<Parts<Tree>> {
            Rc::into_inner(self.0)
        }
    }

    #[test]
    fn a_deep_term_is_dropped_and_gives_back_what_it_was_charged() {
        let node = |parts| Tree(Rc::new(Parts::new(parts)));
        let leaf = node(Vec::new());
        let before = term_memory();
        let deep = (0..500_000).fold(leaf.clone(), |part, _| node(vec![part.clone(), part]));
        assert!(term_memory() > before + 500_000 * OVERHEAD_BYTES);
        drop(deep);
        assert_eq!(term_memory(), before);
    }
}
