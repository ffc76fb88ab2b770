//! What the board and the command line are offered.

use super::checked::Checked;
use super::machine::Evaluator;
use super::parse::SyntaxError;
use super::settings::{Settings, UNCHECKED};
use super::syntax::{Class, Goal, Known};
use super::table::Table;
use super::typing::{Claim, Drawing};
use super::{messages, practice, print, rules};
use crate::board::practice::{Exercise, Mode};
use crate::board::*;
use crate::lang::{Answer, Content, Program};
use std::collections::BTreeMap;
use std::rc::Rc;

const EVALUATION: &str = "evaluation";
const TYPING: &str = "typing";
const CLASSES: &str = "classes";
const HIERARCHY: &str = "hierarchy";
const PRACTICE: &str = "practice";

const MOST_ERRORS: usize = 20;

pub struct Loaded {
    settings: Settings,
    read: Result<Rc<Checked>, Vec<SyntaxError>>,
}

impl Loaded {
    pub fn new(source: &Source, settings: Settings) -> Loaded {
        Loaded { settings, read: Checked::new(source.text(), settings).map(Rc::new) }
    }

    pub fn check(&self) -> Answer {
        let program = self.read.as_ref().ok();
        let derivation =
            program.map(|program| Drawing(program.clone()).from(program.typing.program));
        Answer { derivation, ..self.checked() }
    }

    pub fn run(&self) -> Answer {
        let mut answer = self.verdict(Room::WHOLE);
        answer.machine = self.evaluator().map(|machine| Box::new(machine) as _);
        if let Ok(Checked { goal: Some(Goal::Comparison(..)), end, .. }) = self.read.as_deref() {
            answer.conclusion = None;
            answer.diagnostics = vec![messages::no_expression(*end, self.settings.locale)];
        }
        answer
    }

    pub fn compare(&self) -> Answer {
        match self.read.as_deref() {
            Ok(Checked { goal: None | Some(Goal::Expression(_)), end, .. }) => {
                let diagnostics = vec![messages::no_comparison(*end, self.settings.locale)];
                Answer { diagnostics, ..Answer::default() }
            }
            _ => self.check(),
        }
    }

    fn checked(&self) -> Answer {
        let locale = self.settings.locale;
        let program = match &self.read {
            Ok(program) => program,
            Err(errors) => {
                let worded = errors.iter().map(|error| messages::syntax_error(error, locale));
                return Answer {
                    diagnostics: worded.take(MOST_ERRORS).collect(),
                    ..Answer::default()
                };
            }
        };
        let Checked { typing, goal, end, .. } = &**program;
        let mut faults: Vec<_> = typing.faults.iter().collect();
        faults.sort_by_key(|(span, fault)| (fault.is_warning(), span.from));
        let worded = faults.into_iter().take(MOST_ERRORS).map(|at| messages::fault(at, program));
        let mut answer = Answer { diagnostics: worded.collect(), ..Answer::default() };
        match (goal, typing.goal) {
            (None, _) | (_, None) => answer.diagnostics.push(messages::no_expression(*end, locale)),
            _ if !typing.is_accepted() => {}
            (Some(Goal::Expression(_)), Some(at)) => {
                answer.ty = typing.type_at(at).map(print::class)
            }
            (Some(Goal::Comparison(class, of)), _) => {
                answer.conclusion = Some(print::related(&class.name, "<:", &of.name));
            }
        }
        answer
    }

    fn evaluator(&self) -> Option<Evaluator> {
        let program = self.read.as_ref().ok()?;
        Some(Evaluator::new(program.clone(), program.runnable()?))
    }

    /// Why a view has nothing to show.
    fn obstacle(&self, view: &str) -> Option<Unavailable> {
        let (english, spanish, remedy) = match (self.read.as_deref(), view) {
            (Err(_), _) => {
                ("The program cannot be read yet.", "Todavía no se puede leer el programa.", None)
            }
            (_, CLASSES | HIERARCHY) | (Ok(Checked { goal: Some(_), .. }), TYPING) => return None,
            (Ok(program), _) if program.expression().is_none() => {
                ("The program has no expression.", "El programa no tiene una expresión.", None)
            }
            (Ok(program), EVALUATION) if program.runnable().is_none() => (
                "This program is not well typed, so it may get stuck.",
                "Este programa no está bien tipado, así que puede trabarse.",
                Some(UNCHECKED),
            ),
            _ => return None,
        };
        Some(Unavailable { reason: self.settings.locale.pick(english, spanish).to_owned(), remedy })
    }
}

