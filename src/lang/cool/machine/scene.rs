//! What the reader sees of a step: the expression, its rule, and where the run is.

use super::code::{Address, CONSTRUCTED, Operation};
use super::event::{Event, Outcome};
use super::heap::Value;
use super::{Evaluator, derivation};
use crate::board::*;
use crate::lang::cool::classes::{BOOL, INT, STRING};
use crate::lang::cool::print;
use crate::lang::cool::syntax::FeatureKind;
use crate::lang::cool::typing::Scope;

const LINE_ROOM: Room = Room(24);

impl Evaluator {
    /// The expression about to be evaluated.
    pub(super) fn scene(&self, room: Room) -> Scene {
        let (tree, site) = (&self.code.checked.tree, self.code.sites[self.next as usize]);
        let expression = site.feature.map_or(tree.start, |_| site.expression);
        let term = print::expression(tree, expression, room.min(LINE_ROOM));
        Scene { line: Line { term, ..Line::default() }, ..self.picture(None) }
    }

    pub(super) fn scene_after(&self, event: &Event, room: Room) -> Scene {
        let checked = &self.code.checked;
        let mut term = print::expression(&checked.tree, event.site.expression, room.min(LINE_ROOM));
        if let Outcome::Concluded(value) = &event.result {
            let mut value = value.clone();
            value.0.iter_mut().for_each(|piece| piece.result = true);
            term = term.plain(" ⇓ ").then(value);
        }
        let (rules, effect) = (vec![event.rule.name()], event.effect.clone());
        let trail = self.trail.iter().cloned().collect();
        Scene {
            line: Line { arrow: "→", term, rules, effect, ..Line::default() },
            sentence: Some(self.sentence(event)),
            derivation: Some(derivation::of_last_step(trail, checked.clone(), self.locale)),
            span: match event.operation {
                Operation::Initialise(_) => self.code.sites[event.address as usize]
                    .feature
                    .map(|attribute| checked.tree.features[attribute].span),
                _ => {
                    event.site.feature.map(|_| checked.tree.expressions[event.site.expression].span)
                }
            },
            ..self.picture(event.touched.as_ref())
        }
    }

    /// The rule's own sentence, except at the later stages of a rule that has several.
    fn sentence(&self, event: &Event) -> String {
        let (english, spanish) = match (event.operation, &event.result) {
            (_, Outcome::Failed) => {
                ("This step cannot be completed.", "Este paso no se puede completar.")
            }
            (Operation::Return, _) => (
                "The method returns: the value of its body is that of the call.",
                "El método retorna: el valor de su cuerpo es el de la llamada.",
            ),
            (Operation::Initialise(_), _) => (
                "The attribute takes the value of its initialiser.",
                "El atributo toma el valor de su inicializador.",
            ),
            (Operation::Constructed, _) => (
                "Every initialiser has run, so the object is ready.",
                "Ya corrieron todos los inicializadores, así que el objeto está listo.",
            ),
            (Operation::Unbind, _) => (
                "The body's value is the result, and the variable goes out of scope.",
                "El valor del cuerpo es el resultado, y la variable sale de alcance.",
            ),
            _ => return event.rule.sentence(self.locale),
        };
        self.locale.pick(english, spanish).to_owned()
    }

    pub(super) fn show(&self, value: Value) -> Text {
        let constant = |spelling: String| Text::styled(Style::Constant, &spelling);
        match value.class() {
            None => constant("void".to_owned()),
            Some(INT) => constant(value.as_integer().to_string()),
            Some(BOOL) => constant(value.is_true().to_string()),
            Some(STRING) => print::string(self.heap.characters(value, &self.code)),
            Some(class) => {
                let class = self.code.checked.tree.class_name(class);
                constant(format!("{class}#{}", self.heap.serial(value)))
            }
        }
    }

    pub(super) fn scope(&self) -> Scope {
        self.code.sites[self.next as usize].scope
    }

    /// Of the method or the initialiser that an instruction is part of.
    pub(super) fn routine_name(&self, address: Address) -> Option<Text> {
        let tree = &self.code.checked.tree;
        if address == CONSTRUCTED {
            let class = tree.class_name(self.stack.local(0).class()?);
            return Some(print::schema("new ").and(Style::Type, class));
        }
        let feature = &tree.features[self.code.sites[address as usize].feature?];
        let name = Text::styled(Style::Type, tree.class_name(feature.class))
            .plain(".")
            .and(Style::Variable, tree.spelling(feature.name));
        Some(if let FeatureKind::Attribute(_) = feature.kind {
            name.plain(" <- …")
        } else {
            name
        })
    }

    pub(super) fn backtrace(&self) -> Vec<StackEntry> {
        let (tree, sites) = (&self.code.checked.tree, &self.code.sites);
        self.stack.backtrace(self.next, self.stack.depth(), |at| StackEntry {
            name: self.routine_name(at).unwrap_or_default().to_string(),
            span: tree.expressions[sites[at as usize].expression].anchor,
            ..StackEntry::default()
        })
    }
}
