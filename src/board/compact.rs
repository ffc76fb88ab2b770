//! Sorting and collecting that are compiled once. The standard library's sort is compiled anew for
//! each type, also inside `collect` for a tree, and together those were a twentieth of the page's load.

/// Stable.
pub fn sort_by_number<T>(items: &mut Vec<T>, key: impl Fn(&T) -> usize) {
    let order = in_order(items.iter().map(key).zip(0..).collect());
    let mut unsorted: Vec<Option<T>> = items.drain(..).map(Some).collect();
    items.extend(order.into_iter().filter_map(|(_, index)| unsorted[index].take()));
}

#[inline(never)]
fn in_order(mut keys: Vec<(usize, usize)>) -> Vec<(usize, usize)> {
    keys.sort_unstable();
    keys
}

pub trait Gather: Iterator + Sized {
    /// `collect`, for a `BTreeMap` or a `BTreeSet`.
    fn gather<Tree: Default + Extend<Self::Item>>(self) -> Tree {
        let mut tree = Tree::default();
        tree.extend(self);
        tree
    }
}

impl<I: Iterator> Gather for I {}
