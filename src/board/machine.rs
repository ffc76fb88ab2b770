//! Anything that goes step by step, and the picture of one of its steps.

use super::{Derivation, Diagnostic, Room, Span, Text};
use serde::Serialize;

/// A deterministic process. Run, Step and the command line all drive this one interface.
pub trait Machine {
    /// Takes up to `steps` steps and says how many it took: fewer only if it has ended.
    fn advance(&mut self, steps: u64) -> u64;

    /// Takes one step and describes it, unless the machine has ended.
    fn describe_step(&mut self, room: Room) -> Option<Scene>;

    /// Describes the present state, with no step leading to it.
    fn describe(&self, room: Room) -> Scene;

    /// How it ended, if no step is left.
    fn ending(&self) -> Option<Ending>;

    /// A copy to replay from. Its cost must not grow with the state.
    fn checkpoint(&self) -> Box<dyn Machine>;

    /// An estimate of the bytes in use, checkpoints included.
    fn memory(&self) -> usize;
}

pub enum Ending {
    /// `result` prints the value for a report, and `sentence` for the reader: "This is a value."
    Finished {
        result: Box<dyn FnOnce() -> Text>,
        sentence: String,
    },
    Stopped(Box<Diagnostic>),
}

/// A state, and the step that led to it.
#[derive(Default)]
pub struct Scene {
    pub line: Line,
    pub panels: Vec<Panel>,
    /// Why the step was taken.
    pub sentence: Option<String>,
    pub derivation: Option<Derivation>,
    /// The source text that the step worked on.
    pub span: Option<Span>,
    /// A syntax tree that the steps fill in, and the judgment that this step worked on.
    pub figure: Option<(Derivation, Option<usize>)>,
    /// The stages of an algorithm that has them, in order.
    pub stages: Vec<Stage>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Stage {
    pub title: String,
    pub current: bool,
}

/// One row in the history of a run.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Line {
    pub step: u64,
    /// What is written before the term, such as `→`. Empty on the first line.
    pub arrow: &'static str,
    pub term: Text,
    /// The rules of the step that led here, outermost first: the last one is the axiom.
    pub rules: Vec<String>,
    /// How many more rules lie outside those, around an elided term.
    pub outer: usize,
    /// What else the step did, such as `ℓ1 ↦ 0`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub effect: Option<Text>,
    /// The steps of a computation inside this step, such as a unification, from its starting line.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub inner: Vec<Line>,
}

/// A table beside the term: a store, an environment, a call stack.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Panel {
    pub id: &'static str,
    pub title: String,
    /// What stands between a key and its value.
    pub separator: &'static str,
    pub rows: Vec<Row>,
    /// How many rows did not fit.
    pub omitted: usize,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Row {
    pub key: Text,
    pub value: Text,
    /// What the last step did to this row.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub touch: Option<Touch>,
    /// The value that the last step overwrote.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub before: Option<Text>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Touch {
    Created,
    Written,
    Read,
}
