//! Memory that a checkpoint shares until it is written, and that is counted once however it is shared.

use std::cell::Cell;
use std::rc::Rc;

const PAGE: usize = 512;

/// The bytes in use by a machine and all of its checkpoints.
#[derive(Clone, Default)]
pub struct Meter(Rc<Cell<usize>>);

/// Counts on a meter for as long as it lives.
pub struct Charge(Meter, usize);

impl Meter {
    pub fn charge(&self, bytes: usize) -> Charge {
        self.0.set(self.0.get() + bytes);
        Charge(self.clone(), bytes)
    }

    pub fn bytes(&self) -> usize {
        self.0.get()
    }
}

impl Clone for Charge {
    fn clone(&self) -> Charge {
        self.0.charge(self.1)
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        self.0.0.set(self.0.bytes() - self.1);
    }
}

#[derive(Clone)]
pub struct Pages<T> {
    pages: Vec<Rc<Page<T>>>,
    len: usize,
    meter: Meter,
}

#[derive(Clone)]
struct Page<T> {
    items: [T; PAGE],
    _charge: Charge,
}

impl<T: Clone> Pages<T> {
    pub fn new(meter: &Meter) -> Pages<T> {
        Pages { pages: Vec::new(), len: 0, meter: meter.clone() }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn page_count(&self) -> usize {
        self.pages.len()
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> &T {
        &self.pages[index / PAGE].items[index % PAGE]
    }

    #[inline(always)]
    pub fn set(&mut self, index: usize, item: T) {
        Rc::make_mut(&mut self.pages[index / PAGE]).items[index % PAGE] = item;
    }

    #[inline]
    pub fn push(&mut self, item: T) {
        if self.len.is_multiple_of(PAGE) {
            self.add_page(item);
        } else {
            self.set(self.len, item);
        }
        self.len += 1;
    }

    #[cold]
    fn add_page(&mut self, first: T) {
        let items = std::array::from_fn(|_| first.clone());
        self.pages.push(Rc::new(Page { items, _charge: self.meter.charge(size_of::<Page<T>>()) }));
    }
}
