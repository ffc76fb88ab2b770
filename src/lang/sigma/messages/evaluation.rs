//! Why a step is taken, and why a derivation cannot be finished.

use crate::board::limits::Limit;
use crate::board::{Diagnostic, Locale, Phase, Room, Rule, Span, Text, say};
use crate::lang::sigma::machine::{COPIES_PER_STEP, Halt};
use crate::lang::sigma::syntax::{Form, Term};
use crate::lang::sigma::{print, rules};

const MOST_LABELS: usize = 12;

fn quoted(term: &Term) -> Text {
    print::term(term, Room::PHRASE)
}

pub fn opening(rule: Option<Rule>, locale: Locale) -> String {
    match rule {
        Some(rule) => rule.sentence(locale),
        None => say!(
            locale,
            "The condition is evaluated first: its value decides between IfTrue and IfFalse.",
            "Primero se evalúa la guarda: su valor decide entre IfTrue e IfFalse."
        ),
    }
}

#[rustfmt::skip]
pub fn concluding(rule: Rule, locale: Locale) -> String {
    match rule {
        rules::SEL => say!(locale,
            "The value of the method's body is the value of the selection.",
            "El valor del cuerpo del método es el valor de la selección."),
        rules::UPD => say!(locale,
            "The value is the receiver with the new method, unevaluated, in place of the old one.",
            "El valor es el receptor con el método nuevo, sin evaluar, en lugar del anterior."),
        rules::OP => say!(locale,
            "Both sides have their values, so the operation is carried out.",
            "Ambos lados tienen su valor, así que se hace la operación."),
        _ => rule.sentence(locale),
    }
}

#[rustfmt::skip]
pub fn finished(value: &Term, locale: Locale) -> String {
    let value = quoted(value);
    say!(locale,
        "The derivation is complete: the value is `{value}`.",
        "La derivación está completa: el valor es `{value}`.")
}

#[rustfmt::skip]
pub fn cut_short(steps: u64, locale: Locale) -> Diagnostic {
    Diagnostic::error(Phase::Limit, "derivation-limit", Span::default(), say!(locale,
        "the derivation is drawn only as far as step {steps}",
        "la derivación se dibuja solo hasta el paso {steps}"))
    .hint(say!(locale,
        "Run the program to go further. It may never end.",
        "Ejecutá el programa para seguir. Quizá no termine."))
}

#[rustfmt::skip]
pub fn halt(halt: &Halt, locale: Locale) -> Diagnostic {
    match halt {
        Halt::FreeVariable(variable) => {
            let name = quoted(variable);
            Diagnostic::error(Phase::Runtime, "stuck", variable.span(), say!(locale,
                "`{name}` is a free variable, and no rule gives it a value",
                "`{name}` es una variable libre, y ninguna regla le da un valor"))
            .hint(say!(locale,
                "A method of the same object is reached through self, as in `ς(s) s.{name}`. Anything else needs `def {name} = …`.",
                "A un método del mismo objeto se llega por self, como en `ς(s) s.{name}`. Cualquier otra cosa necesita `def {name} = …`."))
        }
        Halt::Stuck(goal, values) => {
            let (message, hint) = stuck(&goal.term, values, locale);
            Diagnostic::error(Phase::Runtime, "stuck", goal.term.span(), message).hint(hint)
        }
        Halt::Loop(term) => {
            let (span, is_argument) = (term.span(), *term.form() == Form::Select("arg".into()));
            let term = quoted(term);
            Diagnostic::error(Phase::Limit, "loop", span, say!(locale,
                "evaluating `{term}` needs the value of that same term",
                "evaluar `{term}` requiere el valor de ese mismo término"))
            .hint(say!(locale,
                "The derivation would be infinite, so the program has no value.",
                "La derivación sería infinita, así que el programa no tiene valor."))
            .hint(is_argument.then(|| say!(locale,
                "The `arg` of a function is undefined until the function is applied.",
                "El `arg` de una función está indefinido hasta que se la aplica.")))
        }
        Halt::Overflow(goal) => Limit::Number.word(goal.term.span(), locale),
        Halt::Copying(goal) => Diagnostic::error(Phase::Limit, "growth-limit", goal.term.span(), say!(locale,
                "the run keeps passing the limit of {COPIES_PER_STEP} nodes copied in a step",
                "la ejecución supera una y otra vez el límite de {COPIES_PER_STEP} nodos copiados por paso"))
            .hint(say!(locale,
                "Sel copies a method's body and Upd copies an object. Make the large one smaller.",
                "Sel copia el cuerpo de un método y Upd copia un objeto. Achicá el que sea grande.")),
    }
}

/// What is wrong with the `values` of the first premises, and what the rule needs.
#[rustfmt::skip]
fn stuck(term: &Term, values: &[Term], locale: Locale) -> (String, String) {
    let first = quoted(&values[0]);
    match (term.form(), values[0].form()) {
        (Form::Select(label) | Form::Update(label), receiver) => {
            let is_update = matches!(term.form(), Form::Update(_));
            let rule = if is_update { rules::UPD } else { rules::SEL }.name();
            let message = match receiver {
                Form::Object(_) => say!(locale,
                    "the object `{first}` has no method `{label}`",
                    "el objeto `{first}` no tiene un método `{label}`"),
                _ => say!(locale,
                    "`{first}` is not an object, so it has no method `{label}`",
                    "`{first}` no es un objeto, así que no tiene un método `{label}`"),
            };
            let need = if is_update && &**label == "arg" {
                say!(locale,
                    "Applying updates `arg`, so only a function can be applied.",
                    "Aplicar redefine `arg`, así que solo se puede aplicar una función.")
            } else if is_update {
                say!(locale,
                    "{rule} replaces a method that the receiver has: it never adds one.",
                    "{rule} reemplaza un método que el receptor ya tiene: nunca agrega uno.")
            } else {
                say!(locale,
                    "{rule} needs the receiver to have the method.",
                    "{rule} necesita que el receptor tenga el método.")
            };
            (message, need + &methods_of(receiver, locale))
        }
        (Form::Operation(operator), _) => {
            let (sign, second) = (operator.symbol(), quoted(&values[1]));
            let message = say!(locale,
                "`{sign}` is not defined on `{first}` and `{second}`",
                "`{sign}` no está definido para `{first}` y `{second}`");
            (message, rules::OP.cited(locale))
        }
        _ => (
            say!(locale,
                "the condition has the value `{first}`, which is not a plain boolean",
                "la guarda tiene el valor `{first}`, que no es un booleano primitivo"),
            say!(locale,
                "IfTrue and IfFalse need one, such as the value of a comparison.",
                "IfTrue e IfFalse necesitan uno, como el valor de una comparación."),
        ),
    }
}

fn methods_of(receiver: &Form, locale: Locale) -> String {
    match receiver {
        Form::Object(labels) if (1..=MOST_LABELS).contains(&labels.len()) => {
            let labels = labels.join("`, `");
            say!(locale, " This one has `{labels}`.", " Este tiene `{labels}`.")
        }
        _ => String::new(),
    }
}
