//! What inference and unification found, and why they failed.

use crate::board::limits::Limit;
use crate::board::{Diagnostic, Phase, Room, Severity, Span, Text, say};
use crate::lang::lambda::infer::{Cause, Failure, Unifier};
use crate::lang::lambda::print::Printer;
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::syntax::{Constructor, Name, Type};

pub fn failure(failure: &Failure, unifier: &Unifier, settings: &Settings) -> Diagnostic {
    let locale = settings.locale;
    let Failure { cause, left, right, origin, time } = failure;
    let given = &unifier.given[*origin];
    let solved = |ty: &Type| unifier.head(ty, *time);
    let printer = Printer::new(*settings, Room(60)).solving(&solved);
    let (one, other) = (printer.ty(&left.ty), printer.ty(&right.ty));
    let label = match given.left.ty.constructor() {
        Constructor::Field(label) => label.as_str(),
        _ => "",
    };
    let (code, message) = match cause {
        Cause::TooLarge => return Limit::TypeSize.word(given.left.source, locale),
        Cause::Clash => (
            "clash",
            say!(
                locale,
                "`{one}` and `{other}` clash: no substitution makes them equal",
                "`{one}` y `{other}` colisionan: ninguna sustitución los iguala"
            ),
        ),
        Cause::Occurs => (
            "occurs-check",
            say!(
                locale,
                "the occurs check fails: `{one}` would have to be `{other}`, which contains it",
                "falla el occurs check: `{one}` tendría que ser `{other}`, que lo contiene"
            ),
        ),
        Cause::NoField => (
            "type-mismatch",
            say!(
                locale,
                "`{one}` is not a record with a field `{label}`",
                "`{one}` no es un registro con un campo `{label}`"
            ),
        ),
        Cause::UnknownRecord => {
            let message = say!(
                locale,
                "the type of this record cannot be inferred from its field `{label}`",
                "el tipo de este registro no se puede inferir a partir de su campo `{label}`"
            );
            return Diagnostic::error(
                Phase::Type,
                "missing-annotation",
                given.left.source,
                message,
            )
            .hint(say!(
                locale,
                "Annotate it with all its fields, as in `λr:{{{label}:Nat}}. r.{label}`.",
                "Anotalo con todos sus campos, como en `λr:{{{label}:Nat}}. r.{label}`."
            ));
        }
    };
    let comes_from = |ty: &Text| say!(locale, "`{ty}` comes from here", "`{ty}` viene de aquí");
    let mut error = Diagnostic::error(Phase::Type, code, given.place, message);
    if left.source != right.source && *cause == Cause::Clash {
        error = error.label(left.source, comes_from(&one)).label(right.source, comes_from(&other));
    }
    let equation = printer.equation(&given.left.ty, &given.right.ty);
    error
        .hint(given.variable.as_ref().map(|name| {
            say!(
                locale,
                "Every use of `{name}` must have the same type: `{equation}`.",
                "Todos los usos de `{name}` deben tener el mismo tipo: `{equation}`."
            )
        }))
        .hint(given.rule.map(|rule| rule.cited(settings)))
}

/// The remark that `check` and `run` make when they fill in annotations.
pub fn inferred(filled: &[(Option<Name>, Type, Span)], settings: &Settings) -> Option<Diagnostic> {
    const MOST_LISTED: usize = 6;
    let printer = Printer::new(*settings, Room(30));
    let quoted = |(name, ty, _): &(Option<Name>, Type, Span)| match name {
        Some(name) => format!("`{}`", printer.assumption(name, printer.ty(ty))),
        None => format!("`_{}`", printer.ty(ty)),
    };
    let mut listed: Vec<String> = filled.iter().take(MOST_LISTED).map(quoted).collect();
    listed.extend((filled.len() > MOST_LISTED).then(|| "…".to_owned()));
    let listed = listed.join(", ");
    let message = say!(
        settings.locale,
        "missing annotations were inferred: {listed}",
        "se infirieron las anotaciones que faltaban: {listed}"
    );
    let remark = Diagnostic::error(Phase::Type, "inferred-annotation", filled.first()?.2, message);
    Some(Diagnostic { severity: Severity::Note, ..remark })
}

pub fn inference_ignores_subtyping(settings: &Settings) -> String {
    say!(
        settings.locale,
        "W and I solve equations, so they do not use subtyping.",
        "W e I resuelven ecuaciones, así que no usan el subtipado."
    )
}
