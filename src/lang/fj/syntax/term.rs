//! Expressions. A term is a form and its parts, so what treats every construct alike is written
//! once, and with a stack of its own: terms grow to any depth as they run.

use super::{Known, Name};
use crate::board::{Parts, SharedTerm, Span};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// `x`, or `this`
    Variable(Name),
    /// `e.f`
    Field(Name),
    /// `e.m(e, …)`: the receiver is the first part.
    Invoke(Name),
    /// `new C(e, …)`
    New(Name),
    /// `(C) e`
    Cast(Name),
    /// Short for `new Cero(new Object())` followed by this many calls of `.suc()`.
    Numeral(u32),
}

#[derive(Clone, Debug)]
pub struct Term(Rc<Node>);

#[derive(Debug)]
struct Node {
    form: Form,
    parts: Parts<Term>,
    span: Span,
    is_value: bool,
    is_closed: bool,
    /// How many objects of one class are wrapped around `new Cero(new Object())`, if that is all.
    height: Option<u32>,
}

impl Term {
    pub fn new(form: Form, parts: Vec<Term>, span: Span) -> Term {
        let is_value = matches!(form, Form::New(_)) && parts.iter().all(Term::is_value);
        let is_closed = !matches!(form, Form::Variable(_)) && parts.iter().all(Term::is_closed);
        Term(Rc::new(Node {
            height: height(&form, &parts),
            form,
            parts: Parts::new(parts),
            span,
            is_value,
            is_closed,
        }))
    }

    pub fn form(&self) -> &Form {
        &self.0.form
    }

    pub fn parts(&self) -> &[Term] {
        &self.0.parts
    }

    pub fn span(&self) -> Span {
        self.0.span
    }

    /// `v ::= new C(v, …)`
    pub fn is_value(&self) -> bool {
        self.0.is_value
    }

    fn is_closed(&self) -> bool {
        self.0.is_closed
    }

    /// The number that this value is, if `.suc()` makes objects of the class `successor`.
    pub fn natural(&self, successor: &Name) -> Option<u32> {
        let is_successor = matches!(self.form(), Form::New(class) if class == successor);
        self.0.height.filter(|&height| height == 0 || is_successor)
    }

    /// The same term, with one layer of a numeral spelt out.
    pub fn unfolded(self) -> Term {
        let term = |form, parts| Term::new(form, parts, self.span());
        match *self.form() {
            Form::Numeral(0) => {
                let object = term(Form::New(Known::Object.name()), Vec::new());
                term(Form::New(Known::Cero.name()), vec![object])
            }
            Form::Numeral(number) => {
                let predecessor = term(Form::Numeral(number - 1), Vec::new());
                term(Form::Invoke(Known::Suc.name()), vec![predecessor])
            }
            _ => self,
        }
    }

    /// Works from the leaves to the root. `conclude` is given a subterm and the results of its
    /// parts, or no results if `enters` said not to look inside it.
    pub fn fold<T>(
        &self,
        enters: impl Fn(&Term) -> bool,
        mut conclude: impl FnMut(&Term, Vec<T>) -> T,
    ) -> T {
        let mut waiting: Vec<(&Term, Vec<T>)> = Vec::new();
        let (mut term, mut results) = (self, Vec::with_capacity(self.parts().len()));
        loop {
            if let Some(part) = term.parts().get(results.len()).filter(|_| enters(term)) {
                waiting.push((term, results));
                (term, results) = (part, Vec::with_capacity(part.parts().len()));
                continue;
            }
            let result = conclude(term, results);
            let Some(outer) = waiting.pop() else { return result };
            (term, results) = outer;
            results.push(result);
        }
    }

    /// `e[x := u, …]`. No expression binds a variable, so none can be captured.
    pub fn substituted<'a>(&self, value_of: impl Fn(&Name) -> Option<&'a Term>) -> Term {
        self.fold(
            |term| !term.is_closed(),
            |term, parts| match term.form() {
                Form::Variable(name) => value_of(name).unwrap_or(term).clone(),
                _ if term.is_closed() => term.clone(),
                form => Term::new(form.clone(), parts, term.span()),
            },
        )
    }

    /// Whether they are seen to be equal within `patience` nodes.
    pub fn is_same(&self, other: &Term, patience: usize) -> bool {
        let (mut pairs, mut patience) = (vec![(self, other)], 0..patience);
        while let Some((one, other)) = pairs.pop() {
            if Rc::ptr_eq(&one.0, &other.0) {
                continue;
            }
            let outline = |term: &Term| (term.parts().len(), term.0.height);
            if one.form() != other.form()
                || outline(one) != outline(other)
                || patience.next().is_none()
            {
                return false;
            }
            pairs.extend(one.parts().iter().zip(other.parts()).rev());
        }
        true
    }
}

fn height(form: &Form, parts: &[Term]) -> Option<u32> {
    let (Form::New(class), [inner]) = (form, parts) else { return None };
    match (inner.form(), inner.0.height) {
        (Form::New(object), None) => {
            (class.is(Known::Cero) && object.is(Known::Object) && inner.parts().is_empty())
                .then_some(0)
        }
        (inner_form, Some(height)) if height == 0 || inner_form == form => Some(height + 1),
        _ => None,
    }
}

impl SharedTerm for Term {
    const NODE_BYTES: usize = size_of::<Node>();

    fn into_parts(self) -> Option<Parts<Term>> {
        Rc::into_inner(self.0).map(|node| node.parts)
    }
}

/// A term with one of its parts taken out: one layer of an evaluation context.
#[derive(Clone)]
pub struct Hole {
    pub form: Form,
    pub index: usize,
    others: Vec<Term>,
    span: Span,
}

impl Hole {
    pub fn at(term: &Term, index: usize) -> Hole {
        let mut others = term.parts().to_vec();
        others.remove(index);
        Hole { form: term.form().clone(), index, others, span: term.span() }
    }

    pub fn fill(mut self, part: Term) -> Term {
        self.others.reserve_exact(1);
        self.others.insert(self.index, part);
        Term::new(self.form, self.others, self.span)
    }

    /// `term` inside these layers, the innermost first.
    pub fn fill_all<'a>(holes: impl IntoIterator<Item = &'a Hole>, term: &Term) -> Term {
        holes.into_iter().fold(term.clone(), |term, hole| hole.clone().fill(term))
    }
}
