//! Types, each stored once and known by its number. A synonym keeps its name, for messages and
//! derivations, along with what it stands for.

use super::checked::VariableId;
use super::syntax::{DeclarationId, NameId};
use crate::board::limits::{TYPE_DEPTH, TYPE_NODES};
use std::collections::HashMap;
use std::rc::Rc;

pub type TypeId = usize;

/// The types with no parts, in the order of their numbers.
const SIMPLE: [Type; 8] = [
    Type::Faulty,
    Type::Open,
    Type::Int,
    Type::Nat,
    Type::Real,
    Type::Bool,
    Type::Char,
    Type::String,
];
pub const FAULTY: TypeId = 0;
pub const OPEN: TypeId = 1;
pub const INT: TypeId = 2;
pub const NAT: TypeId = 3;
pub const REAL: TypeId = 4;
pub const BOOL: TypeId = 5;
pub const CHAR: TypeId = 6;
pub const STRING: TypeId = 7;

/// Of a constant bound, so that sums of bounds never overflow.
pub const LARGEST_BOUND: u64 = 1_000_000_000_000_000;
/// Nodes of types visited for one program. Types can be exponentially larger than their text.
pub const MOST_WORK: usize = 10_000_000;
/// A new type counts as this many visits, since it also takes memory.
const WORK_OF_ADDING: usize = 8;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Int,
    Nat,
    Real,
    Bool,
    Char,
    String,
    Enumeration(DeclarationId),
    Pointer(TypeId),
    Array(Rc<[Dimension]>, TypeId),
    Tuple(DeclarationId, Rc<[TypeId]>),
    /// With its arguments, and then its definition with them put in. The type that an `implement`
    /// defines is a synonym or a tuple like any other: only the checker hides what it is.
    Synonym(DeclarationId, Rc<[TypeId]>, TypeId),
    /// Of a `spec` with no implementation: one of the prelude's, or else one that has no values.
    Abstract(DeclarationId, Rc<[TypeId]>),
    /// One of the enclosing routine's or declaration's.
    Variable(NameId),
    /// That of an array literal of some length, until its context gives it bounds.
    Listed(usize, TypeId),
    /// What `null` points to, or a result's type variable, until the context says.
    Open,
    /// That of something wrong, or of a procedure's call. It agrees with every type.
    Faulty,
}

/// Both bounds are included. Characters and enumeration constants count as their ordinals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Dimension {
    pub low: Bound,
    pub high: Bound,
    /// `int`, `char` or an enumeration.
    pub index: TypeId,
}

/// `variable + offset`. The variable is a size or a `Role::Bound` of the enclosing routine.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Bound {
    pub variable: Option<VariableId>,
    pub offset: i64,
}

#[derive(Clone, Default)]
pub struct Substitution {
    pub types: HashMap<NameId, TypeId>,
    pub sizes: HashMap<VariableId, Bound>,
}

/// What a declaration of a tuple says.
#[derive(Clone, Default)]
pub struct Record {
    pub parameters: Vec<NameId>,
    pub fields: Vec<TypeId>,
}

#[derive(Clone, Copy, Default)]
struct Measure {
    nodes: usize,
    depth: usize,
    /// It has a type variable or a size name.
    is_generic: bool,
    /// Its context has yet to complete it.
    is_open: bool,
}

#[derive(Clone)]
pub struct Types {
    entries: Vec<(Type, Measure)>,
    numbers: HashMap<Type, TypeId>,
    pub records: HashMap<DeclarationId, Record>,
    work: usize,
    /// A limit was passed, and some type is `Faulty` for that reason alone.
    pub is_exhausted: bool,
}

impl Default for Types {
    fn default() -> Types {
        let (entries, numbers, records) = Default::default();
        let mut types = Types { entries, numbers, records, work: 0, is_exhausted: false };
        for simple in SIMPLE {
            types.add(simple);
        }
        types
    }
}

impl Bound {
    pub fn fixed(offset: i64) -> Bound {
        Bound { variable: None, offset }
    }

    pub fn of(variable: VariableId) -> Bound {
        Bound { variable: Some(variable), offset: 0 }
    }

    pub fn plus(self, offset: i64) -> Bound {
        Bound { offset: self.offset.saturating_add(offset), ..self }
    }
}

impl Type {
    /// The types that are written inside it.
    pub fn parts(&self) -> &[TypeId] {
        match self {
            Type::Pointer(part) | Type::Array(_, part) | Type::Listed(_, part) => {
                std::slice::from_ref(part)
            }
            Type::Tuple(_, parts) | Type::Synonym(_, parts, _) | Type::Abstract(_, parts) => parts,
            _ => &[],
        }
    }

    /// A synonym's meaning is replaced along with its arguments.
    pub fn replace_parts(&mut self, mut replace: impl FnMut(TypeId) -> TypeId) {
        if let Type::Tuple(_, parts) | Type::Synonym(_, parts, _) | Type::Abstract(_, parts) = self
        {
            let mut replaced = parts.to_vec();
            for part in &mut replaced {
                *part = replace(*part);
            }
            *parts = replaced.into();
        }
        if let Type::Pointer(part)
        | Type::Array(_, part)
        | Type::Listed(_, part)
        | Type::Synonym(.., part) = self
        {
            *part = replace(*part);
        }
    }

