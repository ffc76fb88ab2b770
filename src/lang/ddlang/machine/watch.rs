//! Watching a step, an instruction at a time: what it evaluated, what it touched, and by which rule.

use super::code::*;
use super::places::{Location, Root};
use super::touches::{Foresight, MOST_TOUCHES, Touched};
use super::value::Value;
use super::{Evaluator, HINDSIGHT, Pace};
use crate::board::{Rule, Style, Text, Touch};
use crate::lang::ddlang::checked::{Role, VariableId};
use crate::lang::ddlang::print;
use crate::lang::ddlang::rules::evaluation::*;
use crate::lang::ddlang::syntax::{Action, Binary, ExpressionId, Mode};

/// Of those that a step's line lists.
const MOST_EFFECTS: usize = 8;

pub struct Event {
    pub rule: Rule,
    /// In the order in which they were concluded.
    pub evaluations: Vec<Evaluation>,
    /// Those that are premises of the step itself.
    pub premises: Vec<usize>,
    /// Each cell that was written, with its new value.
    pub effects: Vec<Text>,
    /// The value of a guard, of a function's call, or of what was shown.
    pub outcome: Option<Text>,
    pub touches: Vec<Touched>,
    pub counts_before: [u64; 4],
}

/// `σ ⊢ e ⇓ v`.
pub struct Evaluation {
    pub expression: ExpressionId,
    pub rule: Rule,
    pub premises: Vec<usize>,
    pub condition: Option<Text>,
    pub value: Text,
}

impl Evaluator {
    /// Takes a step.
    pub(super) fn observe(&mut self) -> Option<Event> {
        let (code, steps) = (self.code.clone(), self.steps);
        if self.failure.is_some() || matches!(self.instruction(self.next), Instruction::Halt) {
            return None;
        }
        let (evaluations, premises, effects, touches) = Default::default();
        let counts_before = self.counts;
        let mut event = Event {
            rule: FAULT,
            evaluations,
            premises,
            effects,
            outcome: None,
            touches,
            counts_before,
        };
        if let Instruction::Returned(call) = self.instruction(self.last)
            && code.checked.signatures[call.routine].result.is_some()
        {
            self.note_value(self.last, RESULT, None, &mut event);
        }
        let mut previous = self.last;
        while self.steps == steps {
            let at = self.next;
            let foresight = self.foresee(&code.instructions[at as usize]);
            self.run(1, Pace::OneInstruction);
            if self.failure.is_none() && self.steps == steps {
                self.note_evaluation(at, previous, foresight, &mut event);
            } else if self.failure.is_none() {
                event.rule = self.note_step(at, foresight, &mut event);
            }
            previous = at;
        }
        self.recent.extend(
            event
                .touches
                .iter()
                .filter_map(|touched| touched.cell.clone())
                .filter(|own| !own.1.is_empty()),
        );
        self.recent.drain(..self.recent.len().saturating_sub(4 * HINDSIGHT as usize));
        Some(event)
    }

    fn note_evaluation(
        &self,
        at: Address,
        previous: Address,
        foresight: Foresight,
        event: &mut Event,
    ) {
        use Instruction::*;
        let reader = self.code.sites[at as usize].expression;
        let operation = |operator: &Binary| {
            Text::join(foresight.operands.clone(), &format!(" {} ", operator.notation().0))
        };
        let lookup =
            || Some(print::schema("σ(").then(foresight.cells.first()?.1.clone()).plain(")"));
        let (rule, condition) = match self.instruction(at) {
            Push(Value::Lent) => return,
            Push(_) => (CONST, None),
            Variable(_) => (VAR, lookup()),
            Load(access) => match access.path.last().map(|last| last.selector) {
                None => (VAR, lookup()),
                Some(Selector::Index) => (INDEX, lookup()),
                Some(Selector::Field(_)) => (FIELD, lookup()),
                Some(Selector::Dereference) => (DEREF, lookup()),
            },
            Widen => (WIDEN, None),
            Unary(_) => (UNARY, None),
            Arithmetic(operator) => (ARITH, Some(operation(operator))),
            Compare(operator, _) => {
                (COMPARE, Some(print::schema("(").then(operation(operator)).plain(")")))
            }
            Connect if matches!(self.instruction(previous), Shortcut { .. }) => (SHORTCUT, None),
            Connect => (LOGIC, None),
            Gather { .. } => (ARRAY, None),
            PreludeFunction(_) => (PRELUDE_FUN, None),
            _ => return,
        };
        let compares = match self.instruction(at) {
            PreludeFunction(call) => call.tally.is_some(),
            instruction => matches!(instruction, Compare(..)),
        };
        if let Some(comparison) = reader.filter(|_| compares) {
            let operands = self.code.checked.tree.expressions[comparison].form.parts();
            for touched in &mut event.touches {
                touched.is_compared |= touched.reader.is_some_and(|own| operands.contains(&own));
            }
        }
        for (location, ..) in foresight.cells {
            event.touch(Touched { reader, ..self.touched(location, Touch::Read) });
        }
        self.note_value(at, rule, condition, event);
    }

