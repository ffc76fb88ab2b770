//! Values as text, for `show`, for pictures and for messages.

use super::Evaluator;
use super::aggregate::{Aggregate, Kind};
use super::code::{Address, Call, Task};
use super::limits::PRINTING_WORK;
use super::value::Value;
use crate::board::limits::{Limit, OUTPUT_BYTES};
use crate::board::{Room, Style, Text};
use crate::lang::ddlang::prelude::Container;
use crate::lang::ddlang::print;
use crate::lang::ddlang::syntax::{Action, Definition, ExpressionId, Range};
use std::collections::BTreeSet;

/// Of a value in a picture or in a message.
const SHOWN_CELLS: usize = 12;
const SHOWN_CHARACTERS: usize = 40;

/// Takes the pieces of a value, and says whether there is room for more cells.
type Sink<'a> = &'a mut dyn FnMut(Style, &str) -> bool;

impl Evaluator {
    pub(super) fn show(&self, value: &Value) -> Text {
        let (mut text, mut cells) = (Text::default(), 0);
        self.print(value, false, &mut |style, piece| {
            let cut = piece.char_indices().nth(SHOWN_CHARACTERS).map(|(at, _)| &piece[..at]);
            text = std::mem::take(&mut text).and(style, cut.unwrap_or(piece));
            text = std::mem::take(&mut text).plain(if cut.is_some() { "…" } else { "" });
            cells += usize::from(style == Style::Constant || piece.starts_with(['[', '(', '{']));
            cells <= SHOWN_CELLS
        });
        text
    }

    pub(super) fn spell(&self, value: &Value) -> String {
        self.show(value).to_string()
    }

    /// What `show e` does. It follows pointers, so that a linked structure can be read.
    #[inline(never)]
    pub(super) fn write_line(&mut self, value: &Value) -> Result<(), Limit> {
        let (mut line, mut pieces) = (String::new(), 1);
        self.print(value, true, &mut |_, piece| {
            line += piece;
            pieces += 1;
            line.len() <= OUTPUT_BYTES
        });
        self.work += PRINTING_WORK * pieces;
        self.console.write((line + "\n").as_bytes())
    }

