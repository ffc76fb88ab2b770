//! How Featherweight Java introduces itself to the page. The programs of its examples are the
//! files under `examples/fj/`.

use super::settings::Settings;
use crate::board::*;

pub fn describe(locale: Locale) -> LanguageInfo {
    LanguageInfo {
        id: "fj",
        name: "Featherweight Java".to_owned(),
        extensions: vec!["fj", "jpp"],
        lexicon: Lexicon {
            keywords: vec!["class", "extends", "super", "return", "this", "new"],
            constants: Vec::new(),
            types: vec!["Object"],
            line_comments: vec!["//", "--"],
            block_comments: vec![("/*", "*/")],
            brackets: "(){}",
            symbols: Vec::new(),
            ..Lexicon::default()
        },
        settings: Settings::describe(locale),
        examples: Example::all(EXAMPLES, locale),
        topics: Vec::new(),
    }
}

const EXAMPLES: &[ExampleGroup] = examples! { "fj" "fj"
    "Objects" "Objetos" {
        "swap" in "evaluation" [] "Fields and methods" "Atributos y métodos"
            "A call becomes the method's body, and a field is an argument of `new`."
            "Una llamada se vuelve el cuerpo del método, y un atributo es un argumento de `new`."
        "dispatch" in "hierarchy" [] "Method lookup" "Búsqueda de métodos"
            "An inherited method calls one that a subclass overrides."
            "Un método heredado llama a otro que una subclase redefine."
        "lists" in "evaluation" [] "Lists" "Listas"
            "One class for each case: dispatch does the work of an `if`."
            "Una clase para cada caso: el despacho hace el trabajo de un `if`."
    }
    "Types and casts" "Tipos y casts" {
        "downcast" in "typing" [] "Up and down" "Hacia arriba y hacia abajo"
            "A box forgets the class of what it holds, and a downcast recovers it."
            "Una caja olvida la clase de lo que guarda, y un cast hacia abajo la recupera."
        "failed-cast" in "evaluation" [] "A cast that fails" "Un cast que falla"
            "Well typed, and stuck after one step, at a stupid cast."
            "Bien tipado, y trabado después de un paso, en un cast estúpido."
        "subclass" in "typing" [] "Subtyping" "Subtipado"
            "A chain of `extends`, joined by transitivity."
            "Una cadena de `extends`, unida por transitividad."
        "bad-override" in "classes" [] "A class that is not OK" "Una clase que no está OK"
            "An override must keep the method's type exactly."
            "Una redefinición debe conservar exactamente el tipo del método."
    }
    "Numbers" "Números" {
        "naturals" in "evaluation" [] "Naturals" "Naturales"
            "A numeral is zero followed by calls of `suc`."
            "Un numeral es el cero seguido de llamadas a `suc`."
        "fibonacci" in "evaluation" ["strategy" = "name"] "Fibonacci by name" "Fibonacci por nombre"
            "It gives 144. By value it never ends, because `if` is a method."
            "Da 144. Por valor nunca termina, porque `if` es un método."
    }
};
