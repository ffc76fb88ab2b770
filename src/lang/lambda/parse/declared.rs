//! Uses of what an extension declares: marking them for the grammar, and building them.

use super::{Builder, Pair, Parsed, Rule, SyntaxError, Vocabulary, child, distinct, word};
use crate::board::limits;
use crate::lang::lambda::extension::Flaw;
use crate::lang::lambda::syntax::*;
use std::rc::Rc;

const CONSTANT: char = '\u{e002}';
const CALL: char = '\u{e003}';
const END_OF_NAME: char = '\u{e004}';
pub const BINDS: char = '\u{e005}';

/// The construct that a word names, alone or with a subscript.
fn named<'v>(word: &str, vocabulary: &'v Vocabulary) -> Option<&'v Rc<Construct>> {
    const FLATTENED: &[&str] = &["Bool", "Nat", "Int", "Float", "Unit", "Top"];
    let stems = word.match_indices('_').take(8).map(|(end, _)| &word[..end]);
    let stems = stems.chain(FLATTENED.iter().filter_map(|ty| word.strip_suffix(ty)));
    let mut subscripted = stems
        .filter_map(|stem| vocabulary.constructs.get(stem))
        .filter(|construct| construct.subscripts > 0);
    vocabulary.constructs.get(word).or_else(|| subscripted.next())
}

/// Only a construct's declaration tells the binder in `x.O` from a projection.
pub fn marks(words: &[&str], starts: &[usize], vocabulary: &Vocabulary) -> Vec<(usize, char)> {
    let mut marks = Vec::new();
    if vocabulary.constructs.is_empty() {
        return marks;
    }
    // For each open bracket, the binders of the parts still to come; and a call that awaits its bracket.
    let mut open: Vec<&[usize]> = Vec::new();
    let mut awaiting: Vec<(usize, &[usize])> = Vec::new();
    let word_at = |index: usize| words.get(index).copied().unwrap_or_default();
    for (index, &word) in words.iter().enumerate() {
        match word {
            "(" if !word_at(index.wrapping_sub(1)).ends_with('_') => {
                let call = awaiting.pop_if(|(depth, _)| *depth == open.len());
                open.push(call.map_or(&[], |(_, binders)| binders));
            }
            "(" | "{" | "[" | "<" | "⟨" => open.push(&[]),
            ")" | "}" | "]" | ">" | "⟩" => _ = open.pop(),
            _ => {}
        }
        if let ("(" | ",", Some(binders)) = (word, open.last_mut()) {
            let count = binders.split_off_first().copied().unwrap_or(0);
            let variables =
                (0..count).map(|nth| index + 1 + 2 * nth).take_while(|&at| word_at(at + 1) == ".");
            marks.extend(variables.map(|at| (starts[at], BINDS)));
        }
        let is_label = ["{", ","].contains(&word_at(index.wrapping_sub(1)))
            && ["=", ":"].contains(&word_at(index + 1));
        if let Some(construct) = named(word, vocabulary).filter(|_| !is_label) {
            let is_constant = construct.binders.is_empty();
            marks.push((starts[index], if is_constant { CONSTANT } else { CALL }));
            marks.push((starts[index] + construct.name.len(), END_OF_NAME));
            let is_called = word_at(index + 1) == "(" || word.ends_with('_');
            awaiting.extend(
                (!is_constant && is_called).then_some((open.len(), &construct.binders[..])),
            );
        }
    }
    marks
}

impl<'a> Builder<'a> {
    pub(super) fn declared(&mut self, pair: &Pair<'a>) -> Parsed<Term> {
        let (span, head) =
            (self.span(pair), child(pair, Rule::declared_head).unwrap_or(pair.clone()));
        let name = child(&head, Rule::declared_name).map(|name| word(&name)).unwrap_or_default();
        let construct = self.vocabulary.constructs.get(name).cloned().ok_or(SyntaxError::Empty)?;
        let subscripts = self.types_in(&child(&head, Rule::subscripts).unwrap_or(head));
        let (mut parts, mut binders, mut counts) = (Vec::new(), Vec::new(), Vec::new());
        for part in pair.clone().into_inner().filter(|inner| inner.as_rule() == Rule::declared_part)
        {
            let own = self.bound_in(&part)?;
            counts.push(own.len());
            binders.extend(own);
            parts.extend(self.terms_in(&part));
        }
        if counts != construct.binders || ![0, construct.subscripts].contains(&subscripts.len()) {
            return Err(SyntaxError::Extension(
                Flaw::Arguments { construct, found: parts.len() },
                span,
            ));
        }
        Ok(Term::new(
            construct.with(subscripts.into_iter().map(Some).collect(), binders),
            parts,
            span,
        ))
    }

    /// `M{x := N}`. In a rule it waits for the rule to be used; anywhere else it is carried out now.
    pub(super) fn substitution(&mut self, term: Term, pair: &Pair<'a>) -> Parsed<Term> {
        let (binders, values) = (self.bound_in(pair)?, self.terms_in(pair));
        let span = term.span().through(self.span(pair));
        if self.is_in_rule {
            let form = Construct::substitution(binders.len()).with(Vec::new(), binders);
            return Ok(Term::new(form, [term].into_iter().chain(values), span));
        }
        let pairs: Vec<_> = binders.iter().map(|binder| &binder.name).zip(&values).collect();
        let result = Substituter::new(&self.names).substitute_all(&term, &pairs);
        self.substituted += result.size();
        if self.substituted > limits::EXPANDED_NODES {
            return Err(SyntaxError::Limit(limits::Limit::Expansion, span));
        }
        Ok(result)
    }

    pub(super) fn bound_in(&mut self, pair: &Pair<'a>) -> Parsed<Vec<Binder>> {
        let bound = pair.clone().into_inner().filter(|inner| inner.as_rule() == Rule::bound);
        let mut binders: Vec<Binder> = bound.filter_map(|bound| self.binder(&bound)).collect();
        if let [first, second] = &mut binders[..]
            && first.name.text() == "_"
            && second.name == first.name
        {
            first.name = self.names.fresh(&second.name, |_| false);
        }
        distinct(&binders).map(|()| binders)
    }

    /// `Option(σ)`, or a type of an extension that has no parameters.
    pub(super) fn declared_type(
        &self,
        name: &str,
        arguments: usize,
        at: &Pair,
    ) -> Parsed<Option<Constructor>> {
        match self.vocabulary.types.get(name) {
            None if arguments == 0 => Ok(None),
            Some(&parameters) if parameters == arguments => {
                Ok(Some(Constructor::Declared(name.into())))
            }
            parameters => {
                let flaw =
                    Flaw::TypeArguments { name: name.to_owned(), parameters: parameters.copied() };
                Err(SyntaxError::Extension(flaw, self.span(at)))
            }
        }
    }
}
