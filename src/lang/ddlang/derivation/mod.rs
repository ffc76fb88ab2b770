//! The derivation of a program, read off what the checker noted. A judgment costs nothing until it
//! is printed.

mod declarations;
mod equivalence;
mod rule;
mod statements;

pub use rule::{predicate_of, rule_of};

use super::checked::{Checked, VariableId};
use super::faults::Subject;
use super::syntax::*;
use super::types::FAULTY;
use super::{messages, print};
use crate::board::*;
use std::collections::BTreeMap;
use std::rc::Rc;

/// The latest variables of a context that are spelt out.
const SHOWN_VARIABLES: usize = 8;
/// A node's number is its index times this, plus its kind.
const KINDS: usize = 16;

/// A judgment.
#[derive(Clone, Copy)]
enum Node {
    Of(Subject),
    Body(RoutineId),
    /// An expression at the type at which it is used, where that is not its own.
    Used(ExpressionId),
    /// The same, just before it is widened.
    Integer(ExpressionId),
    /// A step of the proof that the two types of an expression are equivalent.
    Equivalence(ExpressionId, usize),
}

struct Deriver {
    checked: Rc<Checked>,
    /// The first error of each judgment that has one.
    errors: BTreeMap<Subject, usize>,
    /// The places of those judgments and of the expressions with no type, in order.
    failing: Vec<Span>,
    /// The declarations directly inside each module, and inside none, in order.
    members: BTreeMap<Option<ModuleId>, Vec<Subject>>,
    /// Contexts are numbered by their last variable, counting from this one.
    last_of_prelude: VariableId,
    locale: Locale,
}

pub fn derivation(checked: &Rc<Checked>, root: Subject, locale: Locale) -> Derivation {
    let tree = &checked.tree;
    let errors = checked.faults.iter().enumerate().rev().filter(|(_, fault)| !fault.is_warning());
    let errors: BTreeMap<_, _> =
        errors.map(|(at, fault)| (fault.subject.judged(tree), at)).gather();
    let untyped = (0..tree.expressions.len())
        .map(Subject::Expression)
        .filter(|&own| is_untyped(checked, own));
    let mut failing: Vec<_> =
        errors.keys().copied().chain(untyped).map(|own| own.span(tree)).collect();
    sort_by_number(&mut failing, |span| span.from as usize);
    let members = declarations::members(tree);
    let prelude =
        tree.routines.iter().zip(&checked.signatures).take_while(|own| is_prelude(own.0.span));
    let last_of_prelude =
        prelude.flat_map(|own| own.1.variables.iter().copied()).max().unwrap_or(0);
    let deriver =
        Deriver { checked: checked.clone(), errors, failing, members, last_of_prelude, locale };
    let checked = checked.clone();
    Derivation::new(Node::Of(root).number(), move |id, detail| deriver.judgment(id, detail))
        .locating(move |selection| {
            Subject::at(&checked.tree, selection).map(|own| Node::Of(own).number())
        })
}

/// An error, which may be reported elsewhere, leaves it with no type.
fn is_untyped(checked: &Checked, subject: Subject) -> bool {
    let Subject::Expression(id) = subject else { return false };
    checked.facts[id].ty == FAULTY && !checked.facts[id].is_statement
}

impl Node {
    fn number(self) -> usize {
        let (index, kind) = match self {
            Node::Of(Subject::Program) => (0, 0),
            Node::Of(Subject::Module(id)) => (id, 1),
            Node::Of(Subject::Constant(id)) => (id, 2),
            Node::Of(Subject::Declaration(id)) => (id, 3),
            Node::Of(Subject::Routine(id)) => (id, 4),
            Node::Of(Subject::Annotation(id)) => (id, 5),
            Node::Of(Subject::Size(id)) => (id, 6),
            Node::Of(Subject::Statement(id)) => (id, 7),
            Node::Of(Subject::Expression(id)) => (id, 8),
            Node::Body(id) => (id, 9),
            Node::Used(id) => (id, 10),
            Node::Integer(id) => (id, 11),
            Node::Equivalence(id, step) => (id * equivalence::MOST_STEPS + step, 12),
        };
        index * KINDS + kind
    }

    fn numbered(number: usize, tree: &Tree) -> Option<Node> {
        let (id, steps, expressions) =
            (number / KINDS, equivalence::MOST_STEPS, tree.expressions.len());
        let (node, count) = match number % KINDS {
            0 => (Node::Of(Subject::Program), 1),
            1 => (Node::Of(Subject::Module(id)), tree.modules.len()),
            2 => (Node::Of(Subject::Constant(id)), tree.constants.len()),
            3 => (Node::Of(Subject::Declaration(id)), tree.declarations.len()),
            4 => (Node::Of(Subject::Routine(id)), tree.routines.len()),
            5 => (Node::Of(Subject::Annotation(id)), tree.annotations.len()),
            6 => (Node::Of(Subject::Size(id)), expressions),
            7 => (Node::Of(Subject::Statement(id)), tree.statements.len()),
            8 => (Node::Of(Subject::Expression(id)), expressions),
            9 => (Node::Body(id), tree.routines.len()),
            10 => (Node::Used(id), expressions),
            11 => (Node::Integer(id), expressions),
            12 => (Node::Equivalence(id / steps, id % steps), expressions * steps),
            _ => return None,
        };
        (id < count).then_some(node)
    }
}

