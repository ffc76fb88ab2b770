//! What is wrong with an extension: in how it is declared, or in what testing it found.

use super::quote_type;
use crate::board::{Diagnostic, Locale, Phase, Room, Span, say};
use crate::lang::lambda::extension::{Flaw, is_type_letter};
use crate::lang::lambda::machine::Step;
use crate::lang::lambda::print::Printer;
use crate::lang::lambda::settings::Settings;
use crate::lang::lambda::soundness::{Fault, Violation};
use crate::lang::lambda::syntax::{Construct, Term};

/// `match(M, N, x.O)`
fn usage(construct: &Construct) -> String {
    let subscripts = match construct.subscripts {
        0 => String::new(),
        1 => "_σ".to_owned(),
        count => format!(
            "_({})",
            (1..=count).map(|nth| format!("σ{nth}")).collect::<Vec<_>>().join(", ")
        ),
    };
    let part = |(&binders, letter): (&usize, char)| {
        ["x.", "y.", "z."].iter().cycle().take(binders).copied().collect::<String>()
            + &letter.to_string()
    };
    let parts: Vec<String> =
        construct.binders.iter().zip("MNOPQ".chars().cycle()).map(part).collect();
    let parts = if parts.is_empty() { String::new() } else { format!("({})", parts.join(", ")) };
    format!("{}{subscripts}{parts}", construct.name)
}

