//! Text to a syntax tree. Each file is read on its own, a piece at a time, so that one run finds the
//! first error of every class heading and of every feature.

mod expressions;
mod operators;
mod recovery;
mod scan;

use super::classes;
use super::syntax::*;
use crate::board::limits::SOURCE_BYTES;
use crate::board::{Found, Source, Span};
use pest::Parser;
use scan::Scanned;
use std::ops::Range;

#[derive(pest_derive::Parser)]
#[grammar = "lang/cool/grammar.pest"]
struct Grammar;

type Pair<'a> = pest::iterators::Pair<'a, Rule>;

pub enum SyntaxError {
    Stray(char, Span),
    StrayCloser(Span),
    /// Where it opens, and where the file ends.
    OpenComment(Span, Span),
    /// Where it opens, and where the line or the file ends.
    OpenString(Span, Span),
    NullInString(Span),
    LongString(Span),
    /// `missing` is one of the grammar's `no_…` rules.
    Expected {
        missing: Rule,
        found: Found,
        opener: Option<Span>,
    },
    ChainedComparison(Span),
    Empty,
    TooLong,
    TooDeep(Span),
}

/// The offset in the whole source of each byte of a text, and of its end.
#[derive(Clone, Copy)]
struct Places<'a>(&'a [u32]);

impl<'a> Places<'a> {
    fn span(self, bytes: Range<usize>) -> Span {
        Span { from: self.0[bytes.start], to: self.0[bytes.end] }
    }

    fn starting_at(self, byte: usize) -> Places<'a> {
        Places(&self.0[byte..])
    }
}

/// The lexical errors of all the files come before any syntax error.
pub fn program(source: &Source) -> Result<Tree, Vec<SyntaxError>> {
    let text = source.text();
    if text.len() > SOURCE_BYTES {
        return Err(vec![SyntaxError::TooLong]);
    }
    let (mut offsets, mut offset) = (Vec::with_capacity(text.len() + 1), 0);
    for character in text.chars() {
        offsets.extend(std::iter::repeat_n(offset, character.len_utf8()));
        offset += character.len_utf16() as u32;
    }
    offsets.push(offset);

    let mut tree = classes::with_basic_classes(Tree::new());
    let (mut lexical, mut errors) = (Vec::new(), Vec::new());
    for file in source.files() {
        let places = Places(&offsets).starting_at(file.bytes.start);
        let scanned = scan::scan(&text[file.bytes.clone()], places);
        match scanned.too_deep.clone() {
            Some(token) => errors.push(SyntaxError::TooDeep(places.span(token))),
            None => read_file(&scanned, places, &mut tree, &mut errors),
        }
        lexical.extend(scanned.errors.into_iter().map(|(_, error)| error));
    }
    lexical.append(&mut errors);
    if lexical.is_empty() && tree.classes.len() == classes::BASIC_CLASSES {
        lexical.push(SyntaxError::Empty);
    }
    if lexical.is_empty() { Ok(tree) } else { Err(lexical) }
}

fn read_file(scanned: &Scanned, places: Places, tree: &mut Tree, errors: &mut Vec<SyntaxError>) {
    let (mut token, mut wanted) = (0, Rule::class_heading);
    while token < scanned.tokens.len() || wanted == Rule::member {
        let start = scanned.start_of(token);
        let piece = Grammar::parse(wanted, &scanned.text[start..])
            .ok()
            .and_then(|mut pairs| pairs.next())
            .expect("a piece always matches, with marks for what it lacks");
        let (rule, end) = (piece.as_rule(), start + piece.as_span().end());
        let mut reader = Reader { tree, places: places.starting_at(start) };
        let read = match recovery::first_gap(&piece, start, scanned, places) {
            Some(error) => Err(error),
            None => reader.piece(piece),
        };
        let Err(error) = read else {
            token = scanned.token_at(end);
            wanted = if rule == Rule::class_end { Rule::class_heading } else { Rule::member };
            continue;
        };
        let faulty = token;
        (token, wanted) = recovery::resume(scanned, faulty, rule);
        if !scanned.has_lexical_error(faulty..token) {
            errors.push(error);
        }
    }
}

/// Builds the tree of one piece that lacks nothing.
struct Reader<'a> {
    tree: &'a mut Tree,
    places: Places<'a>,
}

impl Reader<'_> {
    fn piece(&mut self, piece: Pair) -> Result<(), SyntaxError> {
        let (rule, span) = (piece.as_rule(), self.span(&piece));
        let mut parts = Parts::of(piece);
        match rule {
            Rule::class_heading => {
                let name = self.name(&parts.next());
                let parent = parts.optional().map(|parent| self.name(&parent));
                self.tree.classes.push(Class { name, parent, features: Vec::new(), span });
            }
            Rule::method => {
                let name = self.name(&parts.next());
                let formals = parts.next().into_inner().map(|formal| self.formal(formal)).collect();
                let ty = self.name(&parts.next());
                let body = Body::Written(self.expression(parts.next())?);
                self.tree.add_feature(name, ty, FeatureKind::Method(formals, body), span);
            }
            Rule::attribute => {
                let (name, ty) = (self.name(&parts.next()), self.name(&parts.next()));
                let initial = parts.optional().map(|part| self.expression(part)).transpose()?;
                self.tree.add_feature(name, ty, FeatureKind::Attribute(initial), span);
            }
            _ => self.tree.classes.last_mut().into_iter().for_each(|class| class.span.to = span.to),
        }
        Ok(())
    }

    fn formal(&mut self, formal: Pair) -> Formal {
        let mut parts = Parts::of(formal);
        Formal { name: self.name(&parts.next()), ty: self.name(&parts.next()) }
    }

    fn name(&mut self, name: &Pair) -> Name {
        self.tree.name(name.as_str(), self.span(name))
    }

    fn span(&self, pair: &Pair) -> Span {
        self.places.span(pair.as_span().start()..pair.as_span().end())
    }
}

/// The parts of a construct, without its keywords.
struct Parts<'a>(pest::iterators::Pairs<'a, Rule>);

impl<'a> Parts<'a> {
    fn of(construct: Pair<'a>) -> Parts<'a> {
        Parts(construct.into_inner())
    }

    fn next(&mut self) -> Pair<'a> {
        self.optional().expect("the grammar gives a construct all of its parts")
    }

    fn optional(&mut self) -> Option<Pair<'a>> {
        use Rule::*;
        self.0.find(|part| {
            !matches!(part.as_rule(), CLASS | INHERITS | LET | IN | NEW | CASE | OF | ESAC)
                && !matches!(part.as_rule(), IF | THEN | ELSE | FI | WHILE | LOOP | POOL)
        })
    }
}
