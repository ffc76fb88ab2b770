//! From s-expressions to terms. Any group may end in an annotation `(T)`.
//!
//! ```text
//! t ::= number | true | false | x | (op t t) | (if t t t) | (lambda (x T) t) | (t t)
//!     | (let (x T t) t) | (fix (f t T) t) | (fix (x T) t)
//!     | (null (T)) | (list t …) | (cons t t) | (fst t) | (rst t) | (isempty? t) | (error)
//! ```

use super::reader::{Datum, Kind, Reading};
use super::types::is_type_word;
use super::{Construct, Parsed, Problem};
use crate::board::Span;
use crate::lang::mintyracket::syntax::*;
use Task::{Bind, Build, Read, Unbind};
use std::collections::BTreeMap;

/// The work of a recursive descent, kept on a stack of its own.
enum Task {
    Read(Datum),
    Bind(Name),
    Unbind(Name),
    /// Out of so many of the last terms.
    Build(Form, usize, Span),
}

fn keyword(word: &str) -> Option<Construct> {
    Some(match word {
        "if" => Construct::If,
        "lambda" | "λ" => Construct::Lambda,
        "let" => Construct::Let,
        "fix" => Construct::Fix,
        "null" => Construct::Null,
        "list" => Construct::List,
        "cons" => Construct::Cons,
        "fst" => Construct::First,
        "rst" => Construct::Rest,
        "isempty?" | "isEmpty?" => Construct::IsEmpty,
        "error" => Construct::Error,
        _ => Construct::Operation(Operator::ALL.into_iter().find(|each| each.symbol() == word)?),
    })
}

fn boolean(word: &str) -> Option<bool> {
    match word {
        "true" | "#t" | "#true" => Some(true),
        "false" | "#f" | "#false" => Some(false),
        _ => None,
    }
}

#[derive(Default)]
struct Scope {
    depth: usize,
    /// For each name, the depth of each binder of it, innermost last.
    binders: BTreeMap<Name, Vec<usize>>,
}

impl Scope {
    fn bind(&mut self, name: Name) {
        self.depth += 1;
        self.binders.entry(name).or_default().push(self.depth);
    }

    fn unbind(&mut self, name: Name) {
        self.depth -= 1;
        self.binders.entry(name).or_default().pop();
    }

    fn distance(&self, name: &Name) -> Option<usize> {
        Some(self.depth - self.binders.get(name)?.last()?)
    }
}

impl Reading {
    pub(super) fn term(&self, root: Datum) -> Parsed<Term> {
        let (mut tasks, mut terms, mut scope) = (vec![Read(root)], Vec::new(), Scope::default());
        while let Some(task) = tasks.pop() {
            match task {
                Read(datum) => match self.group(datum) {
                    Some(items) => {
                        tasks.extend(self.plan(items, self.span(datum))?.into_iter().rev())
                    }
                    None => terms.push(Term::leaf(self.atom(datum, &scope)?, self.span(datum))),
                },
                Bind(name) => scope.bind(name),
                Unbind(name) => scope.unbind(name),
                Build(form, count, span) => {
                    let parts = terms.split_off(terms.len() - count);
                    terms.push(Term::new(form, parts, span));
                }
            }
        }
        Ok(terms.remove(0))
    }

    fn atom(&self, datum: Datum, scope: &Scope) -> Parsed<Form> {
        let span = self.span(datum);
        match self.kind(datum) {
            Kind::Number(number) => Ok(Form::Number(*number)),
            Kind::Word(word) if !is_type_word(word) => match (boolean(word), keyword(word)) {
                (Some(truth), _) => Ok(Form::Boolean(truth)),
                (_, Some(construct)) => Problem::Bare(construct).at(span),
                _ => Ok(Form::Variable(word.clone(), scope.distance(word))),
            },
            Kind::Relation(_) => Problem::ComparisonAsTerm.at(span),
            _ => Problem::TypeAsTerm.at(span),
        }
    }

    /// The tasks that make a term of a group, in order.
    fn plan(&self, items: &[Datum], span: Span) -> Parsed<Vec<Task>> {
        let Some((&head, rest)) = items.split_first() else { return Problem::EmptyGroup.at(span) };
        let (construct, operands) = match self.word(head).map(|word| (word, keyword(word))) {
            Some((_, Some(construct))) => (construct, rest),
            Some((word, None)) if is_type_word(word) => return Problem::TypeAsTerm.at(span),
            _ => (Construct::Application, items),
        };
        // The first operand of these is never an annotation, even if it looks like one.
        let own = matches!(construct, Construct::Null | Construct::Application);
        match operands.split_last() {
            Some((&last, before))
                if !(own && before.is_empty())
                    && self.group(last).is_some()
                    && self.looks_like_type(last) =>
            {
                let mut tasks = self.construct(construct, before, span)?;
                tasks.push(Build(Form::Ascription(self.ty(&[last], span)?), 1, span));
                Ok(tasks)
            }
            _ => self.construct(construct, operands, span),
        }
    }

