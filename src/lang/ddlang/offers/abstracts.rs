//! Samples of abstract types, which only their own operations can build.

use super::samples::{ELEMENTS, Writer};
use crate::lang::ddlang::checked::Role;
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::*;

impl<'a> Writer<'a> {
    /// It takes the operation that makes one from the least, and then the first that adds to it.
    pub fn construct(&mut self, place: &str, ty: TypeId, level: usize) -> Option<()> {
        let (checked, declaration) = (self.checked, self.types.get(ty).declaration());
        let is_own = |&variable: &usize| {
            checked.types.get(checked.variables[variable].ty).declaration() == declaration
        };
        let has_role =
            |variable: usize, mode| checked.variables[variable].role == Role::Parameter(mode);
        let takes = |routine: RoutineId, mode: Mode| {
            let signature = &checked.signatures[routine];
            let all = signature.parameters.iter().chain(&signature.result);
            let mut others = all.filter(|&&own| is_own(&own) || !has_role(own, Mode::In));
            let is_mode = |&own: &usize| {
                has_role(own, mode) || (mode == Mode::Out && Some(own) == signature.result)
            };
            others.next().is_some_and(|own| is_own(own) && is_mode(own)) && others.next().is_none()
        };
        let count = |routine: &RoutineId| checked.signatures[*routine].parameters.len();
        let maker = self.callable().filter(|&own| takes(own, Mode::Out)).min_by_key(count)?;
        let adder = self.callable().find(|&own| takes(own, Mode::InOut) && count(&own) > 1);
        // With nothing to add, the first procedure is taken to be a successor.
        let adder = adder.or(self
            .callable()
            .find(|&own| takes(own, Mode::InOut))
            .filter(|_| matches!(self.types.shape(ty), Type::Int | Type::Nat)));
        for routine in [maker].into_iter().chain([adder; ELEMENTS].into_iter().flatten()) {
            let signature = &checked.signatures[routine];
            let own =
                *signature.parameters.iter().chain(&signature.result).find(|own| is_own(own))?;
            let mut instance = Substitution::default();
            for (&formal, &actual) in checked
                .types
                .get(checked.variables[own].ty)
                .parts()
                .iter()
                .zip(self.types.get(ty).parts())
            {
                if let Type::Variable(name) = *checked.types.get(formal) {
                    instance.types.insert(name, actual);
                }
            }
            let argument = |&parameter: &usize| {
                if parameter == own {
                    return Some(place.to_owned());
                }
                let (name, ty) = (
                    self.fresh("item"),
                    self.types.substitute(checked.variables[parameter].ty, &instance),
                );
                self.argument(&name, ty, level + 1)
            };
            let arguments =
                signature.parameters.iter().map(argument).collect::<Option<Vec<_>>>()?.join(", ");
            let call = format!(
                "{}({arguments})",
                checked.tree.spelling(checked.tree.routines[routine].name)
            );
            self.lines.push(if signature.result.is_some() {
                format!("{place} := {call}")
            } else {
                call
            });
        }
        Some(())
    }

    /// The program's own routines, and then those of the prelude whose names it does not use.
    fn callable(&self) -> impl Iterator<Item = RoutineId> + use<'a> {
        let (checked, routines) = (self.checked, &self.checked.tree.routines);
        let is_taken =
            |name: Name| routines.iter().any(|own| !is_prelude(own.span) && own.name.id == name.id);
        let prelude = (0..routines.len()).filter(move |&id| {
            checked.signatures[id].builtin.is_some() && !is_taken(routines[id].name)
        });
        (0..routines.len()).filter(|&id| routines[id].body.is_some()).chain(prelude)
    }

    pub fn is_abstract(&self, ty: TypeId) -> bool {
        let ty = self.types.get(ty);
        matches!(ty, Type::Abstract(..))
            || ty.declaration().is_some_and(|own| self.checked.hidden_by[own].is_some())
    }
}
