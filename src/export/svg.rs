//! One SVG picture that refers to nothing outside itself. The reader's fonts are unknown, so each
//! line is told its length: whatever the font, it takes the room that it was given and no more.

use super::document::{self, Block, Row};
use super::medium::{EM, PAPER};
use super::phrase::{self, Face, Glyph, Phrase};
use super::tree::{Ink, Mark, Tree};
use crate::Report;

const MARGIN: usize = EM;
const PIXELS_PER_EM: usize = 16;
/// From the bottom of a line up to its baseline, and from there down to a subscript's.
const DESCENT: usize = 32;
const DROP: isize = 20;
const SERIF: &str = "'Latin Modern Roman', 'CMU Serif', 'Times New Roman', Times, serif";
const SANS: &str = "'Latin Modern Sans', 'CMU Sans Serif', Helvetica, Arial, sans-serif";

/// What is drawn so far, and the corner that it reaches.
struct Canvas {
    elements: String,
    right: usize,
    bottom: usize,
}

pub fn report(report: &Report) -> String {
    let mut canvas = Canvas { elements: String::new(), right: MARGIN, bottom: 0 };
    for block in document::blocks(report, &PAPER) {
        canvas.bottom += if canvas.bottom == 0 { MARGIN } else { 3 * EM / 2 };
        match block {
            Block::Tree(name, tree) => canvas.tree(name, &tree),
            Block::Trace(rows) => canvas.trace(&rows),
            Block::Lines(lines) => lines.iter().for_each(|line| canvas.line(line)),
        }
    }
    let (width, height) = (canvas.right + MARGIN, canvas.bottom + MARGIN);
    let [across, down] = [width, height].map(|length| length.div_ceil(EM / 4) * PIXELS_PER_EM / 4);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{across}\" height=\"{down}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"{SERIF}\" font-size=\"{EM}\" \
         text-rendering=\"geometricPrecision\" xml:space=\"preserve\">\n\
         <style>.pizarron-sans {{ font-family: {SANS} }}</style>\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{}</svg>\n",
        canvas.elements
    )
}

impl Canvas {
    fn tree(&mut self, name: Option<Phrase>, tree: &Tree) {
        let mut left = MARGIN;
        if let Some(name) = name {
            let name = [name, phrase::verbatim(" =")].concat();
            self.text(&name, left, self.bottom + (tree.shape.height + PAPER.line) / 2, EM);
            left += PAPER.measure(&name) + EM;
        }
        self.bottom += tree.shape.height;
        for Mark { x, y, ink } in tree.marks(&PAPER) {
            let (x, y) = (left + x, self.bottom - y);
            match ink {
                Ink::Line(line) => self.text(line, x, y, EM),
                Ink::Bar(bar, length) => {
                    let y = y - PAPER.bar / 2;
                    let dashes = if bar.dashed { r#" stroke-dasharray="30 20""# } else { "" };
                    self.elements += &format!(
                        "<path d=\"M{x} {y}h{length}\" stroke=\"black\" stroke-width=\"5\"{dashes}/>\n"
                    );
                    let x = x + length + PAPER.space();
                    self.text(&bar.rule, x, y + DESCENT + EM / 4, PAPER.small);
                }
            }
        }
    }

    fn trace(&mut self, rows: &[Row]) {
        let arrows = rows.iter().map(|row| PAPER.measure(&row.arrow)).max().unwrap_or(0);
        let terms = rows.iter().map(|row| PAPER.measure(&row.term)).max().unwrap_or(0);
        let left = MARGIN + arrows + EM / 2;
        for Row { arrow, term, remark } in rows {
            self.bottom += PAPER.line + EM / 5;
            self.text(arrow, MARGIN, self.bottom, EM);
            self.text(term, left, self.bottom, EM);
            self.text(remark, left + terms + PAPER.gap, self.bottom, PAPER.small);
        }
    }

    fn line(&mut self, line: &[Glyph]) {
        self.bottom += PAPER.line;
        self.text(line, MARGIN, self.bottom, EM);
    }

    fn text(&mut self, phrase: &[Glyph], x: usize, bottom: usize, size: usize) {
        // A font may lack the wide space, so an indent is a position.
        let blank = phrase.iter().take_while(|glyph| glyph.character.is_whitespace()).count();
        let (indent, phrase) = phrase.split_at(blank);
        if phrase.is_empty() {
            return;
        }
        let [indent, length] = [indent, phrase].map(|part| PAPER.measure(part) * size / EM);
        let (x, y, spans) = (x + indent, bottom - DESCENT, spans(phrase, size));
        self.right = self.right.max(x + length);
        self.elements += &format!(
            "<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\" textLength=\"{length}\" \
             lengthAdjust=\"spacingAndGlyphs\">{spans}</text>\n"
        );
    }
}

fn spans(phrase: &[Glyph], size: usize) -> String {
    let mut out = String::new();
    let (mut was_lowered, mut was_italic) = (false, false);
    for run in phrase.chunk_by(|a, b| (a.face, a.lowered) == (b.face, b.lowered)) {
        let Glyph { face, lowered, .. } = run[0];
        let mut attributes = String::from(match face {
            Face::Italic => r#" font-style="italic""#,
            Face::Sans => r#" class="pizarron-sans""#,
            Face::Upright | Face::Prose => "",
        });
        if lowered {
            attributes += &format!(" font-size=\"{}\"", size * 7 / 10);
        }
        // `baseline-shift` would say this in one word, but Firefox ignores it.
        if lowered != was_lowered {
            attributes += &format!(" dy=\"{}\"", if lowered { DROP } else { -DROP });
        }
        // An italic letter leans into what follows it.
        if was_italic && !lowered {
            attributes += &format!(" dx=\"{}\"", size / 12);
        }
        (was_lowered, was_italic) = (lowered, face == Face::Italic);
        let text = escape(run);
        out += &if attributes.is_empty() {
            text
        } else {
            format!("<tspan{attributes}>{text}</tspan>")
        };
    }
    out
}

fn escape(run: &[Glyph]) -> String {
    phrase::characters(run).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