impl Program for Loaded {
    fn verdict(&self, _: Room) -> Answer {
        let mut answer = self.checked();
        if self.read.as_ref().is_ok_and(|program| program.runnable().is_some()) {
            // The student asked to go without types, so lacking one is worth a remark and no more.
            answer.diagnostics.iter_mut().for_each(|found| found.severity = Severity::Note);
        }
        answer
    }

    fn views(&self) -> Vec<View> {
        let view = |id, kind, english: &str, spanish: &str| View {
            id,
            title: self.settings.locale.pick(english, spanish).to_owned(),
            kind,
            settings: Vec::new(),
            unavailable: self.obstacle(id),
        };
        vec![
            view(EVALUATION, ViewKind::Steps, "Evaluation", "Evaluación"),
            view(TYPING, ViewKind::Derivation, "Typing", "Tipado"),
            view(CLASSES, ViewKind::Derivation, "Classes", "Clases"),
            view(HIERARCHY, ViewKind::Sheet, "Hierarchy", "Jerarquía"),
            view(PRACTICE, ViewKind::Practice, "Practice", "Práctica"),
        ]
    }

    fn content(&self, view: &str) -> Option<Content> {
        let (program, locale) = (self.read.as_ref().ok()?.clone(), self.settings.locale);
        let derivation = |root| Content::Derivation(Drawing(program.clone()).from(root));
        Some(match view {
            EVALUATION => Content::Steps(Box::new(self.evaluator()?)),
            TYPING => derivation(program.typing.goal?),
            CLASSES => derivation(program.typing.classes),
            HIERARCHY => {
                Content::Sheet(Box::new(move |room| hierarchy(&program.table).sheet(room, locale)))
            }
            _ => return None,
        })
    }

    fn rules(&self) -> Vec<RuleCard> {
        rules::cards(&self.settings)
    }

    fn modes(&self) -> Vec<Mode> {
        practice::modes(self.obstacle(EVALUATION), self.obstacle(PRACTICE), self.settings.locale)
    }

    fn exercise(&self, mode: &str) -> Option<Box<dyn Exercise>> {
        practice::exercise(mode, self.read.as_ref().ok()?)
    }

    fn hover(&self, offset: u32) -> Option<Hover> {
        let program = self.read.as_ref().ok()?;
        // A part is checked before its whole, so the first to be found is the smallest.
        program.typing.nodes.iter().find_map(|node| match &node.claim {
            Claim::Typed(_, term, Some(ty)) if term.span().touches(offset) => Some(Hover {
                span: term.span(),
                text: program.printer.phrase(term).plain(" : ").then(print::class(ty)),
            }),
            _ => None,
        })
    }
}

/// `Object`, and the classes that descend from it.
fn hierarchy(table: &Table) -> Hierarchy {
    let classes = || {
        let declared = table.classes.iter().enumerate();
        let first = declared.filter(|&(at, class)| table.position(&class.word.name) == Some(at));
        first.map(|(_, class)| class).filter(|class| table.descends_from_object(&class.word.name))
    };
    let places: BTreeMap<usize, usize> =
        classes().map(|class| class.word.name.number()).zip(1..).gather();
    let object = ClassOutline {
        name: Known::Object.name().to_string(),
        superclass: None,
        fields: Vec::new(),
        methods: Vec::new(),
        span: None,
    };
    let outline = |class: &Class| ClassOutline {
        name: class.word.name.to_string(),
        superclass: Some(places.get(&class.superclass.name.number()).copied().unwrap_or(0)),
        fields: class.fields.iter().map(|field| field.word.name.to_string()).collect(),
        methods: class.methods.iter().map(|method| method.word.name.to_string()).collect(),
        span: Some(class.span),
    };
    Hierarchy(std::iter::once(object).chain(classes().map(outline)).collect())
}
