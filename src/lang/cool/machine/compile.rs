//! From expressions to instructions, with every variable, attribute and method resolved to a slot.

use super::code::*;
use super::heap::Value;
use crate::board::{Rule, sort_by_number};
use crate::lang::cool::classes::{self, Type};
use crate::lang::cool::limits;
use crate::lang::cool::rules::evaluation::*;
use crate::lang::cool::syntax::*;
use crate::lang::cool::typing::{Checked, Meaning, Scope};
use std::rc::Rc;

/// An expression whose instructions are still to be written.
#[derive(Clone, Copy)]
struct Task {
    expression: ExpressionId,
    parent: Option<ExpressionId>,
    feature: Option<FeatureId>,
    /// Reserved for its first instruction.
    entry: Address,
    next: Address,
    /// The offset from `self` at which its value will lie.
    height: i32,
}

struct Compiler<'a> {
    checked: &'a Checked,
    code: Code,
    tasks: Vec<Task>,
    has_objects: Vec<bool>,
}

/// The program must have no faults. `None` if its layouts pass the limit.
pub fn compile(checked: &Rc<Checked>) -> Option<Code> {
    let tree = &checked.tree;
    let names = (0..tree.classes.len()).map(|class| tree.class_name(class));
    let code = Code {
        checked: checked.clone(),
        instructions: Vec::new(),
        sites: Vec::new(),
        layouts: Vec::new(),
        routines: Vec::new(),
        offsets: vec![0; checked.binders.len()],
        cases: Vec::new(),
        strings: [""].into_iter().chain(names).map(|name| name.as_bytes().into()).collect(),
    };
    let has_objects = (0..tree.classes.len()).map(classes::is_value_class).collect();
    let mut compiler = Compiler { checked, code, tasks: Vec::new(), has_objects };
    let [next, constructed, entry] = [HALT, CONSTRUCTED, START].map(|_| compiler.reserve());
    compiler.code.instructions[constructed as usize].operation = Operation::Constructed;
    let expression = tree.start;
    compiler.tasks.push(Task { expression, parent: None, feature: None, entry, next, height: 1 });
    compiler.code.routines = (0..tree.features.len()).map(|id| compiler.feature(id)).collect();
    while let Some(task) = compiler.tasks.pop() {
        compiler.expression(task);
    }
    compiler.with_layouts()
}

