//! The rules that are not as the thesis prints them, and why. Their cards say so.

use super::*;
use crate::board::say;

/// A rule, and the reason in English and in Spanish.
type Departure = (Rule, &'static str, &'static str);

#[rustfmt::skip]
const ADDED: &[Departure] = &[
    (TA_INTEGER, "the thesis types no literal",
        "la tesis no tipa ningún literal"),
    (TA_FLOAT, "the thesis types no literal",
        "la tesis no tipa ningún literal"),
    (TA_BOOLEAN, "the thesis types no literal",
        "la tesis no tipa ningún literal"),
    (TA_DIV, "the thesis would make `(/ 1 2)` an `integer`",
        "la tesis haría de `(/ 1 2)` un `integer`"),
    (TA_ASCRIBE, "the thesis checks only the outermost annotation, outside its rules",
        "la tesis solo verifica la anotación más externa, fuera de sus reglas"),
    (SA_DOUBLE, "the thesis has it only among its declarative rules",
        "la tesis solo la tiene entre sus reglas declarativas"),
    (JOIN, "the thesis defines joins in words",
        "la tesis define el supremo con palabras"),
    (MEET, "the join of two arrows needs it",
        "el supremo de dos flechas lo necesita"),
    (E_OP0, "without it `(* (+ 1 2) 3)` is stuck",
        "sin ella, `(* (+ 1 2) 3)` se traba"),
    (E_CONST_NULL, "without it this term is stuck",
        "sin ella, este término se traba"),
    (E_RST_NULL, "the thesis leaves a `list` that is never found empty",
        "la tesis deja un `list` que nunca resulta vacío"),
    (E_DIV_ZERO, "the thesis has it only in its interpreter",
        "la tesis solo la tiene en su intérprete"),
];

#[rustfmt::skip]
const REPAIRED: &[Departure] = &[
    (TA_LET, "the thesis asks for equal types",
        "la tesis pide tipos iguales"),
    (TA_FIX, "the thesis asks for equal types",
        "la tesis pide tipos iguales"),
    (TA_IF, "the condition may have type `Min`",
        "la condición puede tener tipo `Min`"),
    (TA_OP_ARITM, "the thesis does not say which numeric type results, and refuses `Min`",
        "la tesis no dice qué tipo numérico resulta, y rechaza `Min`"),
    (TA_OP_REL1, "the thesis also allows `<` and `>`, and refuses `Min`",
        "la tesis también permite `<` y `>`, y rechaza `Min`"),
    (TA_OP_REL2, "an operand may have type `Min`",
        "un operando puede tener tipo `Min`"),
    (TA_LIST, "the thesis asks for equal types, and concludes `τ`",
        "la tesis pide tipos iguales, y concluye `τ`"),
    (TA_CONST, "the thesis asks for equal types; `Min` counts as `(List Min)`",
        "la tesis pide tipos iguales; `Min` cuenta como `(List Min)`"),
    (TA_IS_EMPTY, "`Min` counts as `(List Min)`",
        "`Min` cuenta como `(List Min)`"),
    (TA_FST, "`Min` counts as `(List Min)`",
        "`Min` cuenta como `(List Min)`"),
    (TA_RST, "`Min` counts as `(List Min)`",
        "`Min` cuenta como `(List Min)`"),
    (E_OP2, "the thesis says nothing of mixed operands or of division",
        "la tesis no dice nada de operandos mixtos ni de la división"),
    (E_LET_V, "substitution also enters operands, and the bound term of an inner `let` of the same name",
        "la sustitución también entra en los operandos, y en el término ligado de un `let` interno del mismo nombre"),
    (E_LIST, "the premise in the thesis is about the first element",
        "en la tesis, la premisa habla del primer elemento"),
    (E_RST_LIST, "it needs two elements or more",
        "necesita dos elementos o más"),
    (E_OP_ERROR2, "the left operand must be a value, or two rules would apply",
        "el operando izquierdo debe ser un valor, o se aplicarían dos reglas"),
    (E_CONST_ERROR2, "the element must be a value, or two rules would apply",
        "el elemento debe ser un valor, o se aplicarían dos reglas"),
    (E_FST_ERROR2, "the thesis has a stray type after the error",
        "en la tesis sobra un tipo tras el error"),
    (E_RST_ERROR2, "the thesis has a stray type after the error",
        "en la tesis sobra un tipo tras el error"),
];

pub fn marked(card: RuleCard, locale: Locale) -> RuleCard {
    let find =
        |table: &'static [Departure]| table.iter().find(|(rule, ..)| rule.name() == card.name);
    let sentence = &card.sentence;
    let sentence = match (find(ADDED), find(REPAIRED)) {
        (Some((_, english, spanish)), _) => say!(
            locale,
            "{sentence} (Added rule: {english}.)",
            "{sentence} (Regla agregada: {spanish}.)"
        ),
        (_, Some((_, english, spanish))) => say!(
            locale,
            "{sentence} (Repaired rule: {english}.)",
            "{sentence} (Regla corregida: {spanish}.)"
        ),
        (None, None) => return card,
    };
    RuleCard { sentence, ..card }
}
