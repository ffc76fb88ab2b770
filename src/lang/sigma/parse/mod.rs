//! Text to terms, as they are written: functions are still sugar, and names are only names.

mod scan;
mod terms;

use super::syntax::{Name, Term};
use crate::board::limits::Limit;
use crate::board::{Found, Respelled, Source, Span};
use pest::Parser;
use terms::TermReader;

#[derive(pest_derive::Parser)]
#[grammar = "lang/sigma/grammar.pest"]
struct Grammar;

type Pair<'a> = pest::iterators::Pair<'a, Rule>;
pub type Parsed<T> = Result<T, SyntaxError>;

pub struct Written {
    pub definitions: Vec<Definition>,
    pub term: Term,
}

pub struct Definition {
    pub name: Name,
    pub span: Span,
    pub body: Term,
}

#[derive(Clone, Debug)]
pub enum SyntaxError {
    Stray(char, Span),
    OpenComment(Span),
    Empty,
    OnlyDefinitions(Span),
    /// With the first token of the construct that is left unfinished.
    Missing(Expected, Found, Option<Span>),
    /// The left side of an update is not `a.l`.
    NothingToUpdate(Span),
    RepeatedLabel(Name, Span),
    RepeatedDefinition(Name, Span),
    OpenDefinition {
        definition: Name,
        variable: Name,
        span: Span,
    },
    Limit(Limit, Span),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Term,
    Name,
    Label,
    Binder,
    Then,
    Else,
    /// A piece of a construct, and how the whole is written.
    Token(&'static str, &'static str),
    MethodOrEnd,
    /// Nothing: the program was complete.
    End,
}

fn expected_by(rule: Rule) -> Option<Expected> {
    Some(match rule {
        Rule::no_term => Expected::Term,
        Rule::no_name => Expected::Name,
        Rule::no_label => Expected::Label,
        Rule::no_binder => Expected::Binder,
        Rule::no_equals => Expected::Token("=", "[l = ς(x) b]"),
        Rule::no_defines => Expected::Token("=", "def o = [l = ς(x) b]"),
        Rule::no_binder_end => Expected::Token(")", "ς(x) b`, `λ(x) λ(y) b"),
        Rule::no_dot => Expected::Token(".", "λx. b`, `λ(x) b"),
        Rule::no_parenthesis => Expected::Token(")", "(a)`, `f(a)(b)"),
        Rule::no_encoding_end => Expected::Token("⟧", "⟦λx. x⟧"),
        Rule::no_bracket => Expected::MethodOrEnd,
        Rule::no_end => Expected::End,
        _ => return None,
    })
}

pub fn program(source: &Source) -> Parsed<Written> {
    let text = scan::scan(source)?;
    let pairs = Grammar::parse(Rule::program, text.text())
        .map_err(|_| SyntaxError::Missing(Expected::Term, scan::found(0, &text), None))?;
    let mut reader = TermReader::new(&text);
    let (mut definitions, mut term) = (Vec::new(), None);
    let mut heading: Option<(Name, Span)> = None;
    for pair in pairs {
        let (rule, start) = (pair.as_rule(), pair.as_span().start());
        let ends_definition = heading.is_some()
            && text.text()[..start].ends_with('\n')
            && reader.would_take_as_argument(rule);
        if (ends_definition || matches!(rule, Rule::def | Rule::stop | Rule::EOI))
            && let Some(body) = reader.finish(start)?
        {
            match heading.take() {
                Some((name, span)) => definitions.push(Definition { name, span, body }),
                None => term = Some(body),
            }
        }
        match rule {
            Rule::stop | Rule::EOI => {}
            _ if term.is_some() => {
                return Err(SyntaxError::Missing(Expected::End, scan::found(start, &text), None));
            }
            Rule::def => {}
            Rule::defined => heading = Some((pair.as_str().into(), span_of(&pair, &text))),
            _ => reader.read(&pair)?,
        }
    }
    match (term, definitions.last()) {
        (Some(term), _) => Ok(Written { definitions, term }),
        (None, Some(last)) => Err(SyntaxError::OnlyDefinitions(last.span)),
        (None, None) => Err(SyntaxError::Empty),
    }
}

fn span_of(pair: &Pair, text: &Respelled) -> Span {
    text.span(pair.as_span().start()..pair.as_span().end())
}
