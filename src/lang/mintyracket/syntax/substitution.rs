//! Rewriting a whole term: substitution, erasing its annotations, and converting a result.

use super::{Form, Number, Pass, Shape, Term, Type};

impl Term {
    /// `t[x := value]`, where this is the body of a closed term that binds `x`. Only closed terms
    /// are evaluated, so `value` is closed too and nothing can be captured.
    pub fn substitute(&self, value: &Term) -> Term {
        Substitution(value).over(self, 0)
    }

    /// Without its trailing annotations, which matter only to the checker.
    pub fn erased(&self) -> Term {
        Erasure.over(self, ())
    }

    /// This value as one of a supertype: `3` at `float` is `3.0`.
    pub fn converted(&self, ty: &Type) -> Term {
        Conversion.over(self, ty.clone())
    }
}

/// It is given the number of binders passed on the way down.
struct Substitution<'a>(&'a Term);

impl Pass for Substitution<'_> {
    type Given = usize;
    type Result = Term;

    fn shortcut(&mut self, term: &Term, &binders: &usize) -> Option<Term> {
        // `x` is the outermost variable, so it occurs in just those terms that reach that far.
        match term.form() {
            _ if term.reach() <= binders => Some(term.clone()),
            Form::Variable(..) => Some(self.0.clone()),
            _ => None,
        }
    }

    fn give(&mut self, term: &Term, binders: &usize, part: usize) -> usize {
        binders + usize::from(term.form().binder_over(part).is_some())
    }

    fn combine(&mut self, term: &Term, _: usize, parts: Vec<Term>) -> Term {
        term.with_parts(parts)
    }
}

struct Erasure;

impl Pass for Erasure {
    type Given = ();
    type Result = Term;

    fn give(&mut self, _: &Term, (): &(), _: usize) {}

    fn combine(&mut self, term: &Term, (): (), parts: Vec<Term>) -> Term {
        match (term.form(), parts.as_slice()) {
            (Form::Ascription(_), [inner]) => inner.clone(),
            _ => term.with_parts(parts),
        }
    }
}

struct Conversion;

impl Pass for Conversion {
    type Given = Type;
    type Result = Term;

    fn shortcut(&mut self, value: &Term, ty: &Type) -> Option<Term> {
        let form = match (value.form(), ty.shape()) {
            (Form::List, Shape::List(_)) => return None,
            (Form::Null(_), Shape::List(element)) => Form::Null(element.clone()),
            (Form::Number(number), Shape::Float | Shape::Double) => {
                Form::Number(Number::Float(number.widened()))
            }
            _ => return Some(value.clone()),
        };
        Some(Term::leaf(form, value.span()))
    }

    fn give(&mut self, _: &Term, list: &Type, _: usize) -> Type {
        list.element().unwrap_or(list).clone()
    }

    fn combine(&mut self, list: &Term, _: Type, elements: Vec<Term>) -> Term {
        list.with_parts(elements)
    }
}
