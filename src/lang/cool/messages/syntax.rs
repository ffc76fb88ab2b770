//! Lexical and syntax errors.

use crate::board::limits::Limit;
use crate::board::{Diagnostic, Found, Locale, Phase, Span, say};
use crate::lang::cool::limits::STRING_CONSTANT;
use crate::lang::cool::parse::{Rule, SyntaxError};
use crate::lang::cool::print::KEYWORDS;

pub fn syntax_error(error: &SyntaxError, locale: Locale) -> Diagnostic {
    let lexical = |code, span, message| Diagnostic::error(Phase::Lexical, code, span, message);
    let opens_here = || say!(locale, "it opens here", "se abre aquí");
    match *error {
        SyntaxError::Stray(character, span) => {
            let error = Diagnostic::stray_character(character, span, "--", locale);
            match stray_advice(character, locale) {
                Some(advice) => Diagnostic { hints: vec![advice.to_owned()], ..error },
                None => error,
            }
        }
        SyntaxError::StrayCloser(span) => lexical("stray-comment-end", span, say!(locale,
            "this `*)` closes no comment",
            "este `*)` no cierra ningún comentario")),
        SyntaxError::OpenComment(opener, end) => Diagnostic::open_comment(end, "*)", locale)
            .label(opener, opens_here())
            .hint(say!(locale,
                "Comments nest: each `(*` needs a `*)` of its own.",
                "Los comentarios se anidan: cada `(*` necesita su propio `*)`.")),
        SyntaxError::OpenString(opener, end) => {
            let message = say!(locale, "this string is never closed", "esta cadena nunca se cierra");
            lexical("open-string", end, message).label(opener, opens_here()).hint(say!(locale,
                "End it with `\"`. To carry on in the next line, end this one with `\\`.",
                "Terminala con `\"`. Para seguir en la línea siguiente, terminá esta con `\\`."))
        }
        SyntaxError::NullInString(span) => lexical("null-in-string", span, say!(locale,
            "a string cannot contain the null character",
            "una cadena no puede contener el carácter nulo")),
        SyntaxError::LongString(span) => lexical("long-string", span, say!(locale,
            "this string is longer than the {STRING_CONSTANT} characters that a constant may have",
            "esta cadena supera los {STRING_CONSTANT} caracteres que puede tener una constante"))
        .hint(say!(locale, "Join shorter ones with `concat`.", "Uní otras más cortas con `concat`.")),
        SyntaxError::Expected { missing, ref found, opener } => {
            let (english, spanish) = wanted(missing);
            let wanted = locale.pick(english, spanish);
            let error = match missing {
                Rule::no_expression | Rule::no_name | Rule::no_type | Rule::no_method
                | Rule::no_colon | Rule::no_semicolon | Rule::no_dot | Rule::no_arguments => {
                    found.expected_after(wanted, locale)
                }
                _ => found.expected(wanted, locale).unfinished(opener, locale),
            };
            error.hint(advice(missing, found, locale).map(str::to_owned))
        }
        SyntaxError::ChainedComparison(span) => {
            let message = say!(locale, "comparisons cannot be chained", "las comparaciones no se pueden encadenar");
            Diagnostic::error(Phase::Syntax, "chained-comparison", span, message).hint(say!(locale,
                "Put one of them in parentheses.",
                "Poné una de ellas entre paréntesis."))
        }
        SyntaxError::Empty => {
            let example = "class Main { main() : Int { 0 }; };";
            let hint = say!(locale, "Write a class, such as `{example}`.", "Escribí una clase, como `{example}`.");
            Diagnostic { hints: vec![hint], ..Diagnostic::empty_program(example, locale) }
        }
        SyntaxError::TooLong => Limit::Source.word(Span::default(), locale),
        SyntaxError::TooDeep(span) => Limit::Nesting.word(span, locale),
    }
}

