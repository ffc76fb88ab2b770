//! Text to tokens, each with its usual spelling and its place in its line.

use super::{SyntaxError, chains, spellings};
use crate::board::{Names, Respelled, Span};
use crate::lang::ddlang::syntax::Literal;
use pest::Parser;
use pest::iterators::Pair;
use std::collections::{HashMap, HashSet};
use std::ops::Range;

#[derive(pest_derive::Parser)]
#[grammar = "lang/ddlang/grammar.pest"]
struct Grammar;

const TAB_COLUMNS: usize = 4;

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub text: &'a str,
    /// The usual spelling of the keyword or symbol that it is, or that it can be. Otherwise empty.
    pub sign: &'static str,
    pub sort: Sort,
    pub span: Span,
    pub starts_line: bool,
    /// Something blank comes before it.
    pub is_spaced: bool,
    /// The column at which its line starts.
    pub indent: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Sort {
    /// A name, or a keyword that may be one.
    Word,
    Fixed,
    Literal(Literal),
    /// A word between backticks.
    Infix,
    /// It has its lexical error.
    Faulty,
    End,
}

/// The last token is always `Sort::End`.
pub fn tokens<'a>(
    source: &'a Respelled,
    original: &str,
    names: &mut Names,
    errors: &mut Vec<SyntaxError>,
) -> Vec<Token<'a>> {
    let (text, mut indents) = (source.text(), Indents::of(original));
    let (mut tokens, mut end) = (Vec::<Token>::new(), 0);
    let mut words = HashMap::new();
    let pairs = Grammar::parse(Rule::tokens, text).expect("any text is a list of tokens");
    for (rule, bytes, is_unfinished) in pairs.flat_map(|all| all.into_inner()).flat_map(lexemes) {
        let (start, spelling, span) = (bytes.start, &text[bytes.clone()], source.span(bytes));
        let opener = Span { to: span.from + 1, ..span };
        let read = match rule {
            Rule::comment if is_unfinished => {
                let closer = if spelling.starts_with('{') { "}" } else { "*/" };
                Err(SyntaxError::OpenComment(opener, closer))
            }
            Rule::comment => continue,
            Rule::string if is_unfinished => Err(SyntaxError::OpenString(opener)),
            Rule::stray => Err(SyntaxError::Stray(spelling.chars().next().unwrap_or(' '), span)),
            Rule::word => Ok(*words.entry(spelling).or_insert_with(|| word(spelling))),
            Rule::arrow => Ok((Sort::Fixed, "->")),
            Rule::minuses => Ok((Sort::Fixed, "-")),
            Rule::infix => Ok((Sort::Infix, "")),
            Rule::symbol if spelling == "∞" => Ok((Sort::Literal(Literal::Infinity), "")),
            Rule::symbol => Ok(*words
                .entry(spelling)
                .or_insert_with(|| (Sort::Fixed, spellings::symbol(spelling)))),
            _ => literal(rule, spelling, names)
                .map(|literal| (Sort::Literal(literal), ""))
                .ok_or(SyntaxError::LargeNumber(span)),
        };
        let starts_line = tokens.is_empty() || text[end..start].contains('\n');
        let (is_spaced, previous) = (start > end, tokens.last_mut().filter(|_| !starts_line));
        let previous_end = std::mem::replace(&mut end, start + spelling.len());
        let (sort, sign) = read.unwrap_or_else(|error| {
            // A line of them is one mistake.
            if previous.as_ref().is_none_or(|previous| previous.sort != Sort::Faulty) {
                errors.push(error);
            }
            (Sort::Faulty, "")
        });
        if let Some(previous) = previous.filter(|previous| previous.sign == "end")
            && let Some(joined) = spellings::end_of(spelling)
            // In `while i < end do`, it is a name.
            && (sign != "do" || previous.starts_line)
        {
            let (text, span) =
                (&text[previous_end - "end".len()..end], previous.span.through(span));
            *previous = Token { text, sign: joined, sort: Sort::Fixed, span, ..*previous };
            continue;
        }
        let indent = indents.at(span.from);
        tokens.push(Token { text: spelling, sign, sort, span, starts_line, is_spaced, indent });
    }
    let (span, sort) = (source.span(end..end), Sort::End);
    tokens.push(Token {
        text: "",
        sign: "",
        sort,
        span,
        starts_line: true,
        is_spaced: true,
        indent: 0,
    });
    free_capitalised_names(&mut tokens);
    chains::join_else_ifs(tokens)
}

