//! From expressions to instructions. A chain of operators can be longer than a browser's stack is
//! deep, so what is left to do is kept in a list.

use super::Compiler;
use crate::lang::ddlang::checked::{self, Conversion, Meaning, Role};
use crate::lang::ddlang::machine::code::*;
use crate::lang::ddlang::machine::value::Value;
use crate::lang::ddlang::prelude::Operation;
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::Type;
use std::collections::BTreeSet;
use std::rc::Rc;

enum Job {
    Evaluate(ExpressionId),
    Emit(ExpressionId, Instruction),
}

impl Compiler<'_> {
    pub(super) fn expression(&mut self, id: ExpressionId) {
        self.carry_out(vec![Job::Evaluate(id)]);
    }

    /// Evaluates the indices of a place, and gives the way to it.
    pub(super) fn place(&mut self, id: ExpressionId) -> Box<Access> {
        let (operands, access) = self.access(id);
        self.carry_out(operands);
        access
    }

    fn carry_out(&mut self, mut jobs: Vec<Job>) {
        jobs.reverse();
        let mut shortcuts = Vec::new();
        while let Some(job) = jobs.pop() {
            match job {
                Job::Evaluate(id) => {
                    let plan = self.plan(id).into_iter().chain(self.conversions(id));
                    jobs.extend(plan.rev());
                }
                Job::Emit(id, instruction) => {
                    match instruction {
                        Instruction::Shortcut { .. } => shortcuts.push(self.here()),
                        Instruction::Connect => {
                            shortcuts.pop().into_iter().for_each(|own| self.aim(own, self.here()));
                        }
                        _ => {}
                    }
                    self.emit_for(id, instruction);
                }
            }
        }
    }

    fn plan(&mut self, id: ExpressionId) -> Vec<Job> {
        use Job::*;
        let (checked, facts) = (self.checked, &self.checked.facts[id]);
        let form = &checked.tree.expressions[id].form;
        let last = match (form, &facts.meaning) {
            (_, Meaning::Call(call)) => return self.call(id, call, form.parts()),
            (&Form::Literal(literal), _) | (_, &Meaning::Constant(literal)) => Instruction::Push(
                self.literal(literal, *checked.types.shape(facts.ty) == Type::Real),
            ),
            (_, &Meaning::Enumerated(ordinal)) => {
                let declaration = checked.types.shape(facts.ty).declaration().unwrap_or(0) as u32;
                Instruction::Push(Value::Enumerated { declaration, ordinal: ordinal as u32 })
            }
            (_, &Meaning::Variable(variable)) => Instruction::Variable(self.code.slots[variable]),
            (&Form::Binary(connective @ (Binary::And | Binary::Or), left, right), _) => {
                let shortcut = Instruction::Shortcut { settles: connective == Binary::Or, to: 0 };
                let connect = Emit(id, Instruction::Connect);
                return vec![Evaluate(left), Emit(id, shortcut), Evaluate(right), connect];
            }
            (&Form::Binary(operator, left, right), _) => match operator.notation().1 {
                Precedence::Comparison => {
                    Instruction::Compare(operator, self.tally(&[left, right]))
                }
                _ => Instruction::Arithmetic(operator),
            },
            (&Form::Unary(operator, _), _) => Instruction::Unary(operator),
            (Form::Array(parts), _) => Instruction::Gather { count: parts.len(), ty: facts.ty },
            _ => {
                let (mut jobs, access) = self.access(id);
                jobs.push(Emit(id, Instruction::Load(access)));
                return jobs;
            }
        };
        form.parts().into_iter().map(Evaluate).chain([Emit(id, last)]).collect()
    }

    fn conversions(&self, id: ExpressionId) -> Vec<Job> {
        let conversion = match self.checked.facts[id].conversion {
            Conversion::None => None,
            Conversion::Widen => Some(Job::Emit(id, Instruction::Widen)),
            Conversion::Natural => Some(Job::Emit(id, Instruction::CheckNatural)),
        };
        self.bounds_checks(id).chain(conversion).collect()
    }

    fn bounds_checks(&self, id: ExpressionId) -> impl Iterator<Item = Job> {
        let pairs = self.checked.facts[id].equal_bounds.iter();
        pairs.map(move |&pair| Job::Emit(id, Instruction::CheckBounds(pair.into())))
    }

    fn literal(&self, literal: Literal, is_real: bool) -> Value {
        let integer = match literal {
            Literal::Integer(number) => Value::Integer(number),
            Literal::Infinity => Value::Infinite { is_negative: false },
            Literal::Real(number) => return Value::Real(number),
            Literal::Boolean(truth) => return Value::Boolean(truth),
            Literal::Character(character) => return Value::Character(character.into()),
            Literal::String(text) => {
                return Value::String(Rc::new(self.checked.tree.names.spelling(text).to_owned()));
            }
            Literal::Null => return Value::Null,
        };
        integer.as_real().filter(|_| is_real).map_or(integer, Value::Real)
    }

    /// The jobs evaluate the root, unless it is a variable, and then the indices.
    fn access(&self, id: ExpressionId) -> (Vec<Job>, Box<Access>) {
        let (tree, facts, types) = (&self.checked.tree, &self.checked.facts, &self.checked.types);
        let (mut root, mut selections) = (id, Vec::new());
        while let Form::Dereference(inner) | Form::Field(inner, _) | Form::Index(inner, _) =
            tree.expressions[root].form
        {
            selections.push((root, facts[inner].ty));
            root = inner;
        }
        let variable = match facts[root].meaning {
            Meaning::Variable(variable) => Some(self.code.slots[variable]),
            _ => None,
        };
        let (mut indices, mut path, mut followed) = (Vec::new(), Vec::new(), 0);
        for &(expression, mut from) in selections.iter().rev() {
            let mut select = |selector, from| path.push(Selection { selector, from, expression });
            match (&tree.expressions[expression].form, &facts[expression].meaning) {
                (Form::Index(_, own), _) => {
                    indices.extend(own);
                    let mut left = own.len();
                    while let (1.., Type::Array(dimensions, element)) = (left, types.shape(from)) {
                        (0..dimensions.len().min(left)).for_each(|_| select(Selector::Index, from));
                        (left, from) = (left.saturating_sub(dimensions.len()), *element);
                    }
                }
                (_, &Meaning::Field(position)) => select(Selector::Field(position), from),
                _ => {
                    select(Selector::Dereference, from);
                    followed = path.len();
                }
            }
        }
        let routine = self.site.routine;
        let access = Access { variable, root, path, indices: indices.len(), followed, routine };
        let operands = variable.is_none().then_some(root).into_iter().chain(indices);
        (operands.map(Job::Evaluate).collect(), access.into())
    }

    fn call(
        &mut self,
        id: ExpressionId,
        call: &checked::Call,
        arguments: Vec<ExpressionId>,
    ) -> Vec<Job> {
        let (checked, signature) = (self.checked, &self.checked.signatures[call.routine]);
        let role = |position: usize| checked.variables[signature.parameters[position]].role;
        let (mut jobs, mut outputs, mut variables) = (Vec::new(), Vec::new(), BTreeSet::new());
        for (position, &argument) in arguments.iter().enumerate() {
            if role(position) == Role::Parameter(Mode::In) {
                jobs.push(Job::Evaluate(argument));
                continue;
            }
            let (operands, access) = self.access(argument);
            let variable = access.variable.filter(|_| access.path.is_empty());
            let slot = variable.unwrap_or_else(|| self.reserve(1));
            variables.extend(variable);
            let room = match variable {
                Some(_) => Instruction::Push(Value::Lent),
                None => Instruction::Locate(access, slot),
            };
            jobs.extend(operands.into_iter().chain([Job::Emit(argument, room)]));
            jobs.extend(self.bounds_checks(argument));
            outputs.push(Output {
                argument: position,
                slot,
                is_located: variable.is_none(),
                narrows_in: role(position) == Role::Parameter(Mode::InOut)
                    && checked.facts[argument].conversion == Conversion::Natural,
                narrows_back: call.copied_back.get(position) == Some(&Conversion::Natural),
            });
        }
        let name = checked.tree.spelling(checked.tree.routines[call.routine].name);
        let tally = match signature.builtin.map(|builtin| builtin.operation) {
            Some(Operation::Min | Operation::Max) => Some(self.tally(&arguments)),
            _ => (name == "swap").then_some(Tally::Swaps),
        };
        let call = Box::new(Call {
            routine: call.routine,
            builtin: signature.builtin,
            may_overlap: outputs.len() > variables.len().max(1),
            arguments,
            outputs,
            sizes: call.sizes.clone(),
            types: call.types.clone(),
            result_bounds: call.result_bounds.iter().map(|&own| self.code.slots[own]).collect(),
            tally,
        });
        let instructions = match (signature.builtin, signature.result) {
            (Some(_), Some(_)) => vec![Instruction::PreludeFunction(call)],
            (Some(_), None) => vec![Instruction::PreludeProcedure(call)],
            (None, _) => vec![Instruction::Call(call.clone()), Instruction::Returned(call)],
        };
        jobs.extend(instructions.into_iter().map(|instruction| Job::Emit(id, instruction)));
        jobs
    }

    /// The cost of an algorithm counts the comparisons between its data, and not those that steer
    /// an index or a pointer.
    fn tally(&self, operands: &[ExpressionId]) -> Tally {
        let checked = self.checked;
        let shape = |id: ExpressionId| checked.types.shape(checked.facts[id].ty);
        let is_element = |id: ExpressionId| {
            let builtin = checked.call(id).and_then(|own| checked.signatures[own.routine].builtin);
            matches!(checked.tree.expressions[id].form, Form::Index(..) | Form::Dereference(_))
                || builtin
                    .is_some_and(|own| matches!(own.operation, Operation::Front | Operation::Index))
        };
        let is_datum = |&operand: &ExpressionId| match shape(operand) {
            Type::Variable(_) | Type::Array(..) => true,
            Type::Pointer(_) => false,
            _ => checked.tree.within(operand).any(is_element),
        };
        if operands.iter().any(is_datum) { Tally::Comparisons } else { Tally::OtherComparisons }
    }
}
