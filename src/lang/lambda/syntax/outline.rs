//! A term laid out flat, with each variable tied to its binder.

use super::{Binder, Form, Scope, Term, Walker};
use std::convert::Infallible;

#[derive(Default)]
pub struct Outline {
    /// Parts come before their wholes, so the last is the root.
    pub nodes: Vec<OutlineNode>,
    /// In the order in which their scopes begin.
    pub binders: Vec<Binder>,
}

pub struct OutlineNode {
    pub term: Term,
    /// In the sense of [`Term::parts_or_body`].
    pub parts: Vec<usize>,
    pub parent: Option<usize>,
    /// The binders that it introduces, part by part.
    pub binders: Vec<usize>,
    /// For a bound variable, its binder.
    pub bound_by: Option<usize>,
}

impl Outline {
    pub fn of(term: &Term) -> Outline {
        let mut outliner = Outliner::default();
        let Ok(_) = outliner.walk(term);
        outliner.outline
    }

    pub fn root(&self) -> usize {
        self.nodes.len() - 1
    }

    /// Every node's term again, after `change` has seen the form of each.
    pub fn rebuilt(&self, mut change: impl FnMut(usize, &mut Form)) -> Vec<Term> {
        let mut terms: Vec<Term> = Vec::new();
        for (id, node) in self.nodes.iter().enumerate() {
            let parts = node.parts.iter().map(|&part| terms[part].clone()).collect();
            let mut form = node.term.form().clone();
            change(id, &mut form);
            terms.push(match form {
                Form::Macro(_) => node.term.with_parts(parts),
                form => Term::new(form, parts, node.term.span()),
            });
        }
        terms
    }
}

#[derive(Default)]
struct Outliner {
    outline: Outline,
    scope: Scope<usize>,
    /// The binders of the nodes that have been entered and not yet concluded.
    introduced: Vec<usize>,
}

impl Walker for Outliner {
    type Output = usize;
    type Stop = Infallible;

    fn enter(&mut self, term: &Term, part: usize, _: &[usize]) {
        for binder in term.form().binders(part) {
            self.scope.bind(&binder.name, self.outline.binders.len());
            self.introduced.push(self.outline.binders.len());
            self.outline.binders.push(binder.clone());
        }
    }

    fn leave(&mut self, term: &Term, part: usize) {
        for binder in term.form().binders(part) {
            self.scope.unbind(&binder.name);
        }
    }

    fn conclude(&mut self, term: &Term, parts: Vec<usize>) -> Result<usize, Infallible> {
        let nodes = &mut self.outline.nodes;
        let id = nodes.len();
        parts.iter().for_each(|&part| nodes[part].parent = Some(id));
        let own: usize = (0..parts.len()).map(|part| term.form().binders(part).len()).sum();
        let binders = self.introduced.split_off(self.introduced.len() - own);
        let bound_by =
            if let Form::Var(name) = term.form() { self.scope.get(name).copied() } else { None };
        nodes.push(OutlineNode { term: term.clone(), parts, parent: None, binders, bound_by });
        Ok(id)
    }
}
