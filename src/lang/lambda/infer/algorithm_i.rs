//! Algorithm I, in its four phases: rectify, annotate, generate the constraints, and unify.

use super::Inference;
use super::unknowns::Sourced;
use crate::board::Gather;
use crate::lang::lambda::parse::Judged;
use crate::lang::lambda::syntax::*;
use std::collections::BTreeMap;

/// Renames binders until no two share a name, with each other or with a free variable.
pub(super) fn rectify(program: &Judged) -> Term {
    let outline = Outline::of(&program.term);
    let free = program.names.members(program.term.free()).into_iter();
    let assumed = program.context.iter().map(|binder| binder.name.clone());
    // For each name in use, how far its variants have been tried.
    let mut attempts: BTreeMap<u32, usize> =
        free.chain(assumed).map(|name| (name.number(), 0)).gather();
    let mut rename = |Binder { name, .. }: &Binder| {
        let new = match attempts.get(&name.number()).copied() {
            Some(mut attempt) => {
                let new = program.names.fresh_after(&mut attempt, name, |candidate| {
                    attempts.contains_key(&candidate.number())
                });
                attempts.insert(name.number(), attempt);
                new
            }
            None => name.clone(),
        };
        attempts.insert(new.number(), 0);
        new
    };
    let names: Vec<Name> = outline.binders.iter().map(&mut rename).collect();
    let mut terms = outline.rebuilt(|id, form| {
        let node = &outline.nodes[id];
        if let Some(binder) = node.bound_by {
            *form = Form::Var(names[binder].clone());
        }
        let mut own = node.binders.iter();
        for part in 0..node.parts.len() {
            for (binder, &number) in form.binders_mut(part).iter_mut().zip(&mut own) {
                binder.name = names[number].clone();
            }
        }
    });
    terms.swap_remove(outline.root())
}

impl Inference {
    pub(super) fn algorithm_i(mut self) -> Inference {
        // Annotate: an unknown for each free variable, each binder and each missing subscript.
        let assumed = self.program.context.iter();
        let mut free: BTreeMap<u32, Type> = assumed
            .filter_map(|binder| Some((binder.name.number(), binder.annotation.clone()?)))
            .gather();
        for name in self.program.names.members(self.program.term.free()) {
            let ty = free.entry(name.number()).or_insert_with(|| self.fresh()).clone();
            self.context.push((name, ty));
        }
        let binders = self.outline.binders.clone().into_iter();
        let binders: Vec<Sourced> = binders
            .map(|binder| Sourced {
                ty: self.written_or_fresh(&binder.annotation),
                source: binder.span,
            })
            .collect();
        let bound_at = |node: &OutlineNode| {
            node.binders.iter().map(|&binder| binders[binder].clone()).collect::<Vec<_>>()
        };
        for id in 0..self.outline.nodes.len() {
            let node = &self.outline.nodes[id];
            self.annotate(&node.term.form().clone(), &bound_at(node));
        }

        // Generate the constraints.
        for id in 0..self.outline.nodes.len() {
            let node = &self.outline.nodes[id];
            let variable = match (node.term.form(), node.bound_by) {
                (_, Some(binder)) => Some(binders[binder].ty.clone()),
                (Form::Var(name), None) => free.get(&name.number()).cloned(),
                _ => None,
            };
            if !self.work(variable, &bound_at(node)) {
                return self;
            }
        }

        // Unify.
        self.run = self.unifier.solve(0..self.unifier.given.len());
        self.unifier.finish();
        self
    }
}
