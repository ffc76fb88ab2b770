//! What to try, for the faults whose usual cause is known.

use crate::board::{Locale, Span, say};
use crate::lang::ddlang::checked::{Checked, Role};
use crate::lang::ddlang::faults::{Fault, Kind, Need, Problem, Subject};
use crate::lang::ddlang::print;
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::{Type, TypeId};

#[rustfmt::skip]
pub fn advice(fault: &Fault, checked: &Checked, locale: Locale) -> Option<String> {
    let (tree, shape) = (&checked.tree, |ty: TypeId| checked.types.shape(ty));
    let is_hidden = |ty: TypeId| checked.is_opaque(ty, None);
    let is_negation = matches!(fault.subject,
        Subject::Expression(id) if matches!(tree.expressions[id].form, Form::Unary(Unary::Not, _)));
    Some(match fault.problem {
        Problem::Undeclared(kind, name) => return meant(kind, name, fault.span, checked, locale),
        Problem::Mismatch { .. } if is_negation => say!(locale,
            "A negation binds tighter than a comparison. To negate one, write `not (x = 0)`.",
            "Una negación liga más que una comparación. Para negar una, escribí `not (x = 0)`."),
        Problem::Arguments { routine, .. } | Problem::Miscalled(routine) => {
            let heading = print::heading(tree, &tree.routines[routine]);
            say!(locale, "Its heading is `{heading}`.", "Su encabezado es `{heading}`.")
        }
        Problem::Unimplemented(routine) | Problem::Unfaithful(routine) => {
            let heading = print::heading(tree, &tree.routines[routine]);
            say!(locale, "The `spec` says `{heading}`.", "El `spec` dice `{heading}`.")
        }
        Problem::Recursive(_) => say!(locale,
            "The only recursion is a tuple's field of type `pointer to` that same tuple, with the same parameters.",
            "La única recursión es un campo de una tupla de tipo `pointer to` esa misma tupla, con los mismos parámetros."),
        Problem::ComputedBound => say!(locale,
            "Here a bound is a constant, or a size plus a constant. A `var` may compute its bounds.",
            "Aquí una cota es una constante, o un tamaño más una constante. Un `var` puede calcular sus cotas."),
        Problem::Opaque(_) => say!(locale, "Use its operations.", "Usá sus operaciones."),
        Problem::Mismatch { found, wanted } => match (shape(found), shape(wanted)) {
            (Type::Real, Type::Int | Type::Nat) => say!(locale,
                "An integer may stand for a real, but not the other way round.",
                "Un entero puede usarse como real, pero no al revés."),
            (Type::Array(these, _), Type::Array(those, _)) if these != those => say!(locale,
                "Two arrays have the same type only if their bounds are the same.",
                "Dos arreglos tienen el mismo tipo solo si sus cotas son las mismas."),
            (&Type::Variable(name), _) | (_, &Type::Variable(name)) => type_variable(tree, name, locale),
            _ if is_hidden(found) != is_hidden(wanted) => {
                let ty = print::ty(checked, if is_hidden(found) { found } else { wanted });
                say!(locale,
                    "`{ty}` is abstract: outside its implementation it is like no other type.",
                    "`{ty}` es abstracto: fuera de su implementación no equivale a ningún otro tipo.")
            }
            _ => return None,
        },
        Problem::Unfit { found, need } => match (shape(found), need) {
            (&Type::Variable(name), _) => type_variable(tree, name, locale),
            (Type::Pointer(_), Need::Tuple) => say!(locale,
                "To reach a field through a pointer, write `->`.",
                "Para llegar a un campo a través de un puntero, escribí `->`."),
            (Type::Array(..), Need::Pointer) => say!(locale,
                "A dereference binds tighter than an index. To follow the pointer in a cell, write `*(a[i])`.",
                "Una desreferencia liga más que un índice. Para seguir el puntero de una celda, escribí `*(a[i])`."),
            (Type::Tuple(..), Need::Pointer) => say!(locale,
                "To reach a field of a tuple, write `.`.",
                "Para llegar a un campo de una tupla, escribí `.`."),
            _ => return None,
        },
        Problem::NoInstance { ty, .. } => match shape(ty) {
            _ if is_hidden(ty) => say!(locale,
                "An abstract type has only its own operations.",
                "Un tipo abstracto solo tiene sus propias operaciones."),
            Type::Tuple(..) => say!(locale, "Tuples are compared field by field.", "Las tuplas se comparan campo por campo."),
            Type::Variable(_) => say!(locale, "Add the class to the `where`.", "Agregá la clase al `where`."),
            _ => return None,
        },
        Problem::ReadOnly(variable) => match checked.variables[variable].role {
            Role::Counter => say!(locale, "To choose each step, use `while`.", "Para elegir cada paso, usá `while`."),
            _ => say!(locale, "Copy it to a local variable, and change that.", "Copialo a una variable local, y cambiá esa."),
        },
        Problem::ReadBeforeWritten(_) => say!(locale,
            "If its value on entry matters, declare it `in/out`.",
            "Si importa su valor de entrada, declaralo `in/out`."),
        Problem::Impure(_) => say!(locale,
            "Its caller will see the change. If that is meant, write a `proc`.",
            "Quien la llama verá el cambio. Si es a propósito, escribí un `proc`."),
        Problem::Unspecified(name) => {
            let name = print::spelling(tree, name);
            say!(locale,
                "To run the program, add a line such as `const {name} = 10`.",
                "Para ejecutar el programa, agregá una línea como `const {name} = 10`.")
        }
        _ => return None,
    })
}

