//! Matching the left side of a reduction rule, and instantiating its right side.

use super::{ReductionRule, Sort, TypeBindings, sort_of};
use crate::lang::lambda::syntax::*;

/// The nodes that a metavariable written twice may take to compare.
const MOST_COMPARED: usize = 100_000;

/// One use of a rule on one term.
pub struct Matcher<'a> {
    redex: &'a Term,
    names: &'a Names,
    pub substituter: Substituter<'a>,
    terms: Vec<(Name, Term)>,
    types: TypeBindings,
    /// What each variable of the rule is called in this use. No two share a name, and none has that
    /// of a free variable of the redex, so the right side can be filled in without fear of capture.
    variables: Vec<(Name, Name)>,
}

impl ReductionRule {
    /// For a congruence rule, the part that takes the step is not looked at.
    pub fn matching<'a>(&self, redex: &'a Term, names: &'a Names) -> Option<Matcher<'a>> {
        let (terms, types, variables) = Default::default();
        let mut matcher =
            Matcher { redex, names, substituter: Substituter::new(names), terms, types, variables };
        matcher.matches(&self.left, redex).then_some(matcher)
    }
}

impl Matcher<'_> {
    fn matches(&mut self, pattern: &Term, term: &Term) -> bool {
        if let Form::Var(name) = pattern.form() {
            return (term.is_value() || sort_of(name.text()) == Some(Sort::Term))
                && self.bind(name, term);
        }
        let term = term.as_pattern_sees_it(matches!(pattern.form(), Form::Succ));
        let mut annotations = pattern.form().annotations().iter().zip(term.form().annotations());
        pattern.form().is_like(term.form())
            && annotations.all(|pair| match pair {
                (Some(pattern), Some(ty)) => self.types.matches(pattern, ty),
                _ => true,
            })
            && (0..term.parts().len()).all(|part| {
                let scope = self.scope(pattern, &term, part);
                self.matches(&pattern.parts()[part], &scope)
            })
    }

    fn bind(&mut self, name: &Name, term: &Term) -> bool {
        let Some((_, earlier)) = self.terms.iter().find(|(own, _)| own == name) else {
            self.terms.push((name.clone(), term.clone()));
            return true;
        };
        let mut patience = 0..MOST_COMPARED;
        let is_same = alpha_equivalent(earlier, term, |one, other| {
            patience.next().is_some() && same_form(one, other)
        });
        self.substituter.is_too_large |= patience.is_empty();
        is_same || patience.is_empty()
    }

    /// A part, with its binders called as the rule's variables are.
    fn scope(&mut self, pattern: &Term, term: &Term, part: usize) -> Term {
        let (ours, theirs) = (pattern.form().binders(part), term.form().binders(part));
        let mut renamings = Vec::new();
        for (variable, binder) in ours.iter().zip(theirs) {
            let name = self.name_for(&variable.name, &binder.name, Some(&term.parts()[part]));
            renamings.extend(
                (name != binder.name)
                    .then(|| (&binder.name, Term::leaf(Form::Var(name), binder.span))),
            );
        }
        let pairs: Vec<_> = renamings.iter().map(|(old, new)| (*old, new)).collect();
        self.substituter.substitute_all(&term.parts()[part], &pairs)
    }

    fn name_for(&mut self, variable: &Name, preferred: &Name, scope: Option<&Term>) -> Name {
        if let Some((_, name)) = self.variables.iter().find(|(own, _)| own == variable) {
            return name.clone();
        }
        let is_taken = |name: &Name| {
            self.redex.free().contains(name)
                || self.variables.iter().any(|(_, other)| other == name)
        };
        let name = match is_taken(preferred) {
            true => self.names.fresh(preferred, |name| {
                is_taken(name) || scope.is_some_and(|scope| scope.free().contains(name))
            }),
            false => preferred.clone(),
        };
        self.variables.push((variable.clone(), name.clone()));
        name
    }

    pub fn instantiate(&mut self, template: &Term) -> Term {
        let span = self.redex.span();
        if let Form::Var(name) = template.form() {
            let bound =
                self.terms.iter().find(|(own, _)| own == name).map(|(_, term)| term.clone());
            return bound
                .unwrap_or_else(|| Term::leaf(Form::Var(self.name_for(name, name, None)), span));
        }
        let mut form = template.form().clone();
        for annotation in form.annotations_mut() {
            *annotation = annotation.as_ref().and_then(|pattern| self.types.instance(pattern));
            self.substituter.is_too_large |=
                annotation.take_if(|ty| !ty.is_within_limits()).is_some();
        }
        let mut parts = Vec::new();
        for (index, part) in template.parts().iter().enumerate() {
            for binder in form.binders_mut(index) {
                binder.name = self.name_for(&binder.name, &binder.name, None);
            }
            parts.push(self.instantiate(part));
        }
        match &form {
            Form::Declared(instance) if instance.construct.is_substitution() => {
                let pairs: Vec<_> =
                    instance.binders.iter().map(|binder| &binder.name).zip(&parts[1..]).collect();
                self.substituter.substitute_all(&parts[0], &pairs)
            }
            _ => Term::new(form, parts, span).with_numeral_folded(),
        }
    }
}
