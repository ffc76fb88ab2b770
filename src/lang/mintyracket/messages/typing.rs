//! Why a term has no type, or one type is not a subtype of another.

use super::{quoted, quoted_type};
use crate::board::{Diagnostic, Locale, Phase, Span, say};
use crate::lang::mintyracket::rules::*;
use crate::lang::mintyracket::subtyping::{Goal, is_subtype};
use crate::lang::mintyracket::syntax::{Form, Operator, Shape, Term, Type};
use crate::lang::mintyracket::typing::{Fault, Kind, TypeError};

pub fn type_error(TypeError { term, fault }: &TypeError, locale: Locale) -> Diagnostic {
    match fault {
        Fault::Unbound(name) => Diagnostic::error(
            Phase::Type,
            "unbound-variable",
            term.span(),
            say!(locale, "`{name}` is not declared", "`{name}` no está declarada"),
        )
        .hint(unbound_hint(name, locale)),
        Fault::Unexpected(found, needed, rule) => unexpected(term, found, *needed, *rule, locale),
        Fault::NotSubtype { found, needed, rule } => {
            misfit(term, Goal(found, needed), *rule, locale)
        }
        Fault::TooLarge => Diagnostic::error(
            Phase::Limit,
            "type-limit",
            term.span(),
            say!(
                locale,
                "the types here are too large to check",
                "aquí los tipos son demasiado grandes para verificarlos"
            ),
        ),
    }
}

fn unbound_hint(name: &str, locale: Locale) -> String {
    let own = match name {
        "car" | "first" | "head" => "fst",
        "cdr" | "rest" | "tail" => "rst",
        "null?" | "empty?" | "isempty" => "isempty?",
        "empty" | "nil" => "(null (integer))",
        "equal?" | "eq?" => "==",
        "letrec" => "fix",
        _ => {
            return say!(
                locale,
                "TA-var needs a `lambda`, `let` or `fix` around it that declares it.",
                "TA-var necesita un `lambda`, `let` o `fix` que la rodee y la declare."
            );
        }
    };
    say!(locale, "MinTyRacket writes `{own}`.", "En MinTyRacket se escribe `{own}`.")
}

fn unexpected(term: &Term, found: &Type, needed: Kind, rule: Rule, locale: Locale) -> Diagnostic {
    let (code, english, spanish) = match needed {
        Kind::Number => ("not-a-number", "a number", "un número"),
        Kind::Boolean => ("not-a-boolean", "a boolean", "un booleano"),
        Kind::List => ("not-a-list", "a list", "una lista"),
        Kind::Function => ("not-a-function", "a function", "una función"),
    };
    let (shown, ty) = (quoted(term), quoted_type(found));
    let message = say!(
        locale,
        "expected {english}, but `{shown}` has type `{ty}`",
        "se esperaba {spanish}, pero `{shown}` tiene tipo `{ty}`"
    );
    Diagnostic::error(Phase::Type, code, term.span(), message)
        .label(term.span(), say!(locale, "this is `{ty}`", "esto es `{ty}`"))
        .hint(requirement(rule, locale))
        .hint(about_max(found, locale))
}

fn requirement(rule: Rule, locale: Locale) -> String {
    match rule {
        _ if rule == TA_IF => say!(
            locale,
            "TA-if needs a boolean condition.",
            "TA-if necesita una condición booleana."
        ),
        _ if rule == TA_APP => say!(
            locale,
            "TA-app can call only a function.",
            "TA-app solo puede llamar a una función."
        ),
        _ if rule == TA_DIV => {
            say!(locale, "TA-div needs two numbers.", "TA-div necesita dos números.")
        }
        _ => rule.cited(locale),
    }
}

fn misfit(term: &Term, goal: Goal, rule: Rule, locale: Locale) -> Diagnostic {
    let (found, needed, name) = (quoted_type(goal.0), quoted_type(goal.1), rule.name());
    let message = match rule {
        _ if rule == TA_APP => say!(
            locale,
            "the function takes `{needed}`, but its argument has type `{found}`",
            "la función toma `{needed}`, pero su argumento tiene tipo `{found}`"
        ),
        _ if rule == TA_ASCRIBE => say!(
            locale,
            "this is annotated `{needed}`, but has type `{found}`",
            "esto está anotado como `{needed}`, pero tiene tipo `{found}`"
        ),
        _ => say!(
            locale,
            "the variable is declared `{needed}`, but its definition has type `{found}`",
            "la variable se declara como `{needed}`, pero su definición tiene tipo `{found}`"
        ),
    };
    let is_quotient = matches!(term.form(), Form::Operation(Operator::Divide));
    let names_element =
        rule == TA_ASCRIBE && goal.0.element().is_some_and(|each| is_subtype(each, goal.1));
    Diagnostic::error(Phase::Type, "not-a-subtype", term.span(), message)
        .label(term.span(), say!(locale, "this is `{found}`", "esto es `{found}`"))
        .hint(say!(
            locale,
            "{name} needs `{found} <: {needed}`.",
            "{name} necesita `{found} <: {needed}`."
        ))
        .hint(why_not(goal, locale))
        .hint(about_max(goal.0, locale))
        .hint(is_quotient.then(|| TA_DIV.cited(locale)))
        .hint(names_element.then(|| {
            say!(
                locale,
                "An annotation is the type of the whole form: try `(List {needed})`.",
                "Una anotación es el tipo de toda la forma: probá con `(List {needed})`."
            )
        }))
}

fn about_max(found: &Type, locale: Locale) -> Option<String> {
    (*found.shape() == Shape::Max).then(|| say!(locale,
        "Nothing is known of a `Max`. It is also the type of an `if` whose branches are unrelated.",
        "De un `Max` no se sabe nada. También es el tipo de un `if` cuyas ramas no tienen relación."))
}

pub fn not_a_subtype(Goal(sub, sup): Goal, locale: Locale) -> String {
    let (sub, sup) = (quoted_type(sub), quoted_type(sup));
    say!(locale, "`{sub}` is not a subtype of `{sup}`", "`{sub}` no es subtipo de `{sup}`")
}

pub fn failed_comparison(goal: Goal, span: Span, locale: Locale) -> Diagnostic {
    Diagnostic::error(Phase::Type, "not-a-subtype", span, not_a_subtype(goal, locale))
        .hint(why_not(goal, locale))
}

/// Where inside the two types the comparison breaks, unless that is the types themselves.
fn why_not(goal: Goal, locale: Locale) -> Option<String> {
    let obstacle = goal.obstacle().filter(|obstacle| obstacle.extent() < goal.extent())?;
    let (sub, sup) = (quoted_type(obstacle.0), quoted_type(obstacle.1));
    Some(match (goal.0.shape(), goal.1.shape()) {
        (Shape::Arrow(sub_from, _), Shape::Arrow(sup_from, _))
            if !is_subtype(sup_from, sub_from) =>
        {
            say!(
                locale,
                "SA-fun compares the parameters the other way round, which would need `{sub} <: {sup}`.",
                "SA-fun compara los parámetros al revés, y eso necesitaría `{sub} <: {sup}`."
            )
        }
        _ => say!(locale, "That would need `{sub} <: {sup}`.", "Eso necesitaría `{sub} <: {sup}`."),
    })
}
