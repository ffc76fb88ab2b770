//! Terms to text, in a form that parses back.

use super::syntax::{Form, Term};
use crate::board::{Marks, Room, Style, Text};

/// How tightly a term holds together. The operators come between these two.
const LOOSEST: u8 = 0;
const ATOM: u8 = 4;
/// A long name takes the room of one node for each so many bytes.
const BYTES_PER_NODE: usize = 16;

/// With its definitions by name.
pub fn term(term: &Term, room: Room) -> Text {
    print(term, room, true)
}

/// With its definitions written out, so that it stands without the program.
pub fn expanded(term: &Term, room: Room) -> Text {
    print(term, room, false)
}

/// `a ⟶ v`, or `a ⟶ ?` while the value is not known.
pub fn judgment(subject: &Term, value: Option<&Term>, room: Room) -> Text {
    // The rule is chosen by the subject's form, which a name would hide.
    let subject = if subject.is_value() { subject.clone() } else { subject.named(None) };
    let value = value.map_or_else(|| Text::styled(Style::Meta, "?"), |value| term(value, room));
    term(&subject, room).then(Text::styled(Style::Plain, " ⟶ ")).then(value)
}

#[derive(Clone, Copy)]
enum Item<'a> {
    Word(Style, &'a str),
    /// In parentheses if it is looser than this.
    Term(&'a Term, u8),
}

fn print(term: &Term, Room(mut room): Room, uses_names: bool) -> Text {
    let mut text = Text::default();
    let mut write = |style, word: &str| text.push_marked(style, word, Marks::default());
    let mut waiting = vec![Item::Term(term, LOOSEST)];
    while let Some(item) = waiting.pop() {
        match item {
            Item::Word(style, word) => write(style, word),
            Item::Term(..) if room == 0 => write(Style::Elided, "…"),
            Item::Term(term, needed) => {
                let items = match (term.alias(), term.form()) {
                    (Some(name), _) if uses_names => vec![Item::Word(Style::Macro, name)],
                    (_, Form::Number(number)) => {
                        write(Style::Constant, &number.to_string());
                        Vec::new()
                    }
                    (_, form) if tightness(form) < needed => {
                        [vec![plain("(")], layout(term, room), vec![plain(")")]].concat()
                    }
                    _ => layout(term, room),
                };
                room = room.saturating_sub(cost(term, &items));
                waiting.extend(items.into_iter().rev());
            }
        }
    }
    text
}

/// Methods are charged when their object is laid out, so that nested wide objects are cut short.
fn cost(term: &Term, items: &[Item]) -> usize {
    let weight = |item: &Item| match item {
        Item::Word(_, word) => word.len() / BYTES_PER_NODE,
        Item::Term(part, _) => usize::from(is_method(part)),
    };
    usize::from(!is_method(term)) + items.iter().map(weight).sum::<usize>()
}

fn is_method(term: &Term) -> bool {
    matches!(term.form(), Form::Method(..) | Form::Field)
}

fn tightness(form: &Form) -> u8 {
    match form {
        Form::Update(_) | Form::If | Form::Lambda(_) => LOOSEST,
        Form::Operation(operator) => operator.precedence(),
        _ => ATOM,
    }
}

fn plain(word: &str) -> Item<'_> {
    Item::Word(Style::Plain, word)
}

fn layout(term: &Term, room: usize) -> Vec<Item<'_>> {
    let keyword = |word| Item::Word(Style::Keyword, word);
    let part = |index: usize, needed| Item::Term(&term.parts()[index], needed);
    let loose = |index| part(index, LOOSEST);
    let binder = |sign, name| {
        vec![keyword(sign), plain("("), Item::Word(Style::Variable, name), plain(") "), loose(0)]
    };
    match term.form() {
        Form::Variable(name, _) => vec![Item::Word(Style::Variable, name)],
        Form::Object(labels) => {
            let mut items = vec![plain("[")];
            for (index, label) in labels.iter().enumerate() {
                items.extend((index > 0).then_some(plain(", ")));
                if 3 * index >= room {
                    items.push(Item::Word(Style::Elided, "…"));
                    break;
                }
                items.extend([plain(label), plain(" = "), loose(index)]);
            }
            items.push(plain("]"));
            items
        }
        Form::Select(label) => vec![part(0, ATOM), plain("."), plain(label)],
        Form::Update(label) => {
            let sign = if *term.parts()[1].form() == Form::Field { " := " } else { " ⇐ " };
            vec![part(0, ATOM), plain("."), plain(label), plain(sign), loose(1)]
        }
        Form::Method(name, _) => binder("ς", name),
        Form::Field => vec![loose(0)],
        // Its digits are written as they are met, since the term holds no text to point at.
        Form::Number(_) => Vec::new(),
        Form::Boolean(truth) => {
            vec![Item::Word(Style::Constant, if *truth { "true" } else { "false" })]
        }
        Form::If => {
            let clause = |word, index| [plain(" "), keyword(word), plain(" "), loose(index)];
            [&clause("if", 0)[1..], &clause("then", 1), &clause("else", 2)].concat()
        }
        Form::Operation(operator) => {
            let (own, sign) = (operator.precedence(), plain(operator.symbol()));
            vec![part(0, own), plain(" "), sign, plain(" "), part(1, own + 1)]
        }
        Form::Lambda(name) => binder("λ", name),
        Form::Apply => vec![part(0, ATOM), plain("("), loose(1), plain(")")],
    }
}
