//! Random programs that the declarative rules accept, as text.

use crate::board::{Random, Room};
use crate::lang::mintyracket::print;
use crate::lang::mintyracket::subtyping::is_subtype;
use crate::lang::mintyracket::syntax::{Shape, Type};

pub struct Generator {
    random: Random,
    scope: Vec<(&'static str, Type)>,
}

pub fn spelled(ty: &Type) -> String {
    print::ty(ty, Room::WHOLE).to_string()
}

impl Generator {
    pub fn new(seed: u64) -> Generator {
        Generator { random: Random::new(seed), scope: Vec::new() }
    }

    /// One of the words.
    fn pick(&mut self, words: &'static str) -> &'static str {
        words.split(' ').nth(self.random.below(words.split(' ').count())).unwrap()
    }

    pub fn ty(&mut self, depth: usize) -> Type {
        match self.random.below(if depth == 0 { 1 } else { 4 }) {
            2 => Type::list(self.ty(depth - 1)),
            3 => Type::arrow(self.ty(depth - 1), self.ty(depth - 1)),
            _ => Type::named(self.pick("integer integer float double boolean boolean Max Min"))
                .unwrap(),
        }
    }

    /// A term whose least type is a subtype of `ty`.
    pub fn term(&mut self, ty: &Type, depth: usize) -> String {
        let Some(inner) = depth.checked_sub(1) else {
            return self.variable(ty).unwrap_or_else(|| self.introduction(ty, 0));
        };
        let (other, name) = (self.ty(1), self.pick("x y z"));
        let (own, others) = (spelled(ty), spelled(&other));
        match self.random.below(12) {
            0 => format!(
                "(if {} {} {})",
                self.term(&Shape::Boolean.into(), inner),
                self.term(ty, inner),
                self.term(ty, inner)
            ),
            1 | 2 => format!(
                "(let ({name} {others} {}) {})",
                self.term(&other, inner),
                self.under(name, &other, ty, inner)
            ),
            3 | 4 => format!(
                "({} {})",
                self.term(&Type::arrow(other.clone(), ty.clone()), inner),
                self.term(&other, inner)
            ),
            5 => format!("(fst {} ({own}))", self.term(&Type::list(ty.clone()), inner)),
            6 => format!("(fix ({name} {own}) {})", self.under(name, ty, ty, inner)),
            7 => self.term(ty, 0),
            _ => self.introduction(ty, inner),
        }
    }

    fn under(&mut self, name: &'static str, declared: &Type, ty: &Type, depth: usize) -> String {
        self.scope.push((name, declared.clone()));
        let body = self.term(ty, depth);
        self.scope.pop();
        body
    }

    fn variable(&mut self, ty: &Type) -> Option<String> {
        let name = self.pick("x y z");
        let (_, declared) = self.scope.iter().rfind(|(own, _)| *own == name)?;
        is_subtype(declared, ty).then(|| name.to_owned())
    }

    fn binary(&mut self, operators: &'static str, operand: &Type, depth: usize) -> String {
        format!(
            "({} {} {})",
            self.pick(operators),
            self.term(operand, depth),
            self.term(operand, depth)
        )
    }

    fn introduction(&mut self, ty: &Type, depth: usize) -> String {
        match (ty.shape(), if depth == 0 { 0 } else { self.random.below(4) }) {
            (Shape::Min, _) => "(error)".to_owned(),
            (Shape::Max, _) => {
                let any = self.ty(depth.min(1));
                self.term(&any, depth)
            }
            (Shape::Integer, 0) => self.pick("0 1 -2 7").to_owned(),
            (Shape::Float | Shape::Double, 0) => self.pick("0 3 0.1 -2.0 1e-9").to_owned(),
            (Shape::Float | Shape::Double, 1) => self.binary("/", ty, depth),
            (Shape::Integer | Shape::Float | Shape::Double, _) => self.binary("+ - *", ty, depth),
            (Shape::Boolean, 0) => self.pick("true #f").to_owned(),
            (Shape::Boolean, 1) => self.binary("==", ty, depth),
            (Shape::Boolean, 2) => self.binary("< > ==", &Shape::Double.into(), depth),
            (Shape::Boolean, _) => {
                format!("(isempty? {})", self.term(&Type::list(Shape::Max.into()), depth))
            }
            (Shape::List(element), 0) if self.random.below(3) == 0 => {
                format!("(null ({}))", spelled(element))
            }
            (Shape::List(element), 0 | 1) => {
                let elements = (0..=self.random.below(3)).map(|_| self.term(element, depth));
                format!("(list {})", elements.collect::<Vec<_>>().join(" "))
            }
            (Shape::List(element), 2) => {
                format!("(cons {} {})", self.term(element, depth), self.term(ty, depth))
            }
            (Shape::List(_), _) => format!("(rst {})", self.term(ty, depth)),
            (Shape::Arrow(from, to), _) => {
                let name = self.pick("x y z");
                format!("(lambda ({name} {}) {})", spelled(from), self.under(name, from, to, depth))
            }
        }
    }
}
