//! A stack that is as quick as a `Vec` and is cloned in constant time, so that a checkpoint costs
//! the same however deep the evaluation context is.

use rpds::List;

const CHUNK: usize = 32;

#[derive(Clone)]
pub struct Stack<T> {
    /// Empty only if the whole stack is.
    top: Vec<T>,
    /// Full chunks, shared with clones.
    frozen: List<Vec<T>>,
}

impl<T> Default for Stack<T> {
    fn default() -> Self {
        Stack { top: Vec::new(), frozen: List::new() }
    }
}

impl<T: Clone> Stack<T> {
    pub fn len(&self) -> usize {
        self.top.len() + self.frozen.len() * CHUNK
    }

    #[inline]
    pub fn push(&mut self, item: T) {
        // Half stays thawed, so that pushing and popping at a boundary does not thrash.
        if self.top.len() == 2 * CHUNK {
            self.frozen.push_front_mut(self.top.drain(..CHUNK).collect());
        }
        self.top.push(item);
    }

    #[inline]
    pub fn pop(&mut self) -> Option<T> {
        let item = self.top.pop();
        if self.top.is_empty()
            && let Some(chunk) = self.frozen.first()
        {
            self.top.extend_from_slice(chunk);
            self.frozen.drop_first_mut();
        }
        item
    }

    #[inline]
    pub fn pop_if(&mut self, is_wanted: impl FnOnce(&T) -> bool) -> Option<T> {
        if self.top.last().is_some_and(is_wanted) { self.pop() } else { None }
    }

    pub fn top_first(&self) -> impl Iterator<Item = &T> {
        self.top.iter().rev().chain(self.frozen.iter().flat_map(|chunk| chunk.iter().rev()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_clone_is_untouched_by_later_changes() {
        let mut stack = Stack::default();
        (0..1000).for_each(|item| stack.push(item));
        let clone = stack.clone();
        assert!((0..1000).rev().eq(std::iter::from_fn(|| stack.pop())));
        assert!((0..1000).rev().eq(clone.top_first().copied()));
        assert_eq!((stack.len(), clone.len()), (0, 1000));
    }
}
