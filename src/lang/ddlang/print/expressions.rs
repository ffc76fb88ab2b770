//! Expressions, with the fewest parentheses.

use super::{Printer, spelling};
use crate::board::{Room, Style, Text};
use crate::lang::ddlang::syntax::*;

pub fn expression(tree: &Tree, id: ExpressionId, room: Room) -> Text {
    Printer::print(tree, room, |printer| printer.expression(id))
}

pub fn literal(tree: &Tree, literal: Literal) -> Text {
    let written = match literal {
        Literal::Integer(integer) => integer.to_string(),
        Literal::Real(real) if real.fract() == 0.0 => format!("{real:.1}"),
        Literal::Real(real) => real.to_string(),
        Literal::Boolean(truth) => truth.to_string(),
        Literal::Character(character) => format!("{character:?}"),
        Literal::String(text) => format!("{:?}", spelling(tree, text)),
        Literal::Infinity => "inf".to_owned(),
        Literal::Null => "null".to_owned(),
    };
    Text::styled(Style::Constant, &written)
}

impl Printer<'_> {
    pub(super) fn expression(&mut self, id: ExpressionId) {
        self.operand(id, |_| true);
    }

    /// In parentheses unless its precedence `fits`.
    fn operand(&mut self, id: ExpressionId, fits: impl Fn(Precedence) -> bool) {
        if !self.has_room() {
            return;
        }
        let form = &self.tree.expressions[id].form;
        let is_bare = fits(match form {
            Form::Binary(operator, ..) => operator.notation().1,
            Form::Unary(..) => Precedence::Unary,
            Form::Field(..) | Form::Index(..) => Precedence::Selection,
            _ => Precedence::Dereference,
        });
        self.fixed(if is_bare { "" } else { "(" });
        self.form(form);
        self.fixed(if is_bare { "" } else { ")" });
    }

    fn form(&mut self, form: &Form) {
        let is_selectable = |own| own >= Precedence::Selection;
        match *form {
            Form::Literal(own) => self.text.0.extend(literal(self.tree, own).0),
            Form::Name(name) if is_infinity(self.tree.spelling(name)) => {
                self.name(Style::Constant, name.id)
            }
            Form::Name(name) => self.name(Style::Variable, name.id),
            Form::Call(name, ref arguments) => {
                self.name(Style::Variable, name.id);
                self.enclosed("(", arguments, ")");
            }
            Form::Unary(operator, operand) => {
                self.fixed(if operator == Unary::Not { "!" } else { "-" });
                self.operand(operand, |own| own > Precedence::Unary);
            }
            Form::Binary(operator, left, right) => {
                let (sign, level) = operator.notation();
                let groups_left = !matches!(level, Precedence::Comparison | Precedence::Power);
                self.operand(left, |own| own > level || (own == level && groups_left));
                self.fixed(&format!(" {sign} "));
                self.operand(right, |own| own > level || own == Precedence::Power);
            }
            Form::Dereference(pointer) => {
                self.fixed("#");
                self.operand(pointer, |own| own == Precedence::Dereference);
            }
            Form::Field(tuple, field) => {
                let (whole, sign) = match self.tree.expressions[tuple].form {
                    Form::Dereference(pointer) => (pointer, "->"),
                    _ => (tuple, "."),
                };
                self.operand(whole, is_selectable);
                self.fixed(sign);
                self.name(Style::Variable, field.id);
            }
            Form::Index(array, ref indices) => {
                self.operand(array, is_selectable);
                self.enclosed("[", indices, "]");
            }
            Form::Array(ref elements) => self.enclosed("[", elements, "]"),
        }
    }

    fn enclosed(&mut self, opener: &str, parts: &[ExpressionId], closer: &str) {
        self.fixed(opener);
        self.list(parts.iter().copied(), Self::expression);
        self.fixed(closer);
    }
}