    fn construct(&self, construct: Construct, operands: &[Datum], span: Span) -> Parsed<Vec<Task>> {
        let exactly = |count: usize| match operands.get(count) {
            Some(&extra) => Problem::TooMany(construct).at(self.span(extra)),
            None if operands.len() < count => Problem::Missing(construct, operands.len()).at(span),
            None => Ok(()),
        };
        let plain = |form, count| {
            exactly(count)?;
            Ok(operands.iter().copied().map(Read).chain([Build(form, count, span)]).collect())
        };
        match construct {
            Construct::Operation(operator) => plain(Form::Operation(operator), 2),
            Construct::If => plain(Form::If, 3),
            Construct::Application => {
                match operands.get(1).and_then(|&second| keyword(self.word(second)?)) {
                    // `(1 + 2)` is a misplaced operator, rather than a call with an argument too many.
                    Some(infix) => Problem::Bare(infix).at(self.span(operands[1])),
                    None => plain(Form::Application, 2),
                }
            }
            Construct::List if operands.is_empty() => plain(Form::Null(Shape::Min.into()), 0),
            Construct::List => plain(Form::List, operands.len()),
            Construct::Cons => plain(Form::Cons, 2),
            Construct::First => plain(Form::First, 1),
            Construct::Rest => plain(Form::Rest, 1),
            Construct::IsEmpty => plain(Form::IsEmpty, 1),
            Construct::Error => plain(Form::Error, 0),
            Construct::Null => {
                exactly(1)?;
                Ok(vec![Build(Form::Null(self.ty(operands, span)?), 0, span)])
            }
            Construct::Lambda | Construct::Let | Construct::Fix => {
                let Some(&binding) = operands.first() else {
                    return Problem::Missing(construct, 0).at(span);
                };
                let (binder, bound) = self.binding(construct, binding)?;
                exactly(2)?;
                Ok(binding_form(construct, binder, bound, operands[1], [span, self.span(binding)]))
            }
        }
    }

    /// `(x T)`, `(x T t)` or `(f t T)`: the variable, and the term bound to it if there is one.
    fn binding(&self, construct: Construct, binding: Datum) -> Parsed<(Binder, Option<Datum>)> {
        let span = self.span(binding);
        let malformed = || Problem::BadBinding(construct).at(span);
        let Some((&first, rest)) = self.group(binding).and_then(<[Datum]>::split_first) else {
            return malformed();
        };
        let Some(name) = self.word(first) else { return malformed() };
        if keyword(name).is_some() || boolean(name).is_some() || is_type_word(name) {
            return Problem::Reserved(name.to_string()).at(self.span(first));
        }
        let (ty, bound) = match (construct, rest) {
            (Construct::Lambda, [_, ..]) => (rest, None),
            (Construct::Let, [ty @ .., bound]) if !ty.is_empty() => (ty, Some(*bound)),
            (Construct::Fix, [first, ..]) if self.looks_like_type(*first) => (rest, None),
            (Construct::Fix, [bound, ty @ ..]) if !ty.is_empty() => (ty, Some(*bound)),
            _ => return malformed(),
        };
        Ok((Binder { name: name.clone(), ty: self.ty(ty, span)? }, bound))
    }
}

fn binding_form(
    construct: Construct,
    binder: Binder,
    bound: Option<Datum>,
    body: Datum,
    [whole, binding]: [Span; 2],
) -> Vec<Task> {
    let (bind, unbind) = (Bind(binder.name.clone()), Unbind(binder.name.clone()));
    match (construct, bound) {
        (Construct::Lambda, _) => {
            vec![bind, Read(body), unbind, Build(Form::Lambda(binder), 1, whole)]
        }
        (_, None) => vec![bind, Read(body), unbind, Build(Form::Fix(binder), 1, whole)],
        (Construct::Let, Some(bound)) => {
            vec![Read(bound), bind, Read(body), unbind, Build(Form::Let(binder), 2, whole)]
        }
        // `(fix (f t T) use)` stands for `(let (f T (fix (f T) t)) use)`.
        (_, Some(bound)) => {
            let fix = Build(Form::Fix(binder.clone()), 1, binding);
            vec![bind, Read(bound), fix, Read(body), unbind, Build(Form::Let(binder), 2, whole)]
        }
    }
}