fn wanted(missing: Rule) -> (&'static str, &'static str) {
    match missing {
        Rule::no_class => ("`class`", "`class`"),
        Rule::no_class_body => ("`{` to begin the class", "`{` para empezar la clase"),
        Rule::no_feature => ("an attribute, a method or `}`", "un atributo, un método o `}`"),
        Rule::no_method_body => ("`{` to begin the method", "`{` para empezar el método"),
        Rule::no_brace => ("`}` to end the method", "`}` para terminar el método"),
        Rule::no_block_end => ("an expression or `}`", "una expresión o `}`"),
        Rule::no_name => ("the name of a variable", "el nombre de una variable"),
        Rule::no_type => ("the name of a class", "el nombre de una clase"),
        Rule::no_method => ("the name of a method", "el nombre de un método"),
        Rule::no_colon => ("`:` and a type", "`:` y un tipo"),
        Rule::no_semicolon => ("`;`", "`;`"),
        Rule::no_dot => ("`.` and a method", "`.` y un método"),
        Rule::no_arguments => ("`(`", "`(`"),
        Rule::no_list_end => ("`,` or `)`", "`,` o `)`"),
        Rule::no_parenthesis => ("`)`", "`)`"),
        Rule::no_then => ("`then` after the condition", "`then` después de la condición"),
        Rule::no_else => ("`else` after the first branch", "`else` después de la primera rama"),
        Rule::no_fi => ("`fi` to end the `if`", "`fi` para terminar el `if`"),
        Rule::no_loop => ("`loop` after the condition", "`loop` después de la condición"),
        Rule::no_pool => ("`pool` to end the loop", "`pool` para terminar el ciclo"),
        Rule::no_in => ("`in` or `,` after the variable", "`in` o `,` después de la variable"),
        Rule::no_of => ("`of` and the branches", "`of` y las ramas"),
        Rule::no_arrow => ("`=>` after the branch's type", "`=>` después del tipo de la rama"),
        Rule::no_esac => ("another branch or `esac`", "otra rama o `esac`"),
        _ => ("an expression", "una expresión"),
    }
}

fn advice(missing: Rule, found: &Found, locale: Locale) -> Option<&'static str> {
    let token = found.token.as_deref()?;
    let is_keyword = KEYWORDS.split(' ').any(|keyword| keyword.eq_ignore_ascii_case(token));
    let starts = |case: fn(&char) -> bool| {
        !is_keyword && token.chars().next().is_some_and(|first| case(&first))
    };
    let (english, spanish) = match missing {
        Rule::no_name | Rule::no_type | Rule::no_method if is_keyword => (
            "That is a keyword, in any letter case.",
            "Esa es una palabra reservada, con mayúsculas o sin ellas.",
        ),
        Rule::no_type if starts(char::is_ascii_lowercase) => (
            "The name of a class begins with a capital letter.",
            "El nombre de una clase empieza con mayúscula.",
        ),
        Rule::no_name
        | Rule::no_method
        | Rule::no_feature
        | Rule::no_expression
        | Rule::no_esac
        | Rule::no_block_end
            if starts(char::is_ascii_uppercase) =>
        {
            (
                "Variables, methods, `true` and `false` begin with a small letter.",
                "Las variables, los métodos, `true` y `false` empiezan con minúscula.",
            )
        }
        Rule::no_semicolon | Rule::no_in if token == "=" => {
            ("A value is given with `<-`.", "Un valor se da con `<-`.")
        }
        Rule::no_semicolon => (
            "A `;` ends every class, feature, branch and expression of a block.",
            "Un `;` termina cada clase, miembro, rama y expresión de un bloque.",
        ),
        Rule::no_brace | Rule::no_pool | Rule::no_else | Rule::no_fi if token == ";" => (
            "One expression goes here, with no `;`. For several, write a block: `{ a; b; }`.",
            "Aquí va una sola expresión, sin `;`. Para varias, escribí un bloque: `{ a; b; }`.",
        ),
        Rule::no_else => ("Every `if` has an `else`.", "Todo `if` tiene un `else`."),
        Rule::no_arguments => (
            "Only methods can be reached from outside an object.",
            "Desde afuera de un objeto solo se llega a sus métodos.",
        ),
        Rule::no_expression if token == "-" => {
            ("A number is negated with `~`.", "Un número se niega con `~`.")
        }
        _ => return None,
    };
    Some(locale.pick(english, spanish))
}

fn stray_advice(character: char, locale: Locale) -> Option<&'static str> {
    let (english, spanish) = match character {
        '>' => {
            ("Swap the operands and use `<` or `<=`.", "Invertí los operandos y usá `<` o `<=`.")
        }
        '\'' | '“' | '”' => {
            ("A string goes between two `\"`.", "Una cadena va entre dos `\"`.")
        }
        '!' => ("Negation is written `not`.", "La negación se escribe `not`."),
        '_' => ("A name begins with a letter.", "Un nombre empieza con una letra."),
        _ => return None,
    };
    Some(locale.pick(english, spanish))
}
