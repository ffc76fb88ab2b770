//! Errors in the text of a program.

use crate::board::{Diagnostic, Found, Locale, Phase, Span, say};
use crate::lang::fj::parse::{LARGEST_NUMERAL, Problem, SyntaxError, Wanted};

pub fn syntax_error(SyntaxError { problem, span }: &SyntaxError, locale: Locale) -> Diagnostic {
    let error = |code, english: &str, spanish: &str| {
        Diagnostic::error(Phase::Syntax, code, *span, locale.pick(english, spanish).to_owned())
    };
    match problem {
        Problem::StrayCharacter(character) => {
            Diagnostic::stray_character(*character, *span, "//", locale)
        }
        Problem::UnclosedComment => Diagnostic::open_comment(*span, "*/", locale),
        Problem::UnclosedDollar => {
            error("open-dollar", "this `$` is never closed", "este `$` nunca se cierra").hint(say!(
                locale,
                "Write another `$` after the expression.",
                "Escribí otro `$` después de la expresión."
            ))
        }
        Problem::Missing(wanted, found) => missing(*wanted, found, locale),
        Problem::FullJava(word) => {
            let message = say!(
                locale,
                "Featherweight Java has no `{word}`",
                "Featherweight Java no tiene `{word}`"
            );
            Diagnostic::error(Phase::Syntax, "full-java", *span, message).hint(say!(
                locale,
                "It has only classes, with no modifiers, interfaces or imports.",
                "Solo tiene clases, sin modificadores, interfaces ni imports."
            ))
        }
        Problem::MemberOutOfOrder => error(
            "member-order",
            "this member comes too late",
            "este miembro llega tarde",
        )
        .hint(say!(
            locale,
            "A class has its fields first, then its constructor, then its methods.",
            "Una clase tiene primero sus atributos, después su constructor y después sus métodos."
        )),
        Problem::SecondConstructor => error(
            "second-constructor",
            "this class already has a constructor",
            "esta clase ya tiene un constructor",
        )
        .hint(say!(locale, "A class has exactly one.", "Una clase tiene exactamente uno.")),
        Problem::SecondGoal => error(
            "second-expression",
            "this program already has an expression",
            "este programa ya tiene una expresión",
        )
        .hint(where_it_goes(locale)),
        Problem::GoalBeforeClass => error(
            "early-expression",
            "only classes may come before a class",
            "antes de una clase solo puede haber clases",
        )
        .hint(where_it_goes(locale)),
        Problem::LargeNumeral => {
            let message = say!(
                locale,
                "this numeral passes the limit of {LARGEST_NUMERAL}",
                "este numeral supera el límite de {LARGEST_NUMERAL}"
            );
            Diagnostic::error(Phase::Limit, "number-limit", *span, message).hint(say!(
                locale,
                "A numeral stands for that many calls of `suc`.",
                "Un numeral representa esa cantidad de llamadas a `suc`."
            ))
        }
        Problem::Limit(limit) => limit.word(*span, locale),
    }
}

fn missing(wanted: Wanted, found: &Found, locale: Locale) -> Diagnostic {
    let after = |english, spanish| found.expected_after(locale.pick(english, spanish), locale);
    let here = |english, spanish| found.expected(locale.pick(english, spanish), locale);
    let error = match wanted {
        Wanted::Symbol(symbol) => found.expected_after(&format!("`{symbol}`"), locale),
        Wanted::ClassName => after("the name of a class", "el nombre de una clase"),
        Wanted::MemberName => {
            after("the name of a field or a method", "el nombre de un atributo o de un método")
        }
        Wanted::Selector => after("a field or a method", "un atributo o un método"),
        Wanted::ParameterName => after("the parameter's name", "el nombre del parámetro"),
        Wanted::Expression => after("an expression", "una expresión"),
        Wanted::EndOfList => after("`,` or `)`", "`,` o `)`"),
        Wanted::List => after("`(`", "`(`"),
        Wanted::Passed => after("the name of a parameter", "el nombre de un parámetro"),
        Wanted::Extends => after("`extends`", "`extends`"),
        Wanted::Super => here("`super(…);`", "`super(…);`"),
        Wanted::Assignment => here("`this.f = f;` or `}`", "`this.f = f;` o `}`"),
        Wanted::Return => here("`return`", "`return`"),
        Wanted::EndOfMethod => here("`}` to end the method", "`}` para terminar el método"),
        Wanted::Member => here(
            "a field, a constructor, a method or `}`",
            "un atributo, un constructor, un método o `}`",
        ),
        Wanted::End => found.out_of_place(locale),
    };
    error.hint(advice(wanted, locale))
}

fn advice(wanted: Wanted, locale: Locale) -> Option<String> {
    let (english, spanish) = match wanted {
        Wanted::Extends => (
            "Every class names its superclass, if only `extends Object`.",
            "Toda clase nombra su superclase, aunque sea `extends Object`.",
        ),
        Wanted::Super => (
            "A constructor begins by calling `super`. If this is a method, write its result type before its name.",
            "Un constructor empieza llamando a `super`. Si esto es un método, escribí el tipo de su resultado antes del nombre.",
        ),
        Wanted::Passed | Wanted::Assignment => (
            "A constructor computes nothing: it only hands its parameters to `super` and to the fields.",
            "Un constructor no calcula nada: solo entrega sus parámetros a `super` y a los atributos.",
        ),
        Wanted::Return | Wanted::EndOfMethod => (
            "A method's body is a single `return e;`. There are no local variables and no assignments.",
            "El cuerpo de un método es un único `return e;`. No hay variables locales ni asignaciones.",
        ),
        Wanted::ParameterName => (
            "A parameter is a class and then a name, as in `Object x`.",
            "Un parámetro es una clase y después un nombre, como en `Object x`.",
        ),
        Wanted::List => (
            "The parentheses are needed even with nothing in them.",
            "Los paréntesis hacen falta aunque queden vacíos.",
        ),
        Wanted::End => (
            "Outside the classes there is one expression and nothing else. Check that the braces and parentheses match.",
            "Fuera de las clases hay una sola expresión y nada más. Revisá que las llaves y los paréntesis estén balanceados.",
        ),
        _ => return None,
    };
    Some(locale.pick(english, spanish).to_owned())
}

fn where_it_goes(locale: Locale) -> String {
    say!(
        locale,
        "A program has one expression, such as `new Object()`: after the classes, or anywhere between `$` and `$`.",
        "Un programa tiene una expresión, como `new Object()`: después de las clases, o en cualquier lugar entre `$` y `$`."
    )
}

pub fn no_expression(end: Span, locale: Locale) -> Diagnostic {
    let message =
        say!(locale, "the program has no expression", "el programa no tiene una expresión");
    Diagnostic::error(Phase::Syntax, "no-expression", end, message).hint(where_it_goes(locale))
}

pub fn no_comparison(end: Span, locale: Locale) -> Diagnostic {
    let message = say!(locale, "there is nothing to compare", "no hay nada que comparar");
    Diagnostic::error(Phase::Syntax, "no-comparison", end, message).hint(say!(
        locale,
        "After the classes, write `C <: D` in place of an expression.",
        "Después de las clases, escribí `C <: D` en lugar de una expresión."
    ))
}
