//! LaTeX for `pdflatex`, with trees in `bussproofs`. The body defines no macro, so it can be pasted
//! into any document that loads the same packages.

mod math;
pub(super) mod symbols;

use super::document::{self, Block, Row};
use super::medium::{Medium, PAPER};
use super::phrase::Phrase;
use super::tree::Tree;
use crate::Report;
use crate::board::say;
use math::math;

const PACKAGES: &str = r"\usepackage{amsmath, amssymb, bussproofs, longtable, pifont}";
/// By number of premises, from one. `bussproofs` has no more.
const INFERENCES: [&str; 5] =
    [r"\UnaryInfC", r"\BinaryInfC", r"\TrinaryInfC", r"\QuaternaryInfC", r"\QuinaryInfC"];

pub fn report(report: &Report) -> String {
    let medium = Medium { advance: math::advance, ..PAPER };
    let body: Vec<String> = document::blocks(report, &medium).iter().map(block).collect();
    let locale = report.locale;
    let needed =
        say!(locale, "Your preamble needs this line.", "Tu preámbulo necesita esta línea.");
    let (from, to) = super::scissors(locale);
    let lines = [
        r"\documentclass{article}",
        r"\usepackage[a4paper, margin=2cm]{geometry}",
        &format!("{PACKAGES} % {needed}"),
        r"\pagestyle{empty}",
        r"\begin{document}",
        &format!("% {from}"),
        // Without a page, pdflatex writes no file.
        &if body.is_empty() { r"\null".to_owned() } else { body.join("\n\n") },
        &format!("% {to}"),
        r"\end{document}",
    ];
    lines.join("\n") + "\n"
}

fn block(block: &Block) -> String {
    match block {
        Block::Tree(name, tree) => {
            let mut out = "\\[\n".to_owned();
            if let Some(name) = name {
                out += &format!("  {} = \\enspace\n", math(name));
            }
            proof(tree, 1, &mut out);
            out + "  \\DisplayProof\n\\]"
        }
        Block::Trace(rows) => {
            let row = |Row { arrow, term, remark }: &Row| {
                let size = if remark.is_empty() { "" } else { r"\footnotesize " };
                format!("  {} & {} & {size}{} \\\\\n", inline(arrow), inline(term), inline(remark))
            };
            let rows: String = rows.iter().map(row).collect();
            let begin =
                r"{\renewcommand{\arraystretch}{1.2}\begin{longtable}[l]{@{}r@{\ }l@{\qquad}l@{}}";
            format!("{begin}\n{rows}\\end{{longtable}}}}")
        }
        Block::Lines(lines) => {
            let lines: Vec<String> = lines.iter().map(|line| format!("${}$", math(line))).collect();
            format!("\\begin{{flushleft}}\n  {}\n\\end{{flushleft}}", lines.join(" \\\\\n  "))
        }
    }
}

fn inline(phrase: &Phrase) -> String {
    if phrase.is_empty() { String::new() } else { format!("${}$", math(phrase)) }
}

/// `bussproofs` keeps a stack: each premise is pushed, and an inference pops them.
fn proof(tree: &Tree, depth: usize, out: &mut String) {
    let indent = "  ".repeat(depth);
    let conclusion = match tree.lines.as_slice() {
        [line] => inline(line),
        lines => {
            let lines: Vec<String> =
                lines.iter().map(|line| format!("{{{}}}", math(line))).collect();
            let lines = lines.join(&format!(" \\\\\n{indent}  "));
            format!(r"$\begin{{array}}[b]{{@{{}}c@{{}}}}{lines}\end{{array}}$")
        }
    };
    let Some(bar) = &tree.bar else {
        return *out += &format!("{indent}\\AxiomC{{{conclusion}}}\n");
    };
    let stacked = premises(&tree.premises, depth + 1, out);
    *out += &indent;
    if stacked == 0 {
        *out += r"\AxiomC{}";
    }
    if bar.dashed {
        *out += r"\dashedLine";
    }
    if !bar.rule.is_empty() {
        *out += &format!(r"\RightLabel{{\footnotesize {}}}", inline(&bar.rule));
    }
    *out += &format!("{}{{{conclusion}}}\n", INFERENCES[stacked.saturating_sub(1)]);
}

/// Pushes the premises, and says how many places they take on the stack: five at most. Those of a
/// longer rule are folded together by inferences with no bar and no conclusion. The first and the
/// last stay out of the folds, since the rule's bar is measured from their conclusions.
fn premises(premises: &[Tree], depth: usize, out: &mut String) -> usize {
    let mut excess = premises.len().saturating_sub(INFERENCES.len());
    let mut stacked = 0;
    for premise in premises {
        proof(premise, depth, out);
        stacked += 1;
        let folded = (excess + 1).min(INFERENCES.len());
        if excess > 0 && stacked == 1 + folded {
            let (indent, inference) = ("  ".repeat(depth), INFERENCES[folded - 1]);
            // The stack does not survive a group, so the space around a bar is restored by hand.
            let [flat, usual] = [0, 2].map(|points| format!(r"\def\extraVskip{{{points}pt}}"));
            *out += &format!("{indent}{flat}\\noLine{inference}{{}}{usual}\n");
            (stacked, excess) = (2, excess + 1 - folded);
        }
    }
    stacked
}
