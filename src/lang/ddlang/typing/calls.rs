//! Calls of procedures and functions (rules 31 and 49).

use super::Checker;
use super::conformance::Demand;
use super::equivalence::Unifier;
use crate::lang::ddlang::checked::{Call, Checked, Conversion, Meaning, VariableId};
use crate::lang::ddlang::faults::{Kind, Problem, Subject};
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::*;

impl<'a> Checker<'a> {
    pub(super) fn procedure_call(&mut self, id: ExpressionId) {
        self.synthesise(self.tree.expressions[id].first..id);
        let (mut demands, facts) = (Vec::new(), &mut self.checked.facts[id]);
        (facts.scope, facts.inside) = (self.context.scope, self.context.inside);
        facts.is_statement = true;
        if let Some(routine) = self.callee(id, RoutineKind::Procedure, OPEN) {
            self.apply(id, routine, OPEN, &mut demands);
        }
        self.meet(demands);
    }

    /// If the result's type is open, the arguments wait until `complete_call`.
    pub(super) fn function_call(&mut self, id: ExpressionId) -> TypeId {
        let Some(routine) = self.callee(id, RoutineKind::Function, OPEN) else { return FAULTY };
        let (name, arguments) = self.parts_of_call(id);
        // Only the context can choose among functions that take nothing.
        if arguments.is_empty() && self.context.routines[&name.id].len() > 1 {
            return OPEN;
        }
        let unifier = self.unifier(routine, arguments, OPEN);
        let result = self.result(routine, &unifier.substitution);
        if self.checked.types.is_open(result) {
            return result;
        }
        let mut demands = Vec::new();
        let result = self.apply(id, routine, OPEN, &mut demands);
        self.meet(demands);
        result
    }

    pub(super) fn complete_call(
        &mut self,
        id: ExpressionId,
        wanted: TypeId,
        demands: &mut Vec<Demand>,
    ) -> TypeId {
        let routine = self.callee(id, RoutineKind::Function, wanted);
        routine.map_or(FAULTY, |routine| self.apply(id, routine, wanted, demands))
    }

    fn parts_of_call(&self, id: ExpressionId) -> (Name, &'a [ExpressionId]) {
        match &self.tree.expressions[id].form {
            Form::Call(name, arguments) => (*name, arguments),
            _ => (Name::default(), &[]),
        }
    }

    /// The routine of that name that the call fits best, even if that is not well.
    fn callee(&mut self, id: ExpressionId, kind: RoutineKind, wanted: TypeId) -> Option<RoutineId> {
        let (routines, (name, arguments)) = (&self.tree.routines, self.parts_of_call(id));
        let named = self.context.routines.get(&name.id).map_or(&[][..], Vec::as_slice);
        self.checked.types.afford(named.len()).then_some(())?;
        let of_kind = || named.iter().copied().filter(|&own| routines[own].kind == kind);
        let candidates: Vec<_> =
            of_kind().filter(|&own| routines[own].parameters.len() == arguments.len()).collect();
        let problem = match (&candidates[..], of_kind().next(), named.first()) {
            ([.., _], ..) if candidates.iter().any(|&own| own >= self.signed) => {
                match self.context.routine {
                    Some(_) => Problem::ComputedBound,
                    None => Problem::NotConstant,
                }
            }
            (&[only], ..) => return Some(only),
            ([_, ..], ..) => {
                return candidates.into_iter().min_by_key(|&own| {
                    let misfits = self.misfits(own, arguments, wanted);
                    (
                        misfits,
                        self.repeats_itself(own, arguments),
                        self.renamings(own, arguments, wanted),
                    )
                });
            }
            (_, Some(routine), _) => Problem::Arguments { routine, found: arguments.len() },
            (_, _, Some(&routine)) => Problem::Miscalled(routine),
            _ if kind == RoutineKind::Function => Problem::Undeclared(Kind::Function, name.id),
            _ => Problem::Undeclared(Kind::Procedure, name.id),
        };
        self.fault(Subject::Expression(id), name.span, problem);
        None
    }

    /// How many arguments do not fit, and then whether the result does not.
    fn misfits(
        &mut self,
        routine: RoutineId,
        arguments: &[ExpressionId],
        wanted: TypeId,
    ) -> (usize, bool) {
        let substitution = self.unifier(routine, arguments, wanted).substitution;
        let mut misfits = 0;
        for (position, &argument) in arguments.iter().enumerate() {
            let (mode, parameter) = self.parameter(routine, position);
            let (found, parameter) = (
                self.checked.facts[argument].ty,
                self.checked.types.substitute(parameter, &substitution),
            );
            let fits = (mode == Mode::In && self.widens(found, parameter))
                || self.equivalent(found, parameter, &mut Vec::new());
            misfits += usize::from(!fits);
        }
        let result = self.result(routine, &substitution);
        (misfits, !self.equivalent(result, wanted, &mut Vec::new()))
    }

    /// Inside an `implement`, a call fits the operations of the type and those of its representation
    /// alike. An operation that passes on its own parameters means the representation's.
    fn repeats_itself(&self, routine: RoutineId, arguments: &[ExpressionId]) -> bool {
        let is_passed_on = |(&argument, &parameter): (&ExpressionId, &VariableId)| matches!(self.checked.facts[argument].meaning, Meaning::Variable(own) if own == parameter);
        self.context.routine == Some(routine)
            && arguments.iter().zip(&self.checked.signatures[routine].parameters).all(is_passed_on)
    }

