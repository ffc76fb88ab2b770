//! Terms. A term is a form and its parts, so what treats all constructs alike is written once.

use super::{Number, Operator, Type};
use crate::board::Span;
use std::cell::Cell;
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
    parts: Vec<Term>,
    /// A list of values holds only its first element in `parts`, and shares the others with this
    /// list. That is what makes `cons` and `rst` take constant time.
    others: Option<Term>,
    span: Span,
    size: usize,
    reach: usize,
    is_value: bool,
}

thread_local! {
    static BYTES_IN_USE: Cell<usize> = const { Cell::new(0) };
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

    fn node(form: Form, parts: Vec<Term>, others: Option<Term>, span: Span) -> Term {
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
        let node = Node { form, parts, others, span, size, reach, is_value };
        BYTES_IN_USE.set(BYTES_IN_USE.get() + node.bytes());
        Term(Rc::new(node))
    }

    pub fn form(&self) -> &Form {
        &self.0.form
    }

    pub fn parts(&self) -> impl Iterator<Item = &Term> {
        std::iter::successors(Some(self), |term| term.others()).flat_map(Term::own_parts)
    }

    /// All the parts, except of a list of values, where it is only the first.
    pub fn own_parts(&self) -> &[Term] {
        &self.0.parts
    }

    /// A list of values without its first element, unless nothing is left.
    pub fn others(&self) -> Option<&Term> {
        self.0.others.as_ref()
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

    /// The bytes that all the terms of this thread take up.
    pub fn memory_in_use() -> usize {
        BYTES_IN_USE.get()
    }
}

impl Node {
    fn bytes(&self) -> usize {
        const ALLOCATOR_OVERHEAD: usize = 48;
        size_of::<Node>() + ALLOCATOR_OVERHEAD + self.parts.capacity() * size_of::<Term>()
    }
}

/// The default would recurse on the depth of the term.
impl Drop for Node {
    fn drop(&mut self) {
        BYTES_IN_USE.set(BYTES_IN_USE.get() - self.bytes());
        let mut orphans = std::mem::take(&mut self.parts);
        orphans.extend(self.others.take());
        while let Some(Term(orphan)) = orphans.pop() {
            if let Some(mut node) = Rc::into_inner(orphan) {
                orphans.append(&mut node.parts);
                orphans.extend(node.others.take());
            }
        }
    }
}
