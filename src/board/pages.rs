//! Memory that a checkpoint shares until it is written, and that is counted once however it is shared.

use std::cell::Cell;
use std::rc::Rc;

pub const PAGE: usize = 512;

/// The bytes in use by a machine and all of its checkpoints.
#[derive(Clone, Default)]
pub struct Meter(Rc<Readings>);

#[derive(Default)]
struct Readings {
    bytes: Cell<usize>,
    turnover: Cell<u64>,
}

/// Counts on a meter for as long as it lives.
pub struct Charge(Meter, usize);

impl Meter {
    pub fn charge(&self, bytes: usize) -> Charge {
        self.0.bytes.set(self.bytes() + bytes);
        self.0.turnover.set(self.turnover() + bytes as u64);
        Charge(self.clone(), bytes)
    }

    pub fn bytes(&self) -> usize {
        self.0.bytes.get()
    }

    /// All the bytes that were ever charged: a measure of the time spent making and copying.
    pub fn turnover(&self) -> u64 {
        self.0.turnover.get()
    }
}

impl Charge {
    /// For something that grows or shrinks in place, which adds nothing to the turnover.
    pub fn resize(&mut self, bytes: usize) {
        self.0.0.bytes.set(self.0.bytes() - self.1 + bytes);
        self.1 = bytes;
    }
}

impl Clone for Charge {
    fn clone(&self) -> Charge {
        self.0.charge(self.1)
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        self.resize(0);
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

    /// Its pages are all one page, until they are written.
    pub fn filled(len: usize, item: T, meter: &Meter) -> Pages<T> {
        let mut filled = Pages { len, ..Pages::new(meter) };
        filled.add_page(item);
        filled.pages.resize(len.div_ceil(PAGE), filled.pages[0].clone());
        filled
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
    pub fn get_mut(&mut self, index: usize) -> &mut T {
        &mut Rc::make_mut(&mut self.pages[index / PAGE]).items[index % PAGE]
    }

    #[inline(always)]
    pub fn set(&mut self, index: usize, item: T) {
        *self.get_mut(index) = item;
    }

    /// Empties it, and shows `visit` each item that goes with it because no copy shares its page.
    pub fn release(&mut self, mut visit: impl FnMut(&mut T)) {
        self.len = 0;
        while let Some(mut page) = self.pages.pop() {
            Rc::get_mut(&mut page).into_iter().flat_map(|own| &mut own.items).for_each(&mut visit);
        }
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
