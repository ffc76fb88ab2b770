//! Expressions. This recurses only where the grammar does, within the limit on nesting.

use super::operators::{Operand, Operator, Yard};
use super::scan::unescape;
use super::{Pair, Parts, Reader, Rule, SyntaxError};
use crate::board::Span;
use crate::lang::cool::syntax::*;

type Read<T> = Result<T, SyntaxError>;

impl Reader<'_> {
    pub fn expression(&mut self, expression: Pair) -> Read<ExpressionId> {
        let mut yard = Yard::default();
        for part in expression.into_inner() {
            let span = self.span(&part);
            match part.as_rule() {
                Rule::let_in => self.bindings(part, &mut yard)?,
                Rule::assignment => {
                    yard.prefix(Operator::Assign(self.name(&Parts::of(part).next())), span);
                }
                Rule::NOT => yard.prefix(Operator::Unary(Unary::Not), span),
                Rule::ISVOID => yard.prefix(Operator::Unary(Unary::IsVoid), span),
                Rule::negate => yard.prefix(Operator::Unary(Unary::Negate), span),
                Rule::dispatch => yard.operand = self.dispatch(yard.operand, part)?,
                Rule::group => {
                    yard.operand = Operand { id: self.expression(Parts::of(part).next())?, span };
                }
                rule => match infix(rule) {
                    Some(operator) => yard.infix(operator, span, self.tree)?,
                    None => yard.operand = Operand { id: self.primary(part)?, span },
                },
            }
        }
        Ok(yard.finish(self.tree))
    }

    fn bindings(&mut self, let_in: Pair, yard: &mut Yard) -> Read<()> {
        let mut keyword = Some(self.span(&let_in));
        let mut bindings = Parts::of(let_in);
        while let Some(binding) = bindings.optional() {
            let mut parts = Parts::of(binding);
            let formal = self.formal(parts.next());
            let initial = parts.optional().map(|part| self.expression(part)).transpose()?;
            yard.prefix(Operator::Let(formal, initial), keyword.take().unwrap_or(formal.name.span));
        }
        Ok(())
    }

    fn dispatch(&mut self, receiver: Operand, dispatch: Pair) -> Read<Operand> {
        let span = receiver.span.through(self.span(&dispatch));
        let mut parts = Parts::of(dispatch);
        let first = parts.next();
        let class = (first.as_rule() == Rule::type_name).then(|| self.name(&first));
        let method = self.name(&if class.is_some() { parts.next() } else { first });
        let arguments = self.expressions(Parts::of(parts.next()))?;
        let call = Dispatch { receiver: receiver.id, class, method, arguments };
        Ok(Operand { id: self.tree.add(Form::Dispatch(call), span, method.span), span })
    }

    fn primary(&mut self, primary: Pair) -> Read<ExpressionId> {
        let (rule, span, spelling) = (primary.as_rule(), self.span(&primary), primary.as_str());
        let mut parts = Parts::of(primary);
        let form = match rule {
            Rule::call => {
                let (method, unwritten) =
                    (self.name(&parts.next()), Span { to: span.from, ..span });
                let own = Form::Variable(Name { id: SELF, span: unwritten });
                let receiver = self.tree.add(own, unwritten, unwritten);
                let arguments = self.expressions(Parts::of(parts.next()))?;
                let call = Dispatch { receiver, class: None, method, arguments };
                return Ok(self.tree.add(Form::Dispatch(call), span, method.span));
            }
            Rule::block => Form::Block(self.expressions(parts)?),
            Rule::conditional => {
                let parts = self.expressions(parts)?;
                Form::If(parts[0], parts[1], parts[2])
            }
            Rule::repetition => {
                let parts = self.expressions(parts)?;
                Form::Loop(parts[0], parts[1])
            }
            Rule::case => Form::Case(self.expression(parts.next())?, self.branches(parts)?),
            Rule::creation => Form::New(self.name(&parts.next())),
            Rule::integer => Form::Integer(spelling.parse().unwrap_or(i32::MAX)),
            Rule::string => Form::String(unescape(spelling).as_bytes().into()),
            Rule::boolean => Form::Boolean(spelling.starts_with('t')),
            _ => Form::Variable(self.tree.name(spelling, span)),
        };
        Ok(self.tree.add(form, span, span))
    }

    fn expressions(&mut self, mut parts: Parts) -> Read<Vec<ExpressionId>> {
        let mut expressions = Vec::new();
        while let Some(part) = parts.optional() {
            expressions.push(self.expression(part)?);
        }
        Ok(expressions)
    }

    fn branches(&mut self, mut parts: Parts) -> Read<Vec<(Formal, ExpressionId)>> {
        let mut branches = Vec::new();
        while let Some(branch) = parts.optional() {
            let mut parts = Parts::of(branch);
            branches.push((self.formal(parts.next()), self.expression(parts.next())?));
        }
        Ok(branches)
    }
}

fn infix(rule: Rule) -> Option<Binary> {
    Some(match rule {
        Rule::plus => Binary::Plus,
        Rule::minus => Binary::Minus,
        Rule::times => Binary::Times,
        Rule::divide => Binary::Divide,
        Rule::less => Binary::Less,
        Rule::at_most => Binary::AtMost,
        Rule::equal => Binary::Equal,
        _ => return None,
    })
}
