//! One program on the page's board: its analysis, and a timeline for each view that steps.

use crate::board::practice::{self, Mode, Move, Worksheet};
use crate::board::*;
use crate::export::Format;
use crate::export::page::{self, Exported};
use crate::lang::{self, Content, Program, UsageError};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// What is known about a program without running it.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Analysis {
    pub status: Status,
    #[serde(rename = "type", skip_serializing_if = "Option::is_none")]
    pub ty: Option<Text>,
    /// The answer to a program that is a question with no type, such as a set of equations.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub conclusion: Option<Text>,
    pub diagnostics: Vec<Diagnostic>,
    /// Never empty. When the program does not parse, each one is unavailable.
    pub views: Vec<View>,
    /// Every rule that a view may name.
    pub rules: Vec<RuleCard>,
    /// The ways to practise on it, for a view of that kind.
    pub modes: Vec<Mode>,
    /// For a program that has nothing to run yet, the edits that would give it something.
    pub offers: Vec<Offer>,
}

/// Where a run stands after a slice of work.
#[derive(Clone, Copy, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Progress {
    pub step: u64,
    /// The target, the end of the run or a wait for input was reached. Otherwise ask again.
    pub arrived: bool,
    /// The run waits for input. Give it some, and ask for the same target to carry on.
    pub waiting: bool,
}

impl Progress {
    fn of(timeline: &Timeline, arrived: bool) -> Progress {
        Progress { step: timeline.step(), arrived, waiting: timeline.machine().is_waiting() }
    }
}

/// Where to stop, in a view whose snapshots have a `depth`. At least one step is taken.
#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Destination {
    /// The next step that leaves at most this many calls unfinished. The snapshot's `depth` steps
    /// over a call, and one less steps out of the current one.
    Depth(usize),
    /// The next step on this line, which counts from 1.
    Line(usize),
}

/// The picture of the current step.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Snapshot {
    pub line: Line,
    pub panels: Vec<Panel>,
    /// Why the step was taken. Absent at step 0, like `derivation`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sentence: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub derivation: Option<Excerpt>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub span: Option<Span>,
    /// A syntax tree that the steps fill in: the part of it around `focus`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub figure: Option<Excerpt>,
    /// The judgment of `figure` that this step worked on.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub focus: Option<usize>,
    pub stages: Vec<Stage>,
    /// The store as boxes and arrows, if the language has objects or pointers.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub heap: Option<HeapPicture>,
    /// The unfinished calls with their variables, outermost first, if the language draws them apart.
    pub calls: Vec<CallFrame>,
    /// The arrays and matrices in reach, oldest first.
    pub grids: Vec<Grid>,
    pub counters: Vec<Counter>,
    /// Those up to this step, oldest first.
    pub warnings: Vec<Warning>,
    /// What was printed and read up to this step, if the language can print or read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub console: Option<Transcript>,
    /// How many calls are unfinished. Present if the view can `pursue` a [`Destination`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub depth: Option<usize>,
    /// The furthest step known to exist. For a short run it is the last, known from the start.
    pub furthest: u64,
    /// Whether the run ends at `furthest`.
    pub ends: bool,
    /// Present when no step is left.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub outcome: Option<Outcome>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Outcome {
    pub status: Status,
    pub message: String,
    pub hints: Vec<String>,
    /// After an error, the unfinished calls, innermost first: the first is where it happened.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub stack: Vec<StackEntry>,
}

pub struct Session {
    source: Source,
    locale: Locale,
    program: Box<dyn Program>,
    timelines: BTreeMap<String, Timeline>,
    trial: Option<Box<dyn Trial>>,
}

impl Session {
    pub fn open(text: &str, options: &Options) -> Result<Session, UsageError> {
        let source = Source::new(text);
        let program = lang::chosen(options)?.load(&source, options);
        Ok(Session {
            source,
            locale: options.locale,
            program,
            timelines: BTreeMap::new(),
            trial: None,
        })
    }

    pub fn analysis(&self, room: Room) -> Analysis {
        self.analysis_with(self.program.rules(), room)
    }

