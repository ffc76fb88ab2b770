//! Evaluation contexts: which parts of a term are evaluated before the term itself, and by which
//! rules.

use crate::lang::mintyracket::rules::*;
use crate::lang::mintyracket::syntax::{Form, Term};

/// A place where a part is evaluated.
#[derive(Clone, Copy)]
pub struct Position {
    /// The rule by which the part takes a step.
    pub congruence: Rule,
    /// The rule by which an error there aborts the whole.
    pub propagation: Rule,
}

pub fn position(form: &Form, part: usize) -> Option<Position> {
    let (congruence, propagation) = match (form, part) {
        (Form::Operation(_), 0) => (E_OP0, E_OP_ERROR1),
        (Form::Operation(_), 1) => (E_OP1, E_OP_ERROR2),
        (Form::If, 0) => (E_IF, E_IF_ERROR),
        (Form::Let(_), 0) => (E_LET, E_LET_ERROR),
        (Form::Application, 0) => (E_APP, E_APP_ERROR1),
        (Form::Application, 1) => (E_APP2, E_APP_ERROR2),
        (Form::List, _) => (E_LIST, E_LIST_ERROR),
        (Form::Cons, 0) => (E_CONST1, E_CONST_ERROR1),
        (Form::Cons, 1) => (E_CONST2, E_CONST_ERROR2),
        (Form::IsEmpty, 0) => (E_IS_EMPTY1, E_IS_EMPTY_ERROR),
        (Form::First, 0) => (E_FST, E_FST_ERROR2),
        (Form::Rest, 0) => (E_RST, E_RST_ERROR2),
        _ => return None,
    };
    Some(Position { congruence, propagation })
}

/// The parts that are evaluated, from left to right.
pub fn operands(term: &Term) -> impl Iterator<Item = (&Term, Position)> {
    let parts = term.own_parts().iter().enumerate();
    parts.map_while(|(index, part)| Some((part, position(term.form(), index)?)))
}

/// One layer of a context: a term with a hole for one of its parts.
#[derive(Clone)]
pub struct Layer {
    term: Term,
    /// What the parts before the hole came to, the nearest first. They are kept apart from `term`
    /// so that moving along a long list does not copy it.
    values: rpds::List<Term>,
}

impl Layer {
    /// The hole is at the first part.
    pub fn new(term: Term) -> Layer {
        Layer { term, values: rpds::List::new() }
    }

    pub fn index(&self) -> usize {
        self.values.len()
    }

    pub fn rule(&self) -> Option<Rule> {
        position(self.term.form(), self.index()).map(|position| position.congruence)
    }

    /// The operand after the hole, if there is one.
    pub fn next_operand(&self) -> Option<Term> {
        let next = self.index() + 1;
        position(self.term.form(), next).and(self.term.own_parts().get(next)).cloned()
    }

    /// Leaves a value in the hole, and moves the hole on.
    pub fn past(mut self, value: Term) -> Layer {
        self.values.push_front_mut(value);
        // The old parts hold an unrolled `fix`, which a deep recursion would keep once for each level.
        if self.index() + 1 == self.term.own_parts().len() {
            self.term = Term::leaf(self.term.form().clone(), self.term.span());
        }
        self
    }

    pub fn fill(&self, part: Term) -> Term {
        let mut parts = Vec::with_capacity(self.term.own_parts().len().max(self.index() + 1));
        parts.extend(self.values.iter().cloned());
        parts.reverse();
        parts.push(part);
        parts.extend_from_slice(self.term.own_parts().get(parts.len()..).unwrap_or_default());
        self.term.with_parts(parts)
    }
}

/// Wraps a term in layers, the innermost first.
pub fn plug<'a>(layers: impl IntoIterator<Item = &'a Layer>, term: &Term) -> Term {
    layers.into_iter().fold(term.clone(), |term, layer| layer.fill(term))
}

/// The way from the outermost of these layers to the hole. They come innermost first.
pub fn path<'a>(layers: impl IntoIterator<Item = &'a Layer>) -> Vec<usize> {
    let mut path: Vec<usize> = layers.into_iter().map(Layer::index).collect();
    path.reverse();
    path
}
