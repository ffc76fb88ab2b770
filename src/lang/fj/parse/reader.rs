//! From pest's pairs to syntax, one piece of the text at a time.

use super::errors::{self, Problem, SyntaxError, Wanted};
use super::scan::{self, Piece};
use super::{Grammar, LARGEST_NUMERAL, Parsed, Rule};
use crate::board::limits::Limit;
use crate::board::{Found, Respelled, Span};
use crate::lang::fj::syntax::*;
use pest::Parser;
use std::ops::Range;

type Pair<'a> = pest::iterators::Pair<'a, Rule>;
type Read<T> = Result<T, SyntaxError>;

pub struct Reader<'a> {
    pub source: &'a Respelled,
    pub piece: &'a Piece,
    /// What is read is added to this.
    pub parsed: &'a mut Parsed,
}

fn children<'a>(pair: &Pair<'a>, rule: Rule) -> impl Iterator<Item = Pair<'a>> + use<'a> {
    pair.clone().into_inner().filter(move |child| child.as_rule() == rule)
}

/// Only for what the grammar guarantees once nothing is missing.
fn child<'a>(pair: &Pair<'a>, rule: Rule, index: usize) -> Pair<'a> {
    children(pair, rule).nth(index).expect("a whole construct has all of its parts")
}

impl<'a> Reader<'a> {
    pub fn class(&mut self) -> Read<()> {
        let pair = self.whole(Rule::class)?;
        let (word, superclass) = (self.word(&pair, 0), self.word(&pair, 1));
        let (mut fields, mut constructor, mut methods) = (Vec::new(), None, Vec::new());
        for member in pair.clone().into_inner() {
            let problem = match member.as_rule() {
                Rule::constructor if constructor.is_some() => Problem::SecondConstructor,
                Rule::field if constructor.is_some() => Problem::MemberOutOfOrder,
                Rule::field | Rule::constructor if !methods.is_empty() => Problem::MemberOutOfOrder,
                rule => {
                    match rule {
                        Rule::field => fields.push(self.declared(&member)),
                        Rule::constructor => constructor = Some(self.constructor(&member)),
                        Rule::method => methods.push(self.method(&member)?),
                        _ => {}
                    }
                    continue;
                }
            };
            return Err(SyntaxError { problem, span: self.span(&member) });
        }
        let span = self.span(&pair);
        self.parsed.classes.push(Class { word, superclass, fields, constructor, methods, span });
        Ok(())
    }

    /// `is_early` says that a class follows it, and that no dollar signs excuse that.
    pub fn goal(&mut self, is_early: bool) -> Read<()> {
        let pair = self.whole(Rule::goal)?;
        let goal = match children(&pair, Rule::comparison).next() {
            Some(sides) => Goal::Comparison(self.word(&sides, 0), self.word(&sides, 1)),
            None => Goal::Expression(self.expression(&pair)?),
        };
        let problem = match self.parsed.goal {
            _ if is_early => Problem::GoalBeforeClass,
            Some(_) => Problem::SecondGoal,
            None => {
                self.parsed.goal = Some(goal);
                return Ok(());
            }
        };
        Err(SyntaxError { problem, span: self.span(&pair) })
    }

