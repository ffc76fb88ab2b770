//! Building terms: precedence, and the expansion of `μ`, `letrec` and definitions.

use super::operators::{Expression, by_precedence};
use super::{Builder, Pair, Parsed, Rule, SyntaxError, child, data, word};
use crate::board::Span;
use crate::board::limits::Limit;
use crate::lang::lambda::syntax::*;
use pest::pratt_parser::{Assoc, Op, PrattParser};
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::LazyLock;

const BINDING: &[Rule] = &[
    Rule::abstraction,
    Rule::recursion,
    Rule::let_in,
    Rule::letrec_in,
    Rule::open_case,
    Rule::foldr,
];
const UNARY: &[Rule] = &[
    Rule::leading_substitution,
    Rule::deref,
    Rule::reference,
    Rule::fix,
    Rule::succ,
    Rule::pred,
    Rule::is_zero,
    Rule::first,
    Rule::second,
    Rule::left,
    Rule::right,
    Rule::root,
    Rule::left_subtree,
    Rule::right_subtree,
    Rule::is_nil,
];

/// Loosest first.
static PRECEDENCE: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    let prefixes = |rules: &[Rule]| {
        rules[1..].iter().fold(Op::prefix(rules[0]), |all, &rule| all | Op::prefix(rule))
    };
    PrattParser::new()
        .op(prefixes(BINDING))
        .op(Op::infix(Rule::sequence, Assoc::Right))
        .op(Op::prefix(Rule::if_then_else))
        .op(Op::infix(Rule::assign, Assoc::Right))
        .op(Op::infix(Rule::cons, Assoc::Right))
        .op(Op::infix(Rule::plus, Assoc::Left) | Op::infix(Rule::minus, Assoc::Left))
        .op(Op::infix(Rule::times, Assoc::Left))
        .op(Op::infix(Rule::argument, Assoc::Left))
        .op(prefixes(UNARY))
        .op(Op::postfix(Rule::projection) | Op::postfix(Rule::substitution))
});

/// A term, and its extent with any parentheses around it.
struct Built(Term, Span);

fn built(form: Form, parts: impl IntoIterator<Item = Term>, span: Span) -> Built {
    Built(Term::new(form, parts, span), span)
}

/// The form that a keyword or an operator names, given any type written under it.
fn form_of(keyword: &Pair, subscript: Option<Type>) -> Option<Form> {
    Some(match keyword.as_rule() {
        Rule::truth => Form::Bool(true),
        Rule::falsity => Form::Bool(false),
        Rule::unit => Form::Unit,
        Rule::zero => Form::Nat(0),
        Rule::succ => Form::Succ,
        Rule::pred => Form::Pred,
        Rule::is_zero => Form::IsZero,
        Rule::deref => Form::Deref,
        Rule::reference => Form::Ref(subscript),
        Rule::fix => Form::Fix,
        Rule::if_then_else => Form::If,
        Rule::sequence => Form::Seq,
        Rule::assign => Form::Assign,
        Rule::plus => Form::Arithmetic(Operator::Plus),
        Rule::minus => Form::Arithmetic(match keyword.as_str() {
            "-_Int" => Operator::IntMinus,
            "-_Float" => Operator::FloatMinus,
            _ => Operator::Minus,
        }),
        Rule::times => Form::Arithmetic(Operator::Times),
        Rule::argument => Form::App,
        Rule::pair => Form::Pair,
        Rule::first => Form::Component(Side::Left),
        Rule::second => Form::Component(Side::Right),
        Rule::left => Form::Inject(Side::Left, subscript),
        Rule::right => Form::Inject(Side::Right, subscript),
        Rule::empty_list => Form::EmptyList(subscript),
        Rule::cons => Form::Cons,
        Rule::nil => Form::Nil(subscript),
        Rule::bin => Form::Bin,
        Rule::root => Form::Root,
        Rule::left_subtree => Form::Subtree(Side::Left),
        Rule::right_subtree => Form::Subtree(Side::Right),
        Rule::is_nil => Form::IsNil,
        _ => return None,
    })
}

impl<'a> Expression<'a> for Built {
    fn is_prefix(rule: Rule) -> bool {
        rule == Rule::if_then_else || BINDING.contains(&rule) || UNARY.contains(&rule)
    }

    fn is_infix(rule: Rule) -> bool {
        matches!(
            rule,
            Rule::sequence
                | Rule::assign
                | Rule::cons
                | Rule::plus
                | Rule::minus
                | Rule::times
                | Rule::argument
        )
    }

    fn primary(builder: &mut Builder<'a>, pair: Pair<'a>) -> Parsed<Built> {
        let span = builder.span(&pair);
        let mut parts = builder.terms_in(&pair);
        let form = match pair.as_rule() {
            Rule::parenthesised if parts.len() == 1 => return Ok(Built(parts.remove(0), span)),
            Rule::parenthesised => Form::Pair,
            Rule::variable => Form::Var(builder.name(&pair)),
            Rule::numeral | Rule::negative => Decimal::parse(pair.as_str())
                .and_then(Decimal::into_form)
                .ok_or(SyntaxError::Limit(Limit::Number, span))?,
            Rule::record => Form::Record(builder.labels_in(&pair)?),
            Rule::list => return Ok(Built(data::list(parts, span), span)),
            Rule::declared_constant | Rule::declared_call => {
                return Ok(Built(builder.declared(&pair)?, span));
            }
            Rule::braced_case => builder.case(&pair, &mut parts)?,
            _ => builder.named_form(&pair)?,
        };
        Ok(built(form, parts, span))
    }

