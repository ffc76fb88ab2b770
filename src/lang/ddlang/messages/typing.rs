//! The faults that the static checks find.

use super::advice::advice;
use super::names;
use crate::board::limits::{TYPE_DEPTH, TYPE_NODES};
use crate::board::{Diagnostic, Locale, Phase, Severity, say};
use crate::lang::ddlang::checked::{Checked, Role, VariableId};
use crate::lang::ddlang::derivation::{predicate_of, rule_of};
use crate::lang::ddlang::faults::{Fault, Need, Problem};
use crate::lang::ddlang::print;
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::{LARGEST_BOUND, MOST_WORK, Type};

pub fn fault(fault: &Fault, checked: &Checked, locale: Locale) -> Diagnostic {
    let (code, message, hint) = worded(&fault.problem, checked, locale);
    let hint = advice(fault, checked, locale).or(hint);
    let error = |phase| Diagnostic::error(phase, code, fault.span, message.clone());
    let rule = predicate_of(checked, &fault.problem).or_else(|| rule_of(checked, fault.subject));
    match fault.problem {
        Problem::TypeLimit | Problem::NumberLimit => error(Phase::Limit),
        _ if fault.is_warning() => {
            Diagnostic::warning(Phase::Type, code, fault.span, message.clone()).hint(hint)
        }
        Problem::Undeclared(..)
        | Problem::Miscalled(_)
        | Problem::Opaque(_)
        | Problem::ComputedBound
        | Problem::EmptyRange => error(Phase::Type).hint(hint),
        Problem::Duplicate(.., earlier) => {
            let remark = say!(locale, "the other one is here", "el otro está aquí");
            error(Phase::Type).label(earlier, remark).hint(hint)
        }
        _ => error(Phase::Type).hint(rule.map(|rule| rule.cited(locale))).hint(hint),
    }
}

/// The warning about a size with no value, as the error that it is for a run.
pub fn cannot_run_unspecified(checked: &Checked, locale: Locale) -> Option<Diagnostic> {
    let warning =
        checked.faults.iter().find(|own| matches!(own.problem, Problem::Unspecified(_)))?;
    Some(Diagnostic { severity: Severity::Error, ..fault(warning, checked, locale) })
}

