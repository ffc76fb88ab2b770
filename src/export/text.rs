//! Plain text, for a terminal: proof trees with their bars, and reductions a step to a line.

use super::medium::TERMINAL;
use super::outline;
use super::phrase::characters;
use super::split::split;
use super::tree::{Ink, Mark, Tree};
use crate::Report;
use crate::board::*;

const INDENT: usize = 4;

pub fn report(report: &Report) -> String {
    if let (Some(output), None) = (&report.output, &report.trace) {
        return output.clone();
    }
    let mut sections = Vec::new();
    sections.extend(report.derivation.as_ref().map(derivation));
    sections.extend(outline::lines(report).as_deref().map(trace));
    sections.extend(outline::result(report).map(|(words, answer)| format!("{words}{answer}\n")));
    sections.join("\n")
}

/// A term is never broken, so that it can be copied and read back.
fn trace(lines: &[Line]) -> String {
    let lines = outline::flattened(lines);
    let widths = lines.iter().map(|(depth, line)| depth * INDENT + line.term.width());
    let column = widths.filter(|&width| width <= TERMINAL.width * 2 / 3).max().unwrap_or(0);
    let row = |&(depth, line): &(usize, &Line)| {
        let (indent, column) = (" ".repeat(depth * INDENT), column.saturating_sub(depth * INDENT));
        let effect = line.effect.as_ref().map_or_else(String::new, |effect| format!("   {effect}"));
        let (arrow, term, rules) = (line.arrow, line.term.to_string(), outline::rules(line));
        format!("{indent}{arrow:1} {term:column$}   {rules}{effect}").trim_end().to_owned() + "\n"
    };
    lines.iter().map(row).collect()
}

fn derivation(derivation: &Derivation) -> String {
    let split = split(derivation, &TERMINAL);
    let part = |(number, part): (usize, &Tree)| match number {
        0 => tree(part),
        _ => format!("{}:\n{}", characters(&(TERMINAL.part)(number)), tree(part)),
    };
    let mut sections: Vec<String> = split.trees.iter().enumerate().map(part).collect();
    let legend: String =
        split.legend.iter().map(|((_, name), meaning)| format!("{name} = {meaning}\n")).collect();
    sections.extend(Some(legend).filter(|legend| !legend.is_empty()));
    sections.join("\n")
}

fn tree(tree: &Tree) -> String {
    let mut rows = vec![String::new(); tree.shape.height];
    for Mark { x, y, ink } in tree.marks(&TERMINAL) {
        let row = &mut rows[y];
        *row += &" ".repeat(x.saturating_sub(row.chars().count()));
        *row += &match ink {
            Ink::Line(line) => characters(line),
            Ink::Bar(bar, length) => format!("{} {}", "─".repeat(length), characters(&bar.rule)),
        };
    }
    rows.iter().rev().map(|row| row.trim_end().to_owned() + "\n").collect()
}
