//! What is wrong with a step that a student took.

use super::quote_term;
use crate::board::{Diagnostic, Machine, Phase, Room, Span, say};
use crate::lang::lambda::machine::{Evaluator, Obstacle};
use crate::lang::lambda::settings::{Settings, Strategy};
use crate::lang::lambda::syntax::Term;
use crate::lang::lambda::verify::Mistake;

pub fn mistake(mistake: &Mistake, span: Span, settings: &Settings) -> Diagnostic {
    let locale = settings.locale;
    let (code, message, hint) = match mistake {
        Mistake::NoStep(reason) => (
            "no-step",
            say!(locale, "the line before takes no step", "la línea anterior no da ningún paso"),
            Some(reason.clone()),
        ),
        Mistake::Unchanged => (
            "unchanged",
            say!(locale, "this is the same term as before", "este es el mismo término que antes"),
            Some(say!(
                locale,
                "Expanding a definition, renaming, or respelling a numeral is not a step: write it with `=`.",
                "Expandir una definición, renombrar o reescribir un numeral no es un paso: se escribe con `=`."
            )),
        ),
        Mistake::Changed => (
            "not-equal",
            say!(
                locale,
                "this is not the same term as the line before",
                "este no es el mismo término que el de la línea anterior"
            ),
            Some(say!(locale, "A step starts with `→`.", "Un paso empieza con `→`.")),
        ),
        Mistake::WrongRedex { redex, obstacle } => {
            let term = quote_term(redex, settings);
            (
                "wrong-redex",
                say!(
                    locale,
                    "this reduces {term}, which is not the next redex",
                    "esto reduce {term}, que no es el próximo redex"
                ),
                Some(self::obstacle(redex, obstacle, settings)),
            )
        }
        Mistake::SeveralSteps(steps) => (
            "several-steps",
            say!(locale, "this is {steps} steps at once", "esto son {steps} pasos a la vez"),
            Some(say!(
                locale,
                "`→` is one step, and `↠` any number.",
                "`→` es un solo paso, y `↠` cualquier cantidad."
            )),
        ),
        Mistake::Capture(name) => (
            "capture",
            say!(
                locale,
                "the free `{name}` has been captured by a binder of the same name",
                "la `{name}` libre quedó capturada por una ligadura del mismo nombre"
            ),
            Some(say!(
                locale,
                "Rename the bound `{name}` before you substitute.",
                "Renombrá la `{name}` ligada antes de sustituir."
            )),
        ),
        Mistake::WrongResult => (
            "wrong-result",
            say!(locale, "this is not what one step gives", "esto no es lo que da un paso"),
            None,
        ),
        Mistake::NeverReached => (
            "never-reached",
            say!(
                locale,
                "the reduction never reaches this term",
                "la reducción nunca llega a este término"
            ),
            None,
        ),
        Mistake::WrongCell(value) => {
            let value = quote_term(value, settings);
            (
                "wrong-store",
                say!(
                    locale,
                    "this cell does not hold {value} now",
                    "ahora esta celda no guarda {value}"
                ),
                None,
            )
        }
        Mistake::UnusedRule(name) => (
            "wrong-rule",
            say!(
                locale,
                "the term is right, but `{name}` is not a rule that leads to it",
                "el término está bien, pero `{name}` no es una regla que lleve a él"
            ),
            None,
        ),
        Mistake::MissingAxiom => (
            "wrong-rule",
            say!(
                locale,
                "these rules only lead to the redex: the axiom that rewrites it is missing",
                "estas reglas solo llevan al redex: falta el axioma que lo reescribe"
            ),
            None,
        ),
    };
    Diagnostic::error(Phase::Type, code, span, message).hint(hint)
}

pub fn right_step(before: &Evaluator, settings: &Settings) -> Option<String> {
    let line = before.clone().describe_step(Room(120))?.line;
    let (term, rules) = (line.term, line.rules.join(", "));
    Some(say!(
        settings.locale,
        "The step gives `{term}`, by {rules}.",
        "El paso da `{term}`, por {rules}."
    ))
}

pub fn obstacle(site: &Term, obstacle: &Obstacle, settings: &Settings) -> String {
    let (locale, quoted) = (settings.locale, |term: &Term| quote_term(term, settings));
    let site = quoted(site);
    match obstacle {
        Obstacle::UnderLambda => say!(
            locale,
            "{site} is under a `λ`, and a function's body waits until the function is applied.",
            "{site} está debajo de una `λ`, y el cuerpo de una función espera a que se la aplique."
        ),
        Obstacle::Unreached(whole) => {
            let whole = quoted(whole);
            say!(
                locale,
                "No congruence rule evaluates that part of {whole}.",
                "Ninguna regla de congruencia evalúa esa parte de {whole}."
            )
        }
        Obstacle::After(earlier) => {
            let earlier = quoted(earlier);
            say!(
                locale,
                "Evaluation goes from left to right, and {earlier} is not a value yet.",
                "La evaluación va de izquierda a derecha, y {earlier} todavía no es un valor."
            )
        }
        Obstacle::NotAValue(part) => {
            let part = quoted(part);
            say!(
                locale,
                "{part} is not a value yet, so no axiom applies to the term around it.",
                "{part} todavía no es un valor, así que ningún axioma se aplica al término que lo rodea."
            )
        }
        Obstacle::NotOutermost => say!(
            locale,
            "{site} is a redex, but normal order takes the leftmost outermost one.",
            "{site} es un redex, pero el orden normal toma el más externo de más a la izquierda."
        ),
        Obstacle::NoAxiom => {
            say!(locale, "No axiom applies to {site}.", "Ningún axioma se aplica a {site}.")
        }
    }
}

pub fn where_to_look(settings: &Settings) -> String {
    let advice = match settings.strategy {
        Strategy::Value => settings.locale.pick(
            "Start at the outside, and go into the leftmost operand that is not a value. Never go under a `λ` or into a branch.",
            "Empezá desde afuera, y entrá al operando de más a la izquierda que no sea un valor. Nunca entres a una `λ` ni a una rama."),
        Strategy::Name => settings.locale.pick(
            "Start at the outside, and go in only where a rule needs to know a part's form. An argument is never evaluated first.",
            "Empezá desde afuera, y entrá solo donde una regla necesita conocer la forma de una parte. Un argumento nunca se evalúa antes."),
        Strategy::Normal => settings.locale.pick(
            "Read from the left, and take the first redex that begins, even under a `λ`.",
            "Leé desde la izquierda, y tomá el primer redex que empieza, aunque esté debajo de una `λ`."),
    };
    advice.to_owned()
}
