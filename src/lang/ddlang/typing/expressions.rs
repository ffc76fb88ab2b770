//! Expressions (rules 32 to 48), one arm for each rule. The parts of an expression come before it in
//! the tree, so one loop types them all.

use super::Checker;
use crate::lang::ddlang::checked::{Class, Meaning};
use crate::lang::ddlang::faults::{Kind, Need, Problem, Subject};
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::*;

impl Checker<'_> {
    /// Types an expression that must stand for a value of type `wanted`.
    pub(super) fn expect(&mut self, subject: Subject, id: ExpressionId, wanted: TypeId) {
        self.synthesise(self.tree.within(id));
        self.demand(subject, id, wanted);
    }

    /// Types an expression of which nothing is expected.
    pub(super) fn own_type(&mut self, id: ExpressionId) -> TypeId {
        self.synthesise(self.tree.within(id));
        self.settle(id)
    }

    /// Gives each expression the type that it has by itself, which may be open.
    pub(super) fn synthesise(&mut self, expressions: impl Iterator<Item = ExpressionId>) {
        for id in expressions {
            let ty = self.rule(id);
            let facts = &mut self.checked.facts[id];
            (facts.ty, facts.wanted) = (ty, ty);
            (facts.scope, facts.inside) = (self.context.scope, self.context.inside);
        }
    }

    fn rule(&mut self, id: ExpressionId) -> TypeId {
        let subject = Subject::Expression(id);
        match self.tree.expressions[id].form {
            Form::Literal(Literal::Integer(_) | Literal::Infinity) => INT,
            Form::Literal(Literal::Real(_)) => REAL,
            Form::Literal(Literal::Boolean(_)) => BOOL,
            Form::Literal(Literal::Character(_)) => CHAR,
            Form::Literal(Literal::String(_)) => STRING,
            Form::Literal(Literal::Null) => self.checked.types.add(Type::Pointer(OPEN)),
            Form::Name(name) => self.look_up(id, name),
            Form::Call(..) => self.function_call(id),
            Form::Unary(Unary::Negate, operand) => self.arithmetic(subject, &[operand]),
            Form::Unary(Unary::Not, operand) => self.negation(subject, operand),
            Form::Binary(operator, left, right) => self.binary(subject, operator, [left, right]),
            Form::Dereference(pointer) => {
                let ty = self
                    .needing(subject, pointer, Need::Pointer, |ty| matches!(ty, Type::Pointer(_)));
                self.checked.types.get(ty).parts().first().copied().unwrap_or(FAULTY)
            }
            Form::Field(tuple, field) => self.field(id, tuple, field),
            Form::Index(array, ref indices) => self.index(id, array, indices),
            Form::Array(ref elements) => {
                let element = self.common_type(elements);
                self.checked.types.add(Type::Listed(elements.len(), element))
            }
        }
    }

    fn look_up(&mut self, id: ExpressionId, name: Name) -> TypeId {
        let (meaning, ty) = if let Some(variable) = self.context.visible[name.id] {
            (Meaning::Variable(variable), self.checked.variables[variable].ty)
        } else if let Some(global) = self.context.globals.get(&name.id) {
            (global.meaning.clone(), global.ty)
        } else if is_infinity(self.tree.spelling(name)) {
            (Meaning::Constant(Literal::Infinity), INT)
        } else {
            if self.undeclared.insert(name.id) {
                self.fault(
                    Subject::Expression(id),
                    name.span,
                    Problem::Undeclared(Kind::Variable, name.id),
                );
            }
            (Meaning::None, FAULTY)
        };
        // The constants of an enumeration are part of its representation.
        if matches!(meaning, Meaning::Enumerated(_))
            && self.checked.is_opaque(ty, self.context.inside)
        {
            self.fault(Subject::Expression(id), name.span, Problem::Opaque(ty));
        }
        self.checked.facts[id].meaning = meaning;
        ty
    }

    fn binary(
        &mut self,
        subject: Subject,
        operator: Binary,
        operands: [ExpressionId; 2],
    ) -> TypeId {
        use Binary::*;
        match operator {
            Plus | Minus | Times | Divide | Power => self.arithmetic(subject, &operands),
            Quotient | Remainder => self.operands(subject, &operands, INT),
            And | Or => self.operands(subject, &operands, BOOL),
            Equal | Unequal => self.comparison(subject, operands, Class::Eq),
            Less | AtMost | Greater | AtLeast => self.comparison(subject, operands, Class::Ord),
        }
    }

    fn operands(&mut self, subject: Subject, operands: &[ExpressionId], ty: TypeId) -> TypeId {
        operands.iter().for_each(|&operand| self.demand(subject, operand, ty));
        ty
    }

    /// `not x = 0` is one mistake, so the comparison must not be blamed as well.
    fn negation(&mut self, subject: Subject, operand: ExpressionId) -> TypeId {
        let faults = self.checked.faults.len();
        self.demand(subject, operand, BOOL);
        if self.checked.faults.len() == faults { BOOL } else { FAULTY }
    }

    /// On integers, unless an operand is real: so an integer is widened as late as it can be.
    fn arithmetic(&mut self, subject: Subject, operands: &[ExpressionId]) -> TypeId {
        let is_number = |ty: &Type| matches!(ty, Type::Int | Type::Nat | Type::Real);
        let types: Vec<_> = operands
            .iter()
            .map(|&own| self.needing(subject, own, Need::Number, is_number))
            .collect();
        match types.contains(&FAULTY) {
            true => FAULTY,
            false => {
                self.operands(subject, operands, if types.contains(&REAL) { REAL } else { INT })
            }
        }
    }

    fn comparison(
        &mut self,
        subject: Subject,
        operands: [ExpressionId; 2],
        class: Class,
    ) -> TypeId {
        let common = self.common_type(&operands);
        let (ty, faults) = (self.closed(common), self.checked.faults.len());
        self.operands(subject, &operands, ty);
        if self.checked.faults.len() == faults && !self.is_instance(ty, class, self.context.routine)
        {
            let span = self.span(operands[0]).through(self.span(operands[1]));
            self.fault(subject, span, Problem::NoInstance { ty, class, routine: None });
        }
        BOOL
    }

    fn common_type(&mut self, expressions: &[ExpressionId]) -> TypeId {
        expressions.iter().fold(OPEN, |common, &own| self.join(common, self.checked.facts[own].ty))
    }

    fn field(&mut self, id: ExpressionId, whole: ExpressionId, field: Name) -> TypeId {
        let subject = Subject::Expression(id);
        let tuple = self.needing(subject, whole, Need::Tuple, |ty| matches!(ty, Type::Tuple(..)));
        let Some(declaration) = self.checked.types.get(tuple).declaration() else { return FAULTY };
        let Some(&position) = self.context.fields.get(&(declaration, field.id)) else {
            self.fault(subject, field.span, Problem::NoField { tuple, field: field.id });
            return FAULTY;
        };
        self.checked.facts[id].meaning = Meaning::Field(position);
        self.checked.types.field(tuple, position).unwrap_or(FAULTY)
    }

    fn index(&mut self, id: ExpressionId, whole: ExpressionId, indices: &[ExpressionId]) -> TypeId {
        let subject = Subject::Expression(id);
        let array = self.needing(subject, whole, Need::Array, |ty| matches!(ty, Type::Array(..)));
        let (mut ty, mut rest) = (array, indices);
        while !rest.is_empty() {
            let head = self.head(ty);
            match self.checked.types.get(head).clone() {
                Type::Array(dimensions, element) if dimensions.len() <= rest.len() => {
                    for (dimension, &index) in dimensions.iter().zip(rest) {
                        self.demand(subject, index, dimension.index);
                    }
                    (ty, rest) = (element, &rest[dimensions.len()..]);
                }
                Type::Faulty => return FAULTY,
                _ => {
                    self.fault(
                        subject,
                        self.span(id),
                        Problem::Indices { array, found: indices.len() },
                    );
                    return FAULTY;
                }
            }
        }
        ty
    }
}
