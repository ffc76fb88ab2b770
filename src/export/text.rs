//! Plain text, for a terminal: proof trees with their bars, and reductions a step to a line.

use crate::Report;
use crate::board::*;
use std::collections::{BTreeMap, VecDeque};

const WIDTH: usize = 100;
const GAP: usize = 3;
/// Past these, a premise is drawn as a derivation of its own, or not at all.
const MOST_LEVELS: usize = 24;
const MOST_JUDGMENTS: usize = 5_000;
const DETAIL: Detail = Detail { room: Room(60), abbreviate: true };

pub fn report(report: &Report) -> String {
    let mut sections = Vec::new();
    sections.extend(report.derivation.as_ref().map(derivation));
    sections.extend(report.trace.as_deref().map(trace));
    match (&report.value, &report.ty) {
        (Some(value), Some(ty)) => sections.push(format!("{value} : {ty}\n")),
        (Some(value), None) => sections.push(format!("{value}\n")),
        (None, Some(ty)) if report.steps.is_none() => {
            sections.push(say!(report.locale, "Type: {ty}\n", "Tipo: {ty}\n"))
        }
        (None, _) => {}
    }
    sections.join("\n")
}

fn trace(lines: &[Line]) -> String {
    let widths = lines.iter().map(|line| line.term.width());
    let column = widths.filter(|&width| width <= WIDTH * 2 / 3).max().unwrap_or(0);
    let row = |line: &Line| {
        let effect = line.effect.as_ref().map_or_else(String::new, |effect| format!("   {effect}"));
        let (arrow, term, rules) = (line.arrow, line.term.to_string(), line.rules.join(", "));
        format!("{arrow:1} {term:column$}   {rules}{effect}").trim_end().to_owned() + "\n"
    };
    lines.iter().map(row).collect()
}

/// A drawn subtree: its rows, and the columns that its conclusion takes in the last one.
struct Block {
    rows: Vec<String>,
    width: usize,
    foot: (usize, usize),
}

impl Block {
    fn of(line: String) -> Block {
        let width = line.chars().count();
        Block { rows: vec![line], width, foot: (0, width) }
    }

    /// Side by side, standing on the same row.
    fn beside(blocks: Vec<Block>) -> Block {
        let height = blocks.iter().map(|block| block.rows.len()).max().unwrap_or(0);
        let mut all = Block { rows: vec![String::new(); height], width: 0, foot: (0, 0) };
        for (index, block) in blocks.into_iter().enumerate() {
            let left = if index == 0 { 0 } else { all.width + GAP };
            for (row, text) in all.rows.iter_mut().rev().zip(block.rows.iter().rev()) {
                *row += &(" ".repeat(left - row.chars().count()) + text);
            }
            all.foot = (if index == 0 { block.foot.0 } else { all.foot.0 }, left + block.foot.1);
            all.width = left + block.width;
        }
        all
    }

    fn over(self, label: &str, conclusion: &str) -> Block {
        let (above, below) = (self.foot.1 - self.foot.0, conclusion.chars().count());
        let length = above.max(below);
        let overhang = (length - above) / 2;
        let (shift, start) =
            (overhang.saturating_sub(self.foot.0), self.foot.0.saturating_sub(overhang));
        let indent = start + (length - below) / 2;
        let mut rows: Vec<String> = self.rows.iter().map(|row| " ".repeat(shift) + row).collect();
        rows.push(format!("{}{} {label}", " ".repeat(start), "─".repeat(length)));
        rows.push(" ".repeat(indent) + conclusion);
        let width = (shift + self.width).max(start + length + 1 + label.chars().count());
        Block { rows, width, foot: (indent, indent + below) }
    }
}

struct Drawing<'a> {
    derivation: &'a Derivation,
    /// Subtrees set aside under the names D1, D2…: drawn already, or still to draw.
    named: VecDeque<Result<Block, usize>>,
    names: usize,
    legend: BTreeMap<(usize, String), Text>,
    judgments: usize,
}

fn derivation(derivation: &Derivation) -> String {
    let named = VecDeque::from([Err(derivation.root())]);
    let mut drawing =
        Drawing { derivation, named, names: 0, legend: BTreeMap::new(), judgments: 0 };
    let mut sections = Vec::new();
    while let Some(next) = drawing.named.pop_front() {
        let block = next.unwrap_or_else(|id| drawing.draw(id, 1));
        let heading =
            if sections.is_empty() { String::new() } else { format!("D{}:\n", sections.len()) };
        sections.push(
            heading
                + &block.rows.iter().map(|row| format!("{}\n", row.trim_end())).collect::<String>(),
        );
    }
    let legend: String =
        drawing.legend.iter().map(|((_, name), meaning)| format!("{name} = {meaning}\n")).collect();
    sections.extend(Some(legend).filter(|legend| !legend.is_empty()));
    sections.join("\n")
}

impl Drawing<'_> {
    fn draw(&mut self, id: usize, level: usize) -> Block {
        self.judgments += 1;
        let judgment = self.derivation.judgment(id, DETAIL).unwrap_or_default();
        for Abbreviation { name, meaning } in judgment.abbreviations {
            self.legend.insert((name.len(), name), meaning);
        }
        let mut above = Vec::new();
        for premise in judgment.premises {
            if self.judgments > MOST_JUDGMENTS {
                above.push(Block::of("⋮".to_owned()));
                break;
            }
            above.push(if level < MOST_LEVELS {
                self.draw(premise, level + 1)
            } else {
                self.set_aside(Err(premise))
            });
        }
        above.extend(judgment.conditions.iter().map(|condition| Block::of(condition.to_string())));
        while above.iter().map(|block| block.width + GAP).sum::<usize>() + judgment.rule.len()
            > WIDTH
            && let Some(widest) = above
                .iter_mut()
                .filter(|block| block.rows.len() > 1)
                .max_by_key(|block| block.width)
        {
            let block = std::mem::replace(widest, Block::of(String::new()));
            *widest = self.set_aside(Ok(block));
        }
        let cross = if judgment.standing == Standing::Fails { " ✗" } else { "" };
        Block::beside(above).over(&judgment.rule, &format!("{}{cross}", judgment.conclusion))
    }

    fn set_aside(&mut self, subtree: Result<Block, usize>) -> Block {
        self.named.push_back(subtree);
        self.names += 1;
        Block::of(format!("D{}", self.names))
    }
}
