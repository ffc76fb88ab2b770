//! `CT OK`, `C OK` and `M OK in C`, with the conditions that the rules take for granted.

use super::{Attempt, Checker, Claim, Condition, Fault, Flaw, MethodAt, Need};
use crate::board::Span;
use crate::lang::fj::rules::*;
use crate::lang::fj::syntax::*;
use crate::lang::fj::table::Table;
use std::collections::BTreeMap;

impl Checker<'_> {
    pub(super) fn class_table(&mut self) -> usize {
        let mut cycles = cycles(self.table);
        let classes = 0..self.table.classes.len();
        let premises = classes.map(|index| self.class(index, cycles.remove(&index))).collect();
        self.conclude(Claim::Table, Attempt::by(T_TABLE, premises))
    }

    fn class(&mut self, index: usize, cycle: Option<Vec<Name>>) -> usize {
        let (table, mut attempt) = (self.table, Attempt::by(T_CLASS, Vec::new()));
        let Class { word, superclass, fields, methods, .. } = &table.classes[index];
        if table.position(&word.name) != Some(index) {
            let first = table.position(&word.name).map(|first| table.classes[first].word.clone());
            attempt.fault(word.span, first.map_or(Fault::ObjectDeclared, Fault::DuplicateClass));
            return self.conclude(Claim::Class(index), attempt);
        }
        self.mentioned(&mut attempt, &superclass.name, superclass.span);
        if let Some(cycle) = cycle {
            attempt.fault(superclass.span, Fault::Cycle(cycle));
        }
        if table.too_deep == Some(index) {
            attempt.fault(word.span, Fault::TooDeep);
        }
        let faults_before_fields = attempt.faults.len();
        self.declarations(&mut attempt, fields, Fault::DuplicateField);
        for Declared { word, .. } in fields {
            if let Some((_, inherited)) = table.field(&word.name, &superclass.name) {
                attempt.fault(word.span, Fault::ShadowedField(inherited.word.clone()));
            }
        }
        attempt.is_blocked = !table.descends_from_object(&word.name);
        // The fields dictate the constructor, so it can be judged only once they are right.
        if !attempt.is_blocked && attempt.faults.len() == faults_before_fields {
            attempt.conditions.push(Condition::Fields(superclass.name.clone()));
            self.constructor(&mut attempt, index);
        }
        distinct(&mut attempt, methods.iter().map(|method| &method.word), Fault::DuplicateMethod);
        attempt.premises = (0..methods.len()).map(|method| self.method((index, method))).collect();
        self.conclude(Claim::Class(index), attempt)
    }

    /// `K = C(D g, …, C f, …) { super(g, …); this.f = f; … }`, whatever the parameters are called.
    fn constructor(&self, attempt: &mut Attempt, index: usize) {
        let class = &self.table.classes[index];
        let flawed = |flaw| Fault::Constructor(index, flaw);
        let Some(Constructor { word, parameters, passed, call, assignments }) = &class.constructor
        else {
            return attempt.fault(class.word.span, flawed(Flaw::Absent));
        };
        attempt.conditions.push(Condition::Constructor(index));
        if word.name != class.word.name {
            attempt.fault(word.span, flawed(Flaw::Name));
        }
        distinct(attempt, parameters.iter().map(|each| &each.word), Fault::DuplicateParameter);

        let types = self.table.fields(&class.word.name).map(|field| &field.ty);
        if let Some(span) = difference(parameters.iter().map(|each| &each.ty), types, word.span) {
            return attempt.fault(span, flawed(Flaw::Parameters));
        }
        let (inherited, own) = parameters.split_at(parameters.len() - class.fields.len());
        if let Some(span) = difference(passed, inherited.iter().map(|each| &each.word), *call) {
            attempt.fault(span, flawed(Flaw::Super));
        }
        let written = assignments.iter().flat_map(|(field, value)| [field, value]);
        let wanted = class.fields.iter().zip(own).flat_map(|(field, own)| [&field.word, &own.word]);
        if let Some(span) = difference(written, wanted, word.span) {
            attempt.fault(span, flawed(Flaw::Assignments));
        }
    }

    fn method(&mut self, at: MethodAt) -> usize {
        let class = &self.table.classes[at.0];
        let method @ Method { result, word, parameters, body, .. } = &class.methods[at.1];
        let body = self.expression(Some(at), body);
        let mut attempt = Attempt::by(T_METHOD, vec![body]);
        self.mentioned(&mut attempt, &result.name, result.span);
        self.declarations(&mut attempt, parameters, Fault::DuplicateParameter);
        self.require(&mut attempt, body, result, Need::Result(word.name.clone()));

        let superclass = &class.superclass.name;
        match self.usable(superclass) {
            Some(above) => attempt.conditions.push(Condition::MethodType(word.name.clone(), above)),
            None => attempt.is_blocked = true,
        }
        if let Some((_, overridden)) = self.table.method(&word.name, superclass)
            && !method.signature().eq(overridden.signature())
        {
            attempt.fault(word.span, Fault::Override(at));
        }
        self.conclude(Claim::Method(at), attempt)
    }

    /// Fields or parameters: their types exist, and their names differ.
    fn declarations(&self, attempt: &mut Attempt, all: &[Declared], repeated: fn(Word) -> Fault) {
        for Declared { ty, .. } in all {
            self.mentioned(attempt, &ty.name, ty.span);
        }
        distinct(attempt, all.iter().map(|declared| &declared.word), repeated);
    }
}

fn distinct<'a>(
    attempt: &mut Attempt,
    words: impl Iterator<Item = &'a Word>,
    repeated: fn(Word) -> Fault,
) {
    let mut seen = BTreeMap::new();
    for word in words {
        let first = *seen.entry(word.name.number()).or_insert(word);
        if first.span != word.span {
            attempt.fault(word.span, repeated(first.clone()));
        }
    }
}

/// The first word that is not the one wanted, or `if_short` if the words run out.
fn difference<'a>(
    written: impl IntoIterator<Item = &'a Word>,
    mut wanted: impl Iterator<Item = &'a Word>,
    if_short: Span,
) -> Option<Span> {
    let is_wrong = |word: &&Word| wanted.next().is_none_or(|wanted| wanted.name != word.name);
    let wrong = written.into_iter().find(is_wrong);
    wrong.map(|word| word.span).or_else(|| wanted.next().map(|_| if_short))
}

/// Each cycle of `extends`, once, under the place of one of its classes.
fn cycles(table: &Table) -> BTreeMap<usize, Vec<Name>> {
    let (mut cycles, mut is_visited) = (BTreeMap::new(), vec![false; table.classes.len()]);
    for start in 0..table.classes.len() {
        let (mut path, mut next) = (Vec::new(), Some(start));
        while let Some(index) = next.filter(|&index| !is_visited[index]) {
            is_visited[index] = true;
            path.push(index);
            next = table.position(&table.classes[index].superclass.name);
        }
        if let Some(entry) = path.iter().position(|&index| Some(index) == next) {
            let names = path[entry..].iter().map(|&index| table.classes[index].word.name.clone());
            cycles.insert(path[entry], names.collect());
        }
    }
    cycles
}
