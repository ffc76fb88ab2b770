//! The rules of Martelli and Montanari's unification. `G` is the rest of the equations.

use super::Rule;
use crate::board::rules;

rules! { UNIFICATION "Unification" "Unificación"
    DELETE "Delete" [] => "{σ ≐ σ} ∪ G ↦ G"
        "Both sides are the same, so the equation says nothing and is dropped."
        "Los dos lados son iguales, así que la ecuación no dice nada y se descarta."
    DECOMPOSE "Decompose" [] => "{C(σ₁, ⋯, σₙ) ≐ C(τ₁, ⋯, τₙ)} ∪ G ↦ {σ₁ ≐ τ₁, ⋯, σₙ ≐ τₙ} ∪ G"
        "Both sides have the same constructor, so their parts must be equal in pairs."
        "Los dos lados tienen el mismo constructor, así que sus partes deben ser iguales dos a dos."
    SWAP "Swap" [] => "{σ ≐ t} ∪ G ↦ {t ≐ σ} ∪ G"
        "Only the right side is an unknown, so the equation is turned round."
        "Solo el lado derecho es una incógnita, así que se da vuelta la ecuación."
    ELIM "Elim" [] => "{t ≐ σ} ∪ G ↦ G{σ/t}"
        "The unknown does not occur on the right, so it is solved, and replaced in the other equations."
        "La incógnita no aparece a la derecha, así que se despeja y se reemplaza en las demás ecuaciones."
    CLASH "Clash" [] => "{C(⋯) ≐ D(⋯)} ∪ G ↦ ✗"
        "The sides have different constructors, so no substitution makes them equal."
        "Los lados tienen constructores distintos, así que ninguna sustitución los iguala."
    OCCURS_CHECK "Occurs-Check" [] => "{t ≐ C(⋯ t ⋯)} ∪ G ↦ ✗"
        "The unknown occurs inside the other side, and no finite type contains itself."
        "La incógnita aparece dentro del otro lado, y ningún tipo finito se contiene a sí mismo."
    FIELD "Field" [] => "{{⋯, l:σ, ⋯}.l ≐ τ} ∪ G ↦ {σ ≐ τ} ∪ G"
        "The type of the record is known by now, so its field can be looked up."
        "Ya se conoce el tipo del registro, así que se puede buscar su campo."
}
