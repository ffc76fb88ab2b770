//! The derivation of a program, read off what the checker noted. A judgment costs nothing until it
//! is printed.

use super::{Checked, Facts, Meaning, Scope};
use crate::board::*;
use crate::lang::cool::classes::{BASIC_CLASSES, Type};
use crate::lang::cool::faults::Subject;
use crate::lang::cool::rules::typing::*;
use crate::lang::cool::syntax::*;
use crate::lang::cool::{messages, print};
use std::collections::BTreeMap;
use std::rc::Rc;

/// The innermost binders of an environment that are spelt out.
const SHOWN_BINDERS: usize = 8;
/// A feature's body is spelt out by its premise.
const BODY: Room = Room(4);
/// A subject's number is its index times this, plus its kind.
const KINDS: usize = 4;

struct Deriver {
    checked: Rc<Checked>,
    /// The first fault of each judgment that has one.
    faults: BTreeMap<Subject, usize>,
    locale: Locale,
}

pub fn derivation(checked: &Rc<Checked>, root: Subject, locale: Locale) -> Derivation {
    let faults = checked.faults.iter().enumerate().rev().map(|(at, fault)| (fault.subject, at));
    let deriver = Deriver { checked: checked.clone(), faults: faults.gather(), locale };
    let checked = checked.clone();
    Derivation::new(number(root), move |id, detail| deriver.judgment(id, detail))
        .locating(move |selection| checked.subject_at(selection).map(number))
}

fn number(subject: Subject) -> usize {
    match subject {
        Subject::Program => 0,
        Subject::Class(id) => id * KINDS + 1,
        Subject::Feature(id) => id * KINDS + 2,
        Subject::Expression(id) => id * KINDS + 3,
    }
}

impl Checked {
    /// The smallest class, feature or expression that includes a selection.
    pub fn subject_at(&self, selection: Span) -> Option<Subject> {
        let tree = &self.tree;
        let expressions =
            tree.expressions.iter().zip(0..).map(|(own, id)| (own.span, Subject::Expression(id)));
        let features =
            tree.features.iter().zip(0..).map(|(own, id)| (own.span, Subject::Feature(id)));
        let classes = tree.classes.iter().zip(0..).map(|(own, id)| (own.span, Subject::Class(id)));
        let includes = |span: Span| {
            span.from < span.to && span.touches(selection.from) && span.touches(selection.to)
        };
        let candidates = expressions.chain(features).chain(classes).filter(|own| includes(own.0));
        candidates.min_by_key(|(span, _)| span.to - span.from).map(|(_, subject)| subject)
    }
}

impl Deriver {
    fn judgment(&self, number: usize, detail: Detail) -> Option<Judgment> {
        let (tree, id) = (&self.checked.tree, number / KINDS);
        let (subject, mut judgment) = match number % KINDS {
            0 => (Subject::Program, self.program()),
            1 => (Subject::Class(id), self.class(id, tree.classes.get(id)?)),
            2 => (Subject::Feature(id), self.feature(id, tree.features.get(id)?)),
            _ => (Subject::Expression(id), self.expression(id, tree.expressions.get(id)?, detail)),
        };
        let faults = &self.checked.faults;
        if let Some(&fault) = self.faults.get(&subject) {
            judgment.standing = Standing::Fails;
            judgment.note =
                Some(messages::fault(&faults[fault], &self.checked, self.locale).message);
        } else if judgment.span.map_or(!faults.is_empty(), |span| self.has_fault_within(span)) {
            judgment.standing = Standing::Open;
        }
        judgment.folded &= judgment.standing == Standing::Holds;
        Some(judgment)
    }

    fn has_fault_within(&self, span: Span) -> bool {
        let faults = &self.checked.faults;
        let is_placed = |at: Span| at != Span::default();
        let first = faults.partition_point(|own| is_placed(own.span) && own.span.from < span.from);
        // A fault may lie on the very expression that its parent could not use.
        let is_own = |subject| match subject {
            Subject::Expression(id) => span.through(self.checked.tree.expressions[id].span) == span,
            Subject::Feature(id) => span.through(self.checked.tree.features[id].span) == span,
            Subject::Class(_) | Subject::Program => false,
        };
        faults[first..]
            .iter()
            .take_while(|own| own.span.from < span.to)
            .any(|own| is_own(own.subject))
    }