pub fn flaw(flaw: &Flaw, span: Span, locale: Locale) -> Diagnostic {
    let written =
        |example: &str| say!(locale, "It is written `{example}`.", "Se escribe `{example}`.");
    let (code, message, hint) = match flaw {
        Flaw::Unended => (
            "extension-syntax",
            say!(locale, "this extension is never ended", "esta extensión nunca termina"),
            say!(
                locale,
                "Write `end` on a line of its own after its last rule.",
                "Escribí `end` en una línea aparte, después de su última regla."
            ),
        ),
        Flaw::UnknownItem => (
            "extension-syntax",
            say!(
                locale,
                "expected `type`, `terms`, `values`, `rule` or `end`",
                "se esperaba `type`, `terms`, `values`, `rule` o `end`"
            ),
            say!(
                locale,
                "Each part of an extension starts a line with one of them.",
                "Cada parte de una extensión empieza una línea con una de ellas."
            ),
        ),
        Flaw::Malformed(example) => (
            "extension-syntax",
            say!(locale, "this cannot be read", "esto no se puede leer"),
            written(example),
        ),
        Flaw::NoConclusion => (
            "extension-syntax",
            say!(
                locale,
                "this rule needs exactly one conclusion",
                "esta regla necesita exactamente una conclusión"
            ),
            say!(
                locale,
                "Write its premises one a line, then `---`, then the conclusion.",
                "Escribí sus premisas de a una por línea, después `---`, y después la conclusión."
            ),
        ),
        Flaw::TooLarge => (
            "extension-limit",
            say!(
                locale,
                "this passes the limit of 300 declarations a program, or 200 nodes a rule",
                "esto supera el límite de 300 declaraciones por programa, o 200 nodos por regla"
            ),
            say!(locale, "Split it into smaller ones.", "Dividilo en partes más chicas."),
        ),
        Flaw::Arguments { construct, found } => {
            let (name, wanted) = (&construct.name, construct.binders.len());
            (
                "wrong-arguments",
                match wanted == *found {
                    true => say!(
                        locale,
                        "the binders or subscripts of this `{name}` are not the declared ones",
                        "las ligaduras o los subíndices de este `{name}` no son los declarados"
                    ),
                    false => say!(
                        locale,
                        "`{name}` is declared with {wanted} argument(s), but has {found} here",
                        "`{name}` se declara con {wanted} argumento(s), pero aquí tiene {found}"
                    ),
                },
                written(&usage(construct)),
            )
        }
        Flaw::TypeArguments { name, parameters: Some(count) } => (
            "wrong-arguments",
            say!(
                locale,
                "the type `{name}` is declared with {count} parameter(s)",
                "el tipo `{name}` se declara con {count} parámetro(s)"
            ),
            written(&if *count == 0 {
                name.clone()
            } else {
                format!("{name}({})", vec!["Nat"; *count].join(", "))
            }),
        ),
        Flaw::TypeArguments { name, .. } | Flaw::UnknownType(name) => (
            "unknown-type",
            say!(locale, "there is no type `{name}`", "no existe el tipo `{name}`"),
            say!(
                locale,
                "An extension declares one with `type`. In a rule, `σ`, `τ` and `ρ` stand for any type.",
                "Una extensión lo declara con `type`. En una regla, `σ`, `τ` y `ρ` representan cualquier tipo."
            ),
        ),
        Flaw::NotDeclared => (
            "not-declared",
            say!(
                locale,
                "this is not one of the extension's terms",
                "este no es uno de los términos de la extensión"
            ),
            say!(
                locale,
                "A value, a typing rule and the left of a reduction are each about a term of a `terms` line.",
                "Un valor, una regla de tipado y el lado izquierdo de una reducción hablan de un término de una línea `terms`."
            ),
        ),
        Flaw::NotAMetavariable(name) => (
            "not-declared",
            say!(
                locale,
                "`{name}` is neither a declared term nor a metavariable",
                "`{name}` no es un término declarado ni una metavariable"
            ),
            say!(
                locale,
                "`M N O P Q` stand for terms and `V W` for values, with digits or primes if you like.",
                "`M N O P Q` representan términos y `V W` valores, con dígitos o primas si querés."
            ),
        ),
        Flaw::NoTypingRule(construct) => {
            let (name, usage) = (&construct.name, usage(construct));
            (
                "no-typing-rule",
                say!(locale, "`{name}` has no typing rule", "`{name}` no tiene regla de tipado"),
                say!(
                    locale,
                    "Add a rule that concludes `Γ ⊢ {usage} : …`.",
                    "Agregá una regla que concluya `Γ ⊢ {usage} : …`."
                ),
            )
        }
        Flaw::SecondTypingRule(construct) => {
            let name = &construct.name;
            (
                "typing-rule",
                say!(
                    locale,
                    "`{name}` already has a typing rule",
                    "`{name}` ya tiene una regla de tipado"
                ),
                say!(
                    locale,
                    "Each term has exactly one, so that its syntax says which to use.",
                    "Cada término tiene exactamente una, así su sintaxis dice cuál usar."
                ),
            )
        }
        Flaw::NotDirected => (
            "typing-rule",
            say!(
                locale,
                "a typing rule must be about its term with any arguments, in any context",
                "una regla de tipado debe hablar de su término con argumentos cualesquiera, en cualquier contexto"
            ),
            written("Γ ⊢ Some(M) : Option(σ)"),
        ),
        Flaw::NoPremise(name) => (
            "typing-rule",
            say!(
                locale,
                "no premise gives `{name}` a type",
                "ninguna premisa le da un tipo a `{name}`"
            ),
            say!(
                locale,
                "Write `Γ ⊢ {name} : …` above the `---`.",
                "Escribí `Γ ⊢ {name} : …` arriba del `---`."
            ),
        ),
        Flaw::StrayPremise => (
            "typing-rule",
            say!(
                locale,
                "this premise is not about an argument that still needs a type",
                "esta premisa no habla de un argumento que todavía necesite un tipo"
            ),
            say!(
                locale,
                "A typing rule has one premise for each argument of its conclusion.",
                "Una regla de tipado tiene una premisa por cada argumento de su conclusión."
            ),
        ),
        Flaw::NotAssumed(name) => (
            "typing-rule",
            say!(
                locale,
                "`{name}` is bound here, but the premise does not give it a type",
                "`{name}` está ligada aquí, pero la premisa no le da un tipo"
            ),
            written(&format!("Γ, {name}:σ ⊢ …")),
        ),
        Flaw::NotBound { variable, scope } => (
            "typing-rule",
            say!(
                locale,
                "the conclusion does not bind `{variable}` in `{scope}`",
                "la conclusión no liga a `{variable}` en `{scope}`"
            ),
            written(&format!("{variable}.{scope}")),
        ),
        Flaw::Unbound(name) if is_type_letter(name) => (
            "unbound-metavariable",
            say!(
                locale,
                "`{name}` does not appear on the left of the rule",
                "`{name}` no aparece a la izquierda de la regla"
            ),
            say!(
                locale,
                "Give the term a subscript that carries it, as in `map_{name}(M, N)`, or leave this annotation out.",
                "Dale al término un subíndice que lo lleve, como en `map_{name}(M, N)`, o no escribas esta anotación."
            ),
        ),
        Flaw::Unbound(name) => (
            "unbound-metavariable",
            say!(
                locale,
                "`{name}` does not appear on the left of the rule",
                "`{name}` no aparece a la izquierda de la regla"
            ),
            say!(
                locale,
                "A step can only build its result from what the left side has.",
                "Un paso solo puede armar su resultado con lo que tiene el lado izquierdo."
            ),
        ),
        Flaw::Escapes { variable, scope } => (
            "escaping-variable",
            say!(
                locale,
                "`{scope}` may mention `{variable}`, which nothing binds on the right",
                "`{scope}` puede mencionar a `{variable}`, que a la derecha no está ligada"
            ),
            say!(
                locale,
                "Substitute for it, as in `{scope}{{{variable} := V}}`.",
                "Sustituila, como en `{scope}{{{variable} := V}}`."
            ),
        ),
        Flaw::SubstitutionOnTheLeft => (
            "reduction-rule",
            say!(
                locale,
                "a substitution cannot be matched",
                "no se puede reconocer una sustitución en un término"
            ),
            say!(locale, "It belongs on the right of the arrow.", "Va a la derecha de la flecha."),
        ),
        Flaw::ValueSteps(name) => (
            "reduction-rule",
            say!(
                locale,
                "`{name}` stands for a value, which takes no step",
                "`{name}` representa un valor, que no reduce"
            ),
            written("M → M'"),
        ),
        Flaw::NotACongruence => (
            "reduction-rule",
            say!(
                locale,
                "a reduction rule with a premise must let one argument take a step, and change nothing else",
                "una regla de reducción con premisa debe dejar que un argumento dé un paso, sin cambiar nada más"
            ),
            say!(
                locale,
                "From `M → M'` it may conclude `Some(M) → Some(M')`, where `M` is a whole argument.",
                "De `M → M'` puede concluir `Some(M) → Some(M')`, donde `M` es un argumento entero."
            ),
        ),
    };
    let phase = match code {
        "extension-syntax" | "wrong-arguments" => Phase::Syntax,
        "extension-limit" => Phase::Limit,
        _ => Phase::Type,
    };
    Diagnostic::error(phase, code, span, message).hint(hint)
}

