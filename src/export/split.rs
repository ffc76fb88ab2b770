//! Cutting a derivation into trees that each fit a page. A subtree that does not fit is set
//! aside, and its name stands where it stood.

use super::medium::Medium;
use super::phrase::{self, Phrase};
use super::tree::{Aside, Bar, Tree};
use crate::board::*;
use std::collections::{BTreeMap, VecDeque};

/// The depth of one tree, and so of every recursion on it.
const MOST_LEVELS: usize = 24;
/// Past either of these, `⋮` stands for the premises that are left.
const MOST_JUDGMENTS: usize = 5_000;
const MOST_CHARACTERS: usize = 2_000_000;
/// Names are given once the cuts are known, in reading order, so this one holds their place.
const WIDE_NUMBER: usize = 888;

#[derive(Default)]
pub struct Split {
    /// The whole derivation, then each sub-derivation at the index that is its number.
    pub trees: Vec<Tree>,
    /// What each abbreviation stands for. The key puts `Γ₂` before `Γ₁₀`.
    pub legend: BTreeMap<(usize, String), Text>,
    /// Why each failing judgment fails.
    pub failures: Vec<String>,
    pub has_open: bool,
    pub is_elided: bool,
}

struct Splitter<'a> {
    derivation: &'a Derivation,
    medium: &'a Medium,
    split: Split,
    named: VecDeque<Aside>,
    names: usize,
    judgments: usize,
    characters: usize,
}

pub fn split(derivation: &Derivation, medium: &Medium) -> Split {
    let (split, named) = (Split::default(), VecDeque::from([Aside::Waiting(derivation.root())]));
    let mut splitter =
        Splitter { derivation, medium, split, named, names: 0, judgments: 0, characters: 0 };
    while let Some(next) = splitter.named.pop_front() {
        let mut tree = match next {
            Aside::Drawn(tree) => tree,
            Aside::Waiting(id) => splitter.draw(id, 1),
        };
        splitter.name(&mut tree);
        splitter.split.trees.push(tree);
    }
    splitter.split
}

impl Splitter<'_> {
    fn draw(&mut self, id: usize, level: usize) -> Tree {
        let medium = self.medium;
        let judgment = self.read(id);
        let mut premises = Vec::new();
        let mut conditions = judgment.conditions;
        for &premise in &judgment.premises {
            if self.judgments > MOST_JUDGMENTS || self.characters > MOST_CHARACTERS {
                self.split.is_elided = true;
                conditions.insert(0, Text::styled(Style::Elided, "⋮"));
                break;
            }
            premises.push(if level < MOST_LEVELS {
                self.draw(premise, level + 1)
            } else {
                self.judgments += 1;
                self.stand_in(vec![Aside::Waiting(premise)])
            });
        }

        let dashed = judgment.standing == Standing::Open;
        let bar = Bar { rule: (medium.prose)(&judgment.rule), dashed };
        let room = medium.width.saturating_sub(bar.label(medium)).max(medium.width / 2);
        let cross = if judgment.standing == Standing::Fails { " ✗" } else { "" };
        let lines = medium.balance(&(medium.formula)(&judgment.conclusion.plain(cross)), room);
        let has_bar = !(bar.rule.is_empty() && premises.is_empty() && conditions.is_empty());
        self.split.has_open |= has_bar && dashed;

        let conditions = self.conditions(&conditions, room);
        let taken: usize = conditions.iter().map(|leaf| leaf.shape.width + medium.gap).sum();
        let name = medium.measure(&self.names_of(WIDE_NUMBER, 1));
        let least = |premise: &Tree| premise.shape.width.min(name) + medium.gap;
        if premises.len() > 1 && taken + premises.iter().map(least).sum::<usize>() > room {
            premises = vec![self.stand_in(premises.into_iter().flat_map(set_aside).collect())];
        }
        let count = premises.len();
        premises.extend(conditions);
        let mut tree = Tree { premises, bar: has_bar.then_some(bar), lines, ..Tree::default() };
        self.fit(&mut tree, count);
        tree
    }

    /// Prints a judgment, and keeps what it adds below the trees.
    fn read(&mut self, id: usize) -> Judgment {
        let detail = Detail { room: self.medium.room, abbreviate: true };
        let mut judgment = self.derivation.judgment(id, detail).unwrap_or_default();
        self.judgments += 1;
        self.characters += judgment.conclusion.width();
        self.characters += judgment.conditions.iter().map(Text::width).sum::<usize>();
        for Abbreviation { name, meaning } in judgment.abbreviations.drain(..) {
            self.split.legend.insert((name.len(), name), meaning);
        }
        if judgment.standing == Standing::Fails {
            self.split.failures.extend(judgment.note.take());
        }
        judgment
    }

    /// Side by side if they leave half the room to the premises, and otherwise in a pile.
    fn conditions(&self, conditions: &[Text], room: usize) -> Vec<Tree> {
        let medium = self.medium;
        let phrases: Vec<Phrase> = conditions.iter().map(medium.formula).collect();
        if phrases.iter().map(|each| medium.measure(each) + medium.gap).sum::<usize>() <= room / 2 {
            return phrases.into_iter().map(|each| Tree::leaf(vec![each], medium)).collect();
        }
        let names = medium.measure(&self.names_of(WIDE_NUMBER, 2)) + medium.gap;
        let lines = phrases.iter().flat_map(|each| medium.wrap(each, room.saturating_sub(names)));
        vec![Tree::leaf(lines.collect(), medium)]
    }

    /// Sets aside the largest of the first `count` premises until the tree fits.
    fn fit(&self, tree: &mut Tree, count: usize) {
        loop {
            tree.reshape(self.medium);
            let drawn = tree.premises.iter_mut().take(count).filter(|each| each.behind.is_empty());
            let largest = if tree.shape.width > self.medium.width {
                drawn.max_by_key(|premise| premise.shape.width)
            } else if tree.shape.height > self.medium.height {
                drawn.max_by_key(|premise| premise.shape.height)
            } else {
                None
            };
            let Some(largest) = largest else { return };
            *largest = self.stand_in(set_aside(std::mem::take(largest)));
        }
    }

    fn stand_in(&self, behind: Vec<Aside>) -> Tree {
        let leaf = Tree::leaf(vec![self.names_of(WIDE_NUMBER, behind.len())], self.medium);
        Tree { behind, ..leaf }
    }

    /// `D3` for one sub-derivation, and `D3 ⋯ D40` for several.
    fn names_of(&self, first: usize, count: usize) -> Phrase {
        let part = self.medium.part;
        match count {
            0 | 1 => part(first),
            _ => [part(first), phrase::verbatim(" ⋯ "), part(first + count - 1)].concat(),
        }
    }

    /// Numbers what `tree` set aside from left to right, and queues it.
    fn name(&mut self, tree: &mut Tree) {
        if !tree.behind.is_empty() {
            tree.lines = vec![self.names_of(self.names + 1, tree.behind.len())];
            self.names += tree.behind.len();
            self.named.extend(tree.behind.drain(..));
        }
        tree.premises.iter_mut().for_each(|premise| self.name(premise));
        tree.reshape(self.medium);
    }
}

fn set_aside(tree: Tree) -> Vec<Aside> {
    if tree.behind.is_empty() { vec![Aside::Drawn(tree)] } else { tree.behind }
}
