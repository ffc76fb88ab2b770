//! From routines and statements to instructions.

mod expressions;

use super::blank::{is_aggregate, scale};
use super::code::*;
use crate::lang::ddlang::checked::{Checked, Role, VariableId};
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::Type;
use std::rc::Rc;

const UNPLACED: Slot = Slot::MAX;

struct Compiler<'a> {
    checked: &'a Checked,
    code: Code,
    /// Of the next instruction.
    site: Site,
    /// The slots of the routine so far.
    frame: Slot,
}

pub fn compile(checked: &Rc<Checked>) -> Code {
    let code = Code {
        checked: checked.clone(),
        instructions: Vec::new(),
        sites: Vec::new(),
        layouts: Vec::new(),
        slots: vec![UNPLACED; checked.variables.len()],
        allocates: checked.tree.statements.iter().any(|own| matches!(own.action, Action::Alloc(_))),
        markers: Default::default(),
    };
    let site = Site { routine: 0, task: Task::Entry, expression: None, scope: None };
    let mut compiler = Compiler { checked, code, site, frame: 0 };
    for (id, routine) in checked.tree.routines.iter().enumerate() {
        let layout = routine.body.as_ref().map(|body| compiler.routine(id, body));
        compiler.code.layouts.push(layout.unwrap_or_default());
    }
    compiler.code
}

