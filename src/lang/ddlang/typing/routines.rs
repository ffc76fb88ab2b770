//! Functions and procedures (rules 19 and 20): first every heading, and then every body.

use super::annotations::Site;
use super::{Checker, predicates};
use crate::lang::ddlang::checked::{Class, Role};
use crate::lang::ddlang::faults::{Kind, Problem, Subject};
use crate::lang::ddlang::prelude;
use crate::lang::ddlang::syntax::*;
use std::collections::{HashMap, HashSet};

impl Checker<'_> {
    fn enter(&mut self, id: RoutineId) {
        self.leave_scope(None);
        self.undeclared = HashSet::new();
        self.context.routine = Some(id);
        self.context.inside = self.module_around(&self.tree.routines[id]);
        self.context.type_variables =
            self.checked.signatures[id].type_variables.iter().copied().collect();
    }

    pub(super) fn heading(&mut self, id: RoutineId) {
        let (routine, subject) = (&self.tree.routines[id], Subject::Routine(id));
        self.enter(id);
        // The sizes come first, so that a parameter with the name of one is a fault wherever it stands.
        for group in routine.parameters.chunk_by(|own, next| own.annotation == next.annotation) {
            self.annotation(group[0].annotation, &mut Site::Parameter);
        }
        for &Parameter { mode, name, annotation } in &routine.parameters {
            let ty = self.checked.annotated[annotation];
            let parameter = self.declare(subject, name, ty, Role::Parameter(mode));
            self.checked.signatures[id].parameters.push(parameter);
        }
        if let Some(Parameter { name, annotation, .. }) = routine.result {
            let mut site = Site::Result(Vec::new());
            let ty = self.annotation(annotation, &mut site);
            let result = self.declare(subject, name, ty, Role::Result);
            let signature = &mut self.checked.signatures[id];
            (signature.result, signature.result_bounds) = (Some(result), site.computed());
        }
        self.constraints(id, routine);
        if is_prelude(routine.span) {
            self.checked.signatures[id].builtin = prelude::builtin(self.tree, routine);
        }
        self.watch_limit(subject, routine.heading);
        self.signed = id + 1;
    }

    fn constraints(&mut self, id: RoutineId, routine: &Routine) {
        let (subject, mut seen) = (Subject::Routine(id), HashMap::new());
        for &(variable, name) in &routine.constraints {
            let class = match self.tree.spelling(name).to_lowercase().as_str() {
                "eq" => Class::Eq,
                "ord" => Class::Ord,
                _ => {
                    self.fault(subject, name.span, Problem::Undeclared(Kind::Class, name.id));
                    continue;
                }
            };
            if !self.context.type_variables.contains(&variable.id) {
                self.fault(
                    subject,
                    variable.span,
                    Problem::Undeclared(Kind::TypeVariable, variable.id),
                );
            } else if let Some(earlier) = seen.insert((variable.id, class), name.span) {
                self.fault(subject, name.span, Problem::Duplicate(Kind::Class, name.id, earlier));
            } else {
                self.constrain(id, variable.id, class, true);
            }
        }
    }

    pub(super) fn body(&mut self, id: RoutineId) {
        let Some(body) = &self.tree.routines[id].body else { return };
        self.enter(id);
        let signature = &self.checked.signatures[id];
        for &own in signature.sizes.iter().chain(&signature.parameters).chain(&signature.result) {
            let visible = &mut self.context.visible[self.checked.variables[own].name.id];
            if visible.is_none() {
                (*visible, self.context.scope) = (Some(own), Some(own));
            }
        }
        self.block(body);
        for fault in predicates::check(self.tree, &self.checked, id, body) {
            self.fault(fault.subject, fault.span, fault.problem);
        }
    }
}
