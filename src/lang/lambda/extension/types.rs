//! Matching the types of a rule, and instantiating them.

use super::{Heading, Judgment, TypingRule};
use crate::lang::lambda::syntax::{Constructor, Form, Instance, Type};
use std::rc::Rc;

/// What each metavariable stands for.
#[derive(Clone, Default)]
pub struct TypeBindings(Vec<(Rc<str>, Type)>);

pub fn letters_in(pattern: &Type) -> Vec<Rc<str>> {
    let mut letters = Vec::new();
    pattern.replacing(&mut |leaf| {
        if let Constructor::Opaque(letter) = leaf {
            letters.push(letter.clone());
        }
        None
    });
    letters
}

impl TypeBindings {
    pub fn get(&self, letter: &str) -> Option<&Type> {
        self.0.iter().find(|(own, _)| &**own == letter).map(|(_, ty)| ty)
    }

    pub fn set(&mut self, letter: &Rc<str>, ty: Type) {
        self.0.retain(|(own, _)| own != letter);
        self.0.push((letter.clone(), ty));
    }

    /// Binds what it can even if the match fails.
    pub fn matches(&mut self, pattern: &Type, ty: &Type) -> bool {
        match pattern.constructor() {
            Constructor::Opaque(letter) => match self.get(letter) {
                Some(bound) => bound == ty,
                None => {
                    self.set(letter, ty.clone());
                    true
                }
            },
            own => {
                own == ty.constructor()
                    && pattern
                        .arguments()
                        .iter()
                        .zip(ty.arguments())
                        .all(|(pattern, ty)| self.matches(pattern, ty))
            }
        }
    }

    /// A metavariable that is not bound is left as it is.
    pub fn apply(&self, pattern: &Type) -> Type {
        pattern.replacing(&mut |leaf| {
            if let Constructor::Opaque(letter) = leaf { self.get(letter).cloned() } else { None }
        })
    }

    pub fn instance(&self, pattern: &Type) -> Option<Type> {
        letters_in(pattern)
            .iter()
            .all(|letter| self.get(letter).is_some())
            .then(|| self.apply(pattern))
    }

    /// Binds each metavariable that is not bound yet to what `choose` gives.
    pub fn complete(&mut self, pattern: &Type, mut choose: impl FnMut() -> Type) -> Type {
        for letter in letters_in(pattern) {
            if self.get(&letter).is_none() {
                self.set(&letter, choose());
            }
        }
        self.apply(pattern)
    }
}

impl TypingRule {
    pub fn new(heading: Heading, premises: Vec<Judgment>, conclusion: Judgment) -> TypingRule {
        let mut rule = TypingRule { heading, premises, conclusion, undetermined: Vec::new() };
        let mut met: Vec<Rc<str>> =
            rule.subscripts().iter().flatten().flat_map(letters_in).collect();
        let mut undetermined = Vec::new();
        let mut need = |ty: &Type, met: &mut Vec<Rc<str>>| {
            for letter in letters_in(ty) {
                undetermined.extend((!met.contains(&letter)).then(|| letter.clone()));
                met.push(letter);
            }
        };
        for premise in &rule.premises {
            premise.assumed().for_each(|ty| need(ty, &mut met));
            met.extend(letters_in(&premise.ty));
        }
        need(&rule.conclusion.ty, &mut met);
        rule.undetermined = undetermined;
        rule
    }

    pub fn subscripts(&self) -> &[Option<Type>] {
        match self.conclusion.term.form() {
            Form::Declared(instance) => instance.subscripts(),
            _ => &[],
        }
    }

    /// The pattern of the annotation that is never written: all that is undetermined, as one type.
    pub fn hidden(&self) -> Type {
        let letters = self
            .undetermined
            .iter()
            .map(|letter| Type::constant(Constructor::Opaque(letter.clone())));
        Type::new(Constructor::Declared("".into()), letters)
    }

    /// What a term's annotations say of the metavariables, and whether they fit the rule.
    pub fn bindings(&self, instance: &Instance) -> (TypeBindings, bool) {
        let mut bindings = TypeBindings::default();
        let patterns = self.subscripts().iter().cloned().chain([Some(self.hidden())]);
        let fits = patterns.zip(&instance.annotations).all(|(pattern, written)| {
            pattern
                .zip(written.as_ref())
                .is_none_or(|(pattern, written)| bindings.matches(&pattern, written))
        });
        (bindings, fits)
    }
}

impl Judgment {
    pub fn assumed(&self) -> impl Iterator<Item = &Type> {
        self.context.iter().filter_map(|binder| binder.annotation.as_ref())
    }
}