/// Its code, its message, and any hint that goes with those very words.
#[rustfmt::skip]
fn worded(problem: &Problem, checked: &Checked, locale: Locale) -> (&'static str, String, Option<String>) {
    let tree = &checked.tree;
    let (spelt, shown) = (|name| print::spelling(tree, name), |ty| print::ty(checked, ty));
    let routine_name = |id: RoutineId| spelt(tree.routines[id].name.id);
    let variable_name = |id: VariableId| spelt(checked.variables[id].name.id);
    let (code, message) = match *problem {
        Problem::Undeclared(kind, name) => {
            let (message, hint) = names::undeclared(kind, &spelt(name), locale);
            return ("undeclared", message, hint);
        }
        Problem::Duplicate(kind, name, _) => {
            let (message, hint) = names::duplicate(kind, &spelt(name), locale);
            return ("duplicate", message, hint);
        }
        Problem::Miscalled(id) => ("miscalled", match (routine_name(id), tree.routines[id].kind) {
            (name, RoutineKind::Function) => say!(locale,
                "`{name}` is a function, so its result must be used",
                "`{name}` es una función, así que hay que usar su resultado"),
            (name, _) => say!(locale,
                "`{name}` is a procedure, so a call to it has no value",
                "`{name}` es un procedimiento, así que su llamada no tiene valor"),
        }),
        Problem::TypeArguments { name, wanted, found } => {
            let (name, wanted) = (spelt(name), counted(wanted, locale.pick(["type", "types"], ["tipo", "tipos"])));
            ("type-arguments", say!(locale,
                "`{name}` takes {wanted} after `of`, but here it has {found}",
                "`{name}` lleva {wanted} después de `of`, pero aquí tiene {found}"))
        }
        Problem::UnusedParameter(name) => {
            let name = spelt(name);
            ("unused-parameter", say!(locale, "the type parameter `{name}` is never used", "el parámetro de tipo `{name}` nunca se usa"))
        }
        Problem::Recursive(name) => {
            let name = spelt(name);
            ("recursive-type", say!(locale, "`{name}` is defined in terms of itself", "`{name}` se define en términos de sí mismo"))
        }
        Problem::EmptyRange => ("empty-range", say!(locale, "this array would have no cells", "este arreglo no tendría ninguna celda")),
        Problem::ComputedBound => ("computed-bound", say!(locale, "this bound cannot be computed here", "esta cota no se puede calcular aquí")),
        Problem::NotConstant => ("not-constant", say!(locale, "this is not a constant", "esto no es una constante")),
        Problem::Opaque(ty) => {
            let ty = shown(ty);
            ("opaque-type", say!(locale,
                "`{ty}` is abstract, and only its implementation can look inside it",
                "`{ty}` es abstracto, y solo su implementación puede mirar adentro"))
        }
        Problem::Mismatch { found, wanted } => {
            let (found, wanted) = (shown(found), shown(wanted));
            ("type-mismatch", say!(locale,
                "this has type `{found}`, but `{wanted}` is needed",
                "esto tiene tipo `{found}`, pero se necesita `{wanted}`"))
        }
        Problem::Unfit { found, need } => {
            let (found, need) = (shown(found), needed(need, locale));
            ("type-mismatch", say!(locale,
                "this has type `{found}`, but {need} is needed",
                "esto tiene tipo `{found}`, pero se necesita {need}"))
        }
        Problem::NoField { tuple, field } => {
            let (tuple, field) = (shown(tuple), spelt(field));
            ("no-field", say!(locale, "`{tuple}` has no field `{field}`", "`{tuple}` no tiene un campo `{field}`"))
        }
        Problem::Indices { array, found } => {
            let wanted = if let Type::Array(dimensions, _) = checked.types.shape(array) { dimensions.len() } else { 0 };
            let (array, wanted) = (shown(array), counted(wanted, locale.pick(["index", "indices"], ["índice", "índices"])));
            ("index-count", say!(locale,
                "`{array}` takes {wanted}, but here it has {found}",
                "`{array}` lleva {wanted}, pero aquí tiene {found}"))
        }
        Problem::Arguments { routine, found } => {
            let nouns = locale.pick(["argument", "arguments"], ["argumento", "argumentos"]);
            let (name, wanted) = (routine_name(routine), counted(tree.routines[routine].parameters.len(), nouns));
            ("argument-count", say!(locale,
                "`{name}` takes {wanted}, but here it has {found}",
                "`{name}` lleva {wanted}, pero aquí tiene {found}"))
        }
        Problem::NoInstance { ty, class, routine } => ("no-instance", match (shown(ty), class.name(), routine.map(routine_name)) {
            (ty, class, Some(name)) => say!(locale,
                "`{name}` compares its values, but `{ty}` is not in the class `{class}`",
                "`{name}` compara sus valores, pero `{ty}` no está en la clase `{class}`"),
            (ty, class, None) => say!(locale,
                "these cannot be compared, because `{ty}` is not in the class `{class}`",
                "no se pueden comparar, porque `{ty}` no está en la clase `{class}`"),
        }),
        Problem::NotLocation => ("not-a-location", say!(locale,
            "this is a value, and not a variable, a cell or a field that can be written",
            "esto es un valor, y no una variable, una celda o un campo que se pueda escribir")),
        Problem::NoRepresentation(module) => {
            let name = spelt(tree.modules[module].name.id);
            ("no-representation", say!(locale,
                "this implementation has no `type {name} = …`",
                "esta implementación no tiene un `type {name} = …`"))
        }
        Problem::Unimplemented(id) => {
            let name = routine_name(id);
            ("unimplemented", say!(locale, "the operation `{name}` is not implemented", "la operación `{name}` no está implementada"))
        }
        Problem::Unfaithful(id) => {
            let name = routine_name(id);
            ("spec-mismatch", say!(locale,
                "this heading of `{name}` differs from its specification",
                "este encabezado de `{name}` difiere de su especificación"))
        }
        Problem::ResultUnwritten(id) => {
            let name = variable_name(id);
            ("result-unwritten", say!(locale, "the result `{name}` is never written", "el resultado `{name}` nunca se escribe"))
        }
        Problem::ReadOnly(id) => ("read-only", match (variable_name(id), checked.variables[id].role) {
            (name, Role::Counter) => say!(locale,
                "`{name}` is the variable of a `for`, and cannot be written",
                "`{name}` es la variable de un `for`, y no se puede escribir"),
            (name, Role::Size | Role::Unspecified) => say!(locale,
                "`{name}` is a size, and cannot be written",
                "`{name}` es un tamaño, y no se puede escribir"),
            (name, _) => say!(locale,
                "`{name}` is an input, and cannot be written",
                "`{name}` es una entrada, y no se puede escribir"),
        }),
        Problem::ReadBeforeWritten(id) => {
            let name = variable_name(id);
            ("output-read", say!(locale,
                "`{name}` is an `out` parameter, and is read here before it is written",
                "`{name}` es un parámetro `out`, y aquí se lee antes de escribirse"))
        }
        Problem::Impure(id) => {
            let name = variable_name(id);
            ("impure-function", say!(locale,
                "this function changes memory that its parameter `{name}` points to",
                "esta función cambia memoria a la que apunta su parámetro `{name}`"))
        }
        Problem::Unspecified(name) => {
            let name = spelt(name);
            ("unspecified-size", say!(locale, "the size `{name}` has no value", "el tamaño `{name}` no tiene un valor"))
        }
        Problem::TypeLimit => ("type-limit", say!(locale,
            "the types here pass the limit of {TYPE_NODES} nodes or {TYPE_DEPTH} levels each, or {MOST_WORK} nodes compared in all",
            "aquí los tipos superan el límite de {TYPE_NODES} nodos o {TYPE_DEPTH} niveles cada uno, o {MOST_WORK} nodos comparados en total")),
        Problem::NumberLimit => ("number-limit", say!(locale,
            "this bound passes the limit of {LARGEST_BOUND}",
            "esta cota supera el límite de {LARGEST_BOUND}")),
    };
    (code, message, None)
}

fn counted(count: usize, [one, several]: [&str; 2]) -> String {
    format!("{count} {}", if count == 1 { one } else { several })
}

#[rustfmt::skip]
fn needed(need: Need, locale: Locale) -> &'static str {
    match need {
        Need::Number => locale.pick("a number", "un número"),
        Need::Pointer => locale.pick("a pointer", "un puntero"),
        Need::Array => locale.pick("an array", "un arreglo"),
        Need::Tuple => locale.pick("a tuple", "una tupla"),
        Need::Enumerable => locale.pick("an integer, a character or an enumeration", "un entero, un carácter o un enumerado"),
        Need::Iterable => locale.pick("an array or a container", "un arreglo o un contenedor"),
    }
}
