//! Every rule, declared once. A sequence, which the books overline, is written `e…`.

use super::settings::{Settings, Strategy};
use crate::board::{Rule, RuleCard, Style, rules};

rules! { EXPRESSIONS "Typing of expressions" "Tipado de expresiones"
    T_VAR "T-Var" ["x:C ∈ Γ"] => "Γ ⊢ x : C"
        "A variable has the type that the context gives it."
        "Una variable tiene el tipo que le da el contexto."
    T_FIELD "T-Atr" ["Γ ⊢ e : C", "D f ∈ fields(C)"] => "Γ ⊢ e.f : D"
        "A field has the type that it is declared with, in the class of the object or above it."
        "Un atributo tiene el tipo con que se declara, en la clase del objeto o más arriba."
    T_INVOKE "T-InvMet" ["Γ ⊢ e₀ : C₀", "mtype(m, C₀) = (D…) → C", "Γ ⊢ e… : C…", "C… <: D…"]
        => "Γ ⊢ e₀.m(e…) : C"
        "A call needs one argument for each parameter, of its class or of a subclass."
        "Una llamada necesita un argumento por parámetro, de su clase o de una subclase."
    T_NEW "T-New" ["fields(C) = D… f…", "Γ ⊢ e… : C…", "C… <: D…"] => "Γ ⊢ new C(e…) : C"
        "`new` needs one argument for each field, inherited ones first, of its class or of a subclass."
        "`new` necesita un argumento por atributo, primero los heredados, de su clase o de una subclase."
    T_UPCAST "T-Cast-Ar" ["Γ ⊢ e : D", "D <: C"] => "Γ ⊢ (C) e : C"
        "An upcast forgets part of what is known of an object, and cannot fail."
        "Un cast hacia arriba olvida parte de lo que se sabe de un objeto, y no puede fallar."
    T_DOWNCAST "T-Cast-Ab" ["Γ ⊢ e : D", "C <: D", "C ≠ D"] => "Γ ⊢ (C) e : C"
        "A downcast is taken on trust, and checked when it runs."
        "Un cast hacia abajo se acepta por confianza, y se comprueba al ejecutarlo."
    T_STUPID_CAST "T-Cast-Est" ["Γ ⊢ e : D", "C ≮: D", "D ≮: C"] => "Γ ⊢ (C) e : C"
        "A cast between unrelated classes is typed with a warning, since a downcast can step to one."
        "Un cast entre clases sin relación se tipa con una advertencia, porque un cast hacia abajo puede reducir a uno."
}

rules! { SUBTYPING "Subtyping" "Subtipado"
    S_REFL "S-Refl" [] => "C <: C"
        "Every class is a subclass of itself."
        "Toda clase es subclase de sí misma."
    S_CLASS "S-Class" ["class C extends D"] => "C <: D"
        "A class is a subclass of the one that it extends."
        "Una clase es subclase de la que extiende."
    S_TRANS "S-Trans" ["C <: E", "E <: D"] => "C <: D"
        "A subclass of a subclass is a subclass."
        "Una subclase de una subclase es una subclase."
}

rules! { DECLARATIONS "Methods and classes" "Métodos y clases"
    T_METHOD "T-Method"
        ["x…:C…, this:C ⊢ e : E", "E <: C₀", "class C extends D", "mtype(m, D) ∈ {(C…) → C₀, ⊥}"]
        => "C₀ m(C… x…) {return e;} OK in C"
        "The body must fit the declared result, and an override must keep the method's type exactly."
        "El cuerpo debe ajustarse al resultado declarado, y una redefinición debe conservar exactamente el tipo del método."
    T_CLASS "T-Class"
        ["K = C(D… g…, C… f…) {super(g…); this.f… = f…;}", "fields(D) = D… g…", "M… OK in C"]
        => "class C extends D {C… f…; K M…} OK"
        "The constructor takes the inherited fields and then the class's own, passes the former to `super` and assigns the latter, all in order."
        "El constructor recibe los atributos heredados y después los propios, pasa aquellos a `super` y asigna estos, todo en orden."
}

rules! { LOOKUP "Lookup" "Búsqueda"
    FIELDS_OBJECT "Fields-Object" [] => "fields(Object) = ∅"
        "`Object` has no fields."
        "`Object` no tiene atributos."
    FIELDS_CLASS "Fields-Class" ["class C extends D {C… f…; K M…}", "fields(D) = D… g…"]
        => "fields(C) = D… g…, C… f…"
        "A class has the fields of its superclass, and then its own."
        "Una clase tiene los atributos de su superclase, y después los propios."
    METHOD_OWN "Method-Own" ["class C extends D {C… f…; K M…}", "B m(B… x…) {return e;} ∈ M…"]
        => "mtype(m, C) = (B…) → B, mbody(m, C) = ((x…), e)"
        "Lookup stops at the first class that declares the method."
        "La búsqueda se detiene en la primera clase que declara el método."
    METHOD_INHERITED "Method-Inherited" ["class C extends D {C… f…; K M…}", "m ∉ M…"]
        => "mtype(m, C) = mtype(m, D), mbody(m, C) = mbody(m, D)"
        "A method that a class does not declare is looked for in its superclass."
        "Un método que una clase no declara se busca en su superclase."
}

