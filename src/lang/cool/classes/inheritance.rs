//! The classes must form a tree under `Object`. Where they do not, the table is mended into one.

use super::{BASIC_CLASSES, ClassTable, OBJECT, is_value_class};
use crate::lang::cool::faults::{Faults, Subject, TypeError};
use crate::lang::cool::syntax::*;

impl ClassTable {
    pub(super) fn arrange(&mut self, tree: &Tree, faults: &mut Faults) {
        let classes: Vec<ClassId> =
            (0..tree.classes.len()).filter(|&class| self.enter(class, tree, faults)).collect();
        for &class in &classes[1..] {
            let parent = self.parent_of(class, tree, faults);
            self.entries[class].parent = parent.or(Some(OBJECT));
            self.entries[class].is_uncertain = parent.is_none();
        }
        self.break_cycles(&classes, tree, faults);
        self.number(&classes);
    }

    /// Whether the name was free.
    fn enter(&mut self, class: ClassId, tree: &Tree, faults: &mut Faults) -> bool {
        let name = tree.classes[class].name;
        let error = match self.named(name.id) {
            None if name.id != SELF_TYPE => {
                self.by_name[name.id] = Some(class);
                return true;
            }
            Some(first) if first >= BASIC_CLASSES => {
                TypeError::RepeatedClass(name, tree.classes[first].name.span)
            }
            _ => TypeError::ReservedClass(name),
        };
        faults.report(Subject::Class(class), name.span, error);
        false
    }

    fn parent_of(&self, class: ClassId, tree: &Tree, faults: &mut Faults) -> Option<ClassId> {
        let Some(name) = tree.classes[class].parent else { return Some(OBJECT) };
        let error = match self.named(name.id) {
            Some(parent) if !is_value_class(parent) => return Some(parent),
            None if name.id != SELF_TYPE => TypeError::UndefinedClass(name),
            _ => TypeError::SealedParent(name),
        };
        faults.report(Subject::Class(class), name.span, error);
        None
    }

    /// A cycle is one error, at the last of its classes to be written.
    fn break_cycles(&mut self, classes: &[ClassId], tree: &Tree, faults: &mut Faults) {
        let mut reached_from = vec![None; self.entries.len()];
        for &start in classes {
            let (mut path, mut next) = (Vec::new(), Some(start));
            while let Some(class) = next.filter(|&class| reached_from[class].is_none()) {
                reached_from[class] = Some(start);
                path.push(class);
                next = self.entries[class].parent;
            }
            let Some(entrance) = path.iter().position(|&class| Some(class) == next) else {
                continue;
            };
            let mut cycle = path.split_off(entrance);
            let last = (0..cycle.len()).max_by_key(|&index| cycle[index]).unwrap_or(0);
            cycle.rotate_left(last);
            let class = cycle[0];
            self.entries[class].parent = Some(OBJECT);
            self.entries[class].is_uncertain = true;
            let span = tree.classes[class].name.span;
            faults.report(Subject::Class(class), span, TypeError::Cycle(cycle));
        }
    }

    /// In preorder a class's descendants are consecutive, so conformance is two comparisons.
    fn number(&mut self, classes: &[ClassId]) {
        let mut heirs = vec![Vec::new(); self.entries.len()];
        for &class in classes.iter().rev() {
            self.entries[class].parent.into_iter().for_each(|parent| heirs[parent].push(class));
        }
        let mut waiting = vec![OBJECT];
        while let Some(class) = waiting.pop() {
            self.entries[class].family = self.preorder.len()..self.preorder.len() + 1;
            self.preorder.push(class);
            waiting.append(&mut heirs[class]);
        }
        for &class in self.preorder.iter().rev() {
            if let Some(parent) = self.entries[class].parent {
                let end = self.entries[class].family.end.max(self.entries[parent].family.end);
                self.entries[parent].family.end = end;
            }
        }
    }
}
