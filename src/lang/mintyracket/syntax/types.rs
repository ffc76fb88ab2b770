//! Types. Functions on them recurse, so whatever builds one checks `is_within_limits`.

use crate::board::limits;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Type {
    size: usize,
    depth: usize,
    shape: Rc<Shape>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    Integer,
    Float,
    Double,
    Boolean,
    Min,
    Max,
    List(Type),
    Arrow(Type, Type),
}

impl From<Shape> for Type {
    fn from(shape: Shape) -> Type {
        let (size, depth) = match &shape {
            Shape::List(element) => (element.size, element.depth),
            Shape::Arrow(from, to) => (from.size + to.size, from.depth.max(to.depth)),
            _ => (0, 0),
        };
        Type { size: size + 1, depth: depth + 1, shape: Rc::new(shape) }
    }
}

impl Type {
    pub fn named(name: &str) -> Option<Type> {
        let shape = match name {
            "integer" => Shape::Integer,
            "float" => Shape::Float,
            "double" => Shape::Double,
            "boolean" => Shape::Boolean,
            "Min" => Shape::Min,
            "Max" => Shape::Max,
            _ => return None,
        };
        Some(shape.into())
    }

    pub fn list(element: Type) -> Type {
        Shape::List(element).into()
    }

    pub fn arrow(from: Type, to: Type) -> Type {
        Shape::Arrow(from, to).into()
    }

    pub fn shape(&self) -> &Shape {
        &self.shape
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn is_within_limits(&self) -> bool {
        self.size <= limits::TYPE_NODES && self.depth <= limits::TYPE_DEPTH
    }

    /// The least `τ` such that this is a subtype of `(List τ)`, if there is one.
    pub fn element(&self) -> Option<&Type> {
        match self.shape() {
            Shape::List(element) => Some(element),
            Shape::Min => Some(self),
            _ => None,
        }
    }
}
