//! Precedence, by the shunting yard: a chain of operators of any length takes no recursion.
//!
//! A prefix operator waits until a looser operator arrives, whatever lies beneath it. That is what
//! lets `let` and `<-` extend as far right as they can, even as an operand.

use super::SyntaxError;
use crate::board::Span;
use crate::lang::cool::syntax::*;

#[derive(Clone, Copy, Default)]
pub struct Operand {
    pub id: ExpressionId,
    /// With any parentheses around it.
    pub span: Span,
}

/// An expression that lacks only its last part.
pub enum Operator {
    Let(Formal, Option<ExpressionId>),
    Assign(Name),
    Unary(Unary),
    Binary(Binary, Operand),
}

#[derive(Default)]
pub struct Yard {
    waiting: Vec<(Operator, Span)>,
    /// The last one read.
    pub operand: Operand,
}

impl Operator {
    fn precedence(&self) -> Precedence {
        match self {
            Operator::Let(..) | Operator::Assign(_) => Precedence::Binding,
            Operator::Unary(operator) => operator.notation().1,
            Operator::Binary(operator, _) => operator.notation().1,
        }
    }
}

impl Yard {
    pub fn prefix(&mut self, operator: Operator, span: Span) {
        self.waiting.push((operator, span));
    }

    pub fn infix(&mut self, infix: Binary, span: Span, tree: &mut Tree) -> Result<(), SyntaxError> {
        let precedence = infix.notation().1;
        while let Some((tighter, at)) = self.waiting.pop_if(|top| top.0.precedence() >= precedence)
        {
            if tighter.precedence() == Precedence::Comparison {
                return Err(SyntaxError::ChainedComparison(span));
            }
            self.apply(tighter, at, tree);
        }
        self.waiting.push((Operator::Binary(infix, self.operand), span));
        Ok(())
    }

    pub fn finish(mut self, tree: &mut Tree) -> ExpressionId {
        while let Some((operator, at)) = self.waiting.pop() {
            self.apply(operator, at, tree);
        }
        self.operand.id
    }

    fn apply(&mut self, operator: Operator, at: Span, tree: &mut Tree) {
        let (last, span) = (self.operand.id, at.through(self.operand.span));
        let (form, span) = match operator {
            Operator::Let(formal, initial) => (Form::Let(formal, initial, last), span),
            Operator::Assign(name) => (Form::Assign(name, last), span),
            Operator::Unary(operator) => (Form::Unary(operator, last), span),
            Operator::Binary(operator, left) => {
                (Form::Binary(operator, left.id, last), left.span.through(span))
            }
        };
        self.operand = Operand { id: tree.add(form, span, at), span };
    }
}
