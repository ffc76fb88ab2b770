//! Static errors: what was found, what was needed, and which rule needed it.

use crate::board::{Diagnostic, Locale, Phase, Span, say};
use crate::lang::cool::classes::Type;
use crate::lang::cool::faults::{Fault, Role, TypeError};
use crate::lang::cool::print;
use crate::lang::cool::rules::typing::{CASE, EQUAL, PROGRAM};
use crate::lang::cool::syntax::*;
use crate::lang::cool::typing::Checked;

/// The classes of a cycle that are named.
const LISTED_CLASSES: usize = 12;

pub fn fault(fault: &Fault, checked: &Checked, locale: Locale) -> Diagnostic {
    let tree = &checked.tree;
    let error = |code, message| Diagnostic::error(Phase::Type, code, fault.span, message);
    // A basic method has no place to point at.
    let after = |error: Diagnostic, earlier: Span| match earlier == Span::default() {
        true => error,
        false => error.label(earlier, say!(locale, "declared here", "declarado aquí")),
    };
    let declared = |id: FeatureId| {
        let feature = &tree.features[id];
        (tree.spelling(feature.name), tree.class_name(feature.class), feature)
    };
    let spelt = |ty| match ty {
        Type::Class(class) => tree.class_name(class),
        _ => "SELF_TYPE",
    };
    match fault.error {
        TypeError::ReservedClass(name) => {
            let name = tree.spelling(name);
            error("reserved-class", say!(locale,
                "`{name}` is built in, and cannot be redefined",
                "`{name}` es parte del lenguaje, y no se puede redefinir"))
        }
        TypeError::RepeatedClass(name, first) => {
            let name = tree.spelling(name);
            after(error("repeated-class", say!(locale,
                "the class `{name}` is already defined",
                "la clase `{name}` ya está definida")), first)
        }
        TypeError::SealedParent(name) => {
            let name = tree.spelling(name);
            error("sealed-parent", say!(locale,
                "no class can inherit from `{name}`",
                "ninguna clase puede heredar de `{name}`"))
        }
        TypeError::Cycle(ref cycle) => {
            let mut names: Vec<_> = cycle.iter().take(LISTED_CLASSES).map(|&own| tree.class_name(own)).collect();
            names.extend((cycle.len() > LISTED_CLASSES).then_some("…"));
            let (name, chain) = (names[0], names.join(" inherits "));
            error("inheritance-cycle", say!(locale,
                "`{name}` inherits from itself: `{chain} inherits {name}`",
                "`{name}` hereda de sí misma: `{chain} inherits {name}`"))
        }
        TypeError::RepeatedFeature(first) => {
            let (name, class, first) = declared(first);
            after(error("repeated-feature", say!(locale,
                "`{name}` is already defined in `{class}`",
                "`{name}` ya está definido en `{class}`")), first.name.span)
        }
        TypeError::InheritedAttribute(first) => {
            let (name, class, first) = declared(first);
            after(error("inherited-attribute", say!(locale,
                "the attribute `{name}` is inherited from `{class}`, and cannot be redefined",
                "el atributo `{name}` se hereda de `{class}`, y no se puede redefinir")), first.name.span)
        }
        TypeError::Override(inherited) => {
            let (name, class, inherited) = declared(inherited);
            let heading = print::feature_heading(tree, inherited);
            after(error("override-mismatch", say!(locale,
                "`{name}` must keep the signature that it has in `{class}`: `{heading}`",
                "`{name}` debe conservar la firma que tiene en `{class}`: `{heading}`")), inherited.name.span)
            .hint(say!(locale,
                "A redefinition has exactly the same parameter types and return type.",
                "Una redefinición tiene exactamente los mismos tipos de parámetros y de retorno."))
        }
        TypeError::RepeatedFormal(name, first) => {
            let name = tree.spelling(name);
            after(error("repeated-formal", say!(locale,
                "this method already has a parameter `{name}`",
                "este método ya tiene un parámetro `{name}`")), first)
        }
        TypeError::NoMainClass => {
            error("no-main", say!(locale, "there is no class `Main`", "no hay una clase `Main`"))
                .hint(PROGRAM.cited(locale))
        }
        TypeError::NoMainMethod => error("no-main", say!(locale,
            "`Main` does not define a method `main` of its own",
            "`Main` no define un método `main` propio")).hint(PROGRAM.cited(locale)),
        TypeError::MainWithFormals => error("main-with-formals", say!(locale,
            "`main` cannot have parameters",
            "`main` no puede tener parámetros")).hint(PROGRAM.cited(locale)),
        TypeError::UndefinedClass(name) => {
            let name = tree.spelling(name);
            error("undefined-class", say!(locale, "there is no class `{name}`", "no hay una clase `{name}`"))
        }
        TypeError::MisplacedSelfType => error("misplaced-self-type", say!(locale,
            "`SELF_TYPE` cannot be used here",
            "`SELF_TYPE` no se puede usar aquí"))
        .hint(say!(locale,
            "It may follow `new`, or be the type of an attribute, a `let` variable or a method's result.",
            "Puede seguir a `new`, o ser el tipo de un atributo, de una variable de `let` o del resultado de un método.")),
        TypeError::SelfBound => error("self-bound", say!(locale,
            "`self` cannot be declared: it always names the current object",
            "`self` no se puede declarar: siempre nombra al objeto actual")),
        TypeError::SelfAssigned => error("self-assigned", say!(locale,
            "`self` cannot be assigned",
            "no se puede asignar a `self`")),
        TypeError::UndefinedVariable(name) => {
            let name = tree.spelling(name);
            error("undefined-variable", say!(locale,
                "no variable or attribute `{name}` is in scope here",
                "aquí no hay ninguna variable ni atributo `{name}` en alcance"))
        }
        TypeError::UndefinedMethod(class, name) => {
            let (class, name) = (tree.class_name(class), tree.spelling(name));
            error("undefined-method", say!(locale,
                "the class `{class}` has no method `{name}`",
                "la clase `{class}` no tiene un método `{name}`"))
        }
        TypeError::Arity { method, given } => {
            let (_, _, method) = declared(method);
            let (heading, needed) = (print::feature_heading(tree, method), method.formals().len());
            after(error("wrong-arity", say!(locale,
                "wrong number of arguments: `{heading}` takes {needed}, but this call gives {given}",
                "cantidad incorrecta de argumentos: `{heading}` toma {needed}, pero esta llamada da {given}")), method.name.span)
        }
        TypeError::Mismatch { role, found, needed, rule } => {
            let (subject, found, needed) = (subject(role, tree, locale), spelt(found), spelt(needed));
            error("type-mismatch", say!(locale,
                "{subject} has type `{found}`, which does not conform to `{needed}`",
                "{subject} tiene tipo `{found}`, que no conforma a `{needed}`"))
            .label(fault.span, say!(locale, "this is `{found}`", "esto es `{found}`"))
            .hint(rule.cited(locale))
        }
        TypeError::Incomparable(left, right) => {
            let (left, right) = (spelt(left), spelt(right));
            error("incomparable", say!(locale,
                "`=` cannot compare `{left}` with `{right}`",
                "`=` no puede comparar `{left}` con `{right}`")).hint(EQUAL.cited(locale))
        }
        TypeError::RepeatedBranch(name, first) => {
            let name = tree.spelling(name);
            after(error("repeated-branch", say!(locale,
                "this `case` already has a branch for `{name}`",
                "este `case` ya tiene una rama para `{name}`")), first).hint(CASE.cited(locale))
        }
    }
}

fn subject(role: Role, tree: &Tree, locale: Locale) -> String {
    match role {
        Role::Condition => say!(locale, "the condition", "la condición"),
        Role::Operand(symbol) => {
            say!(locale, "this operand of `{symbol}`", "este operando de `{symbol}`")
        }
        Role::Assigned(name) => {
            let name = tree.spelling(name);
            say!(locale, "the value assigned to `{name}`", "el valor asignado a `{name}`")
        }
        Role::Initialiser(name) => {
            let name = tree.spelling(name);
            say!(locale, "the initialiser of `{name}`", "el inicializador de `{name}`")
        }
        Role::Body(name) => {
            let name = tree.spelling(name);
            say!(locale, "the body of `{name}`", "el cuerpo de `{name}`")
        }
        Role::Argument(method, index) => {
            let (method, number) = (tree.spelling(method), index + 1);
            say!(locale, "argument {number} of `{method}`", "el argumento {number} de `{method}`")
        }
        Role::Receiver => say!(locale, "the receiver", "el receptor"),
    }
}
