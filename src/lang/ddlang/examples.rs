//! The examples in the page's menu: the files under `examples/ddlang/`.

use crate::board::{ExampleGroup, examples};

pub const EXAMPLES: &[ExampleGroup] = examples! { "ddlang" "dd"
    "Sorting and searching" "Ordenación y búsqueda" {
        "selection-sort" in "evaluation" [] "Selection sort" "Ordenación por selección"
            "It makes n(n − 1)/2 comparisons, whatever the array."
            "Hace n(n − 1)/2 comparaciones, sea cual sea el arreglo."
        "insertion-sort" in "evaluation" [] "Insertion sort" "Ordenación por inserción"
            "Give it a sorted array, and see the count fall."
            "Dale un arreglo ordenado, y mirá cómo baja la cuenta."
        "merge-sort" in "evaluation" [] "Merge sort" "Ordenación por intercalación"
            "Two sorted halves are merged through a second array."
            "Dos mitades ordenadas se intercalan con ayuda de un segundo arreglo."
        "quick-sort" in "evaluation" [] "Quicksort" "Ordenación rápida"
            "Each split leaves one cell in its final place."
            "Cada partición deja una celda en su lugar definitivo."
        "binary-search" in "evaluation" [] "Binary search" "Búsqueda binaria"
            "Watch `low` and `high` close in."
            "Mirá cómo se acercan `low` y `high`."
    }
    "Design techniques" "Técnicas de diseño" {
        "greedy" in "evaluation" [] "A greedy algorithm" "Un algoritmo voraz"
            "The fewest stops along a road, gathered in a list."
            "La menor cantidad de paradas en una ruta, reunidas en una lista."
        "queens" in "evaluation" [] "Backtracking" "Backtracking"
            "Six queens that do not attack each other."
            "Seis reinas que no se atacan entre sí."
        "edit-distance" in "evaluation" [] "Dynamic programming" "Programación dinámica"
            "The table of edit distances fills in, each cell from three others."
            "La tabla de distancias de edición se completa, cada celda a partir de otras tres."
    }
    "Pointers" "Punteros" {
        "linked-list" in "evaluation" [] "A linked list" "Una lista enlazada"
            "An abstract type, specified and implemented. Watch `reverse` turn the arrows."
            "Un tipo abstracto, especificado e implementado. Mirá cómo `reverse` da vuelta las flechas."
        "leak" in "evaluation" [] "Find the leak" "Encontrá la fuga"
            "The answer is right, and a block is lost on the way."
            "La respuesta es correcta, y en el camino se pierde un bloque."
        "dangling" in "evaluation" [] "A dangling pointer" "Un puntero colgante"
            "Well typed, and still it fails."
            "Está bien tipado, y aun así falla."
    }
};
