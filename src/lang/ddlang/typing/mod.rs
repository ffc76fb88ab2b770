//! The static checks. Every declaration is read before any body, so their order does not matter.
//!
//! `declarations` and `annotations` check types; `modules` and `routines`, headings; `statements`,
//! `expressions` and `calls`, bodies, with the help of `conformance`, `equivalence` and `classes`.
//! `predicates` then follows what each body reads and writes.

mod annotations;
mod calls;
mod classes;
mod conformance;
mod declarations;
mod equivalence;
mod expressions;
mod modules;
mod predicates;
mod routines;
mod statements;

use super::checked::*;
use super::faults::{Fault, Kind, Problem, Subject};
use super::syntax::*;
use super::types::{FAULTY, TypeId};
use crate::board::{Span, sort_by_number};
use std::collections::{HashMap, HashSet};

/// A `const`, an enumeration constant or an unspecified size.
#[derive(Clone)]
struct Global {
    meaning: Meaning,
    ty: TypeId,
    span: Span,
}

/// The thesis's contexts, `π`, and what has been learnt so far.
#[derive(Default)]
struct Context {
    /// `π_T`, without the prelude's types.
    type_names: HashMap<NameId, DeclarationId>,
    /// The type that each declaration gives its name, with its parameters as arguments.
    defined: Vec<Option<TypeId>>,
    fields: HashMap<(DeclarationId, NameId), usize>,
    globals: HashMap<NameId, Global>,
    /// `π_FP`: the routines that a name may mean, in order of preference.
    routines: HashMap<NameId, Vec<RoutineId>>,
    /// `π_tv`.
    type_variables: HashSet<NameId>,
    /// `π_sn` and `π_v`, by name. No variable hides another.
    visible: Vec<Option<VariableId>>,
    scope: Option<VariableId>,
    routine: Option<RoutineId>,
    inside: Option<ModuleId>,
}

struct Checker<'a> {
    tree: &'a Tree,
    checked: Checked,
    context: Context,
    classes: classes::Obligations,
    /// The names already reported as undeclared in this routine.
    undeclared: HashSet<NameId>,
    /// The call that gives its value to each bound of a result.
    returned: HashMap<VariableId, ExpressionId>,
    /// What each open type comes to when nothing completes it.
    closures: HashMap<TypeId, TypeId>,
    /// The routines before this one have their signatures.
    signed: RoutineId,
}

pub fn check(tree: Tree) -> Checked {
    let checked = Checked {
        signatures: vec![Signature::default(); tree.routines.len()],
        declared: vec![Declared::default(); tree.statements.len()],
        facts: vec![Facts::default(); tree.expressions.len()],
        annotated: vec![FAULTY; tree.annotations.len()],
        hidden_by: vec![None; tree.declarations.len()],
        ..Checked::default()
    };
    let context = Context {
        defined: vec![None; tree.declarations.len()],
        visible: vec![None; tree.names.count()],
        ..Context::default()
    };
    let (classes, undeclared, returned, closures) = Default::default();
    let mut checker = Checker {
        tree: &tree,
        checked,
        context,
        classes,
        undeclared,
        returned,
        closures,
        signed: 0,
    };
    checker.program();
    let mut checked = checker.checked;
    sort_by_number(&mut checked.faults, |fault| fault.span.from as usize);
    Checked { tree, ..checked }
}

impl Checker<'_> {
    fn program(&mut self) {
        self.name_types();
        let operations = self.pair_modules();
        self.name_routines(&operations);
        self.constants();
        self.define_types();
        (0..self.tree.routines.len()).for_each(|id| self.heading(id));
        self.compare_headings(&operations);
        (0..self.tree.routines.len()).for_each(|id| self.body(id));
        self.discharge_obligations();
        self.watch_limit(Subject::Program, Span::default());
    }

    fn fault(&mut self, subject: Subject, span: Span, problem: Problem) {
        if !self.watch_limit(subject, span) {
            self.checked.faults.push(Fault { subject, span, problem });
        }
    }

    /// Past the limit on types nothing that was found can be trusted, so that is the only fault.
    fn watch_limit(&mut self, subject: Subject, span: Span) -> bool {
        let Checked { types, faults, .. } = &mut self.checked;
        let is_noted = matches!(faults[..], [Fault { problem: Problem::TypeLimit, .. }]);
        if types.is_exhausted && !is_noted {
            *faults = vec![Fault { subject, span, problem: Problem::TypeLimit }];
        }
        types.is_exhausted
    }

    /// Reports the names of a list that repeat an earlier one.
    fn distinct(&mut self, subject: Subject, kind: Kind, names: impl IntoIterator<Item = Name>) {
        let mut seen = HashMap::new();
        for name in names {
            if let Some(earlier) = seen.insert(name.id, name.span) {
                self.fault(subject, name.span, Problem::Duplicate(kind, name.id, earlier));
            }
        }
    }

    /// A variable of the current routine that no name leads to yet.
    fn add_variable(&mut self, name: Name, ty: TypeId, role: Role) -> VariableId {
        let id = self.checked.variables.len();
        if let Some(routine) = self.context.routine {
            let frame = &mut self.checked.signatures[routine].variables;
            frame.push(id);
        }
        self.checked.variables.push(Variable { name, ty, role, outer: self.context.scope });
        id
    }

    /// `(x, θ) ▷ π_v`, where `x` must be fresh.
    fn declare(&mut self, subject: Subject, name: Name, ty: TypeId, role: Role) -> VariableId {
        let id = self.add_variable(name, ty, role);
        match self.context.visible[name.id].map(|earlier| &self.checked.variables[earlier]) {
            Some(earlier) => {
                let kind = match (role, earlier.role) {
                    (_, Role::Size) => Kind::Size,
                    (Role::Counter, _) => Kind::Counter,
                    _ => Kind::Variable,
                };
                self.fault(
                    subject,
                    name.span,
                    Problem::Duplicate(kind, name.id, earlier.name.span),
                );
            }
            None => (self.context.visible[name.id], self.context.scope) = (Some(id), Some(id)),
        }
        id
    }

    /// Forgets the variables declared since the scope was `outer`.
    fn leave_scope(&mut self, outer: Option<VariableId>) {
        while let Some(id) = self.context.scope.filter(|&id| Some(id) != outer) {
            let variable = &self.checked.variables[id];
            (self.context.visible[variable.name.id], self.context.scope) = (None, variable.outer);
        }
    }

    fn span(&self, id: ExpressionId) -> Span {
        self.tree.expressions[id].span
    }
}
