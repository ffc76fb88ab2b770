//! From a program as written to a term of the calculus. Each name finds its binder or its
//! definition, and functions become objects:
//!
//! ```text
//! ⟦x⟧     = x
//! ⟦a(b)⟧  = (⟦a⟧.arg := ⟦b⟧).val
//! ⟦λx. b⟧ = [val = ς(x) ⟦b⟧{x ← x.arg}, arg = ς(x) x.arg]
//! ```
//!
//! Self takes the parameter's name, which is fresh because it is never free in `λx. b`.

use super::parse::{self, Definition, Parsed, SyntaxError};
use super::syntax::{Form, Level, Name, Rewriter, Term, UNBOUND};
use crate::board::limits::{self, Limit};
use crate::board::{Source, Span};
use std::collections::{BTreeMap, BTreeSet};

pub type Definitions = BTreeMap<Name, Term>;

pub struct Encoded {
    pub written: Term,
    pub term: Term,
    pub definitions: Definitions,
    /// Each with its first occurrence.
    pub free: BTreeMap<Name, Span>,
}

/// Reads a program that may also use the `definitions` given.
pub fn read(source: &Source, mut definitions: Definitions) -> Parsed<Encoded> {
    let parse::Written { definitions: own, term: written } = parse::program(source)?;
    let names = names_in(own.iter().map(|definition| &definition.body).chain([&written]));

    // A binder must hide neither a free variable nor a definition, wherever a step takes them.
    let (_, undefined) = Encoder::encode(&written, &definitions, &BTreeMap::new());
    let defined = own.iter().map(|definition| definition.name.clone());
    let reserved = undefined.into_keys().chain(defined).collect();
    let renamed = fresh_names(reserved, names);

    for Definition { name, span, body } in own {
        let (body, free) = Encoder::encode(&body, &definitions, &renamed);
        if let Some((variable, span)) = free.into_iter().min_by_key(|(_, span)| span.from) {
            return Err(SyntaxError::OpenDefinition { definition: name, variable, span });
        }
        let body = within_limit(body, span)?.named(Some(name.clone()));
        if definitions.insert(name.clone(), body).is_some() {
            return Err(SyntaxError::RepeatedDefinition(name, span));
        }
    }
    let (term, free) = Encoder::encode(&written, &definitions, &renamed);
    Ok(Encoded { term: within_limit(term, written.span())?, written, definitions, free })
}

fn within_limit(term: Term, span: Span) -> Parsed<Term> {
    let fits = term.size() <= limits::EXPANDED_NODES;
    fits.then_some(term).ok_or(SyntaxError::Limit(Limit::Expansion, span))
}

fn names_in<'a>(terms: impl Iterator<Item = &'a Term>) -> BTreeSet<Name> {
    let (mut names, mut waiting) = (BTreeSet::new(), terms.collect::<Vec<_>>());
    while let Some(term) = waiting.pop() {
        if let Form::Variable(name, _) | Form::Method(name, _) | Form::Lambda(name) = term.form() {
            names.insert(name.clone());
        }
        waiting.extend(term.parts());
    }
    names
}

/// A primed name for each of `reserved`, unlike those and the ones `taken`.
fn fresh_names(reserved: BTreeSet<Name>, mut taken: BTreeSet<Name>) -> BTreeMap<Name, Name> {
    taken.extend(reserved.iter().cloned());
    let fresh = |name: Name| {
        let mut primed = Name::from(format!("{name}'"));
        while !taken.insert(primed.clone()) {
            primed = format!("{primed}'").into();
        }
        (name, primed)
    };
    reserved.into_iter().map(fresh).collect()
}

struct Binder {
    level: Level,
    is_parameter: bool,
    is_used: bool,
}

struct Encoder<'a> {
    definitions: &'a Definitions,
    renamed: &'a BTreeMap<Name, Name>,
    /// The binders of each name, innermost last.
    scope: BTreeMap<Name, Vec<Binder>>,
    depth: Level,
    free: BTreeMap<Name, Span>,
}

impl Rewriter for Encoder<'_> {
    fn enter(&mut self, term: &Term) -> Option<Term> {
        if let Form::Method(name, _) | Form::Lambda(name) = term.form() {
            let is_parameter = matches!(term.form(), Form::Lambda(_));
            let binder = Binder { level: self.depth, is_parameter, is_used: false };
            self.scope.entry(name.clone()).or_default().push(binder);
            self.depth += 1;
        }
        None
    }

    fn leave(&mut self, term: &Term, parts: Vec<Term>) -> Term {
        let span = term.span();
        let node = |form, parts| Term::new(form, parts, span);
        match (term.form(), parts.as_slice()) {
            (Form::Variable(name, _), _) => self.variable(name, span),
            (Form::Method(name, _), [body]) => self.method(name, body),
            (Form::Apply, [function, argument]) => {
                let argument = node(Form::Field, vec![argument.clone()]);
                let applied = node(Form::Update("arg".into()), vec![function.clone(), argument]);
                node(Form::Select("val".into()), vec![applied])
            }
            (Form::Lambda(name), [body]) => {
                let val = self.method(name, body);
                let (name, level) = (self.bound_name(name), self.depth);
                let own = argument_of(node(Form::Variable(name.clone(), level), Vec::new()));
                let arg = node(Form::Method(name, level), vec![own]);
                node(Form::Object(["val".into(), "arg".into()].into()), vec![val, arg])
            }
            _ => term.with_parts(parts),
        }
    }
}

impl<'a> Encoder<'a> {
    /// Gives the free variables too.
    fn encode(
        term: &Term,
        definitions: &'a Definitions,
        renamed: &'a BTreeMap<Name, Name>,
    ) -> (Term, BTreeMap<Name, Span>) {
        let (scope, free) = (BTreeMap::new(), BTreeMap::new());
        let mut encoder = Encoder { definitions, renamed, scope, depth: 0, free };
        (term.rewrite(&mut encoder), encoder.free)
    }

    fn bound_name(&self, name: &Name) -> Name {
        self.renamed.get(name).unwrap_or(name).clone()
    }

    fn variable(&mut self, name: &Name, span: Span) -> Term {
        let (leaf, bound) = (|form| Term::new(form, Vec::new(), span), self.bound_name(name));
        if let Some(binder) = self.scope.get_mut(name).and_then(|binders| binders.last_mut()) {
            binder.is_used = true;
            let variable = leaf(Form::Variable(bound, binder.level));
            return if binder.is_parameter { argument_of(variable) } else { variable };
        }
        // A program that defines `false` further down does not mean the plain one here.
        let is_plain = !self.renamed.contains_key(name);
        match (self.definitions.get(name), &**name) {
            (Some(body), _) => body.clone(),
            (None, "true" | "True") if is_plain => leaf(Form::Boolean(true)),
            (None, "false" | "False") if is_plain => leaf(Form::Boolean(false)),
            (None, _) => {
                self.free.entry(name.clone()).or_insert(span);
                leaf(Form::Variable(name.clone(), UNBOUND))
            }
        }
    }

    /// Ends the scope of `name`.
    fn method(&mut self, name: &Name, body: &Term) -> Term {
        self.depth -= 1;
        let form = match self.scope.get_mut(name).and_then(Vec::pop) {
            Some(Binder { is_used: true, level, .. }) => Form::Method(self.bound_name(name), level),
            _ => Form::Field,
        };
        Term::new(form, vec![body.clone()], body.span())
    }
}

fn argument_of(function: Term) -> Term {
    let span = function.span();
    Term::new(Form::Select("arg".into()), vec![function], span)
}
