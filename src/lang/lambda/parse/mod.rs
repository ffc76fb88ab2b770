//! From text to terms: respell, scan, match the grammar, then build.

mod answers;
mod data;
mod declared;
mod errors;
mod extension;
mod operators;
mod questions;
mod reductions;
mod scan;
mod terms;
mod types;

pub use answers::*;
pub use errors::{CASE, Expected, SyntaxError};
pub use extension::{Declarations, declarations};
pub use questions::*;
pub use reductions::*;
pub use scan::names_bound_before;

use super::extension::Extensions;
use super::syntax::*;
use crate::board::limits::{self, Limit};
use crate::board::{Gather, Respelled, Source, Span};
use pest::Parser;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

#[derive(pest_derive::Parser)]
#[grammar = "lang/lambda/grammar.pest"]
struct Grammar;

type Pair<'a> = pest::iterators::Pair<'a, Rule>;
type Parsed<T> = Result<T, SyntaxError>;

/// `Γ ▷ M`, or `Γ ▷ M : σ` if the student claims a type.
#[derive(Clone)]
pub struct Judged {
    pub context: Vec<Binder>,
    pub term: Term,
    pub claimed: Option<(Type, Span)>,
    pub names: Names,
    /// The opaque types that it mentions, which no unknown may be named after.
    pub opaque: BTreeSet<String>,
    pub vocabulary: Rc<Vocabulary>,
    pub extensions: Rc<Extensions>,
}

impl Judged {
    /// A term that was never written, and so defines nothing.
    pub fn closed(term: Term, names: &Names) -> Judged {
        let (context, claimed, opaque, vocabulary, extensions) = Default::default();
        Judged { context, term, claimed, names: names.clone(), opaque, vocabulary, extensions }
    }
}

/// What a program defines, and so what a text about it may use.
#[derive(Clone, Default)]
pub struct Vocabulary {
    definitions: BTreeMap<u32, Term>,
    aliases: BTreeMap<String, Type>,
    /// The built-in words that it takes as names.
    taken: BTreeSet<String>,
    constructs: BTreeMap<String, Rc<Construct>>,
    /// Each declared type, with its number of parameters.
    types: BTreeMap<String, usize>,
}

pub fn program(source: &Source) -> Parsed<Judged> {
    declarations(source)?.program()
}

impl Declarations {
    /// The program that stands around the extensions.
    pub fn program(&self) -> Parsed<Judged> {
        if let Some(fault) = self.faults.first() {
            return Err(fault.clone());
        }
        let (text, taken) = scan::scan_text(self.rest.clone(), &self.vocabulary, false)?;
        let program = recognise(Rule::program, &text)?;
        let vocabulary = Rc::new(Vocabulary { taken, ..(*self.vocabulary).clone() });
        let program = Builder { vocabulary, names: self.names.clone(), ..Builder::new(&text) }
            .program(program);
        match program {
            Err(SyntaxError::Empty) if !self.blocks.is_empty() => {
                Err(SyntaxError::OnlyExtensions(self.blocks[0]))
            }
            _ => Ok(Judged { extensions: self.extensions.clone(), ..program? }),
        }
    }
}

/// Matches the grammar, and reports the first thing that is missing.
fn recognise(rule: Rule, text: &Respelled) -> Parsed<Pair<'_>> {
    // Every entry rule matches any text, so pest fails only if its own stack guard fires.
    let matched = Grammar::parse(rule, text.text()).ok().and_then(|mut pairs| pairs.next());
    let pair = matched.ok_or(SyntaxError::Limit(Limit::Nesting, Span::default()))?;
    errors::first_gap(&pair, text).map_or(Ok(pair), Err)
}

/// Builds terms and types from a match that has nothing missing.
struct Builder<'a> {
    text: &'a Respelled,
    names: Names,
    vocabulary: Rc<Vocabulary>,
    opaque: BTreeSet<String>,
    /// Inner terms and types, by where they start. They are built before what contains them,
    /// so building never recurses on nesting.
    terms: BTreeMap<usize, Term>,
    types: BTreeMap<usize, Type>,
    is_in_rule: bool,
    /// The nodes that written substitutions have produced.
    substituted: usize,
}

impl<'a> Builder<'a> {
    fn new(text: &'a Respelled) -> Self {
        let (vocabulary, opaque, terms, types) = Default::default();
        Builder {
            text,
            names: Names::default(),
            vocabulary,
            opaque,
            terms,
            types,
            is_in_rule: false,
            substituted: 0,
        }
    }

    fn program(mut self, program: Pair<'a>) -> Parsed<Judged> {
        let (mut context, mut term, mut claimed) = (Vec::new(), None, None);
        // Names are numbered as they are written, which is the order in which they get listed.
        for name in
            program.clone().into_inner().flatten().filter(|pair| pair.as_rule() == Rule::name)
        {
            if self.name(&name).number() as usize >= limits::NAMES {
                return Err(SyntaxError::Limit(Limit::Names, self.span(&name)));
            }
        }
        let items: Vec<_> = program.into_inner().collect();
        let has_term = items.iter().any(|item| item.as_rule() == Rule::term);
        let last_definition = items.iter().rposition(|item| item.as_rule() == Rule::definition);
        for (index, item) in items.into_iter().enumerate() {
            self.build_inside(&item)?;
            match item.as_rule() {
                Rule::definition => {
                    term = self.define(item, !has_term && last_definition == Some(index))?
                }
                Rule::type_definition => self.define_type(item)?,
                Rule::context => context = self.context(item)?,
                Rule::term => term = Some(self.term_of(item.into_inner())?),
                Rule::claimed_type => {
                    claimed = self.type_in(&item).map(|ty| (ty, self.span(&item)));
                }
                Rule::no_program if term.is_none() => {
                    let only_definitions =
                        last_definition.is_some() || !self.vocabulary.aliases.is_empty();
                    return Err(errors::no_program(&item, self.text, only_definitions));
                }
                _ => {}
            }
        }
        let term = term.ok_or(SyntaxError::Empty)?;
        let term = self.expand(term, &context)?;
        Ok(Judged {
            context,
            term,
            claimed,
            names: self.names,
            opaque: self.opaque,
            vocabulary: self.vocabulary,
            extensions: Rc::default(),
        })
    }

