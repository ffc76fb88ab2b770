//! Lexical and syntax errors. They name what the student wrote, never a rule of the grammar.

use crate::board::{Diagnostic, Found, Locale, Phase, Span, say};
use crate::lang::lambda::parse::{CASE, Expected, SyntaxError};

pub fn syntax_error(error: &SyntaxError, locale: Locale) -> Diagnostic {
    let lexical =
        |code, span: &Span, message| Diagnostic::error(Phase::Lexical, code, *span, message);
    let syntax =
        |code, span: &Span, message| Diagnostic::error(Phase::Syntax, code, *span, message);
    match error {
        SyntaxError::Stray(character, span) => Diagnostic::stray_character(*character, *span, "--", locale),
        SyntaxError::OpenComment(span) => Diagnostic::open_comment(*span, "*/", locale),
        SyntaxError::Location(span) => lexical("written-location", span, say!(locale,
                "a location cannot be written in a program",
                "en un programa no se pueden escribir direcciones"))
            .hint(say!(locale,
                "Locations appear only during evaluation. Make a cell with `let r = ref 0 in …` and use `r`.",
                "Las direcciones aparecen solo al evaluar. Creá una celda con `let r = ref 0 in …` y usá `r`.")),
        SyntaxError::Empty => Diagnostic::empty_program("(λx:Bool. x) true", locale),
        SyntaxError::OnlyDefinitions(span) => syntax("no-term", span, say!(locale,
                "there are definitions, but no term after them",
                "hay definiciones, pero ningún término después"))
            .hint(say!(locale,
                "Start the term on a new line with no indentation: an indented line continues a definition.",
                "Empezá el término en una línea nueva y sin sangría: una línea con sangría continúa la definición.")),
        SyntaxError::OnlyExtensions(span) => syntax("no-term", &Span { from: span.to, ..*span }, say!(locale,
                "there is no term after the extension", "no hay ningún término después de la extensión"))
            .hint(say!(locale, "Write one after `end` to try the rules.", "Escribí uno después de `end` para probar las reglas.")),
        SyntaxError::Extension(flaw, span) => super::flaw(flaw, *span, locale),
        SyntaxError::Missing { expected, found, opener } => missing(*expected, found, locale)
            .hint(advice(*expected, found, locale))
            .unfinished(*opener, locale),
        SyntaxError::Repeated { name, span } => syntax("repeated-name", span, say!(locale,
                "`{name}` is already defined", "`{name}` ya está definido"))
            .hint(say!(locale, "Give this one another name.", "Ponele otro nombre.")),
        SyntaxError::RepeatedLabel { label, span } => Diagnostic::error(Phase::Type, "repeated-label", *span, say!(locale,
                "the label `{label}` appears twice in this record",
                "la etiqueta `{label}` aparece dos veces en este registro"))
            .hint(say!(locale, "Each field needs a label of its own.", "Cada campo necesita su propia etiqueta.")),
        SyntaxError::Patterns(span) => syntax("case-patterns", span, say!(locale,
                "this pattern does not complete the other one",
                "este patrón no completa al otro"))
            .hint(say!(locale, "It is written `{CASE}`.", "Se escribe `{CASE}`.")),
        SyntaxError::OpenDefinition { definition, variable, span } => {
            let message = say!(locale,
                "`{variable}` is not bound in the definition of `{definition}`",
                "`{variable}` no está ligada en la definición de `{definition}`");
            Diagnostic::error(Phase::Type, "unbound-variable", *span, message).hint(if definition == variable {
                say!(locale,
                    "A definition only abbreviates, so it cannot use itself. For recursion write `fix (λ{variable}:σ. …)`.",
                    "Una definición solo abrevia, así que no puede usarse a sí misma. Para la recursión escribí `fix (λ{variable}:σ. …)`.")
            } else {
                say!(locale,
                    "A definition may use only its own variables and the definitions above it.",
                    "Una definición solo puede usar sus propias variables y las definiciones anteriores.")
            })
        }
        SyntaxError::RecursiveType { name, span } => Diagnostic::error(Phase::Type, "recursive-type", *span, say!(locale,
                "the type `{name}` is defined in terms of itself",
                "el tipo `{name}` se define en términos de sí mismo"))
            .hint(say!(locale,
                "`type` only abbreviates: this calculus has no recursive types.",
                "`type` solo abrevia: este cálculo no tiene tipos recursivos.")),
        SyntaxError::Limit(limit, span) => limit.word(*span, locale),
    }
}