    fn program(&self) -> Judgment {
        let classes = BASIC_CLASSES..self.checked.tree.classes.len();
        Judgment {
            rule: PROGRAM.name(),
            conclusion: print::schema("M ⊢ program"),
            premises: classes.map(|class| number(Subject::Class(class))).collect(),
            conditions: vec![print::schema("M(Main, main) = (T)")],
            ..Judgment::default()
        }
    }

    fn class(&self, id: ClassId, class: &Class) -> Judgment {
        let is_checked = self.checked.classes.named(class.name.id) == Some(id);
        let features = class.features.iter().filter(|_| is_checked);
        Judgment {
            rule: CLASS.name(),
            conclusion: print::schema("M ⊢ ").then(print::class_heading(&self.checked.tree, class)),
            premises: features.map(|&feature| number(Subject::Feature(feature))).collect(),
            span: Some(class.span),
            ..Judgment::default()
        }
    }

    fn feature(&self, id: FeatureId, feature: &Feature) -> Judgment {
        let (tree, class) = (&self.checked.tree, feature.class);
        let declared = self.checked.classes.signatures[id].ty;
        let (rule, declaration) = match feature.kind {
            FeatureKind::Method(..) => (METHOD, self.signature(class, id)),
            FeatureKind::Attribute(initial) => (
                if initial.is_some() { ATTR_INIT } else { ATTR_NO_INIT },
                self.look_up(self.environment(None, class), feature.name, declared, class),
            ),
        };
        let body = feature.expression();
        let conformance = body.map(|body| self.conformance(body, declared));
        Judgment {
            rule: rule.name(),
            conclusion: self
                .turnstile(self.environment(None, class), class)
                .then(print::feature(tree, feature, BODY)),
            premises: body.map(Subject::Expression).map(number).into_iter().collect(),
            conditions: [declaration].into_iter().chain(conformance).collect(),
            span: Some(feature.span),
            folded: body.is_some(),
            ..Judgment::default()
        }
    }

    fn expression(&self, id: ExpressionId, expression: &Expression, detail: Detail) -> Judgment {
        let Facts { ty, class, scope, .. } = self.checked.facts[id];
        let (mut environment, mut abbreviations) = (self.environment(scope, class), Vec::new());
        if let Some(binder) = scope.filter(|_| detail.abbreviate) {
            let name = indexed("O", binder + 1);
            let meaning = std::mem::replace(&mut environment, Text::styled(Style::Meta, &name));
            abbreviations.push(Abbreviation { name, meaning });
        }
        let (rule, conditions) = self.rule(id, &expression.form, &environment);
        let parts = expression.form.parts().into_iter();
        Judgment {
            rule: rule.name(),
            conclusion: self
                .turnstile(environment, class)
                .then(print::expression(&self.checked.tree, id, detail.room))
                .plain(" : ")
                .then(self.ty(ty, class)),
            premises: parts.map(|part| number(Subject::Expression(part))).collect(),
            conditions,
            standing: if ty == Type::Unknown { Standing::Open } else { Standing::Holds },
            span: Some(expression.span),
            abbreviations,
            ..Judgment::default()
        }
    }

    /// The rule for an expression, and its premises that are not typing judgments.
    fn rule(&self, id: ExpressionId, form: &Form, environment: &Text) -> (Rule, Vec<Text>) {
        let Checked { facts, binders, classes, .. } = &*self.checked;
        let Facts { ty, class, meaning, .. } = facts[id];
        let declared = match meaning {
            Some(Meaning::Local(binder)) => binders[binder].ty,
            Some(Meaning::Feature(feature)) => classes.signatures[feature].ty,
            None => Type::Unknown,
        };
        let look_up = |name| self.look_up(environment.clone(), name, declared, class);
        let join = |branches: &[ExpressionId]| {
            let types = branches.iter().map(|&branch| self.ty(facts[branch].ty, class));
            vec![Text::join(types, " ⊔ ").plain(" = ").then(self.ty(ty, class))]
        };
        match *form {
            Form::Variable(name) => (VAR, vec![look_up(name)]),
            Form::Assign(name, value) => {
                (ASSIGN, vec![look_up(name), self.conformance(value, declared)])
            }
            Form::Boolean(truth) => (if truth { TRUE } else { FALSE }, Vec::new()),
            Form::Integer(_) => (INT, Vec::new()),
            Form::String(_) => (STRING, Vec::new()),
            Form::New(_) => (NEW, Vec::new()),
            Form::Dispatch(ref call) => {
                (call.class.map_or(DISPATCH, |_| STATIC_DISPATCH), self.dispatch(id, call))
            }
            Form::If(_, then, otherwise) => (IF, join(&[then, otherwise])),
            Form::Block(_) => (SEQUENCE, Vec::new()),
            Form::Let(_, Some(initial), body) => {
                let declared = facts[body].scope.map_or(Type::Unknown, |x| binders[x].ty);
                (LET_INIT, vec![self.conformance(initial, declared)])
            }
            Form::Let(_, None, _) => (LET_NO_INIT, Vec::new()),
            Form::Case(..) => (CASE, join(&form.parts()[1..])),
            Form::Loop(..) => (LOOP, Vec::new()),
            Form::Unary(Unary::IsVoid, _) => (ISVOID, Vec::new()),
            Form::Unary(Unary::Not, _) => (NOT, Vec::new()),
            Form::Unary(Unary::Negate, _) => (NEG, Vec::new()),
            Form::Binary(Binary::Equal, ..) => (EQUAL, Vec::new()),
            Form::Binary(Binary::Less | Binary::AtMost, ..) => (COMPARE, Vec::new()),
            Form::Binary(..) => (ARITH, Vec::new()),
        }
    }

