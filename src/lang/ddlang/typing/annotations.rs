//! From a type as it is written to the type that it stands for (rules 1 to 11).

use super::Checker;
use crate::lang::ddlang::checked::{Meaning, Role, VariableId};
use crate::lang::ddlang::faults::{Kind, Need, Problem, Subject};
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::*;

/// Where a type is written, which decides what it may introduce and what it may compute.
pub enum Site {
    /// In the declaration of a type or of a constant.
    Type,
    Parameter,
    /// Each of these two collects the bounds that have to be computed.
    Result(Vec<VariableId>),
    Local(Vec<VariableId>),
}

impl Site {
    pub fn computed(self) -> Vec<VariableId> {
        match self {
            Site::Result(bounds) | Site::Local(bounds) => bounds,
            Site::Type | Site::Parameter => Vec::new(),
        }
    }
}

fn basic(name: &str) -> Option<TypeId> {
    Some(match name.to_lowercase().as_str() {
        "int" | "integer" => INT,
        "nat" | "natural" => NAT,
        "real" | "float" | "double" => REAL,
        "bool" | "boolean" => BOOL,
        "char" => CHAR,
        "string" => STRING,
        _ => return None,
    })
}

impl Checker<'_> {
    pub(super) fn annotation(&mut self, id: AnnotationId, site: &mut Site) -> TypeId {
        let ty = match &self.tree.annotations[id].form {
            TypeForm::Pointer(target) => {
                let target = self.annotation(*target, site);
                self.checked.types.add(Type::Pointer(target))
            }
            TypeForm::Array(extents, element) => {
                let dimensions = self.dimensions(extents, site);
                let element = self.annotation(*element, site);
                dimensions
                    .map_or(FAULTY, |own| self.checked.types.add(Type::Array(own.into(), element)))
            }
            TypeForm::Named(name, parts) => {
                let mut arguments = Vec::new();
                for &part in parts {
                    arguments.push(self.annotation(part, site));
                }
                self.named(*name, &arguments, site).unwrap_or_else(|problem| {
                    self.fault(Subject::Annotation(id), name.span, problem);
                    FAULTY
                })
            }
        };
        self.checked.annotated[id] = ty;
        ty
    }

    fn named(&mut self, name: Name, arguments: &[TypeId], site: &Site) -> Result<TypeId, Problem> {
        let (spelling, found) = (self.tree.spelling(name), arguments.len());
        let (generic, parameters) = if self.context.type_variables.contains(&name.id) {
            (self.checked.types.add(Type::Variable(name.id)), &[][..])
        } else if let Some(declaration) = self.type_named(name) {
            let generic = self.context.defined[declaration].ok_or(Problem::Recursive(name.id))?;
            (generic, &self.tree.declarations[declaration].parameters[..])
        } else if let Some(basic) = basic(spelling) {
            (basic, &[][..])
        } else if found > 0 || !spelling.starts_with(char::is_uppercase) {
            return Err(Problem::Undeclared(Kind::Type, name.id));
        } else if let (Site::Parameter | Site::Result(_), Some(routine)) =
            (site, self.context.routine)
        {
            self.context.type_variables.insert(name.id);
            self.checked.signatures[routine].type_variables.push(name.id);
            (self.checked.types.add(Type::Variable(name.id)), &[][..])
        } else {
            return Err(Problem::Undeclared(Kind::TypeVariable, name.id));
        };
        if parameters.len() != found {
            return Err(Problem::TypeArguments { name: name.id, wanted: parameters.len(), found });
        }
        if found == 0 {
            return Ok(generic);
        }
        let parameters: Vec<_> = parameters.iter().map(|parameter| parameter.id).collect();
        Ok(self.checked.types.substitute(generic, &Substitution::of(&parameters, arguments)))
    }

    fn dimensions(&mut self, extents: &[Extent], site: &mut Site) -> Option<Vec<Dimension>> {
        let each: Vec<_> = extents.iter().map(|&extent| self.dimension(extent, site)).collect();
        each.into_iter().collect()
    }

    fn dimension(&mut self, Extent { low, high }: Extent, site: &mut Site) -> Option<Dimension> {
        if let Some(whole) = self.whole_enumeration(high).filter(|_| low.is_none()) {
            return Some(whole);
        }
        let (subject, span) =
            (Subject::Size(high), self.span(low.unwrap_or(high)).through(self.span(high)));
        let mut index = INT;
        if let Some(low) = low {
            self.introduce_sizes(low, site);
            self.own_type(low);
            index = self.enumerable(subject, low);
        }
        self.introduce_sizes(high, site);
        self.expect(subject, high, index);
        let first = low.map(|low| self.bound(subject, low, site));
        let (low, high) = match (first, self.bound(subject, high, site)?) {
            (Some(first), last) => (first?, last),
            (None, size) => (Bound::fixed(0), size.plus(-1)),
        };
        if low.variable == high.variable && low.offset > high.offset {
            self.fault(subject, span, Problem::EmptyRange);
        }
        (index != FAULTY).then_some(Dimension { low, high, index })
    }

    /// `array [day] of …` has a cell for each constant of `day`.
    fn whole_enumeration(&mut self, id: ExpressionId) -> Option<Dimension> {
        let Form::Name(name) = self.tree.expressions[id].form else { return None };
        let declaration =
            self.type_named(name).filter(|_| self.context.visible[name.id].is_none())?;
        let Definition::Enumeration(constants) = &self.tree.declarations[declaration].definition
        else {
            return None;
        };
        let index = self.checked.types.add(Type::Enumeration(declaration));
        self.checked.facts[id].ty = index;
        Some(Dimension {
            low: Bound::fixed(0),
            high: Bound::fixed(constants.len() as i64 - 1),
            index,
        })
    }

    /// A name that is new in a parameter's type is a size. In the declaration of a type, one in
    /// capitals is a constant that the program leaves unspecified.
    fn introduce_sizes(&mut self, bound: ExpressionId, site: &Site) {
        for id in self.tree.within(bound) {
            let Form::Name(name) = self.tree.expressions[id].form else { continue };
            let (subject, spelling) = (Subject::Expression(id), self.tree.spelling(name));
            let is_new = self.context.visible[name.id].is_none()
                && !self.context.globals.contains_key(&name.id);
            match (site, self.context.routine) {
                _ if !is_new => {}
                (Site::Parameter, Some(routine)) => {
                    let size = self.declare(subject, name, INT, Role::Size);
                    self.checked.signatures[routine].sizes.push(size);
                }
                (Site::Type, _) if spelling.starts_with(char::is_uppercase) => {
                    let size = self.add_variable(name, INT, Role::Unspecified);
                    self.add_global(subject, name, Meaning::Variable(size), INT);
                    self.fault(subject, name.span, Problem::Unspecified(name.id));
                }
                (Site::Type | Site::Result(_), _) if self.undeclared.insert(name.id) => {
                    self.fault(subject, name.span, Problem::Undeclared(Kind::Size, name.id));
                }
                _ => {}
            }
        }
    }

    fn bound(&mut self, subject: Subject, id: ExpressionId, site: &mut Site) -> Option<Bound> {
        if self.tree.within(id).any(|part| self.checked.facts[part].ty == FAULTY) {
            return None;
        }
        let problem = match (self.fold(id), site) {
            (Some(bound), _) if bound.offset.unsigned_abs() <= LARGEST_BOUND => return Some(bound),
            (Some(_), _) => Problem::NumberLimit,
            (None, Site::Result(computed) | Site::Local(computed)) => {
                let kept = self.add_variable(Name::default(), INT, Role::Bound(id));
                computed.push(kept);
                return Some(Bound::of(kept));
            }
            (None, _) => Problem::ComputedBound,
        };
        self.fault(subject, self.span(id), problem);
        None
    }

    /// The value of an expression, if it is a constant or a size plus a constant.
    pub(super) fn fold(&self, whole: ExpressionId) -> Option<Bound> {
        let mut values: Vec<Bound> = Vec::new();
        for id in self.tree.within(whole) {
            let value = match (&self.tree.expressions[id].form, &self.checked.facts[id].meaning) {
                (&Form::Literal(literal), _) | (_, &Meaning::Constant(literal)) => match literal {
                    Literal::Integer(integer) => Bound::fixed(integer),
                    Literal::Character(character) => Bound::fixed(character as i64),
                    _ => return None,
                },
                (_, &Meaning::Enumerated(ordinal)) => Bound::fixed(ordinal as i64),
                (_, &Meaning::Variable(size)) => match self.checked.variables[size].role {
                    Role::Size | Role::Unspecified => Bound::of(size),
                    _ => return None,
                },
                (Form::Unary(Unary::Negate, _), _) => {
                    apply(Binary::Minus, Bound::fixed(0), values.pop()?)?
                }
                (&Form::Binary(operator, ..), _) => {
                    let (right, left) = (values.pop()?, values.pop()?);
                    apply(operator, left, right)?
                }
                _ => return None,
            };
            values.push(value);
        }
        values.pop()
    }

    /// The type of an index or of a loop variable that takes the value of an expression.
    pub(super) fn enumerable(&mut self, subject: Subject, id: ExpressionId) -> TypeId {
        let is_enumerable =
            |ty: &Type| matches!(ty, Type::Int | Type::Nat | Type::Char | Type::Enumeration(_));
        match self.needing(subject, id, Need::Enumerable, is_enumerable) {
            NAT => INT,
            ty => ty,
        }
    }
}

fn apply(operator: Binary, left: Bound, right: Bound) -> Option<Bound> {
    let (a, b) = (left.offset, right.offset);
    let (variable, offset) = match (operator, left.variable, right.variable) {
        (Binary::Plus, variable, None) | (Binary::Plus, None, variable) => {
            (variable, a.checked_add(b))
        }
        (Binary::Minus, variable, None) => (variable, a.checked_sub(b)),
        (Binary::Times, None, None) => (None, a.checked_mul(b)),
        (Binary::Divide | Binary::Quotient, None, None) => (None, a.checked_div(b)),
        (Binary::Remainder, None, None) => (None, a.checked_rem(b)),
        (Binary::Power, None, None) => (None, a.checked_pow(b.try_into().ok()?)),
        _ => return None,
    };
    Some(Bound { variable, offset: offset.filter(|own| own.unsigned_abs() < i64::MAX as u64)? })
}
