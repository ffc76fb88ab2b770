//! Why a step was taken, and why a run ended.

use super::{kind_of_value, quote_term};
use crate::board::{Diagnostic, Phase, say};
use crate::lang::lambda::machine::Stuck;
use crate::lang::lambda::rules::Rule;
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::syntax::{Name, Term};

pub fn step(
    axiom: Rule,
    sides: [&Term; 2],
    renamed: &[(Name, Name)],
    settings: &Settings,
) -> String {
    let mut sentence = axiom.sentence(settings);
    let [redex, result] = sides.map(|term| quote_term(term, settings));
    // Any longer, and the highlights say it better.
    if redex.chars().count() + result.chars().count() <= 48 {
        sentence += &say!(
            settings.locale,
            " Here {redex} becomes {result}.",
            " Aquí {redex} reduce a {result}."
        );
    }
    for (old, new) in renamed.iter().take(4) {
        sentence += &say!(
            settings.locale,
            " The bound `{old}` is renamed `{new}`, so that it does not capture the free `{old}`.",
            " La `{old}` ligada se renombra `{new}`, para que no capture a la `{old}` libre."
        );
    }
    sentence
}

pub fn value_reached(settings: &Settings) -> String {
    say!(
        settings.locale,
        "This is a value: evaluation is done.",
        "Esto es un valor: la evaluación terminó."
    )
}

pub fn normal_form_reached(settings: &Settings) -> String {
    say!(
        settings.locale,
        "This is a normal form: no redex is left.",
        "Esto es una forma normal: no queda ningún redex."
    )
}

pub fn needs_call_by_value(reference: &Term, settings: &Settings) -> Diagnostic {
    let locale = settings.locale;
    let message = say!(
        locale,
        "a program with references can only be evaluated by value",
        "un programa con referencias solo se puede evaluar por valor"
    );
    Diagnostic::error(Phase::Type, "strategy-with-references", reference.span(), message).hint(say!(locale,
        "The other strategies copy terms before evaluating them, so each copy of a `ref` would make a cell of its own, and an assignment could happen twice or never.",
        "Las otras estrategias copian términos antes de evaluarlos: cada copia de un `ref` crearía su propia celda, y una asignación podría ocurrir dos veces o nunca."))
}

pub fn looping(redex: &Term, settings: &Settings) -> Diagnostic {
    let term = quote_term(redex, settings);
    Diagnostic::error(
        Phase::Limit,
        "loop",
        redex.span(),
        say!(
            settings.locale,
            "this is a loop: {term} steps to itself, so it never reaches a value",
            "esto es un ciclo: {term} reduce a sí mismo, así que nunca llega a un valor"
        ),
    )
}

pub fn stuck(place: &Term, reason: &Stuck, settings: &Settings) -> Diagnostic {
    let locale = settings.locale;
    let term = quote_term(place, settings);
    let (why, hint) = match reason {
        Stuck::Needs(part, constructor) => {
            let (value, kind) = (
                quote_term(&place.unfolded().parts()[*part], settings),
                kind_of_value(constructor, locale),
            );
            (
                say!(
                    locale,
                    "no rule applies to {term}, because {value} is not {kind}",
                    "ninguna regla se aplica a {term}, porque {value} no es {kind}"
                ),
                say!(
                    locale,
                    "This is the kind of error that typing rules out.",
                    "Esta es la clase de error que el tipado descarta."
                ),
            )
        }
        Stuck::NoRule => (
            say!(
                locale,
                "{term} is not a value, and no rule applies to it",
                "{term} no es un valor, y ninguna regla se le aplica"
            ),
            say!(
                locale,
                "Its extension may lack a reduction rule, or one of its values.",
                "Quizá a su extensión le falte una regla de reducción, o alguno de sus valores."
            ),
        ),
        Stuck::EmptyTree => (
            say!(
                locale,
                "no rule applies to {term}, because the tree is empty",
                "ninguna regla se aplica a {term}, porque el árbol está vacío"
            ),
            say!(
                locale,
                "Typing does not rule this out, so progress fails for trees. Ask `isNil` first.",
                "El tipado no descarta esto, así que con árboles no vale el progreso. Preguntá antes con `isNil`."
            ),
        ),
        Stuck::PredZero => (
            say!(locale, "no rule applies to {term}", "ninguna regla se aplica a {term}"),
            say!(
                locale,
                "The rule for it is turned off, and without that rule progress fails.",
                "Su regla está apagada, y sin ella no vale el progreso."
            ),
        ),
        _ => (
            say!(
                locale,
                "{term} is a free variable, which is not a value and takes no step",
                "{term} es una variable libre, que no es un valor ni reduce"
            ),
            say!(
                locale,
                "Only a closed term is sure to make progress.",
                "Solo un término cerrado tiene el progreso asegurado."
            ),
        ),
    };
    let message = say!(locale, "evaluation is stuck: {why}", "la evaluación se trabó: {why}");
    Diagnostic::error(Phase::Runtime, "stuck", place.span(), message).hint(hint)
}
