//! The checker, `Γ ⊢ t : τ`. It finds the least type of a term, and keeps every judgment on the
//! way, so that a failed check is a derivation too.

mod derivation;
mod terms;

use super::rules::Rule;
use super::subtyping::{Goal, is_subtype, join};
use super::syntax::{Binder, Form, Name, Pass, Shape, Term, Type};

const MOST_ERRORS: usize = 20;
/// Nodes of types that one check may go through. Each use of a large type costs its size.
const MOST_EFFORT: usize = 20_000_000;

#[derive(Default)]
pub struct Typing {
    /// Premises come before their conclusion, so the last is about the whole program.
    pub nodes: Vec<Node>,
    pub errors: Vec<TypeError>,
    assumptions: Vec<Assumption>,
    subtypings: Vec<Subtyping>,
}

/// One typing judgment.
pub struct Node {
    pub term: Term,
    /// `None` if its rule, or one above it, could not be completed.
    pub ty: Option<Type>,
    context: Context,
    rule: Rule,
    premises: Vec<usize>,
    obligations: Obligations,
    /// Why the derivation breaks here.
    fault: Option<Box<TypeError>>,
}

#[derive(Clone, Copy, Default)]
struct Context {
    innermost: Option<usize>,
    length: usize,
}

struct Assumption {
    binder: Binder,
    outer: Option<usize>,
}

/// What a rule needs besides the types of its subterms.
#[derive(Default)]
struct Obligations {
    conditions: Vec<Condition>,
    /// A premise `σ <: τ`, by the number of its first judgment.
    subtyping: Option<usize>,
}

enum Condition {
    Assumed(Binder),
    Below(Type, Type),
    /// The types joined, and their join.
    Join(Vec<Type>, Type),
}

struct Subtyping {
    sub: Type,
    sup: Type,
    /// Its judgments are numbered from here, after those of the subtypings before it.
    first: usize,
}

#[derive(Clone)]
pub struct TypeError {
    pub term: Term,
    pub fault: Fault,
}

#[derive(Clone)]
pub enum Fault {
    Unbound(Name),
    /// The term has this type, and the rule needs another kind of thing.
    Unexpected(Type, Kind, Rule),
    NotSubtype {
        found: Type,
        needed: Type,
        rule: Rule,
    },
    TooLarge,
}

#[derive(Clone, Copy)]
pub enum Kind {
    Number,
    Boolean,
    List,
    Function,
}

pub fn check(program: &Term) -> Typing {
    let mut checker = Checker::default();
    checker.over(program, Context::default());
    let mut typing = checker.typing;
    typing.errors.sort_by_key(|error| error.term.span().from);
    typing
}

impl Typing {
    pub fn ty(&self) -> Option<&Type> {
        self.nodes.last()?.ty.as_ref()
    }

    /// The variables in scope at a judgment, innermost first, with those that are shadowed left out.
    pub fn in_scope(&self, node: &Node) -> impl Iterator<Item = &Binder> {
        let mut seen = std::collections::BTreeSet::new();
        std::iter::successors(node.context.innermost, |&index| self.assumptions[index].outer)
            .map(|index| &self.assumptions[index].binder)
            .filter(move |binder| seen.insert(&binder.name))
    }

    /// The innermost judgment about a place in the source.
    pub fn at(&self, offset: u32) -> Option<&Node> {
        self.nodes.iter().find(|node| node.term.span().touches(offset))
    }
}

#[derive(Default)]
struct Checker {
    typing: Typing,
    /// The assumptions around the term in hand, outermost first.
    scope: Vec<Binder>,
    /// Those of the rule in hand.
    obligations: Obligations,
    effort: usize,
}

impl Pass for Checker {
    type Given = Context;
    type Result = usize;

    fn give(&mut self, term: &Term, &context: &Context, part: usize) -> Context {
        let Some(binder) = term.form().binder_over(part) else { return context };
        self.scope.truncate(context.length);
        self.scope.push(binder.clone());
        let assumptions = &mut self.typing.assumptions;
        assumptions.push(Assumption { binder: binder.clone(), outer: context.innermost });
        Context { innermost: Some(assumptions.len() - 1), length: context.length + 1 }
    }

