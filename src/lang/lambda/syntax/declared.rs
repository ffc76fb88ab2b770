//! Terms that an extension declares. Their rules are kept apart, in `extension`, since rules are
//! made of terms.

use super::{Binder, Form, Term, Type};
use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::rc::Rc;

/// One alternative of a `terms` line, such as `match(M, N, x.O)`.
#[derive(Debug)]
pub struct Construct {
    /// Its place among the program's constructs.
    pub id: usize,
    pub name: String,
    pub subscripts: usize,
    /// How many variables each part binds.
    pub binders: Vec<usize>,
    /// The parts that make it a value, in each way that is declared.
    pub values: RefCell<Vec<Vec<Shape>>>,
    /// Its typing rule has a type that neither a subscript nor an earlier premise gives.
    pub needs_inference: Cell<bool>,
}

/// A pattern of the `values` line.
#[derive(Debug)]
pub enum Shape {
    Any,
    Value,
    Declared(usize, Vec<Shape>),
    BuiltIn(Form, Vec<Shape>),
}

/// A use of a construct.
#[derive(Clone, Debug)]
pub struct Instance {
    pub construct: Rc<Construct>,
    /// The subscripts; then one more, never written, for the types that only inference can give.
    pub annotations: Vec<Option<Type>>,
    /// Part by part.
    pub binders: Vec<Binder>,
}

/// The `id` of `O{x := V}` on the right of a rule, whose parts are `O` and then the terms to put in.
const SUBSTITUTION: usize = usize::MAX;

impl Construct {
    pub fn new(id: usize, name: &str, subscripts: usize, binders: Vec<usize>) -> Rc<Construct> {
        let (values, needs_inference) = Default::default();
        Rc::new(Construct {
            id,
            name: name.to_owned(),
            subscripts,
            binders,
            values,
            needs_inference,
        })
    }

    pub fn substitution(variables: usize) -> Rc<Construct> {
        Construct::new(SUBSTITUTION, "", 0, [vec![variables], vec![0; variables]].concat())
    }

    pub fn is_substitution(&self) -> bool {
        self.id == SUBSTITUTION
    }

    pub fn with(self: &Rc<Self>, mut subscripts: Vec<Option<Type>>, binders: Vec<Binder>) -> Form {
        subscripts.resize(self.subscripts + 1, None);
        Form::Declared(Rc::new(Instance {
            construct: self.clone(),
            annotations: subscripts,
            binders,
        }))
    }

    #[inline(never)]
    pub(super) fn makes_value(&self, parts: &[Term]) -> bool {
        self.values.borrow().iter().any(|shapes| Shape::all_fit(shapes, parts))
    }
}

impl Instance {
    pub fn subscripts(&self) -> &[Option<Type>] {
        &self.annotations[..self.construct.subscripts]
    }

    pub(super) fn annotations_in_use(&self) -> usize {
        self.construct.subscripts + usize::from(self.construct.needs_inference.get())
    }

    #[inline(never)]
    pub(super) fn binders_of(&self, part: usize) -> Range<usize> {
        let start = self.construct.binders[..part].iter().sum();
        start..start + self.construct.binders[part]
    }
}

impl Shape {
    fn all_fit(shapes: &[Shape], parts: &[Term]) -> bool {
        shapes.iter().zip(parts).all(|(shape, part)| {
            shape.fits(&part.as_pattern_sees_it(matches!(shape, Shape::BuiltIn(Form::Succ, _))))
        })
    }

    fn fits(&self, term: &Term) -> bool {
        match (self, term.form()) {
            (Shape::Any, _) => true,
            (Shape::Value, _) => term.is_value(),
            (Shape::Declared(id, shapes), Form::Declared(instance)) => {
                instance.construct.id == *id && Shape::all_fit(shapes, term.parts())
            }
            (Shape::BuiltIn(form, shapes), other) => {
                form.is_like(other) && Shape::all_fit(shapes, term.parts())
            }
            _ => false,
        }
    }
}

impl Term {
    /// Without a definition's name, and with the numeral `3` as `succ(2)` if a `succ` is wanted.
    pub fn as_pattern_sees_it(&self, wants_successor: bool) -> Term {
        match self.unfolded().form() {
            &Form::Nat(number @ 1..) if wants_successor => {
                Term::new(Form::Succ, [Term::leaf(Form::Nat(number - 1), self.span())], self.span())
            }
            _ => self.unfolded().clone(),
        }
    }
}
