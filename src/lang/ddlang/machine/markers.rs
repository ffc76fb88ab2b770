//! Which variables point into which arrays, guessed from the text. Only pictures and sample
//! arguments depend on the guess.

use crate::board::Gather;
use crate::lang::ddlang::checked::{Checked, Meaning, Role, VariableId};
use crate::lang::ddlang::prelude::Operation;
use crate::lang::ddlang::syntax::*;
use std::collections::{BTreeMap, BTreeSet};

/// How many calls and assignments a guess is followed through.
const ROUNDS: usize = 4;
/// The arrays that one variable passes on to another.
const MOST_ARRAYS: usize = 8;

#[derive(Default)]
pub struct Markers {
    /// An index, the variable that has the array, and the dimension.
    indices: BTreeSet<(VariableId, VariableId, usize)>,
    /// A variable that cells are copied to or from, and the one that has their array.
    holders: BTreeSet<(VariableId, VariableId)>,
}

impl Markers {
    pub fn of(checked: &Checked) -> Markers {
        let (mut markers, tree) = (Markers::default(), &checked.tree);
        for expression in &tree.expressions {
            let Form::Index(array, indices) = &expression.form else { continue };
            for (dimension, &index) in indices.iter().enumerate() {
                markers.mark(checked, index, root(checked, *array).map(|array| (array, dimension)));
            }
        }
        for statement in &tree.statements {
            if let Action::Assign(target, value) = statement.action
                && let Form::Index(..) = tree.expressions[value].form
                && let Some((holder, array)) = root(checked, target).zip(root(checked, value))
            {
                markers.holders.extend([(holder, array), (array, holder)]);
            }
        }
        for _ in 0..ROUNDS {
            (0..tree.expressions.len()).for_each(|id| markers.follow_call(checked, id));
            tree.expressions.iter().for_each(|own| markers.follow_comparison(checked, &own.form));
            (0..tree.statements.len()).for_each(|id| markers.follow_assignment(checked, id));
        }
        markers
    }

    pub fn indexes(&self, index: VariableId, array: VariableId, dimension: usize) -> bool {
        self.indices.contains(&(index, array, dimension))
    }

    pub fn holds(&self, holder: VariableId, array: VariableId) -> bool {
        holder != array && self.holders.contains(&(holder, array))
    }

    /// The arrays that a variable indexes, each with the dimension.
    pub fn arrays_of(&self, index: VariableId) -> Vec<(VariableId, usize)> {
        let own = self.indices.range((index, 0, 0)..(index + 1, 0, 0)).take(MOST_ARRAYS);
        own.map(|&(_, array, dimension)| (array, dimension)).collect()
    }

    /// An argument points where its parameter does.
    fn follow_call(&mut self, checked: &Checked, id: ExpressionId) {
        let Some(call) = checked.call(id) else { return };
        let (signature, arguments) =
            (&checked.signatures[call.routine], checked.tree.expressions[id].form.parts());
        if signature.builtin.is_some_and(|own| own.operation == Operation::SwapCells) {
            let array = root(checked, arguments[0]).map(|array| (array, 0));
            return arguments[1..].iter().for_each(|&index| self.mark(checked, index, array));
        }
        let passed: BTreeMap<_, _> = signature.parameters.iter().zip(&arguments).gather();
        for (&&parameter, &&argument) in &passed {
            for (array, dimension) in self.arrays_of(parameter) {
                let array = passed.get(&array).and_then(|&&own| root(checked, own));
                self.mark(checked, argument, array.map(|array| (array, dimension)));
            }
        }
    }

    /// So do the variables that an index is computed from, such as the ends of a range.
    fn follow_assignment(&mut self, checked: &Checked, id: StatementId) {
        let (index, sources) = match checked.tree.statements[id].action {
            Action::Assign(target, value) => (variable(checked, target), vec![value]),
            Action::For(_, Range::To(first, last) | Range::Downto(first, last), _) => {
                (checked.declared[id].variables.first().copied(), vec![first, last])
            }
            _ => return,
        };
        for array in index.map(|own| self.arrays_of(own)).unwrap_or_default() {
            sources.iter().for_each(|&source| self.mark(checked, source, Some(array)));
        }
    }

    /// And those that it is compared with.
    fn follow_comparison(&mut self, checked: &Checked, form: &Form) {
        let Form::Binary(
            Binary::Less | Binary::AtMost | Binary::Greater | Binary::AtLeast,
            left,
            right,
        ) = *form
        else {
            return;
        };
        for (index, other) in [(left, right), (right, left)] {
            for array in variable(checked, index).map(|own| self.arrays_of(own)).unwrap_or_default()
            {
                self.mark(checked, other, Some(array));
            }
        }
    }

    /// Marks the variables that an index is near to: `i` in `i - 1`, and both in `(low + high) / 2`.
    fn mark(&mut self, checked: &Checked, index: ExpressionId, array: Option<(VariableId, usize)>) {
        let Some((array, dimension)) = array else { return };
        let mut waiting = vec![index];
        while let Some(id) = waiting.pop() {
            match checked.tree.expressions[id].form {
                Form::Binary(Binary::Plus, left, right) => waiting.extend([left, right]),
                Form::Binary(Binary::Minus | Binary::Divide | Binary::Quotient, left, _) => {
                    waiting.push(left)
                }
                _ => {
                    let own = variable(checked, id)
                        .filter(|&own| checked.variables[own].role != Role::Size);
                    self.indices.extend(own.map(|own| (own, array, dimension)));
                }
            }
        }
    }
}

fn variable(checked: &Checked, id: ExpressionId) -> Option<VariableId> {
    if let Meaning::Variable(variable) = checked.facts[id].meaning { Some(variable) } else { None }
}

/// The variable that a place is part of.
fn root(checked: &Checked, id: ExpressionId) -> Option<VariableId> {
    variable(checked, checked.tree.outermost(id))
}
