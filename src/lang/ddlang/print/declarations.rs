//! Statements and declarations. Whatever block is inside one is written `…`.

use super::Printer;
use crate::board::{Room, Style, Text};
use crate::lang::ddlang::syntax::*;

pub fn statement(tree: &Tree, id: StatementId, room: Room) -> Text {
    Printer::print(tree, room, |printer| printer.action(&tree.statements[id].action))
}

pub fn heading(tree: &Tree, routine: &Routine) -> Text {
    Printer::print(tree, Room::VERDICT, |printer| printer.heading(routine))
}

pub fn module(tree: &Tree, module: &Module) -> Text {
    Printer::print(tree, Room::PHRASE, |printer| {
        printer.fixed(if module.is_spec { "spec " } else { "implement " });
        printer.type_heading(module.name, &module.parameters);
    })
}

pub fn constant(tree: &Tree, constant: &Constant, room: Room) -> Text {
    Printer::print(tree, room, |printer| {
        printer.fixed("const ");
        printer.name(Style::Variable, constant.name.id);
        printer.around(" = ", constant.value, "");
    })
}

pub fn declaration(tree: &Tree, declaration: &Declaration, room: Room) -> Text {
    Printer::print(tree, room, |printer| {
        printer.fixed("type ");
        printer.type_heading(declaration.name, &declaration.parameters);
        match &declaration.definition {
            Definition::Abstract => {}
            Definition::Tuple(_) => printer.fixed(" = tuple … end tuple"),
            Definition::Synonym(body) => {
                printer.fixed(" = ");
                printer.annotation(*body);
            }
            Definition::Enumeration(constants) => {
                printer.fixed(" = (");
                printer.list(constants, |printer, own| printer.name(Style::Constant, own.id));
                printer.fixed(")");
            }
        }
    })
}

impl Printer<'_> {
    fn type_heading(&mut self, name: Name, parameters: &[Name]) {
        self.applied(name.id, parameters, |printer, own| printer.name(Style::Type, own.id));
    }

    fn heading(&mut self, routine: &Routine) {
        match routine.kind {
            RoutineKind::Run => return self.fixed("run"),
            RoutineKind::Function => self.fixed("fun "),
            RoutineKind::Procedure => self.fixed("proc "),
        }
        self.name(Style::Variable, routine.name.id);
        self.fixed(" (");
        let groups = routine.parameters.chunk_by(|own, next| own.annotation == next.annotation);
        self.list(groups, |printer, group| {
            if routine.kind == RoutineKind::Procedure {
                printer.fixed(&format!("{} ", group[0].mode.keyword()));
            }
            printer.typed(group.iter().map(|own| own.name), group[0].annotation);
        });
        self.fixed(")");
        if let Some(result) = routine.result {
            self.fixed(" ret ");
            self.typed([result.name], result.annotation);
        }
    }

    fn typed(&mut self, names: impl IntoIterator<Item = Name>, annotation: AnnotationId) {
        self.list(names, |printer, name| printer.name(Style::Variable, name.id));
        self.fixed(" : ");
        self.annotation(annotation);
    }

    fn action(&mut self, action: &Action) {
        match *action {
            Action::Skip => self.fixed("skip"),
            Action::Var(ref names, annotation) => {
                self.fixed("var ");
                self.typed(names.iter().copied(), annotation);
            }
            Action::Assign(target, value) => {
                self.expression(target);
                self.around(" := ", value, "");
            }
            Action::Call(call) => self.expression(call),
            Action::Alloc(pointer) => self.around("alloc(", pointer, ")"),
            Action::Free(pointer) => self.around("free(", pointer, ")"),
            Action::If(ref arms, _) => self.around("if ", arms[0].guard, " then … fi"),
            Action::While(ref arms) if arms.len() > 1 => {
                self.around("do ", arms[0].guard, " → … od")
            }
            Action::While(ref arms) => self.around("while ", arms[0].guard, " do … od"),
            Action::For(counter, range, _) => {
                self.fixed("for ");
                self.name(Style::Variable, counter.id);
                let (before, last) = match range {
                    Range::To(_, last) => (" to ", last),
                    Range::Downto(_, last) => (" downto ", last),
                    Range::In(whole) => (" in ", whole),
                };
                if let Range::To(first, _) | Range::Downto(first, _) = range {
                    self.around(" := ", first, "");
                }
                self.around(before, last, " do … od");
            }
            Action::Show(value) => self.around("show ", value, ""),
        }
    }

    fn around(&mut self, before: &str, id: ExpressionId, after: &str) {
        self.fixed(before);
        self.expression(id);
        self.fixed(after);
    }
}
