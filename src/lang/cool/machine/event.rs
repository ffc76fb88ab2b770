//! Watching a step: what it did, in the terms of the rules. Values are printed at once, since a
//! collection may move them.

use super::code::{Address, Operation, Routine, Site};
use super::heap::Value;
use super::{DRAWN_STEPS, Evaluator};
use crate::board::{Rule, Style, Text, Touch};
use crate::lang::cool::print;
use crate::lang::cool::rules::evaluation::*;
use crate::lang::cool::syntax::*;
use std::rc::Rc;

pub struct Event {
    pub address: Address,
    pub operation: Operation,
    /// The judgment that the step belongs to. That of a return is the call's.
    pub site: Site,
    pub depth: usize,
    pub receiver: Text,
    pub rule: Rule,
    pub result: Outcome,
    /// The side condition that it established.
    pub effect: Option<Text>,
    pub changes_store: bool,
    /// How many environments it entered: −1, 0 or 1.
    pub environments: i8,
    pub touched: Option<Touched>,
}

pub enum Outcome {
    Concluded(Text),
    Unfinished,
    Failed,
}

pub struct Touched {
    pub location: Location,
    pub touch: Touch,
    pub before: Option<Text>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Location {
    Local(i32),
    /// A slot of `self`.
    Attribute(u32),
    /// The object on top of the stack.
    Result,
}

impl Evaluator {
    /// Takes a step, and adds it to the trail.
    pub(super) fn observe(&mut self) -> Option<Rc<Event>> {
        use Operation::*;
        let (code, depth, top) = (self.code.clone(), self.stack.depth(), self.stack.under(0));
        let operation = code.instructions[self.next as usize].operation;
        let is_callers = matches!(operation, Return | Constructed | Initialise(_));
        let at = if is_callers { self.stack.activations().next()?.caller } else { self.next };
        let site = code.sites[at as usize];
        let receiver = self.show(self.stack.activations().nth(is_callers.into())?.values[0]);
        let (touched, written) = (self.about_to_touch(operation), self.console.written());
        let basic = self.basic_method_called(operation);
        (self.run(1) == 1).then_some(())?;

        let has_entered = self.stack.depth() > depth;
        let result = match operation {
            _ if self.error.is_some() => Outcome::Failed,
            If { .. } | Discard | Bind | BindDefault(_) | Case(_) | Initialise(_) => {
                Outcome::Unfinished
            }
            Loop { .. } if top.is_true() => Outcome::Unfinished,
            _ if has_entered => Outcome::Unfinished,
            _ => Outcome::Concluded(self.show(self.stack.under(0))),
        };
        let binds = matches!(operation, Bind | BindDefault(_) | Case(_));
        let touched = match operation {
            _ if self.error.is_some() => None,
            New(_) | NewSelfType => Touched::created(Location::Result),
            _ if basic == Some(BasicMethod::Copy) => Touched::created(Location::Result),
            _ if binds => Touched::created(Location::Local(code.offsets[self.scope()?])),
            _ => touched,
        };
        let has_arguments =
            matches!(operation, Dispatch { arity: 1.., .. } | StaticDispatch { arity: 1.., .. });
        let event = Rc::new(Event {
            address: self.last,
            operation,
            site,
            depth: depth - usize::from(is_callers),
            receiver,
            rule: match operation {
                If { .. } if !top.is_true() => IF_FALSE,
                Loop { .. } if !top.is_true() => LOOP_FALSE,
                IsVoid if top != Value::VOID => ISVOID_FALSE,
                _ => site.rule,
            },
            result,
            effect: self.effect(operation, site, touched.as_ref(), has_entered, written),
            changes_store: touched.as_ref().is_some_and(|own| own.touch != Touch::Read)
                || (has_entered && has_arguments),
            environments: match operation {
                Return | Constructed | Unbind => -1,
                _ => (self.error.is_none() && (binds || has_entered)).into(),
            },
            touched,
        });
        if self.trail.len() > DRAWN_STEPS {
            self.trail.pop_front();
        }
        self.trail.push_back(event.clone());
        Some(event)
    }

    fn about_to_touch(&self, operation: Operation) -> Option<Touched> {
        let (location, touch) = match operation {
            Operation::Local(offset) => (Location::Local(offset), Touch::Read),
            Operation::Attribute(slot) => (Location::Attribute(slot), Touch::Read),
            Operation::AssignLocal(offset) => (Location::Local(offset), Touch::Written),
            Operation::AssignAttribute(slot) | Operation::Initialise(slot) => {
                (Location::Attribute(slot), Touch::Written)
            }
            _ => return None,
        };
        let before = (touch == Touch::Written).then(|| self.show(self.value_at(location)));
        Some(Touched { location, touch, before })
    }

    fn basic_method_called(&self, operation: Operation) -> Option<BasicMethod> {
        let routine = match operation {
            Operation::Dispatch { slot, .. } => {
                self.code.layouts[self.stack.under(0).class()?].methods[slot as usize]
            }
            Operation::StaticDispatch { method, .. } => self.code.routines[method as usize],
            _ => return None,
        };
        if let Routine::Basic(method) = routine { Some(method) } else { None }
    }

    pub(super) fn value_at(&self, location: Location) -> Value {
        match location {
            Location::Local(offset) => self.stack.local(offset),
            Location::Attribute(slot) => self.heap.attribute(self.stack.local(0), slot as usize),
            Location::Result => self.stack.under(0),
        }
    }

    fn effect(
        &self,
        operation: Operation,
        site: Site,
        touched: Option<&Touched>,
        has_entered: bool,
        written: usize,
    ) -> Option<Text> {
        let checked = &self.code.checked;
        let (tree, form) = (&checked.tree, &checked.tree.expressions[site.expression].form);
        if let Form::Dispatch(call) = form {
            if !has_entered {
                let printed = self.console.output_after(written);
                return (!printed.is_empty())
                    .then(|| print::schema("out ").then(print::string(&printed)));
            }
            let class = call
                .class
                .map_or(self.stack.local(0).class(), |own| checked.classes.named(own.id))?;
            let method = Text::styled(Style::Variable, tree.spelling(call.method));
            let key = print::schema("implementation(").and(Style::Type, tree.class_name(class));
            return Some(
                key.plain(", ").then(method).plain(") = ").then(self.routine_name(self.next)?),
            );
        }
        let touched = touched.filter(|own| own.touch != Touch::Read)?;
        let name = match (operation, form) {
            (Operation::Initialise(_), _) => {
                tree.features[self.code.sites[self.last as usize].feature?].name
            }
            (_, Form::Assign(name, _)) => *name,
            (_, Form::Let(..) | Form::Case(..)) => checked.binders[self.scope()?].name,
            _ => return None,
        };
        let value = self.show(self.value_at(touched.location));
        Some(Text::styled(Style::Variable, tree.spelling(name)).plain(" ↦ ").then(value))
    }
}

impl Touched {
    fn created(location: Location) -> Option<Touched> {
        Some(Touched { location, touch: Touch::Created, before: None })
    }
}
