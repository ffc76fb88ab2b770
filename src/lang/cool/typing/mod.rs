//! The type checker. It notes the type and the scope of every expression and what each name means,
//! which is all that a derivation or the machine needs later.

mod derivation;
mod expressions;

pub use derivation::derivation;

use super::classes::{BASIC_CLASSES, ClassTable, Type};
use super::faults::*;
use super::rules::typing::*;
use super::syntax::*;
use crate::board::{Rule, Span, sort_by_number};

pub type BinderId = usize;
/// The object environment `O`, as its innermost binder. The class's attributes lie beyond the last.
pub type Scope = Option<BinderId>;

pub struct Checked {
    pub tree: Tree,
    pub classes: ClassTable,
    /// For each expression.
    pub facts: Vec<Facts>,
    pub binders: Vec<Binder>,
    /// In the order of the source. Those with no place come last.
    pub faults: Vec<Fault>,
}

#[derive(Clone, Copy, Default)]
pub struct Facts {
    pub ty: Type,
    pub class: ClassId,
    pub scope: Scope,
    /// Of the name in a variable, an assignment or a dispatch.
    pub meaning: Option<Meaning>,
}

#[derive(Clone, Copy)]
pub enum Meaning {
    Local(BinderId),
    Feature(FeatureId),
}

/// `self`, a formal parameter, or the variable of a `let` or of a branch.
pub struct Binder {
    pub name: Name,
    pub ty: Type,
    pub outer: Scope,
    /// The binder of the same name that it hides.
    hidden: Option<BinderId>,
}

struct Checker<'a> {
    tree: &'a Tree,
    classes: &'a ClassTable,
    facts: Vec<Facts>,
    binders: Vec<Binder>,
    faults: Faults,
    class: ClassId,
    scope: Scope,
    /// For each name, its innermost binder.
    visible: Vec<Option<BinderId>>,
}

/// The walk keeps its own stack, since a chain of operators is as deep as it is long.
enum Task {
    Visit(ExpressionId),
    Bind(ExpressionId, Formal),
    Unbind,
    Conclude(ExpressionId),
}

pub fn check(tree: Tree) -> Checked {
    let mut faults = Faults::default();
    let classes = ClassTable::new(&tree, &mut faults);
    let mut checker = Checker {
        tree: &tree,
        classes: &classes,
        facts: vec![Facts::default(); tree.expressions.len()],
        binders: Vec::new(),
        faults,
        class: 0,
        scope: None,
        visible: vec![None; tree.names.count()],
    };
    for (id, class) in tree.classes.iter().enumerate().skip(BASIC_CLASSES) {
        if classes.named(class.name.id) == Some(id) {
            checker.class = id;
            checker.enter(Name { id: SELF, span: Span::default() }, Type::OfSelf);
            class.features.iter().for_each(|&feature| checker.feature(feature));
            checker.unbind();
        }
    }
    if checker.faults.0.is_empty() {
        checker.expression(tree.start);
    }
    let Checker { facts, binders, faults: Faults(mut faults), .. } = checker;
    sort_by_number(&mut faults, |fault| match fault.error {
        TypeError::NoMainClass => usize::MAX,
        _ => fault.span.from as usize,
    });
    Checked { tree, classes, facts, binders, faults }
}

impl Checked {
    /// From the innermost outwards.
    pub fn binders_in(&self, scope: Scope) -> impl Iterator<Item = BinderId> {
        std::iter::successors(scope, |&binder| self.binders[binder].outer)
    }
}

impl Checker<'_> {
    /// T-Attr-Init, T-Attr-No-Init and T-Method.
    fn feature(&mut self, id: FeatureId) {
        let (feature, signature) = (&self.tree.features[id], &self.classes.signatures[id]);
        let (subject, Some(expression)) = (Subject::Feature(id), feature.expression()) else {
            return;
        };
        for (&Formal { name, .. }, &ty) in feature.formals().iter().zip(&signature.formals) {
            match self.visible[name.id].filter(|_| name.id != SELF) {
                Some(first) => {
                    let error = TypeError::RepeatedFormal(name, self.binders[first].name.span);
                    let ty = self.faults.report(subject, name.span, error);
                    self.enter(name, ty);
                }
                None => self.bind(subject, name, ty),
            }
        }
        self.expression(expression);
        feature.formals().iter().for_each(|_| self.unbind());
        let (role, rule) = match feature.kind {
            FeatureKind::Attribute(_) => (Role::Initialiser(feature.name), ATTR_INIT),
            FeatureKind::Method(..) => (Role::Body(feature.name), METHOD),
        };
        self.demand(subject, expression, signature.ty, role, rule);
    }

    fn expression(&mut self, root: ExpressionId) {
        let mut tasks = vec![Task::Visit(root)];
        while let Some(task) = tasks.pop() {
            match task {
                Task::Visit(id) => {
                    (self.facts[id].class, self.facts[id].scope) = (self.class, self.scope);
                    tasks.push(Task::Conclude(id));
                    self.schedule_parts(id, &mut tasks);
                }
                Task::Bind(id, Formal { name, ty }) => {
                    let subject = Subject::Expression(id);
                    let ty = match self.tree.expressions[id].form {
                        Form::Case(..) => self.classes.resolve_class(ty, subject, &mut self.faults),
                        _ => self.classes.resolve(ty, subject, &mut self.faults),
                    };
                    self.bind(subject, name, ty);
                }
                Task::Unbind => self.unbind(),
                Task::Conclude(id) => self.facts[id].ty = self.conclude(id),
            }
        }
    }

    /// The last task pushed is the first done.
    fn schedule_parts(&self, id: ExpressionId, tasks: &mut Vec<Task>) {
        let under = |formal, body| [Task::Unbind, Task::Visit(body), Task::Bind(id, formal)];
        match &self.tree.expressions[id].form {
            Form::Let(formal, initial, body) => {
                tasks.extend(under(*formal, *body));
                tasks.extend(initial.map(Task::Visit));
            }
            Form::Case(subject, branches) => {
                tasks.extend(branches.iter().rev().flat_map(|&(formal, body)| under(formal, body)));
                tasks.push(Task::Visit(*subject));
            }
            form => tasks.extend(form.parts().into_iter().rev().map(Task::Visit)),
        }
    }

    fn bind(&mut self, subject: Subject, name: Name, mut ty: Type) {
        if name.id == SELF {
            ty = self.faults.report(subject, name.span, TypeError::SelfBound);
        }
        self.enter(name, ty);
    }

    fn enter(&mut self, name: Name, ty: Type) {
        let id = self.binders.len();
        let (outer, hidden) = (self.scope.replace(id), self.visible[name.id].replace(id));
        self.binders.push(Binder { name, ty, outer, hidden });
    }

    fn unbind(&mut self) {
        if let Some(binder) = self.scope.map(|id| &self.binders[id]) {
            (self.scope, self.visible[binder.name.id]) = (binder.outer, binder.hidden);
        }
    }

    /// The premise `T ≤ needed`, where `T` is the type of `part`.
    fn demand(
        &mut self,
        subject: Subject,
        part: ExpressionId,
        needed: Type,
        role: Role,
        rule: Rule,
    ) {
        let found = self.facts[part].ty;
        if !self.classes.conforms(found, needed, self.class) {
            let error = TypeError::Mismatch { role, found, needed, rule };
            self.faults.report(subject, self.tree.expressions[part].span, error);
        }
    }
}
