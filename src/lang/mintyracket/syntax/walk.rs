//! Going over a term with an explicit stack, since a term may be deeper than the machine's own.

use super::{Form, Term};

/// A function defined by recursion on terms.
pub trait Pass {
    /// What a term is told by the one around it.
    type Given;
    type Result;

    /// The result for a term whose parts need no visit.
    fn shortcut(&mut self, _term: &Term, _given: &Self::Given) -> Option<Self::Result> {
        None
    }

    fn give(&mut self, term: &Term, given: &Self::Given, part: usize) -> Self::Given;

    fn combine(
        &mut self,
        term: &Term,
        given: Self::Given,
        parts: Vec<Self::Result>,
    ) -> Self::Result;

    fn over(&mut self, term: &Term, given: Self::Given) -> Self::Result {
        if let Some(result) = self.shortcut(term, &given) {
            return result;
        }
        let mut outer = Vec::new();
        let mut current = (term, given, term.parts(), Vec::new());
        loop {
            let (term, given, parts, results) = &mut current;
            if let Some(part) = parts.next() {
                let given = self.give(term, given, results.len());
                match self.shortcut(part, &given) {
                    Some(result) => results.push(result),
                    None => {
                        let inner = (part, given, part.parts(), Vec::new());
                        outer.push(std::mem::replace(&mut current, inner));
                    }
                }
                continue;
            }
            let result = self.combine(current.0, current.1, current.3);
            let Some(parent) = outer.pop() else { return result };
            current = parent;
            current.3.push(result);
        }
    }
}

impl Term {
    /// Whether they are the same but for the names of bound variables. After `patience` nodes they
    /// are taken to differ.
    pub fn is_equivalent(&self, other: &Term, patience: usize) -> bool {
        let mut pairs = vec![(self, other)];
        for _ in 0..patience {
            let Some((left, right)) = pairs.pop() else { return true };
            if left.is_same_node(right) {
                continue;
            }
            if !is_same_form(left.form(), right.form())
                || left.own_parts().len() != right.own_parts().len()
                || left.others().is_some() != right.others().is_some()
            {
                return false;
            }
            pairs.extend(left.others().zip(right.others()));
            pairs.extend(left.own_parts().iter().zip(right.own_parts()));
        }
        false
    }
}

fn is_same_form(left: &Form, right: &Form) -> bool {
    use Form::*;
    match (left, right) {
        (Number(left), Number(right)) => left == right,
        (Boolean(left), Boolean(right)) => left == right,
        (Variable(left, None), Variable(right, None)) => left == right,
        (Variable(_, left), Variable(_, right)) => left == right,
        (Operation(left), Operation(right)) => left == right,
        (Lambda(left), Lambda(right)) | (Let(left), Let(right)) | (Fix(left), Fix(right)) => {
            left.ty == right.ty
        }
        (Null(left), Null(right)) | (Ascription(left), Ascription(right)) => left == right,
        _ => std::mem::discriminant(left) == std::mem::discriminant(right),
    }
}
