//! Instances of `Eq` and `Ord`, and the constraints of each call (Rest.).
//!
//! A routine may compare values of a type variable that its heading does not constrain. That
//! constrains the variable all the same, and its callers are held to it once every body is known.

use super::Checker;
use crate::lang::ddlang::checked::Class;
use crate::lang::ddlang::faults::{Problem, Subject};
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::{Type, TypeId};
use std::collections::{HashMap, HashSet};

#[derive(Default)]
pub struct Obligations {
    /// For each routine, its calls and the routines that they are in.
    calls: HashMap<RoutineId, Vec<(ExpressionId, Option<RoutineId>)>>,
    known: HashSet<(RoutineId, NameId, Class)>,
    /// The type variables that a `where` constrains, which gain no further class.
    declared: HashSet<(RoutineId, NameId)>,
    /// Constraints that have yet to be checked at the calls.
    waiting: Vec<(RoutineId, NameId, Class)>,
}

impl Checker<'_> {
    pub(super) fn constrain(
        &mut self,
        routine: RoutineId,
        variable: NameId,
        class: Class,
        is_declared: bool,
    ) {
        self.classes.declared.extend(is_declared.then_some((routine, variable)));
        if self.classes.known.insert((routine, variable, class)) {
            self.classes.waiting.push((routine, variable, class));
            self.checked.signatures[routine].constraints.push((variable, class));
        }
    }

    pub(super) fn note_call(&mut self, call: ExpressionId, callee: RoutineId) {
        self.classes.calls.entry(callee).or_default().push((call, self.context.routine));
    }

    pub(super) fn is_instance(
        &mut self,
        mut ty: TypeId,
        class: Class,
        routine: Option<RoutineId>,
    ) -> bool {
        loop {
            ty = self.head(ty);
            match (self.checked.types.get(ty), routine) {
                _ if self.checked.is_opaque(ty, self.context.inside) => return false,
                (Type::Tuple(..), _) => return false,
                (Type::Pointer(_) | Type::Array(..), _) if class == Class::Ord => return false,
                (&Type::Array(_, element), _) => ty = element,
                (&Type::Variable(name), Some(routine)) => return self.assume(routine, name, class),
                _ => return true,
            }
            self.checked.types.afford(1);
        }
    }

    /// Whatever has an order has equality too.
    fn assume(&mut self, routine: RoutineId, variable: NameId, class: Class) -> bool {
        let Obligations { known, declared, .. } = &self.classes;
        let is_known =
            [class, Class::Ord].iter().any(|&own| known.contains(&(routine, variable, own)));
        let is_free = !declared.contains(&(routine, variable));
        if !is_known && is_free {
            self.constrain(routine, variable, class, false);
        }
        is_known || is_free
    }

    pub(super) fn discharge_obligations(&mut self) {
        let (calls, mut failed) = (std::mem::take(&mut self.classes.calls), HashSet::new());
        while let Some((routine, variable, class)) = self.classes.waiting.pop() {
            let (calls, variables) =
                (calls.get(&routine), &self.checked.signatures[routine].type_variables);
            let Some(calls) = calls else { continue };
            if !self.checked.types.afford(calls.len() + variables.len()) {
                return;
            }
            let position = variables.iter().position(|&own| own == variable);
            for &(id, caller) in calls {
                let given =
                    self.checked.call(id).zip(position).and_then(|(call, at)| call.types.get(at));
                let Some(&ty) = given else { continue };
                self.context.inside = self.checked.facts[id].inside;
                if !self.is_instance(ty, class, caller) && failed.insert(id) {
                    let problem = Problem::NoInstance { ty, class, routine: Some(routine) };
                    self.fault(Subject::Expression(id), self.span(id), problem);
                }
            }
        }
    }
}
