//! What a step did, and how a run ended.

use crate::board::{Diagnostic, Locale, Phase, say};
use crate::lang::fj::checked::Checked;
use crate::lang::fj::machine::Stuck;
use crate::lang::fj::rules::E_CAST_NEW;
use crate::lang::fj::syntax::{Form, Term};

pub fn step(redex: &Term, result: &Term, program: &Checked) -> Option<String> {
    let Checked { table, printer, settings, .. } = program;
    let Form::New(class) = redex.parts().first()?.form() else { return None };
    let locale = settings.locale;
    Some(match redex.form() {
        Form::Field(name) => {
            let (number, value) = (table.field(name, class)?.0 + 1, printer.phrase(result));
            say!(
                locale,
                "`{name}` is field {number} of `{class}`, so it is argument {number} of `new`: `{value}`.",
                "`{name}` es el atributo {number} de `{class}`, así que es el argumento {number} de `new`: `{value}`."
            )
        }
        Form::Invoke(name) => match &table.method(name, class)?.0.word.name {
            owner if owner == class => say!(
                locale,
                "`{class}` declares `{name}`. The call becomes that body, with the arguments for the parameters and the receiver for `this`.",
                "`{class}` declara `{name}`. La llamada se vuelve ese cuerpo, con los argumentos en lugar de los parámetros y el receptor en lugar de `this`."
            ),
            owner => say!(
                locale,
                "`{class}` inherits `{name}` from `{owner}`. The call becomes that body, with the arguments for the parameters and the receiver for `this`.",
                "`{class}` hereda `{name}` de `{owner}`. La llamada se vuelve ese cuerpo, con los argumentos en lugar de los parámetros y el receptor en lugar de `this`."
            ),
        },
        Form::Cast(to) => say!(
            locale,
            "`{class} <: {to}`, so the cast succeeds. The object does not change.",
            "`{class} <: {to}`, así que el cast tiene éxito. El objeto no cambia."
        ),
        _ => return None,
    })
}

pub fn value_reached(locale: Locale) -> String {
    say!(
        locale,
        "This is a value: an object whose arguments are all values.",
        "Esto es un valor: un objeto cuyos argumentos son todos valores."
    )
}

pub fn looping(redex: &Term, program: &Checked) -> Diagnostic {
    let (locale, quoted) = (program.settings.locale, program.printer.phrase(redex));
    let message = say!(
        locale,
        "`{quoted}` steps to itself, so the run never ends",
        "`{quoted}` reduce a sí mismo, así que la ejecución nunca termina"
    );
    Diagnostic::error(Phase::Limit, "loop", redex.span(), message)
}

pub fn stuck(term: &Term, why: &Stuck, program: &Checked) -> Diagnostic {
    let (locale, quoted) = (program.settings.locale, program.printer.phrase(term));
    let reason = match why {
        Stuck::FailedCast { class, to } => {
            let message = say!(
                locale,
                "stuck at `{quoted}`: the object's class is `{class}`, which is not a subclass of `{to}`",
                "trabado en `{quoted}`: la clase del objeto es `{class}`, que no es subclase de `{to}`"
            );
            let rule = E_CAST_NEW.name();
            return Diagnostic::error(Phase::Runtime, "failed-cast", term.span(), message).hint(say!(
                locale,
                "{rule} needs `{class} <: {to}`. Types do not rule this out; Java throws a `ClassCastException` here.",
                "{rule} necesita `{class} <: {to}`. Los tipos no lo impiden; Java lanza aquí una `ClassCastException`."
            ));
        }
        Stuck::Unbound(name) => say!(locale, "`{name}` has no value", "`{name}` no tiene valor"),
        Stuck::NoField(name, class) => {
            say!(
                locale,
                "`{class}` has no field `{name}`",
                "`{class}` no tiene un atributo `{name}`"
            )
        }
        Stuck::NoMethod(name, class) => {
            say!(
                locale,
                "`{class}` has no method `{name}`",
                "`{class}` no tiene un método `{name}`"
            )
        }
        Stuck::Arity => {
            say!(locale, "the number of arguments is wrong", "la cantidad de argumentos está mal")
        }
        Stuck::Object | Stuck::NotReady => {
            say!(locale, "no rule applies", "no se aplica ninguna regla")
        }
    };
    let message = say!(locale, "stuck at `{quoted}`: {reason}", "trabado en `{quoted}`: {reason}");
    Diagnostic::error(Phase::Runtime, "stuck", term.span(), message).hint(say!(
        locale,
        "A well-typed program never gets stuck this way.",
        "Un programa bien tipado nunca se traba así."
    ))
}
