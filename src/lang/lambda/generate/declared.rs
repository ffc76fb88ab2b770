//! Random terms of an extension, read off its typing rules.

use super::{Generator, node};
use crate::board::Span;
use crate::lang::lambda::extension::{Declared, TypeBindings};
use crate::lang::lambda::syntax::*;
use std::rc::Rc;

impl Generator {
    pub(super) fn declared_type(&mut self, depth: usize) -> Option<Type> {
        let choice = self.below(self.extensions.types.len());
        let (name, parameters) = self.extensions.types.get(choice)?.clone();
        Some(Type::new(
            Constructor::Declared(name),
            (0..parameters).map(|_| self.ty(depth)).collect::<Vec<_>>(),
        ))
    }

    /// A use of one construct, at any type.
    pub fn use_of(&mut self, construct: usize, depth: usize) -> Option<Term> {
        self.fuel = 60;
        let extensions = self.extensions.clone();
        self.instance(&extensions.constructs[construct], TypeBindings::default(), depth)
    }

    /// A declared term of the type, if some rule can conclude it. With `only_values`, one that
    /// may be a value is preferred; and at depth 0, one with as few declared parts as can be.
    pub(super) fn declared_term(
        &mut self,
        ty: &Type,
        depth: usize,
        only_values: bool,
    ) -> Option<Term> {
        self.fuel = self.fuel.checked_sub(1)?;
        let extensions = self.extensions.clone();
        let mut fitting: Vec<(usize, &Declared, TypeBindings)> = Vec::new();
        for declared in &extensions.constructs {
            let (rule, mut bindings) = (declared.typing.as_ref()?, TypeBindings::default());
            if bindings.matches(&rule.conclusion.ty, ty) {
                let recursive = rule
                    .premises
                    .iter()
                    .filter(|premise| matches!(premise.ty.constructor(), Constructor::Declared(_)));
                let cost =
                    100 * usize::from(only_values && declared.construct.values.borrow().is_empty());
                fitting.push((
                    cost + if depth == 0 { recursive.count() } else { 0 },
                    declared,
                    bindings,
                ));
            }
        }
        let least = fitting.iter().map(|&(cost, ..)| cost).min()?;
        fitting.retain(|&(cost, ..)| cost == least);
        // Patterns nest, so of two choices the one with more parts is taken.
        let choices = [self.below(fitting.len()), self.below(fitting.len())].into_iter();
        let choice = choices.max_by_key(|&choice| {
            if only_values && depth > 0 { fitting[choice].1.construct.binders.len() } else { 0 }
        })?;
        let (_, declared, bindings) = fitting.swap_remove(choice);
        self.instance(declared, bindings, depth.saturating_sub(usize::from(only_values)))
    }

    fn instance(
        &mut self,
        declared: &Declared,
        mut bindings: TypeBindings,
        depth: usize,
    ) -> Option<Term> {
        let rule = declared.typing.as_ref()?;
        let mut chosen = |generator: &mut Generator, pattern: &Type| {
            let depth = usize::from(generator.below(5) == 0);
            Some(bindings.complete(pattern, || generator.ty(depth))).filter(|ty| ty.size() <= 40)
        };
        let mut subscripts = Vec::new();
        for pattern in rule.subscripts() {
            subscripts.push(Some(
                pattern.as_ref().map_or(Some(Type::nat()), |pattern| chosen(self, pattern))?,
            ));
        }
        let (mut parts, mut binders) = (Vec::new(), Vec::new());
        for premise in &rule.premises {
            let (ty, outer) = (chosen(self, &premise.ty)?, self.scope.len());
            let assumed: Vec<Type> =
                premise.assumed().map(|pattern| chosen(self, pattern)).collect::<Option<_>>()?;
            for (binder, ty) in premise.context.iter().zip(assumed) {
                self.scope.push((binder.name.clone(), ty));
                binders.push(Binder {
                    name: binder.name.clone(),
                    annotation: None,
                    span: Span::default(),
                });
            }
            parts.push(self.term(&ty, depth));
            self.scope.truncate(outer);
        }
        Some(node(declared.construct.with(subscripts, binders), parts))
    }

    /// Every type has this term, if no other.
    pub(super) fn divergent(&mut self, ty: &Type) -> Term {
        let name = self.names.written("x");
        let binder =
            Binder { name: name.clone(), annotation: Some(ty.clone()), span: Span::default() };
        node(Form::Fix, [node(Form::Abs(Rc::new(binder)), [node(Form::Var(name), [])])])
    }
}
