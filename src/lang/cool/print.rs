//! Syntax to text, on one line. A Cool expression may be pages long and the source is beside it, so
//! only its outer part is ever printed. That also bounds the recursion here.

use super::classes::Type;
use super::syntax::*;
use crate::board::{Room, Style, Text, schema_words};

const MOST_NODES: usize = 40;
const MOST_STRING_BYTES: usize = 60;

pub const KEYWORDS: &str =
    "class inherits if then else fi while loop pool let in case of esac new isvoid not";
pub const TYPES: &str = "Object IO Int String Bool SELF_TYPE";

pub fn expression(tree: &Tree, id: ExpressionId, room: Room) -> Text {
    let mut printer = Printer { tree, text: Text::default(), room: room.0.clamp(1, MOST_NODES) };
    printer.expression(id, Precedence::Binding, true);
    printer.text
}

pub fn class_heading(tree: &Tree, class: &Class) -> Text {
    let heading = schema("class ").and(Style::Type, tree.spelling(class.name));
    match class.parent {
        Some(parent) => heading.then(schema(" inherits ")).and(Style::Type, tree.spelling(parent)),
        None => heading,
    }
}

pub fn feature_heading(tree: &Tree, feature: &Feature) -> Text {
    let mut heading = Text::styled(Style::Variable, tree.spelling(feature.name));
    if let FeatureKind::Method(formals, _) = &feature.kind {
        let formals = Text::join(formals.iter().map(|&own| formal(tree, own)), ", ");
        heading = heading.plain("(").then(formals).plain(")");
    }
    heading.plain(" : ").and(Style::Type, tree.spelling(feature.ty))
}

pub fn feature(tree: &Tree, feature: &Feature, room: Room) -> Text {
    let heading = feature_heading(tree, feature);
    match (&feature.kind, feature.expression().map(|id| expression(tree, id, room))) {
        (FeatureKind::Method(..), Some(body)) => heading.plain(" { ").then(body).plain(" }"),
        (_, Some(initial)) => heading.plain(" <- ").then(initial),
        (_, None) => heading,
    }
}

fn formal(tree: &Tree, Formal { name, ty }: Formal) -> Text {
    Text::styled(Style::Variable, tree.spelling(name))
        .plain(" : ")
        .and(Style::Type, tree.spelling(ty))
}

/// A type as it stands inside the class `current`.
pub fn ty(tree: &Tree, ty: Type, current: ClassId) -> Text {
    match ty {
        Type::Class(class) => Text::styled(Style::Type, tree.class_name(class)),
        Type::OfSelf => subscripted(schema("SELF_TYPE"), tree.class_name(current)),
        Type::Unknown => Text::styled(Style::Plain, "?"),
    }
}

pub fn subscripted(text: Text, subscript: &str) -> Text {
    text.and(Style::Subscript, &format!("_{subscript}"))
}

/// A string as a constant, cut short if it is long.
pub fn string(bytes: &[u8]) -> Text {
    let shown = &bytes[..bytes.len().min(MOST_STRING_BYTES)];
    let mut quoted = String::from('"');
    for character in String::from_utf8_lossy(shown).chars() {
        match character {
            '\x08' => quoted += "\\b",
            '\t' => quoted += "\\t",
            '\n' => quoted += "\\n",
            '\x0c' => quoted += "\\f",
            '"' | '\\' => quoted.extend(['\\', character]),
            _ => quoted.push(character),
        }
    }
    quoted += if shown.len() < bytes.len() { "…\"" } else { "\"" };
    Text::styled(Style::Constant, &quoted)
}

/// Fixed notation, such as a rule's, with each word in its style.
pub fn schema(schema: &str) -> Text {
    let typeset = |text: Text, piece: &str| {
        schema_words(piece).fold(text, |text, word| text.and(style_of(word), word))
    };
    // Its underscore is not a subscript's.
    let mut pieces = schema.split("SELF_TYPE");
    let first = typeset(Text::default(), pieces.next().unwrap_or_default());
    pieces.fold(first, |text, piece| typeset(text.and(Style::Type, "SELF_TYPE"), piece))
}

fn style_of(word: &str) -> Style {
    let is_among = |words: &str| words.split(' ').any(|own| own == word);
    match word {
        _ if is_among(KEYWORDS) => Style::Keyword,
        _ if is_among(TYPES) || word == "Main" => Style::Type,
        "true" | "false" | "void" => Style::Constant,
        "so" | "op" => Style::Meta,
        _ if word.starts_with('_') => Style::Subscript,
        _ => match word.chars().filter(char::is_ascii_alphabetic).count() {
            0 => Style::Plain,
            1 => Style::Meta,
            _ => Style::Variable,
        },
    }
}

struct Printer<'a> {
    tree: &'a Tree,
    text: Text,
    room: usize,
}

