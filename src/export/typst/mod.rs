//! Typst, with no package: the few definitions that draw a tree come with the document.

use super::document::{self, Block, Row};
use super::medium::PAPER;
use super::phrase::{Face, Glyph, Phrase, QUAD, characters};
use super::tree::Tree;
use crate::Report;
use crate::board::say;

/// `arrange` there is [`Tree::reshape`] with true widths. It gives a flat list of marks, since
/// Typst refuses boxes nested as deep as a tree.
const DEFINITIONS: &str = include_str!("definitions.typ");

pub fn report(report: &Report) -> String {
    let body: String = document::blocks(report, &PAPER).iter().map(block).collect();
    let needed = say!(
        report.locale,
        "Your document needs these definitions, once.",
        "Tu documento necesita estas definiciones, una sola vez."
    );
    let (from, to) = super::scissors(report.locale);
    let page = r#"#set page(paper: "a4", margin: 2cm)"#;
    format!("{page}\n\n// {needed}\n{DEFINITIONS}\n// {from}\n{body}// {to}\n")
}

fn block(block: &Block) -> String {
    match block {
        Block::Tree(name, tree) => {
            let name = name.as_ref().map(|name| format!("name: [{}],", markup(name)));
            format!("#derivation({}\n{})\n", name.unwrap_or_default(), rule(tree, 1))
        }
        Block::Trace(rows) => {
            let row = |Row { arrow, term, remark }: &Row| {
                format!("  [{}], [{}], [{}],\n", markup(arrow), markup(term), markup(remark))
            };
            format!("#trace(\n{})\n", rows.iter().map(row).collect::<String>())
        }
        Block::Lines(phrases) => format!("#board[\n  {}\n]\n", lines(phrases, "  ")),
    }
}

fn rule(tree: &Tree, depth: usize) -> String {
    let indent = "  ".repeat(depth);
    let conclusion = lines(&tree.lines, &format!("{indent}  "));
    let Some(bar) = &tree.bar else { return format!("{indent}[{conclusion}],\n") };
    let dashed = if bar.dashed { ", dashed: true" } else { "" };
    let premises: String = tree.premises.iter().map(|premise| rule(premise, depth + 1)).collect();
    let premises = if premises.is_empty() { premises } else { format!(",\n{premises}{indent}") };
    format!("{indent}rule([{}], [{conclusion}]{dashed}{premises}),\n", markup(&bar.rule))
}

fn lines(lines: &[Phrase], indent: &str) -> String {
    lines.iter().map(|line| markup(line)).collect::<Vec<_>>().join(&format!(" \\\n{indent}"))
}

fn markup(phrase: &[Glyph]) -> String {
    let mut out = String::new();
    for level in phrase.chunk_by(|a, b| a.lowered == b.lowered) {
        let is_lowered = level[0].lowered;
        out += if is_lowered { "#sub[" } else { "" };
        for run in level.chunk_by(|a, b| a.face == b.face) {
            let text = characters(run);
            // These faces hold only letters, digits and `_`, which need no escape in a string.
            match run[0].face {
                Face::Italic => out += &format!("#var(\"{text}\")"),
                Face::Sans => out += &format!("#kw(\"{text}\")"),
                Face::Upright | Face::Prose => escape(&text, &mut out),
            }
        }
        out += if is_lowered { "]" } else { "" };
    }
    out
}

fn escape(text: &str, out: &mut String) {
    let mut rest = text.chars().peekable();
    while let Some(character) = rest.next() {
        let is_markup = match character {
            // Straight after a call, these would continue it.
            '(' | ';' => out.ends_with([')', ']']),
            '-' => {
                !(out.ends_with(char::is_alphabetic)
                    && rest.peek().is_some_and(|next| next.is_alphabetic()))
            }
            ')' | '{' | '}' | ',' | ':' | '!' | '?' | '|' => false,
            _ => character.is_ascii_punctuation(),
        };
        match character {
            QUAD => *out += "#h(1em)",
            _ if is_markup => out.extend(['\\', character]),
            _ => out.push(character),
        }
    }
}
