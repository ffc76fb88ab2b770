//! Syntax to text, with the fewest parentheses. What does not fit is elided, furthest from the
//! highlights first.

use super::syntax::*;
use super::table::Table;
use crate::board::{Marks, Room, Style, Text};
use std::collections::VecDeque;
use std::ops::Range;

#[derive(Clone, Default)]
pub struct Printer {
    /// The class of the naturals after zero, if they are to be printed as digits.
    pub successor: Option<Name>,
}

/// A subterm in the picture.
struct Shown<'a> {
    term: &'a Term,
    /// Where its parts are, once there is room for them.
    parts: Option<Range<usize>>,
    marks: Marks,
}

enum Task<'a> {
    Term(usize),
    Write(Style, &'a str),
}

impl Printer {
    pub fn term(&self, term: &Term, room: Room) -> Text {
        self.highlighted(term, None, None, room)
    }

    /// A term quoted in a sentence.
    pub fn phrase(&self, term: &Term) -> Text {
        self.term(term, Room::PHRASE)
    }

    /// A highlight is a path: which part to take at each level.
    pub fn highlighted(
        &self,
        term: &Term,
        redex: Option<&[usize]>,
        result: Option<&[usize]>,
        room: Room,
    ) -> Text {
        let mut shown = vec![Shown { term, parts: None, marks: Marks::default() }];
        if let Some(path) = result {
            let at = self.follow(&mut shown, path);
            shown[at].marks.result = true;
        }
        if let Some(path) = redex {
            let at = self.follow(&mut shown, path);
            shown[at].marks.redex = true;
        }
        let most = shown.len() + room.0;
        let mut waiting: VecDeque<usize> =
            (0..shown.len()).rev().filter(|&at| shown[at].parts.is_none()).collect();
        while let Some(at) = waiting.pop_front() {
            if shown.len() + shown[at].term.parts().len() <= most {
                waiting.extend(self.open(&mut shown, at));
            }
        }
        self.write(&shown)
    }

    pub fn natural(&self, term: &Term) -> Option<u32> {
        term.natural(self.successor.as_ref()?)
    }

    fn follow(&self, shown: &mut Vec<Shown>, path: &[usize]) -> usize {
        path.iter().fold(0, |at, &index| self.open(shown, at).nth(index).unwrap_or(at))
    }

    fn open(&self, shown: &mut Vec<Shown>, at: usize) -> Range<usize> {
        if let Some(parts) = &shown[at].parts {
            return parts.clone();
        }
        let (term, first) = (shown[at].term, shown.len());
        if self.natural(term).is_none() {
            let closed = |term| Shown { term, parts: None, marks: Marks::default() };
            shown.extend(term.parts().iter().map(closed));
        }
        shown[at].parts = Some(first..shown.len());
        first..shown.len()
    }

    fn write(&self, shown: &[Shown]) -> Text {
        let (mut text, mut tasks) = (Text::default(), vec![(Task::Term(0), Marks::default())]);
        while let Some((task, outer)) = tasks.pop() {
            let Shown { term, parts, marks } = match task {
                Task::Term(at) => &shown[at],
                Task::Write(style, piece) => {
                    text.push_marked(style, piece, outer);
                    continue;
                }
            };
            let marks =
                Marks { redex: outer.redex || marks.redex, result: outer.result || marks.result };
            match (self.natural(term), term.form(), parts) {
                (Some(number), ..) => text.push_marked(Style::Constant, &number.to_string(), marks),
                (_, Form::Numeral(number), _) => {
                    text.push_marked(Style::Macro, &number.to_string(), marks);
                }
                (.., None) if !term.parts().is_empty() => {
                    text.push_marked(Style::Elided, "…", marks);
                }
                _ => {
                    let layout = layout(term, parts.clone().unwrap_or_default());
                    tasks.extend(layout.into_iter().rev().map(|task| (task, marks)));
                }
            }
        }
        text
    }
}

fn layout(term: &Term, parts: Range<usize>) -> Vec<Task<'_>> {
    use Task::Write;
    let plain = |piece| Write(Style::Plain, piece);
    let first = Task::Term(parts.start);
    let selection = |receiver, name| match term.parts()[0].form() {
        Form::Cast(_) => vec![plain("("), receiver, plain(")."), plain(name)],
        _ => vec![receiver, plain("."), plain(name)],
    };
    let (mut tasks, arguments) = match term.form() {
        Form::Variable(name) => return vec![Write(variable_style(name), name.text())],
        Form::Field(name) => return selection(first, name.text()),
        Form::Cast(class) => {
            return vec![plain("("), Write(Style::Type, class.text()), plain(") "), first];
        }
        Form::Invoke(name) => (selection(first, name.text()), parts.start + 1..parts.end),
        Form::New(class) => (
            vec![Write(Style::Keyword, "new"), plain(" "), Write(Style::Type, class.text())],
            parts,
        ),
        Form::Numeral(_) => return Vec::new(),
    };
    tasks.push(plain("("));
    tasks.extend(arguments.flat_map(|at| [plain(", "), Task::Term(at)]).skip(1));
    tasks.push(plain(")"));
    tasks
}

fn variable_style(name: &Name) -> Style {
    if name.is(Known::This) { Style::Keyword } else { Style::Variable }
}

pub fn variable(name: &Name) -> Text {
    Text::styled(variable_style(name), name.text())
}

pub fn class(name: &Name) -> Text {
    Text::styled(Style::Type, name.text())
}

/// `C <: D`, or another relation.
pub fn related(left: &Name, relation: &str, right: &Name) -> Text {
    class(left).plain(" ").plain(relation).plain(" ").then(class(right))
}

/// With commas, and only the first few of a very long list.
pub fn list(items: impl Iterator<Item = Text>) -> Text {
    const MOST: usize = 40;
    let elided =
        |(index, item)| if index < MOST { item } else { Text::styled(Style::Elided, "…") };
    Text::join(items.take(MOST + 1).enumerate().map(elided), ", ")
}

/// `C x, D y`
pub fn declarations<'a>(declared: impl IntoIterator<Item = &'a Declared>) -> Text {
    let one = |each: &Declared| class(&each.ty.name).plain(" ").then(variable(&each.word.name));
    list(declared.into_iter().map(one))
}

/// `C m(D x, …)`
pub fn heading(method: &Method) -> Text {
    let name = class(&method.result.name).plain(" ").plain(method.word.name.text());
    name.plain("(").then(declarations(&method.parameters)).plain(")")
}

/// `(D, …) → C`
pub fn method_type(method: &Method) -> Text {
    let parameters = list(method.parameters.iter().map(|parameter| class(&parameter.ty.name)));
    Text::default().plain("(").then(parameters).plain(") → ").then(class(&method.result.name))
}

/// `class C extends D`
pub fn class_heading(declared: &Class) -> Text {
    let name = Text::styled(Style::Keyword, "class").plain(" ").then(class(&declared.word.name));
    name.plain(" ").and(Style::Keyword, "extends").plain(" ").then(class(&declared.superclass.name))
}

/// `fields(C) = D f, …`
pub fn fields(of: &Name, table: &Table) -> Text {
    let lookup = Text::styled(Style::Macro, "fields").plain("(").then(class(of)).plain(") = ");
    match table.field_count(of) {
        0 => lookup.plain("∅"),
        _ => lookup.then(declarations(table.fields(of))),
    }
}

/// `mtype(m, C) = `, or the same for another function.
pub fn lookup(function: &str, method: &Name, of: &Name) -> Text {
    let call = Text::styled(Style::Macro, function).plain("(").plain(method.text());
    call.plain(", ").then(class(of)).plain(") = ")
}
