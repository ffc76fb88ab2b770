//! Type errors: what was found, what was needed, which rule needed it, and what to try.

use super::{kind_of_value, quote_type, where_it_fails};
use crate::board::limits::Limit;
use crate::board::{Diagnostic, Locale, Phase, say};
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::syntax::*;
use crate::lang::lambda::typing::{Need, Role, TypeError};

pub fn type_error(error: &TypeError, settings: &Settings) -> Diagnostic {
    let locale = settings.locale;
    let this_is = |ty: &Type| {
        let ty = quote_type(ty, settings);
        say!(locale, "this is {ty}", "esto es {ty}")
    };
    match error {
        TypeError::Unbound { variable, apart } => {
            let name = super::quote_term(variable, settings);
            let message =
                say!(locale, "{name} is not in the context", "{name} no está en el contexto");
            Diagnostic::error(Phase::Type, "unbound-variable", variable.span(), message)
                .hint(unbound_advice(name.trim_matches('`'), apart.as_deref(), locale))
        }
        TypeError::Mismatch { term, found, need, role, rule, because } => {
            let (subject, has, needed) =
                (subject(*role, locale), quote_type(found, settings), needed(need, settings));
            let message = say!(
                locale,
                "{subject} has type {has}, but it must {needed}",
                "{subject} tiene tipo {has}, pero debe {needed}"
            );
            let mut error = Diagnostic::error(Phase::Type, "type-mismatch", term.span(), message);
            if let Some((span, ty)) = because {
                error = error.label(
                    *span,
                    ty.as_ref()
                        .map_or_else(|| say!(locale, "declared here", "declarado aquí"), this_is),
                );
            }
            error
                .label(term.span(), this_is(found))
                .hint(rule.map(|rule| rule.cited(settings)))
                .hint(match need {
                    Need::Below(needed) => where_it_fails(found, needed, settings),
                    _ if !settings.subtyping && calls_for_subtyping(found, need) => Some(say!(locale,
                        "This may need subtyping, which is off: see the options, or `--subtyping`.",
                        "Esto puede necesitar subtipado, que está apagado: mirá las opciones, o `--subtyping`.")),
                    _ => mismatch_advice(found, need, *role, locale),
                })
        }
        TypeError::Branches { construct, rule, branches: [first, second] } => {
            let (one, other) = (quote_type(&first.1, settings), quote_type(&second.1, settings));
            let message = say!(
                locale,
                "the branches of this `{construct}` have different types, {one} and {other}",
                "las ramas de este `{construct}` tienen tipos distintos, {one} y {other}"
            );
            Diagnostic::error(Phase::Type, "branch-mismatch", second.0, message)
                .label(first.0, this_is(&first.1))
                .label(second.0, this_is(&second.1))
                .hint(rule.cited(settings))
        }
        TypeError::Subscript { term, rule } => {
            let (quoted, rule) = (super::quote_term(term, settings), rule.name(settings));
            let message = say!(
                locale,
                "{rule} does not allow the subscript of {quoted}",
                "{rule} no admite el subíndice de {quoted}"
            );
            Diagnostic::error(Phase::Type, "type-mismatch", term.span(), message)
        }
        TypeError::TooLarge(span) => Limit::TypeSize.word(*span, locale),
    }
}

fn subject(role: Role, locale: Locale) -> String {
    match role {
        Role::Applied => say!(locale, "the term being applied", "el término que se aplica"),
        Role::Argument => say!(locale, "the argument", "el argumento"),
        Role::Bound => say!(locale, "the bound term", "el término ligado"),
        Role::Condition => say!(locale, "the condition", "la guarda"),
        Role::Operand(operator) => {
            say!(locale, "the operand of `{operator}`", "el operando de `{operator}`")
        }
        Role::Command => say!(locale, "the term before `;`", "el término que precede a `;`"),
        Role::Target => say!(locale, "the left side of `:=`", "el lado izquierdo de `:=`"),
        Role::Stored => say!(locale, "the value to store", "el valor a guardar"),
        Role::Examined(construct) => say!(
            locale,
            "the term that `{construct}` examines",
            "el término que examina `{construct}`"
        ),
        Role::Projected => say!(locale, "the term being projected", "el término que se proyecta"),
        Role::Head => say!(locale, "the head", "la cabeza"),
        Role::Tail => say!(locale, "the tail", "la cola"),
        Role::Root => say!(locale, "the root", "la raíz"),
        Role::Subtree => say!(locale, "the subtree", "el subárbol"),
        Role::Part(number) => say!(locale, "argument {number}", "el argumento {number}"),
        Role::Claimed => say!(locale, "the term", "el término"),
    }
}

