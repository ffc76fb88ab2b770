//! The exports are tested on board values built here, so that they owe nothing to a language.

mod documents;
mod escaping;
mod page;
mod splitting;

use super::Format;
use crate::Report;
use crate::board::*;

const PAPER_FORMATS: [Format; 3] = [Format::Latex, Format::Typst, Format::Svg];

fn plain(text: &str) -> Text {
    Text::styled(Style::Plain, text)
}

fn judgment(rule: &str, conclusion: Text, premises: impl IntoIterator<Item = usize>) -> Judgment {
    let premises = premises.into_iter().collect();
    Judgment { rule: rule.to_owned(), conclusion, premises, ..Judgment::default() }
}

/// The first judgment is the root.
fn derivation(judgments: Vec<Judgment>) -> Derivation {
    Derivation::new(0, move |id, _| judgments.get(id).cloned())
}

/// One rule with `count` axioms above it, each concluding `premise` and its number.
fn fan(count: usize, premise: &str) -> Vec<Judgment> {
    let axioms = (1..=count).map(|number| judgment("A", plain(&format!("{premise}{number}")), []));
    std::iter::once(judgment("R", plain("all"), 1..=count)).chain(axioms).collect()
}

fn line(arrow: &'static str, term: Text, rules: &[&str]) -> Line {
    let rules = rules.iter().map(|&rule| rule.to_owned()).collect();
    Line { arrow, term, rules, ..Line::default() }
}

fn blank() -> Report {
    super::page::blank(Locale::En)
}

fn of_tree(judgments: Vec<Judgment>) -> Report {
    Report { derivation: Some(derivation(judgments)), ..blank() }
}

/// What lies between the two comments that say where to copy.
fn pasteable(report: &Report, format: Format) -> String {
    let document = report.render(format);
    let is_inside = |line: &&str| !line.contains("---- Copy");
    let body = document.lines().skip_while(is_inside).skip(1).take_while(is_inside);
    body.collect::<Vec<_>>().join("\n")
}
