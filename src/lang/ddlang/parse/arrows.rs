//! `->` selects a field, and also ends a guard. In `p->next != q -> q->next := p` the last three
//! names read as one chain of selections, but a guard cannot end in `:=`: one of its arrows is not one.

use super::Parser;
use super::scan::{Sort, Token};
use std::collections::HashSet;

#[derive(Clone, Copy)]
pub enum Guard {
    /// After `if` or `do`.
    Certain,
    /// At this position, where either the next guard or a statement begins.
    Possible(usize),
}

/// The names of the fields of all the program's tuples.
pub fn field_names<'a>(tokens: &[Token<'a>]) -> HashSet<&'a str> {
    let (mut names, mut is_inside) = (HashSet::new(), false);
    for pair in tokens.windows(2) {
        match pair[0].sign {
            "tuple" => is_inside = true,
            "end tuple" | "fun" | "proc" => is_inside = false,
            _ if is_inside && matches!(pair[1].sign, ":" | ",") => _ = names.insert(pair[0].text),
            _ => {}
        }
    }
    names
}

impl Parser<'_> {
    /// Whether the token at a position is an arrow with what could be a field after it.
    pub(super) fn may_select(&self, arrow: usize) -> bool {
        let (field, after) = (self.token(arrow + 1), self.token(arrow + 2));
        let is_call = after.sign == "(" && !after.starts_line;
        let is_show = field.sign == "show" && !self.fields.contains(field.text);
        self.token(arrow).sign == "->"
            && field.sort == Sort::Word
            && !field.starts_line
            && !is_call
            && !is_show
    }

    /// The position of the arrow that ends a guard, if it is among the selections that come next.
    /// `start` is the position of what they select from.
    pub(super) fn guard_arrow(&self, start: usize) -> Option<usize> {
        let guard = self.guard.filter(|_| self.brackets == 0)?;
        let arrows = self.arrows_before_assignment()?;
        let is_spaced = |&&at: &&usize| self.token(at).is_spaced || self.token(at + 1).is_spaced;
        let names_no_field = |&&at: &&usize| !self.fields.contains(self.token(at + 1).text);
        let evident = arrows.iter().filter(is_spaced).find(names_no_field);
        if matches!(guard, Guard::Possible(first) if first == start) {
            return evident.copied();
        }
        let likely =
            || arrows.iter().find(is_spaced).or_else(|| arrows.iter().find(names_no_field));
        evident.or_else(likely).or(arrows.first()).copied()
    }

    /// The arrows among the selections that come next, if `:=` follows those.
    fn arrows_before_assignment(&self) -> Option<Vec<usize>> {
        let (mut arrows, mut at, mut brackets) = (Vec::new(), self.at, 0);
        while !self.token(at).starts_line {
            match self.token(at).sign {
                ":=" => return Some(arrows),
                "[" => brackets += 1,
                "]" if brackets > 0 => brackets -= 1,
                _ if brackets > 0 => {}
                "." => at += 1,
                "->" if self.may_select(at) => {
                    arrows.push(at);
                    at += 1;
                }
                _ => return None,
            }
            at += 1;
        }
        None
    }

    /// Whether the `*` or `-` that starts the next line begins a statement or a guard, rather than
    /// carrying on the expression above it.
    pub(super) fn begins_afresh(&self) -> bool {
        let mut line = self.tokens[self.at + 1..].iter().take_while(|token| !token.starts_line);
        (self.is("*") && !self.second().is_spaced && self.second().sort == Sort::Word)
            || line.any(|token| token.sign == ":=" || (token.sign == "->" && token.is_spaced))
    }
}
