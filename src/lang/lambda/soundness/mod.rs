//! Testing an extension on seeded random terms, smallest first.

mod properties;
mod shrink;

pub use properties::{Fault, Violation};

use super::generate::{Feature, Generator, node};
use super::messages;
use super::parse::{Declarations, Judged};
use super::print::Printer;
use super::rules::Rule;
use super::settings::Settings;
use super::syntax::*;
use crate::board::*;
use properties::Subject;
use shrink::weight;
use std::rc::Rc;

const TERMS: usize = 10_000;
/// After the first fault, a smaller one is looked for among this many more terms.
const MORE_TERMS: usize = 60;

pub struct Soundness {
    subject: Subject,
    generator: Generator,
    /// The text of the extensions.
    declarations: String,
    place: Span,
    tried: usize,
    planned: usize,
    used: Vec<Rule>,
    smallest: Option<Violation>,
}

impl Soundness {
    /// The rules are tested by value and without subtyping, whatever the options.
    pub fn new(declarations: &Declarations, source: &Source, options: Settings) -> Soundness {
        let Declarations { names, extensions, blocks, .. } = declarations;
        let settings =
            Settings { locale: options.locale, notation: options.notation, ..Settings::default() };
        let program = Judged {
            extensions: extensions.clone(),
            ..Judged::closed(node(Form::Unit, []), names)
        };
        let mut generator = Generator::new(options.seed, names, &[Feature::Naturals]);
        generator.extensions = extensions.clone();
        Soundness {
            subject: Subject { program, settings },
            generator,
            declarations: blocks
                .iter()
                .map(|&block| format!("{}\n\n", &source.text()[source.bytes(block)]))
                .collect(),
            place: blocks
                .last()
                .map(|block| Span { to: block.from + "extension".len() as u32, ..*block })
                .unwrap_or_default(),
            tried: 0,
            planned: if extensions.constructs.is_empty() { 0 } else { TERMS },
            used: Vec::new(),
            smallest: None,
        }
    }

    /// Each construct takes its turn at the root, and the terms grow as the trial goes on.
    fn next_term(&mut self) -> Option<Term> {
        let constructs = self.subject.program.extensions.constructs.len();
        let depth = (self.tried / constructs / 4).min(1 + self.generator.below(4));
        let term = self.generator.use_of(self.tried % constructs, depth)?;
        if self.generator.below(8) > 0 {
            return Some(term);
        }
        // A value that also takes a step shows only where a value is awaited.
        let binder = Binder {
            name: self.subject.program.names.written("x"),
            annotation: None,
            span: Span::default(),
        };
        Some(node(Form::Let(Rc::new(binder)), [term, node(Form::Nat(0), [])]))
    }

    fn counterexample(&self, violation: &Violation) -> Counterexample {
        let settings = &self.subject.settings;
        let printer = Printer::new(*settings, Room::WHOLE);
        let term = printer.term(&violation.start);
        let mut lines = vec![Line { term: term.clone(), ..Line::default() }];
        if !violation.start.is_same_node(&violation.term) {
            lines.push(Line {
                arrow: "↠", term: printer.term(&violation.term), ..Line::default()
            });
        }
        let steps = match &violation.fault {
            Fault::Progress => &[],
            Fault::Preservation(step, _) => std::slice::from_ref(step),
            Fault::Determinism(steps) => steps,
        };
        lines.extend(steps.iter().map(|(rules, result)| Line {
            arrow: "→",
            term: printer.term(result),
            rules: rules.iter().rev().map(|rule| rule.name(settings)).collect(),
            ..Line::default()
        }));
        lines.iter_mut().zip(0..).for_each(|(line, step)| line.step = step);
        Counterexample {
            property: violation.fault.property(),
            program: format!("{}{term}\n", self.declarations),
            error: messages::violation(violation, self.place, settings),
            term,
            lines,
        }
    }
}

impl Trial for Soundness {
    fn advance(&mut self) -> bool {
        if self.tried == self.planned {
            return false;
        }
        let term = self.next_term();
        self.tried += 1;
        let Some(term) = term else { return true };
        let mut note = |rule| {
            if !self.used.contains(&rule) {
                self.used.push(rule);
            }
        };
        for inner in term.subterms() {
            if let Form::Declared(instance) = inner.form() {
                self.subject
                    .program
                    .extensions
                    .typing(instance)
                    .into_iter()
                    .for_each(|typing| note(typing.heading.rule));
            }
        }
        let is_promising = |found: &Violation| {
            self.smallest.as_ref().is_none_or(|known| found.start.size() <= known.start.size() + 6)
        };
        if let Some(found) = self.subject.violation(&term, &mut note).filter(is_promising) {
            let found = self.subject.shrink(found);
            self.planned = self.planned.min(self.tried + MORE_TERMS);
            self.smallest = Some(
                self.smallest
                    .take()
                    .filter(|known| weight(&known.start) <= weight(&found.start))
                    .unwrap_or(found),
            );
        }
        true
    }

    fn findings(&self) -> Findings {
        let (tried, settings) = (self.tried, &self.subject.settings);
        let counterexample = self.smallest.as_ref().map(|violation| self.counterexample(violation));
        let headings = self.subject.program.extensions.headings().into_iter();
        // A trial that a fault cut short says nothing of the rules that it did not reach.
        let unexercised = headings
            .filter(|heading| counterexample.is_none() && !self.used.contains(&heading.rule));
        Findings {
            tried,
            planned: self.planned,
            done: tried == self.planned,
            sentence: counterexample.as_ref().map_or_else(
                || messages::no_counterexample(tried, settings),
                |found| found.error.as_prose(),
            ),
            unexercised: unexercised.map(|heading| heading.rule.name(settings)).collect(),
            counterexample,
        }
    }
}
