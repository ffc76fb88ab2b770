//! Names that are missing, and names that are taken.

use crate::board::{Locale, say};
use crate::lang::ddlang::faults::Kind;

/// The message and its hint.
type Worded = (String, Option<String>);

#[rustfmt::skip]
pub fn undeclared(kind: Kind, name: &str, locale: Locale) -> Worded {
    match kind {
        Kind::Type => (say!(locale, "there is no type `{name}`", "no existe el tipo `{name}`"), Some(say!(locale,
            "Declare it with `type`. A type variable starts with a capital.",
            "Declaralo con `type`. Una variable de tipo empieza con mayúscula."))),
        Kind::TypeVariable => (say!(locale,
            "`{name}` is neither a declared type nor a type variable of this heading",
            "`{name}` no es un tipo declarado ni una variable de tipo de este encabezado"), None),
        Kind::Class => (say!(locale, "there is no class `{name}`", "no existe la clase `{name}`"), Some(say!(locale,
            "The classes are `Eq` and `Ord`.",
            "Las clases son `Eq` y `Ord`."))),
        Kind::Size => (say!(locale, "the size `{name}` is not declared", "el tamaño `{name}` no está declarado"), Some(say!(locale,
            "Only the type of a parameter introduces a size. For a fixed one, write `const {name} = 10`.",
            "Solo el tipo de un parámetro introduce un tamaño. Para uno fijo, escribí `const {name} = 10`."))),
        Kind::Function => (say!(locale, "there is no function `{name}`", "no existe la función `{name}`"), None),
        Kind::Procedure => (say!(locale, "there is no procedure `{name}`", "no existe el procedimiento `{name}`"), None),
        _ => (say!(locale, "`{name}` is not declared here", "`{name}` no tiene una declaración aquí"), Some(say!(locale,
            "Check its spelling, or declare it first, as in `var {name} : int`.",
            "Revisá cómo está escrito, o declaralo antes, como en `var {name} : int`."))),
    }
}

#[rustfmt::skip]
pub fn duplicate(kind: Kind, name: &str, locale: Locale) -> Worded {
    let message = match kind {
        Kind::Type => say!(locale, "the type `{name}` is declared twice", "el tipo `{name}` se declara dos veces"),
        Kind::Field => say!(locale, "the tuple has two fields called `{name}`", "la tupla tiene dos campos llamados `{name}`"),
        Kind::Class => say!(locale, "the class `{name}` is required twice", "la clase `{name}` se exige dos veces"),
        Kind::Function => say!(locale, "the function `{name}` is declared twice", "la función `{name}` se declara dos veces"),
        Kind::Procedure => say!(locale, "the procedure `{name}` is declared twice", "el procedimiento `{name}` se declara dos veces"),
        Kind::Implementation => say!(locale, "`{name}` is implemented twice", "`{name}` se implementa dos veces"),
        Kind::Size => say!(locale, "`{name}` is already the size of an array", "`{name}` ya es el tamaño de un arreglo"),
        _ => say!(locale, "the name `{name}` is already in use", "el nombre `{name}` ya está en uso"),
    };
    let hint = match kind {
        Kind::Size => Some(say!(locale,
            "An array brings its size with it, and the body can read `{name}` as it is.",
            "Un arreglo trae consigo su tamaño, y el cuerpo puede leer `{name}` directamente.")),
        Kind::Counter => Some(say!(locale,
            "A `for` declares its own variable: remove the other declaration, or rename one.",
            "Un `for` declara su propia variable: quitá la otra declaración, o renombrá una.")),
        _ => None,
    };
    (message, hint)
}
