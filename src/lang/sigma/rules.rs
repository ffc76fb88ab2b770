//! Every rule, declared once. `a ⟶ v` says that the term `a` has the value `v`.

use super::syntax::{Form, Term};
use crate::board::{Locale, Rule, RuleCard, Style, rules};

rules! { OBJECTS "Objects" "Objetos"
    OBJ "Obj" ["v ≡ [lᵢ = ς(xᵢ) bᵢ]"] => "v ⟶ v"
        "An object is already a value: its methods are not evaluated until they are selected."
        "Un objeto ya es un valor: sus métodos no se evalúan hasta que se los selecciona."
    SEL "Sel" ["a ⟶ v'", "v' ≡ [lᵢ = ς(xᵢ) bᵢ]", "bⱼ{xⱼ ← v'} ⟶ v", "j ∈ 1..n"] => "a.lⱼ ⟶ v"
        "Evaluate the receiver to an object that has the method, and then the method's body with that object in place of self."
        "Se evalúa el receptor hasta un objeto que tenga el método, y luego el cuerpo del método con ese objeto en lugar de self."
    UPD "Upd" ["a ⟶ [lᵢ = ς(xᵢ) bᵢ]", "j ∈ 1..n"] => "a.lⱼ ⇐ ς(x) b ⟶ [l₁ = ς(x₁) b₁, ⋯, lⱼ = ς(x) b, ⋯, lₙ = ς(xₙ) bₙ]"
        "Evaluate the receiver to an object that has the method, and give a copy with the new method, unevaluated, in its place."
        "Se evalúa el receptor hasta un objeto que tenga el método, y se da una copia con el método nuevo, sin evaluar, en su lugar."
}

rules! { PLAIN_VALUES "Numbers and booleans (added to the calculus)" "Números y booleanos (agregados al cálculo)"
    CONST "Const" [] => "c ⟶ c"
        "A number, `true` or `false` is already a value."
        "Un número, `true` o `false` ya es un valor."
    IF_TRUE "IfTrue" ["a ⟶ true", "b ⟶ v"] => "if a then b else d ⟶ v"
        "When the condition is true, the value is that of the `then` branch."
        "Cuando la guarda es verdadera, el valor es el de la rama del `then`."
    IF_FALSE "IfFalse" ["a ⟶ false", "d ⟶ v"] => "if a then b else d ⟶ v"
        "When the condition is false, the value is that of the `else` branch."
        "Cuando la guarda es falsa, el valor es el de la rama del `else`."
    OP "Op" ["a ⟶ c₁", "b ⟶ c₂", "c = c₁ ⊕ c₂"] => "a ⊕ b ⟶ c"
        "Evaluate the left side and then the right, and calculate or compare. Both must be numbers, though `==` and `≠` also take two booleans."
        "Se evalúa el lado izquierdo y luego el derecho, y se calcula o compara. Ambos deben ser números, aunque `==` y `≠` también admiten dos booleanos."
}

/// The rule that the form of a term calls for. A variable has none, and an `if` has none until its
/// condition has a value.
pub fn for_term(term: &Term) -> Option<Rule> {
    match term.form() {
        Form::Object(_) => Some(OBJ),
        Form::Select(_) => Some(SEL),
        Form::Update(_) => Some(UPD),
        Form::Number(_) | Form::Boolean(_) => Some(CONST),
        Form::Operation(_) => Some(OP),
        _ => None,
    }
}

pub fn cards(locale: Locale) -> Vec<RuleCard> {
    let groups = [OBJECTS, PLAIN_VALUES];
    groups.iter().flat_map(|group| group.cards("evaluation", locale, style_of)).collect()
}

fn style_of(word: &str) -> Style {
    match word {
        "ς" | "if" | "then" | "else" => Style::Keyword,
        "true" | "false" | "1" => Style::Constant,
        _ if word.starts_with('x') => Style::Variable,
        _ if word.starts_with(char::is_alphabetic) => Style::Meta,
        _ => Style::Plain,
    }
}
