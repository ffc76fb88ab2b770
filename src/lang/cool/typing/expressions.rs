//! One arm for each typing rule. The parts of the expression have their types already.

use super::{Checker, Meaning};
use crate::lang::cool::classes::{self, Type, is_value_class};
use crate::lang::cool::faults::{Role, Subject, TypeError};
use crate::lang::cool::rules::typing::*;
use crate::lang::cool::syntax::*;
use std::collections::BTreeMap;

const OBJECT_TYPE: Type = Type::Class(classes::OBJECT);
const INT_TYPE: Type = Type::Class(classes::INT);
const STRING_TYPE: Type = Type::Class(classes::STRING);
const BOOL_TYPE: Type = Type::Class(classes::BOOL);

impl Checker<'_> {
    pub(super) fn conclude(&mut self, id: ExpressionId) -> Type {
        let (expression, this) = (&self.tree.expressions[id], Subject::Expression(id));
        match expression.form {
            // T-Var
            Form::Variable(name) => self.look_up(id, name),
            // T-Assign
            Form::Assign(name, value) => {
                let declared = match name.id {
                    SELF => self.faults.report(this, name.span, TypeError::SelfAssigned),
                    _ => self.look_up(id, name),
                };
                self.demand(this, value, declared, Role::Assigned(name), ASSIGN);
                self.ty(value)
            }
            // T-True, T-False, T-Int, T-String
            Form::Boolean(_) => BOOL_TYPE,
            Form::Integer(_) => INT_TYPE,
            Form::String(_) => STRING_TYPE,
            // T-New
            Form::New(class) => self.classes.resolve(class, this, &mut self.faults),
            // T-Dispatch, T-StaticDispatch
            Form::Dispatch(ref call) => self.dispatch(id, call).unwrap_or(Type::Unknown),
            // T-If
            Form::If(condition, then, otherwise) => {
                self.demand(this, condition, BOOL_TYPE, Role::Condition, IF);
                self.classes.join(self.ty(then), self.ty(otherwise), self.class)
            }
            // T-Sequence
            Form::Block(ref parts) => parts.last().map_or(Type::Unknown, |&last| self.ty(last)),
            // T-Let-Init
            Form::Let(formal, Some(initial), body) => {
                let declared = self.facts[body].scope.map_or(Type::Unknown, |x| self.binders[x].ty);
                self.demand(this, initial, declared, Role::Initialiser(formal.name), LET_INIT);
                self.ty(body)
            }
            // T-Let-No-Init
            Form::Let(_, None, body) => self.ty(body),
            // T-Case
            Form::Case(_, ref branches) => {
                self.demand_distinct(this, branches);
                let types = branches.iter().map(|&(_, body)| self.ty(body));
                types.reduce(|all, ty| self.classes.join(all, ty, self.class)).unwrap_or_default()
            }
            // T-Loop
            Form::Loop(condition, _) => {
                self.demand(this, condition, BOOL_TYPE, Role::Condition, LOOP);
                OBJECT_TYPE
            }
            // T-Isvoid
            Form::Unary(Unary::IsVoid, _) => BOOL_TYPE,
            // T-Not
            Form::Unary(Unary::Not, operand) => {
                self.demand(this, operand, BOOL_TYPE, Role::Operand("not"), NOT);
                BOOL_TYPE
            }
            // T-Neg
            Form::Unary(Unary::Negate, operand) => {
                self.demand(this, operand, INT_TYPE, Role::Operand("~"), NEG);
                INT_TYPE
            }
            // T-Equal
            Form::Binary(Binary::Equal, left, right) => {
                let types = [self.ty(left), self.ty(right)];
                let is_value = |ty: &Type| ty.class(self.class).is_some_and(is_value_class);
                let differ = types[0] != types[1] && !types.contains(&Type::Unknown);
                if differ && types.iter().any(is_value) {
                    let error = TypeError::Incomparable(types[0], types[1]);
                    self.faults.report(this, expression.anchor, error);
                }
                BOOL_TYPE
            }
            // T-Compare, T-Arith
            Form::Binary(operator, left, right) => {
                let (symbol, precedence) = operator.notation();
                let compares = precedence == Precedence::Comparison;
                let (rule, ty) = if compares { (COMPARE, BOOL_TYPE) } else { (ARITH, INT_TYPE) };
                self.demand(this, left, INT_TYPE, Role::Operand(symbol), rule);
                self.demand(this, right, INT_TYPE, Role::Operand(symbol), rule);
                ty
            }
        }
    }

    fn ty(&self, part: ExpressionId) -> Type {
        self.facts[part].ty
    }

    /// `O(name)`.
    fn look_up(&mut self, id: ExpressionId, name: Name) -> Type {
        let class = &self.classes.entries[self.class];
        if let Some(binder) = self.visible[name.id] {
            self.facts[id].meaning = Some(Meaning::Local(binder));
            self.binders[binder].ty
        } else if let Some(&attribute) = class.attributes.get(&name.id) {
            self.facts[id].meaning = Some(Meaning::Feature(attribute));
            self.classes.signatures[attribute].ty
        } else if class.is_uncertain {
            Type::Unknown
        } else {
            self.faults.report(
                Subject::Expression(id),
                name.span,
                TypeError::UndefinedVariable(name),
            )
        }
    }

    /// `None` if the method is not known.
    fn dispatch(&mut self, id: ExpressionId, call: &Dispatch) -> Option<Type> {
        let (this, receiver, name) = (Subject::Expression(id), self.ty(call.receiver), call.method);
        let (rule, searched) = match call.class {
            None => (DISPATCH, receiver),
            Some(class) => {
                let class = self.classes.resolve_class(class, this, &mut self.faults);
                self.demand(this, call.receiver, class, Role::Receiver, STATIC_DISPATCH);
                (STATIC_DISPATCH, class)
            }
        };
        let class = searched.class(self.class)?;
        let Some(&method) = self.classes.entries[class].methods.get(&name.id) else {
            if !self.classes.entries[class].is_uncertain {
                self.faults.report(this, name.span, TypeError::UndefinedMethod(class, name));
            }
            return None;
        };
        self.facts[id].meaning = Some(Meaning::Feature(method));
        let (signature, given) = (&self.classes.signatures[method], call.arguments.len());
        if given == signature.formals.len() {
            for (index, &argument) in call.arguments.iter().enumerate() {
                let role = Role::Argument(name, index);
                self.demand(this, argument, signature.formals[index], role, rule);
            }
        } else {
            self.faults.report(this, name.span, TypeError::Arity { method, given });
        }
        Some(if signature.ty == Type::OfSelf { receiver } else { signature.ty })
    }

    fn demand_distinct(&mut self, this: Subject, branches: &[(Formal, ExpressionId)]) {
        let mut seen = BTreeMap::new();
        for &(Formal { ty, .. }, _) in branches {
            let first = *seen.entry(ty.id).or_insert(ty.span);
            if first != ty.span && self.classes.named(ty.id).is_some() {
                self.faults.report(this, ty.span, TypeError::RepeatedBranch(ty, first));
            }
        }
    }
}
