//! Values, the objects that they point at, and the collector: Cheney's, which copies what is in
//! reach and so costs nothing for garbage, cyclic or not.

use super::code::Code;
use crate::board::{CallStack, Charge, Meter, Pages};
use crate::lang::cool::classes::{BOOL, INT, STRING, Type, is_value_class};
use crate::lang::cool::limits::{LIVE_BYTES, OBJECT_STEPS, STRING_STEPS, copying_steps};
use crate::lang::cool::syntax::ClassId;
use std::rc::Rc;

/// The least that is allocated between two collections.
const NURSERY_BYTES: usize = 256 << 10;
/// What a string costs besides its characters.
const STRING_BYTES: usize = 72;

/// An object of some class, or void. Two are `==` if they are the same object, integer or boolean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(align(8))]
pub struct Value {
    class: u32,
    /// The integer, the truth value, the string's number, or the object's address.
    contents: u32,
}

impl Value {
    pub const VOID: Value = Value { class: u32::MAX, contents: 0 };

    #[inline(always)]
    pub fn integer(value: i32) -> Value {
        Value { class: INT as u32, contents: value as u32 }
    }

    #[inline(always)]
    pub fn boolean(truth: bool) -> Value {
        Value { class: BOOL as u32, contents: truth.into() }
    }

    /// The strings of the code are numbered first, and then those of the heap.
    pub fn string(number: usize) -> Value {
        Value { class: STRING as u32, contents: number as u32 }
    }

    pub fn default_of(ty: Type) -> Value {
        match ty {
            Type::Class(class) if is_value_class(class) => {
                Value { class: class as u32, contents: 0 }
            }
            _ => Value::VOID,
        }
    }

    #[inline(always)]
    pub fn class(self) -> Option<ClassId> {
        (self.class != Value::VOID.class).then_some(self.class as ClassId)
    }

    #[inline(always)]
    pub fn as_integer(self) -> i32 {
        self.contents as i32
    }

    #[inline(always)]
    pub fn is_true(self) -> bool {
        self.contents != 0
    }

    /// Whether it has an identity and attributes.
    pub fn is_reference(self) -> bool {
        self.class().is_some_and(|class| !is_value_class(class))
    }
}

#[derive(Clone)]
pub struct Heap {
    /// An object is a header and then its attributes. The header holds its serial number.
    cells: Pages<Value>,
    strings: Pages<Rc<(Box<[u8]>, Charge)>>,
    objects_made: u32,
    /// The steps that could have been taken in the time spent on more than steps.
    pub toil: u64,
    bytes: usize,
    /// The size at which to collect next.
    threshold: usize,
    pub meter: Meter,
}

pub struct Overflow;

impl Heap {
    pub fn new(meter: &Meter) -> Heap {
        let (cells, strings, meter) = (Pages::new(meter), Pages::new(meter), meter.clone());
        Heap { cells, strings, objects_made: 0, toil: 0, bytes: 0, threshold: NURSERY_BYTES, meter }
    }

    pub fn page_count(&self) -> usize {
        self.cells.page_count() + self.strings.page_count()
    }

    #[inline(always)]
    pub fn attribute(&self, object: Value, slot: usize) -> Value {
        *self.cells.get(object.contents as usize + 1 + slot)
    }

    #[inline(always)]
    pub fn set_attribute(&mut self, object: Value, slot: usize, value: Value) {
        self.cells.set(object.contents as usize + 1 + slot, value);
    }

    /// It names the object for the reader, since an address changes at each collection.
    pub fn serial(&self, object: Value) -> u32 {
        self.cells.get(object.contents as usize).contents
    }

    pub fn characters<'a>(&'a self, string: Value, code: &'a Code) -> &'a [u8] {
        match (string.contents as usize).checked_sub(code.strings.len()) {
            Some(own) => &self.strings.get(own).0,
            None => &code.strings[string.contents as usize],
        }
    }

