//! `Γ ⊢ e : C`: one arm for each rule.

use super::{Attempt, Checker, Claim, Condition, Fault, MethodAt, Need};
use crate::board::Span;
use crate::lang::fj::rules::*;
use crate::lang::fj::syntax::*;
use std::collections::BTreeMap;

/// By the number of a variable, its type.
type Context<'a> = BTreeMap<usize, &'a Name>;

impl<'a> Checker<'a> {
    /// Derives the type of the body of `method`, or of the program's own expression.
    pub(super) fn expression(&mut self, method: Option<MethodAt>, term: &Term) -> usize {
        let context = method.map(|method| self.context(method)).unwrap_or_default();
        term.fold(
            |_| true,
            |term, premises| {
                let mut attempt = Attempt { premises, ..Attempt::default() };
                let ty = self.apply_rule(&context, term, &mut attempt);
                attempt.is_blocked |= ty.is_none();
                self.conclude(Claim::Typed(method, term.clone(), ty), attempt)
            },
        )
    }

    /// `x:C, …, this:C`
    fn context(&self, (class, method): MethodAt) -> Context<'a> {
        let class = &self.table.classes[class];
        let parameters = class.methods[method].parameters.iter().rev();
        let parameters = parameters.map(|each| (each.word.name.number(), &each.ty.name));
        parameters.chain([(Known::This.name().number(), &class.word.name)]).collect()
    }

    /// The attempt arrives with a premise for each part of the term. A type is given whenever the
    /// rule tells it, even if a premise fails, so that checking goes on to other mistakes.
    fn apply_rule(&mut self, context: &Context, term: &Term, by: &mut Attempt) -> Option<Name> {
        let (table, span) = (self.table, term.span());
        let subject = by.premises.first().and_then(|&first| self.typing.type_at(first)).cloned();
        match term.form() {
            Form::Variable(name) => {
                by.rule = Some(T_VAR);
                let Some(&ty) = context.get(&name.number()) else {
                    by.fault(span, Fault::Unbound(name.clone()));
                    return None;
                };
                by.conditions.push(Condition::Assumed(name.clone(), ty.clone()));
                self.usable(ty)
            }
            Form::Field(name) => {
                by.rule = Some(T_FIELD);
                let class = subject?;
                by.conditions.push(Condition::Fields(class.clone()));
                let Some((_, field)) = table.field(name, &class) else {
                    by.fault(span, Fault::NoField(name.clone(), class));
                    return None;
                };
                self.usable(&field.ty.name)
            }
            Form::Invoke(name) => {
                by.rule = Some(T_INVOKE);
                let class = subject?;
                let Some((_, method)) = table.method(name, &class) else {
                    by.fault(span, Fault::NoMethod(name.clone(), class));
                    return None;
                };
                by.conditions.push(Condition::MethodType(name.clone(), class));
                let (need, wanted) = (Need::Method(name.clone()), method.parameters.len());
                if has_arity(by, term, &need, wanted, Some(method.word.span)) {
                    self.require_arguments(by, 1, method.parameters.iter(), &need);
                }
                self.usable(&method.result.name)
            }
            Form::New(class) => {
                by.rule = Some(T_NEW);
                let class = self.mentioned(by, class, span)?;
                by.conditions.push(Condition::Fields(class.clone()));
                let need = Need::Constructor(class.clone());
                if has_arity(by, term, &need, table.field_count(&class), None) {
                    self.require_arguments(by, 0, table.fields(&class), &need);
                }
                Some(class)
            }
            Form::Cast(class) => {
                let to = self.mentioned(by, class, span)?;
                match subject {
                    Some(from) if table.is_subclass(&from, &to) => {
                        by.rule = Some(T_UPCAST);
                        by.premises.push(self.subclass(&from, &to));
                    }
                    Some(from) if table.is_subclass(&to, &from) => {
                        by.rule = Some(T_DOWNCAST);
                        by.premises.push(self.subclass(&to, &from));
                        by.conditions.push(Condition::Distinct(to.clone(), from));
                    }
                    Some(from) => {
                        by.rule = Some(T_STUPID_CAST);
                        by.conditions.push(Condition::Unrelated(to.clone(), from.clone()));
                        by.conditions.push(Condition::Unrelated(from.clone(), to.clone()));
                        by.fault(span, Fault::StupidCast { from, to: to.clone() });
                    }
                    None => {}
                }
                Some(to)
            }
            &Form::Numeral(number) => {
                by.rule = Some(T_NUMERAL);
                let ty = self.numeral(number);
                match &ty {
                    Some(ty) => by.conditions.push(Condition::Numeral(number, ty.clone())),
                    None => by.fault(span, Fault::NoNaturals),
                }
                ty
            }
        }
    }

    /// `C <: D` for each argument. Their premises start at `first`.
    fn require_arguments<'b>(
        &mut self,
        attempt: &mut Attempt,
        first: usize,
        declared: impl Iterator<Item = &'b Declared>,
        need: &Need,
    ) {
        for (position, declared) in declared.enumerate() {
            let argument = attempt.premises[first + position];
            self.require(attempt, argument, &declared.ty, need.clone());
        }
    }

    /// T-New for zero, and then T-InvMet once for each `.suc()`.
    fn numeral(&mut self, number: u32) -> Option<Name> {
        let (table, zero, suc) = (self.table, Known::Cero.name(), Known::Suc.name());
        while self.numerals.len() <= number as usize {
            let next = match self.numerals.last() {
                None => {
                    let takes_object = |field: &Declared| field.ty.name.is(Known::Object);
                    (table.field_count(&zero) == 1 && table.fields(&zero).all(takes_object))
                        .then(|| zero.clone())
                }
                Some(previous) => previous
                    .as_ref()
                    .and_then(|class| table.method(&suc, class))
                    .filter(|(_, suc)| suc.parameters.is_empty())
                    .and_then(|(_, suc)| self.usable(&suc.result.name)),
            };
            self.numerals.push(next);
        }
        self.numerals[number as usize].clone()
    }
}

fn has_arity(
    attempt: &mut Attempt,
    term: &Term,
    need: &Need,
    wanted: usize,
    declared: Option<Span>,
) -> bool {
    let found = term.parts().len() - usize::from(matches!(term.form(), Form::Invoke(_)));
    if found != wanted {
        attempt.fault(term.span(), Fault::Arity { need: need.clone(), wanted, found, declared });
    }
    found == wanted
}
