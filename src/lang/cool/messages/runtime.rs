//! Errors at run time, and the limits of a run.

use crate::board::limits::{CALL_DEPTH, STACK_BYTES};
use crate::board::{Diagnostic, Locale, Phase, Span, say};
use crate::lang::cool::limits::{LIVE_BYTES, SLOTS};
use crate::lang::cool::machine::RuntimeError;
use crate::lang::cool::syntax::*;

pub fn runtime_error(
    error: RuntimeError,
    at: &Expression,
    tree: &Tree,
    locale: Locale,
) -> Diagnostic {
    let failure = |code, message| Diagnostic::error(Phase::Runtime, code, at.anchor, message);
    let limit = |code, message| Diagnostic::error(Phase::Limit, code, at.anchor, message);
    let (megabytes, stack) = (LIVE_BYTES >> 20, STACK_BYTES >> 20);
    let about_void = || {
        say!(
            locale,
            "A variable is void until it is given an object. `isvoid` tests for that.",
            "Una variable es void hasta que recibe un objeto. `isvoid` lo comprueba."
        )
    };
    match error {
        RuntimeError::Abort(class) => {
            let class = tree.class_name(class);
            failure("abort", say!(locale,
                "`abort` was called on an object of class `{class}`",
                "se llamó a `abort` sobre un objeto de la clase `{class}`"))
        }
        RuntimeError::DispatchOnVoid => failure("dispatch-on-void", say!(locale,
            "the receiver of this call is void",
            "el receptor de esta llamada es void")).hint(about_void()),
        RuntimeError::CaseOnVoid => failure("case-on-void", say!(locale,
            "the subject of this `case` is void",
            "el sujeto de este `case` es void")).hint(about_void()),
        RuntimeError::NoBranch(class) => {
            let class = tree.class_name(class);
            failure("no-branch", say!(locale,
                "this `case` has no branch for an object of class `{class}`",
                "este `case` no tiene una rama para un objeto de la clase `{class}`"))
            .hint(say!(locale,
                "A branch for `Object` takes whatever the others do not.",
                "Una rama para `Object` toma todo lo que no toman las demás."))
        }
        RuntimeError::DivisionByZero => {
            failure("division-by-zero", say!(locale, "division by zero", "división por cero"))
        }
        RuntimeError::Substring { from, count, length } => failure("substring-range", say!(locale,
            "`substr({from}, {count})` is out of range for a string of length {length}",
            "`substr({from}, {count})` está fuera de rango en una cadena de longitud {length}")),
        RuntimeError::HeapOverflow => limit("memory-limit", say!(locale,
            "heap overflow: the objects in reach pass the limit of {megabytes} MB",
            "desborde del heap: los objetos alcanzables superan el límite de {megabytes} MB"))
        .hint(say!(locale,
            "Look for a structure or a string that never stops growing.",
            "Buscá una estructura o una cadena que no deja de crecer.")),
        RuntimeError::StackOverflow => limit("recursion-limit", say!(locale,
            "the unfinished calls pass the limit of {CALL_DEPTH} calls or {stack} MB",
            "las llamadas sin terminar superan el límite de {CALL_DEPTH} llamadas o {stack} MB"))
        .hint(say!(locale,
            "Look for a recursion that never reaches its base case, or an initialiser that makes an object of its own class.",
            "Buscá una recursión que nunca llega a su caso base, o un inicializador que crea un objeto de su propia clase.")),
        RuntimeError::Limit(limit) => limit.word(at.anchor, locale),
    }
}

pub fn too_many_slots(locale: Locale) -> Diagnostic {
    Diagnostic::error(
        Phase::Limit,
        "class-limit",
        Span::default(),
        say!(
            locale,
            "with what they inherit, the classes pass the limit of {SLOTS} attributes and methods",
            "con lo que heredan, las clases superan el límite de {SLOTS} atributos y métodos"
        ),
    )
}
