//! What a class may declare, given what it inherits, and what `Main` must declare.

use super::{ClassTable, Signature, Type};
use crate::board::Span;
use crate::lang::cool::faults::{Faults, Subject, TypeError};
use crate::lang::cool::syntax::*;

impl ClassTable {
    /// Its parent's features must be declared already.
    pub(super) fn declare_features(&mut self, class: ClassId, tree: &Tree, faults: &mut Faults) {
        if let Some(parent) = self.entries[class].parent {
            let (inherited, entry) = (self.entries[parent].clone(), &mut self.entries[class]);
            (entry.attributes, entry.methods) = (inherited.attributes, inherited.methods);
            entry.is_uncertain |= inherited.is_uncertain;
        }
        for &id in &tree.classes[class].features {
            let (feature, subject) = (&tree.features[id], Subject::Feature(id));
            let formal = |formal: &Formal| self.resolve_class(formal.ty, subject, faults);
            let formals = feature.formals().iter().map(formal).collect();
            let ty = self.resolve(feature.ty, subject, faults);
            self.signatures[id] = Signature { formals, ty, slot: 0 };
            let declared = match feature.kind {
                FeatureKind::Attribute(_) => self.declare_attribute(id, feature, tree),
                FeatureKind::Method(..) => self.declare_method(id, feature, tree),
            };
            if let Err((span, error)) = declared {
                faults.report(subject, span, error);
            }
        }
    }

    fn declare_attribute(&mut self, id: FeatureId, attribute: &Feature, tree: &Tree) -> Declared {
        let (name, attributes) = (attribute.name, &mut self.entries[attribute.class].attributes);
        let Some(&first) = attributes.get(&name.id) else {
            if name.id == SELF {
                return Err((name.span, TypeError::SelfBound));
            }
            self.signatures[id].slot = attributes.size();
            attributes.insert_mut(name.id, id);
            return Ok(());
        };
        let is_own = tree.features[first].class == attribute.class;
        // Its uses may mean either declaration. Where those differ, no use is held against it.
        if self.signatures[id].ty != self.signatures[first].ty {
            self.signatures[id].ty = Type::Unknown;
        }
        attributes.insert_mut(name.id, id);
        let error = if is_own { TypeError::RepeatedFeature } else { TypeError::InheritedAttribute };
        Err((name.span, error(first)))
    }

    fn declare_method(&mut self, id: FeatureId, method: &Feature, tree: &Tree) -> Declared {
        let (name, methods) = (method.name, &mut self.entries[method.class].methods);
        let earlier = methods.get(&name.id).copied();
        if let Some(first) = earlier.filter(|&first| tree.features[first].class == method.class) {
            return Err((name.span, TypeError::RepeatedFeature(first)));
        }
        self.signatures[id].slot = earlier.map_or(methods.size(), |old| self.signatures[old].slot);
        methods.insert_mut(name.id, id);
        let Some(inherited) = earlier else { return Ok(()) };

        let (new, old) = (&self.signatures[id], &self.signatures[inherited]);
        if new.formals.len() != old.formals.len() {
            return Err((name.span, TypeError::Override(inherited)));
        }
        let written = method.formals().iter().map(|formal| formal.ty).chain([method.ty]);
        let types = new.formals.iter().zip(&old.formals).chain([(&new.ty, &old.ty)]);
        let differs =
            |(new, old): (&Type, &Type)| new != old && ![*new, *old].contains(&Type::Unknown);
        match written.zip(types).find(|&(_, types)| differs(types)) {
            Some((ty, _)) => Err((ty.span, TypeError::Override(inherited))),
            None => Ok(()),
        }
    }

    pub(super) fn require_main(&self, tree: &Tree, faults: &mut Faults) {
        let Some(class) = self.named(MAIN_CLASS) else {
            faults.report(Subject::Program, Span::default(), TypeError::NoMainClass);
            return;
        };
        let main = self.entries[class].methods.get(&MAIN_METHOD).map(|&id| &tree.features[id]);
        let (span, error) = match main.filter(|main| main.class == class) {
            Some(main) if main.formals().is_empty() => return,
            Some(main) => (main.name.span, TypeError::MainWithFormals),
            None => (tree.classes[class].name.span, TypeError::NoMainMethod),
        };
        faults.report(Subject::Program, span, error);
    }
}

type Declared = Result<(), (Span, TypeError)>;