    /// The piece as one construct with nothing missing.
    fn whole(&self, rule: Rule) -> Read<Pair<'a>> {
        let pairs = Grammar::parse(rule, &self.piece.text).ok();
        // pest itself gives up only when it runs short of stack.
        let Some((pair, pairs)) = pairs.and_then(|pairs| Some((pairs.peek()?, pairs))) else {
            let problem = Problem::Limit(Limit::Nesting);
            return Err(SyntaxError { problem, span: self.place(0..0) });
        };
        let gap = |pair: Pair| Some((errors::wanted(pair.as_rule())?, pair.as_span().start()));
        match pairs.flatten().find_map(gap) {
            Some((wanted, at)) => Err(self.missing(wanted, at)),
            None => Ok(pair),
        }
    }

    fn missing(&self, wanted: Wanted, at: usize) -> SyntaxError {
        let text = &self.piece.text;
        let at = text.len() - text[at..].trim_start().len();
        let found = scan::token(&text[at..]);
        let after_last = text[..at].trim_end().len();
        // A forgotten `;` belongs to the line before whatever follows it.
        let is_behind = found.is_empty() || matches!(wanted, Wanted::Symbol(";"));
        let bytes = if is_behind { after_last..after_last } else { at..at + found.len() };
        let following = self.source.text()[self.piece.start + at..].trim_start();
        let token = if found.is_empty() { scan::token(following) } else { found };
        let [token, previous] = [token, scan::last_token(&text[..after_last])]
            .map(|token| (!token.is_empty()).then(|| token.to_owned()));
        let span = self.place(bytes);
        SyntaxError { problem: Problem::Missing(wanted, Found { token, previous, span }), span }
    }

    fn constructor(&mut self, pair: &Pair) -> Constructor {
        let call = child(pair, Rule::super_call, 0);
        Constructor {
            word: self.word(pair, 0),
            parameters: self.parameters(pair),
            passed: children(&call, Rule::name).map(|name| self.named(&name)).collect(),
            call: self.span(&call),
            assignments: children(pair, Rule::assignment)
                .map(|assignment| (self.word(&assignment, 0), self.word(&assignment, 1)))
                .collect(),
        }
    }

    fn method(&mut self, pair: &Pair) -> Read<Method> {
        Ok(Method {
            result: self.word(pair, 0),
            word: self.word(pair, 1),
            parameters: self.parameters(pair),
            body: self.expression(pair)?,
            span: self.span(pair),
        })
    }

    fn parameters(&mut self, owner: &Pair) -> Vec<Declared> {
        let list = child(owner, Rule::parameters, 0);
        list.into_inner().map(|parameter| self.declared(&parameter)).collect()
    }

    fn declared(&mut self, pair: &Pair) -> Declared {
        Declared { ty: self.word(pair, 0), word: self.word(pair, 1) }
    }

    /// The expression in `owner`. Inner expressions are built first, from the last to the first,
    /// so each one finds its own on top of the stack and nothing recurses.
    fn expression(&mut self, owner: &Pair) -> Read<Term> {
        let inside = owner.clone().into_inner().flatten();
        let expressions: Vec<_> =
            inside.filter(|pair| pair.as_rule() == Rule::expression).collect();
        let mut built = Vec::new();
        for expression in expressions.iter().rev() {
            let term = self.assemble(expression, &mut built)?;
            built.extend(term);
        }
        Ok(built.pop().expect("the owner holds an expression"))
    }

    fn assemble(&mut self, expression: &Pair, built: &mut Vec<Term>) -> Read<Option<Term>> {
        let mut arguments = |list: Pair| -> Vec<Term> {
            children(&list, Rule::expression).filter_map(|_| built.pop()).collect()
        };
        let (mut term, mut casts, mut so_far) = (None, Vec::new(), None::<Span>);
        for pair in expression.clone().into_inner() {
            if pair.as_rule() == Rule::cast {
                casts.push(pair);
                continue;
            }
            let span = so_far.map_or(self.span(&pair), |start| start.through(self.span(&pair)));
            so_far = Some(span);
            let list = children(&pair, Rule::arguments).next().map(&mut arguments);
            let form = match pair.as_rule() {
                Rule::group => {
                    term = arguments(pair).pop();
                    continue;
                }
                Rule::variable => Form::Variable(self.named(&pair).name),
                Rule::numeral => self.numeral(&pair)?,
                Rule::creation => Form::New(self.word(&pair, 0).name),
                _ if list.is_some() => Form::Invoke(self.word(&pair, 0).name),
                _ => Form::Field(self.word(&pair, 0).name),
            };
            let parts = term.into_iter().chain(list.into_iter().flatten()).collect();
            term = Some(Term::new(form, parts, span));
        }
        for cast in casts.iter().rev() {
            let span = so_far.unwrap_or_default().through(self.span(cast));
            let form = Form::Cast(self.word(cast, 0).name);
            term = Some(Term::new(form, term.into_iter().collect(), span));
        }
        Ok(term)
    }

    fn numeral(&mut self, pair: &Pair) -> Read<Form> {
        self.parsed.uses_numerals = true;
        let number = pair.as_str().parse().ok().filter(|&number| number <= LARGEST_NUMERAL);
        let error = SyntaxError { problem: Problem::LargeNumeral, span: self.span(pair) };
        number.map(Form::Numeral).ok_or(error)
    }

    fn word(&mut self, owner: &Pair, index: usize) -> Word {
        self.named(&child(owner, Rule::name, index))
    }

    fn named(&mut self, pair: &Pair) -> Word {
        Word { name: self.parsed.names.name(pair.as_str()), span: self.span(pair) }
    }

    /// pest counts the blanks before an optional part that turns out to be absent.
    fn span(&self, pair: &Pair) -> Span {
        let (end, text) = (pair.as_span().end(), pair.as_str().trim_start());
        let start = end - text.len();
        self.place(start..start + text.trim_end().len())
    }

    fn place(&self, bytes: Range<usize>) -> Span {
        self.source.span(self.piece.start + bytes.start..self.piece.start + bytes.end)
    }
}
