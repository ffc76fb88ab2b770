//! The five predicates on what a body reads and writes.
//!
//! A read of an `out` parameter is refused only if no write can come before it. What depends on the
//! path taken is left to the run, which knows every cell that is undefined.

use crate::lang::ddlang::checked::{Checked, Meaning, Role, VariableId};
use crate::lang::ddlang::faults::{Fault, Problem, Subject};
use crate::lang::ddlang::syntax::*;
use std::collections::{HashMap, HashSet};

/// A read of an `out` parameter that nothing before it in the text has written.
#[derive(Clone, Copy)]
struct EarlyRead {
    variable: VariableId,
    statement: StatementId,
    at: ExpressionId,
}

struct Walk<'a> {
    tree: &'a Tree,
    checked: &'a Checked,
    is_function: bool,
    /// The number of statements walked so far.
    time: usize,
    /// When each output was last written that no path had written before.
    written: HashMap<VariableId, usize>,
    /// The times of the earlier arms of each open `if`, from which no path leads here.
    elsewhere: Vec<std::ops::Range<usize>>,
    /// Inside a loop, the early reads that its first round may skip. A later write excuses them.
    doubtful: Option<Vec<EarlyRead>>,
    /// Whether the outermost loop's first round may skip what is being walked.
    may_be_skipped: bool,
    /// The outputs that the current statement needs the value of, so that it cannot be their first write.
    needed: HashSet<VariableId>,
    reported: HashSet<VariableId>,
    faults: Vec<Fault>,
}

pub fn check(tree: &Tree, checked: &Checked, routine: RoutineId, body: &Block) -> Vec<Fault> {
    let result = checked.signatures[routine].result;
    let (written, elsewhere, needed, reported, faults) = Default::default();
    let mut walk = Walk {
        tree,
        checked,
        is_function: result.is_some(),
        time: 0,
        written,
        elsewhere,
        doubtful: None,
        may_be_skipped: false,
        needed,
        reported,
        faults,
    };
    walk.block(body);
    if let Some(result) = result.filter(|&result| !walk.is_written(result)) {
        let (subject, span) = (Subject::Routine(routine), checked.variables[result].name.span);
        walk.faults.push(Fault { subject, span, problem: Problem::ResultUnwritten(result) });
    }
    walk.faults
}