    /// The value on top is that of the instruction's expression. `condition` is what it is equal to.
    fn note_value(&self, at: Address, rule: Rule, condition: Option<Text>, event: &mut Event) {
        let Some(expression) = self.code.sites[at as usize].expression else { return };
        let (within, value) =
            (self.code.checked.tree.within(expression), self.show(&self.stack.last(1)[0]));
        let is_outside = |&own: &usize| !within.contains(&event.evaluations[own].expression);
        let premises = event
            .premises
            .split_off(event.premises.iter().rposition(is_outside).map_or(0, |at| at + 1));
        let condition = condition.map(|own| own.plain(" = ").then(value.clone()));
        event.premises.push(event.evaluations.len());
        event.evaluations.push(Evaluation { expression, rule, premises, condition, value });
    }

    fn note_step(&self, at: Address, foresight: Foresight, event: &mut Event) -> Rule {
        use Instruction::*;
        let (checked, site) = (&self.code.checked, self.code.sites[at as usize]);
        let Foresight { mut cells, mut operands } = foresight;
        event.outcome = operands.pop();
        let rule = match (self.instruction(at), site.task) {
            (Declared, Task::Statement(id)) => {
                self.note_created(&checked.declared[id].variables, event);
                DECLARE
            }
            (Assign { .. } | AssignVariable(_), _) => ASSIGN,
            (Guard { .. }, Task::Guard(id, _)) => {
                let held = event.outcome.as_ref().is_some_and(|own| own.to_string() == "true");
                match (&checked.tree.statements[id].action, held) {
                    (Action::While(_), true) => WHILE_TRUE,
                    (Action::While(_), false) => WHILE_FALSE,
                    (_, true) => IF_TRUE,
                    (_, false) => IF_FALSE,
                }
            }
            (For(turns) | Next(turns), _) if self.next == turns.exit => {
                cells.clear();
                FOR_END
            }
            (For(Loop { course: Course::Counting(..), .. }), _) => FOR,
            (For(_), _) => FOR_IN,
            (Next(_), _) => FOR_NEXT,
            (Entered, _) => {
                let call = self.code.sites[self.stack.caller() as usize].expression;
                let within = call.map(|call| checked.tree.within(call));
                let evaluations = &event.evaluations;
                event.premises.retain(|&own| {
                    within.iter().any(|call| call.contains(&evaluations[own].expression))
                });
                self.note_created(&checked.signatures[site.routine].parameters, event);
                CALL
            }
            (Returned(call), _) => {
                let result = checked.signatures[call.routine].result;
                event.outcome = result.map(|_| self.show(&self.stack.last(1)[0]));
                event.premises.clear();
                RETURN
            }
            (PreludeProcedure(_), _) => PRELUDE_PROC,
            (Alloc(..), _) => {
                if let Some(Value::Pointer(block)) = cells.first().map(|own| self.value_at(&own.0))
                {
                    event.touch(self.touched(Location::of(Root::Block(block)), Touch::Created));
                }
                ALLOC
            }
            (Free, _) => {
                for (block, name, _) in cells.drain(..) {
                    event.effects.push(name.then(print::schema(" ↦ freed")));
                    event.touch(self.touched(block, Touch::Written));
                }
                FREE
            }
            (Show, _) => SHOW,
            (End, _) => END,
            _ => SKIP,
        };
        for (location, name, before) in cells {
            event.effect(name, self.show(&self.value_at(&location)));
            let is_new =
                matches!(before, Value::Undefined | Value::Blank | Value::Lent) || rule == FOR;
            let (before, fills) = ((!is_new).then(|| self.show(&before)), rule == ASSIGN);
            event.touch(Touched { before, fills, ..self.touched(location, Touch::Written) });
        }
        rule
    }

    fn note_created(&self, variables: &[VariableId], event: &mut Event) {
        for &variable in variables.iter().take(MOST_TOUCHES) {
            let location = Location::of(Root::Slot(self.code.slots[variable]));
            if self.code.checked.variables[variable].role != Role::Parameter(Mode::Out) {
                let name = Text::styled(Style::Variable, self.code.variable_name(variable));
                event.effect(name, self.show(&self.value_at(&location)));
            }
            event.touch(self.touched(location, Touch::Created));
        }
    }
}

impl Event {
    fn touch(&mut self, touched: Touched) {
        if self.touches.len() < MOST_TOUCHES
            || (touched.touch != Touch::Read && self.touches.len() < 2 * MOST_TOUCHES)
        {
            self.touches.push(touched);
        }
    }

    fn effect(&mut self, name: Text, value: Text) {
        match self.effects.len() {
            ..MOST_EFFECTS => self.effects.push(name.plain(" ↦ ").then(value)),
            MOST_EFFECTS => self.effects.push(Text::default().plain("…")),
            _ => {}
        }
    }
}
