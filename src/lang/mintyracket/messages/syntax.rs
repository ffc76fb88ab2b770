//! What is wrong with a text, and how the construct in question is written.

use super::number_too_large;
use crate::board::{Diagnostic, Locale, Phase, say};
use crate::lang::mintyracket::parse::{Construct, Problem, SyntaxError};

pub fn syntax_error(SyntaxError { span, problem }: &SyntaxError, locale: Locale) -> Diagnostic {
    let error = |code, message| Diagnostic::error(Phase::Syntax, code, *span, message);
    match problem {
        Problem::Limit(limit) => limit.word(*span, locale),
        Problem::NumberTooLarge => number_too_large(*span, locale),
        Problem::StrayCharacter(character) => Diagnostic::stray_character(*character, *span, ";", locale),
        Problem::Stray(text) => Diagnostic::error(Phase::Lexical, "unknown-token", *span, say!(locale,
            "`{text}` is not a number, a name or an operator",
            "`{text}` no es un número, un nombre ni un operador")).hint(stray_hint(text, locale)),
        Problem::OpenComment => Diagnostic::open_comment(*span, "|#", locale),
        Problem::Unclosed(bracket) => error("unclosed-bracket", say!(locale,
            "this `{bracket}` is never closed", "este `{bracket}` nunca se cierra")),
        Problem::Unopened(bracket) => error("unopened-bracket", say!(locale,
            "this `{bracket}` closes nothing", "este `{bracket}` no cierra nada")).hint(say!(locale,
            "Remove it, or add the opening one. A call has parentheses of its own: `((lambda (x integer) x) 1)`.",
            "Quitalo, o agregá el que abre. Una llamada lleva sus propios paréntesis: `((lambda (x integer) x) 1)`.")),
        Problem::Mismatched(close, open, opened) => error("mismatched-bracket", say!(locale,
            "`{close}` cannot close `{open}`", "`{close}` no puede cerrar `{open}`"))
            .label(*opened, say!(locale, "opened here", "se abre aquí")),
        Problem::NoProgram => Diagnostic::empty_program("(+ 1 2.5)", locale),
        Problem::AfterTheEnd => error("after-the-end", say!(locale,
            "a program is one expression, and this comes after its end",
            "un programa es una sola expresión, y esto viene después de su fin")).hint(say!(locale,
            "An operation or a call goes in parentheses, with the operator or function first: `(+ 1 2)`, `(f 1)`.",
            "Una operación o una llamada va entre paréntesis, con el operador o la función primero: `(+ 1 2)`, `(f 1)`.")),
        Problem::EmptyGroup => error("empty-group", say!(locale,
            "there is nothing between these brackets", "no hay nada entre estos paréntesis"))
            .hint(shape(Construct::Null, locale)),
        Problem::Missing(construct, index) => {
            let (subject, part) = (subject(*construct, locale), part(*construct, *index, locale));
            error("missing-part", say!(locale, "{subject} lacks {part}", "a {subject} le falta {part}"))
                .hint(shape(*construct, locale))
        }
        Problem::TooMany(construct) => {
            let subject = subject(*construct, locale);
            error("extra-part", say!(locale, "{subject} has a part too many", "a {subject} le sobra una parte"))
                .hint(shape(*construct, locale)).hint(say!(locale,
                "Only a type in parentheses may follow, such as `(float)`.",
                "Después solo puede ir un tipo entre paréntesis, como `(float)`."))
        }
        Problem::BadBinding(construct) => {
            let part = part(*construct, 0, locale);
            error("bad-binding", say!(locale, "expected {part} here", "aquí se esperaba {part}"))
                .hint(shape(*construct, locale))
        }
        Problem::Reserved(word) => error("reserved-word", say!(locale,
            "`{word}` is reserved, so it cannot name a variable",
            "`{word}` es una palabra reservada, así que no puede nombrar una variable")),
        Problem::Bare(construct) => {
            let word = keyword(*construct);
            error("bare-keyword", say!(locale,
                "`{word}` must come right after an opening parenthesis",
                "`{word}` debe ir justo después de un paréntesis que abre")).hint(shape(*construct, locale))
        }
        Problem::TypeAsTerm => error("expected-expression", say!(locale,
            "expected an expression, but this belongs to a type",
            "se esperaba una expresión, pero esto es parte de un tipo")).hint(say!(locale,
            "An annotation goes last in its form, in parentheses: `(+ 1 2 (float))`. A list is `(list 1 2)`.",
            "Una anotación va al final de su forma, entre paréntesis: `(+ 1 2 (float))`. Una lista es `(list 1 2)`.")),
        Problem::ExpectedType => error("expected-type", say!(locale,
            "expected a type here", "aquí se esperaba un tipo")).hint(types(locale)),
        Problem::AfterType => error("after-a-type", say!(locale,
            "expected `->` or the end of the type", "se esperaba `->` o el fin del tipo")).hint(types(locale)),
        Problem::ComparisonAsTerm => error("expected-expression", say!(locale,
            "this compares two types, and an expression was expected",
            "esto compara dos tipos, y se esperaba una expresión")).hint(say!(locale,
            "A comparison stands alone, and its command is `subtype`.",
            "Una comparación va sola, y su comando es `subtype`.")),
        Problem::ExpectedComparison => error("expected-comparison", say!(locale,
            "expected two types with `<:`, `∨` or `∧` between them",
            "se esperaban dos tipos con `<:`, `∨` o `∧` en el medio"))
            .hint(say!(locale, "Try `integer <: float`.", "Probá con `integer <: float`.")),
    }
}

