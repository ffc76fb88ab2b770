//! A report laid out for paper. Every line is broken here, so LaTeX, Typst and SVG show the same
//! thing and each has only to spell it.

use super::medium::{EM, Medium};
use super::outline;
use super::phrase::{self, Phrase, QUAD};
use super::split::{Split, split};
use super::tree::Tree;
use crate::Report;
use crate::board::*;
use std::collections::BTreeSet;

/// Steps that lie deeper inside others are indented no further.
const DEEPEST_INDENT: usize = 4;

pub enum Block {
    /// With its name, if it is a sub-derivation.
    Tree(Option<Phrase>, Tree),
    /// A page may end after any row.
    Trace(Vec<Row>),
    Lines(Vec<Phrase>),
}

/// One printed line of a trace. A step that is wrapped takes several.
pub struct Row {
    pub arrow: Phrase,
    pub term: Phrase,
    /// The rules and the effect, in small type.
    pub remark: Phrase,
}

pub fn blocks(report: &Report, medium: &Medium) -> Vec<Block> {
    let mut split = report.derivation.as_ref().map(|tree| split(tree, medium)).unwrap_or_default();
    let mut blocks = Vec::new();
    for (number, tree) in split.trees.drain(..).enumerate() {
        blocks.push(Block::Tree((number > 0).then(|| (medium.part)(number)), tree));
    }
    let legend = split.legend.iter().map(|((_, name), meaning)| {
        phrase::formula(&Text::styled(Style::Meta, name).plain(" = ").then(meaning.clone()))
    });
    blocks.extend(paragraphs(legend, medium));
    let lines = outline::lines(report);
    let (lines, left_out) = fitting(lines.as_deref().unwrap_or_default());
    blocks.extend((!lines.is_empty()).then(|| Block::Trace(trace(lines, medium))));
    let result = outline::result(report)
        .map(|(words, answer)| [phrase::prose(&words), phrase::formula(&answer)].concat());
    blocks.extend(paragraphs(result.into_iter(), medium));
    let notes = notes(report, &split, left_out);
    blocks.extend(paragraphs(notes.iter().map(|note| phrase::sentence(note)), medium));
    blocks
}

/// The lines that go on paper, and how many more there are.
fn fitting(lines: &[Line]) -> (&[Line], usize) {
    let mut bytes = 0;
    let has_room = |line: &&Line| {
        let before = bytes;
        bytes += line.bytes();
        before < limits::PAPER_BYTES
    };
    let count = lines.iter().take_while(has_room).count();
    (&lines[..count], lines.len() - count)
}

fn notes(report: &Report, split: &Split, left_out: usize) -> Vec<String> {
    let mut said = BTreeSet::new();
    let faults = split.failures.iter().chain(outline::errors(report));
    let mut notes: Vec<String> =
        faults.filter(|&fault| said.insert(fault)).map(|fault| format!("✗ {fault}")).collect();
    if split.has_open {
        notes.push(say!(
            report.locale,
            "A judgment under a dashed bar is not established.",
            "Un juicio bajo una barra discontinua no está demostrado."
        ));
    }
    if split.is_elided {
        notes.push(say!(
            report.locale,
            "The derivation is too large to draw whole: ⋮ stands for the premises left out.",
            "La derivación es demasiado grande para dibujarla entera: ⋮ reemplaza a las premisas omitidas."
        ));
    }
    if left_out > 0 {
        notes.push(say!(
            report.locale,
            "The trace passes the limit of 1 MB for a document. Lines left out at its end: {left_out}.",
            "La traza supera el límite de 1 MB para un documento. Líneas omitidas al final: {left_out}."
        ));
    }
    notes
}

fn paragraphs(phrases: impl Iterator<Item = Phrase>, medium: &Medium) -> Option<Block> {
    let lines: Vec<_> = phrases.flat_map(|each| hanging(&each, medium.width, medium)).collect();
    (!lines.is_empty()).then_some(Block::Lines(lines))
}

/// Wraps a phrase, and indents every line but the first.
fn hanging(phrase: &Phrase, width: usize, medium: &Medium) -> Vec<Phrase> {
    if medium.measure(phrase) <= width {
        return vec![phrase.clone()];
    }
    let mut lines = medium.wrap(phrase, width.saturating_sub(EM));
    for line in lines.iter_mut().skip(1) {
        line.splice(..0, quads(1));
    }
    lines
}

fn quads(count: usize) -> Phrase {
    phrase::verbatim(&QUAD.to_string().repeat(count))
}

fn trace(lines: &[Line], medium: &Medium) -> Vec<Row> {
    let steps: Vec<(Phrase, Row)> =
        outline::flattened(lines).into_iter().map(|(depth, line)| step(depth, line)).collect();
    let terms = steps.iter().map(|(lead, row)| medium.measure(lead) + medium.measure(&row.term));
    let remarks = steps.iter().map(|(_, row)| medium.measure_small(&row.remark));
    let (terms, remarks) = (terms.max().unwrap_or(0), remarks.max().unwrap_or(0));
    // The remarks get what the terms leave, and a third of the page if they need it.
    let remarks = remarks.min(medium.width.saturating_sub(terms).max(medium.width / 3));
    let (terms, remarks) = (medium.width - remarks, (remarks + 1) * 100 / medium.small);

    let mut rows = Vec::new();
    for (mut lead, Row { mut arrow, term, remark }) in steps {
        let indent = medium.measure(&lead);
        let mut terms = hanging(&term, terms.saturating_sub(indent), medium).into_iter();
        let mut remarks = medium.wrap(&remark, remarks).into_iter();
        for _ in 0..terms.len().max(remarks.len()) {
            let lead = std::mem::replace(&mut lead, quads(indent / EM));
            rows.push(Row {
                arrow: std::mem::take(&mut arrow),
                term: terms.next().map(|term| [lead, term].concat()).unwrap_or_default(),
                remark: remarks.next().unwrap_or_default(),
            });
        }
    }
    rows
}

/// A step on one row, and what precedes its term: an inner step has its arrow there, indented.
fn step(depth: usize, line: &Line) -> (Phrase, Row) {
    let arrow = phrase::formula(&Text::styled(Style::Plain, line.arrow));
    let term = phrase::formula(&line.term);
    let mut remark = phrase::prose(&outline::rules(line));
    if let Some(effect) = &line.effect {
        if !remark.is_empty() {
            remark.extend(phrase::prose("; "));
        }
        remark.extend(phrase::formula(effect));
    }
    if depth == 0 {
        return (Phrase::new(), Row { arrow, term, remark });
    }
    let arrow = if arrow.is_empty() { quads(1) } else { arrow };
    let lead = [quads(depth.min(DEEPEST_INDENT)), arrow, phrase::verbatim(" ")].concat();
    (lead, Row { arrow: Phrase::new(), term, remark })
}