impl Compiler<'_> {
    fn routine(&mut self, routine: RoutineId, body: &Block) -> Layout {
        let (checked, entry) = (self.checked, self.here());
        let signature = &checked.signatures[routine];
        let given = signature.parameters.iter().chain(&signature.sizes);
        let results = signature.result.iter().chain(&signature.result_bounds);
        let mut variables = Vec::new();
        self.frame = 0;
        for &variable in given.chain(results.clone()).chain(&signature.variables) {
            if self.code.slots[variable] == UNPLACED {
                self.code.slots[variable] = self.reserve(1);
                variables.push(variable);
            }
        }
        let role = |variable: &&VariableId| checked.variables[**variable].role;
        let outputs =
            signature.parameters.iter().filter(|own| role(own) != Role::Parameter(Mode::In));
        let returned = outputs.chain(results).map(|&own| self.code.slots[own]).collect();
        let unread =
            signature.parameters.iter().filter(|own| role(own) == Role::Parameter(Mode::Out));
        let owed: Vec<_> = unread.chain(&signature.result).copied().collect();

        let scope = body.first().and_then(|&first| checked.declared[first].scope);
        self.site = Site { routine, task: Task::Entry, expression: None, scope };
        let is_run = checked.tree.run == Some(routine);
        if !is_run {
            self.declare(&signature.result_bounds, &owed);
            self.emit(Instruction::Entered);
        }
        body.iter().for_each(|&statement| self.statement(statement));
        self.site.task = Task::Exit;
        if is_run {
            self.emit(Instruction::End);
            self.emit(Instruction::Halt);
        } else {
            self.emit(Instruction::Return(routine));
        }
        let type_slots = self.reserve(signature.type_variables.len() as Slot) as usize;
        Layout { entry, size: self.frame as usize, type_slots, variables, returned, owed }
    }

    fn block(&mut self, block: &Block) {
        let (checked, site) = (self.checked, self.site);
        block.iter().for_each(|&statement| self.statement(statement));
        self.site = site;
        for &id in block {
            if let Action::Var(..) = checked.tree.statements[id].action {
                checked.declared[id].variables.iter().for_each(|&variable| self.forget(variable));
            }
        }
    }

    fn statement(&mut self, id: StatementId) {
        let (checked, declared) = (self.checked, &self.checked.declared[id]);
        (self.site.task, self.site.scope) = (Task::Statement(id), declared.scope);
        let last = match &checked.tree.statements[id].action {
            Action::Skip => Instruction::Skip,
            Action::Var(..) => {
                self.declare(&declared.bounds, &declared.variables);
                self.site.scope = declared.variables.last().copied();
                Instruction::Declared
            }
            &Action::Assign(target, value) => self.assignment(target, value),
            &Action::Call(call) => return self.expression(call),
            &Action::Alloc(target) => {
                let Type::Pointer(pointee) = *checked.types.shape(checked.facts[target].ty) else {
                    unreachable!("T-Alloc takes a pointer")
                };
                Instruction::Alloc(self.place(target), pointee)
            }
            &Action::Free(pointer) => {
                self.expression(pointer);
                Instruction::Free
            }
            Action::If(arms, otherwise) => return self.conditional(id, arms, otherwise.as_ref()),
            Action::While(arms) => {
                let start = self.here();
                return self.arms(id, arms).into_iter().for_each(|jump| self.aim(jump, start));
            }
            Action::For(_, range, body) => return self.count(declared.variables[0], *range, body),
            &Action::Show(value) => {
                self.expression(value);
                Instruction::Show
            }
        };
        self.emit(last);
    }

    fn declare(&mut self, bounds: &[VariableId], variables: &[VariableId]) {
        for &bound in bounds {
            if let Role::Bound(expression) = self.checked.variables[bound].role {
                self.expression(expression);
                self.emit_for(expression, Instruction::Bind(self.code.slots[bound]));
            }
        }
        let types = &self.checked.types;
        for &variable in variables {
            let ty = Some(self.checked.variables[variable].ty);
            let ty = ty.filter(|&ty| is_aggregate(types, ty) || types.is_generic(ty));
            self.emit(Instruction::Clear(self.code.slots[variable], ty));
        }
    }

    fn assignment(&mut self, target: ExpressionId, value: ExpressionId) -> Instruction {
        let is_whole = is_aggregate(&self.checked.types, self.checked.facts[target].ty);
        let target = self.place(target);
        self.expression(value);
        match target.variable {
            Some(slot) if target.path.is_empty() && !is_whole => Instruction::AssignVariable(slot),
            _ => {
                let form = &self.checked.tree.expressions[value].form;
                Instruction::Assign { target, is_counted: !matches!(form, Form::Array(_)) }
            }
        }
    }

    fn conditional(&mut self, id: StatementId, arms: &[Arm], otherwise: Option<&Block>) {
        let jumps = self.arms(id, arms);
        otherwise.into_iter().for_each(|block| self.block(block));
        jumps.into_iter().for_each(|jump| self.aim(jump, self.here()));
    }

    /// Each arm ends in a jump that has yet to be aimed. When no guard holds, the run goes on below.
    fn arms(&mut self, id: StatementId, arms: &[Arm]) -> Vec<Address> {
        let arm = |arm: &Arm| {
            self.site.task = Task::Guard(id, arm.guard);
            self.expression(arm.guard);
            let guard = self.emit(Instruction::Guard { otherwise: 0 });
            self.block(&arm.body);
            let jump = self.emit(Instruction::Jump(0));
            self.aim(guard, self.here());
            jump
        };
        arms.iter().map(arm).collect()
    }

    fn count(&mut self, counter: VariableId, range: Range, body: &Block) {
        let (types, ty) = (&self.checked.types, self.checked.variables[counter].ty);
        let course = match range {
            Range::To(first, last) | Range::Downto(first, last) => {
                self.expression(first);
                self.expression(last);
                Course::Counting(scale(types, ty), if let Range::To(..) = range { 1 } else { -1 })
            }
            Range::In(whole) => {
                self.expression(whole);
                let depth = match types.shape(self.checked.facts[whole].ty) {
                    Type::Array(dimensions, _) => dimensions.len(),
                    _ => 1,
                };
                Course::Through(depth)
            }
        };
        let (state, outer) = (self.reserve(2), self.site.scope);
        let first = self.emit(Instruction::Skip);
        self.site.scope = Some(counter);
        self.block(body);
        let (body, exit) = (first + 1, self.here() + 1);
        let turns = Loop { counter: self.code.slots[counter], state, course, body, exit };
        self.code.instructions[first as usize] = Instruction::For(turns);
        self.emit(Instruction::Next(turns));
        self.site.scope = outer;
    }

    fn forget(&mut self, variable: VariableId) {
        self.emit(Instruction::Forget(self.code.slots[variable]));
    }

    fn reserve(&mut self, slots: Slot) -> Slot {
        self.frame += slots;
        self.frame - slots
    }

    fn here(&self) -> Address {
        self.code.instructions.len() as Address
    }

    fn emit(&mut self, instruction: Instruction) -> Address {
        self.code.instructions.push(instruction);
        self.code.sites.push(self.site);
        self.here() - 1
    }

    fn emit_for(&mut self, expression: ExpressionId, instruction: Instruction) -> Address {
        let at = self.emit(instruction);
        self.code.sites[at as usize].expression = Some(expression);
        at
    }

    fn aim(&mut self, jump: Address, target: Address) {
        use Instruction::*;
        if let Jump(to) | Guard { otherwise: to } | Shortcut { to, .. } =
            &mut self.code.instructions[jump as usize]
        {
            *to = target;
        }
    }
}
