//! The state beside a step: `self`, the environment, the calls, and the objects that they reach.

use super::Evaluator;
use super::event::{Location, Touched};
use super::heap::Value;
use crate::board::*;
use crate::lang::cool::syntax::{Name, SELF};
use std::collections::BTreeSet;

/// Those past it are counted without asking whether a variable hides them.
const EXAMINED_ATTRIBUTES: usize = 200;
const DRAWN_VARIABLES: usize = 24;
const DRAWN_CALLS: usize = 12;

/// A panel, and the value that each of its rows stands for.
type Pointing = (Panel, Vec<Value>);

impl Evaluator {
    pub(super) fn picture(&self, touched: Option<&Touched>) -> Scene {
        let pointing = [self.own_object(touched), self.environment(touched), self.call_stack()];
        let (mut roots, mut reached) = (Vec::new(), vec![self.stack.under(0)]);
        for (panel, values) in &pointing {
            for (row, &value) in values.iter().enumerate() {
                roots.extend(self.target(value).map(|target| HeapRoot {
                    panel: panel.id,
                    row,
                    target,
                }));
            }
            reached.extend(values);
        }
        let heap = HeapPicture { roots, ..self.objects(reached, touched) };
        Scene { panels: pointing.map(|own| own.0).into(), heap: Some(heap), ..Scene::default() }
    }

    fn own_object(&self, touched: Option<&Touched>) -> Pointing {
        let own = (self.stack.depth() > 0)
            .then_some((Name { id: SELF, span: Span::default() }, Location::Local(0)));
        self.variables("self", "self".to_owned(), own.into_iter(), touched)
    }

    /// The innermost variables first, and then the attributes. Hidden ones are left out.
    fn environment(&self, touched: Option<&Touched>) -> Pointing {
        let (code, checked) = (&self.code, &self.code.checked);
        let locals = checked
            .binders_in(self.scope())
            .map(|binder| (checked.binders[binder].name, Location::Local(code.offsets[binder])));
        let attributes = (self.stack.local(0).class().into_iter())
            .flat_map(|class| code.layouts[class].attributes.iter().zip(0..))
            .map(|(&own, slot)| (checked.tree.features[own].name, Location::Attribute(slot)));
        // An inherited method does not see what an heir adds.
        let feature = code.sites[self.next as usize].feature.map(|own| &checked.tree.features[own]);
        let seen =
            feature.map_or(usize::MAX, |own| checked.classes.entries[own.class].attributes.size());
        let mut names = BTreeSet::from([SELF]);
        let examined = attributes.take(seen.min(EXAMINED_ATTRIBUTES));
        let visible = locals.chain(examined).filter(|(name, _)| names.insert(name.id));
        let title = say!(self.locale, "Environment", "Entorno");
        let (mut panel, values) = self.variables("environment", title, visible, touched);
        let all =
            self.stack.local(0).class().map_or(0, |class| code.layouts[class].attributes.len());
        panel.omitted += all.min(seen).saturating_sub(EXAMINED_ATTRIBUTES);
        (panel, values)
    }

    fn variables(
        &self,
        id: &'static str,
        title: String,
        mut variables: impl Iterator<Item = (Name, Location)>,
        touched: Option<&Touched>,
    ) -> Pointing {
        let row = |(name, location): (Name, Location)| {
            let value = self.value_at(location);
            (self.row(name, value, touched.filter(|own| own.location == location)), value)
        };
        let (rows, values) = variables.by_ref().take(DRAWN_VARIABLES).map(row).unzip();
        (Panel { id, title, separator: "↦", rows, omitted: variables.count() }, values)
    }

    fn call_stack(&self) -> Pointing {
        let (mut rows, mut receivers) = (Vec::new(), Vec::new());
        for (at, call) in self.stack.positions(self.next).take(self.stack.depth().min(DRAWN_CALLS))
        {
            let mut key = self.routine_name(at).unwrap_or_default();
            if !call.below.is_empty() {
                let arguments = call.below.iter().map(|&argument| self.show(argument));
                key = key.plain("(").then(Text::join(arguments, ", ")).plain(")");
            }
            rows.push(Row { key, value: self.show(call.values[0]), touch: None, before: None });
            receivers.push(call.values[0]);
        }
        let (title, omitted) =
            (say!(self.locale, "Calls", "Llamadas"), self.stack.depth() - rows.len());
        (Panel { id: "calls", title, separator: "·", rows, omitted }, receivers)
    }

    /// Breadth first from `reached`, for as long as there is room.
    fn objects(&self, mut reached: Vec<Value>, touched: Option<&Touched>) -> HeapPicture {
        let mut picture =
            HeapPicture { title: say!(self.locale, "Store", "Memoria"), ..HeapPicture::default() };
        let (mut seen, mut next) = (BTreeSet::new(), 0);
        while let Some(&object) = reached.get(next) {
            next += 1;
            let unseen = self.target(object).filter(|&id| seen.insert(id));
            let (Some(id), Some(class)) = (unseen, object.class()) else { continue };
            if picture.objects.len() == DRAWN_OBJECTS {
                picture.cut = true;
                break;
            }
            let touch_at =
                |location, owner| touched.filter(|own| own.location == location && object == owner);
            let (attributes, mut fields) = (&self.code.layouts[class].attributes, Vec::new());
            for (slot, &attribute) in attributes.iter().enumerate().take(DRAWN_FIELDS) {
                let value = self.heap.attribute(object, slot);
                let touched = touch_at(Location::Attribute(slot as u32), self.stack.local(0));
                let row = self.row(self.code.checked.tree.features[attribute].name, value, touched);
                fields.push(HeapField { row, target: self.target(value) });
                reached.push(value);
            }
            picture.objects.push(HeapObject {
                id,
                title: self.show(object),
                omitted: attributes.len() - fields.len(),
                fields,
                touch: touch_at(Location::Result, self.stack.under(0)).map(|own| own.touch),
                fate: None,
            });
        }
        sort_by_number(&mut picture.objects, |object| object.id as usize);
        picture
    }

    fn row(&self, name: Name, value: Value, touched: Option<&Touched>) -> Row {
        Row {
            key: Text::styled(Style::Variable, self.code.checked.tree.spelling(name)),
            value: self.show(value),
            touch: touched.map(|own| own.touch),
            before: touched.and_then(|own| own.before.clone()),
        }
    }

    fn target(&self, value: Value) -> Option<u32> {
        value.is_reference().then(|| self.heap.serial(value))
    }
}
