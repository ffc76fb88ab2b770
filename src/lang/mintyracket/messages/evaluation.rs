//! How a run ended.

use super::{quoted, quoted_type};
use crate::board::{Diagnostic, Locale, Phase, Span, say};
use crate::lang::mintyracket::rules::Rule;
use crate::lang::mintyracket::syntax::{Term, Type};

/// `converted_to` is the program's type, if converting to it changed the value.
pub fn value_reached(result: &Term, converted_to: Option<&Type>, locale: Locale) -> String {
    let Some(ty) = converted_to.map(quoted_type) else {
        return say!(locale, "This is a value.", "Esto es un valor.");
    };
    let result = quoted(result);
    say!(
        locale,
        "This is a value. At the program's type, `{ty}`, the result is `{result}`.",
        "Esto es un valor. Con el tipo del programa, `{ty}`, el resultado es `{result}`."
    )
}

pub fn aborted(origin: Span, raised_by: Option<Rule>, locale: Locale) -> Diagnostic {
    let message =
        say!(locale, "the program ended in `(error)`", "el programa terminó en `(error)`");
    Diagnostic::error(Phase::Runtime, "error", origin, message)
        .label(origin, say!(locale, "the error began here", "el error empezó aquí"))
        .hint(raised_by.map(|rule| rule.cited(locale)))
}

pub fn stuck(term: &Term, locale: Locale) -> Diagnostic {
    let shown = quoted(term);
    let message = say!(
        locale,
        "`{shown}` is stuck: it is not a value, and no rule applies",
        "`{shown}` está trabado: no es un valor, y no se aplica ninguna regla"
    );
    Diagnostic::error(Phase::Runtime, "stuck", term.span(), message).hint(say!(
        locale,
        "A program that has a type never gets stuck.",
        "Un programa que tiene tipo nunca se traba."
    ))
}

pub fn looping(redex: &Term, locale: Locale) -> Diagnostic {
    let message = say!(
        locale,
        "the run is back at a term that it was at before, so it never ends",
        "la ejecución volvió a un término por el que ya pasó, así que nunca termina"
    );
    Diagnostic::error(Phase::Limit, "loop", redex.span(), message).hint(say!(
        locale,
        "Look for a recursive call that gets no closer to its base case.",
        "Buscá una llamada recursiva que no se acerca a su caso base."
    ))
}

pub fn number_too_large(span: Span, locale: Locale) -> Diagnostic {
    let message = say!(
        locale,
        "this number is too large: the limit is about 1.7e38 for an integer, and 1.8e308 for a float",
        "este número es demasiado grande: el límite es cerca de 1.7e38 para un entero, y 1.8e308 para un float"
    );
    Diagnostic::error(Phase::Limit, "number-limit", span, message).hint(say!(locale,
        "Numbers never wrap around. An integer stays exact until it meets a float, such as `1.0`.",
        "Los números nunca desbordan. Un entero es exacto hasta que se opera con un float, como `1.0`."))
}
