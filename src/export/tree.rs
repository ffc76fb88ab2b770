//! A proof tree that is ready to draw, and its geometry. As in `bussproofs`, a bar spans the
//! conclusions just above it, and its own conclusion is centred below.

use super::medium::Medium;
use super::phrase::{Glyph, Phrase};

/// Its depth is bounded where it is [split](super::split), so functions on it may recurse.
#[derive(Default)]
pub struct Tree {
    pub premises: Vec<Tree>,
    /// Absent over a side condition, the name of a sub-derivation, or a leaf of a syntax tree.
    pub bar: Option<Bar>,
    /// The conclusion, wrapped.
    pub lines: Vec<Phrase>,
    /// The subtrees that this leaf stands for, until they are given their names.
    pub behind: Vec<Aside>,
    pub shape: Shape,
}

pub struct Bar {
    pub rule: Phrase,
    /// The judgment below is not established.
    pub dashed: bool,
}

pub enum Aside {
    Drawn(Tree),
    /// The judgment to start from.
    Waiting(usize),
}

/// Horizontal positions count from the tree's left edge.
#[derive(Default)]
pub struct Shape {
    pub width: usize,
    pub height: usize,
    premises: usize,
    bar: (usize, usize),
    conclusion: (usize, usize),
}

/// Something to draw, with its left edge at `x` and its bottom `y` above the tree's.
pub struct Mark<'a> {
    pub x: usize,
    pub y: usize,
    pub ink: Ink<'a>,
}

pub enum Ink<'a> {
    Line(&'a [Glyph]),
    /// With its length.
    Bar(&'a Bar, usize),
}

impl Tree {
    pub fn leaf(lines: Vec<Phrase>, medium: &Medium) -> Tree {
        let mut leaf = Tree { lines, ..Tree::default() };
        leaf.reshape(medium);
        leaf
    }

    /// Works out the shape from those of the premises.
    pub fn reshape(&mut self, medium: &Medium) {
        let (mut row, mut span, mut height) = (0, (0, 0), 0);
        for (index, Tree { shape, .. }) in self.premises.iter().enumerate() {
            let left = if index == 0 { 0 } else { row + medium.gap };
            let from = if index == 0 { shape.conclusion.0 } else { span.0 };
            (row, span) = (left + shape.width, (from, left + shape.conclusion.1));
            height = height.max(shape.height);
        }
        let above = span.1 - span.0;
        let below = self.lines.iter().map(|line| medium.measure(line)).max().unwrap_or(0);
        let length = above.max(below);
        let overhang = (length - above) / 2;
        let (shift, start) = (overhang.saturating_sub(span.0), span.0.saturating_sub(overhang));
        let indent = start + (length - below) / 2;
        let (label, bar) = self.bar.as_ref().map_or((0, 0), |bar| (bar.label(medium), medium.bar));
        self.shape = Shape {
            width: (shift + row).max(start + length + label),
            height: height + bar + self.lines.len() * medium.line,
            premises: shift,
            bar: (start, start + length),
            conclusion: (indent, indent + below),
        };
    }

    /// Marks at the same height come from left to right.
    pub fn marks(&self, medium: &Medium) -> Vec<Mark<'_>> {
        let mut marks = Vec::new();
        self.place(0, 0, medium, &mut marks);
        marks
    }

    fn place<'a>(&'a self, x: usize, mut y: usize, medium: &Medium, marks: &mut Vec<Mark<'a>>) {
        let Shape { premises, bar: (from, to), conclusion: (left, right), .. } = self.shape;
        for line in self.lines.iter().rev() {
            let x = x + left + (right - left - medium.measure(line)) / 2;
            marks.push(Mark { x, y, ink: Ink::Line(line) });
            y += medium.line;
        }
        if let Some(bar) = &self.bar {
            marks.push(Mark { x: x + from, y, ink: Ink::Bar(bar, to - from) });
            y += medium.bar;
        }
        let mut x = x + premises;
        for premise in &self.premises {
            premise.place(x, y, medium, marks);
            x += premise.shape.width + medium.gap;
        }
    }
}

impl Bar {
    /// The width that the rule's name takes, to the right of the bar.
    pub fn label(&self, medium: &Medium) -> usize {
        medium.space() + medium.measure_small(&self.rule)
    }
}
