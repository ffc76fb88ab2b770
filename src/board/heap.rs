//! A picture of a store as boxes and arrows.

use super::{Row, Text, Touch};
use serde::Serialize;

/// The most objects in one picture, and the most fields in one object.
pub const DRAWN_OBJECTS: usize = 24;
pub const DRAWN_FIELDS: usize = 16;

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct HeapPicture {
    pub title: String,
    /// The objects nearest to the running code, in order of their `id`.
    pub objects: Vec<HeapObject>,
    /// The rows of the step's panels that point at objects.
    pub roots: Vec<HeapRoot>,
    /// Some object in reach did not fit.
    pub cut: bool,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct HeapObject {
    /// The same at every step, for as long as the object lives.
    pub id: u32,
    /// Such as `Node#3`, which is also how a value that points at it is printed.
    pub title: Text,
    pub fields: Vec<HeapField>,
    /// How many fields did not fit.
    pub omitted: usize,
    /// What the last step did to the object as a whole.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub touch: Option<Touch>,
    /// Absent while the program can use it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fate: Option<Fate>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Fate {
    /// It was released and has no fields left, so the arrows that end at it dangle.
    Freed,
    /// It was never released, and no root leads to it any more.
    Leaked,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct HeapField {
    /// Its name, its value, and what the last step did to it.
    pub row: Row,
    /// The `id` of the object that it points at. If that one did not fit, no arrow is drawn.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target: Option<u32>,
}

/// An arrow from a row of a panel to an object.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct HeapRoot {
    /// The `id` of the panel, which may be that of a call.
    pub panel: &'static str,
    /// The index among the panel's `rows`.
    pub row: usize,
    /// The `id` of the object. If it did not fit, no arrow is drawn.
    pub target: u32,
}