pub fn no_extension(locale: Locale) -> Diagnostic {
    let message =
        say!(locale, "there is no extension to test", "no hay ninguna extensión que probar");
    Diagnostic::error(Phase::Syntax, "no-extension", Span::default(), message).hint(say!(
        locale,
        "Declare one between `extension Name` and `end`.",
        "Declará una entre `extension Nombre` y `end`."
    ))
}

pub fn no_counterexample(terms: usize, settings: &Settings) -> String {
    say!(
        settings.locale,
        "No counterexample in {terms} terms. That is evidence, not a proof.",
        "Ningún contraejemplo en {terms} términos. Es evidencia, no una demostración."
    )
}

pub fn violation(
    Violation { term, ty, fault, .. }: &Violation,
    span: Span,
    settings: &Settings,
) -> Diagnostic {
    let locale = settings.locale;
    let quoted = |term: &Term| format!("`{}`", Printer::new(*settings, Room(60)).term(term));
    let by = |(rules, result): &Step| {
        (
            rules.iter().rev().map(|rule| rule.name(settings)).collect::<Vec<_>>().join(", "),
            quoted(result),
        )
    };
    let (term, ty) = (quoted(term), quote_type(ty, settings));
    let (message, hint) = match fault {
        Fault::Progress => (
            say!(
                locale,
                "progress fails: {term} has type {ty}, is not a value, and no rule applies",
                "falla el progreso: {term} tiene tipo {ty}, no es un valor, y ninguna regla se le aplica"
            ),
            say!(
                locale,
                "A reduction rule or a value may be missing.",
                "Quizá falte una regla de reducción o un valor."
            ),
        ),
        Fault::Preservation(step, found) => {
            let (rule, result) = (step.0[0].name(settings), quoted(&step.1));
            let found = found.as_ref().map(|ty| quote_type(ty, settings));
            let found = found.map_or_else(
                || say!(locale, "no type", "no tiene tipo"),
                |ty| say!(locale, "type {ty}", "tiene tipo {ty}"),
            );
            (
                say!(
                    locale,
                    "preservation fails: {term} has type {ty}, but {rule} takes it to {result}, which has {found}",
                    "falla la preservación: {term} tiene tipo {ty}, pero {rule} lo lleva a {result}, que {found}"
                ),
                say!(
                    locale,
                    "Either that rule or a typing rule is wrong.",
                    "Está mal esa regla, o una regla de tipado."
                ),
            )
        }
        Fault::Determinism([first, second]) => {
            let ((one, left), (other, right)) = (by(first), by(second));
            (
                say!(
                    locale,
                    "determinism fails: {term} steps to {left} by {one}, and also to {right} by {other}",
                    "falla el determinismo: {term} reduce a {left} por {one}, y también a {right} por {other}"
                ),
                say!(
                    locale,
                    "Two rules overlap. An `M` may have to be a `V`, or a value may be taking a step.",
                    "Dos reglas se superponen. Quizá una `M` deba ser una `V`, o un valor esté dando un paso."
                ),
            )
        }
    };
    Diagnostic::error(Phase::Type, fault.property(), span, message).hint(hint)
}
