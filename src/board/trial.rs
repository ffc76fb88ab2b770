//! Testing a program's own rules on many generated cases, a few at a time.

use super::{Diagnostic, Line, Text};
use serde::Serialize;

pub trait Trial {
    /// Tries one more case. Gives `false` once there are no more to try.
    fn advance(&mut self) -> bool;

    fn findings(&self) -> Findings;
}

#[derive(Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Findings {
    pub tried: usize,
    pub planned: usize,
    pub done: bool,
    /// What has been found so far, which is never called a proof.
    pub sentence: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub counterexample: Option<Counterexample>,
    /// The rules that no case has used.
    pub unexercised: Vec<String>,
}

#[derive(Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Counterexample {
    /// The name of the property that fails, as the JSON report has it.
    pub property: &'static str,
    pub term: Text,
    /// The term, and the steps from it that show the fault.
    pub lines: Vec<Line>,
    /// The declarations with this term after them, to be opened in the stepper.
    pub program: String,
    pub error: Diagnostic,
}
