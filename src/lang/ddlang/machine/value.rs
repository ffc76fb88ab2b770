//! Values, and the order among them.

use super::aggregate::Aggregate;
use super::faults::Fault;
use super::heap::Pointer;
use super::limits::VISITS;
use super::places::Location;
use std::cmp::Ordering;
use std::rc::Rc;

#[derive(Clone, Default)]
pub enum Value {
    #[default]
    Undefined,
    /// A tuple or an array whose cells are all undefined, and have not been made yet.
    Blank,
    /// What is left in an output argument until the call returns. Nothing can read it meanwhile, so
    /// the value is moved rather than copied, and passing an array takes constant time.
    Lent,
    Integer(i64),
    /// Of the integers. A real has its own infinities.
    Infinite {
        is_negative: bool,
    },
    Real(f64),
    Boolean(bool),
    Character(u32),
    Enumerated {
        declaration: u32,
        ordinal: u32,
    },
    String(Rc<String>),
    Null,
    Pointer(Pointer),
    /// Copies share their cells until one is written.
    Aggregate(Identity, Rc<Aggregate>),
    /// Where an output is to be copied back to. The program never sees one.
    Location(Rc<Location>),
}

/// Lets the picture follow an array from one call to the next. It means nothing to the program.
pub type Identity = u32;
pub const ANONYMOUS: Identity = 0;

/// What an array is indexed by, or a `for` counts in.
#[derive(Clone, Copy, PartialEq)]
pub enum Scale {
    Integers,
    Characters,
    Enumeration(u32),
}

impl Scale {
    #[inline(always)]
    pub fn value(self, ordinal: i64) -> Value {
        match self {
            Scale::Integers => Value::Integer(ordinal),
            Scale::Characters => Value::Character(ordinal as u32),
            Scale::Enumeration(declaration) => {
                Value::Enumerated { declaration, ordinal: ordinal as u32 }
            }
        }
    }
}

impl Value {
    #[inline(always)]
    pub fn ordinal(&self) -> Option<i64> {
        match *self {
            Value::Integer(number) => Some(number),
            Value::Character(ordinal) | Value::Enumerated { ordinal, .. } => Some(ordinal.into()),
            _ => None,
        }
    }

    #[inline(always)]
    pub fn is_true(&self) -> bool {
        matches!(self, Value::Boolean(true))
    }

    #[inline(always)]
    pub fn is_undefined(&self) -> bool {
        matches!(self, Value::Undefined)
    }

    pub fn is_unfilled(&self) -> bool {
        matches!(self, Value::Undefined | Value::Blank)
    }

    pub fn as_real(&self) -> Option<f64> {
        match *self {
            Value::Integer(number) => Some(number as f64),
            Value::Infinite { is_negative: true } => Some(f64::NEG_INFINITY),
            Value::Infinite { is_negative: false } => Some(f64::INFINITY),
            Value::Real(number) => Some(number),
            _ => None,
        }
    }

    #[inline(always)]
    pub fn aggregate(&self) -> Option<&Aggregate> {
        if let Value::Aggregate(_, aggregate) = self { Some(aggregate) } else { None }
    }

    #[inline(always)]
    pub fn aggregate_mut(&mut self) -> Option<&mut Aggregate> {
        if let Value::Aggregate(_, aggregate) = self { Some(Rc::make_mut(aggregate)) } else { None }
    }

    /// Assignment. An array keeps its place in the picture when it takes another's cells.
    #[inline(always)]
    pub fn overwrite(&mut self, value: Value) {
        match (self, value) {
            (Value::Aggregate(_, old), Value::Aggregate(_, new)) => *old = new,
            (cell, value) => *cell = value,
        }
    }

    /// The same, for most of what a run assigns.
    #[inline(always)]
    pub fn set_integer(&mut self, number: i64) {
        match self {
            Value::Integer(old) => *old = number,
            _ => *self = Value::Integer(number),
        }
    }

    /// Between two values of one type that have no cells. An undefined one comes before any other.
    fn scalar_order(&self, other: &Value) -> Ordering {
        let rank = |value: &Value| match *value {
            Value::Undefined | Value::Blank => (-2, 0),
            Value::Infinite { is_negative } => (if is_negative { -1 } else { 1 }, 0),
            Value::Boolean(truth) => (0, truth.into()),
            Value::Pointer(pointer) => (0, pointer.serial.into()),
            _ => (0, value.ordinal().unwrap_or(0)),
        };
        match (self, other) {
            (Value::Real(one), Value::Real(other)) => (one + 0.0).total_cmp(&(other + 0.0)),
            (Value::String(one), Value::String(other)) => one.cmp(other),
            _ => rank(self).cmp(&rank(other)),
        }
    }
}

/// Goes through the cells of values, and counts them against the limit on one step.
#[derive(Default)]
pub struct Visitor {
    pub visits: u64,
    /// A comparison came upon an undefined cell.
    pub met_undefined: bool,
}

impl Visitor {
    pub fn count(&mut self, cells: usize) -> Result<(), Fault> {
        self.visits += cells as u64;
        if self.visits > VISITS { Err(Fault::TooManyVisits) } else { Ok(()) }
    }

    /// Cell by cell, as in a dictionary.
    pub fn order<'a>(
        &mut self,
        mut one: &'a Value,
        mut other: &'a Value,
    ) -> Result<Ordering, Fault> {
        let mut open = Vec::new();
        loop {
            self.count(if let Value::String(text) = one { 1 + text.len() / 16 } else { 1 })?;
            self.met_undefined |= one.is_unfilled() || other.is_unfilled();
            match (one.aggregate(), other.aggregate()) {
                (Some(one), Some(other)) => open.push((one.cells(), other.cells())),
                _ if one.scalar_order(other).is_ne() => return Ok(one.scalar_order(other)),
                _ => {}
            }
            (one, other) = loop {
                let Some((ones, others)) = open.last_mut() else { return Ok(Ordering::Equal) };
                match (ones.next(), others.next()) {
                    (Some(one), Some(other)) => break (one, other),
                    (None, None) => _ = open.pop(),
                    (one, other) => return Ok(one.is_some().cmp(&other.is_some())),
                }
            };
        }
    }

    /// The path to the first cell that `is_wanted`, looking only inside what `enters` accepts.
    pub fn find(
        &mut self,
        mut value: &Value,
        enters: impl Fn(&Aggregate) -> bool,
        is_wanted: impl Fn(&Value) -> bool,
    ) -> Result<Option<Vec<usize>>, Fault> {
        let mut open: Vec<(&Aggregate, usize)> = Vec::new();
        while !is_wanted(value) {
            self.count(1)?;
            open.extend(value.aggregate().filter(|own| enters(own)).map(|own| (own, 0)));
            value = loop {
                let Some((aggregate, visited)) = open.last_mut() else { return Ok(None) };
                *visited += 1;
                match aggregate.get(*visited - 1) {
                    Some(cell) => break cell,
                    None => _ = open.pop(),
                }
            };
        }
        Ok(Some(open.iter().map(|(_, visited)| visited - 1).collect()))
    }
}
