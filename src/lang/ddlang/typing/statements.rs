//! Statements (rules 21 to 31), one arm for each rule.

use super::Checker;
use super::annotations::Site;
use crate::lang::ddlang::checked::{Meaning, Role};
use crate::lang::ddlang::faults::{Need, Problem, Subject};
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::*;

impl Checker<'_> {
    pub(super) fn block(&mut self, block: &Block) {
        let outer = self.context.scope;
        for &id in block {
            self.statement(id);
        }
        self.leave_scope(outer);
    }

    fn statement(&mut self, id: StatementId) {
        let (subject, scope) = (Subject::Statement(id), self.context.scope);
        self.checked.declared[id].scope = scope;
        match &self.tree.statements[id].action {
            Action::Skip => {}
            Action::Var(names, annotation) => self.variables(id, names, *annotation),
            &Action::Assign(target, value) => {
                let ty = self.own_type(target);
                self.require_location(subject, target);
                self.expect(subject, value, ty);
            }
            &Action::Call(call) => self.procedure_call(call),
            &Action::Alloc(pointer) | &Action::Free(pointer) => {
                self.own_type(pointer);
                self.require_location(subject, pointer);
                self.needing(subject, pointer, Need::Pointer, |ty| matches!(ty, Type::Pointer(_)));
            }
            Action::If(arms, otherwise) => {
                self.arms(subject, arms);
                if let Some(otherwise) = otherwise {
                    self.block(otherwise);
                }
            }
            Action::While(arms) => self.arms(subject, arms),
            Action::For(name, range, body) => {
                let ty = self.range(subject, *range);
                self.checked.declared[id].variables =
                    vec![self.declare(subject, *name, ty, Role::Counter)];
                self.block(body);
                self.leave_scope(scope);
            }
            &Action::Show(value) => _ = self.own_type(value),
        }
        self.watch_limit(subject, self.tree.statements[id].span);
    }

    fn variables(&mut self, id: StatementId, names: &[Name], annotation: AnnotationId) {
        let mut site = Site::Local(Vec::new());
        let ty = self.annotation(annotation, &mut site);
        let declare = |&name| self.declare(Subject::Statement(id), name, ty, Role::Local);
        self.checked.declared[id].variables = names.iter().map(declare).collect();
        self.checked.declared[id].bounds = site.computed();
    }

    fn arms(&mut self, subject: Subject, arms: &[Arm]) {
        for arm in arms {
            self.expect(subject, arm.guard, BOOL);
            self.block(&arm.body);
        }
    }

    /// The type of the loop's variable.
    fn range(&mut self, subject: Subject, range: Range) -> TypeId {
        match range {
            Range::To(first, last) | Range::Downto(first, last) => {
                self.own_type(first);
                let ty = self.enumerable(subject, first);
                self.expect(subject, last, ty);
                ty
            }
            Range::In(whole) => {
                let ty = self.own_type(whole);
                let head = self.head(ty);
                match (self.checked.types.get(head), self.checked.container(head)) {
                    (Type::Abstract(..), Some((_, element))) => element,
                    _ => {
                        let array = self.needing(subject, whole, Need::Iterable, |ty| {
                            matches!(ty, Type::Array(..))
                        });
                        self.checked.types.get(array).parts().first().copied().unwrap_or(FAULTY)
                    }
                }
            }
        }
    }

    /// A variable, what a pointer points to, or a part of either.
    pub(super) fn require_location(&mut self, subject: Subject, id: ExpressionId) {
        let whole = self.tree.outermost(id);
        let facts = &self.checked.facts[whole];
        let is_location = matches!(self.tree.expressions[whole].form, Form::Dereference(_))
            || matches!(facts.meaning, Meaning::Variable(_))
            || facts.ty == FAULTY;
        if !is_location {
            self.fault(subject, self.span(id), Problem::NotLocation);
        }
    }
}
