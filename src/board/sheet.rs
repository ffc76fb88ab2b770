//! A page of facts about a program, with no steps.

use super::{Derivation, Text};
use serde::Serialize;

pub struct Sheet {
    pub sections: Vec<Section>,
    /// A syntax tree: each conclusion is a node's label, and its premises are its children.
    pub tree: Derivation,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Section {
    pub id: &'static str,
    pub title: String,
    pub text: Text,
}
