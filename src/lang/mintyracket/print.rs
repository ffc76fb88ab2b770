//! From terms and types to text that parses back. What does not fit its room becomes `…`, and the
//! way to the redex is kept.

use super::syntax::{Binder, Form, Shape, Term, Type};
use crate::board::{Marks, Room, Style, Text};

/// The paths to the subterms to be marked: the index of a part at each level.
#[derive(Clone, Copy, Default)]
pub struct Highlights<'a> {
    pub redex: Option<&'a [usize]>,
    pub result: Option<&'a [usize]>,
}

/// What is still to be printed. The numbers are rooms.
enum Item<'a> {
    Word(Style, &'a str),
    Type(&'a Type, usize),
    Term(&'a Term, usize, Highlights<'a>),
}

impl<'a> Highlights<'a> {
    /// The path that must stay in sight.
    fn main(self) -> Option<&'a [usize]> {
        self.redex.or(self.result)
    }
}

const OPEN: Item = Item::Word(Style::Plain, "(");
const CLOSE: Item = Item::Word(Style::Plain, ")");
const SPACE: Item = Item::Word(Style::Plain, " ");
const ELIDED: Item = Item::Word(Style::Elided, "…");
/// Enough for the types of most programs, however crowded the term around them is.
const LEAST_TYPE_ROOM: usize = 8;

pub fn term(term: &Term, room: Room) -> Text {
    highlighted(term, Highlights::default(), room)
}

pub fn highlighted(term: &Term, highlights: Highlights, room: Room) -> Text {
    render(Item::Term(term, room.0, highlights))
}

pub fn ty(ty: &Type, room: Room) -> Text {
    render(Item::Type(ty, room.0))
}

/// Two types with a sign between them, as in `integer <: float`.
pub fn related(left: &Type, sign: &str, right: &Type, room: Room) -> Text {
    ty(left, room).plain(&format!(" {sign} ")).then(ty(right, room))
}

/// `x:integer`
pub fn assumption(binder: &Binder, room: Room) -> Text {
    Text::styled(Style::Variable, &binder.name).plain(":").then(ty(&binder.ty, room))
}

fn render(whole: Item) -> Text {
    let (mut text, mut waiting) = (Text::default(), vec![(whole, Marks::default())]);
    while let Some((item, mut marks)) = waiting.pop() {
        let items = match item {
            Item::Word(style, word) => {
                text.push_marked(style, word, marks);
                continue;
            }
            Item::Type(ty, room) => type_items(ty, room),
            Item::Term(term, room, highlights) => {
                marks.redex |= highlights.redex.is_some_and(<[usize]>::is_empty);
                marks.result |= highlights.result.is_some_and(<[usize]>::is_empty);
                if let Form::Number(number) = term.form() {
                    text.push_marked(Style::Constant, &number.to_string(), marks);
                    continue;
                }
                term_items(term, room, highlights)
            }
        };
        waiting.extend(items.into_iter().rev().map(|item| (item, marks)));
    }
    text
}

fn type_items(ty: &Type, room: usize) -> Vec<Item<'_>> {
    let name = |name| Item::Word(Style::Type, name);
    match ty.shape() {
        Shape::Integer => vec![name("integer")],
        Shape::Float => vec![name("float")],
        Shape::Double => vec![name("double")],
        Shape::Boolean => vec![name("boolean")],
        Shape::Min => vec![name("Min")],
        Shape::Max => vec![name("Max")],
        _ if room < 2 => vec![ELIDED],
        Shape::List(element) => {
            vec![OPEN, name("List"), SPACE, Item::Type(element, room - 1), CLOSE]
        }
        Shape::Arrow(from, to) => {
            let rooms = share(&[from.size(), to.size()], room - 1);
            let arrow = Item::Word(Style::Plain, " -> ");
            vec![OPEN, Item::Type(from, rooms[0]), arrow, Item::Type(to, rooms[1]), CLOSE]
        }
    }
}

