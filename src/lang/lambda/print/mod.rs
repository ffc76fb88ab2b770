//! From terms and types to [`Text`], on one line, in a form that parses back.
//!
//! `layout` says how each construct is written. This file walks a term with it, adds the
//! parentheses and the highlights, and elides what does not fit.

mod layout;
mod types;

use super::settings::Settings;
use super::syntax::*;
use crate::board::{Marks, Room, Style, Text};
use layout::{Follows, Item, Level};

/// A way from the root of a term to one of its subterms. If the way runs on into a numeral or the
/// name of a definition, that is what it points at.
pub type Path = [usize];

#[derive(Clone, Copy, Default)]
pub struct Highlights<'a> {
    pub redex: Option<&'a Path>,
    pub result: Option<&'a Path>,
}

#[derive(Clone, Copy)]
pub struct Printer {
    settings: Settings,
    room: Room,
    /// Whether definitions are shown by name, rather than expanded.
    names_definitions: bool,
}

struct Visit<'a> {
    term: &'a Term,
    level: Level,
    follows: Follows,
    /// How many nodes may be printed.
    share: usize,
    highlights: Highlights<'a>,
    marks: Marks,
}

enum Task<'a> {
    Write(Item<'a>, Marks),
    Visit(Visit<'a>),
}

impl Printer {
    pub fn new(settings: Settings, room: Room) -> Printer {
        Printer { settings, room, names_definitions: true }
    }

    /// For text that must stand without the program's definitions.
    pub fn expanding(self) -> Printer {
        Printer { names_definitions: false, ..self }
    }

    pub fn term(&self, term: &Term) -> Text {
        self.highlighted(term, Highlights::default())
    }

    pub fn highlighted(&self, term: &Term, highlights: Highlights) -> Text {
        let mut text = Text::default();
        let (level, follows, marks) = (Level::Sequence, Follows::Nothing, Marks::default());
        let mut tasks = vec![Task::Visit(Visit {
            term,
            level,
            follows,
            share: self.room.0,
            highlights,
            marks,
        })];
        // Shares know nothing of expanded definitions or of annotations, so the total is capped too.
        let most_pieces = self.room.0.saturating_mul(8) + 200;
        while let Some(task) = tasks.pop() {
            match task {
                _ if text.0.len() > most_pieces => return text.and(Style::Elided, "…"),
                Task::Visit(visit) => self.visit(visit, &mut tasks),
                Task::Write(Item::Word(style, word), marks) => {
                    text.push_marked(style, &word, marks)
                }
                Task::Write(Item::Type(ty, level), marks) => {
                    self.write_type(ty, level, marks, &mut text)
                }
                Task::Write(Item::Part(..), _) => {}
            }
        }
        text
    }

    /// Schedules the pieces of one node, last first.
    fn visit<'a>(&self, visit: Visit<'a>, tasks: &mut Vec<Task<'a>>) {
        let term = match visit.term.form() {
            Form::Macro(definition)
                if self.names_definitions && !definition.name.is_ever_bound() =>
            {
                visit.term
            }
            _ => visit.term.unfolded(),
        };
        let Highlights { redex, result } = visit.highlights;
        let ends_here = |path: Option<&Path>| {
            path.is_some_and(|path| path.first().is_none_or(|&part| part >= term.parts().len()))
        };
        let marks = Marks {
            redex: visit.marks.redex || ends_here(redex),
            result: visit.marks.result || ends_here(result),
        };
        if visit.share < 2 && term.size() > 1 {
            return tasks.push(Task::Write(Item::Word(Style::Elided, "…".into()), marks));
        }
        let layout = layout::of(term, &self.settings);
        let parenthesised = layout.needs_parentheses(visit.level, visit.follows);
        let shares =
            self.shares(term, visit.share, redex.or(result).and_then(<[usize]>::first).copied());
        if parenthesised {
            tasks.push(Task::Write(Item::plain(")"), visit.marks));
        }
        for item in layout.items.into_iter().rev() {
            let Item::Part(part, level, follows) = item else {
                tasks.push(Task::Write(item, marks));
                continue;
            };
            let into = |path: Option<&'a Path>| path?.strip_prefix(&[part]);
            tasks.push(Task::Visit(Visit {
                term: &term.parts()[part],
                level,
                follows: follows.unwrap_or(if parenthesised {
                    Follows::Nothing
                } else {
                    visit.follows
                }),
                share: shares[part],
                highlights: Highlights { redex: into(redex), result: into(result) },
                marks,
            }));
        }
        if parenthesised {
            tasks.push(Task::Write(Item::plain("("), visit.marks));
        }
    }

    /// Divides a node's share among its parts: small parts get all that they need, and the part
    /// on the way to the highlight is never starved.
    fn shares(&self, term: &Term, share: usize, favoured: Option<usize>) -> Vec<usize> {
        let parts = term.parts();
        if term.size() <= share {
            return parts.iter().map(|_| share).collect();
        }
        let mut shares: Vec<usize> = parts.iter().map(|_| 0).collect();
        let mut left = share.saturating_sub(1);
        let favoured = favoured.filter(|&part| part < parts.len());
        if let Some(part) = favoured {
            shares[part] = (left - left / 4).max(self.room.0 / 3 + 2).min(parts[part].size());
            left = left.saturating_sub(shares[part]);
        }
        let mut others: Vec<usize> =
            (0..parts.len()).filter(|&part| Some(part) != favoured).collect();
        others.sort_by_key(|&part| parts[part].size());
        for (served, &part) in others.iter().enumerate() {
            shares[part] = parts[part].size().min(left / (others.len() - served));
            left -= shares[part];
        }
        shares
    }

    /// `x:Bool, y:Nat`
    pub fn assumptions<'a>(
        &self,
        assumptions: impl IntoIterator<Item = (&'a Name, &'a Type)>,
    ) -> Text {
        let assumption = |(name, ty): (&Name, &Type)| {
            Text::styled(Style::Variable, name.text()).plain(":").then(self.ty(ty))
        };
        Text::join(assumptions.into_iter().map(assumption), ", ")
    }

    /// `Γ ▷ M : σ`, from its printed parts. An empty `context` is the empty context.
    pub fn judgment(&self, context: Text, term: Text, ty: Text) -> Text {
        let context = if context.0.is_empty() { context.plain("∅") } else { context };
        context.plain(" ▷ ").then(term).plain(" : ").then(ty)
    }
}

/// `₁₂` for 12.
pub fn subscript(number: usize) -> String {
    let digit = |digit: char| char::from_u32('₀' as u32 + (digit as u32 - '0' as u32));
    number.to_string().chars().filter_map(digit).collect()
}
