//! Text to a syntax tree, by recursive descent over the tokens. After a faulty statement, reading
//! carries on at the next one; after a construct that is left open, at the next declaration.

mod arrows;
mod chains;
mod declarations;
mod expressions;
mod scan;
mod spellings;
mod statements;
mod types;

use super::prelude;
use super::syntax::*;
use crate::board::limits::{Limit, NESTING, SOURCE_BYTES};
use crate::board::{Found, Respelled, Source, Span, sort_by_number};
use scan::{Sort, Token};
use std::collections::HashSet;

/// Characters of a token that a message quotes.
const QUOTED: usize = 40;

pub enum SyntaxError {
    Stray(char, Span),
    /// Where it opens, and what would close it.
    OpenComment(Span, &'static str),
    OpenString(Span),
    LargeNumber(Span),
    /// `opener` is the first token of the construct that is left unfinished.
    Expected {
        wanted: Wanted,
        found: Found,
        opener: Option<Span>,
    },
    ChainedComparison(Span),
    SecondRun(Span),
    Empty,
    Limit(Limit, Span),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    /// A keyword or a symbol.
    Sign(&'static str),
    Declaration,
    Name,
    Type,
    /// Of a procedure's parameter.
    Mode,
    /// A function's parameter, which cannot be an output.
    Input,
    Statement,
    Expression,
}

/// Reading stopped, and the error that says why is already noted.
struct Stopped;

type Read<T> = Result<T, Stopped>;

pub fn program(source: &Source) -> Result<Tree, Vec<SyntaxError>> {
    if source.text().len() > SOURCE_BYTES {
        return Err(vec![SyntaxError::Limit(Limit::Source, Span::default())]);
    }
    read(source.text(), read(prelude::HEADINGS, Tree::default(), true)?, false)
}

fn read(text: &str, mut tree: Tree, is_prelude: bool) -> Result<Tree, Vec<SyntaxError>> {
    let (respelled, mut errors) = (Respelled::new(text), Vec::new());
    let mut tokens = scan::tokens(&respelled, text, &mut tree.names, &mut errors);
    if is_prelude {
        tokens.iter_mut().for_each(|token| token.span = Span::default());
    }
    if tokens.len() == 1 {
        return Err(vec![SyntaxError::Empty]);
    }
    let headings = tokens.windows(2).filter(|pair| matches!(pair[0].sign, "fun" | "proc"));
    let mut parser = Parser {
        fields: arrows::field_names(&tokens),
        routines: headings.map(|pair| pair[1].text).collect(),
        heights: vec![1; tree.expressions.len()],
        tokens: &tokens,
        at: 0,
        tree,
        errors,
        stumbled: None,
        outdented: None,
        depth: 0,
        brackets: 0,
        guard: None,
        module: None,
        is_prelude,
    };
    parser.program();
    let Parser { tree, mut errors, .. } = parser;
    // What follows a limit was not read as it was meant.
    if let Some(limit) = errors.iter().position(|error| matches!(error, SyntaxError::Limit(..))) {
        return Err(vec![errors.swap_remove(limit)]);
    }
    sort_by_number(&mut errors, |error| error.span().from as usize);
    if errors.is_empty() { Ok(tree) } else { Err(errors) }
}

impl SyntaxError {
    fn span(&self) -> Span {
        use SyntaxError::*;
        match *self {
            Stray(_, span) | OpenComment(span, _) | OpenString(span) | LargeNumber(span) => span,
            ChainedComparison(span) | SecondRun(span) | Limit(_, span) => span,
            Expected { ref found, .. } => found.span,
            Empty => Span::default(),
        }
    }
}

struct Parser<'a> {
    tokens: &'a [Token<'a>],
    at: usize,
    tree: Tree,
    errors: Vec<SyntaxError>,
    /// The position of the last token that was not what was expected. One error is enough for it.
    stumbled: Option<usize>,
    /// The position of a block whose closer is indented less than it is, and that closer.
    outdented: Option<(usize, &'static str)>,
    /// Of each expression.
    heights: Vec<usize>,
    /// Constructs that are open.
    depth: usize,
    /// Brackets that are open. Inside them a line break means nothing.
    brackets: usize,
    /// Set while what is being read is a guard, or may be one.
    guard: Option<arrows::Guard>,
    module: Option<ModuleId>,
    fields: HashSet<&'a str>,
    /// A program may give one of its own routines a name such as `show` or `mod`.
    routines: HashSet<&'a str>,
    is_prelude: bool,
}

impl<'a> Parser<'a> {
    fn token(&self, at: usize) -> &'a Token<'a> {
        &self.tokens[at.min(self.tokens.len() - 1)]
    }