impl Compiler<'_> {
    fn feature(&mut self, id: FeatureId) -> Routine {
        let (expression, last, rule) = match self.checked.tree.features[id].kind {
            FeatureKind::Method(_, Body::Basic(method)) => return Routine::Basic(method),
            FeatureKind::Method(_, Body::Written(body)) => (body, Operation::Return, DISPATCH),
            FeatureKind::Attribute(None) => return Routine::Written(CONSTRUCTED),
            FeatureKind::Attribute(Some(value)) => {
                (value, Operation::Initialise(self.slot(id)), NEW)
            }
        };
        let parameters = self.checked.binders_in(self.checked.facts[expression].scope);
        for (binder, below) in parameters.zip(1..=self.checked.tree.features[id].formals().len()) {
            self.code.offsets[binder] = -(below as i32);
        }
        let (entry, next) = (self.reserve(), self.reserve());
        let task = Task { expression, parent: None, feature: Some(id), entry, next, height: 1 };
        self.write(task, next, last, rule, HALT);
        self.tasks.push(task);
        Routine::Written(entry)
    }

    fn expression(&mut self, task: Task) {
        use Operation::*;
        let Task { expression, entry, next, height, .. } = task;
        let (checked, facts) = (self.checked, self.checked.facts[expression]);
        let form = &checked.tree.expressions[expression].form;
        // Most rules evaluate some operands in order, and then take one step.
        let (operands, operation, rule) = match *form {
            Form::Boolean(truth) => {
                (Vec::new(), Constant(Value::boolean(truth)), if truth { TRUE } else { FALSE })
            }
            Form::Integer(value) => (Vec::new(), Constant(Value::integer(value)), INT),
            Form::String(ref bytes) => {
                self.code.strings.push(bytes.clone());
                (Vec::new(), Constant(Value::string(self.code.strings.len() - 1)), STRING)
            }
            Form::Variable(name) => {
                let rule = if name.id == SELF { SELF_OBJECT } else { VAR };
                (Vec::new(), self.variable(facts.meaning, Local, Attribute), rule)
            }
            Form::Assign(_, value) => {
                (vec![value], self.variable(facts.meaning, AssignLocal, AssignAttribute), ASSIGN)
            }
            Form::New(_) => match facts.ty {
                Type::Class(class) => {
                    self.has_objects[class] = true;
                    (Vec::new(), New(class as u32), NEW)
                }
                _ => (Vec::new(), NewSelfType, NEW),
            },
            Form::Dispatch(ref call) => {
                let Some(Meaning::Feature(method)) = facts.meaning else {
                    unreachable!("a dispatch that has a type has a method")
                };
                let operands = [&call.arguments[..], &[call.receiver]].concat();
                let (slot, arity) = (self.slot(method), call.arguments.len() as u32);
                match call.class {
                    None => (operands, Dispatch { slot, arity }, DISPATCH),
                    _ => {
                        (operands, StaticDispatch { method: method as u32, arity }, STATIC_DISPATCH)
                    }
                }
            }
            Form::Unary(operator, operand) => match operator {
                Unary::IsVoid => (vec![operand], IsVoid, ISVOID_TRUE),
                Unary::Not => (vec![operand], Not, NOT),
                Unary::Negate => (vec![operand], Negate, NEG),
            },
            Form::Binary(operator, left, right) => {
                let (operation, rule) = match operator {
                    Binary::Plus => (Add, ARITH),
                    Binary::Minus => (Subtract, ARITH),
                    Binary::Times => (Multiply, ARITH),
                    Binary::Divide => (Divide, ARITH),
                    Binary::Less => (Less, COMP),
                    Binary::AtMost => (AtMost, COMP),
                    Binary::Equal => (Equal, EQUAL),
                };
                (vec![left, right], operation, rule)
            }
            Form::If(condition, then, otherwise) => {
                let choice = self.part(task, condition, entry, height);
                let then = self.last_part(task, then, IF_TRUE);
                let otherwise = self.last_part(task, otherwise, IF_FALSE);
                return self.write(task, choice, If { otherwise }, IF_TRUE, then);
            }
            Form::Loop(condition, body) => {
                let (choice, start) = (self.part(task, condition, entry, height), self.reserve());
                self.write(task, choice, Loop { body: start }, LOOP_TRUE, next);
                let end = self.part(task, body, start, height);
                return self.write(task, end, Discard, LOOP_TRUE, entry);
            }
            Form::Block(ref parts) => {
                let mut end = self.part(task, parts[0], entry, height);
                for &part in &parts[1..] {
                    let start = self.reserve();
                    self.write(task, end, Discard, SEQUENCE, start);
                    end = self.part(task, part, start, height);
                }
                return self.write(task, end, Conclude, SEQUENCE, next);
            }
            Form::Let(_, initial, body) => {
                let (binding, operation) = match initial {
                    Some(initial) => (self.part(task, initial, entry, height), Bind),
                    None => (entry, BindDefault(Value::default_of(self.bound_type(body)))),
                };
                let body = self.last_part(task, body, LET);
                return self.write(task, binding, operation, LET, body);
            }
            Form::Case(subject, ref branches) => {
                let choice = self.part(task, subject, entry, height);
                let branch = |&(_, body): &(Formal, ExpressionId)| {
                    Some((
                        self.bound_type(body).class(facts.class)?,
                        self.last_part(task, body, CASE),
                    ))
                };
                let mut branches: Vec<_> = branches.iter().filter_map(branch).collect();
                let entries = &checked.classes.entries;
                sort_by_number(&mut branches, |branch| entries[branch.0].family.len());
                self.code.cases.push(branches);
                return self.write(
                    task,
                    choice,
                    Case(self.code.cases.len() as u32 - 1),
                    CASE,
                    HALT,
                );
            }
        };
        let operands = operands.into_iter().zip(height..);
        let end =
            operands.fold(entry, |at, (operand, height)| self.part(task, operand, at, height));
        self.write(task, end, operation, rule, next);
    }

    /// Schedules a part to begin at `entry`, and reserves the address that follows it.
    fn part(&mut self, whole: Task, part: ExpressionId, entry: Address, height: i32) -> Address {
        let (parent, next) = (Some(whole.expression), self.reserve());
        self.tasks.push(Task { expression: part, parent, entry, next, height, ..whole });
        next
    }

    /// Schedules a part whose value is that of the whole, and gives its entry.
    fn last_part(&mut self, whole: Task, part: ExpressionId, rule: Rule) -> Address {
        let (entry, scope) = (self.reserve(), self.scope(part));
        let binder = scope.filter(|_| scope != self.scope(whole.expression));
        binder.into_iter().for_each(|binder| self.code.offsets[binder] = whole.height);
        let end = self.part(whole, part, entry, whole.height + i32::from(binder.is_some()));
        let operation = if binder.is_some() { Operation::Unbind } else { Operation::Conclude };
        self.write(whole, end, operation, rule, whole.next);
        self.code.sites[end as usize].scope = scope;
        entry
    }

    fn reserve(&mut self) -> Address {
        let expression = self.checked.tree.start;
        self.code.instructions.push(Instruction { operation: Operation::Halt, next: HALT });
        self.code.sites.push(Site {
            expression,
            parent: None,
            feature: None,
            scope: None,
            rule: NEW,
        });
        self.code.instructions.len() as Address - 1
    }

    fn write(&mut self, task: Task, at: Address, operation: Operation, rule: Rule, next: Address) {
        let (Task { expression, parent, feature, .. }, scope) = (task, self.scope(task.expression));
        self.code.instructions[at as usize] = Instruction { operation, next };
        self.code.sites[at as usize] = Site { expression, parent, feature, scope, rule };
    }

    fn variable(
        &self,
        meaning: Option<Meaning>,
        local: fn(i32) -> Operation,
        attribute: fn(u32) -> Operation,
    ) -> Operation {
        match meaning.expect("a variable that has a type is declared") {
            Meaning::Local(binder) => local(self.code.offsets[binder]),
            Meaning::Feature(feature) => attribute(self.slot(feature)),
        }
    }

    fn slot(&self, feature: FeatureId) -> u32 {
        self.checked.classes.signatures[feature].slot as u32
    }

    fn scope(&self, expression: ExpressionId) -> Scope {
        self.checked.facts[expression].scope
    }

    /// The type of the variable that is bound just around `body`.
    fn bound_type(&self, body: ExpressionId) -> Type {
        self.scope(body).map_or(Type::Unknown, |binder| self.checked.binders[binder].ty)
    }

    fn with_layouts(mut self) -> Option<Code> {
        let classes = &self.checked.classes;
        let mut slots = 0;
        for (entry, &has_objects) in classes.entries.iter().zip(&self.has_objects) {
            let mut layout = Layout::default();
            if has_objects {
                slots += entry.attributes.size() + entry.methods.size();
                (slots <= limits::SLOTS).then_some(())?;
                let in_order = |mut features: Vec<FeatureId>| {
                    sort_by_number(&mut features, |&feature| classes.signatures[feature].slot);
                    features
                };
                let methods = in_order(entry.methods.values().copied().collect());
                layout.methods = methods.iter().map(|&method| self.code.routines[method]).collect();
                layout.attributes = in_order(entry.attributes.values().copied().collect());
                layout.initialisers = vec![CONSTRUCTED; layout.attributes.len() + 1];
            }
            let types = layout.attributes.iter().map(|&attribute| classes.signatures[attribute].ty);
            layout.defaults = types.map(Value::default_of).collect();
            for (slot, &attribute) in layout.attributes.iter().enumerate().rev() {
                layout.initialisers[slot] = match self.code.routines[attribute] {
                    Routine::Written(entry) if entry != CONSTRUCTED => entry,
                    _ => layout.initialisers[slot + 1],
                };
            }
            self.code.layouts.push(layout);
        }
        Some(self.code)
    }
}
