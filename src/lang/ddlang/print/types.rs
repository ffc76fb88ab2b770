//! Types, as they are written and as the checker knows them.

use super::{Printer, literal};
use crate::board::{Room, Style, Text};
use crate::lang::ddlang::checked::{Call, Checked, Role};
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::*;

pub fn annotation(tree: &Tree, id: AnnotationId, room: Room) -> Text {
    Printer::print(tree, room, |printer| printer.annotation(id))
}

pub fn extent(tree: &Tree, extent: Extent, room: Room) -> Text {
    Printer::print(tree, room, |printer| printer.extent(extent))
}

pub fn ty(checked: &Checked, id: TypeId) -> Text {
    Printer::print(&checked.tree, Room::PHRASE, |printer| printer.ty(checked, id))
}

/// `[T : int, n : 3]`.
pub fn substitution(checked: &Checked, call: &Call) -> Text {
    let signature = &checked.signatures[call.routine];
    Printer::print(&checked.tree, Room::PHRASE, |printer| {
        printer.fixed("[");
        printer.list(signature.type_variables.iter().zip(&call.types), |printer, (&name, &ty)| {
            printer.name(Style::Type, name);
            printer.fixed(" : ");
            printer.ty(checked, ty);
        });
        printer.fixed(if call.types.is_empty() || call.sizes.is_empty() { "" } else { ", " });
        printer.list(signature.sizes.iter().zip(&call.sizes), |printer, (&size, &value)| {
            printer.name(Style::Variable, checked.variables[size].name.id);
            printer.fixed(" : ");
            printer.bound(checked, value, INT);
        });
        printer.fixed("]");
    })
}

impl Printer<'_> {
    pub(super) fn annotation(&mut self, id: AnnotationId) {
        if !self.has_room() {
            return;
        }
        match &self.tree.annotations[id].form {
            TypeForm::Named(name, arguments) => self.applied(name.id, arguments, Self::annotation),
            TypeForm::Pointer(target) => {
                self.fixed("pointer of ");
                self.annotation(*target);
            }
            TypeForm::Array(extents, element) => {
                self.fixed("array [");
                self.list(extents.iter().copied(), Self::extent);
                self.fixed("] of ");
                self.annotation(*element);
            }
        }
    }

    fn extent(&mut self, Extent { low, high }: Extent) {
        if let Some(low) = low {
            self.expression(low);
            self.fixed("..");
        }
        self.expression(high);
    }

    /// `name`, `name of T` or `name of (T, U)`.
    pub(super) fn applied<T: Copy>(
        &mut self,
        name: NameId,
        arguments: &[T],
        print: impl FnMut(&mut Self, T),
    ) {
        let (before, after) = match arguments.len() {
            0 => ("", ""),
            1 => (" of ", ""),
            _ => (" of (", ")"),
        };
        self.name(Style::Type, name);
        self.fixed(before);
        self.list(arguments.iter().copied(), print);
        self.fixed(after);
    }

    fn ty(&mut self, checked: &Checked, id: TypeId) {
        if !self.has_room() {
            return;
        }
        match checked.types.get(id) {
            Type::Int => self.fixed("int"),
            Type::Nat => self.fixed("nat"),
            Type::Real => self.fixed("real"),
            Type::Bool => self.fixed("bool"),
            Type::Char => self.fixed("char"),
            Type::String => self.fixed("string"),
            Type::Open | Type::Faulty => self.fixed("?"),
            Type::Variable(name) => self.name(Style::Type, *name),
            Type::Pointer(target) => {
                self.fixed("pointer of ");
                self.ty(checked, *target);
            }
            Type::Listed(length, element) => {
                self.fixed(&format!("array [1..{length}] of "));
                self.ty(checked, *element);
            }
            Type::Array(dimensions, element) => {
                self.fixed("array [");
                self.list(dimensions.iter(), |printer, dimension| {
                    printer.bound(checked, dimension.low, dimension.index);
                    printer.fixed("..");
                    printer.bound(checked, dimension.high, dimension.index);
                });
                self.fixed("] of ");
                self.ty(checked, *element);
            }
            named @ (&Type::Enumeration(own)
            | &Type::Tuple(own, _)
            | &Type::Synonym(own, ..)
            | &Type::Abstract(own, _)) => {
                let name = self.tree.declarations[own].name.id;
                self.applied(name, named.parts(), |printer, part| printer.ty(checked, part));
            }
        }
    }

    fn bound(&mut self, checked: &Checked, Bound { variable, offset }: Bound, index: TypeId) {
        let Some(variable) = variable.map(|id| &checked.variables[id]) else {
            return self.ordinal(checked, offset, index);
        };
        match variable.role {
            Role::Bound(value) => self.expression(value),
            _ => self.name(Style::Variable, variable.name.id),
        }
        if offset != 0 {
            self.fixed(if offset < 0 { " - " } else { " + " });
            self.push(Style::Constant, &offset.unsigned_abs().to_string());
        }
    }

    fn ordinal(&mut self, checked: &Checked, ordinal: i64, index: TypeId) {
        let declaration = checked.types.get(index).declaration();
        if let Some(Definition::Enumeration(constants)) =
            declaration.map(|own| &self.tree.declarations[own].definition)
            && let Some(constant) = usize::try_from(ordinal).ok().and_then(|at| constants.get(at))
        {
            return self.name(Style::Constant, constant.id);
        }
        let character =
            u32::try_from(ordinal).ok().and_then(char::from_u32).filter(|_| index == CHAR);
        let value = character.map_or(Literal::Integer(ordinal), Literal::Character);
        self.text.0.extend(literal(self.tree, value).0);
    }
}
