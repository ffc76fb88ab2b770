//! The class table, and the functions that the rules look things up with.

use super::syntax::*;
use crate::board::limits;
use std::collections::BTreeMap;

/// Lookups know only the classes that descend from `Object`. A class on a cycle, or under one that
/// is not declared, has no entry, so every walk up the hierarchy ends.
pub struct Table {
    pub classes: Vec<Class>,
    /// By the number of a name, its first declaration.
    declarations: BTreeMap<usize, usize>,
    entries: BTreeMap<usize, Entry>,
    /// The first class that has more than `limits::NESTING` ancestors.
    pub too_deep: Option<usize>,
}

struct Entry {
    declaration: usize,
    inherited_fields: usize,
    /// By the number of a name, its position among the class's own fields, or its own methods.
    fields: BTreeMap<usize, usize>,
    methods: BTreeMap<usize, usize>,
}

fn first_positions<'a>(words: impl Iterator<Item = &'a Word>) -> BTreeMap<usize, usize> {
    let mut positions = BTreeMap::new();
    for (position, word) in words.enumerate() {
        positions.entry(word.name.number()).or_insert(position);
    }
    positions
}

impl Table {
    pub fn new(classes: Vec<Class>) -> Table {
        let mut declarations = first_positions(classes.iter().map(|class| &class.word));
        declarations.remove(&Known::Object.name().number());
        let mut subclasses: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
        for &index in declarations.values() {
            subclasses.entry(classes[index].superclass.name.number()).or_default().push(index);
        }
        let (mut entries, mut too_deep) = (BTreeMap::new(), None);
        let mut waiting = vec![(Known::Object.name().number(), 0, 0)];
        while let Some((superclass, inherited_fields, depth)) = waiting.pop() {
            for declaration in subclasses.remove(&superclass).unwrap_or_default() {
                if depth == limits::NESTING {
                    too_deep.get_or_insert(declaration);
                    continue;
                }
                let Class { word, fields, methods, .. } = &classes[declaration];
                waiting.push((word.name.number(), inherited_fields + fields.len(), depth + 1));
                let fields = first_positions(fields.iter().map(|field| &field.word));
                let methods = first_positions(methods.iter().map(|method| &method.word));
                let entry = Entry { declaration, inherited_fields, fields, methods };
                entries.insert(word.name.number(), entry);
            }
        }
        Table { classes, declarations, entries, too_deep }
    }

    /// Where among `classes` a name is first declared.
    pub fn position(&self, class: &Name) -> Option<usize> {
        self.declarations.get(&class.number()).copied()
    }

    pub fn is_declared(&self, class: &Name) -> bool {
        class.is(Known::Object) || self.position(class).is_some()
    }

    pub fn descends_from_object(&self, class: &Name) -> bool {
        class.is(Known::Object) || self.entries.contains_key(&class.number())
    }

    /// The class, its superclass, and so on up to but excluding `Object`.
    pub fn lineage(&self, class: &Name) -> impl Iterator<Item = &Class> {
        self.entries_upward(class).map(|(class, _)| class)
    }

    fn entries_upward(&self, class: &Name) -> impl Iterator<Item = (&Class, &Entry)> {
        let mut next = class.number();
        std::iter::from_fn(move || {
            let entry = self.entries.get(&next)?;
            let class = &self.classes[entry.declaration];
            next = class.superclass.name.number();
            Some((class, entry))
        })
    }

    /// `C <: D`
    pub fn is_subclass(&self, class: &Name, of: &Name) -> bool {
        class == of || self.lineage(class).any(|class| class.superclass.name == *of)
    }

    /// `fields(C)`: those of the superclass, then its own.
    pub fn fields(&self, class: &Name) -> impl Iterator<Item = &Declared> {
        let lineage: Vec<&Class> = self.lineage(class).collect();
        lineage.into_iter().rev().flat_map(|class| &class.fields)
    }

    pub fn field_count(&self, class: &Name) -> usize {
        let own = self.entries_upward(class).next();
        own.map_or(0, |(class, entry)| entry.inherited_fields + class.fields.len())
    }

    /// A field, with its position in `fields(C)`.
    pub fn field(&self, name: &Name, class: &Name) -> Option<(usize, &Declared)> {
        self.entries_upward(class).find_map(|(class, entry)| {
            let &position = entry.fields.get(&name.number())?;
            Some((entry.inherited_fields + position, &class.fields[position]))
        })
    }

    /// `mtype(m, C)` and `mbody(m, C)`: the nearest declaration, and the class that has it.
    pub fn method(&self, name: &Name, class: &Name) -> Option<(&Class, &Method)> {
        self.entries_upward(class).find_map(|(class, entry)| {
            Some((class, &class.methods[*entry.methods.get(&name.number())?]))
        })
    }

    /// The class `S` such that `.suc()` on any natural is `new S(this)`. Only then can the number
    /// that a value stands for be read off it.
    pub fn successor(&self) -> Option<Name> {
        let wrapper = |class: &Name| {
            let (_, suc) = self.method(&Known::Suc.name(), class)?;
            let (Form::New(wrapper), [part]) = (suc.body.form(), suc.body.parts()) else {
                return None;
            };
            (*part.form() == Form::Variable(Known::This.name())).then_some(wrapper)
        };
        wrapper(&Known::Cero.name()).filter(|&class| wrapper(class) == Some(class)).cloned()
    }
}
