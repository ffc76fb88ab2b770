//! How MinTyRacket introduces itself to the page.

use crate::board::*;

pub const UNCHECKED: &str = "unchecked";

pub fn describe(locale: Locale) -> LanguageInfo {
    let symbol = |text, english: &str, spanish: &str| Symbol {
        text,
        typed: None,
        name: locale.pick(english, spanish).to_owned(),
    };
    let unchecked = Setting {
        id: UNCHECKED,
        title: say!(locale, "Evaluate without types", "Evaluar sin tipos"),
        description: say!(
            locale,
            "Run a program that the checker rejects, to see whether it gets stuck.",
            "Ejecutar un programa que el verificador rechaza, para ver si se traba."
        ),
        choices: Vec::new(),
        local: false,
    };
    LanguageInfo {
        id: "mintyracket",
        name: "MinTyRacket".to_owned(),
        extensions: vec!["mtr"],
        lexicon: Lexicon {
            keywords: "lambda λ if let fix null list cons fst rst isempty? error"
                .split(' ')
                .collect(),
            constants: vec!["true", "false", "#t", "#f"],
            types: vec!["integer", "float", "double", "boolean", "Min", "Max", "List"],
            line_comments: vec![";"],
            block_comments: vec![("#|", "|#")],
            brackets: "()[]{}",
            symbols: vec![
                symbol("()", "parentheses", "paréntesis"),
                symbol("->", "arrow", "flecha"),
                symbol("<:", "subtype", "subtipo"),
                symbol("∨", "join", "supremo"),
                symbol("∧", "meet", "ínfimo"),
                symbol("⊢", "turnstile", "símbolo de juicio"),
            ],
            ..Lexicon::default()
        },
        settings: vec![unchecked],
        examples: Example::all(EXAMPLES, locale),
        topics: Vec::new(),
    }
}

const EXAMPLES: &[ExampleGroup] = examples! { "mintyracket" "mtr"
    "First steps" "Primeros pasos" {
        "average" in "evaluation" [] "An average" "Un promedio"
            "Press Step: an integer meets a float, and is widened."
            "Avanzá: un entero se encuentra con un float, y se amplía."
        "shadowing" in "evaluation" [] "Shadowing" "Ocultamiento"
            "The inner `side` hides the outer one, but only in its body."
            "El `side` interno oculta al externo, pero solo en su cuerpo."
        "twice" in "typing" [] "A function as an argument" "Una función como argumento"
            "A function that accepts more and gives less is still welcome."
            "Una función que acepta más y da menos también sirve."
    }
    "Recursion and lists" "Recursión y listas" {
        "power" in "evaluation" [] "Powers of two" "Potencias de dos"
            "`fix` unfolds once for each call, and the result takes the annotated type."
            "`fix` se despliega una vez por llamada, y el resultado toma el tipo anotado."
        "total" in "evaluation" [] "The total of a list" "El total de una lista"
            "`isempty?`, `fst` and `rst` take a list apart."
            "`isempty?`, `fst` y `rst` desarman una lista."
        "countdown" in "evaluation" [] "Building a list" "Armar una lista"
            "Each `cons` waits for the rest of the list."
            "Cada `cons` espera al resto de la lista."
    }
    "Subtyping" "Subtipado" {
        "join" in "typing" [] "Branches of different types" "Ramas de distinto tipo"
            "An `if` has the join of the types of its branches."
            "Un `if` tiene el supremo de los tipos de sus ramas."
        "contravariance" in "subtyping" [] "Contravariance" "Contravarianza"
            "Parameters are compared the other way round."
            "Los parámetros se comparan al revés."
        "join-of-arrows" in "subtyping" [] "The join of two arrows" "El supremo de dos flechas"
            "The meet of the parameters, and the join of the results."
            "El ínfimo de los parámetros, y el supremo de los resultados."
    }
    "When things go wrong" "Cuando algo sale mal" {
        "propagation" in "evaluation" [] "An error spreads" "Un error se propaga"
            "`(error)` has type `Min`, and aborts one layer at each step."
            "`(error)` tiene tipo `Min`, y aborta una capa en cada paso."
        "narrowing" in "typing" [] "A float is not an integer" "Un float no es un entero"
            "The derivation breaks at a subtyping premise."
            "La derivación se rompe en una premisa de subtipado."
        "stuck" in "evaluation" ["unchecked" = "true"] "Stuck" "Trabado"
            "Without types, a run can reach a term that no rule fits."
            "Sin tipos, se puede llegar a un término al que no se aplica ninguna regla."
    }
};