fn term_items<'a>(term: &'a Term, room: usize, highlights: Highlights<'a>) -> Vec<Item<'a>> {
    if term.size() > 1 && room < 2 && highlights.main().is_none() {
        return vec![ELIDED];
    }
    let keyword = |word| vec![Item::Word(Style::Keyword, word)];
    let type_room = room.max(LEAST_TYPE_ROOM);
    let declared = |Binder { name, ty }: &'a Binder| {
        vec![SPACE, OPEN, Item::Word(Style::Variable, name), SPACE, Item::Type(ty, type_room)]
    };
    let annotation = |ty: &'a Type| match ty.size() {
        1 => vec![SPACE, OPEN, Item::Type(ty, type_room), CLOSE],
        _ => vec![SPACE, Item::Type(ty, type_room)],
    };
    let mut parts = part_items(term, room, highlights);
    let head: Vec<Vec<Item>> = match term.form() {
        Form::Number(_) => Vec::new(),
        Form::Boolean(true) => return vec![Item::Word(Style::Constant, "true")],
        Form::Boolean(false) => return vec![Item::Word(Style::Constant, "false")],
        Form::Variable(name, _) => return vec![Item::Word(Style::Variable, name)],
        Form::Ascription(ty) => {
            let mut items = term_items(&term.own_parts()[0], room.max(2), Highlights::default());
            let close = items.pop();
            return items.into_iter().chain(annotation(ty)).chain(close).collect();
        }
        Form::Operation(operator) => vec![vec![Item::Word(Style::Plain, operator.symbol())]],
        Form::If => vec![keyword("if")],
        Form::Lambda(binder) => vec![keyword("lambda"), declared(binder), vec![CLOSE]],
        Form::Application => vec![vec![parts.remove(0)]],
        Form::Let(binder) => {
            vec![keyword("let"), declared(binder), vec![SPACE, parts.remove(0), CLOSE]]
        }
        Form::Fix(binder) => vec![keyword("fix"), declared(binder), vec![CLOSE]],
        Form::Null(element) => vec![keyword("null"), annotation(element)],
        Form::List => vec![keyword("list")],
        Form::Cons => vec![keyword("cons")],
        Form::First => vec![keyword("fst")],
        Form::Rest => vec![keyword("rst")],
        Form::IsEmpty => vec![keyword("isempty?")],
        Form::Error => vec![keyword("error")],
    };
    let parts = parts.into_iter().flat_map(|part| [SPACE, part]);
    [OPEN].into_iter().chain(head.into_iter().flatten()).chain(parts).chain([CLOSE]).collect()
}

/// The parts of a term, each with its share of the room. Of a long list, those near the redex.
fn part_items<'a>(term: &'a Term, room: usize, highlights: Highlights<'a>) -> Vec<Item<'a>> {
    let mut room = room.saturating_sub(term.form().weight());
    let towards = highlights.main().and_then(<[usize]>::split_first);
    let most = match towards {
        // Every layer on the way to the redex may be a long list.
        Some((_, deeper)) if term.size() > room => {
            (room / (deeper.len() + 1)).max(room.clamp(3, 8))
        }
        _ => room.max(3),
    };
    let first = match towards {
        Some((index, _)) if *index >= most => index.saturating_sub(most / 2),
        _ => 0,
    };
    let mut rest = term.parts().skip(first);
    let shown: Vec<&Term> = rest.by_ref().take(most).collect();
    let mut sizes: Vec<usize> = shown.iter().map(|part| part.size()).collect();

    // Each layer on the way to the redex keeps an equal part of the room for its other parts.
    let mut favoured = None;
    if let Some((index, deeper)) = towards {
        let size = sizes.get_mut(index - first).map_or(0, std::mem::take);
        let others = sizes.iter().copied().fold(0, usize::saturating_add);
        let taken = size.min(room - others.min(room / (deeper.len() + 3)));
        favoured = Some((index - first, taken));
        room -= taken;
    }
    let mut rooms = share(&sizes, room);
    if let Some((at, taken)) = favoured.filter(|&(at, _)| at < rooms.len()) {
        rooms[at] = taken;
    }

    let item = |((part, room), index): ((&'a Term, usize), usize)| {
        let inside = |path: Option<&'a [usize]>| path?.strip_prefix(&[index]);
        let (redex, result) = (inside(highlights.redex), inside(highlights.result));
        Item::Term(part, room, Highlights { redex, result })
    };
    let items = shown.into_iter().zip(rooms).zip(first..).map(item);
    (first > 0)
        .then_some(ELIDED)
        .into_iter()
        .chain(items)
        .chain(rest.next().map(|_| ELIDED))
        .collect()
}

/// Small things get all that they need, and large ones split what is left.
fn share(sizes: &[usize], mut room: usize) -> Vec<usize> {
    let mut order: Vec<usize> = (0..sizes.len()).collect();
    order.sort_by_key(|&index| sizes[index]);
    let mut rooms = vec![0; sizes.len()];
    for (served, index) in order.into_iter().enumerate() {
        rooms[index] = sizes[index].min(room / (sizes.len() - served));
        room -= rooms[index];
    }
    rooms
}
