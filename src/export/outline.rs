//! What a report says besides its derivation, in the same words and order in every format.

use crate::Report;
use crate::board::*;
use std::borrow::Cow;

/// The rows that follow the tree: the steps of a trace, or else each section beside its title and
/// what the program printed.
pub fn lines(report: &Report) -> Option<Cow<'_, [Line]>> {
    let line = |section: &Section| Line {
        term: section.text.clone(),
        rules: vec![section.title.clone()],
        ..Line::default()
    };
    let untraced = || report.sections.iter().map(line).chain(printed(report)).collect();
    let lines = report.trace.as_deref().map_or_else(untraced, Cow::Borrowed);
    Some(lines).filter(|lines| !lines.is_empty())
}

fn printed(report: &Report) -> impl Iterator<Item = Line> {
    const MOST_LINES: usize = 2_000;
    let lines = report.output.iter().flat_map(|output| output.lines());
    lines.take(MOST_LINES + 1).enumerate().map(|(number, line)| {
        let (style, text) =
            if number < MOST_LINES { (Style::Plain, line) } else { (Style::Elided, "…") };
        Line { term: Text::styled(style, text), ..Line::default() }
    })
}

/// The lines of a trace in reading order, each with how many steps it lies inside.
pub fn flattened(lines: &[Line]) -> Vec<(usize, &Line)> {
    let mut flat = Vec::new();
    let mut waiting: Vec<(usize, &Line)> = lines.iter().rev().map(|line| (0, line)).collect();
    while let Some((depth, line)) = waiting.pop() {
        flat.push((depth, line));
        waiting.extend(line.inner.iter().rev().map(|inner| (depth + 1, inner)));
    }
    flat
}

/// The rules of a step, outermost first.
pub fn rules(line: &Line) -> String {
    let elided = if line.outer > 0 { "…, " } else { "" };
    elided.to_owned() + &line.rules.join(", ")
}

/// The last line: the words that introduce it, if it needs any, and the answer.
pub fn result(report: &Report) -> Option<(String, Text)> {
    let alone = |answer: Text| Some((String::new(), answer));
    match (&report.conclusion, &report.value, &report.ty) {
        (Some(conclusion), ..) => alone(conclusion.clone()),
        (None, Some(value), Some(ty)) => alone(value.clone().plain(" : ").then(ty.clone())),
        (None, Some(value), None) => alone(value.clone()),
        (None, None, Some(ty)) if report.steps.is_none() => {
            Some((say!(report.locale, "Type: ", "Tipo: "), ty.clone()))
        }
        (None, None, _) => None,
    }
}

/// Why the report stops short, if it does.
pub fn errors(report: &Report) -> impl Iterator<Item = &String> {
    let errors = report.diagnostics.iter().filter(|found| found.severity == Severity::Error);
    errors.map(|error| &error.message)
}
