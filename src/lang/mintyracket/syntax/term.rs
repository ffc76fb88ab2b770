//! Terms. A term is a form and its parts, so what treats all constructs alike is written once.

use super::{Number, Operator, Type};
use crate::board::{Parts, SharedTerm, Span};
use std::rc::Rc;

pub type Name = Rc<str>;

#[derive(Clone, Debug)]
pub struct Binder {
    pub name: Name,
    pub ty: Type,
}

/// The parts of each form are named in its comment.
#[derive(Clone, Debug)]
pub enum Form {
    Number(Number),
    Boolean(bool),
    /// With how many binders lie between it and its own, if it has one.
    Variable(Name, Option<usize>),
    /// left, right
    Operation(Operator),
    /// condition, consequent, alternative
    If,
    /// body
    Lambda(Binder),
    /// function, argument
    Application,
    /// bound term, body
    Let(Binder),
    /// body
    Fix(Binder),
    /// With the type of the elements that it does not have.
    Null(Type),
    /// one element or more
    List,
    /// element, list
    Cons,
    /// list
    First,
    /// list
    Rest,
    /// list
    IsEmpty,
    Error,
    /// a form in parentheses, which this type is written at the end of
    Ascription(Type),
}

impl Form {
    /// The variable that it binds in one of its parts.
    pub fn binder_over(&self, part: usize) -> Option<&Binder> {
        match (self, part) {
            (Form::Lambda(binder) | Form::Fix(binder), 0) | (Form::Let(binder), 1) => Some(binder),
            _ => None,
        }
    }

    /// What it costs to print, in nodes.
    pub fn weight(&self) -> usize {
        const LETTERS_A_NODE: usize = 32;
        1 + match self {
            Form::Variable(name, _) => name.len() / LETTERS_A_NODE,
            Form::Lambda(binder) | Form::Let(binder) | Form::Fix(binder) => {
                binder.name.len() / LETTERS_A_NODE + binder.ty.size()
            }
            Form::Null(ty) | Form::Ascription(ty) => ty.size(),
            _ => 0,
        }
    }
}

#[derive(Clone)]
pub struct Term(Rc<Node>);

struct Node {
    form: Form,
    parts: Parts<Term>,
    /// A list of values has two parts: its first element, and the list of the others, which it shares.
    /// That is what makes `cons` and `rst` take constant time.
    has_others: bool,
    span: Span,
    size: usize,
    reach: usize,
    is_value: bool,
}

impl Term {
    pub fn leaf(form: Form, span: Span) -> Term {
        Term::new(form, Vec::new(), span)
    }

    pub fn new(form: Form, mut parts: Vec<Term>, span: Span) -> Term {
        if matches!(form, Form::List) && parts.len() > 1 && parts.iter().all(Term::is_value) {
            let last = Term::node(form, parts.split_off(parts.len() - 1), None, span);
            return parts.into_iter().rfold(last, |list, value| list.prepend(value, span));
        }
        Term::node(form, parts, None, span)
    }

    /// This list of values, with one more in front.
    pub fn prepend(&self, value: Term, span: Span) -> Term {
        Term::node(Form::List, vec![value], Some(self.clone()), span)
    }

    fn node(form: Form, mut parts: Vec<Term>, others: Option<Term>, span: Span) -> Term {
        let (mut size, mut reach) =
            others.as_ref().map_or((form.weight(), 0), |list| (list.size(), list.reach()));
        for (index, part) in parts.iter().enumerate() {
            let bound_here = usize::from(form.binder_over(index).is_some());
            size = size.saturating_add(part.size());
            reach = reach.max(part.reach().saturating_sub(bound_here));
        }
        if let Form::Variable(_, Some(distance)) = form {
            reach = distance + 1;
        }
        let is_value = match form {
            Form::Number(_) | Form::Boolean(_) | Form::Lambda(_) | Form::Null(_) => true,
            Form::List => parts.iter().all(Term::is_value),
            _ => false,
        };
        let has_others = others.is_some();
        parts.reserve_exact(has_others.into());
        parts.extend(others);
        Term(Rc::new(Node {
            form,
            parts: Parts::new(parts),
            has_others,
            span,
            size,
            reach,
            is_value,
        }))
    }

    pub fn form(&self) -> &Form {
        &self.0.form
    }

    pub fn parts(&self) -> impl Iterator<Item = &Term> {
        std::iter::successors(Some(self), |term| term.others()).flat_map(Term::own_parts)
    }

    /// All the parts, except of a list of values, where it is only the first.
    pub fn own_parts(&self) -> &[Term] {
        if self.0.has_others { &self.0.parts[..1] } else { &self.0.parts }
    }

    /// A list of values without its first element, unless nothing is left.
    pub fn others(&self) -> Option<&Term> {
        self.0.parts.last().filter(|_| self.0.has_others)
    }

    pub fn with_parts(&self, parts: Vec<Term>) -> Term {
        Term::new(self.form().clone(), parts, self.span())
    }

    pub fn span(&self) -> Span {
        self.0.span
    }

    /// In nodes, counting a shared subterm each time that it occurs.
    pub fn size(&self) -> usize {
        self.0.size
    }

    /// How many of the binders around it are needed to close it.
    pub fn reach(&self) -> usize {
        self.0.reach
    }

    pub fn is_value(&self) -> bool {
        self.0.is_value
    }

    pub fn is_error(&self) -> bool {
        matches!(self.form(), Form::Error)
    }

    pub fn is_same_node(&self, other: &Term) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl SharedTerm for Term {
    const NODE_BYTES: usize = size_of::<Node>();

    fn into_parts(self) -> Option<Parts<Term>> {
        Rc::into_inner(self.0).map(|node| node.parts)
    }
}
