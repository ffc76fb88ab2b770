//! Faults in the class table.

use super::typing::Wording;
use crate::board::{Diagnostic, say};
use crate::lang::fj::print;
use crate::lang::fj::rules::{T_CLASS, T_METHOD};
use crate::lang::fj::syntax::{Class, Declared, Name, Word};
use crate::lang::fj::typing::{Flaw, MethodAt};

impl Wording<'_> {
    pub(super) fn unknown_class(&self, class: &Name) -> Diagnostic {
        let locale = self.locale;
        let message = say!(locale, "there is no class `{class}`", "no existe la clase `{class}`");
        self.error("unknown-class", message).hint(say!(
            locale,
            "Only `Object` is built in. Declare it, or check its spelling.",
            "Solo `Object` es predefinida. Declarala, o revisá cómo se escribe."
        ))
    }

    pub(super) fn cycle(&self, classes: &[Name]) -> Diagnostic {
        let (locale, first) = (self.locale, &classes[0]);
        let chain = print::list(classes.iter().chain([first]).map(print::class));
        let chain = chain.to_string().replace(", ", " extends ");
        let message = say!(
            locale,
            "`{first}` inherits from itself: `{chain}`",
            "`{first}` hereda de sí misma: `{chain}`"
        );
        self.error("cyclic-inheritance", message).hint(say!(
            locale,
            "Following `extends` must always end at `Object`.",
            "Al seguir los `extends` siempre hay que llegar a `Object`."
        ))
    }

    pub(super) fn duplicate(
        &self,
        code: &'static str,
        kind: &str,
        Word { name, span }: &Word,
    ) -> Diagnostic {
        let locale = self.locale;
        let message = say!(
            locale,
            "{kind} `{name}` is declared twice",
            "{kind} `{name}` se declara dos veces"
        );
        let remark = say!(locale, "it is already declared here", "ya se declara aquí");
        self.error(code, message).label(*span, remark)
    }

    pub(super) fn constructor(&self, class: &Class, flaw: &Flaw) -> Diagnostic {
        let (locale, name) = (self.locale, &class.word.name);
        let (code, message) = match flaw {
            Flaw::Absent => (
                "no-constructor",
                say!(locale, "`{name}` has no constructor", "`{name}` no tiene constructor"),
            ),
            Flaw::Name => (
                "constructor-name",
                say!(
                    locale,
                    "the constructor of `{name}` must be called `{name}`",
                    "el constructor de `{name}` debe llamarse `{name}`"
                ),
            ),
            Flaw::Parameters => (
                "constructor-parameters",
                say!(
                    locale,
                    "the constructor's parameters do not match the fields of `{name}`",
                    "los parámetros del constructor no coinciden con los atributos de `{name}`"
                ),
            ),
            Flaw::Super => (
                "constructor-super",
                say!(
                    locale,
                    "`super` must be given the parameters of the inherited fields, in order",
                    "`super` debe recibir los parámetros de los atributos heredados, en orden"
                ),
            ),
            Flaw::Assignments => (
                "constructor-assignments",
                say!(
                    locale,
                    "each field that `{name}` declares must be assigned its parameter, once and in order",
                    "a cada atributo que declara `{name}` hay que asignarle su parámetro, una vez y en orden"
                ),
            ),
        };
        let right = self.right_constructor(class);
        let advice = say!(locale, "Write `{right}`.", "Escribí `{right}`.");
        self.error(code, message).hint(T_CLASS.cited(locale)).hint(advice)
    }

    fn right_constructor(&self, class: &Class) -> String {
        let name = |field: &Declared| print::variable(&field.word.name);
        let parameters = print::declarations(self.table.fields(&class.word.name));
        let passed = print::list(self.table.fields(&class.superclass.name).map(name));
        let assignment = |field| format!(" this.{0} = {0};", name(field));
        let assignments: String = class.fields.iter().map(assignment).collect();
        format!("{}({parameters}) {{ super({passed});{assignments} }}", class.word.name)
    }

    pub(super) fn overriding(&self, (class, method): MethodAt) -> Diagnostic {
        let (locale, class) = (self.locale, &self.table.classes[class]);
        let (method, name) = (&class.methods[method], &class.methods[method].word.name);
        let message = say!(
            locale,
            "`{name}` overrides a method of a different type",
            "`{name}` redefine un método de otro tipo"
        );
        let inherited = self.table.method(name, &class.superclass.name);
        let both = [(class, method)].into_iter().chain(inherited);
        let error = both.fold(self.error("override", message), |error, (class, method)| {
            let (class, ty) = (&class.word.name, print::method_type(method));
            let remark = say!(locale, "in `{class}` it is `{ty}`", "en `{class}` es `{ty}`");
            error.label(method.word.span, remark)
        });
        error.hint(T_METHOD.cited(locale))
    }
}
