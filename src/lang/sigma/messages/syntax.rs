//! Lexical and syntax errors. They name what the student wrote, never a rule of the grammar.

use crate::board::{Diagnostic, Found, Locale, Phase, Span, say};
use crate::lang::sigma::parse::{Expected, SyntaxError};

#[rustfmt::skip]
pub fn syntax_error(error: &SyntaxError, locale: Locale) -> Diagnostic {
    let syntax = |code, span: &Span, message| Diagnostic::error(Phase::Syntax, code, *span, message);
    match error {
        SyntaxError::Stray(character, span) => Diagnostic::stray_character(*character, *span, "--", locale),
        SyntaxError::OpenComment(span) => Diagnostic::open_comment(*span, "*/", locale),
        SyntaxError::Empty => Diagnostic::empty_program("[me = ς(x) x].me", locale),
        SyntaxError::OnlyDefinitions(span) => syntax("no-term", span, say!(locale,
                "no term follows the last definition",
                "ningún término sigue a la última definición"))
            .hint(say!(locale,
                "Write the term to evaluate at the start of a new line, or after `;`.",
                "Escribí el término a evaluar al principio de una línea nueva, o después de `;`.")),
        SyntaxError::Missing(expected, found, opener) => missing(*expected, found, locale)
            .hint(advice(*expected, found, locale))
            .unfinished(*opener, locale),
        SyntaxError::NothingToUpdate(span) => syntax("nothing-to-update", span, say!(locale,
                "only a method of an object can be updated",
                "solo se puede redefinir un método de un objeto"))
            .hint(say!(locale,
                "Name it on the left: `a.l ⇐ ς(x) b`, or `a.l := b`.",
                "Nombralo a la izquierda: `a.l ⇐ ς(x) b`, o `a.l := b`.")),
        SyntaxError::RepeatedLabel(label, span) => syntax("repeated-label", span, say!(locale,
                "this object already has a method `{label}`",
                "este objeto ya tiene un método `{label}`"))
            .hint(say!(locale,
                "Labels must be distinct. To replace a method, update it: `a.{label} := b`.",
                "Las etiquetas deben ser distintas. Para reemplazar un método, redefinilo: `a.{label} := b`.")),
        SyntaxError::RepeatedDefinition(name, span) => syntax("repeated-name", span, say!(locale,
                "`{name}` has a definition above", "`{name}` tiene una definición más arriba"))
            .hint(say!(locale, "Rename one of the two.", "Cambiale el nombre a una de las dos.")),
        SyntaxError::OpenDefinition { definition, variable, span } => {
            Diagnostic::error(Phase::Type, "unbound-variable", *span, say!(locale,
                "`{variable}` is free in the definition of `{definition}`",
                "`{variable}` está libre en la definición de `{definition}`"))
            .hint(if definition == variable {
                say!(locale,
                    "A definition cannot use itself. An object reaches itself through self: `[l = ς(x) x.l]`.",
                    "Una definición no puede usarse a sí misma. Un objeto llega a sí mismo por self: `[l = ς(x) x.l]`.")
            } else {
                say!(locale,
                    "Bind it with `ς({variable})` or `λ({variable})`, or define it further up.",
                    "Ligala con `ς({variable})` o `λ({variable})`, o definila más arriba.")
            })
        }
        SyntaxError::Limit(limit, span) => limit.word(*span, locale),
    }
}

fn missing(expected: Expected, found: &Found, locale: Locale) -> Diagnostic {
    let next = |english, spanish| found.expected_after(locale.pick(english, spanish), locale);
    let placed = |english, spanish| found.expected(locale.pick(english, spanish), locale);
    match expected {
        Expected::Term => next("a term", "un término"),
        Expected::Name => next("a name", "un nombre"),
        Expected::Label => next("the label of a method", "la etiqueta de un método"),
        Expected::Binder => next("`ς(x)`", "`ς(x)`"),
        Expected::Then => placed("`then` after the condition", "`then` después de la guarda"),
        Expected::Else => {
            placed("`else` after the first branch", "`else` después de la primera rama")
        }
        Expected::Token(token, _) => found.expected_after(&format!("`{token}`"), locale),
        Expected::MethodOrEnd => next("`,` or `]`", "`,` o `]`"),
        Expected::End => found.out_of_place(locale),
    }
}

#[rustfmt::skip]
fn advice(expected: Expected, found: &Found, locale: Locale) -> String {
    let written = |example| say!(locale, "It is written `{example}`.", "Se escribe `{example}`.");
    match (expected, found.token.as_deref().unwrap_or_default()) {
        (Expected::Name, word @ ("if" | "then" | "else" | "def" | "sigma" | "lambda")) => say!(locale,
            "`{word}` is reserved: it can be a label, but not a variable.",
            "`{word}` está reservada: puede ser una etiqueta, pero no una variable."),
        (Expected::Token("=", example), _) => written(example),
        (_, ":") => say!(locale,
            "This calculus has no types, so leave the annotation out.",
            "Este cálculo no tiene tipos, así que omití la anotación."),
        (_, "ς" | "ζ" | "σ" | "sigma") => say!(locale,
            "A method is not a term. It stands only in an object, `[l = ς(x) b]`, or in an update, `a.l ⇐ ς(x) b`.",
            "Un método no es un término. Solo va en un objeto, `[l = ς(x) b]`, o en una redefinición, `a.l ⇐ ς(x) b`."),
        (_, "{" | "}") => say!(locale,
            "Objects have square brackets: `[l = b]`.", "Los objetos llevan corchetes: `[l = b]`."),
        (_, "=") => say!(locale,
            "An update is `a.l := b`, a comparison is `a == b`, and a definition is `def o = a`.",
            "Una redefinición es `a.l := b`, una comparación es `a == b`, y una definición es `def o = a`."),
        (_, "→" | "⟶" | "->") => say!(locale,
            "Write the term alone: its value is worked out for you.",
            "Escribí solo el término: su valor se calcula."),
        (Expected::End, "def") => say!(locale,
            "Move the definition above the term.", "Poné la definición antes del término."),
        (Expected::Term, _) => say!(locale,
            "Some terms: `x`, `[]`, `[l = ς(x) x]`, `a.l`, `a.l := 0`.",
            "Algunos términos: `x`, `[]`, `[l = ς(x) x]`, `a.l`, `a.l := 0`."),
        (Expected::Name, _) => written("ς(x) b`, `λ(x) b`, `def o = a"),
        (Expected::Label, _) => written("[l = ς(x) b]`, `a.l"),
        (Expected::Binder, _) => say!(locale,
            "Write `a.l ⇐ ς(x) b`, or `a.l := b` if the method does not use self.",
            "Escribí `a.l ⇐ ς(x) b`, o `a.l := b` si el método no usa self."),
        (Expected::Then | Expected::Else, _) | (Expected::End, "then" | "else") => {
            written("if a then b else c")
        }
        (Expected::Token(_, example), _) => written(example),
        (Expected::MethodOrEnd, _) => written("[l = a, m = ς(x) b]"),
        (Expected::End, _) => say!(locale,
            "A whole term ends before it. Is a bracket missing or left over?",
            "Antes termina un término completo. ¿Falta o sobra un paréntesis o un corchete?"),
    }
}
