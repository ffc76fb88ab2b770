//! Faults in expressions.

use super::typing::Wording;
use crate::board::{Diagnostic, Severity, Span, say};
use crate::lang::fj::print;
use crate::lang::fj::rules::*;
use crate::lang::fj::syntax::{Known, Name, Word};
use crate::lang::fj::typing::Need;

impl Wording<'_> {
    pub(super) fn unbound(&self, name: &Name) -> Diagnostic {
        let locale = self.locale;
        let message = say!(locale, "`{name}` is not in scope", "`{name}` no está en alcance");
        self.error("unbound-variable", message).hint(match name {
            _ if name.is(Known::This) => {
                say!(locale, "It exists only inside a method.", "Solo existe dentro de un método.")
            }
            _ if self.table.is_declared(name) => say!(
                locale,
                "That is a class. An object of it is made with `new {name}(…)`.",
                "Es una clase. Sus objetos se crean con `new {name}(…)`."
            ),
            _ => say!(
                locale,
                "The only variables are a method's parameters and `this`. A field is read as `this.{name}`.",
                "Las únicas variables son los parámetros de un método y `this`. Un atributo se lee como `this.{name}`."
            ),
        })
    }

    pub(super) fn no_field(&self, name: &Name, class: &Name) -> Diagnostic {
        let (locale, fields) = (self.locale, print::fields(class, self.table));
        let message = say!(
            locale,
            "`{class}` has no field `{name}`",
            "`{class}` no tiene un atributo `{name}`"
        );
        let rule = T_FIELD.name();
        let call = self.table.method(name, class).map(|_| {
            say!(locale, "It is a method: write `{name}(…)`.", "Es un método: escribí `{name}(…)`.")
        });
        self.error("no-field", message)
            .hint(say!(locale, "{rule} looks in `{fields}`.", "{rule} busca en `{fields}`."))
            .hint(
                call.or_else(|| self.downcast(class, |own| self.table.field(name, own).is_some())),
            )
    }

    pub(super) fn no_method(&self, name: &Name, class: &Name) -> Diagnostic {
        let (locale, rule) = (self.locale, T_INVOKE.name());
        let message = say!(
            locale,
            "`{class}` has no method `{name}`",
            "`{class}` no tiene un método `{name}`"
        );
        let read = self.table.field(name, class).map(|_| {
            say!(
                locale,
                "It is a field: drop the parentheses.",
                "Es un atributo: quitá los paréntesis."
            )
        });
        self.error("no-method", message)
            .hint(say!(
                locale,
                "{rule} looks in the receiver's type and above it, whatever object is there at run time.",
                "{rule} busca en el tipo del receptor y más arriba, sea cual sea el objeto al ejecutar."
            ))
            .hint(read.or_else(|| self.downcast(class, |own| self.table.method(name, own).is_some())))
    }

    /// Suggests a subclass that has what `class` lacks.
    fn downcast(&self, class: &Name, has_it: impl Fn(&Name) -> bool) -> Option<String> {
        const MOST_CLASSES: usize = 100;
        let mut all = self.table.classes.iter().take(MOST_CLASSES).map(|class| &class.word.name);
        let below = all.find(|below| self.table.is_subclass(below, class) && has_it(below))?;
        Some(say!(
            self.locale,
            "Its subclass `{below}` has one. If the object is of that class, cast it: `(({below}) …)`.",
            "Su subclase `{below}` tiene uno. Si el objeto es de esa clase, convertilo: `(({below}) …)`."
        ))
    }

    fn asker(&self, need: &Need) -> (String, String) {
        match need {
            Need::Method(name) => (name.to_string(), T_INVOKE.cited(self.locale)),
            Need::Constructor(class) => (format!("new {class}"), T_NEW.cited(self.locale)),
            Need::Result(name) => (name.to_string(), T_METHOD.cited(self.locale)),
        }
    }

    pub(super) fn arity(
        &self,
        need: &Need,
        wanted: usize,
        found: usize,
        at: Option<Span>,
    ) -> Diagnostic {
        let (locale, (asker, rule)) = (self.locale, self.asker(need));
        let plural = if wanted == 1 { "" } else { "s" };
        let message = say!(
            locale,
            "`{asker}` takes {wanted} argument{plural}, but is given {found}",
            "`{asker}` lleva {wanted} argumento{plural}, pero recibe {found}"
        );
        let remark = || say!(locale, "it is declared here", "se declara aquí");
        at.into_iter()
            .fold(self.error("arity", message).hint(rule), |all, at| all.label(at, remark()))
    }

    pub(super) fn mismatch(
        &self,
        found: &Name,
        wanted: &Word,
        need: &Need,
        is_above: bool,
    ) -> Diagnostic {
        let (locale, (asker, rule), class) = (self.locale, self.asker(need), &wanted.name);
        let message = match need {
            Need::Result(_) => say!(
                locale,
                "`{asker}` must return `{class}`, and `{found}` is not a subclass of it",
                "`{asker}` debe devolver `{class}`, y `{found}` no es subclase de ella"
            ),
            _ => say!(
                locale,
                "`{asker}` needs `{class}` here, and `{found}` is not a subclass of it",
                "`{asker}` necesita aquí `{class}`, y `{found}` no es subclase de ella"
            ),
        };
        let cast = say!(
            locale,
            "If the object is known to be of that class, say so with a downcast: `({class}) …`.",
            "Si sabés que el objeto es de esa clase, decilo con un cast hacia abajo: `({class}) …`."
        );
        self.error("mismatch", message)
            .label(self.span, say!(locale, "this is `{found}`", "esto es `{found}`"))
            .label(
                wanted.span,
                say!(locale, "`{class}` is asked for here", "aquí se pide `{class}`"),
            )
            .hint(rule)
            .hint(is_above.then_some(cast))
    }

    pub(super) fn not_subclass(&self, class: &Name, of: &Name) -> Diagnostic {
        let locale = self.locale;
        let above = self.table.lineage(class).map(|class| &class.superclass.name);
        let above = print::list([class].into_iter().chain(above).map(print::class));
        let message = say!(
            locale,
            "`{class}` is not a subclass of `{of}`",
            "`{class}` no es subclase de `{of}`"
        );
        self.error("not-a-subtype", message).hint(say!(
            locale,
            "It is a subclass only of `{above}`.",
            "Solo es subclase de `{above}`."
        ))
    }

    pub(super) fn no_naturals(&self) -> Diagnostic {
        let locale = self.locale;
        let message = say!(
            locale,
            "this program does not declare the classes that a numeral needs",
            "este programa no declara las clases que necesita un numeral"
        );
        self.error("no-naturals", message).hint(say!(
            locale,
            "`2` stands for `new Cero(new Object()).suc().suc()`: `Cero` must have one `Object` field, and a method `suc()`.",
            "`2` representa `new Cero(new Object()).suc().suc()`: `Cero` debe tener un atributo `Object`, y un método `suc()`."
        ))
    }

    pub(super) fn stupid_cast(&self, from: &Name, to: &Name) -> Diagnostic {
        let locale = self.locale;
        let message = say!(
            locale,
            "stupid cast: neither of `{from}` and `{to}` is a subclass of the other",
            "cast estúpido: ni `{from}` ni `{to}` es subclase de la otra"
        );
        let warning =
            self.error("stupid-cast", message).hint(T_STUPID_CAST.cited(locale)).hint(say!(
                locale,
                "It can never succeed, and Java rejects it.",
                "Nunca puede tener éxito, y Java lo rechaza."
            ));
        Diagnostic { severity: Severity::Note, ..warning }
    }
}
