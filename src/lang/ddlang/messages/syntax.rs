//! Lexical and syntax errors.

use crate::board::{Diagnostic, Found, Locale, Phase, say};
use crate::lang::ddlang::parse::{SyntaxError, Wanted};

#[rustfmt::skip]
pub fn syntax_error(error: &SyntaxError, locale: Locale) -> Diagnostic {
    let syntax = |code, span, message| Diagnostic::error(Phase::Syntax, code, span, message);
    match *error {
        SyntaxError::Stray('\'' | '‘', span) => {
            let message = say!(locale, "this quote does not enclose one character", "esta comilla no encierra un solo carácter");
            Diagnostic::error(Phase::Lexical, "bad-character", span, message).hint(say!(locale,
                "A character is written `'a'`, and a string `\"abc\"`.",
                "Un carácter se escribe `'a'`, y una cadena `\"abc\"`."))
        }
        SyntaxError::Stray(character, span) => Diagnostic::stray_character(character, span, "//", locale),
        SyntaxError::OpenComment(span, closer) => Diagnostic::open_comment(span, closer, locale),
        SyntaxError::OpenString(span) => {
            let message = say!(locale, "this string is never closed", "esta cadena nunca se cierra");
            Diagnostic::error(Phase::Lexical, "open-string", span, message).hint(say!(locale,
                "End it with `\"` on the same line.",
                "Terminala con `\"` en la misma línea."))
        }
        SyntaxError::LargeNumber(span) => {
            let largest = i64::MAX - 1;
            Diagnostic::error(Phase::Limit, "number-limit", span, say!(locale,
                "this number passes the limit of {largest} for an integer, or 10^308 for a real",
                "este número supera el límite de {largest} para un entero, o 10^308 para un real"))
            .hint(say!(locale, "For a value above all others, write `inf`.", "Para un valor mayor que todos, escribí `inf`."))
        }
        SyntaxError::Expected { wanted, ref found, opener } => {
            let (english, spanish) = described(wanted);
            let description = locale.pick(english, spanish);
            let error = match wanted {
                Wanted::Declaration | Wanted::Statement | Wanted::Mode | Wanted::Input => found.expected(&description, locale),
                _ if opener.is_some() => found.expected(&description, locale).unfinished(opener, locale),
                _ => found.expected_after(&description, locale),
            };
            error.hint(advice(wanted, found).map(|(english, spanish)| locale.pick(english, spanish).to_owned()))
        }
        SyntaxError::ChainedComparison(span) => syntax("chained-comparison", span, say!(locale,
            "comparisons cannot be chained",
            "las comparaciones no se pueden encadenar"))
        .hint(say!(locale, "Write `a < b && b < c`.", "Escribí `a < b && b < c`.")),
        SyntaxError::SecondRun(span) => syntax("second-run", span, say!(locale,
            "the program already has a `run` block",
            "el programa ya tiene un bloque `run`")),
        SyntaxError::Empty => {
            let example = "run show 1 + 1 end run";
            let hint = say!(locale,
                "Write a function, a procedure, or a block such as `{example}`.",
                "Escribí una función, un procedimiento, o un bloque como `{example}`.");
            Diagnostic { hints: vec![hint], ..Diagnostic::empty_program(example, locale) }
        }
        SyntaxError::Limit(limit, span) => limit.word(span, locale),
    }
}

fn described(wanted: Wanted) -> (String, String) {
    let (english, spanish) = match wanted {
        Wanted::Sign(sign) => return (format!("`{sign}`"), format!("`{sign}`")),
        Wanted::Declaration => ("a declaration", "una declaración"),
        Wanted::Name => ("a name", "un nombre"),
        Wanted::Type => ("a type", "un tipo"),
        Wanted::Mode => ("`in`, `out` or `in/out`", "`in`, `out` o `in/out`"),
        Wanted::Input => ("the name of a parameter", "el nombre de un parámetro"),
        Wanted::Statement => ("a statement", "una sentencia"),
        Wanted::Expression => ("an expression", "una expresión"),
    };
    (english.to_owned(), spanish.to_owned())
}

#[rustfmt::skip]
fn advice(wanted: Wanted, found: &Found) -> Option<(&'static str, &'static str)> {
    let [previous, token] = [&found.previous, &found.token].map(|own| own.as_deref().unwrap_or_default());
    Some(match (wanted, previous, token) {
        (Wanted::Declaration, ..) => (
            "A program is made of `type`, `const`, `fun`, `proc`, `spec` and `implement`. Other statements go between `run` and `end run`.",
            "Un programa se compone de `type`, `const`, `fun`, `proc`, `spec` e `implement`. Las demás sentencias van entre `run` y `end run`."),
        (Wanted::Mode, ..) => (
            "Each parameter of a procedure says whether it is read, written or both.",
            "Cada parámetro de un procedimiento dice si se lee, se escribe o ambas cosas."),
        (Wanted::Input, ..) => (
            "A function only reads its parameters. To change one, write a `proc`.",
            "Una función solo lee sus parámetros. Para cambiar uno, escribí un `proc`."),
        (Wanted::Statement, _, "return" | "ret") => (
            "A function returns whatever its result variable holds at the end: assign that.",
            "Una función devuelve lo que tenga al final su variable de retorno: asignala."),
        (Wanted::Statement, "then" | "else" | "do" | "->" | "→" | ")", _) => (
            "To do nothing, write `skip`.",
            "Para no hacer nada, escribí `skip`."),
        (Wanted::Expression, "do", _) => (
            "This `do` begins a loop. To end one, write `od`.",
            "Este `do` empieza un ciclo. Para terminar uno, escribí `od`."),
        (Wanted::Sign(":="), _, "=" | "==") => (
            "`=` compares, and `:=` assigns.",
            "`=` compara, y `:=` asigna."),
        (Wanted::Sign(":="), _, "<") => (
            "An assignment is written `:=`.",
            "Una asignación se escribe `:=`."),
        (Wanted::Sign(":="), _, "+" | "-" | "*") => (
            "Write the whole assignment, as in `i := i + 1`.",
            "Escribí la asignación completa, como en `i := i + 1`."),
        (Wanted::Sign(":="), _, ",") => (
            "An assignment has one target.",
            "Una asignación tiene un solo destino."),
        (Wanted::Sign(":="), _, ":") => (
            "A variable is declared with `var`.",
            "Una variable se declara con `var`."),
        (Wanted::Sign("then" | "do" | "->"), _, ":=") => (
            "`:=` assigns. To compare, write `=` or `==`.",
            "`:=` asigna. Para comparar, escribí `=` o `==`."),
        (Wanted::Sign(":"), ..) => (
            "A name is declared with its type, as in `x : int`.",
            "Un nombre se declara con su tipo, como en `x : int`."),
        (Wanted::Sign("ret"), ..) => (
            "A function names its result, as in `ret r : int`. With no result, write a `proc`.",
            "Una función nombra su resultado, como en `ret r : int`. Si no tiene, escribí un `proc`."),
        (Wanted::Sign("["), ..) => (
            "An array's type gives its indices, as in `array [1..n] of int`.",
            "El tipo de un arreglo da sus índices, como en `array [1..n] of int`."),
        _ => return None,
    })
}