    /// For a text that was only edited. The rules take longer to send than all the rest, so they are
    /// left out unless the text declares some.
    pub fn reanalysis(&self, room: Room) -> Analysis {
        let rules = self.program.declares_rules().then(|| self.program.rules());
        self.analysis_with(rules.unwrap_or_default(), room)
    }

    fn analysis_with(&self, rules: Vec<RuleCard>, room: Room) -> Analysis {
        let lang::Answer { ty, conclusion, diagnostics, .. } = self.program.verdict(room);
        Analysis {
            status: Status::of(&diagnostics),
            ty,
            conclusion,
            diagnostics: diagnostics.into_iter().map(|found| found.located(&self.source)).collect(),
            views: self.program.views(),
            rules,
            modes: self.program.modes(),
            offers: self.program.offers(),
        }
    }

    /// Part of a view's tree. In a view that steps, that is the current step's figure or derivation.
    pub fn excerpt(&mut self, view: &str, from: Option<usize>, room: Room) -> Option<Excerpt> {
        let derivation = self.tree(view, room)?;
        Some(derivation.excerpt(from.unwrap_or(derivation.root()), room))
    }

    /// The innermost judgment about a selection of the source, to give to `excerpt`.
    pub fn judgment_at(&mut self, view: &str, selection: Span) -> Option<usize> {
        self.tree(view, Room::PHRASE)?.judgment_at(selection)
    }

    pub fn sections(&self, view: &str, room: Room) -> Vec<Section> {
        match self.program.content(view) {
            Some(Content::Sheet(draw)) => draw(room).sections,
            Some(Content::Declarations(sections)) => sections,
            _ => Vec::new(),
        }
    }

    /// Moves towards step `target` for as long as `keep_going` allows.
    pub fn seek(
        &mut self,
        view: &str,
        target: u64,
        keep_going: impl FnMut() -> bool,
    ) -> Option<Progress> {
        let timeline = self.timeline(view)?;
        let arrived = timeline.seek(target, keep_going);
        Some(Progress::of(timeline, arrived))
    }

    /// Moves forward towards `destination` for as long as `keep_going` allows.
    pub fn pursue(
        &mut self,
        view: &str,
        destination: Destination,
        keep_going: impl FnMut() -> bool,
    ) -> Option<Progress> {
        let offsets = match destination {
            Destination::Line(line) => self.source.line(line),
            Destination::Depth(_) => 0..0,
        };
        let is_goal = |position: Position| match destination {
            Destination::Depth(depth) => position.depth <= depth,
            Destination::Line(_) => position.offset.is_some_and(|at| offsets.contains(&at)),
        };
        let timeline = self.timeline(view)?;
        let arrived = timeline.pursue(is_goal, keep_going);
        Some(Progress::of(timeline, arrived))
    }

    /// Gives a view's console one or more lines, or with `None` the end of input. It takes no step.
    pub fn give_input(&mut self, view: &str, input: Option<&str>) {
        if let Some(console) = self.timeline(view).and_then(|run| run.machine().console()) {
            console.give(input.map(str::as_bytes));
        }
    }

    /// Goes back to step 0 and forgets the input, which seeking step 0 would keep for replay.
    pub fn restart(&mut self, view: &str) {
        self.timelines.remove(view);
    }