fn needed(need: &Need, settings: &Settings) -> String {
    let locale = settings.locale;
    match need {
        Need::Exactly(ty) => {
            let ty = quote_type(ty, settings);
            say!(locale, "have type {ty}", "tener tipo {ty}")
        }
        Need::Below(ty) => {
            let ty = quote_type(ty, settings);
            say!(locale, "have a subtype of {ty}", "tener un subtipo de {ty}")
        }
        Need::Pattern(ty) => {
            let ty = quote_type(ty, settings);
            say!(locale, "have a type of the form {ty}", "tener un tipo de la forma {ty}")
        }
        Need::Field(label) => say!(
            locale,
            "be a record with a field `{label}`",
            "ser un registro con un campo `{label}`"
        ),
        Need::Number => say!(locale, "be a number", "ser un número"),
        Need::Endofunction if settings.subtyping => {
            say!(locale, "return a subtype of what it takes", "devolver un subtipo de lo que toma")
        }
        Need::Shape(constructor) => {
            let kind = kind_of_value(constructor, locale);
            say!(locale, "be {kind}", "ser {kind}")
        }
        Need::Endofunction => {
            say!(locale, "return the type that it takes", "devolver el mismo tipo que toma")
        }
    }
}

fn calls_for_subtyping(found: &Type, need: &Need) -> bool {
    use Constructor::*;
    let wanted = if let Need::Exactly(ty) = need { Some(ty.constructor()) } else { None };
    matches!(
        (found.constructor(), wanted),
        (Int | Float | Source | Sink, _)
            | (_, Some(Int | Float | Top | Source | Sink))
            | (Record(_), Some(Record(_)))
    )
}

fn unbound_advice(name: &str, apart: Option<&[Name]>, locale: Locale) -> String {
    if let Some(variables) = apart {
        let spaced = variables.iter().map(Name::text).collect::<Vec<_>>().join(" ");
        return say!(
            locale,
            "`{name}` is one name. For an application, write `{spaced}`.",
            "`{name}` es un solo nombre. Para una aplicación, escribí `{spaced}`."
        );
    }
    if name.strip_prefix('l').is_some_and(|digits| digits.parse::<usize>().is_ok()) {
        return say!(
            locale,
            "If this is a location: those cannot be written. Make a cell with `ref`.",
            "Si es una dirección: no se pueden escribir. Creá una celda con `ref`."
        );
    }
    say!(
        locale,
        "Bind it with `λ` or `let`, or assume it by starting with `{name}:Nat ▷`. Inference finds such a context by itself.",
        "Ligala con `λ` o `let`, o suponela empezando con `{name}:Nat ▷`. La inferencia encuentra ese contexto por su cuenta."
    )
}

fn mismatch_advice(found: &Type, need: &Need, role: Role, locale: Locale) -> Option<String> {
    let wanted = if let Need::Exactly(ty) = need { Some(ty) } else { None };
    let advice = match (found.constructor(), role) {
        (Constructor::Ref, _) if found.arguments().first() == wanted => {
            locale.pick("To use what a reference holds, read it with `!`.", "Para usar lo que guarda una referencia, leela con `!`.")
        }
        (Constructor::Sink, Role::Operand("!")) => locale.pick("A `Sink` can only be written.", "Un `Sink` solo se puede escribir."),
        (Constructor::Source, Role::Target) => locale.pick("A `Source` can only be read.", "Un `Source` solo se puede leer."),
        (Constructor::Nat, Role::Condition) => {
            locale.pick("To test a number, write `isZero(…)`.", "Para preguntar por un número, escribí `isZero(…)`.")
        }
        (Constructor::Arrow, _) if found.arguments().last() == wanted => locale.pick(
            "It is a function: is an argument missing, or parentheses around it and its argument?",
            "Es una función: ¿falta un argumento, o paréntesis que la agrupen con su argumento?",
        ),
        (_, Role::Applied) => locale.pick(
            "Two terms side by side are an application. Is there an argument too many, or a `;` missing?",
            "Dos términos seguidos son una aplicación. ¿Sobra un argumento, o falta un `;`?",
        ),
        _ => return None,
    };
    Some(advice.to_owned())
}
