//! Types: a constructor applied to other types.

use crate::board::limits;
use std::rc::Rc;

/// These are one pointer wide, which keeps every node of a term small.
pub type Label = Rc<String>;
pub type Labels = Rc<Vec<Label>>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Constructor {
    Bool,
    Nat,
    Int,
    Float,
    Unit,
    Top,
    /// `σ → τ`
    Arrow,
    /// `Ref σ`
    Ref,
    /// `Source σ`: a reference that may only be read.
    Source,
    /// `Sink σ`: a reference that may only be written.
    Sink,
    /// `{a:σ, b:τ}`
    Record(Labels),
    /// `σ × τ`
    Product,
    /// `σ + τ`
    Sum,
    /// `[σ]`
    List,
    /// `AB_σ`
    Tree,
    /// A type of an extension, such as `Option(σ)`.
    Declared(Rc<str>),
    /// A name that is not a known type, such as `σ`. It equals only itself.
    Opaque(Rc<str>),
    /// A variable that unification may solve for, by its number and its name. To the checker it
    /// is one more opaque type.
    Unknown(usize, Rc<str>),
    /// `σ.a`: the type of a field of `σ`, which only an equation of inference mentions.
    Field(Label),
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
    is_ground: bool,
}

impl Type {
    pub fn new(constructor: Constructor, arguments: impl IntoIterator<Item = Type>) -> Type {
        let arguments: Vec<Type> = arguments.into_iter().collect();
        let size =
            arguments.iter().fold(1_u32, |size, argument| size.saturating_add(argument.0.size));
        let depth = 1 + arguments.iter().map(|argument| argument.0.depth).max().unwrap_or(0);
        let is_ground = !matches!(constructor, Constructor::Unknown(..))
            && arguments.iter().all(Type::is_ground);
        Type(Rc::new(Node { constructor, arguments, alias: None, size, depth, is_ground }))
    }

    pub fn constant(constructor: Constructor) -> Type {
        Type::new(constructor, [])
    }

    pub fn bool() -> Type {
        Type::constant(Constructor::Bool)
    }

    pub fn nat() -> Type {
        Type::constant(Constructor::Nat)
    }

    pub fn unit() -> Type {
        Type::constant(Constructor::Unit)
    }

    pub fn arrow(domain: Type, range: Type) -> Type {
        Type::new(Constructor::Arrow, [domain, range])
    }

    pub fn reference(content: Type) -> Type {
        Type::new(Constructor::Ref, [content])
    }

    pub fn product(first: Type, second: Type) -> Type {
        Type::new(Constructor::Product, [first, second])
    }

    pub fn sum(left: Type, right: Type) -> Type {
        Type::new(Constructor::Sum, [left, right])
    }

    pub fn list(element: Type) -> Type {
        Type::new(Constructor::List, [element])
    }

    pub fn tree(element: Type) -> Type {
        Type::new(Constructor::Tree, [element])
    }

    pub fn record<'a>(fields: impl IntoIterator<Item = (&'a Label, Type)>) -> Type {
        let (labels, types): (Vec<Label>, Vec<Type>) =
            fields.into_iter().map(|(label, ty)| (label.clone(), ty)).unzip();
        Type::new(Constructor::Record(Rc::new(labels)), types)
    }

    /// None, unless it is a record.
    pub fn fields(&self) -> impl Iterator<Item = (&Label, &Type)> {
        let labels =
            if let Constructor::Record(labels) = self.constructor() { &labels[..] } else { &[] };
        labels.iter().zip(self.arguments())
    }

    pub fn field(&self, label: &Label) -> Option<&Type> {
        self.fields().find(|&(own, _)| own == label).map(|(_, ty)| ty)
    }

    /// The number of an unknown.
    pub fn unknown(&self) -> Option<usize> {
        if let Constructor::Unknown(number, _) = self.constructor() { Some(*number) } else { None }
    }

    /// Whether no unknown occurs in it.
    pub fn is_ground(&self) -> bool {
        self.0.is_ground
    }

    pub fn is_same_node(&self, other: &Type) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    /// The type with each leaf that `replace` knows replaced.
    pub fn replacing(&self, replace: &mut dyn FnMut(&Constructor) -> Option<Type>) -> Type {
        match self.arguments() {
            [] => replace(self.constructor()).unwrap_or_else(|| self.clone()),
            arguments => {
                let mut replaced = Vec::new();
                for argument in arguments {
                    replaced.push(argument.replacing(replace));
                }
                Type::new(self.constructor().clone(), replaced)
            }
        }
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
        self.is_same_node(other)
            || (self.0.size == other.0.size
                && self.constructor() == other.constructor()
                && self.arguments() == other.arguments())
    }
}