    fn build_inside(&mut self, pair: &Pair<'a>) -> Parsed<()> {
        for inner in pair.clone().into_inner().flatten().rev() {
            let start = inner.as_span().start();
            match inner.as_rule() {
                Rule::term => {
                    let term = self.term_of(inner.into_inner())?;
                    self.terms.insert(start, term);
                }
                rule if types::is_type(rule) => {
                    let ty = self.type_of(inner)?;
                    self.types.insert(start, ty);
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// Records a definition. With `may_hold_program`, a `;` at the end of a line ended it after
    /// all, as in `def id = λx. x;` above `id id`, and what follows is returned.
    fn define(&mut self, definition: Pair<'a>, may_hold_program: bool) -> Parsed<Option<Term>> {
        let mut name = None;
        let mut pieces = Vec::new();
        for part in definition.into_inner() {
            match part.as_rule() {
                Rule::name => name = Some((self.name(&part), self.span(&part))),
                Rule::body => pieces.extend(part.into_inner().flat_map(Pair::into_inner)),
                _ => {}
            }
        }
        let Some((name, span)) = name else { return Ok(None) };
        let ends_line = |pair: &[Pair]| {
            pair[0].as_rule() == Rule::sequence
                && self.text.text()[..pair[1].as_span().start()].ends_with('\n')
        };
        let program = match pieces.windows(2).position(ends_line).filter(|_| may_hold_program) {
            Some(semicolon) => Some(self.term_of(pieces.split_off(semicolon).into_iter().skip(1))?),
            None => None,
        };
        if may_hold_program && program.is_none() {
            // Most likely the body has swallowed the term, and its own faults would mislead.
            return Ok(None);
        }
        let body = self.term_of(pieces.into_iter())?;
        let body = self.with_definitions(body, &[]);
        if let Some(variable) = self.names.members(body.free()).into_iter().next() {
            let span = first_occurrence(&body, &variable).span();
            return Err(SyntaxError::OpenDefinition { definition: name, variable, span });
        }
        let definition = Term::leaf(Form::Macro(Definition::new(name.clone(), &body)), span);
        match Rc::make_mut(&mut self.vocabulary).definitions.insert(name.number(), definition) {
            Some(_) => Err(SyntaxError::Repeated { name: name.to_string(), span }),
            None => Ok(program),
        }
    }

    fn context(&mut self, context: Pair<'a>) -> Parsed<Vec<Binder>> {
        let assumptions: Vec<_> =
            context.into_inner().filter_map(|pair| self.binder(&pair)).collect();
        distinct(&assumptions)?;
        Ok(assumptions)
    }

    /// The term with the names of definitions resolved, provided that it is of a bearable size.
    fn expand(&self, term: Term, context: &[Binder]) -> Parsed<Term> {
        let term = self.with_definitions(term, context);
        if term.subterms().nth(limits::EXPANDED_NODES).is_some() {
            return Err(SyntaxError::Limit(Limit::Expansion, term.span()));
        }
        Ok(term)
    }

    fn with_definitions(&self, term: Term, context: &[Binder]) -> Term {
        let used = self.names.members(term.free()).into_iter();
        let used = used.filter(|name| !context.iter().any(|binder| binder.name == *name));
        let used = used.filter_map(|name| {
            Some((name.number(), self.vocabulary.definitions.get(&name.number())?))
        });
        terms::resolve(&term, used.gather())
    }

    fn span(&self, pair: &Pair) -> Span {
        // A match may run on over the blanks after it.
        let start = pair.as_span().start();
        self.text.span(start..start + pair.as_str().trim_end().len())
    }

    fn name(&self, pair: &Pair) -> Name {
        self.names.written(word(pair))
    }
}

fn word<'a>(pair: &Pair<'a>) -> &'a str {
    pair.as_str().trim_matches(scan::is_mark)
}

fn child<'a>(pair: &Pair<'a>, rule: Rule) -> Option<Pair<'a>> {
    pair.clone().into_inner().find(|inner| inner.as_rule() == rule)
}

fn distinct(binders: &[Binder]) -> Parsed<()> {
    let mut seen = BTreeSet::new();
    match binders.iter().find(|binder| !seen.insert(binder.name.number())) {
        Some(Binder { name, span, .. }) => {
            Err(SyntaxError::Repeated { name: name.to_string(), span: *span })
        }
        None => Ok(()),
    }
}

fn first_occurrence<'a>(mut term: &'a Term, name: &Name) -> &'a Term {
    while let Some(part) = (0..term.parts().len()).find(|&part| term.has_free_in(part, name)) {
        term = &term.parts()[part];
    }
    term
}
