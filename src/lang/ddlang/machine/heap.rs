//! The blocks that `alloc` makes.
//!
//! No address is ever reused: an address is a serial number, and only the slot that held the block
//! is given to another. So a dangling pointer is always known, and a loop's memory stays flat.

use super::code::Address;
use super::value::Value;
use crate::board::{Meter, Pages};
use std::collections::VecDeque;

/// How many of the last blocks to be freed have their story told, and of those leaked are drawn.
const REMEMBERED: usize = 64;
const KEPT_LEAKS: usize = 12;
const NO_SLOT: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Pointer {
    /// Counts the allocations from 1.
    pub serial: u32,
    pub slot: u32,
}

#[derive(Clone)]
enum Slot {
    Taken { serial: u32, allocated: Address, value: Value },
    Vacant { next: u32 },
}

/// A block that is no more.
#[derive(Clone, Copy)]
pub struct Freed {
    pub pointer: Pointer,
    pub allocated: Address,
    pub freed: Address,
}

#[derive(Clone)]
pub struct Leaked {
    pub pointer: Pointer,
    pub value: Value,
    pub step: u64,
}

#[derive(Clone)]
pub struct Heap {
    slots: Pages<Slot>,
    vacant: u32,
    serial: u32,
    pub live: usize,
    freed: VecDeque<Freed>,
    pub leaked: VecDeque<Leaked>,
    pub has_forgotten_leaks: bool,
}

impl Heap {
    pub fn new(meter: &Meter) -> Heap {
        Heap {
            slots: Pages::new(meter),
            vacant: NO_SLOT,
            serial: 0,
            live: 0,
            freed: VecDeque::new(),
            leaked: VecDeque::new(),
            has_forgotten_leaks: false,
        }
    }

    pub fn slot_count(&self) -> usize {
        self.slots.len()
    }

    /// `None` if the pointer dangles.
    #[inline(always)]
    pub fn get(&self, pointer: Pointer) -> Option<&Value> {
        match self.slots.get(pointer.slot as usize) {
            Slot::Taken { serial, value, .. } if *serial == pointer.serial => Some(value),
            _ => None,
        }
    }

    #[inline(always)]
    pub fn get_mut(&mut self, pointer: Pointer) -> Option<&mut Value> {
        match self.slots.get_mut(pointer.slot as usize) {
            Slot::Taken { serial, value, .. } if *serial == pointer.serial => Some(value),
            _ => None,
        }
    }

    /// `None` once the addresses run out.
    pub fn allocate(&mut self, value: Value, allocated: Address) -> Option<Pointer> {
        self.serial = self.serial.checked_add(1)?;
        self.live += 1;
        let (serial, slot) = (self.serial, self.vacant);
        let block = Slot::Taken { serial, allocated, value };
        if slot == NO_SLOT {
            self.slots.push(block);
            return Some(Pointer { serial, slot: self.slots.len() as u32 - 1 });
        }
        if let Slot::Vacant { next } = std::mem::replace(self.slots.get_mut(slot as usize), block) {
            self.vacant = next;
        }
        Some(Pointer { serial, slot })
    }

    /// `None` if the pointer dangles.
    pub fn free(&mut self, pointer: Pointer, freed: Address) -> Option<()> {
        self.get(pointer)?;
        let (_, allocated, _) = self.vacate(pointer.slot)?;
        if self.freed.len() == REMEMBERED {
            self.freed.pop_front();
        }
        self.freed.push_back(Freed { pointer, allocated, freed });
        Some(())
    }

    /// Takes back the block in a slot, if there is one, and says where it was allocated.
    pub fn reclaim(&mut self, slot: u32, step: u64) -> Option<Address> {
        let (pointer, allocated, value) = self.vacate(slot)?;
        if self.leaked.len() == KEPT_LEAKS {
            self.leaked.pop_front();
            self.has_forgotten_leaks = true;
        }
        self.leaked.push_back(Leaked { pointer, value, step });
        Some(allocated)
    }

    pub fn story(&self, pointer: Pointer) -> Option<Freed> {
        self.freed.iter().find(|freed| freed.pointer == pointer).copied()
    }

    fn vacate(&mut self, slot: u32) -> Option<(Pointer, Address, Value)> {
        let Slot::Taken { serial, allocated, value } = self.slots.get_mut(slot as usize) else {
            return None;
        };
        let block = (Pointer { serial: *serial, slot }, *allocated, std::mem::take(value));
        self.slots.set(slot as usize, Slot::Vacant { next: self.vacant });
        (self.vacant, self.live) = (slot, self.live - 1);
        Some(block)
    }
}
