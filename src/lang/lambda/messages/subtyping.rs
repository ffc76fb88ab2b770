//! Why one type is not a subtype of another.

use super::quote_type;
use crate::board::{Diagnostic, Phase, Span, say};
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::subtyping::{Goal, Unrelated, first_failure};
use crate::lang::lambda::syntax::Type;

pub fn unrelated((sub, sup): &Goal, reason: &Unrelated, settings: &Settings) -> String {
    let (sub, sup) = (quote_type(sub, settings), quote_type(sup, settings));
    match reason {
        Unrelated::Constructors => say!(
            settings.locale,
            "no rule makes {sub} a subtype of {sup}",
            "ninguna regla hace de {sub} un subtipo de {sup}"
        ),
        Unrelated::Lacks(label) => say!(
            settings.locale,
            "{sub} lacks the field `{label}` of {sup}",
            "a {sub} le falta el campo `{label}` de {sup}"
        ),
    }
}

pub fn where_it_fails(sub: &Type, sup: &Type, settings: &Settings) -> Option<String> {
    let (goal, reason) = first_failure(sub, sup)?;
    let reason = unrelated(&goal, &reason, settings);
    Some(say!(settings.locale, "It fails because {reason}.", "Falla porque {reason}."))
}

pub fn not_a_subtype(sub: &Type, sup: &Type, span: Span, settings: &Settings) -> Diagnostic {
    let hint = where_it_fails(sub, sup, settings);
    let (sub, sup) = (quote_type(sub, settings), quote_type(sup, settings));
    let message =
        say!(settings.locale, "{sub} is not a subtype of {sup}", "{sub} no es subtipo de {sup}");
    Diagnostic::error(Phase::Type, "not-a-subtype", span, message).hint(hint)
}

pub fn no_meet(left: &Type, right: &Type, span: Span, settings: &Settings) -> Diagnostic {
    let (left, right) = (quote_type(left, settings), quote_type(right, settings));
    let message = say!(
        settings.locale,
        "{left} and {right} have no meet: no type is a subtype of both",
        "{left} y {right} no tienen ínfimo: ningún tipo es subtipo de ambos"
    );
    Diagnostic::error(Phase::Type, "no-meet", span, message)
}