    fn prefix(
        builder: &mut Builder<'a>,
        operator: Pair<'a>,
        Built(last, end): Built,
    ) -> Parsed<Built> {
        let span = builder.span(&operator).through(end);
        if operator.as_rule() == Rule::leading_substitution {
            return Ok(Built(builder.substitution(last, &operator)?, span));
        }
        let mut binders = builder.binders_in(&operator);
        let mut parts = builder.terms_in(&operator);
        // `μx:σ. M` is `fix (λx:σ. M)`.
        let recursive = |binder: Binder, body: Term| {
            let span = binder.span.through(body.span());
            Term::new(Form::Fix, [Term::new(Form::Abs(Rc::new(binder)), [body], span)], span)
        };
        let term = match operator.as_rule() {
            Rule::abstraction => binders.into_iter().rev().fold(last, |body, binder| {
                let span = binder.span.through(end);
                Term::new(Form::Abs(Rc::new(binder)), [body], span)
            }),
            Rule::recursion => recursive(binders.remove(0), last),
            Rule::let_in => {
                Term::new(Form::Let(Rc::new(binders.remove(0))), [parts.remove(0), last], span)
            }
            // `letrec f = M in N` is `let f = μf. M in N`.
            Rule::letrec_in => {
                let bound = recursive(binders[0].clone(), parts.remove(0));
                Term::new(Form::Let(Rc::new(binders.remove(0))), [bound, last], span)
            }
            rule => {
                parts.push(last);
                let form = match rule {
                    Rule::open_case => builder.case(&operator, &mut parts)?,
                    Rule::foldr => Form::Foldr(builder.two_binders(&[operator])?),
                    _ => builder.named_form(&operator)?,
                };
                Term::new(form, parts, span)
            }
        };
        Ok(Built(term.with_span(span), span))
    }

    fn infix(
        builder: &mut Builder<'a>,
        left: Built,
        operator: Pair<'a>,
        right: Built,
    ) -> Parsed<Built> {
        Ok(built(builder.named_form(&operator)?, [left.0, right.0], left.1.through(right.1)))
    }

    fn postfix(builder: &mut Builder<'a>, operand: Built, operator: Pair<'a>) -> Parsed<Built> {
        if operator.as_rule() == Rule::substitution {
            return Ok(Built(
                builder.substitution(operand.0, &operator)?,
                operand.1.through(builder.span(&operator)),
            ));
        }
        let form = match child(&operator, Rule::label) {
            Some(label) => Form::Project(Rc::new(word(&label).to_owned())),
            None if operator.as_str() == ".1" => Form::Component(Side::Left),
            None => Form::Component(Side::Right),
        };
        Ok(built(form, [operand.0], operand.1.through(builder.span(&operator))))
    }
}

impl<'a> Builder<'a> {
    pub(super) fn term_of(&mut self, pairs: impl Iterator<Item = Pair<'a>>) -> Parsed<Term> {
        // Juxtaposition has no token, so an `argument` stands for the operator before its contents.
        let pairs = pairs.flat_map(|pair| {
            let contents = (pair.as_rule() == Rule::argument).then(|| pair.clone().into_inner());
            std::iter::once(pair).chain(contents.into_iter().flatten())
        });
        by_precedence(self, &PRECEDENCE, pairs).map(|Built(term, _)| term)
    }

    /// The form of a construct that is named by its own rule, or by the keyword that it starts with.
    fn named_form(&mut self, pair: &Pair<'a>) -> Parsed<Form> {
        let mut keywords = std::iter::once(pair.clone()).chain(pair.clone().into_inner());
        keywords
            .find_map(|keyword| form_of(&keyword, self.type_in(&keyword)))
            .ok_or(SyntaxError::Empty)
    }

    pub(super) fn terms_in(&mut self, pair: &Pair<'a>) -> Vec<Term> {
        let inner = pair.clone().into_inner().filter(|inner| inner.as_rule() == Rule::term);
        inner.filter_map(|term| self.terms.remove(&term.as_span().start())).collect()
    }

    fn binders_in(&mut self, pair: &Pair<'a>) -> Vec<Binder> {
        let inner = pair.clone().into_inner().filter(|inner| inner.as_rule() == Rule::binder);
        inner.filter_map(|binder| self.binder(&binder)).collect()
    }

    pub(super) fn binder(&mut self, pair: &Pair<'a>) -> Option<Binder> {
        let written = child(pair, Rule::name)?;
        let name = self.name(&written);
        name.note_bound();
        Some(Binder { name, annotation: self.type_in(pair), span: self.span(&written) })
    }
}

/// Turns each free occurrence of a definition's name into that definition, keeping its place.
pub(super) fn resolve(term: &Term, definitions: BTreeMap<u32, &Term>) -> Term {
    if definitions.is_empty() {
        return term.clone();
    }
    let Ok(resolved) = Resolver { definitions, shadowed: Scope::default() }.walk(term);
    resolved
}

struct Resolver<'a> {
    definitions: BTreeMap<u32, &'a Term>,
    shadowed: Scope<()>,
}

impl Walker for Resolver<'_> {
    type Output = Term;
    type Stop = std::convert::Infallible;

    fn enter(&mut self, term: &Term, part: usize, _: &[Term]) {
        for binder in term.form().binders(part) {
            self.shadowed.bind(&binder.name, ());
        }
    }

    fn leave(&mut self, term: &Term, part: usize) {
        for binder in term.form().binders(part) {
            self.shadowed.unbind(&binder.name);
        }
    }

    fn conclude(&mut self, term: &Term, parts: Vec<Term>) -> Result<Term, Self::Stop> {
        if let Form::Var(name) = term.form()
            && self.shadowed.get(name).is_none()
            && let Some(&definition) = self.definitions.get(&name.number())
        {
            return Ok(definition.clone().with_span(term.span()));
        }
        Ok(term.with_parts(parts))
    }
}
