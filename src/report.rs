//! Commands, and the report that each one gives.

use crate::board::limits::{self, Limit};
use crate::board::*;
use crate::lang::{self, UsageError};
use crate::streams::Streams;
use serde::Deserialize;

/// What to do with a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Command {
    /// Find its type, with the derivation.
    Check,
    /// Evaluate it.
    Run,
    /// Evaluate it, and keep every step.
    Step,
    /// Infer its most general type, with every step of the algorithm.
    Infer,
    /// Solve a set of equations between types.
    Unify,
    /// Decide whether one type is a subtype of another.
    Subtype,
    /// Show its syntax tree, its parentheses, and its free and bound variables.
    Syntax,
    /// Check a reduction that a student wrote, line by line.
    Verify,
    /// Test the rules of its extensions for progress, preservation and determinism.
    Soundness,
}

/// The outcome of a command. It serialises to the JSON report; `render` gives the other formats.
pub struct Report {
    pub(crate) source: Source,
    pub(crate) locale: Locale,
    pub(crate) ty: Option<Text>,
    pub(crate) term: Option<Text>,
    pub(crate) context: Option<Vec<(String, Text)>>,
    pub(crate) unifier: Option<Vec<(String, Text)>>,
    pub(crate) conclusion: Option<Text>,
    pub(crate) sections: Vec<Section>,
    pub(crate) findings: Option<Findings>,
    pub(crate) value: Option<Text>,
    pub(crate) steps: Option<u64>,
    /// What the program printed and was not already sent on. Absent if it has no console.
    pub(crate) output: Option<String>,
    pub(crate) counters: Vec<Counter>,
    pub(crate) derivation: Option<Derivation>,
    /// The first line is the starting term.
    pub(crate) trace: Option<Vec<Line>>,
    pub(crate) diagnostics: Vec<Diagnostic>,
}

/// Carries out a command on a program's text. A faulty program is a [`Report`] too: the error is
/// only for options that no program could satisfy.
pub fn execute(command: Command, source: &str, options: &Options) -> Result<Report, UsageError> {
    carry_out(command, Source::new(source), options, Streams::default())
}

/// Like [`execute`], for a program made of files, each a name and a text, that may read and print as
/// it runs. With no name, a single text stands for itself.
pub fn execute_files(
    command: Command,
    files: &[(&str, &str)],
    options: &Options,
    streams: Streams,
) -> Result<Report, UsageError> {
    let source = match files {
        [("", text)] => Source::new(text),
        _ => Source::of_files(files),
    };
    carry_out(command, source, options, streams)
}

fn carry_out(
    command: Command,
    source: Source,
    options: &Options,
    streams: Streams,
) -> Result<Report, UsageError> {
    let (locale, mut streams) = (options.locale, streams.or_input(&options.input));
    let Some(answer) = lang::chosen(options)?.answer(command, &source, options) else {
        let command = format!("{command:?}").to_lowercase();
        return Err(UsageError(say!(
            locale,
            "this language has no command `{command}`",
            "este lenguaje no tiene el comando `{command}`"
        )));
    };
    let lang::Answer {
        ty,
        term,
        context,
        unifier,
        conclusion,
        sections,
        value,
        steps,
        trace,
        diagnostics,
        derivation,
        machine,
        trial,
    } = answer;
    let derivation = match &options.at {
        Some(place) if derivation.is_some() || diagnostics.is_empty() => {
            Some(narrowed(derivation, place, &source, locale)?)
        }
        _ => derivation,
    };
    let mut report = Report {
        findings: None,
        output: None,
        counters: Vec::new(),
        source,
        locale,
        ty,
        term,
        context,
        unifier,
        conclusion,
        sections,
        value,
        steps,
        derivation,
        trace,
        diagnostics,
    };
    if let Some(machine) = machine {
        let traced = command != Command::Run;
        let most_steps = match options.max_steps {
            Some(0) => Some(u64::MAX),
            chosen => chosen,
        };
        report.run(machine, most_steps, traced, &mut streams);
    }
    if let Some(trial) = trial {
        report.test(trial);
    }
    report.diagnostics =
        report.diagnostics.drain(..).map(|found| found.located(&report.source)).collect();
    Ok(report)
}

fn narrowed(
    whole: Option<Derivation>,
    place: &str,
    source: &Source,
    locale: Locale,
) -> Result<Derivation, UsageError> {
    let part = whole.zip(source.offset_of(place)).and_then(|(whole, at)| {
        whole.judgment_at(Span { from: at, to: at }).map(|id| whole.above(id))
    });
    part.ok_or_else(|| {
        UsageError(say!(
            locale,
            "there is no derivation at `{place}`",
            "no hay una derivación en `{place}`"
        ))
    })
}

impl Report {
    /// How the command ended.
    pub fn status(&self) -> Status {
        Status::of(&self.diagnostics)
    }

