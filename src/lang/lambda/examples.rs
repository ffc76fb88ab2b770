//! The examples in the menu. Their programs are the files under `examples/lambda/`.

use crate::board::{ExampleGroup, examples};

pub const GROUPS: &[ExampleGroup] = examples! { "lambda" "lam"
    "First steps" "Primeros pasos" {
        "first-steps" in "evaluation" [] "A function and a test" "Una función y una pregunta"
            "Press Step to apply the function, then watch the `if` choose."
            "Avanzá para aplicar la función, y mirá cómo elige el `if`."
        "identity" in "evaluation" [] "The identity" "La identidad"
            "One β-step: the argument replaces the parameter."
            "Un paso β: el argumento reemplaza al parámetro."
        "booleans" in "evaluation" [] "Boolean operators" "Operadores booleanos"
            "Definitions keep their names until they are needed."
            "Las definiciones conservan su nombre hasta que hacen falta."
        "twice" in "typing" [] "Functions as arguments" "Funciones como argumentos"
            "A higher-order function, and its typing derivation."
            "Una función de alto orden, y su derivación de tipado."
        "open-term" in "typing" [] "An open term" "Un término abierto"
            "Free variables get their types from a context."
            "Las variables libres toman su tipo de un contexto."
    }
    "References" "Referencias" {
        "increment" in "evaluation" [] "A cell in the store" "Una celda de memoria"
            "Make a cell, read it, write it and read it again."
            "Crear una celda, leerla, escribirla y volver a leerla."
        "aliasing" in "evaluation" [] "Aliasing" "Alias"
            "Two names for one cell: a write through either is seen by both."
            "Dos nombres para una celda: lo que escribe uno lo ve el otro."
        "counter" in "evaluation" [] "A counter" "Un contador"
            "A function that keeps a private cell between calls."
            "Una función que conserva una celda privada entre llamadas."
        "store-recursion" in "evaluation" [] "Recursion through the store" "Recursión a través de la memoria"
            "Landin's knot: with references, a typed term can recurse without `fix`."
            "El nudo de Landin: con referencias, un término tipado puede ser recursivo sin `fix`."
    }
    "Recursion" "Recursión" {
        "factorial" in "evaluation" [] "Factorial" "Factorial"
            "`fix` unrolls the function once for each call."
            "`fix` despliega la función una vez por llamada."
        "addition" in "evaluation" [] "Addition from succ" "La suma a partir de succ"
            "`μ` is another way to write `fix`."
            "`μ` es otra forma de escribir `fix`."
        "parity" in "evaluation" [] "Even or odd" "Par o impar"
            "`letrec` is a `let` around a `fix`."
            "`letrec` es un `let` alrededor de un `fix`."
    }
    "When things go wrong" "Cuando algo sale mal" {
        "ill-typed" in "typing" [] "A term with no type" "Un término sin tipo"
            "The derivation goes as far as it can, and marks the premise that fails."
            "La derivación llega hasta donde puede, y marca la premisa que falla."
        "stuck" in "evaluation" ["unchecked" = "true"] "Getting stuck" "Un término trabado"
            "Without types, evaluation can reach a term that is no value and has no step."
            "Sin tipos, la evaluación puede llegar a un término que no es valor ni reduce."
        "loop" in "evaluation" [] "A loop" "Un ciclo"
            "Well typed, yet it steps to itself."
            "Está bien tipado, pero reduce a sí mismo."
        "endless" in "evaluation" [] "An endless run" "Una ejecución sin fin"
            "It counts up for ever, until you stop it."
            "Cuenta para siempre, hasta que lo detengas."
    }
};
