//! Random types, and random relatives of a type.

use super::{Feature, Generator, label};
use crate::lang::lambda::syntax::*;

impl Generator {
    pub fn ty(&mut self, depth: usize) -> Type {
        use Constructor::*;
        let inner = depth.saturating_sub(1);
        if depth > 0
            && !self.extensions.types.is_empty()
            && self.below(2) == 0
            && let Some(declared) = self.declared_type(inner)
        {
            return declared;
        }
        match self.below(if depth == 0 { 6 } else { 16 }) {
            0 => Type::bool(),
            3 if self.has(Feature::Sequences) => Type::unit(),
            4 if self.has(Feature::Subtypes) => {
                Type::constant([Int, Float, Top][self.below(3)].clone())
            }
            6 if self.has(Feature::References) => Type::reference(self.ty(inner)),
            7 if self.has(Feature::References) && self.has(Feature::Subtypes) => {
                Type::new(Source, [self.ty(inner)])
            }
            8 if self.has(Feature::Data) => Type::product(self.ty(inner), self.ty(inner)),
            9 if self.has(Feature::Data) => Type::sum(self.ty(inner), self.ty(inner)),
            10 if self.has(Feature::Lists) => Type::list(self.ty(inner)),
            11 if self.has(Feature::Trees) => Type::tree(self.ty(inner)),
            12 if self.has(Feature::Data) => {
                let labels = [label("a"), label("b")];
                let count = self.below(3);
                Type::record(labels.iter().take(count).map(|label| (label, self.ty(inner))))
            }
            13.. => Type::arrow(self.ty(inner), self.ty(inner)),
            _ if self.has(Feature::Naturals) => Type::nat(),
            _ => Type::bool(),
        }
    }

    /// A subtype, or with `upwards` a supertype.
    pub fn related(&mut self, ty: &Type, upwards: bool) -> Type {
        use Constructor::*;
        let tower = [Bool, Nat, Int, Float];
        let arguments = ty.arguments();
        if let Some(level) = tower.iter().position(|own| own == ty.constructor()) {
            let level = if upwards { level + self.below(4 - level) } else { self.below(level + 1) };
            return Type::constant(tower[level].clone());
        }
        match ty.constructor() {
            _ if upwards && self.below(8) == 0 => Type::constant(Top),
            Top if !upwards => self.ty(1),
            Arrow => Type::arrow(
                self.related(&arguments[0], !upwards),
                self.related(&arguments[1], upwards),
            ),
            Ref if upwards => {
                Type::new([Ref, Source, Sink][self.below(3)].clone(), arguments.to_vec())
            }
            Ref => ty.clone(),
            Source if !upwards => Type::reference(self.related(&arguments[0], false)),
            Sink => Type::new(Sink, [self.related(&arguments[0], !upwards)]),
            Record(_) => {
                let extra = label("c");
                let mut fields: Vec<_> =
                    ty.fields().map(|(label, ty)| (label, self.related(ty, upwards))).collect();
                fields.reverse();
                match upwards {
                    true => fields.truncate(self.below(3)),
                    false => {
                        fields.extend(ty.field(&extra).is_none().then(|| (&extra, Type::unit())))
                    }
                }
                Type::record(fields)
            }
            other => Type::new(
                other.clone(),
                arguments.iter().map(|ty| self.related(ty, upwards)).collect::<Vec<_>>(),
            ),
        }
    }
}
