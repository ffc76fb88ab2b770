//! `extension … end` blocks. A block is a list of items, each starting a line with its keyword. An
//! item is read on its own, so a faulty one leaves the rest standing.

mod rules;
mod signature;

use super::scan::{self, Token};
use super::{Parsed, SyntaxError, Vocabulary};
use crate::board::{Respelled, Source, Span};
use crate::lang::IS_LEAN;
use crate::lang::lambda::extension::{Extensions, Flaw};
use crate::lang::lambda::syntax::Names;
use std::ops::Range;
use std::rc::Rc;

const KEYWORDS: &[&str] = &["type", "types", "terms", "term", "values", "value", "rule"];
/// The items of a program, in all. A step tries its construct's rules in turn.
const MOST_ITEMS: usize = 300;

pub struct Declarations {
    pub extensions: Rc<Extensions>,
    pub faults: Vec<SyntaxError>,
    /// Where the blocks are.
    pub blocks: Vec<Span>,
    pub names: Names,
    pub(super) vocabulary: Rc<Vocabulary>,
    /// The text, with the blocks blanked out.
    pub(super) rest: Respelled,
}

struct Reader<'t> {
    text: &'t Respelled,
    names: Names,
    vocabulary: Rc<Vocabulary>,
    extensions: Extensions,
    /// The name of the block in hand.
    title: String,
    /// Where each construct is declared, and whether some typing rule, even a faulty one, is about it.
    declared_at: Vec<(Span, bool)>,
    rule_names: Vec<String>,
}

fn starts_line(tokens: &[Token], index: usize) -> bool {
    index == 0 || tokens[index].gap.contains('\n')
}

/// The tokens of each block. One that is never ended runs to the next, or to the end of the text.
pub(super) fn blocks(tokens: &[Token]) -> Vec<Range<usize>> {
    let mut blocks: Vec<Range<usize>> = Vec::new();
    for index in (0..tokens.len()).filter(|&index| starts_line(tokens, index)) {
        let open = blocks.last_mut().filter(|block| block.end > index);
        let is_heading = index + 2 < tokens.len()
            && !starts_line(tokens, index + 1)
            && starts_line(tokens, index + 2);
        match (tokens[index].word, open) {
            ("end", Some(block)) => block.end = index + 1,
            ("extension", open)
                if is_heading && tokens[index + 1].word.starts_with(char::is_alphabetic) =>
            {
                open.into_iter().for_each(|block| block.end = index);
                blocks.push(index..tokens.len());
            }
            _ => {}
        }
    }
    blocks
}

pub fn declarations(source: &Source) -> Parsed<Declarations> {
    let text = scan::respell(source)?;

    let (names, vocabulary, extensions, faults, blocks) = Default::default();
    let none = Declarations { extensions, faults, blocks, names, vocabulary, rest: text };
    Ok(if IS_LEAN || !none.rest.text().contains("extension") {
        none
    } else {
        read_blocks(none.rest)
    })
}

fn read_blocks(text: Respelled) -> Declarations {
    let tokens = scan::spaced_tokens(text.text());
    let (names, vocabulary, extensions, title, declared_at, rule_names) = Default::default();
    let mut reader =
        Reader { text: &text, names, vocabulary, extensions, title, declared_at, rule_names };
    let (mut rest, mut faults, mut spans, mut count) = (text.clone(), Vec::new(), Vec::new(), 0);
    for block in blocks(&tokens) {
        let block = &tokens[block];
        rest.blank(bytes(block));
        spans.push(reader.span(block));
        reader.title = block[1].word.to_owned();
        let is_ended = block[block.len() - 1].word == "end";
        let body = &block[2..block.len() - usize::from(is_ended)];
        let starts_item =
            |token: &Token| token.gap.contains('\n') && KEYWORDS.contains(&token.word);
        let mut items: Vec<&[Token]> = body.chunk_by(|_, next| !starts_item(next)).collect();
        count += items.len() + 1;
        if count > MOST_ITEMS {
            faults.push(reader.flaw(Flaw::TooLarge, &block[..2]));
            break;
        }
        // What is declared may be used anywhere in its block.
        items.sort_by_key(|item| KEYWORDS.iter().position(|&keyword| keyword == item[0].word));
        faults.extend(items.into_iter().filter_map(|item| reader.item(item).err()));
        faults.extend((!is_ended).then(|| reader.flaw(Flaw::Unended, &block[..2])));
    }
    let untyped = reader
        .extensions
        .constructs
        .iter()
        .zip(&reader.declared_at)
        .filter(|(_, (_, is_typed))| !is_typed);
    faults.extend(untyped.map(|(declared, &(span, _))| {
        SyntaxError::Extension(Flaw::NoTypingRule(declared.construct.clone()), span)
    }));
    let Reader { names, vocabulary, extensions, .. } = reader;
    Declarations { extensions: Rc::new(extensions), faults, blocks: spans, names, vocabulary, rest }
}

fn bytes(tokens: &[Token]) -> Range<usize> {
    tokens
        .first()
        .zip(tokens.last())
        .map_or(0..0, |(first, last)| first.bytes.start..last.bytes.end)
}

impl Reader<'_> {
    fn item(&mut self, item: &[Token]) -> Parsed<()> {
        let read = match item[0].word {
            "rule" => return self.rule(item),
            "type" | "types" => Reader::declare_type,
            "terms" | "term" => Reader::declare_term,
            "values" | "value" => Reader::declare_value,
            _ => return Err(self.flaw(Flaw::UnknownItem, &item[..1])),
        };
        let mut depth = 0_usize;
        let is_bar = |token: &Token| {
            depth = match token.word {
                "(" | "{" => depth + 1,
                ")" | "}" => depth.saturating_sub(1),
                _ => depth,
            };
            token.word == "|" && depth == 0
        };
        let alternatives = item[1..].split(is_bar).filter(|alternative| !alternative.is_empty());
        alternatives
            .take(MOST_ITEMS)
            .map(|alternative| read(self, alternative))
            .fold(Ok(()), Result::and)
    }

    fn span(&self, tokens: &[Token]) -> Span {
        self.text.span(bytes(tokens))
    }

    fn flaw(&self, flaw: Flaw, tokens: &[Token]) -> SyntaxError {
        SyntaxError::Extension(flaw, self.span(tokens))
    }
}
