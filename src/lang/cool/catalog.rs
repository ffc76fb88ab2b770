//! How Cool introduces itself to the page. The examples are the files under `examples/cool/`.

use super::print::{KEYWORDS, TYPES};
use crate::board::*;

pub fn describe(locale: Locale) -> LanguageInfo {
    LanguageInfo {
        id: "cool",
        name: "Cool".to_owned(),
        extensions: vec!["cl"],
        lexicon: Lexicon {
            keywords: KEYWORDS.split(' ').collect(),
            keywords_in_any_case: true,
            constants: vec!["true", "false", "self"],
            types: TYPES.split(' ').collect(),
            line_comments: vec!["--"],
            block_comments: vec![("(*", "*)")],
            comments_nest: true,
            brackets: "(){}",
            symbols: Vec::new(),
        },
        settings: Vec::new(),
        examples: Example::all(EXAMPLES, locale),
        topics: Vec::new(),
    }
}

const EXAMPLES: &[ExampleGroup] = examples! { "cool" "cl"
    "First steps" "Primeros pasos" {
        "hello" in "evaluation" [] "Hello, world" "Hola, mundo"
            "A run makes a `Main` and calls its `main`."
            "Una ejecución crea un `Main` y llama a su `main`."
        "factorial" in "evaluation" [] "Factorial" "Factorial"
            "Step into the calls, and watch the stack grow."
            "Entrá en las llamadas, y mirá cómo crece la pila."
        "guess" in "evaluation" [] "Guess the number" "Adiviná el número"
            "The program waits for what you type. Back replays it."
            "El programa espera lo que escribas. Al retroceder, se repite."
    }
    "Objects" "Objetos" {
        "shapes" in "classes" [] "Inheritance" "Herencia"
            "Dynamic dispatch, static dispatch and `case`."
            "Despacho dinámico, despacho estático y `case`."
        "self-type" in "typing" [] "SELF_TYPE" "SELF_TYPE"
            "An inherited method that gives back the heir's type."
            "Un método heredado que devuelve el tipo del heredero."
        "sort" in "evaluation" [] "Sorting a list" "Ordenar una lista"
            "Insertion sort, with the cells drawn as they are linked."
            "Ordenamiento por inserción, con las celdas dibujadas a medida que se enlazan."
    }
    "Mistakes" "Errores" {
        "join" in "typing" [] "A join that is too wide" "Un supremo demasiado amplio"
            "An `if` has the common ancestor of its branches, whichever one runs."
            "Un `if` tiene el ancestro común de sus ramas, corra la que corra."
        "void" in "evaluation" [] "A call on void" "Una llamada sobre void"
            "Well typed, and still it fails: see the call stack."
            "Está bien tipado, y aun así falla: mirá la pila de llamadas."
    }
};