fn missing(expected: Expected, found: &Found, locale: Locale) -> Diagnostic {
    let next = |english, spanish| found.expected_after(locale.pick(english, spanish), locale);
    let placed = |english, spanish| found.expected(locale.pick(english, spanish), locale);
    match expected {
        Expected::Term => next("a term", "un término"),
        Expected::Type => next("a type", "un tipo"),
        Expected::Name => next("a name", "un nombre"),
        Expected::Dot => placed("`.` before the body", "`.` antes del cuerpo"),
        Expected::Then => placed("`then` after the condition", "`then` después de la guarda"),
        Expected::Else => {
            placed("`else` after the first branch", "`else` después de la primera rama")
        }
        Expected::In => placed("`in` after the bound term", "`in` después del término ligado"),
        Expected::Turnstile => placed("`▷` after the context", "`▷` después del contexto"),
        Expected::Label => next("a label", "una etiqueta"),
        Expected::Pattern => next("a pattern", "un patrón"),
        Expected::Token(token, _) | Expected::Partner(token) => {
            found.expected_after(&format!("`{token}`"), locale)
        }
        Expected::End => found.out_of_place(locale),
    }
}

fn advice(expected: Expected, found: &Found, locale: Locale) -> String {
    let token = found.token.as_deref().unwrap_or_default();
    let written =
        |example: &str| say!(locale, "It is written `{example}`.", "Se escribe `{example}`.");
    match (expected, token) {
        (Expected::Name, _) if token.starts_with(char::is_alphabetic) => say!(
            locale,
            "`{token}` is a keyword, so choose another name.",
            "`{token}` es una palabra reservada: elegí otro nombre."
        ),
        (Expected::Token(_, example), _) => written(example),
        (Expected::Pattern, _) => written(CASE),
        (Expected::Label, _) => written("{a=M, b=N}"),
        (_, "<:" | "≐" | "≟") => say!(
            locale,
            "This is a question about types: ask it on its own, with `subtype` or `unify`.",
            "Esta es una pregunta sobre tipos: hacela sola, con `subtype` o `unify`."
        ),
        (_, "<" | ">" | "<=") if expected != Expected::Partner("⟩") => say!(
            locale,
            "`<M, N>` is a pair, and the only comparison is `isZero(M)`.",
            "`<M, N>` es un par, y la única comparación es `isZero(M)`."
        ),
        (_, "=") => say!(
            locale,
            "Assignment is `r := M`, and the only comparison is `isZero(M)`.",
            "La asignación es `r := M`, y la única comparación es `isZero(M)`."
        ),
        (Expected::Term, "-") => {
            say!(locale, "`-` needs a number on each side.", "`-` necesita un número de cada lado.")
        }
        (Expected::Term, ")") if found.previous.as_deref() == Some("(") => say!(
            locale,
            "Parentheses cannot be empty. The value of type `Unit` is `unit`.",
            "Los paréntesis no pueden estar vacíos. El valor de tipo `Unit` es `unit`."
        ),
        (Expected::Term | Expected::End, "def") => say!(
            locale,
            "Definitions come first, before the term.",
            "Las definiciones van primero, antes del término."
        ),
        (Expected::Term, _) => say!(
            locale,
            "A term is a variable, a constant such as `0` or `true`, a `λ`, or anything built from those.",
            "Un término es una variable, una constante como `0` o `true`, una `λ`, o algo armado con ellas."
        ),
        (Expected::Type, _) => say!(
            locale,
            "Some types: `Bool`, `Nat`, `Unit`, `Ref Nat`, `Nat → Bool`.",
            "Algunos tipos: `Bool`, `Nat`, `Unit`, `Ref Nat`, `Nat → Bool`."
        ),
        (Expected::Name | Expected::Dot, _) => say!(
            locale,
            "A function is written `λx:Nat. M`.",
            "Una función se escribe `λx:Nat. M`."
        ),
        (Expected::Then | Expected::Else, _) => written("if M then N else O"),
        (Expected::In, _) => written("let x = M in N"),
        (Expected::Turnstile, _) => written("x:Bool, y:Nat ▷ M"),
        (Expected::Partner(_), _) | (Expected::End, ")" | "}" | "]" | "⟩") => say!(
            locale,
            "Check that each bracket has its partner.",
            "Revisá que cada paréntesis tenga su par."
        ),
        (Expected::End, _) => say!(
            locale,
            "The term before it is already complete.",
            "El término anterior ya está completo."
        ),
    }
}