    /// How many arguments have a type of another name than their parameter's, and whether the result does.
    fn renamings(
        &self,
        routine: RoutineId,
        arguments: &[ExpressionId],
        wanted: TypeId,
    ) -> (usize, bool) {
        let Checked { types, facts, variables, signatures, .. } = &self.checked;
        let differs = |variable: VariableId, ty| {
            let named = types.get(variables[variable].ty).declaration();
            named.is_some() && named != types.get(ty).declaration()
        };
        let signature = &signatures[routine];
        let pairs = signature.parameters.iter().zip(arguments);
        let renamed =
            pairs.filter(|&(&parameter, &argument)| differs(parameter, facts[argument].ty));
        (renamed.count(), signature.result.is_some_and(|result| differs(result, wanted)))
    }

    fn parameter(&self, routine: RoutineId, position: usize) -> (Mode, TypeId) {
        let variable = self.checked.signatures[routine].parameters[position];
        (self.tree.routines[routine].parameters[position].mode, self.checked.variables[variable].ty)
    }

    fn result(&mut self, routine: RoutineId, substitution: &Substitution) -> TypeId {
        let result = self.checked.signatures[routine].result;
        let generic = result.map_or(FAULTY, |own| self.checked.variables[own].ty);
        self.checked.types.substitute(generic, substitution)
    }

    /// The arguments whose types are known go first, then what is wanted, and last the open ones.
    fn unifier(
        &mut self,
        routine: RoutineId,
        arguments: &[ExpressionId],
        wanted: TypeId,
    ) -> Unifier {
        let (mut unifier, mut open) = (Unifier::default(), Vec::new());
        self.checked.types.afford(arguments.len());
        for (position, &argument) in arguments.iter().enumerate() {
            let ((mode, pattern), found) =
                (self.parameter(routine, position), self.checked.facts[argument].ty);
            match self.checked.types.is_open(found) {
                true => open.push((pattern, found)),
                false => self.unify(&mut unifier, pattern, found, mode == Mode::In),
            }
        }
        let (result, mut context) =
            (self.result(routine, &Substitution::default()), Unifier::default());
        self.unify(&mut context, result, wanted, false);
        // What is wanted may be of another form altogether, and so bind nothing.
        self.unify(&mut context, result, OPEN, false);
        for (name, ty) in context.substitution.types {
            let known = unifier.substitution.types.entry(name).or_insert(ty);
            *known = if self.checked.types.is_open(*known) && ty != OPEN { ty } else { *known };
        }
        open.into_iter()
            .for_each(|(pattern, found)| self.unify(&mut unifier, pattern, found, true));
        unifier
    }

    /// Records the call, and gives the type of its result.
    fn apply(
        &mut self,
        id: ExpressionId,
        routine: RoutineId,
        wanted: TypeId,
        demands: &mut Vec<Demand>,
    ) -> TypeId {
        let (subject, (_, arguments)) = (Subject::Expression(id), self.parts_of_call(id));
        let Unifier { mut substitution, loose, .. } = self.unifier(routine, arguments, wanted);
        for size in loose {
            substitution.sizes.entry(size).or_insert(Bound::fixed(1));
        }
        let mut call = self.instance(routine, &mut substitution);
        for (position, &argument) in arguments.iter().enumerate() {
            let (mode, pattern) = self.parameter(routine, position);
            let parameter = self.checked.types.substitute(pattern, &substitution);
            let mut back = Conversion::None;
            if mode == Mode::In {
                demands.push((subject, argument, parameter));
            } else {
                let place = self.settle(argument);
                self.require_location(subject, argument);
                self.conform(subject, argument, parameter, mode);
                back = self.storing(parameter, place);
            }
            call.copied_back.push(back);
        }
        let is_instantiated = !call.types.contains(&FAULTY)
            && call.sizes.len() == self.checked.signatures[routine].sizes.len();
        self.returned.extend(call.result_bounds.iter().map(|&bound| (bound, id)));
        self.checked.facts[id].meaning = Meaning::Call(Box::new(call));
        self.note_call(id, routine);
        if is_instantiated { self.result(routine, &substitution) } else { FAULTY }
    }

    /// Closes a substitution. What it does not bind is in a parameter that its argument does not fit.
    fn instance(&mut self, routine: RoutineId, substitution: &mut Substitution) -> Call {
        let mut call = Call { routine, ..Call::default() };
        let signature = &self.checked.signatures[routine];
        if !self.checked.types.afford(
            signature.type_variables.len() + signature.sizes.len() + signature.result_bounds.len(),
        ) {
            return call;
        }
        call.sizes = signature
            .sizes
            .iter()
            .filter_map(|size| substitution.sizes.get(size).copied())
            .collect();
        let (type_variables, result_bounds) =
            (signature.type_variables.clone(), signature.result_bounds.clone());
        for name in type_variables {
            let bound = substitution.types.get_mut(&name);
            call.types.push(bound.map_or(FAULTY, |ty| {
                *ty = self.closed(*ty);
                *ty
            }));
        }
        for computed in result_bounds {
            let original = &self.checked.variables[computed];
            let kept = self.add_variable(original.name, INT, original.role);
            substitution.sizes.insert(computed, Bound::of(kept));
            call.result_bounds.push(kept);
        }
        call
    }
}
