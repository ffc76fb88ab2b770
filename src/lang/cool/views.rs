//! A program on the board: parsed and checked once, and compiled when it is first run.

use super::classes::{BASIC_CLASSES, Type};
use super::faults::Subject;
use super::machine::Evaluator;
use super::parse::{self, SyntaxError};
use super::syntax::*;
use super::typing::{self, Checked};
use super::{messages, print, rules};
use crate::board::*;
use crate::lang::{Answer, Content, Program};
use std::collections::BTreeSet;
use std::rc::Rc;

const EVALUATION: &str = "evaluation";
const TYPING: &str = "typing";
const CLASSES: &str = "classes";

pub struct Loaded {
    read: Result<Rc<Checked>, Vec<SyntaxError>>,
    locale: Locale,
}

impl Loaded {
    pub fn new(source: &Source, locale: Locale) -> Loaded {
        Loaded { read: parse::program(source).map(typing::check).map(Rc::new), locale }
    }

    /// A faulty program's derivation starts at the feature or the class of its first fault.
    pub fn check(&self) -> Answer {
        let derivation = self.read.as_ref().ok().map(|checked| {
            let root = checked.faults.first().map_or(Subject::Program, |fault| {
                let holds = |feature: &Feature| feature.span.through(fault.span) == feature.span;
                match (fault.subject, checked.tree.features.iter().position(holds)) {
                    (Subject::Expression(_), Some(feature)) => Subject::Feature(feature),
                    (subject, _) => subject,
                }
            });
            typing::derivation(checked, root, self.locale)
        });
        Answer { derivation, ..self.verdict(Room::WHOLE) }
    }

    pub fn run(&self) -> Answer {
        let mut answer = self.verdict(Room::WHOLE);
        match self.runnable().map(|checked| Evaluator::new(checked, self.locale)) {
            Some(Some(machine)) => answer.machine = Some(Box::new(machine)),
            Some(None) => answer.diagnostics.push(messages::too_many_slots(self.locale)),
            None => {}
        }
        answer
    }

    fn runnable(&self) -> Option<&Rc<Checked>> {
        self.read.as_ref().ok().filter(|checked| checked.faults.is_empty())
    }

    fn obstacle(&self, view: &str) -> Option<Unavailable> {
        let (english, spanish) = match self.read {
            Err(_) => ("The program cannot be read yet.", "Todavía no se puede leer el programa."),
            Ok(_) if view == EVALUATION && self.runnable().is_none() => (
                "A program runs only once it is well typed.",
                "Un programa solo corre cuando está bien tipado.",
            ),
            Ok(_) => return None,
        };
        Some(Unavailable { reason: self.locale.pick(english, spanish).to_owned(), remedy: None })
    }
}

impl Program for Loaded {
    /// The program's type is that of `(new Main).main()`.
    fn verdict(&self, _: Room) -> Answer {
        let locale = self.locale;
        let diagnostics = match &self.read {
            Err(errors) => {
                Diagnostic::listed(errors, |own| messages::syntax_error(own, locale), locale)
            }
            Ok(checked) => Diagnostic::listed(
                &checked.faults,
                |own| messages::fault(own, checked, locale),
                locale,
            ),
        };
        let ty = self.runnable().map(|checked| type_of(checked, checked.tree.start));
        Answer { ty, diagnostics, ..Answer::default() }
    }

    fn views(&self) -> Vec<View> {
        let view = |id, kind, english: &str, spanish: &str| View {
            id,
            title: self.locale.pick(english, spanish).to_owned(),
            kind,
            settings: Vec::new(),
            unavailable: self.obstacle(id),
        };
        vec![
            view(EVALUATION, ViewKind::Steps, "Evaluation", "Evaluación"),
            view(TYPING, ViewKind::Derivation, "Typing", "Tipado"),
            view(CLASSES, ViewKind::Sheet, "Hierarchy", "Jerarquía"),
        ]
    }

    fn content(&self, view: &str) -> Option<Content> {
        let (checked, locale) = (self.read.as_ref().ok()?.clone(), self.locale);
        Some(match view {
            EVALUATION => Content::Steps(match Evaluator::new(self.runnable()?, locale) {
                Some(machine) => Box::new(machine),
                None => {
                    let refusal = Err(messages::too_many_slots(locale).into());
                    Box::new(Recording::new(0, refusal, |_, _| Scene::default()))
                }
            }),
            TYPING => Content::Derivation(typing::derivation(&checked, Subject::Program, locale)),
            CLASSES => {
                Content::Sheet(Box::new(move |room| hierarchy(&checked).sheet(room, locale)))
            }
            _ => return None,
        })
    }

    fn rules(&self) -> Vec<RuleCard> {
        rules::cards(self.locale)
    }

    fn hover(&self, offset: u32) -> Option<Hover> {
        let checked = self.read.as_ref().ok()?;
        let id =
            expression_at(checked, offset).filter(|&id| checked.facts[id].ty != Type::Unknown)?;
        let text = print::expression(&checked.tree, id, Room::PHRASE).plain(" : ");
        Some(Hover {
            span: checked.tree.expressions[id].span,
            text: text.then(type_of(checked, id)),
        })
    }

    fn names_in_scope(&self, _: &Source, offset: u32) -> Vec<Completion> {
        let Ok(checked) = &self.read else { return Vec::new() };
        let Some(id) = expression_at(checked, offset) else { return Vec::new() };
        let (tree, facts) = (&checked.tree, checked.facts[id]);
        let class = &checked.classes.entries[facts.class];
        let locals = checked.binders_in(facts.scope).map(|own| &checked.binders[own]);
        let features = class.attributes.values().chain(class.methods.values());
        let features =
            features.map(|&own| (tree.features[own].name, checked.classes.signatures[own].ty));
        let mut seen = BTreeSet::new();
        let completion = |(name, ty)| Completion {
            name: tree.spelling(name).to_owned(),
            detail: Some(print::ty(tree, ty, facts.class).to_string()),
        };
        let names = locals.map(|binder| (binder.name, binder.ty)).chain(features);
        names.filter(|(name, _)| seen.insert(name.id)).map(completion).collect()
    }
}

fn type_of(checked: &Checked, id: ExpressionId) -> Text {
    print::ty(&checked.tree, checked.facts[id].ty, checked.facts[id].class)
}

fn expression_at(checked: &Checked, offset: u32) -> Option<ExpressionId> {
    match checked.subject_at(Span { from: offset, to: offset })? {
        Subject::Expression(id) => Some(id),
        _ => None,
    }
}

fn hierarchy(Checked { tree, classes, .. }: &Checked) -> Hierarchy {
    let outline = |&id: &ClassId| {
        let names = |of_methods: bool| {
            let features = tree.classes[id].features.iter().map(|&own| &tree.features[own]);
            let wanted =
                features.filter(|own| matches!(own.kind, FeatureKind::Method(..)) == of_methods);
            wanted.map(|own| tree.spelling(own.name).to_owned()).collect()
        };
        ClassOutline {
            name: tree.class_name(id).to_owned(),
            superclass: classes.entries[id].parent.map(|own| classes.entries[own].family.start),
            fields: names(false),
            methods: names(true),
            span: (id >= BASIC_CLASSES).then_some(tree.classes[id].span),
        }
    };
    Hierarchy(classes.preorder.iter().map(outline).collect())
}
