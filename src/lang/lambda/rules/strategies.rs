//! What evaluation by name and in normal order adds to the rules, or states differently.

use super::Rule;
use crate::board::rules;

rules! { BY_NAME "By name" "Por nombre"
    E_APP_ABS_BY_NAME "E-AppAbs" [] => "(λx:σ. M) N → M{x ← N}"
        "A function applied to a term becomes its body, with that term, unevaluated, in place of the parameter."
        "Una función aplicada a un término reduce a su cuerpo, con ese término, sin evaluar, en lugar del parámetro."
    E_LET_BY_NAME "E-LetV" [] => "let x:σ = M in N → N{x ← M}"
        "The bound term replaces the variable in the body, without being evaluated."
        "El término ligado reemplaza a la variable en el cuerpo, sin evaluarse."
}

rules! { IN_NORMAL_ORDER "Normal order" "Orden normal"
    E_APP2_IN_NORMAL_ORDER "E-App2" ["N → N'"] => "M N → M N'"
        "The function is in normal form and is not a `λ`, so the argument is reduced."
        "La función está en forma normal y no es una `λ`, así que se reduce el argumento."
}

rules! { NORMAL_ORDER "Normal order" "Orden normal"
    E_ABS "E-Abs" ["M → M'"] => "λx:σ. M → λx:σ. M'"
        "Normal order also reduces under a `λ`."
        "El orden normal reduce también debajo de una `λ`."
    E_BRANCH "E-Branch" ["N → N'"] => "C[N] → C[N']"
        "No branch can be chosen, so the branches are reduced in turn."
        "No se puede elegir una rama, así que se reducen las ramas por turno."
}
