//! Anything that goes step by step, and the picture of one of its steps.

use super::{
    Console, Derivation, Diagnostic, Grid, HeapPicture, Room, Span, Text, limits, term_toil,
};
use serde::Serialize;

/// A deterministic process. Run, Step and the command line all drive this one interface.
pub trait Machine {
    /// Takes up to `steps` steps and says how many it took: fewer only if it has ended, or if
    /// its console waits for input.
    fn advance(&mut self, steps: u64) -> u64;

    /// Like `advance`, but it may stop early after steps that took long, so that whoever drives it
    /// gets to look at the clock and at the memory in use.
    fn advance_briefly(&mut self, steps: u64) -> u64 {
        in_bursts(self, steps, 8, |_| term_toil())
    }

    /// Takes one step and describes it, unless the machine has ended or waits for input.
    fn describe_step(&mut self, room: Room) -> Option<Scene>;

    /// Describes the present state, with no step leading to it.
    fn describe(&self, room: Room) -> Scene;

    /// How it ended, if no step is left.
    fn ending(&self) -> Option<Ending>;

    /// A copy to replay from. Its cost must not grow with the state, unless
    /// `checkpoint_spacing` grows with it.
    fn checkpoint(&self) -> Box<dyn Machine>;

    /// An estimate of the bytes in use, checkpoints included.
    fn memory(&self) -> usize;

    /// The fewest steps that are worth a checkpoint: as many as take longer than making one.
    fn checkpoint_spacing(&self) -> u64 {
        1
    }

    /// The default for `--max-steps` when only the result is wanted. It is asked again as the run
    /// goes, so a machine may lower it to make up for steps that took long.
    fn step_allowance(&self) -> u64 {
        limits::RUN_STEPS
    }

    /// How many earlier steps the derivation of a step may draw on.
    fn hindsight(&self) -> u64 {
        0
    }

    /// Like `advance`, for the last `hindsight` steps before one that is to be described.
    fn advance_observed(&mut self, steps: u64) -> u64 {
        self.advance(steps)
    }

    /// Present if the program can print or read.
    fn console(&self) -> Option<&Console> {
        None
    }

    /// Present if the machine has calls and follows the source.
    fn position(&self) -> Option<Position> {
        None
    }

    fn counters(&self) -> Vec<Counter> {
        Vec::new()
    }

    /// Those of the run so far.
    fn warnings(&self) -> Vec<Diagnostic> {
        Vec::new()
    }

    /// A limit on the whole run, with the place that the run had got to if the machine knows it.
    fn place(&self, limit: Diagnostic) -> Diagnostic {
        limit
    }
}

/// Advances `burst` steps at a time, and stops early once `toil` has grown by some milliseconds' worth.
pub fn in_bursts<M: Machine + ?Sized>(
    machine: &mut M,
    steps: u64,
    burst: u64,
    toil: impl Fn(&M) -> u64,
) -> u64 {
    const MOST_TOIL: u64 = 200_000;
    let (mut taken, enough) = (0, toil(machine) + MOST_TOIL);
    while taken < steps && toil(machine) < enough {
        let asked = burst.min(steps - taken);
        let more = machine.advance(asked);
        taken += more;
        if more < asked {
            break;
        }
    }
    taken
}

impl dyn Machine + '_ {
    pub fn is_waiting(&self) -> bool {
        self.console().is_some_and(Console::is_waiting)
    }
}

/// Where a machine stands after a step.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    /// How many calls are unfinished.
    pub depth: usize,
    /// The place in the source whose line the step belongs to, if it has one.
    pub offset: Option<u32>,
}

pub enum Ending {
    /// `result` prints the value for a report, or nothing if a run has none, and `sentence` is for the
    /// reader: "This is a value."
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
    pub heap: Option<HeapPicture>,
    pub calls: Vec<CallFrame>,
    pub grids: Vec<Grid>,
    pub counters: Vec<Counter>,
    pub warnings: Vec<Warning>,
}

/// An unfinished call with its variables.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct CallFrame {
    /// Its title is what was called, and its rows are the variables.
    pub panel: Panel,
    /// Where it has got to: the call that it waits for or, in the innermost, what comes next.
    pub span: Span,
    /// How many calls are left out between this one and the next entry.
    pub omitted: usize,
}

/// How many times a run has done something that its cost is measured in.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Counter {
    /// Its name in the JSON report.
    pub id: &'static str,
    pub title: String,
    /// What is counted, in a sentence.
    pub description: String,
    pub count: u64,
    /// The last step added to it.
    pub raised: bool,
}

/// Something amiss that did not stop the run.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Warning {
    pub diagnostic: Diagnostic,
    /// The last step gave rise to it, for the first time or once more.
    pub fresh: bool,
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

impl Line {
    /// The length of its text, with that of its inner steps.
    pub fn bytes(&self) -> usize {
        let pieces = [&self.term].into_iter().chain(&self.effect).flat_map(|text| &text.0);
        let own = pieces.map(|piece| &piece.text).chain(&self.rules).map(String::len);
        own.chain(self.inner.iter().map(Line::bytes)).sum()
    }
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
