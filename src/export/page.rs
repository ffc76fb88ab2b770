//! What the page exports: one tree or one trace, as a report that holds nothing else.

use super::{Format, outline};
use crate::Report;
use crate::board::*;
use serde::Deserialize;

/// The part of a view to export.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Exported {
    /// The view's derivation or syntax tree. In a view that steps, the current step's.
    Tree,
    /// Every step up to the current one.
    Trace,
}

pub fn tree(tree: Derivation, faults: Vec<Diagnostic>, format: Format, locale: Locale) -> String {
    render(&Report { derivation: Some(tree), diagnostics: faults, ..blank(locale) }, format)
}

/// Replays `machine` from its start to step `last`, or as far as the limit on output allows.
pub fn trace(
    mut machine: Box<dyn Machine>,
    last: u64,
    source: &Source,
    format: Format,
    locale: Locale,
) -> String {
    let mut lines = vec![machine.describe(Room::WHOLE).line];
    let (mut steps, mut bytes) = (0, 0);
    while steps < last
        && let Some(Scene { line, .. }) = machine.describe_step(Room::WHOLE)
    {
        bytes += weight(&line);
        if bytes > limits::OUTPUT_BYTES {
            break;
        }
        steps += 1;
        lines.push(Line { step: steps, ..line });
    }
    let fault = if steps < last {
        let message = say!(
            locale,
            "the trace is cut at the output limit, after step {steps} of {last}",
            "la traza se corta en el límite de salida, tras el paso {steps} de {last}"
        );
        Some(Diagnostic::error(Phase::Limit, "output-limit", Span::default(), message))
    } else if let Some(Ending::Stopped(error)) = machine.ending() {
        Some(error.located(source))
    } else {
        None
    };
    let diagnostics = fault.into_iter().collect();
    render(&Report { trace: Some(lines), steps: Some(steps), diagnostics, ..blank(locale) }, format)
}

/// The bytes that a step takes once its pieces are marked up, which is far more than its text.
fn weight(line: &Line) -> usize {
    const MARKUP: usize = 32;
    let own = |(_, line): (usize, &Line)| {
        let pieces = line.term.0.iter().map(|piece| &piece.text).chain(&line.rules);
        MARKUP + pieces.map(|text| text.len() + MARKUP).sum::<usize>()
    };
    outline::flattened(std::slice::from_ref(line)).into_iter().map(own).sum()
}

/// The page has no standard error, so plain text ends with its errors as the other formats do.
fn render(report: &Report, format: Format) -> String {
    let mut rendered = report.render(format);
    if format == Format::Text {
        rendered.extend(outline::errors(report).map(|error| format!("\n✗ {error}\n")));
    }
    rendered
}

pub(super) fn blank(locale: Locale) -> Report {
    Report {
        source: Source::new(""),
        locale,
        ty: None,
        term: None,
        context: None,
        unifier: None,
        conclusion: None,
        sections: Vec::new(),
        findings: None,
        value: None,
        steps: None,
        output: None,
        counters: Vec::new(),
        derivation: None,
        trace: None,
        diagnostics: Vec::new(),
    }
}