    fn next(&self) -> &'a Token<'a> {
        self.token(self.at)
    }

    fn second(&self) -> &'a Token<'a> {
        self.token(self.at + 1)
    }

    fn is(&self, sign: &str) -> bool {
        self.next().sign == sign
    }

    fn advance(&mut self) -> Span {
        let span = self.next().span;
        self.at = (self.at + 1).min(self.tokens.len() - 1);
        span
    }

    fn accept(&mut self, sign: &str) -> bool {
        self.is(sign) && {
            self.advance();
            true
        }
    }

    fn expect(&mut self, sign: &'static str) -> Read<()> {
        if self.accept(sign) { Ok(()) } else { self.expected(Wanted::Sign(sign), None) }
    }

    fn close(&mut self, sign: &'static str, opener: Span) -> Read<()> {
        if self.accept(sign) { Ok(()) } else { self.expected(Wanted::Sign(sign), Some(opener)) }
    }

    fn name(&mut self) -> Read<Name> {
        let token = self.next();
        if token.sort != Sort::Word {
            return self.expected(Wanted::Name, None);
        }
        self.advance();
        Ok(self.tree.names.name(token.text, token.span))
    }

    /// One or more, with commas between them.
    fn list<T>(&mut self, item: fn(&mut Self) -> Read<T>) -> Read<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.accept(",") {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// From `start` to the last token that was read.
    fn since(&self, start: Span) -> Span {
        start.through(self.token(self.at.saturating_sub(1)).span)
    }

    /// Every recursion of the parser passes through here.
    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Read<T>) -> Read<T> {
        if self.depth >= NESTING {
            return self.refuse(Limit::Nesting, self.next().span);
        }
        self.depth += 1;
        let result = read(self);
        self.depth -= 1;
        result
    }

    fn refuse<T>(&mut self, limit: Limit, span: Span) -> Read<T> {
        self.at = self.tokens.len() - 1;
        self.fail(SyntaxError::Limit(limit, span))
    }

    fn fail<T>(&mut self, error: SyntaxError) -> Read<T> {
        self.errors.push(error);
        Err(Stopped)
    }

    fn expected<T>(&mut self, wanted: Wanted, opener: Option<Span>) -> Read<T> {
        self.note_expected(wanted, opener);
        Err(Stopped)
    }

    fn note_expected(&mut self, wanted: Wanted, opener: Option<Span>) {
        let (next, previous) = (self.next(), self.tokens[..self.at].last());
        let is_explained =
            [Some(next), previous].iter().flatten().any(|own| own.sort == Sort::Faulty)
                || self.stumbled.replace(self.at) == Some(self.at);
        if is_explained {
            return;
        }
        let quoted = |token: &Token| token.text.chars().take(QUOTED).collect();
        // What a line lacks at its end is shown there, and not at the start of the next.
        let is_unfinished_line = next.starts_line
            && opener.is_none()
            && !matches!(
                wanted,
                Wanted::Declaration | Wanted::Statement | Wanted::Mode | Wanted::Input
            );
        let found = Found {
            token: (next.sort != Sort::End).then(|| quoted(next)),
            previous: previous.map(quoted),
            span: previous.filter(|_| is_unfinished_line).unwrap_or(next).span,
        };
        self.errors.push(SyntaxError::Expected { wanted, found, opener });
    }

    fn skip_until(&mut self, is_safe: impl Fn(&Self) -> bool) {
        while self.next().sort != Sort::End && !is_safe(self) {
            self.advance();
        }
    }

    /// The next word could be a keyword, but what follows it shows it to be a name.
    fn is_used_as_name(&self) -> bool {
        let second = self.second();
        self.next().sort == Sort::Word
            && !second.starts_line
            && matches!(second.sign, ":=" | ":" | "," | "." | "->" | "[" | "(" | "=")
    }
}