fn stray_hint(text: &str, locale: Locale) -> String {
    match text {
        "=" | "<=" | ">=" | "!=" => say!(
            locale,
            "The comparisons are `<`, `>` and `==`.",
            "Las comparaciones son `<`, `>` y `==`."
        ),
        _ if text.starts_with('\'') => say!(
            locale,
            "Nothing is quoted: write the program by itself, and a list as `(list 1 2)`.",
            "Nada lleva comilla: escribí el programa solo, y una lista como `(list 1 2)`."
        ),
        _ if text.starts_with('"') => say!(
            locale,
            "There are no strings, and `(error)` takes no message.",
            "No hay cadenas, y `(error)` no lleva mensaje."
        ),
        "#lang" => say!(locale, "Leave this line out.", "Quitá esta línea."),
        _ => say!(
            locale,
            "Only spaces separate the parts of a form, as in `(== n 0)`.",
            "Solo los espacios separan las partes de una forma, como en `(== n 0)`."
        ),
    }
}

fn types(locale: Locale) -> String {
    say!(
        locale,
        "The types are `integer`, `float`, `double`, `boolean`, `Min`, `Max`, `(List T)` and `(A -> B)`.",
        "Los tipos son `integer`, `float`, `double`, `boolean`, `Min`, `Max`, `(List T)` y `(A -> B)`."
    )
}

fn keyword(construct: Construct) -> &'static str {
    match construct {
        Construct::Operation(operator) => operator.symbol(),
        Construct::If => "if",
        Construct::Lambda => "lambda",
        Construct::Let => "let",
        Construct::Fix => "fix",
        Construct::Null => "null",
        Construct::List => "list",
        Construct::Cons => "cons",
        Construct::First => "fst",
        Construct::Rest => "rst",
        Construct::IsEmpty => "isempty?",
        Construct::Error => "error",
        Construct::Application => "f",
    }
}

fn subject(construct: Construct, locale: Locale) -> String {
    let word = keyword(construct);
    match construct {
        Construct::Application => say!(locale, "this call", "esta llamada"),
        _ => say!(locale, "this `{word}`", "este `{word}`"),
    }
}

fn part(construct: Construct, index: usize, locale: Locale) -> &'static str {
    let (english, spanish) = match (construct, index) {
        (Construct::Operation(_), 0) => ("its first operand", "su primer operando"),
        (Construct::Operation(_), _) => ("its second operand", "su segundo operando"),
        (Construct::If, 0) => ("its condition", "su condición"),
        (Construct::If, 1) => ("its first branch", "su primera rama"),
        (Construct::If, _) => ("its second branch", "su segunda rama"),
        (Construct::Lambda, 0) => ("a parameter with its type", "un parámetro con su tipo"),
        (Construct::Let, 0) => {
            ("a variable with its type and its value", "una variable con su tipo y su valor")
        }
        (Construct::Fix, 0) => {
            ("a name with its function and its type", "un nombre con su función y su tipo")
        }
        (Construct::Lambda | Construct::Let | Construct::Fix, _) => ("its body", "su cuerpo"),
        (Construct::Null, _) => ("the type of its elements", "el tipo de sus elementos"),
        (Construct::Cons, 0) => ("its element", "su elemento"),
        (Construct::Application, _) => ("its argument", "su argumento"),
        _ => ("its list", "su lista"),
    };
    locale.pick(english, spanish)
}

fn shape(construct: Construct, locale: Locale) -> String {
    let rest = match construct {
        Construct::Application => {
            return say!(
                locale,
                "Parentheses always mean a call, with one argument: `(f 1)`, or `((f 1) 2)` for two.",
                "Los paréntesis siempre indican una llamada, con un argumento: `(f 1)`, o `((f 1) 2)` para dos."
            );
        }
        Construct::Null => {
            return say!(
                locale,
                "An empty list looks like `(null (integer))`.",
                "Una lista vacía se escribe como `(null (integer))`."
            );
        }
        Construct::Operation(_) | Construct::List => " 1 2",
        Construct::If => " (< x 0) 0 x",
        Construct::Lambda => " (x integer) (+ x 1)",
        Construct::Let => " (x integer 1) (+ x 1)",
        Construct::Fix => " (f (lambda (n integer) …) (integer -> integer)) (f 3)",
        Construct::Cons => " 1 (list 2 3)",
        Construct::First | Construct::Rest | Construct::IsEmpty => " (list 1 2)",
        Construct::Error => "",
    };
    let word = keyword(construct);
    say!(locale, "It looks like `({word}{rest})`.", "Se escribe como `({word}{rest})`.")
}