/// Its rule, its bytes and whether it lacks its end. Each of a run of minuses is a token.
fn lexemes(pair: Pair<Rule>) -> impl Iterator<Item = (Rule, Range<usize>, bool)> {
    let (rule, start, length) = (pair.as_rule(), pair.as_span().start(), pair.as_str().len());
    let is_unfinished = pair.into_inner().next().is_some();
    let each = if rule == Rule::minuses { 1 } else { length };
    (start..start + length).step_by(each).map(move |from| (rule, from..from + each, is_unfinished))
}

fn word(spelling: &str) -> (Sort, &'static str) {
    match spelling {
        "true" | "True" | "TRUE" => (Sort::Literal(Literal::Boolean(true)), ""),
        "false" | "False" | "FALSE" => (Sort::Literal(Literal::Boolean(false)), ""),
        "null" | "Null" | "NULL" => (Sort::Literal(Literal::Null), ""),
        _ => match spellings::reserved(spelling) {
            Some(keyword) => (Sort::Fixed, keyword),
            None => (Sort::Word, spellings::contextual(spelling).unwrap_or_default()),
        },
    }
}

/// `None` for a number that is too large.
fn literal(rule: Rule, spelling: &str, names: &mut Names) -> Option<Literal> {
    Some(match rule {
        Rule::integer => Literal::Integer(spelling.parse().ok().filter(|&own| own < i64::MAX)?),
        Rule::real => Literal::Real(spelling.parse().ok().filter(|own: &f64| own.is_finite())?),
        Rule::character => Literal::Character(unquoted(spelling).chars().next()?),
        _ => Literal::String(names.name(&unquoted(spelling), Span::default()).id),
    })
}

fn unquoted(quoted: &str) -> String {
    let mut inner = quoted.chars();
    _ = (inner.next(), inner.next_back());
    let (mut characters, mut text) = (inner.peekable(), String::new());
    while let Some(character) = characters.next() {
        text.push(
            match characters.next_if(|&next| character == '\\' && "nt0\\'\"".contains(next)) {
                None => character,
                Some('n') => '\n',
                Some('t') => '\t',
                Some('0') => '\0',
                Some(other) => other,
            },
        );
    }
    text
}

/// A keyword may be written in capitals, unless the program uses that very spelling where only a
/// name can stand, as in `(Do, Re, Mi)`.
fn free_capitalised_names(tokens: &mut [Token]) {
    let is_capitalised =
        |token: &Token| token.sort == Sort::Fixed && token.text.contains(char::is_uppercase);
    let named = tokens.windows(2).filter(|pair| {
        is_capitalised(&pair[0]) && matches!(pair[1].sign, "," | ")" | "]" | ":" | ":=" | "..")
    });
    let named: HashSet<&str> = named.map(|pair| pair[0].text).collect();
    for token in tokens.iter_mut().filter(|own| is_capitalised(own) && named.contains(own.text)) {
        (token.sort, token.sign) = (Sort::Word, "");
    }
}

/// The lines of the original text that are still ahead: where each starts, and how far it is indented.
struct Indents {
    ahead: Vec<(u32, usize)>,
    current: usize,
}

impl Indents {
    fn of(original: &str) -> Indents {
        let mut offset = 0;
        let measured = original.split_inclusive('\n').map(|line| {
            let blanks = line.chars().take_while(|own| own.is_whitespace());
            let indent = blanks.map(|own| if own == '\t' { TAB_COLUMNS } else { 1 }).sum();
            let next = offset + line.encode_utf16().count() as u32;
            (std::mem::replace(&mut offset, next), indent)
        });
        let mut ahead: Vec<_> = measured.collect();
        ahead.reverse();
        Indents { ahead, current: 0 }
    }

    /// The offsets must ascend.
    fn at(&mut self, offset: u32) -> usize {
        while let Some((_, indent)) = self.ahead.pop_if(|line| line.0 <= offset) {
            self.current = indent;
        }
        self.current
    }
}
