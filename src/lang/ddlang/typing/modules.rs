//! Abstract types: pairing each `implement` with its `spec`, and choosing what a routine's name means.

use super::Checker;
use crate::lang::ddlang::checked::Signature;
use crate::lang::ddlang::faults::{Kind, Problem, Subject};
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::{Bound, Substitution, Type};
use std::collections::{BTreeMap, HashMap, HashSet};

/// For each operation of a `spec` that is implemented, the routine that does so.
pub type Operations = BTreeMap<RoutineId, RoutineId>;

impl Checker<'_> {
    pub(super) fn pair_modules(&mut self) -> Operations {
        let (tree, mut implementations) = (self.tree, HashMap::new());
        for (id, module) in tree.modules.iter().enumerate().filter(|(_, own)| !own.is_spec) {
            let (subject, name) = (Subject::Module(id), module.name);
            if let Some(earlier) = implementations.insert(name.id, id) {
                let earlier = tree.modules[earlier].name.span;
                self.fault(
                    subject,
                    name.span,
                    Problem::Duplicate(Kind::Implementation, name.id, earlier),
                );
            }
            let definition = self.context.type_names.get(&name.id).copied();
            match definition
                .filter(|&own| !matches!(tree.declarations[own].definition, Definition::Abstract))
            {
                Some(definition) => self.checked.hidden_by[definition] = Some(id),
                None => self.fault(subject, name.span, Problem::NoRepresentation(id)),
            }
        }
        for (id, module) in tree.modules.iter().enumerate().filter(|(_, own)| !is_prelude(own.span))
        {
            let Some(declaration) = self.type_named(module.name) else { continue };
            let declaration = &tree.declarations[declaration];
            let (wanted, found) = (declaration.parameters.len(), module.parameters.len());
            if !matches!(declaration.definition, Definition::Abstract) {
                let name = module.name;
                if !implementations.contains_key(&name.id) {
                    let problem = Problem::Duplicate(Kind::Type, name.id, name.span);
                    self.fault(Subject::Module(id), declaration.name.span, problem);
                } else if wanted != found {
                    let problem = Problem::TypeArguments { name: name.id, wanted, found };
                    self.fault(Subject::Module(id), name.span, problem);
                }
            }
        }
        self.pair_operations(&implementations)
    }

    fn pair_operations(&mut self, implementations: &HashMap<NameId, ModuleId>) -> Operations {
        let routines = || self.tree.routines.iter().zip(0..);
        let written: HashMap<_, _> =
            routines().map(|(own, id)| ((own.module, own.name.id), id)).collect();
        let mut operations = Operations::new();
        for (routine, id) in
            routines().filter(|(own, _)| own.body.is_none() && !is_prelude(own.span))
        {
            let spec = routine.module.map(|spec| self.tree.modules[spec].name.id);
            let Some(&module) = spec.and_then(|name| implementations.get(&name)) else { continue };
            match written.get(&(Some(module), routine.name.id)) {
                Some(&implementation) => _ = operations.insert(id, implementation),
                None => {
                    let span = self.tree.modules[module].name.span;
                    self.fault(Subject::Module(module), span, Problem::Unimplemented(id));
                }
            }
        }
        operations
    }

    /// Routines may share a name only if they are operations of different abstract types. One that
    /// is no such operation hides all those of the prelude.
    pub(super) fn name_routines(&mut self, operations: &Operations) {
        let (mut seen, mut hiding) = (HashMap::new(), HashSet::new());
        let (prelude, own): (Vec<_>, Vec<_>) =
            self.tree.routines.iter().zip(0..).partition(|(own, _)| is_prelude(own.span));
        let is_callable = |&(own, id): &(&Routine, RoutineId)| {
            own.kind != RoutineKind::Run && !operations.contains_key(&id)
        };
        for (routine, id) in own.into_iter().filter(is_callable) {
            let (name, owner) = (routine.name, self.owner(routine));
            let kind = if routine.result.is_some() { Kind::Function } else { Kind::Procedure };
            if let Some(earlier) =
                seen.insert((name.id, routine.result.is_some(), owner), name.span)
            {
                self.fault(
                    Subject::Routine(id),
                    name.span,
                    Problem::Duplicate(kind, name.id, earlier),
                );
                continue;
            }
            hiding.extend([(name.id, false), (name.id, owner.is_none())]);
            self.context.routines.entry(name.id).or_default().push(id);
        }
        for (routine, id) in prelude {
            let (name, owner) = (routine.name.id, self.owner(routine));
            let is_replaced =
                owner.is_some_and(|owner| self.context.type_names.contains_key(&owner));
            if !is_replaced && !hiding.contains(&(name, owner.is_some())) {
                self.context.routines.entry(name).or_default().push(id);
            }
        }
    }

    /// The abstract type of which a routine is an operation: its module's, if its heading names it.
    fn owner(&self, routine: &Routine) -> Option<NameId> {
        let owner = self.tree.modules[routine.module?].name.id;
        self.tree.names_in(routine.annotations()).any(|name| name.id == owner).then_some(owner)
    }

    /// The `implement` whose representation a routine may use. With no `spec` and no `end`, nothing
    /// says where the last one stops, so it takes in the `run` block.
    pub(super) fn module_around(&self, routine: &Routine) -> Option<ModuleId> {
        let modules = &self.tree.modules;
        if routine.kind != RoutineKind::Run {
            return routine.module.filter(|&module| !modules[module].is_spec);
        }
        let last = modules.last().filter(|last| !last.is_closed)?;
        let specifies =
            |own: &Module| own.is_spec && own.name.id == last.name.id && !is_prelude(own.span);
        (!last.is_spec && !modules.iter().any(specifies)).then_some(modules.len() - 1)
    }

    pub(super) fn compare_headings(&mut self, operations: &Operations) {
        for (&specified, &written) in operations {
            if !self.is_faithful(specified, written) {
                let span = self.tree.routines[written].heading;
                self.fault(Subject::Routine(written), span, Problem::Unfaithful(specified));
            }
        }
    }

    /// The two may differ in the names of their parameters, type variables and sizes. The `spec`'s
    /// constraints pass on to the implementation.
    fn is_faithful(&mut self, specified: RoutineId, written: RoutineId) -> bool {
        if !self.checked.types.afford(self.checked.signatures[written].variables.len()) {
            return false;
        }
        let [spec, own] = [specified, written].map(|id| self.checked.signatures[id].clone());
        let renamed: HashMap<_, _> = spec.type_variables.iter().zip(&own.type_variables).collect();
        let mut renaming = Substitution::default();
        for (&&from, &&to) in &renamed {
            renaming.types.insert(from, self.checked.types.add(Type::Variable(to)));
        }
        let sizes = |of: &Signature| [&of.sizes[..], &of.result_bounds].concat();
        renaming.sizes =
            sizes(&spec).into_iter().zip(sizes(&own).into_iter().map(Bound::of)).collect();
        for (variable, class) in &spec.constraints {
            renamed
                .get(variable)
                .into_iter()
                .for_each(|&&own| self.constrain(written, own, *class, true));
        }
        self.context.inside = self.tree.routines[written].module;
        let [promised, given] =
            [&spec, &own].map(|of| [&of.parameters[..], of.result.as_slice()].concat());
        promised.len() == given.len()
            && spec.type_variables.len() == own.type_variables.len()
            && promised.iter().zip(&given).all(|(&promised, &given)| {
                let [promised, given] =
                    [promised, given].map(|id| self.checked.variables[id].clone());
                let ty = self.checked.types.substitute(promised.ty, &renaming);
                promised.role == given.role && self.equivalent(ty, given.ty, &mut Vec::new())
            })
    }
}