/// What an undeclared name was probably meant as, going by the names that are declared.
#[rustfmt::skip]
fn meant(kind: Kind, id: NameId, place: Span, checked: &Checked, locale: Locale) -> Option<String> {
    let (tree, name) = (&checked.tree, print::spelling(&checked.tree, id));
    let locals = tree.routine_at(place).map_or(&[][..], |routine| &checked.signatures[routine].variables);
    let namesake = locals.iter().map(|&own| &checked.variables[own]).find(|own| own.name.id == id);
    let is_function = |own: &Routine| own.name.id == id && own.kind == RoutineKind::Function && own.parameters.is_empty();
    Some(match (kind, namesake.map(|own| (own.role, checked.types.shape(own.ty)))) {
        (Kind::Variable, Some((Role::Counter, _))) => say!(locale,
            "The variable of a `for` exists only inside it. To keep its value, copy it to one with another name.",
            "La variable de un `for` solo existe dentro de él. Para conservar su valor, copialo a otra con otro nombre."),
        (Kind::Variable, None) if tree.routines.iter().any(is_function) => say!(locale,
            "To call the function, write `{name}()`.",
            "Para llamar a la función, escribí `{name}()`."),
        (Kind::Variable, None) if name.eq_ignore_ascii_case("nil") => say!(locale,
            "The pointer to nothing is `null`.",
            "El puntero a nada es `null`."),
        (Kind::Function | Kind::Procedure, Some((_, Type::Array(..)))) => say!(locale,
            "An array takes its indices in square brackets, as in `{name}[i]`.",
            "Un arreglo lleva sus índices entre corchetes, como en `{name}[i]`."),
        (Kind::Type, _) => {
            let mut declared = tree.declarations.iter().map(|own| print::spelling(tree, own.name.id));
            let other = declared.rfind(|own| own.eq_ignore_ascii_case(&name) && *own != name)?;
            say!(locale, "There is a type `{other}`: capitals count.", "Existe el tipo `{other}`: las mayúsculas importan.")
        }
        _ => return None,
    })
}

fn type_variable(tree: &Tree, name: NameId, locale: Locale) -> String {
    let name = print::spelling(tree, name);
    say!(
        locale,
        "No `type` declares `{name}`, so it is a type variable and could be any type.",
        "Ningún `type` declara `{name}`, así que es una variable de tipo y podría ser cualquiera."
    )
}
