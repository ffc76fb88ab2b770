//! The class table: who inherits from whom, which features each class has, conformance and joins.

mod basic;
mod features;
mod inheritance;

pub use basic::*;

use super::faults::{Faults, Subject, TypeError};
use super::syntax::*;
use rpds::RedBlackTreeMap;
use std::ops::Range;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Type {
    Class(ClassId),
    /// `SELF_TYPE`, of the class in which it stands.
    OfSelf,
    /// An error was reported. It satisfies every demand, so that no other error follows from it.
    #[default]
    Unknown,
}

pub struct ClassTable {
    by_name: Vec<Option<ClassId>>,
    pub entries: Vec<Entry>,
    /// Every class before those that inherit from it. A redefinition is left out.
    pub preorder: Vec<ClassId>,
    /// For each feature.
    pub signatures: Vec<Signature>,
}

#[derive(Clone, Default)]
pub struct Entry {
    /// `Object` stands in for a faulty parent.
    pub parent: Option<ClassId>,
    /// It or an ancestor has a faulty parent, so it may have been meant to inherit anything.
    pub is_uncertain: bool,
    /// The places in the preorder of the class and its descendants.
    pub family: Range<usize>,
    /// With the inherited ones. The maps are persistent, so a class shares its parent's.
    pub attributes: RedBlackTreeMap<NameId, FeatureId>,
    pub methods: RedBlackTreeMap<NameId, FeatureId>,
}

#[derive(Clone, Default)]
pub struct Signature {
    pub formals: Vec<Type>,
    pub ty: Type,
    /// Its place among the attributes of an object, or the methods of a class. Heirs keep it.
    pub slot: usize,
}

impl ClassTable {
    pub fn new(tree: &Tree, faults: &mut Faults) -> ClassTable {
        let mut table = ClassTable {
            by_name: vec![None; tree.names.count()],
            entries: vec![Entry::default(); tree.classes.len()],
            preorder: Vec::new(),
            signatures: vec![Signature::default(); tree.features.len()],
        };
        table.arrange(tree, faults);
        for class in table.preorder.clone() {
            table.declare_features(class, tree, faults);
        }
        table.require_main(tree, faults);
        table
    }

    pub fn named(&self, name: NameId) -> Option<ClassId> {
        self.by_name[name]
    }

    /// A written type, where `SELF_TYPE` is allowed.
    pub fn resolve(&self, name: Name, subject: Subject, faults: &mut Faults) -> Type {
        match self.named(name.id) {
            Some(class) => Type::Class(class),
            None if name.id == SELF_TYPE => Type::OfSelf,
            None => faults.report(subject, name.span, TypeError::UndefinedClass(name)),
        }
    }

    /// A written type, where only a class is allowed.
    pub fn resolve_class(&self, name: Name, subject: Subject, faults: &mut Faults) -> Type {
        match self.resolve(name, subject, faults) {
            Type::OfSelf => faults.report(subject, name.span, TypeError::MisplacedSelfType),
            ty => ty,
        }
    }

    pub fn descends(&self, class: ClassId, ancestor: ClassId) -> bool {
        self.entries[ancestor].family.contains(&self.entries[class].family.start)
    }

    /// `lower ≤ upper`, inside the class `current`.
    pub fn conforms(&self, lower: Type, upper: Type, current: ClassId) -> bool {
        match (lower, upper) {
            (Type::Unknown, _) | (_, Type::Unknown) | (Type::OfSelf, Type::OfSelf) => true,
            (Type::Class(_), Type::OfSelf) => false,
            (Type::OfSelf, _) => self.conforms(Type::Class(current), upper, current),
            (Type::Class(lower), Type::Class(upper)) => {
                self.descends(lower, upper)
                    || (self.entries[lower].is_uncertain && !is_value_class(upper))
            }
        }
    }

    /// `one ⊔ other`, inside the class `current`.
    pub fn join(&self, one: Type, other: Type, current: ClassId) -> Type {
        match (one.class(current), other.class(current)) {
            _ if one == other => one,
            (Some(one), Some(other))
                if !self.entries[one].is_uncertain && !self.entries[other].is_uncertain =>
            {
                let mut ancestors =
                    std::iter::successors(Some(one), |&own| self.entries[own].parent);
                Type::Class(ancestors.find(|&own| self.descends(other, own)).unwrap_or(OBJECT))
            }
            _ => Type::Unknown,
        }
    }
}

impl Type {
    /// The class whose methods it has, inside the class `current`.
    pub fn class(self, current: ClassId) -> Option<ClassId> {
        match self {
            Type::Class(class) => Some(class),
            Type::OfSelf => Some(current),
            Type::Unknown => None,
        }
    }
}