impl Walk<'_> {
    fn block(&mut self, block: &Block) {
        for &id in block {
            self.statement(id);
        }
    }

    fn statement(&mut self, id: StatementId) {
        (self.time, self.needed) = (self.time + 1, HashSet::new());
        match &self.tree.statements[id].action {
            Action::Skip => {}
            Action::Var(..) => {
                for &bound in &self.checked.declared[id].bounds {
                    if let Role::Bound(value) = self.checked.variables[bound].role {
                        self.read(id, value);
                    }
                }
            }
            &Action::Assign(target, value) => {
                self.read(id, value);
                self.locate(id, target);
                self.write(id, target);
            }
            &Action::Call(call) => self.call(id, call),
            &Action::Alloc(pointer) => {
                self.locate(id, pointer);
                self.write(id, pointer);
            }
            &Action::Free(pointer) => {
                self.read(id, pointer);
                self.write_through(id, pointer);
            }
            Action::If(arms, otherwise) => self.alternatives(id, arms, otherwise.as_ref()),
            Action::While(arms) => self.repeatedly(|walk| match &arms[..] {
                [only] => {
                    walk.read(id, only.guard);
                    walk.block(&only.body);
                }
                _ => walk.alternatives(id, arms, None),
            }),
            Action::For(_, range, body) => {
                range.parts().into_iter().for_each(|part| self.read(id, part));
                self.repeatedly(|walk| walk.block(body));
            }
            &Action::Show(value) => self.read(id, value),
        }
    }

    fn call(&mut self, statement: StatementId, call: ExpressionId) {
        let arguments = self.tree.expressions[call].form.parts();
        let Some(callee) = self.checked.call(call) else {
            // The call is faulty, so any argument may have been meant as an output.
            let variables =
                arguments.iter().filter_map(|&own| self.variable(self.tree.outermost(own)));
            return variables
                .collect::<Vec<_>>()
                .into_iter()
                .for_each(|own| self.note_written(own));
        };
        let modes = self.tree.routines[callee.routine].parameters.iter().map(|own| own.mode);
        for (&argument, mode) in arguments.iter().zip(modes.clone()) {
            match mode {
                Mode::Out => self.locate(statement, argument),
                Mode::In | Mode::InOut => self.read(statement, argument),
            }
        }
        for (&argument, _) in arguments.iter().zip(modes).filter(|(_, mode)| *mode != Mode::In) {
            self.write(statement, argument);
        }
    }

    /// No arm sees what another writes, and what follows sees them all.
    fn alternatives(&mut self, id: StatementId, arms: &[Arm], otherwise: Option<&Block>) {
        let (start, may_be_skipped) = (self.time + 1, self.may_be_skipped);
        let arms = arms.iter().map(|arm| (Some(arm.guard), &arm.body));
        for (guard, body) in arms.chain(otherwise.map(|body| (None, body))) {
            self.elsewhere.push(start..self.time + 1);
            guard.into_iter().for_each(|guard| self.read(id, guard));
            self.may_be_skipped = true;
            self.block(body);
            self.elsewhere.pop();
        }
        self.may_be_skipped = may_be_skipped;
    }

    fn repeatedly(&mut self, round: impl FnOnce(&mut Self)) {
        let (is_inner, may_be_skipped) = (self.doubtful.is_some(), self.may_be_skipped);
        self.doubtful.get_or_insert_default();
        self.may_be_skipped = is_inner;
        round(self);
        self.may_be_skipped = may_be_skipped;
        for read in self.doubtful.take_if(|_| !is_inner).unwrap_or_default() {
            if !self.is_written(read.variable) {
                self.refuse(read);
            }
        }
    }

    fn variable(&self, id: ExpressionId) -> Option<VariableId> {
        match self.checked.facts[id].meaning {
            Meaning::Variable(variable) => Some(variable),
            _ => None,
        }
    }

    fn read(&mut self, statement: StatementId, id: ExpressionId) {
        self.read_from(statement, self.tree.expressions[id].first, id);
    }

    /// Finding a location reads its indices and its pointers, but not the variable that it is part of.
    fn locate(&mut self, statement: StatementId, place: ExpressionId) {
        let is_variable = self.variable(self.tree.outermost(place)).is_some();
        self.read_from(
            statement,
            self.tree.expressions[place].first + usize::from(is_variable),
            place,
        );
    }

    fn read_from(&mut self, statement: StatementId, first: ExpressionId, last: ExpressionId) {
        // Going backwards, what is past this is in the right operand of a `&&` or a `||`.
        let mut always_evaluated = last;
        for at in (first..=last).rev() {
            if let Form::Binary(Binary::And | Binary::Or, left, _) = self.tree.expressions[at].form
            {
                always_evaluated = always_evaluated.min(left);
            }
            let is_output =
                |&own: &VariableId| self.checked.variables[own].role == Role::Parameter(Mode::Out);
            let Some(variable) = self.variable(at).filter(is_output) else { continue };
            let (read, is_lazy) = (EarlyRead { variable, statement, at }, at > always_evaluated);
            let is_written = self.is_written(variable);
            match &mut self.doubtful {
                _ if is_written => {}
                Some(doubtful) if self.may_be_skipped || is_lazy => {
                    doubtful.push(read);
                    self.needed.extend((!is_lazy).then_some(variable));
                }
                _ => self.refuse(read),
            }
        }
    }

    fn refuse(&mut self, EarlyRead { variable, statement, at }: EarlyRead) {
        if self.reported.insert(variable) {
            self.fault(statement, at, Problem::ReadBeforeWritten(variable));
        }
    }

    fn write(&mut self, statement: StatementId, place: ExpressionId) {
        let Some(variable) = self.variable(self.tree.outermost(place)) else {
            return self.write_through(statement, place);
        };
        match self.checked.variables[variable].role {
            Role::Result | Role::Parameter(Mode::Out) if !self.needed.contains(&variable) => {
                self.note_written(variable);
            }
            Role::Parameter(Mode::In) | Role::Size | Role::Unspecified | Role::Counter => {
                self.fault(statement, place, Problem::ReadOnly(variable));
            }
            _ => {}
        }
    }

    /// A change to what a pointer points to, which a function's caller can see.
    fn write_through(&mut self, statement: StatementId, place: ExpressionId) {
        let mut origin = self.tree.outermost(place);
        while let Form::Dereference(pointer) = self.tree.expressions[origin].form {
            origin = self.tree.outermost(pointer);
        }
        let is_parameter =
            |&own: &VariableId| matches!(self.checked.variables[own].role, Role::Parameter(_));
        if let Some(parameter) = self.variable(origin).filter(is_parameter)
            && self.is_function
            && self.reported.insert(parameter)
        {
            self.fault(statement, place, Problem::Impure(parameter));
        }
    }

    /// On some path to here.
    fn is_written(&self, variable: VariableId) -> bool {
        self.written.get(&variable).is_some_and(|time| {
            let nearest = self.elsewhere.partition_point(|arms| arms.end <= *time);
            self.elsewhere.get(nearest).is_none_or(|arms| !arms.contains(time))
        })
    }

    fn note_written(&mut self, variable: VariableId) {
        if !self.is_written(variable) {
            self.written.insert(variable, self.time);
        }
    }

    fn fault(&mut self, statement: StatementId, at: ExpressionId, problem: Problem) {
        let (subject, span) = (Subject::Statement(statement), self.tree.expressions[at].span);
        self.faults.push(Fault { subject, span, problem });
    }
}