    fn dispatch(&self, id: ExpressionId, call: &Dispatch) -> Vec<Text> {
        let Checked { facts, classes, .. } = &*self.checked;
        let named = call.class.and_then(|class| classes.named(class.id));
        let mut conditions = Vec::new();
        conditions.extend(named.map(|class| self.conformance(call.receiver, Type::Class(class))));
        if let Some(class) = named.or(facts[call.receiver].ty.class(facts[id].class))
            && let Some(Meaning::Feature(method)) = facts[id].meaning
        {
            conditions.push(self.signature(class, method));
            let arguments = call.arguments.iter().zip(&classes.signatures[method].formals);
            conditions.extend(arguments.map(|(&argument, &ty)| self.conformance(argument, ty)));
        }
        conditions
    }

    /// `T ≤ upper`, where `T` is the type of `part`.
    fn conformance(&self, part: ExpressionId, upper: Type) -> Text {
        let Facts { ty, class, .. } = self.checked.facts[part];
        let holds = self.checked.classes.conforms(ty, upper, class);
        let relation = self.ty(ty, class).plain(" ≤ ").then(self.ty(upper, class));
        if holds { relation } else { relation.plain(" ✗") }
    }

    /// `M(C, f) = (T₁, …, Tₙ, T)`.
    fn signature(&self, class: ClassId, method: FeatureId) -> Text {
        let (tree, method) = (&self.checked.tree, &self.checked.tree.features[method]);
        let types = method.formals().iter().map(|formal| formal.ty).chain([method.ty]);
        let types = types.map(|ty| Text::styled(Style::Type, tree.spelling(ty)));
        print::schema("M(")
            .and(Style::Type, tree.class_name(class))
            .plain(", ")
            .and(Style::Variable, tree.spelling(method.name))
            .plain(") = (")
            .then(Text::join(types, ", "))
            .plain(")")
    }

    fn look_up(&self, environment: Text, name: Name, ty: Type, class: ClassId) -> Text {
        let name = self.checked.tree.spelling(name);
        environment.plain("(").and(Style::Variable, name).plain(") = ").then(self.ty(ty, class))
    }

    /// `O_C[T/x]…`.
    fn environment(&self, scope: Scope, class: ClassId) -> Text {
        let tree = &self.checked.tree;
        let mut binders: Vec<_> = self.checked.binders_in(scope).take(SHOWN_BINDERS + 1).collect();
        let mut text = print::subscripted(Text::styled(Style::Meta, "O"), tree.class_name(class));
        if binders.len() > SHOWN_BINDERS {
            binders.pop();
            text = text.plain("[…]");
        }
        binders.iter().rev().map(|&id| &self.checked.binders[id]).fold(text, |text, binder| {
            let text = text.plain("[").then(self.ty(binder.ty, class)).plain("/");
            text.and(Style::Variable, tree.spelling(binder.name)).plain("]")
        })
    }

    fn turnstile(&self, environment: Text, class: ClassId) -> Text {
        let class = self.checked.tree.class_name(class);
        environment.then(print::schema(", M, ")).and(Style::Type, class).plain(" ⊢ ")
    }

    fn ty(&self, ty: Type, class: ClassId) -> Text {
        print::ty(&self.checked.tree, ty, class)
    }
}