/// What a rule is applied to, before it is known whether it holds.
#[derive(Default)]
struct Inference {
    /// What follows the turnstile.
    claim: Text,
    scope: Option<VariableId>,
    premises: Vec<Node>,
    conditions: Vec<Text>,
}

impl Deriver {
    fn judgment(&self, number: usize, detail: Detail) -> Option<Judgment> {
        let (checked, room) = (&*self.checked, detail.room);
        let node = Node::numbered(number, &checked.tree)?;
        let (subject, (rule, inference)) = match node {
            Node::Equivalence(id, step) => return self.equivalence(id, step),
            Node::Body(id) => (Subject::Routine(id), self.body(id)),
            Node::Used(id) => (Subject::Expression(id), self.conversion(id, false, room)),
            Node::Integer(id) => (Subject::Expression(id), self.conversion(id, true, room)),
            Node::Of(subject) => {
                (subject, (rule_of(checked, subject), self.inference(subject, room)))
            }
        };
        let (context, abbreviations) = self.context(subject, inference.scope, detail);
        let span = (subject != Subject::Program).then(|| subject.span(&checked.tree));
        let error = self.errors.get(&subject).filter(|_| matches!(node, Node::Of(_)));
        let standing = match node {
            _ if error.is_some() => Standing::Fails,
            Node::Body(_) if inference.premises.iter().all(|own| self.holds(*own)) => {
                Standing::Holds
            }
            _ if self.holds(Node::Of(subject)) => Standing::Holds,
            _ => Standing::Open,
        };
        let is_detail = matches!(
            node,
            Node::Of(
                Subject::Declaration(_)
                    | Subject::Routine(_)
                    | Subject::Statement(_)
                    | Subject::Annotation(_)
            )
        );
        Some(Judgment {
            rule: rule.map(Rule::name).unwrap_or_default(),
            conclusion: context.plain("⊢ ").then(inference.claim),
            folded: is_detail && standing == Standing::Holds && !inference.premises.is_empty(),
            premises: inference.premises.into_iter().map(Node::number).collect(),
            conditions: inference.conditions,
            standing,
            note: error
                .map(|&at| messages::fault(&checked.faults[at], checked, self.locale).message),
            span,
            abbreviations,
            ..Judgment::default()
        })
    }

    fn inference(&self, subject: Subject, room: Room) -> Inference {
        match subject {
            Subject::Program => self.group(print::schema("program"), None),
            Subject::Module(id) => self
                .group(print::module(&self.checked.tree, &self.checked.tree.modules[id]), Some(id)),
            Subject::Constant(id) => self.constant(id, room),
            Subject::Declaration(id) => self.declaration(id, room),
            Subject::Routine(id) => self.routine(id),
            Subject::Annotation(id) => self.annotation(id, room),
            Subject::Size(high) => self.size(high, room),
            Subject::Statement(id) => self.statement(id, room),
            Subject::Expression(id) => self.expression(id, room),
        }
    }

    /// Whether nothing fails in a judgment or above it.
    fn holds(&self, node: Node) -> bool {
        let Node::Of(subject) = node else { return true };
        if subject == Subject::Program {
            return self.failing.is_empty();
        }
        let span = subject.span(&self.checked.tree);
        let later = &self.failing[self.failing.partition_point(|own| own.from < span.from)..];
        let mut inside =
            later.iter().take_while(|own| own.from < span.to).filter(|own| own.to <= span.to);
        // A judgment may fail that has the same text as its premise, like a size and its expression.
        let is_own = |own: &Span| *own != span || !matches!(subject, Subject::Expression(_));
        !self.errors.contains_key(&subject)
            && !inside.any(is_own)
            && !is_untyped(&self.checked, subject)
    }

    /// `π`, with an index that stands for its variables where there is room to explain it.
    fn context(
        &self,
        subject: Subject,
        scope: Option<VariableId>,
        detail: Detail,
    ) -> (Text, Vec<Abbreviation>) {
        let Some(last) = scope.filter(|_| detail.abbreviate) else {
            return (
                print::schema(if subject == Subject::Program { "" } else { "π " }),
                Vec::new(),
            );
        };
        let variables = self.checked.variables_in(scope).take(SHOWN_VARIABLES + 1);
        let mut shown: Vec<_> = variables.map(|own| self.typed(own.name, own.ty)).collect();
        if let Some(rest) = shown.get_mut(SHOWN_VARIABLES) {
            *rest = print::schema("…");
        }
        shown.push(print::schema("π"));
        shown.reverse();
        let name = indexed("π", last - self.last_of_prelude);
        let context = Text::styled(Style::Meta, &name).plain(" ");
        (context, vec![Abbreviation { name, meaning: Text::join(shown, ", ") }])
    }
}
