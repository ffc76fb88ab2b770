//! From terms and types to [`Text`], on one line, in a form that parses back.
//!
//! `terms` says how each construct is written. This file walks a term with it, adds the
//! parentheses and the highlights, and elides what does not fit.

mod judgments;
mod layout;
mod terms;
mod types;

pub use terms::is_written_with_mu;

use super::settings::Settings;
use super::syntax::*;
use crate::board::{Link, Marks, Room, Span, Style, Text, sort_by_number};
use layout::{Follows, Item, Layout, Level};

/// A way from the root of a term to one of its subterms. If the way runs on into a numeral or the
/// name of a definition, that is what it points at.
pub type Path = [usize];

#[derive(Clone, Copy, Default)]
pub struct Highlights<'a> {
    pub redex: Option<&'a Path>,
    pub result: Option<&'a Path>,
}

#[derive(Clone, Copy)]
pub struct Printer<'p> {
    settings: Settings,
    room: Room,
    /// Whether definitions are shown by name, rather than expanded.
    names_definitions: bool,
    /// What a type stands for, if it is an unknown that has been solved.
    solution: Option<&'p dyn Fn(&Type) -> Type>,
    /// Which variable is written at a place.
    links: Option<&'p dyn Fn(Span) -> Option<Link>>,
    every_parenthesis: bool,
}

struct Visit<'a> {
    term: &'a Term,
    /// It is the `λ` under a `fix`, and the two are written as one `μ`.
    is_recursion: bool,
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

impl<'p> Printer<'p> {
    pub fn new(settings: Settings, room: Room) -> Self {
        Printer {
            settings,
            room,
            names_definitions: true,
            solution: None,
            links: None,
            every_parenthesis: false,
        }
    }

    /// For text that must stand without the program's definitions.
    pub fn expanding(self) -> Self {
        Printer { names_definitions: false, ..self }
    }

    pub fn solving(self, solution: &'p dyn Fn(&Type) -> Type) -> Self {
        Printer { solution: Some(solution), ..self }
    }

    pub fn linking(self, links: &'p dyn Fn(Span) -> Option<Link>) -> Self {
        Printer { links: Some(links), ..self }
    }

    pub fn with_every_parenthesis(self) -> Self {
        Printer { every_parenthesis: true, ..self }
    }

    pub fn variable(&self, name: &Name, place: Span) -> Text {
        let mut text = Text::styled(Style::Variable, name.text());
        text.0.iter_mut().for_each(|piece| piece.link = self.links.and_then(|links| links(place)));
        text
    }

    /// One node of a syntax tree: the construct, with a box for each part.
    pub fn node(&self, term: &Term) -> Text {
        let mut text = Text::default();
        let layout = match term.form() {
            Form::Fix => Layout::prefixed("fix"),
            _ => terms::layout(term, &self.settings),
        };
        layout.items.into_iter().for_each(|item| self.write(item, Marks::default(), &mut text));
        text
    }

    fn write(&self, item: Item, marks: Marks, text: &mut Text) {
        match item {
            Item::Word(style, word) => text.push_marked(style, &word, marks),
            Item::Variable(name, place) => {
                text.push_marked(Style::Variable, name.text(), marks);
                if let Some((piece, links)) = text.0.last_mut().zip(self.links) {
                    piece.link = links(place);
                }
            }
            Item::Type(ty, level) => self.write_type(ty, level, marks, text),
            Item::Subscript(types, has_arguments) => {
                self.write_subscript(&types, has_arguments, marks, text)
            }
            Item::Part(..) | Item::Recursion => text.push_marked(Style::Plain, "□", marks),
        }
    }

    pub fn term(&self, term: &Term) -> Text {
        self.highlighted(term, Highlights::default())
    }

    pub fn highlighted(&self, term: &Term, highlights: Highlights) -> Text {
        let mut text = Text::default();
        let (level, follows, marks) = (Level::Sequence, Follows::Nothing, Marks::default());
        let mut tasks = vec![Task::Visit(Visit {
            term,
            is_recursion: false,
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
                Task::Write(item, marks) => self.write(item, marks, &mut text),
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
        let layout = match term.form() {
            Form::Abs(binder) if visit.is_recursion => Layout::abstraction("μ", binder),
            _ => terms::layout(term, &self.settings),
        };
        let parenthesised = layout.needs_parentheses(visit.level, visit.follows)
            || (self.every_parenthesis && !layout.is_atom() && !visit.is_recursion);
        let shares =
            self.shares(term, visit.share, redex.or(result).and_then(<[usize]>::first).copied());
        if parenthesised {
            tasks.push(Task::Write(Item::plain(")"), visit.marks));
        }
        for item in layout.items.into_iter().rev() {
            let (part, level, follows) = match item {
                Item::Part(part, level, follows) => (part, level, follows),
                Item::Recursion => (0, Level::Sequence, None),
                _ => {
                    tasks.push(Task::Write(item, marks));
                    continue;
                }
            };
            let into = |path: Option<&'a Path>| path?.strip_prefix(&[part]);
            tasks.push(Task::Visit(Visit {
                term: &term.parts()[part],
                is_recursion: matches!(item, Item::Recursion),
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
        sort_by_number(&mut others, |&part| parts[part].size());
        for (served, &part) in others.iter().enumerate() {
            shares[part] = parts[part].size().min(left / (others.len() - served));
            left -= shares[part];
        }
        shares
    }
}

/// `₁₂` for 12.
pub fn subscript(number: usize) -> String {
    let digit = |digit: char| char::from_u32('₀' as u32 + (digit as u32 - '0' as u32));
    number.to_string().chars().filter_map(digit).collect()
}
