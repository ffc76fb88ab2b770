//! The premises and side conditions of statements and of expressions.

use super::{Deriver, Inference, Node, rule_of};
use crate::board::*;
use crate::lang::ddlang::checked::{Call, Class, Conversion};
use crate::lang::ddlang::faults::{Problem, Subject};
use crate::lang::ddlang::print;
use crate::lang::ddlang::rules::typing::*;
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::{FAULTY, INT, NAT, TypeId};

/// The constraints of a call that are spelt out.
const SHOWN_CONSTRAINTS: usize = 4;

impl Deriver {
    pub(super) fn block<'a>(&'a self, block: &'a [StatementId]) -> impl Iterator<Item = Node> {
        block.iter().map(|&id| Node::Of(Subject::Statement(id).judged(&self.checked.tree)))
    }

    pub(super) fn used(&self, id: ExpressionId) -> Node {
        let facts = &self.checked.facts[id];
        let is_own = facts.ty == facts.wanted || [facts.ty, facts.wanted].contains(&FAULTY);
        if is_own { Node::Of(Subject::Expression(id)) } else { Node::Used(id) }
    }

    pub(super) fn statement(&self, id: StatementId, room: Room) -> Inference {
        let (checked, declared) = (&*self.checked, &self.checked.declared[id]);
        let arms = |arms: &'_ [Arm]| -> Vec<Node> {
            arms.iter()
                .flat_map(|arm| [self.used(arm.guard)].into_iter().chain(self.block(&arm.body)))
                .collect()
        };
        let mut conditions = Vec::new();
        let premises = match &checked.tree.statements[id].action {
            Action::Skip => Vec::new(),
            Action::Var(_, annotation) => vec![Node::Of(Subject::Annotation(*annotation))],
            &Action::Assign(target, value) => vec![self.used(target), self.used(value)],
            &Action::Call(part) | &Action::Show(part) => vec![self.used(part)],
            &Action::Alloc(pointer) | &Action::Free(pointer) => vec![self.used(pointer)],
            Action::If(guarded, otherwise) => arms(guarded)
                .into_iter()
                .chain(self.block(otherwise.as_deref().unwrap_or_default()))
                .collect(),
            Action::While(guarded) => arms(guarded),
            Action::For(_, range, body) => {
                let counters = declared.variables.iter().map(|&own| &checked.variables[own]);
                conditions.extend(counters.map(|own| self.typed(own.name, own.ty)));
                range
                    .parts()
                    .into_iter()
                    .map(|own| self.used(own))
                    .chain(self.block(body))
                    .collect()
            }
        };
        Inference {
            claim: print::statement(&checked.tree, id, room),
            scope: declared.scope,
            premises,
            conditions,
        }
    }

    pub(super) fn expression(&self, id: ExpressionId, room: Room) -> Inference {
        let (checked, facts) = (&*self.checked, &self.checked.facts[id]);
        let form = &checked.tree.expressions[id].form;
        let rule = rule_of(checked, Subject::Expression(id));
        let declared =
            |name, context| vec![self.typed(name, facts.ty).then(print::schema(context))];
        let conditions = match (rule, form) {
            (_, Form::Call(..)) => {
                checked.call(id).map(|call| self.instantiation(id, call)).unwrap_or_default()
            }
            _ if facts.ty == FAULTY => Vec::new(),
            (Some(T_VAR), &Form::Name(name)) => declared(name, " ∈ π_v"),
            (Some(T_FUN_PARAMETER), &Form::Name(name)) => declared(name, " ∈ π_f"),
            (Some(T_PROC_PARAMETER), &Form::Name(name)) => declared(name, " ∈ π_p"),
            (Some(T_ENUM), &Form::Name(name)) => declared(name, " ∈ π_e"),
            (Some(T_CONST), &Form::Name(name)) => declared(name, " ∈ π_c"),
            (Some(T_SIZE), _) => {
                vec![print::expression(&checked.tree, id, room).then(print::schema(" ∈ π_sn"))]
            }
            (Some(T_EQUAL), &Form::Binary(_, left, _)) => {
                vec![self.instance(id, Class::Eq, checked.facts[left].wanted)]
            }
            (Some(T_ORDER), &Form::Binary(_, left, _)) => {
                vec![self.instance(id, Class::Ord, checked.facts[left].wanted)]
            }
            _ => Vec::new(),
        };
        let claim = match facts.is_statement {
            true => print::expression(&checked.tree, id, room),
            false => self.typing(id, facts.ty, room),
        };
        let premises = form.parts().into_iter().map(|part| self.used(part)).collect();
        Inference { claim, scope: facts.scope, premises, conditions }
    }

    /// The substitution of (Unif.), and the instances of (Rest.).
    fn instantiation(&self, id: ExpressionId, call: &Call) -> Vec<Text> {
        let signature = &self.checked.signatures[call.routine];
        if call.types.is_empty() && call.sizes.is_empty() {
            return Vec::new();
        }
        let instances = signature.constraints.iter().take(SHOWN_CONSTRAINTS).filter_map(
            |&(variable, class)| {
                let position = signature.type_variables.iter().position(|&own| own == variable)?;
                Some(self.instance(id, class, *call.types.get(position)?))
            },
        );
        [print::schema("δ = ").then(print::substitution(&self.checked, call))]
            .into_iter()
            .chain(instances)
            .collect()
    }

    /// `Ord(θ)`, marked if it is why the expression fails.
    fn instance(&self, id: ExpressionId, class: Class, ty: TypeId) -> Text {
        let problem =
            self.errors.get(&Subject::Expression(id)).map(|&at| &self.checked.faults[at].problem);
        let fails = matches!(problem, Some(&Problem::NoInstance { ty: own, class: of, .. }) if (own, of) == (ty, class));
        let name = print::schema(class.name()).plain("(");
        name.then(print::ty(&self.checked, ty)).plain(if fails { ") ✗" } else { ")" })
    }

    /// From an expression's own type to the one at which it is used, or to `int` on the way to `real`.
    pub(super) fn conversion(
        &self,
        id: ExpressionId,
        is_on_the_way: bool,
        room: Room,
    ) -> (Option<Rule>, Inference) {
        let (facts, own) = (&self.checked.facts[id], Node::Of(Subject::Expression(id)));
        let wanted = if is_on_the_way { INT } else { facts.wanted };
        let mut conditions = Vec::new();
        let (rule, premises) = match (facts.ty, wanted) {
            (found, _) if facts.conversion == Conversion::Widen && !is_on_the_way => {
                (T_SUB, vec![if found == INT { own } else { Node::Integer(id) }])
            }
            (NAT, INT) | (INT, NAT) => (T_NAT, vec![own]),
            _ if self.proof(id).is_some() => (T_EQUIVALENT, vec![own, Node::Equivalence(id, 0)]),
            _ => {
                conditions.push(self.relation(facts.ty, wanted));
                (T_EQUIVALENT, vec![own])
            }
        };
        (
            Some(rule),
            Inference {
                claim: self.typing(id, wanted, room),
                scope: facts.scope,
                premises,
                conditions,
            },
        )
    }

    fn typing(&self, id: ExpressionId, ty: TypeId, room: Room) -> Text {
        print::expression(&self.checked.tree, id, room)
            .plain(" : ")
            .then(print::ty(&self.checked, ty))
    }

    pub(super) fn typed(&self, name: Name, ty: TypeId) -> Text {
        let name = Text::styled(Style::Variable, &print::spelling(&self.checked.tree, name.id));
        name.plain(" : ").then(print::ty(&self.checked, ty))
    }
}