    /// It may collect, so any value that is still wanted must be on the stack.
    pub fn new_object(
        &mut self,
        class: ClassId,
        stack: &mut CallStack<Value>,
        code: &Code,
    ) -> Result<Value, Overflow> {
        let defaults = &code.layouts[class].defaults;
        self.reserve((1 + defaults.len()) * size_of::<Value>(), stack, code)?;
        self.objects_made = self.objects_made.wrapping_add(1);
        self.toil += OBJECT_STEPS + 3 * defaults.len() as u64;
        let object = Value { class: class as u32, contents: self.cells.len() as u32 };
        self.cells.push(Value { contents: self.objects_made, ..Value::VOID });
        defaults.iter().for_each(|&default| self.cells.push(default));
        Ok(object)
    }

    /// It may collect, like `new_object`.
    pub fn new_string(
        &mut self,
        characters: Box<[u8]>,
        stack: &mut CallStack<Value>,
        code: &Code,
    ) -> Result<Value, Overflow> {
        let bytes = characters.len() + STRING_BYTES;
        self.reserve(bytes, stack, code)?;
        self.toil += STRING_STEPS + copying_steps(bytes);
        self.strings.push(Rc::new((characters, self.meter.charge(bytes))));
        Ok(Value::string(code.strings.len() + self.strings.len() - 1))
    }

    #[inline]
    fn reserve(
        &mut self,
        bytes: usize,
        stack: &mut CallStack<Value>,
        code: &Code,
    ) -> Result<(), Overflow> {
        if self.bytes + bytes > self.threshold {
            self.collect(stack, code);
            let live = self.bytes + bytes;
            if live > LIVE_BYTES {
                return Err(Overflow);
            }
            // Allocating as much again as was traced keeps the cost of collecting linear.
            self.threshold = live + (live + stack.bytes()).max(NURSERY_BYTES);
            self.threshold = self.threshold.min(LIVE_BYTES + LIVE_BYTES / 4);
        }
        self.bytes += bytes;
        Ok(())
    }

    #[cold]
    fn collect(&mut self, stack: &mut CallStack<Value>, code: &Code) {
        let empty =
            Heap { objects_made: self.objects_made, toil: self.toil, ..Heap::new(&self.meter) };
        let old = std::mem::replace(self, empty);
        // The old pages may be a checkpoint's, so where things went is noted apart from them.
        let (objects, strings) = (vec![0; old.cells.len()], vec![0; old.strings.len()]);
        let mut collection = Collection { old, objects, strings, code };
        stack.update_values(|root| collection.evacuate(root, self));
        let mut scanned = 0;
        while scanned < self.cells.len() {
            let value = collection.evacuate(*self.cells.get(scanned), self);
            self.cells.set(scanned, value);
            scanned += 1;
        }
        self.bytes += self.cells.len() * size_of::<Value>();
    }
}

struct Collection<'a> {
    old: Heap,
    /// For each old address and each old string, one more than its new place, or 0 if it has none yet.
    objects: Vec<u32>,
    strings: Vec<u32>,
    code: &'a Code,
}

impl Collection<'_> {
    /// Copies what a value points at, once. A header passes for void.
    fn evacuate(&mut self, value: Value, new: &mut Heap) -> Value {
        let (place, constants) = (value.contents as usize, self.code.strings.len());
        match value.class() {
            None | Some(INT | BOOL) => value,
            Some(STRING) if place < constants => value,
            Some(STRING) => {
                if self.strings[place - constants] == 0 {
                    let string = self.old.strings.get(place - constants);
                    new.bytes += string.0.len() + STRING_BYTES;
                    new.strings.push(string.clone());
                    self.strings[place - constants] = new.strings.len() as u32;
                }
                Value::string(constants + self.strings[place - constants] as usize - 1)
            }
            Some(class) => {
                if self.objects[place] == 0 {
                    self.objects[place] = new.cells.len() as u32 + 1;
                    let cells = place..=place + self.code.layouts[class].defaults.len();
                    cells.for_each(|cell| new.cells.push(*self.old.cells.get(cell)));
                }
                Value { contents: self.objects[place] - 1, ..value }
            }
        }
    }
}