    pub fn declaration(&self) -> Option<DeclarationId> {
        match *self {
            Type::Enumeration(id) | Type::Tuple(id, _) => Some(id),
            Type::Synonym(id, ..) | Type::Abstract(id, _) => Some(id),
            _ => None,
        }
    }
}

impl Substitution {
    pub fn of(parameters: &[NameId], arguments: &[TypeId]) -> Substitution {
        let types = parameters.iter().copied().zip(arguments.iter().copied()).collect();
        Substitution { types, sizes: HashMap::new() }
    }

    pub fn bound(&self, bound: Bound) -> Bound {
        let value = bound.variable.and_then(|size| self.sizes.get(&size));
        value.map_or(bound, |value| value.plus(bound.offset))
    }
}

impl Types {
    /// As it is written.
    pub fn get(&self, id: TypeId) -> &Type {
        &self.entries[id].0
    }

    /// What it is underneath: never a synonym.
    pub fn shape(&self, mut id: TypeId) -> &Type {
        while let Type::Synonym(.., meaning) = self.get(id) {
            id = *meaning;
        }
        self.get(id)
    }

    pub fn is_open(&self, id: TypeId) -> bool {
        self.entries[id].1.is_open
    }

    pub fn is_generic(&self, id: TypeId) -> bool {
        self.entries[id].1.is_generic
    }

    /// Counts some work, and says whether it is within the limit.
    pub fn afford(&mut self, work: usize) -> bool {
        self.work = self.work.saturating_add(work);
        self.is_exhausted |= self.work > MOST_WORK;
        !self.is_exhausted
    }

    pub fn add(&mut self, ty: Type) -> TypeId {
        if let Some(&id) = self.numbers.get(&ty) {
            return id;
        }
        let measure = self.measure(&ty);
        if measure.nodes > TYPE_NODES || measure.depth > TYPE_DEPTH {
            self.is_exhausted = true;
            return FAULTY;
        }
        self.afford(WORK_OF_ADDING);
        self.numbers.insert(ty.clone(), self.entries.len());
        self.entries.push((ty, measure));
        self.entries.len() - 1
    }

    fn measure(&self, ty: &Type) -> Measure {
        let mut whole = Measure { nodes: 1, depth: 1, ..Measure::default() };
        for part in ty.parts().iter().map(|&part| self.entries[part].1) {
            whole.nodes = whole.nodes.saturating_add(part.nodes);
            whole.depth = whole.depth.max(part.depth + 1);
            whole.is_generic |= part.is_generic;
            whole.is_open |= part.is_open;
        }
        match ty {
            Type::Variable(_) => whole.is_generic = true,
            Type::Open | Type::Listed(..) => whole.is_open = true,
            Type::Array(dimensions, _) => {
                let varies = |own: &Dimension| own.low.variable.or(own.high.variable).is_some();
                whole.is_generic |= dimensions.iter().any(varies);
            }
            Type::Synonym(.., meaning) => {
                let meaning = self.entries[*meaning].1;
                whole.nodes = whole.nodes.max(meaning.nodes);
                whole.depth = whole.depth.max(meaning.depth + 1);
            }
            _ => {}
        }
        whole
    }

    /// `θ | δ`.
    pub fn substitute(&mut self, id: TypeId, substitution: &Substitution) -> TypeId {
        self.substitute_once(id, substitution, &mut HashMap::new())
    }

    /// A synonym has its arguments twice, so without `done` each one nested would double the work.
    fn substitute_once(
        &mut self,
        id: TypeId,
        substitution: &Substitution,
        done: &mut HashMap<TypeId, TypeId>,
    ) -> TypeId {
        if !self.is_generic(id) {
            return id;
        }
        if let Some(&known) = done.get(&id) {
            return known;
        }
        if !self.afford(1 + self.get(id).parts().len()) {
            return FAULTY;
        }
        let mut ty = self.get(id).clone();
        match &mut ty {
            Type::Variable(name) => return substitution.types.get(name).copied().unwrap_or(id),
            Type::Array(dimensions, _) => {
                self.afford(dimensions.len());
                *dimensions = dimensions.iter().map(|own| own.under(substitution)).collect();
            }
            _ => {}
        }
        ty.replace_parts(|part| self.substitute_once(part, substitution, done));
        let substituted = self.add(ty);
        done.insert(id, substituted);
        substituted
    }

    /// The type of a tuple's field, with the tuple's arguments put in.
    pub fn field(&mut self, tuple: TypeId, position: usize) -> Option<TypeId> {
        if !self.afford(self.shape(tuple).parts().len()) {
            return Some(FAULTY);
        }
        let Type::Tuple(declaration, arguments) = self.shape(tuple) else { return None };
        let record = self.records.get(declaration)?;
        let field = *record.fields.get(position)?;
        let substitution = Substitution::of(&record.parameters, arguments);

        Some(self.substitute(field, &substitution))
    }
}

impl Dimension {
    fn under(self, substitution: &Substitution) -> Dimension {
        Dimension { low: substitution.bound(self.low), high: substitution.bound(self.high), ..self }
    }
}
