//! The syntax tree. Its nodes lie in flat lists and refer to each other by number, so a tree of any
//! depth is dropped without recursion, and what is learnt about a node goes in a list beside it.

use crate::board::{Names, Span};
use std::rc::Rc;

pub use crate::board::{Name, NameId};
pub type ClassId = usize;
pub type FeatureId = usize;
pub type ExpressionId = usize;

/// The names that the rules mention, in the order of their numbers.
const KNOWN_NAMES: [&str; 4] = ["self", "SELF_TYPE", "Main", "main"];
pub const SELF: NameId = 0;
pub const SELF_TYPE: NameId = 1;
pub const MAIN_CLASS: NameId = 2;
pub const MAIN_METHOD: NameId = 3;

#[derive(Default)]
pub struct Tree {
    pub names: Names,
    /// The basic classes come first.
    pub classes: Vec<Class>,
    pub features: Vec<Feature>,
    pub expressions: Vec<Expression>,
    /// `(new Main).main()`, which has no place in the source.
    pub start: ExpressionId,
}

pub struct Class {
    pub name: Name,
    pub parent: Option<Name>,
    pub features: Vec<FeatureId>,
    pub span: Span,
}

pub struct Feature {
    pub class: ClassId,
    pub name: Name,
    /// The type of an attribute, or what a method returns.
    pub ty: Name,
    pub kind: FeatureKind,
    pub span: Span,
}

pub enum FeatureKind {
    Attribute(Option<ExpressionId>),
    Method(Vec<Formal>, Body),
}

#[derive(Clone, Copy)]
pub enum Body {
    Written(ExpressionId),
    Basic(BasicMethod),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BasicMethod {
    Abort,
    TypeName,
    Copy,
    OutString,
    OutInt,
    InString,
    InInt,
    Length,
    Concat,
    Substr,
}

/// `name : ty`, in a method's heading, a `let` or a branch.
#[derive(Clone, Copy)]
pub struct Formal {
    pub name: Name,
    pub ty: Name,
}

pub struct Expression {
    pub form: Form,
    pub span: Span,
    /// What tells it from its parts: the method of a dispatch, or an infix operator.
    pub anchor: Span,
}

pub enum Form {
    Assign(Name, ExpressionId),
    Dispatch(Dispatch),
    If(ExpressionId, ExpressionId, ExpressionId),
    Loop(ExpressionId, ExpressionId),
    Block(Vec<ExpressionId>),
    /// One variable: a `let` of several is a `let` inside a `let`.
    Let(Formal, Option<ExpressionId>, ExpressionId),
    Case(ExpressionId, Vec<(Formal, ExpressionId)>),
    New(Name),
    Unary(Unary, ExpressionId),
    Binary(Binary, ExpressionId, ExpressionId),
    Variable(Name),
    Integer(i32),
    String(Rc<[u8]>),
    Boolean(bool),
}

pub struct Dispatch {
    /// If it is not written, it is a `self` with an empty span.
    pub receiver: ExpressionId,
    /// The class after `@`.
    pub class: Option<Name>,
    pub method: Name,
    pub arguments: Vec<ExpressionId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    IsVoid,
    Not,
    Negate,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Plus,
    Minus,
    Times,
    Divide,
    Less,
    AtMost,
    Equal,
}

/// From loosest to tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    Binding,
    Not,
    Comparison,
    Sum,
    Product,
    IsVoid,
    Negate,
    Dispatch,
}

impl Unary {
    pub fn notation(self) -> (&'static str, Precedence) {
        match self {
            Unary::IsVoid => ("isvoid", Precedence::IsVoid),
            Unary::Not => ("not", Precedence::Not),
            Unary::Negate => ("~", Precedence::Negate),
        }
    }
}

impl Binary {
    pub fn notation(self) -> (&'static str, Precedence) {
        match self {
            Binary::Plus => ("+", Precedence::Sum),
            Binary::Minus => ("-", Precedence::Sum),
            Binary::Times => ("*", Precedence::Product),
            Binary::Divide => ("/", Precedence::Product),
            Binary::Less => ("<", Precedence::Comparison),
            Binary::AtMost => ("<=", Precedence::Comparison),
            Binary::Equal => ("=", Precedence::Comparison),
        }
    }
}

impl Form {
    /// In the order in which they are written.
    pub fn parts(&self) -> Vec<ExpressionId> {
        match self {
            Form::Assign(_, part) | Form::Unary(_, part) => vec![*part],
            Form::Dispatch(call) => [&[call.receiver], &call.arguments[..]].concat(),
            Form::If(condition, then, otherwise) => vec![*condition, *then, *otherwise],
            Form::Loop(first, second) | Form::Binary(_, first, second) => vec![*first, *second],
            Form::Block(parts) => parts.clone(),
            Form::Let(_, initial, body) => initial.iter().chain([body]).copied().collect(),
            Form::Case(subject, branches) => {
                [*subject].into_iter().chain(branches.iter().map(|branch| branch.1)).collect()
            }
            Form::New(_) | Form::Variable(_) => Vec::new(),
            Form::Integer(_) | Form::String(_) | Form::Boolean(_) => Vec::new(),
        }
    }
}

impl Feature {
    /// Its initialiser or its body, if one is written.
    pub fn expression(&self) -> Option<ExpressionId> {
        match self.kind {
            FeatureKind::Attribute(initial) => initial,
            FeatureKind::Method(_, Body::Written(body)) => Some(body),
            FeatureKind::Method(_, Body::Basic(_)) => None,
        }
    }

    pub fn formals(&self) -> &[Formal] {
        match &self.kind {
            FeatureKind::Attribute(_) => &[],
            FeatureKind::Method(formals, _) => formals,
        }
    }
}

impl Tree {
    /// A tree with no class yet.
    pub fn new() -> Tree {
        let (mut tree, span) = (Tree::default(), Span::default());
        let [_, _, class, method] = KNOWN_NAMES.map(|spelling| tree.name(spelling, span));
        let receiver = tree.add(Form::New(class), span, span);
        let call = Dispatch { receiver, class: None, method, arguments: Vec::new() };
        tree.start = tree.add(Form::Dispatch(call), span, span);
        tree
    }

    pub fn name(&mut self, spelling: &str, span: Span) -> Name {
        self.names.name(spelling, span)
    }

    pub fn add(&mut self, form: Form, span: Span, anchor: Span) -> ExpressionId {
        self.expressions.push(Expression { form, span, anchor });
        self.expressions.len() - 1
    }

    /// Adds it to the last class.
    pub fn add_feature(&mut self, name: Name, ty: Name, kind: FeatureKind, span: Span) {
        let class = self.classes.len() - 1;
        self.classes[class].features.push(self.features.len());
        self.features.push(Feature { class, name, ty, kind, span });
    }

    pub fn spelling(&self, name: Name) -> &str {
        self.names.spelling(name.id)
    }

    pub fn class_name(&self, class: ClassId) -> &str {
        self.spelling(self.classes[class].name)
    }
}
