//! Types: a constructor applied to other types.

use crate::board::limits;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Constructor {
    Bool,
    Nat,
    Unit,
    /// `σ → τ`
    Arrow,
    /// `Ref σ`
    Ref,
    /// A name that is not a known type, such as `σ`. It equals only itself.
    Opaque(Rc<str>),
}

#[derive(Clone, Debug)]
pub struct Type(Rc<Node>);

#[derive(Clone, Debug)]
struct Node {
    constructor: Constructor,
    arguments: Vec<Type>,
    /// The name that `type Name = …` gave it. Only the display looks at this.
    alias: Option<Rc<str>>,
    size: u32,
    depth: u32,
}

impl Type {
    pub fn new(constructor: Constructor, arguments: impl IntoIterator<Item = Type>) -> Type {
        let arguments: Vec<Type> = arguments.into_iter().collect();
        let size =
            arguments.iter().fold(1_u32, |size, argument| size.saturating_add(argument.0.size));
        let depth = 1 + arguments.iter().map(|argument| argument.0.depth).max().unwrap_or(0);
        Type(Rc::new(Node { constructor, arguments, alias: None, size, depth }))
    }

    pub fn bool() -> Type {
        Type::new(Constructor::Bool, [])
    }

    pub fn nat() -> Type {
        Type::new(Constructor::Nat, [])
    }

    pub fn unit() -> Type {
        Type::new(Constructor::Unit, [])
    }

    pub fn arrow(domain: Type, range: Type) -> Type {
        Type::new(Constructor::Arrow, [domain, range])
    }

    pub fn reference(content: Type) -> Type {
        Type::new(Constructor::Ref, [content])
    }

    pub fn constructor(&self) -> &Constructor {
        &self.0.constructor
    }

    pub fn arguments(&self) -> &[Type] {
        &self.0.arguments
    }

    pub fn alias(&self) -> Option<&str> {
        self.0.alias.as_deref()
    }

    pub fn aliased(mut self, name: &str) -> Type {
        Rc::make_mut(&mut self.0).alias = Some(name.into());
        self
    }

    pub fn size(&self) -> usize {
        self.0.size as usize
    }

    /// Whoever builds a type from the user's must ask this: the rest assume that it holds.
    pub fn is_within_limits(&self) -> bool {
        self.size() <= limits::TYPE_NODES && self.0.depth as usize <= limits::TYPE_DEPTH
    }
}

impl PartialEq for Type {
    fn eq(&self, other: &Type) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
            || (self.0.size == other.0.size
                && self.constructor() == other.constructor()
                && self.arguments() == other.arguments())
    }
}