rules! { NUMERALS "Numerals (added)" "Numerales (agregada)"
    T_NUMERAL "T-Num" ["new Cero(new Object()).suc()….suc() : C"] => "Γ ⊢ n : C"
        "A numeral has the type of what it abbreviates: zero, and that many calls of `suc`."
        "Un numeral tiene el tipo de lo que abrevia: el cero, y esa cantidad de llamadas a `suc`."
}

rules! { PROGRAMS "Programs (added)" "Programas (agregadas)"
    T_TABLE "T-Table" ["C… OK"] => "CT OK"
        "Every class is well formed, is declared once, and descends from `Object`."
        "Cada clase está bien formada, se declara una sola vez y desciende de `Object`."
    T_PROGRAM "T-Program" ["CT OK", "∅ ⊢ e : C"] => "(CT, e) : C"
        "A program has the type of its expression, if its classes are well formed."
        "Un programa tiene el tipo de su expresión, si sus clases están bien formadas."
}

rules! { EVALUATION "Evaluation" "Evaluación"
    E_FIELD_NEW "E-AtrNew" ["fields(C) = C… f…"] => "new C(v…).f_i → v_i"
        "A field is the argument of `new` in that field's position."
        "Un atributo es el argumento de `new` que está en la posición de ese atributo."
    E_INVOKE_NEW "E-InvNew" ["mbody(m, C) = ((x…), e)"]
        => "new C(v…).m(u…) → e[x… := u…, this := new C(v…)]"
        "A call becomes the body found from the object's class, with the arguments and `this` put in."
        "Una llamada se vuelve el cuerpo que se encuentra desde la clase del objeto, con los argumentos y `this` sustituidos."
    E_CAST_NEW "E-CastNew" ["C <: D"] => "(D) new C(v…) → new C(v…)"
        "A cast checks the object's class, and leaves the object as it is."
        "Un cast comprueba la clase del objeto, y deja el objeto como está."
    E_FIELD "E-AccAtr" ["e → e'"] => "e.f → e'.f"
        "The object is evaluated before its field is read."
        "El objeto se evalúa antes de leer su atributo."
    E_INVOKE_RECEIVER "E-InvMet" ["e₀ → e₀'"] => "e₀.m(e…) → e₀'.m(e…)"
        "The receiver of a call is evaluated first."
        "El receptor de una llamada se evalúa primero."
    E_INVOKE_ARGUMENT "E-InvMet-Args" ["e_i → e'_i"] => "v₀.m(v…, e_i, e…) → v₀.m(v…, e'_i, e…)"
        "After the receiver, the arguments are evaluated from left to right."
        "Después del receptor, los argumentos se evalúan de izquierda a derecha."
    E_NEW_ARGUMENT "E-New-Args" ["e_i → e'_i"] => "new C(v…, e_i, e…) → new C(v…, e'_i, e…)"
        "The arguments of `new` are evaluated from left to right."
        "Los argumentos de `new` se evalúan de izquierda a derecha."
    E_CAST "E-Cast" ["e → e'"] => "(C) e → (C) e'"
        "What is cast is evaluated before the cast is checked."
        "Lo que se convierte se evalúa antes de comprobar el cast."
}

pub fn cards(settings: &Settings) -> Vec<RuleCard> {
    let groups = [
        (EXPRESSIONS, "typing"),
        (NUMERALS, "typing"),
        (SUBTYPING, "subtyping"),
        (DECLARATIONS, "declaration"),
        (PROGRAMS, "declaration"),
        (LOOKUP, "lookup"),
        (EVALUATION, "evaluation"),
    ];
    let cards = groups.iter().flat_map(|(group, kind)| group.cards(kind, settings.locale, style));
    match settings.strategy {
        Strategy::Value => cards.collect(),
        Strategy::Name => cards.filter_map(|card| by_name(card, settings)).collect(),
    }
}

/// By name the axioms ask for no values, a call's arguments wait, and so do an object's until it
/// is the result.
fn by_name(mut card: RuleCard, settings: &Settings) -> Option<RuleCard> {
    if card.name == E_NEW_ARGUMENT.name() {
        let restriction = settings.locale.pick(
            " By name, only once the object is the program's result or part of it.",
            " Por nombre, solo cuando el objeto ya es el resultado del programa o parte de él.",
        );
        card.sentence.push_str(restriction);
        return Some(card);
    }
    for piece in card.conclusion.0.iter_mut().filter(|piece| piece.style == Style::Meta) {
        piece.text = piece.text.replace('v', "a").replace('u', "b");
    }
    (card.name != E_INVOKE_ARGUMENT.name()).then_some(card)
}

fn style(word: &str) -> Style {
    match word {
        "class" | "extends" | "super" | "return" | "this" | "new" | "OK" | "in" => Style::Keyword,
        "fields" | "mtype" | "mbody" => Style::Macro,
        "Object" | "Cero" => Style::Type,
        "suc" => Style::Plain,
        _ if word.starts_with('_') => Style::Subscript,
        _ if word.starts_with(char::is_alphabetic) => Style::Meta,
        _ => Style::Plain,
    }
}