impl Printer<'_> {
    /// `is_last` if no operator follows, so that a prefix operator may run to the end.
    fn expression(&mut self, id: ExpressionId, least: Precedence, is_last: bool) {
        let Some(room) = self.room.checked_sub(1) else { return self.words("…") };
        self.room = room;
        let form = &self.tree.expressions[id].form;
        let (precedence, is_prefix) = match form {
            Form::Assign(..) | Form::Let(..) => (Precedence::Binding, true),
            Form::Unary(operator, _) => (operator.notation().1, true),
            Form::Binary(operator, ..) => (operator.notation().1, false),
            _ => (Precedence::Dispatch, false),
        };
        if precedence < least && !(is_prefix && is_last) {
            self.words("(");
            self.form(form, true);
            self.words(")");
        } else {
            self.form(form, is_last);
        }
    }

    fn form(&mut self, form: &Form, is_last: bool) {
        match *form {
            Form::Assign(name, value) => {
                self.name(Style::Variable, name);
                self.after(" <- ", value);
            }
            Form::Dispatch(ref call) => self.dispatch(call),
            Form::If(condition, then, otherwise) => {
                self.after("if ", condition);
                self.after(" then ", then);
                self.after(" else ", otherwise);
                self.words(" fi");
            }
            Form::Loop(condition, body) => {
                self.after("while ", condition);
                self.after(" loop ", body);
                self.words(" pool");
            }
            Form::Block(ref parts) => {
                self.words("{ ");
                self.list(parts, "; ", |printer, &part| printer.after("", part));
                self.words("; }");
            }
            Form::Let(variable, initial, body) => {
                self.words("let ");
                self.append(formal(self.tree, variable));
                initial.into_iter().for_each(|initial| self.after(" <- ", initial));
                self.after(" in ", body);
            }
            Form::Case(subject, ref branches) => {
                self.after("case ", subject);
                self.words(" of ");
                self.list(branches, "; ", |printer, &(variable, body)| {
                    printer.append(formal(printer.tree, variable));
                    printer.after(" => ", body);
                });
                self.words("; esac");
            }
            Form::New(class) => {
                self.words("new ");
                self.name(Style::Type, class);
            }
            Form::Unary(operator, operand) => {
                let (symbol, precedence) = operator.notation();
                self.words(symbol);
                self.words(if operator == Unary::Negate { "" } else { " " });
                self.expression(operand, precedence, is_last);
            }
            Form::Binary(operator, left, right) => {
                let (symbol, precedence) = operator.notation();
                let (on_left, on_right) = match precedence {
                    Precedence::Comparison => (Precedence::Sum, Precedence::Sum),
                    Precedence::Sum => (Precedence::Sum, Precedence::Product),
                    _ => (Precedence::Product, Precedence::IsVoid),
                };
                self.expression(left, on_left, false);
                self.words(&format!(" {symbol} "));
                self.expression(right, on_right, is_last);
            }
            Form::Variable(name) => self.name(Style::Variable, name),
            Form::Integer(value) => self.append(Text::styled(Style::Constant, &value.to_string())),
            Form::String(ref bytes) => self.append(string(bytes)),
            Form::Boolean(truth) => self.words(&truth.to_string()),
        }
    }

    fn dispatch(&mut self, call: &Dispatch) {
        let receiver = &self.tree.expressions[call.receiver];
        if let Form::New(_) = receiver.form {
            self.after("(", call.receiver);
            self.words(")");
        } else if receiver.span.from == receiver.span.to {
            return self.call(call);
        } else {
            self.expression(call.receiver, Precedence::Dispatch, false);
        }
        if let Some(class) = call.class {
            self.words("@");
            self.name(Style::Type, class);
        }
        self.words(".");
        self.call(call);
    }

    fn call(&mut self, call: &Dispatch) {
        self.name(Style::Variable, call.method);
        self.words("(");
        self.list(&call.arguments, ", ", |printer, &argument| printer.after("", argument));
        self.words(")");
    }

    fn list<T>(&mut self, items: &[T], separator: &str, print: impl Fn(&mut Self, &T)) {
        for (index, item) in items.iter().enumerate() {
            self.words(if index == 0 { "" } else { separator });
            if self.room == 0 {
                return self.words("…");
            }
            print(self, item);
        }
    }

    /// Some fixed words, and then a part that needs no parentheses.
    fn after(&mut self, words: &str, part: ExpressionId) {
        self.words(words);
        self.expression(part, Precedence::Binding, true);
    }

    fn words(&mut self, words: &str) {
        for word in schema_words(words) {
            let is_word = word.starts_with(|first: char| first.is_ascii_alphabetic());
            let style = if is_word { style_of(word) } else { Style::Plain };
            self.text.push_marked(style, word, Default::default());
        }
    }

    fn name(&mut self, style: Style, name: Name) {
        self.text.push_marked(style, self.tree.spelling(name), Default::default());
    }

    fn append(&mut self, text: Text) {
        self.text.0.extend(text.0);
    }
}
