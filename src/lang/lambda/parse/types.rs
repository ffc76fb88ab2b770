//! Building types.

use super::operators::{Expression, by_precedence};
use super::{Builder, Pair, Parsed, Rule, SyntaxError, child, word};
use crate::board::limits::Limit;
use crate::lang::lambda::syntax::{Constructor, Type};
use pest::pratt_parser::{Assoc, Op, PrattParser};
use std::rc::Rc;
use std::sync::LazyLock;

/// Loosest first.
static PRECEDENCE: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    let prefix = Op::prefix;
    PrattParser::new()
        .op(Op::infix(Rule::arrow_type, Assoc::Right))
        .op(Op::infix(Rule::sum_type, Assoc::Left))
        .op(Op::infix(Rule::product_type, Assoc::Left))
        .op(prefix(Rule::ref_type)
            | prefix(Rule::source_type)
            | prefix(Rule::sink_type)
            | prefix(Rule::tree_type))
});

pub(super) fn is_type(rule: Rule) -> bool {
    matches!(rule, Rule::ty | Rule::thin_type | Rule::subscript_type | Rule::wide_subscript_type)
}

pub(super) fn built_in(name: &str) -> Option<Constructor> {
    Some(match name {
        "Bool" | "bool" => Constructor::Bool,
        "Nat" | "nat" | "ℕ" => Constructor::Nat,
        "Unit" | "unit" => Constructor::Unit,
        "Int" | "ℤ" => Constructor::Int,
        "Float" => Constructor::Float,
        "Top" | "⊤" => Constructor::Top,
        _ => return None,
    })
}

fn constructor_of(operator: &Pair) -> Constructor {
    match operator.as_rule() {
        Rule::ref_type => Constructor::Ref,
        Rule::source_type => Constructor::Source,
        Rule::sink_type => Constructor::Sink,
        Rule::tree_type => Constructor::Tree,
        Rule::list_type => Constructor::List,
        Rule::sum_type => Constructor::Sum,
        Rule::product_type => Constructor::Product,
        _ => Constructor::Arrow,
    }
}

impl<'a> Expression<'a> for Type {
    fn is_prefix(rule: Rule) -> bool {
        matches!(rule, Rule::ref_type | Rule::source_type | Rule::sink_type | Rule::tree_type)
    }

    fn is_infix(rule: Rule) -> bool {
        matches!(rule, Rule::arrow_type | Rule::sum_type | Rule::product_type)
    }

    fn primary(builder: &mut Builder<'a>, pair: Pair<'a>) -> Parsed<Type> {
        let mut arguments = builder.types_in(&pair);
        let constructor = match pair.as_rule() {
            Rule::grouped_type => return Ok(arguments.remove(0)),
            Rule::type_name | Rule::applied_type => {
                let name = word(
                    &pair
                        .clone()
                        .into_inner()
                        .flatten()
                        .find(|inner| inner.as_rule() == Rule::type_name)
                        .unwrap_or(pair.clone()),
                );
                match builder.declared_type(name, arguments.len(), &pair)? {
                    Some(constructor) => constructor,
                    None => return Ok(builder.named_type(name)),
                }
            }
            Rule::record_type => Constructor::Record(builder.labels_in(&pair)?),
            _ => constructor_of(&pair),
        };
        builder.applied(constructor, arguments, &pair)
    }

    fn prefix(builder: &mut Builder<'a>, operator: Pair<'a>, operand: Type) -> Parsed<Type> {
        builder.applied(constructor_of(&operator), [operand], &operator)
    }

    fn infix(
        builder: &mut Builder<'a>,
        left: Type,
        operator: Pair<'a>,
        right: Type,
    ) -> Parsed<Type> {
        builder.applied(constructor_of(&operator), [left, right], &operator)
    }
}

impl<'a> Builder<'a> {
    pub(super) fn type_of(&mut self, pair: Pair<'a>) -> Parsed<Type> {
        by_precedence(self, &PRECEDENCE, pair.into_inner())
    }

    pub(super) fn type_in(&mut self, pair: &Pair<'a>) -> Option<Type> {
        self.types_in(pair).pop()
    }

    pub(super) fn types_in(&mut self, pair: &Pair<'a>) -> Vec<Type> {
        let inner = pair.clone().into_inner();
        let inner = inner.filter(|inner| is_type(inner.as_rule()));
        inner.filter_map(|ty| self.types.remove(&ty.as_span().start())).collect()
    }

    pub(super) fn define_type(&mut self, definition: Pair<'a>) -> Parsed<()> {
        let (Some(written), Some(ty)) = (child(&definition, Rule::name), self.type_in(&definition))
        else {
            return Ok(());
        };
        let (name, span) = (word(&written), self.span(&written));
        if built_in(name).is_some()
            || self.vocabulary.types.contains_key(name)
            || self.vocabulary.aliases.contains_key(name)
        {
            return Err(SyntaxError::Repeated { name: name.to_owned(), span });
        }
        let mut mentions = definition.into_inner().flatten();
        if let Some(own) =
            mentions.find(|inner| inner.as_rule() == Rule::type_name && word(inner) == name)
        {
            return Err(SyntaxError::RecursiveType {
                name: name.to_owned(),
                span: self.span(&own),
            });
        }
        Rc::make_mut(&mut self.vocabulary).aliases.insert(name.to_owned(), ty.aliased(name));
        Ok(())
    }

    fn named_type(&mut self, name: &str) -> Type {
        let known = self
            .vocabulary
            .aliases
            .get(name)
            .cloned()
            .or_else(|| built_in(name).map(Type::constant));
        known.unwrap_or_else(|| {
            self.opaque.insert(name.to_owned());
            Type::constant(Constructor::Opaque(name.into()))
        })
    }

    fn applied(
        &self,
        constructor: Constructor,
        arguments: impl IntoIterator<Item = Type>,
        at: &Pair,
    ) -> Parsed<Type> {
        let ty = Some(Type::new(constructor, arguments)).filter(Type::is_within_limits);
        ty.ok_or_else(|| SyntaxError::Limit(Limit::TypeSize, self.span(at)))
    }
}
