//! What stops a run, and what it only warns about. Cells and values are already spelt out.

use super::code::Address;
use super::limits::WARNINGS;
use crate::board::Span;
use crate::board::limits::Limit;
use crate::lang::ddlang::prelude::Container;

#[derive(Clone)]
pub enum Fault {
    Undefined {
        cell: String,
    },
    UndefinedResult {
        routine: String,
        result: String,
    },
    /// `range` is absent if the array has no cells.
    OutOfRange {
        array: String,
        index: String,
        range: Option<(String, String)>,
    },
    Null {
        pointer: String,
        is_freeing: bool,
    },
    /// `story` is where the block was allocated and where it was freed, if that was not long ago.
    Dangling {
        pointer: String,
        is_freeing: bool,
        story: Option<(Span, Span)>,
    },
    Overlap {
        one: String,
        other: String,
    },
    TargetFreed {
        argument: String,
    },
    Overflow {
        operation: String,
    },
    Negative {
        value: String,
    },
    DivisionByZero,
    /// Such as `inf - inf`.
    Indeterminate {
        operation: String,
    },
    InfiniteIndex,
    InfiniteBound,
    NegativeExponent {
        operation: String,
    },
    NotReal {
        operation: String,
    },
    BoundsDiffer {
        found: i64,
        wanted: i64,
    },
    BackwardRange {
        low: i64,
        high: i64,
    },
    EmptyContainer {
        routine: String,
        container: Container,
        name: String,
    },
    NoSuchPosition {
        position: String,
        length: usize,
    },
    Unimplemented {
        routine: String,
    },
    TooManyCells,
    TooManyVisits,
    TooDeep,
    Limit(Limit),
}

/// A fault, and its place if that is narrower than the instruction's. It is boxed so that the
/// result of an instruction fits in registers.
#[derive(Clone)]
pub struct Failure(pub Box<(Fault, Option<Span>)>);

impl Fault {
    #[cold]
    pub fn at(self, span: Span) -> Failure {
        Failure(Box::new((self, Some(span))))
    }
}

impl From<Fault> for Failure {
    #[cold]
    fn from(fault: Fault) -> Failure {
        Failure(Box::new((fault, None)))
    }
}

/// `Place` is an address while the run goes on, and a span once it is to be worded.
#[derive(Clone)]
pub enum Concern<Place = Address> {
    /// Raised at the allocation. `lost` is the step that lost the block, if that is known.
    Leak {
        lost: Option<Place>,
    },
    DanglingComparison {
        pointer: String,
    },
    /// Raised at the call's end, for the result or for an `out` parameter.
    Unfilled {
        routine: String,
        cell: String,
    },
}

impl Concern {
    pub fn placed(self, span_of: impl Fn(Address) -> Span) -> Concern<Span> {
        match self {
            Concern::Leak { lost } => Concern::Leak { lost: lost.map(span_of) },
            Concern::DanglingComparison { pointer } => Concern::DanglingComparison { pointer },
            Concern::Unfilled { routine, cell } => Concern::Unfilled { routine, cell },
        }
    }
}

#[derive(Clone)]
pub struct Raised {
    pub at: Address,
    /// As it was the first time.
    pub concern: Concern,
    pub times: u64,
    pub last_step: u64,
}

/// One for each place, in the order in which they first arose.
#[derive(Clone, Default)]
pub struct Warnings(pub Vec<Raised>);

impl Warnings {
    /// Counts one more time, if the place was warned about before.
    pub fn repeat(&mut self, at: Address, step: u64) -> bool {
        let Some(raised) = self.0.iter_mut().find(|raised| raised.at == at) else {
            return self.0.len() == WARNINGS;
        };
        (raised.times, raised.last_step) = (raised.times + 1, step);
        true
    }

    pub fn raise(&mut self, at: Address, step: u64, concern: Concern) {
        if !self.repeat(at, step) {
            self.0.push(Raised { at, concern, times: 1, last_step: step });
        }
    }
}
