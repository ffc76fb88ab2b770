//! The rules of evaluation: one arm for each axiom, and one line for each congruence.

use crate::board::Rule;
use crate::lang::fj::rules::*;
use crate::lang::fj::settings::Strategy;
use crate::lang::fj::syntax::*;
use crate::lang::fj::table::Table;

/// Why no axiom applies to a term. In a well-typed program it is a value or a failed cast.
pub enum Stuck {
    Object,
    /// The receiver, or what is cast, is not yet `new C(…)`.
    NotReady,
    FailedCast {
        class: Name,
        to: Name,
    },
    Unbound(Name),
    /// A member, and the class that lacks it.
    NoField(Name, Name),
    NoMethod(Name, Name),
    Arity,
}

pub fn contract(term: &Term, table: &Table) -> Result<(Rule, Term), Stuck> {
    let object = || match term.parts().first().map(|object| (object, object.form())) {
        Some((object, Form::New(class))) => Ok((object, class)),
        _ => Err(Stuck::NotReady),
    };
    match term.form() {
        Form::Field(name) => {
            let (object, class) = object()?;
            let missing = || Stuck::NoField(name.clone(), class.clone());
            let (position, _) = table.field(name, class).ok_or_else(missing)?;
            if object.parts().len() != table.field_count(class) {
                return Err(Stuck::Arity);
            }
            Ok((E_FIELD_NEW, object.parts()[position].clone()))
        }
        Form::Invoke(name) => {
            let ((object, class), arguments) = (object()?, &term.parts()[1..]);
            let missing = || Stuck::NoMethod(name.clone(), class.clone());
            let (_, Method { parameters, body, .. }) =
                table.method(name, class).ok_or_else(missing)?;
            if arguments.len() != parameters.len() {
                return Err(Stuck::Arity);
            }
            let result = body.substituted(|variable| {
                let position = parameters.iter().position(|each| each.word.name == *variable);
                position.map(|at| &arguments[at]).or(variable.is(Known::This).then_some(object))
            });
            Ok((E_INVOKE_NEW, result))
        }
        Form::Cast(to) => {
            let (object, class) = object()?;
            if !table.is_subclass(class, to) {
                return Err(Stuck::FailedCast { class: class.clone(), to: to.clone() });
            }
            Ok((E_CAST_NEW, object.clone()))
        }
        Form::New(_) => Err(Stuck::Object),
        Form::Numeral(_) => Err(Stuck::NotReady),
        Form::Variable(name) => Err(Stuck::Unbound(name.clone())),
    }
}

/// The rule that lets a step happen inside this layer.
pub fn congruence(hole: &Hole) -> Rule {
    match (&hole.form, hole.index) {
        (Form::Field(_), _) => E_FIELD,
        (Form::Invoke(_), 0) => E_INVOKE_RECEIVER,
        (Form::Invoke(_), _) => E_INVOKE_ARGUMENT,
        (Form::Cast(_), _) => E_CAST,
        _ => E_NEW_ARGUMENT,
    }
}

/// The part of a term that must be evaluated first. `is_result` says that nothing but `new`
/// surrounds the term: by name, only there are the arguments of an object evaluated.
pub fn pending_part(term: &Term, strategy: Strategy, is_result: bool) -> Option<usize> {
    let first_unevaluated = || term.parts().iter().position(|part| !part.is_value());
    match (strategy, term.form()) {
        _ if term.is_value() => None,
        (Strategy::Value, _) => first_unevaluated(),
        (Strategy::Name, Form::New(_)) => first_unevaluated().filter(|_| is_result),
        (Strategy::Name, _) => {
            term.parts().first().filter(|first| !matches!(first.form(), Form::New(_))).map(|_| 0)
        }
    }
}