    fn combine(&mut self, term: &Term, context: Context, premises: Vec<usize>) -> usize {
        self.scope.truncate(context.length);
        let (rule, mut ty) = self.conclude(term, &premises);
        let had_effort_left = self.effort <= MOST_EFFORT;
        self.effort = self.effort.saturating_add(ty.as_ref().map_or(0, Type::size));
        let too_large = ty.take_if(|ty| self.effort > MOST_EFFORT || !ty.is_within_limits());
        let (id, obligations) = (self.typing.nodes.len(), std::mem::take(&mut self.obligations));
        let term = term.clone();
        self.typing.nodes.push(Node {
            term,
            ty,
            context,
            rule,
            premises,
            obligations,
            fault: None,
        });
        match self.typing.nodes[id].term.form() {
            _ if too_large.is_some() && had_effort_left => self.blame(id, Fault::TooLarge),
            Form::Variable(name, None) => self.blame(id, Fault::Unbound(name.clone())),
            _ => {}
        }
        id
    }
}

/// What the rules ask of their premises. Each gives `None` if the premise has no type or the wrong
/// one, and reports only the second, so that one mistake makes one message.
impl Checker {
    fn type_of(&self, premise: usize) -> Option<Type> {
        self.typing.nodes[premise].ty.clone()
    }

    fn report(&mut self, premise: usize, fault: Fault) -> TypeError {
        let error = TypeError { term: self.typing.nodes[premise].term.clone(), fault };
        if self.typing.errors.len() < MOST_ERRORS {
            self.typing.errors.push(error.clone());
        }
        error
    }

    fn blame(&mut self, premise: usize, fault: Fault) {
        self.typing.nodes[premise].fault = Some(Box::new(self.report(premise, fault)));
    }

    fn unexpected<T>(&mut self, premise: usize, needed: Kind, rule: Rule) -> Option<T> {
        self.blame(premise, Fault::Unexpected(self.type_of(premise)?, needed, rule));
        None
    }

    fn expect_number(&mut self, premise: usize, rule: Rule) -> Option<Type> {
        self.expect_below(premise, Shape::Double.into(), Kind::Number, rule)
    }

    fn expect_boolean(&mut self, premise: usize, rule: Rule) -> Option<Type> {
        self.expect_below(premise, Shape::Boolean.into(), Kind::Boolean, rule)
    }

    fn expect_below(&mut self, premise: usize, top: Type, kind: Kind, rule: Rule) -> Option<Type> {
        let found = self.type_of(premise)?;
        if !is_subtype(&found, &top) {
            return self.unexpected(premise, kind, rule);
        }
        self.obligations.conditions.push(Condition::Below(found.clone(), top));
        Some(found)
    }

    /// Gives the type of the elements.
    fn expect_list(&mut self, premise: usize, rule: Rule) -> Option<Type> {
        let element = self.type_of(premise)?.element().cloned();
        element.or_else(|| self.unexpected(premise, Kind::List, rule))
    }

    /// Adds a premise `σ <: τ`. If it fails, the break is drawn there and not at the term.
    fn expect_subtype(&mut self, premise: usize, needed: &Type, rule: Rule) -> Option<()> {
        let (found, needed) = (self.type_of(premise)?, needed.clone());
        let subtypings = &mut self.typing.subtypings;
        let first = subtypings.last().map_or(0, |last| last.first + last.goal().extent());
        subtypings.push(Subtyping { sub: found.clone(), sup: needed.clone(), first });
        self.obligations.subtyping = Some(first);
        if !is_subtype(&found, &needed) {
            self.report(premise, Fault::NotSubtype { found, needed, rule });
            return None;
        }
        Some(())
    }

    fn join(&mut self, types: Vec<Type>) -> Type {
        let joined = types.iter().fold(Shape::Min.into(), |all, ty| join(&all, ty));
        if types.len() > 1 {
            self.obligations.conditions.push(Condition::Join(types, joined.clone()));
        }
        joined
    }
}

impl Subtyping {
    fn goal(&self) -> Goal<'_> {
        Goal(&self.sub, &self.sup)
    }
}
