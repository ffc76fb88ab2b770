//! Expressions. Precedence is by the shunting yard, so only brackets make the parser recurse.

use super::scan::Sort;
use super::{Parser, Read, SyntaxError, Wanted, spellings};
use crate::board::Span;
use crate::board::limits::{CHAIN, Limit};
use crate::lang::ddlang::syntax::*;

#[derive(Clone, Copy)]
struct Operand {
    id: ExpressionId,
    /// With any parentheses around it.
    span: Span,
}

/// An expression that lacks only its last part.
#[derive(Clone, Copy)]
enum Waiting {
    Unary(Unary, Span),
    Infix(Infix, Operand),
}

#[derive(Clone, Copy)]
enum Infix {
    Operator(Binary),
    Function(Name),
}

impl Infix {
    fn precedence(self) -> Precedence {
        match self {
            Infix::Operator(operator) => operator.notation().1,
            Infix::Function(_) => Precedence::Infix,
        }
    }
}

impl Waiting {
    fn precedence(self) -> Precedence {
        match self {
            Waiting::Unary(..) => Precedence::Unary,
            Waiting::Infix(infix, _) => infix.precedence(),
        }
    }
}

fn binary(sign: &str) -> Option<Binary> {
    Some(match sign {
        "+" => Binary::Plus,
        "-" => Binary::Minus,
        "*" | "×" => Binary::Times,
        "/" => Binary::Divide,
        "div" => Binary::Quotient,
        "%" | "mod" => Binary::Remainder,
        "^" => Binary::Power,
        "=" => Binary::Equal,
        "!=" => Binary::Unequal,
        "<" => Binary::Less,
        "<=" => Binary::AtMost,
        ">" => Binary::Greater,
        ">=" => Binary::AtLeast,
        "&&" | "and" => Binary::And,
        "||" | "|" | "or" => Binary::Or,
        _ => return None,
    })
}

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Read<ExpressionId> {
        let mut waiting = Vec::new();
        loop {
            self.prefixes(&mut waiting);
            let operand = self.designator()?;
            if let Some(whole) = self.after_operand(operand, &mut waiting)? {
                return Ok(whole);
            }
        }
    }

    /// What may stand before `:=`: an expression with no operator outside its brackets.
    pub(super) fn target(&mut self) -> Read<ExpressionId> {
        Ok(self.designator()?.id)
    }

    fn prefixes(&mut self, waiting: &mut Vec<Waiting>) {
        loop {
            match self.next().sign {
                "-" => waiting.push(Waiting::Unary(Unary::Negate, self.advance())),
                "!" | "not" => waiting.push(Waiting::Unary(Unary::Not, self.advance())),
                "+" if self.is_before_infinity() => _ = self.advance(),
                _ => return,
            }
        }
    }

    fn is_before_infinity(&self) -> bool {
        let second = self.second();
        second.sort == Sort::Literal(Literal::Infinity) || is_infinity(second.text)
    }

    /// Reads the operator that follows. If there is none, gives the whole expression.
    fn after_operand(
        &mut self,
        mut operand: Operand,
        waiting: &mut Vec<Waiting>,
    ) -> Read<Option<ExpressionId>> {
        let infix = self.infix();
        let precedence = infix.map(Infix::precedence);
        // Only `^` groups to the right, and nothing that can wait is tighter.
        let is_complete = |top: &mut Waiting| {
            precedence != Some(Precedence::Power) && Some(top.precedence()) >= precedence
        };
        while let Some(top) = waiting.pop_if(is_complete) {
            if [Some(top.precedence()), precedence] == [Some(Precedence::Comparison); 2] {
                return self.fail(SyntaxError::ChainedComparison(self.next().span));
            }
            let (form, start) = match top {
                Waiting::Unary(operator, at) => (Form::Unary(operator, operand.id), at),
                Waiting::Infix(Infix::Operator(operator), left) => {
                    (Form::Binary(operator, left.id, operand.id), left.span)
                }
                Waiting::Infix(Infix::Function(name), left) => {
                    (Form::Call(name, vec![left.id, operand.id]), left.span)
                }
            };
            operand = self.operand(form, start)?;
        }
        let Some(infix) = infix else { return Ok(Some(operand.id)) };
        self.advance();
        waiting.push(Waiting::Infix(infix, operand));
        Ok(None)
    }

    /// The next token, if it joins what has been read to another operand.
    fn infix(&mut self) -> Option<Infix> {
        let token = self.next();
        let word = token.text.trim_matches('`');
        let sign = match token.sort {
            Sort::Infix => spellings::contextual(word).unwrap_or_default(),
            Sort::Word if self.second().sign == ":=" => return None,
            _ => token.sign,
        };
        let ends_here = match sign {
            _ if self.brackets > 0 || !token.starts_line => false,
            "*" | "-" => self.begins_afresh(),
            "|" | "min" | "max" | "div" | "mod" => true,
            _ => false,
        };
        match binary(sign) {
            _ if ends_here => None,
            Some(operator) => Some(Infix::Operator(operator)),
            None => (token.sort == Sort::Infix || matches!(sign, "min" | "max"))
                .then(|| Infix::Function(self.tree.names.name(word, token.span))),
        }
    }

    /// A primary, with the dereferences before it and the selections after it.
    fn designator(&mut self) -> Read<Operand> {
        let start = self.at;
        while self.accept("*") || self.accept("#") {}
        let stars = start..self.at;
        let mut operand = self.primary()?;
        for star in stars.rev() {
            operand = self.operand(Form::Dereference(operand.id), self.token(star).span)?;
        }
        let guard_arrow = self.guard_arrow(start);
        loop {
            operand = match self.next().sign {
                "[" if self.is_index() => {
                    let indices = self.indices()?;
                    self.operand(Form::Index(operand.id, indices), operand.span)?
                }
                "." => self.field(operand)?,
                "->" if Some(self.at) != guard_arrow && self.may_select(self.at) => {
                    let tuple = self.operand(Form::Dereference(operand.id), operand.span)?;
                    self.field(tuple)?
                }
                _ => return Ok(operand),
            };
        }
    }

    fn is_attached(&self, sign: &str) -> bool {
        self.is(sign) && (self.brackets > 0 || !self.next().starts_line)
    }

    /// `[]` stands between the arms of a guarded command.
    fn is_index(&self) -> bool {
        self.is_attached("[") && !(self.next().is_spaced && self.second().sign == "]")
    }

    fn indices(&mut self) -> Read<Vec<ExpressionId>> {
        let mut indices = Vec::new();
        while self.is_index() {
            indices.extend(self.bracketed("]", |parser| parser.list(Self::expression))?);
        }
        Ok(indices)
    }

    fn field(&mut self, tuple: Operand) -> Read<Operand> {
        self.advance();
        let field = self.name()?;
        self.operand(Form::Field(tuple.id, field), tuple.span)
    }

    fn primary(&mut self) -> Read<Operand> {
        let token = self.next();
        let form = match (token.sort, token.sign) {
            (Sort::Literal(literal), _) => {
                self.advance();
                Form::Literal(literal)
            }
            (Sort::Word, _) => self.name_or_call()?,
            (_, "(") => {
                let id = self.bracketed(")", Self::expression)?;
                return Ok(Operand { id, span: self.since(token.span) });
            }
            (_, "[") => Form::Array(self.bracketed("]", Self::arguments)?),
            _ => return self.expected(Wanted::Expression, None),
        };
        self.operand(form, token.span)
    }

    fn name_or_call(&mut self) -> Read<Form> {
        let (sign, name) = (self.next().sign, self.name()?);
        if !self.is_attached("(") {
            return Ok(Form::Name(name));
        }
        let arguments = self.bracketed(")", Self::arguments)?;
        Ok(match (binary(sign), &arguments[..]) {
            (Some(operator), &[left, right])
                if !self.routines.contains(self.tree.spelling(name)) =>
            {
                Form::Binary(operator, left, right)
            }
            _ => Form::Call(name, arguments),
        })
    }

    fn arguments(&mut self) -> Read<Vec<ExpressionId>> {
        if self.is(")") || self.is("]") { Ok(Vec::new()) } else { self.list(Self::expression) }
    }

    /// Reads the bracket that is next, what is inside it, and its closer.
    pub(super) fn bracketed<T>(
        &mut self,
        closer: &'static str,
        inside: fn(&mut Self) -> Read<T>,
    ) -> Read<T> {
        let opener = self.advance();
        self.brackets += 1;
        let read = self.nested(inside);
        self.brackets -= 1;
        let read = read?;
        self.close(closer, opener)?;
        Ok(read)
    }

    fn operand(&mut self, form: Form, start: Span) -> Read<Operand> {
        let span = self.since(start);
        Ok(Operand { id: self.add_expression(form, span)?, span })
    }

    pub(super) fn add_expression(&mut self, form: Form, span: Span) -> Read<ExpressionId> {
        let (id, parts) = (self.tree.expressions.len(), form.parts());
        let height = parts.iter().map(|&part| self.heights[part] + 1).max().unwrap_or(0);
        if height > CHAIN {
            return self.refuse(Limit::Chain, self.token(self.at - 1).span);
        }
        let first = parts.first().map_or(id, |&part| self.tree.expressions[part].first);
        self.heights.push(height);
        self.tree.expressions.push(Expression { form, span, first });
        Ok(id)
    }
}