    fn test(&mut self, mut trial: Box<dyn Trial>) {
        while trial.advance() {}
        let findings = trial.findings();
        match findings.counterexample.clone() {
            Some(Counterexample { lines, error, .. }) => {
                self.trace = Some(lines);
                self.diagnostics.push(error);
            }
            None => self.conclusion = Some(Text::styled(Style::Plain, &findings.sentence)),
        }
        if !findings.unexercised.is_empty() {
            let rules = findings.unexercised.join(", ");
            let message = say!(
                self.locale,
                "no generated term used {rules}",
                "ningún término generado usó {rules}"
            );
            let remark =
                Diagnostic::error(Phase::Type, "unexercised-rule", Span::default(), message);
            self.diagnostics.push(Diagnostic { severity: Severity::Note, ..remark });
        }
        self.findings = Some(findings);
    }

    fn run(
        &mut self,
        mut machine: Box<dyn Machine>,
        most_steps: Option<u64>,
        traced: bool,
        streams: &mut Streams,
    ) {
        self.steps = Some(0);
        let ending = if traced {
            self.trace(&mut *machine, most_steps, streams)
        } else {
            self.hurry(&mut *machine, most_steps, streams)
        };
        self.output = machine.console().map(|console| streams.unsent(console));
        self.counters = machine.counters();
        self.diagnostics.extend(machine.warnings());
        let Some(ending) = ending else { return };
        let limit = match ending {
            Ok(Ending::Finished { result, .. }) => match result() {
                value if value.is_elided() => Limit::Output,
                value => return self.value = Some(value).filter(|own| !own.0.is_empty()),
            },
            Ok(Ending::Stopped(error)) => return self.diagnostics.push(*error),
            Err(limit) => limit,
        };
        self.diagnostics.push(machine.place(limit.word(Span::default(), self.locale)));
    }

    /// `None` if the run was abandoned because nobody takes its output.
    fn hurry(
        &mut self,
        machine: &mut dyn Machine,
        most_steps: Option<u64>,
        streams: &mut Streams,
    ) -> Option<Result<Ending, Limit>> {
        let steps = self.steps.get_or_insert(0);
        let started = term_toil();
        loop {
            let most_steps = most_steps.unwrap_or(allowance(machine, *steps, started));
            *steps += machine.advance_briefly(SLICE.min(most_steps.saturating_sub(*steps)));
            streams.tell(*steps);
            machine.console().is_none_or(|console| streams.exchange(console)).then_some(())?;
            if let Some(ending) = ending_or_limit(machine, *steps, most_steps) {
                return Some(ending);
            }
        }
    }

    fn trace(
        &mut self,
        machine: &mut dyn Machine,
        most_steps: Option<u64>,
        streams: &mut Streams,
    ) -> Option<Result<Ending, Limit>> {
        let steps = self.steps.get_or_insert(0);
        let trace = self.trace.insert(vec![machine.describe(Room::WHOLE).line]);
        let (mut bytes, started) = (0, term_toil());
        loop {
            let allowed = limits::TRACE_STEPS.min(allowance(machine, *steps, started));
            let most_steps = most_steps.unwrap_or(allowed);
            machine.console().is_none_or(|console| streams.exchange(console)).then_some(())?;
            if let Some(ending) = ending_or_limit(machine, *steps, most_steps) {
                return Some(ending);
            }
            let mut line = match machine.describe_step(Room::WHOLE) {
                None if machine.is_waiting() || machine.ending().is_some() => continue,
                scene => scene.map(|scene| scene.line).unwrap_or_default(),
            };
            let (is_on_paper, is_elided) = (bytes < limits::PAPER_BYTES, line.term.is_elided());
            bytes += line.bytes();
            if bytes > limits::TRACE_BYTES || is_elided {
                return Some(Err(if is_elided { Limit::Output } else { Limit::Trace }));
            }
            // Only paper shows styles, and their pieces take many times the memory of the text.
            if !is_on_paper {
                line.term = Text::styled(Style::Plain, &line.term.to_string());
            }
            *steps += 1;
            trace.push(Line { step: *steps, ..line });
        }
    }
}

/// The default for `--max-steps`, which shrinks when steps take long. `started` is the toil before the run.
fn allowance(machine: &dyn Machine, steps: u64, started: u64) -> u64 {
    let is_exhausted = term_toil() - started >= limits::RUN_TOIL;
    if is_exhausted { steps } else { machine.step_allowance().max(steps) }
}

fn ending_or_limit(
    machine: &dyn Machine,
    steps: u64,
    most_steps: u64,
) -> Option<Result<Ending, Limit>> {
    match machine.ending() {
        Some(ending) => Some(Ok(ending)),
        None if steps >= most_steps => Some(Err(Limit::Steps(most_steps))),
        None => (machine.memory() > limits::MEMORY_BYTES).then_some(Err(Limit::Memory)),
    }
}
