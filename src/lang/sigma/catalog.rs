//! How the ς-calculus introduces itself to the page.

use crate::board::*;

pub fn describe(locale: Locale) -> LanguageInfo {
    LanguageInfo {
        id: "sigma",
        name: say!(locale, "ς-calculus", "Cálculo ς"),
        extensions: vec!["sigma"],
        lexicon: Lexicon {
            keywords: vec!["ς", "ζ", "sigma", "λ", "lambda", "def", "if", "then", "else"],
            constants: vec!["true", "false"],
            types: Vec::new(),
            line_comments: vec!["--", "//"],
            block_comments: vec![("/*", "*/")],
            brackets: "()[]⟦⟧",
            symbols: Symbol::all(
                &[
                    ("ς", Some("$"), "sigma", "sigma"),
                    ("⇐", Some("<~"), "update", "redefinición"),
                    ("λ", Some("\\"), "lambda", "lambda"),
                    ("[]", None, "object", "objeto"),
                    ("≤", None, "at most", "menor o igual"),
                    ("≠", None, "not equal", "distinto"),
                ],
                locale,
            ),
            ..Lexicon::default()
        },
        settings: Vec::new(),
        examples: Example::all(EXAMPLES, locale),
        topics: Vec::new(),
    }
}

const EXAMPLES: &[ExampleGroup] = examples! { "sigma" "sigma"
    "Objects" "Objetos" {
        "first-steps" in "evaluation" [] "First steps" "Primeros pasos"
            "An update, and a method that sees it through self."
            "Una redefinición, y un método que la ve a través de self."
        "undo" in "derivation" [] "A method that updates methods" "Un método que redefine métodos"
            "An object keeps its earlier self, and goes back to it."
            "Un objeto guarda su estado anterior, y vuelve a él."
        "missing-method" in "derivation" [] "A missing method" "Un método que falta"
            "An update cannot add a method, so the derivation breaks."
            "Una redefinición no puede agregar un método, así que la derivación falla."
        "endless" in "evaluation" [] "No value" "Sin valor"
            "Two methods call each other, and the derivation never closes."
            "Dos métodos se llaman entre sí, y la derivación nunca se cierra."
    }
    "Encodings" "Codificaciones" {
        "functions" in "encoding" [] "A lambda term" "Un término lambda"
            "A function is an object with an argument and a value."
            "Una función es un objeto con un argumento y un valor."
        "booleans" in "evaluation" [] "Booleans" "Booleanos"
            "Each boolean picks one of two methods." "Cada booleano elige uno de dos métodos."
        "naturals" in "evaluation" [] "Naturals" "Naturales"
            "A successor is an updated copy of its predecessor."
            "Un sucesor es una copia redefinida de su predecesor."
        "factorial" in "evaluation" [] "Recursion" "Recursión"
            "Self is all that recursion needs." "Para la recursión alcanza con self."
    }
    "Traits and classes" "Traits y clases" {
        "traits" in "evaluation" [] "A trait" "Un trait"
            "Pre-methods take self as an argument, and `new` ties them to an object."
            "Los pre-métodos reciben a self como argumento, y `new` los ata a un objeto."
        "classes" in "evaluation" [] "A class" "Una clase"
            "A trait with a method `new` of its own." "Un trait con su propio método `new`."
        "inheritance" in "evaluation" [] "Inheritance" "Herencia"
            "An inherited method calls the one that overrides."
            "Un método heredado llama al que se redefinió."
    }
};