    fn print<'a>(&'a self, mut value: &'a Value, follows: bool, sink: Sink) {
        let (mut open, mut followed) = (Vec::<(&Aggregate, usize)>::new(), BTreeSet::new());
        loop {
            let has_room = match value.aggregate() {
                Some(aggregate) => {
                    open.push((aggregate, 0));
                    sink(Style::Plain, brackets(aggregate)[0])
                }
                None => sink(Style::Constant, &self.scalar(value)),
            };
            if let Value::Pointer(pointer) = *value
                && let Some(block) = self.heap.get(pointer)
                && follows
                && has_room
                && followed.insert(pointer.serial)
            {
                sink(Style::Plain, " → ");
                value = block;
                continue;
            }
            value = loop {
                let Some((aggregate, printed)) = open.last_mut() else { return };
                if let Some(cell) = aggregate.get(*printed) {
                    sink(Style::Plain, if *printed > 0 { ", " } else { "" });
                    if has_room {
                        if let Some(field) = self.field_name(aggregate, *printed) {
                            sink(Style::Variable, field);
                            sink(Style::Plain, ": ");
                        }
                        *printed += 1;
                        break cell;
                    }
                    sink(Style::Plain, "…");
                }
                sink(Style::Plain, brackets(aggregate)[1]);
                open.pop();
            };
        }
    }

    fn scalar(&self, value: &Value) -> String {
        let tree = &self.code.checked.tree;
        match value {
            Value::Integer(number) => number.to_string(),
            Value::Infinite { is_negative } => if *is_negative { "-inf" } else { "inf" }.to_owned(),
            // Adding zero makes −0.0 plain 0.0.
            Value::Real(number) => format!("{:?}", number + 0.0),
            Value::Boolean(truth) => truth.to_string(),
            Value::Character(code) => {
                quoted('\'', [char::from_u32(*code).unwrap_or(char::REPLACEMENT_CHARACTER)])
            }
            Value::String(text) => quoted('"', text.chars()),
            &Value::Enumerated { declaration, ordinal } => {
                let name = match &tree.declarations[declaration as usize].definition {
                    Definition::Enumeration(names) => names.get(ordinal as usize),
                    _ => None,
                };
                name.map_or("?", |&name| tree.spelling(name)).to_owned()
            }
            Value::Null => "null".to_owned(),
            Value::Pointer(pointer) => format!("ℓ{}", pointer.serial),
            Value::Lent => "↓".to_owned(),
            Value::Undefined | Value::Blank | Value::Aggregate(..) | Value::Location(_) => {
                "?".to_owned()
            }
        }
    }

    fn field_name(&self, aggregate: &Aggregate, position: usize) -> Option<&str> {
        let (tree, Kind::Tuple(id)) = (&self.code.checked.tree, aggregate.kind) else {
            return None;
        };
        let Definition::Tuple(fields) = &tree.declarations[id].definition else { return None };
        Some(tree.spelling(fields[position].0))
    }

    /// What follows a value's name to make that of one of its cells, such as `[2, 3].next`.
    pub(super) fn spell_path(&self, mut value: &Value, path: &[usize]) -> String {
        let mut way = String::new();
        for &position in path.iter().take(SHOWN_CELLS) {
            let Some(aggregate) = value.aggregate() else { break };
            way = match (self.field_name(aggregate, position), way.strip_suffix(']')) {
                (Some(field), _) => format!("{way}.{field}"),
                (_, Some(row)) => format!("{row}, {}]", self.spell(&aggregate.index(position))),
                _ => format!("{way}[{}]", self.spell(&aggregate.index(position))),
            };
            value = aggregate.get(position).unwrap_or(value);
        }
        way + if path.len() > SHOWN_CELLS { "…" } else { "" }
    }

    pub(super) fn source(&self, expression: ExpressionId) -> Text {
        print::expression(&self.code.checked.tree, expression, Room::PHRASE)
    }

    /// The expression that an instruction evaluates.
    #[cold]
    pub(super) fn quote(&self, at: Address) -> String {
        let expression = self.code.sites[at as usize].expression;
        expression.map(|id| self.source(id).to_string()).unwrap_or_default()
    }

    pub(super) fn quote_part(&self, at: Address, part: usize) -> String {
        let (tree, expression) = (&self.code.checked.tree, self.code.sites[at as usize].expression);
        let part = expression.map(|id| tree.expressions[id].form.parts()[part]);
        part.map(|id| self.source(id).to_string()).unwrap_or_default()
    }

    pub(super) fn quote_argument(&self, call: &Call, position: usize) -> String {
        self.source(call.arguments[position]).to_string()
    }

    /// What a `free` releases, or a `for … in` goes through.
    pub(super) fn quote_operand(&self, at: Address) -> String {
        let Task::Statement(id) = self.code.sites[at as usize].task else { return String::new() };
        match self.code.checked.tree.statements[id].action {
            Action::Free(own) | Action::For(_, Range::In(own), _) => self.source(own).to_string(),
            _ => String::new(),
        }
    }
}

fn brackets(aggregate: &Aggregate) -> [&'static str; 2] {
    match aggregate.kind {
        Kind::Tuple(_) => ["(", ")"],
        Kind::Container(Container::Set) => ["{", "}"],
        _ => ["[", "]"],
    }
}

fn quoted(quote: char, characters: impl IntoIterator<Item = char>) -> String {
    let mut text = String::from(quote);
    for character in characters {
        match character {
            '\n' => text += "\\n",
            '\t' => text += "\\t",
            _ if character == quote || character == '\\' => text.extend(['\\', character]),
            _ => text.push(character),
        }
    }
    text.push(quote);
    text
}
