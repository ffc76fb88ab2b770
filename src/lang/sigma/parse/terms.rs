//! Precedence, with a stack of the constructs that are waiting for their last part.
//!
//! From tightest to loosest: `a.l` and `a(b)`; `a b`; `*`; `+` and `-`; comparisons. The body of a
//! binder, the right side of an update and an `else` branch extend as far right as they can.

use super::{Expected, Pair, Parsed, Rule, SyntaxError, expected_by, scan, span_of};
use crate::board::limits::Limit;
use crate::board::{Respelled, Span};
use crate::lang::sigma::syntax::{Form, Name, Operator, Term, UNBOUND};
use std::collections::BTreeSet;

const LOOSEST: u8 = 0;
const APPLICATION: u8 = 4;

/// What waits for a token to close it.
enum Opener {
    Group,
    /// The parenthesis of `a(b)`.
    Call,
    Object(Vec<(Name, Span)>),
    If,
    Then,
}

/// A construct that lacks only its last part.
struct Pending {
    form: Form,
    parts: Vec<Term>,
    precedence: u8,
    start: Span,
}

/// An opener, the parts that it has so far, and what was pending outside it.
struct Enclosure {
    opener: Opener,
    parts: Vec<Term>,
    outside: Vec<Pending>,
    token: Span,
    start: Span,
}

pub struct TermReader<'a> {
    text: &'a Respelled,
    enclosures: Vec<Enclosure>,
    pending: Vec<Pending>,
    /// The term just read, and its place with any parentheses around it.
    operand: Option<(Term, Span)>,
    /// The last `λ`, which is where the function of the next parameter starts.
    lambda: Span,
}

impl<'a> TermReader<'a> {
    pub fn new(text: &'a Respelled) -> Self {
        let (enclosures, pending) = (Vec::new(), Vec::new());
        TermReader { text, enclosures, pending, operand: None, lambda: Span::default() }
    }

    /// Whether the term could end here, and `rule` would start an argument for it.
    pub fn would_take_as_argument(&self, rule: Rule) -> bool {
        self.enclosures.is_empty() && self.operand.is_some() && starts_operand(rule)
    }

    pub fn read(&mut self, pair: &Pair) -> Parsed<()> {
        let (rule, word, span) = (pair.as_rule(), pair.as_str(), span_of(pair, self.text));
        let position = pair.as_span().start();
        if let Some(expected) = expected_by(rule) {
            return Err(self.gap(rule, expected, position));
        }
        let is_call =
            rule == Rule::open_group && !self.text.text()[..position].ends_with([' ', '\n']);
        if let Some((function, start)) = self.operand.take_if(|_| is_call) {
            self.open(Opener::Call, vec![function], span, start);
            return Ok(());
        }
        if starts_operand(rule) {
            self.infix(Form::Apply, APPLICATION);
        }
        match rule {
            Rule::variable => self.complete(Form::Variable(word.into(), UNBOUND), Vec::new(), span),
            Rule::numeral => {
                let number = word.parse().ok().map(Form::Number).filter(|it| !it.is_too_large());
                let number = number.ok_or(SyntaxError::Limit(Limit::Number, span))?;
                self.complete(number, Vec::new(), span);
            }
            Rule::selected => {
                if let Some((object, start)) = self.operand.take() {
                    self.complete(Form::Select(word.into()), vec![object], start.through(span));
                }
            }
            Rule::arrow | Rule::assign => self.update(span)?,
            Rule::operator => {
                if let Some(operator) = Operator::spelled(word) {
                    self.infix(Form::Operation(operator), operator.precedence());
                }
            }
            Rule::lambda => self.lambda = span,
            Rule::parameter => self.prefix(Form::Lambda(word.into()), Vec::new(), self.lambda),
            Rule::self_name => self.prefix(Form::Method(word.into(), UNBOUND), Vec::new(), span),
            Rule::if_word => self.open(Opener::If, Vec::new(), span, span),
            Rule::open_group | Rule::open_encoding => {
                self.open(Opener::Group, Vec::new(), span, span);
            }
            Rule::open_object => self.open(Opener::Object(Vec::new()), Vec::new(), span, span),
            Rule::label => {
                if let Some(Enclosure { opener: Opener::Object(labels), .. }) =
                    self.enclosures.last_mut()
                {
                    labels.push((word.into(), span));
                }
            }
            Rule::then_word
            | Rule::else_word
            | Rule::comma
            | Rule::close_group
            | Rule::close_object => self.close(rule, span, position)?,
            _ => {}
        }
        Ok(())
    }

    /// The term that ends at `position`, if one was begun.
    pub fn finish(&mut self, position: usize) -> Parsed<Option<Term>> {
        if !self.enclosures.is_empty() {
            return Err(self.unclosed(position));
        }
        Ok(self.reduce(LOOSEST).map(|(term, _)| term))
    }

    fn complete(&mut self, form: Form, parts: Vec<Term>, span: Span) {
        self.operand = Some((construct(form, parts, span), span));
    }