    pub fn snapshot(&mut self, view: &str, room: Room) -> Option<Snapshot> {
        let locale = self.locale;
        let timeline = self.timeline(view)?;
        let scene = timeline.scene(room);
        let console = timeline.machine().console().map(Console::transcript);
        let depth = timeline.machine().position().map(|position| position.depth);
        let ending = timeline.ending(locale);
        let (furthest, ends) = timeline.extent();
        let outcome = ending.map(|ending| match ending {
            Ending::Finished { sentence: message, .. } => {
                Outcome { status: Status::Ok, message, hints: Vec::new(), stack: Vec::new() }
            }
            Ending::Stopped(mut error) => {
                // An error outside any call lists none, and the stack is what gives the page its line.
                if let ([outermost], []) = (&scene.calls[..], &error.stack[..]) {
                    let name = outermost.panel.title.clone();
                    error.stack.push(StackEntry { name, span: error.span, ..Default::default() });
                }
                Outcome {
                    status: Status::of(std::slice::from_ref(&error)),
                    message: error.message.clone(),
                    hints: error.hints.clone(),
                    stack: error.located(&self.source).stack,
                }
            }
        });
        // Each of its judgments holds two terms.
        let derivation = scene.derivation.map(|tree| tree.excerpt(tree.root(), Room(room.0 / 3)));
        let focus = scene.figure.as_ref().and_then(|&(_, focus)| focus);
        let figure = scene.figure.map(|(tree, _)| tree.excerpt(tree.root(), room));
        let located = |Warning { diagnostic, fresh }| Warning {
            diagnostic: diagnostic.located(&self.source),
            fresh,
        };
        Some(Snapshot {
            line: scene.line,
            panels: scene.panels,
            sentence: scene.sentence,
            derivation,
            span: scene.span,
            figure,
            focus,
            stages: scene.stages,
            heap: scene.heap,
            calls: scene.calls,
            grids: scene.grids,
            counters: scene.counters,
            warnings: scene.warnings.into_iter().map(located).collect(),
            console,
            depth,
            furthest,
            ends,
            outcome,
        })
    }

    /// The lines of steps `from` up to but excluding `to`, which is at most the current step.
    pub fn history(&mut self, view: &str, from: u64, to: u64, room: Room) -> Vec<Line> {
        self.timeline(view).map_or_else(Vec::new, |timeline| timeline.history(from..to, room))
    }

    /// A view's tree or trace as a whole document, if the view has one.
    pub fn export(&mut self, view: &str, what: Exported, format: Format) -> Option<String> {
        if what == Exported::Trace {
            let (machine, last) =
                self.timeline(view).map(|timeline| (timeline.start(), timeline.step()))?;
            return Some(page::trace(machine?, last, &self.source, format, self.locale));
        }
        let is_static = self
            .program
            .views()
            .iter()
            .any(|own| own.id == view && own.kind == ViewKind::Derivation);
        let faults = if is_static { self.analysis(Room::VERDICT).diagnostics } else { Vec::new() };
        Some(page::tree(self.tree(view, Room::WHOLE)?, faults, format, self.locale))
    }

    /// The part of a view's tree that concludes one judgment, as a whole document.
    pub fn export_judgment(&mut self, view: &str, id: usize, format: Format) -> Option<String> {
        Some(page::tree(self.tree(view, Room::WHOLE)?.above(id), Vec::new(), format, self.locale))
    }

    /// Carries on testing the program's own rules for as long as `keep_going` allows.
    pub fn test(&mut self, mut keep_going: impl FnMut() -> bool) -> Option<Findings> {
        self.trial = self.trial.take().or_else(|| self.program.trial());
        let trial = self.trial.as_mut()?;
        while trial.advance() && keep_going() {}
        Some(trial.findings())
    }

    /// An exercise as it stands after the student's moves.
    pub fn practise(&self, mode: &str, moves: &[Move], room: Room) -> Option<Worksheet> {
        Some(practice::replay(self.program.exercise(mode)?, moves, room))
    }

    /// What is known about the piece of the program under the pointer.
    pub fn hover(&self, offset: u32) -> Option<Hover> {
        self.program.hover(offset)
    }

    pub fn names_in_scope(&self, offset: u32) -> Vec<Completion> {
        self.program.names_in_scope(&self.source, offset)
    }

    fn tree(&mut self, view: &str, room: Room) -> Option<Derivation> {
        if !self.timelines.contains_key(view) {
            match self.program.content(view)? {
                Content::Derivation(derivation) => return Some(derivation),
                Content::Sheet(draw) => return Some(draw(room).tree),
                Content::Declarations(_) => return None,
                Content::Steps(_) => {}
            }
        }
        let scene = self.timeline(view)?.scene(room);
        scene.figure.map(|(tree, _)| tree).or(scene.derivation)
    }

    fn timeline(&mut self, view: &str) -> Option<&mut Timeline> {
        if !self.timelines.contains_key(view) {
            let Content::Steps(machine) = self.program.content(view)? else { return None };
            self.timelines.insert(view.to_owned(), Timeline::new(machine));
        }
        self.timelines.get_mut(view)
    }
}
