//! The checker's faults: what was found, which rule needed otherwise, what to try.

use crate::board::limits::NESTING;
use crate::board::{Diagnostic, Locale, Phase, Span, say};
use crate::lang::fj::checked::Checked;
use crate::lang::fj::table::Table;
use crate::lang::fj::typing::Fault;

pub fn fault((span, fault): &(Span, Fault), program: &Checked) -> Diagnostic {
    let wording = Wording { span: *span, table: &program.table, locale: program.settings.locale };
    wording.fault(fault)
}

pub(super) struct Wording<'a> {
    pub span: Span,
    pub table: &'a Table,
    pub locale: Locale,
}

impl Wording<'_> {
    pub fn error(&self, code: &'static str, message: String) -> Diagnostic {
        Diagnostic::error(Phase::Type, code, self.span, message)
    }

    fn fault(&self, fault: &Fault) -> Diagnostic {
        let locale = self.locale;
        match fault {
            Fault::UnknownClass(class) => self.unknown_class(class),
            Fault::ObjectDeclared => self.error(
                "object-declared",
                say!(
                    locale,
                    "`Object` is built in, and cannot be declared",
                    "`Object` es predefinida, y no se puede declarar"
                ),
            ),
            Fault::Cycle(classes) => self.cycle(classes),
            Fault::TooDeep => {
                let message = say!(
                    locale,
                    "this class passes the limit of {NESTING} ancestors",
                    "esta clase supera el límite de {NESTING} ancestros"
                );
                Diagnostic::error(Phase::Limit, "nesting-limit", self.span, message)
            }
            Fault::DuplicateClass(first) => {
                self.duplicate("duplicate-class", locale.pick("the class", "la clase"), first)
            }
            Fault::DuplicateField(first) => {
                self.duplicate("duplicate-field", locale.pick("the field", "el atributo"), first)
            }
            Fault::DuplicateParameter(first) => {
                let kind = locale.pick("the parameter", "el parámetro");
                self.duplicate("duplicate-parameter", kind, first)
            }
            Fault::DuplicateMethod(first) => self
                .duplicate("duplicate-method", locale.pick("the method", "el método"), first)
                .hint(say!(
                    locale,
                    "There is no overloading: give each method its own name.",
                    "No hay sobrecarga: dale a cada método su propio nombre."
                )),
            Fault::ShadowedField(inherited) => self
                .duplicate("shadowed-field", locale.pick("the field", "el atributo"), inherited)
                .hint(say!(
                    locale,
                    "A subclass inherits every field, and may not declare one again.",
                    "Una subclase hereda todos los atributos, y no puede volver a declarar ninguno."
                )),
            Fault::Constructor(class, flaw) => self.constructor(&self.table.classes[*class], flaw),
            Fault::Override(method) => self.overriding(*method),
            Fault::Unbound(name) => self.unbound(name),
            Fault::NoField(name, class) => self.no_field(name, class),
            Fault::NoMethod(name, class) => self.no_method(name, class),
            Fault::Arity { need, wanted, found, declared } => {
                self.arity(need, *wanted, *found, *declared)
            }
            Fault::Mismatch { found, wanted, need, is_above } => {
                self.mismatch(found, wanted, need, *is_above)
            }
            Fault::NotSubclass(class, of) => self.not_subclass(class, of),
            Fault::NoNaturals => self.no_naturals(),
            Fault::StupidCast { from, to } => self.stupid_cast(from, to),
        }
    }
}