    fn prefix(&mut self, form: Form, parts: Vec<Term>, start: Span) {
        self.pending.push(Pending { form, parts, precedence: LOOSEST, start });
    }

    fn infix(&mut self, form: Form, precedence: u8) {
        if let Some((left, start)) = self.reduce(precedence) {
            self.pending.push(Pending { form, parts: vec![left], precedence, start });
        }
    }

    fn update(&mut self, arrow: Span) -> Parsed<()> {
        let (left, start) = self.operand.take().ok_or(SyntaxError::NothingToUpdate(arrow))?;
        let Form::Select(label) = left.form() else {
            return Err(SyntaxError::NothingToUpdate(start));
        };
        self.prefix(Form::Update(label.clone()), left.parts().to_vec(), start);
        Ok(())
    }

    /// Takes the operand, and with it completes whatever binds at least that tightly.
    fn reduce(&mut self, precedence: u8) -> Option<(Term, Span)> {
        let (mut term, mut span) = self.operand.take()?;
        while let Some(mut pending) = self.pending.pop_if(|last| last.precedence >= precedence) {
            span = pending.start.through(span);
            pending.parts.push(term);
            term = construct(pending.form, pending.parts, span);
        }
        Some((term, span))
    }

    fn open(&mut self, opener: Opener, parts: Vec<Term>, token: Span, start: Span) {
        let outside = std::mem::take(&mut self.pending);
        self.enclosures.push(Enclosure { opener, parts, outside, token, start });
    }

    fn close(&mut self, closer: Rule, span: Span, position: usize) -> Parsed<()> {
        let is_closed = |enclosure: &mut Enclosure| match enclosure.opener {
            Opener::Group | Opener::Call => closer == Rule::close_group,
            Opener::Object(_) => matches!(closer, Rule::comma | Rule::close_object),
            Opener::If => closer == Rule::then_word,
            Opener::Then => closer == Rule::else_word,
        };
        let Some(Enclosure { opener, mut parts, outside, token, start }) =
            self.enclosures.pop_if(is_closed)
        else {
            return Err(self.unclosed(position));
        };
        parts.extend(self.reduce(LOOSEST).map(|(term, _)| term));
        self.pending = outside;
        let whole = start.through(span);
        match opener {
            Opener::Group => self.operand = parts.pop().map(|term| (term, whole)),
            Opener::Call => self.complete(Form::Apply, parts, whole),
            Opener::Object(_) if closer == Rule::comma => self.open(opener, parts, token, start),
            Opener::Object(labels) => self.complete(Form::Object(distinct(labels)?), parts, whole),
            Opener::If => self.open(Opener::Then, parts, token, start),
            Opener::Then => self.prefix(Form::If, parts, start),
        }
        Ok(())
    }

    /// The error for a token that does not close the innermost enclosure.
    fn unclosed(&self, position: usize) -> SyntaxError {
        let innermost = self.enclosures.last();
        let expected = match innermost.map(|enclosure| &enclosure.opener) {
            Some(Opener::If) => Expected::Then,
            Some(Opener::Then) => Expected::Else,
            _ => Expected::End,
        };
        let opener = innermost.filter(|_| expected != Expected::End).map(|inner| inner.token);
        SyntaxError::Missing(expected, scan::found(position, self.text), opener)
    }

    fn gap(&self, rule: Rule, expected: Expected, position: usize) -> SyntaxError {
        let lacks_closer = matches!(
            rule,
            Rule::no_parenthesis | Rule::no_encoding_end | Rule::no_bracket | Rule::no_end
        );
        let innermost = self.enclosures.last().filter(|_| lacks_closer);
        if let Some(Enclosure { opener: Opener::If | Opener::Then, .. }) = innermost {
            return self.unclosed(position);
        }
        let opener = innermost.map(|enclosure| enclosure.token);
        SyntaxError::Missing(expected, scan::found(position, self.text), opener)
    }
}

fn starts_operand(rule: Rule) -> bool {
    let opens = matches!(rule, Rule::open_group | Rule::open_encoding | Rule::open_object);
    opens || matches!(rule, Rule::variable | Rule::numeral | Rule::lambda | Rule::if_word)
}

/// A term that stands where a method belongs is a field.
fn construct(form: Form, mut parts: Vec<Term>, span: Span) -> Term {
    let first_method = match form {
        Form::Object(_) => 0,
        Form::Update(_) => 1,
        _ => parts.len(),
    };
    for part in &mut parts[first_method..] {
        if !matches!(part.form(), Form::Method(..)) {
            *part = Term::new(Form::Field, vec![part.clone()], part.span());
        }
    }
    Term::new(form, parts, span)
}

fn distinct(labels: Vec<(Name, Span)>) -> Parsed<std::rc::Rc<[Name]>> {
    let mut seen = BTreeSet::new();
    match labels.iter().find(|(label, _)| !seen.insert(label.clone())) {
        Some((label, span)) => Err(SyntaxError::RepeatedLabel(label.clone(), *span)),
        None => Ok(labels.into_iter().map(|(label, _)| label).collect()),
    }
}
