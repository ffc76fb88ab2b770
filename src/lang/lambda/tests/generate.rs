//! Random well-typed terms, built from the type down.

use crate::board::Span;
use crate::lang::lambda::syntax::*;
use proptest::prelude::*;
use proptest::test_runner::TestRng;
use std::rc::Rc;

pub struct Generator {
    pub random: TestRng,
    pub names: Names,
    pub scope: Vec<(Name, Type)>,
    pub has_references: bool,
    /// A term may then have any subtype of the type asked for.
    pub has_subtypes: bool,
}

pub fn node(form: Form, parts: impl IntoIterator<Item = Term>) -> Term {
    Term::new(form, parts, Span::default())
}

fn label(text: &str) -> Label {
    Rc::new(text.to_owned())
}

impl Generator {
    fn below(&mut self, bound: usize) -> usize {
        self.random.next_u32() as usize % bound
    }

    fn side(&mut self) -> Side {
        [Side::Left, Side::Right][self.below(2)]
    }

    pub fn ty(&mut self, depth: usize) -> Type {
        use Constructor::*;
        let inner = depth.saturating_sub(1);
        match self.below(if depth == 0 { 6 } else { 16 }) {
            0 => Type::bool(),
            3 => Type::unit(),
            4 if self.has_subtypes => Type::constant([Int, Float, Top][self.below(3)].clone()),
            6 if self.has_references => Type::reference(self.ty(inner)),
            7 if self.has_references && self.has_subtypes => Type::new(Source, [self.ty(inner)]),
            8 => Type::product(self.ty(inner), self.ty(inner)),
            9 => Type::sum(self.ty(inner), self.ty(inner)),
            10 => Type::list(self.ty(inner)),
            11 => Type::tree(self.ty(inner)),
            12 => {
                let labels = [label("a"), label("b")];
                let count = self.below(3);
                Type::record(labels.iter().take(count).map(|label| (label, self.ty(inner))))
            }
            6.. => Type::arrow(self.ty(inner), self.ty(inner)),
            _ => Type::nat(),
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

    pub fn term(&mut self, ty: &Type, depth: usize) -> Term {
        let depth = match depth.checked_sub(1) {
            Some(depth) if self.below(8) > 0 => depth,
            _ => return self.variable(ty).unwrap_or_else(|| self.introduction(ty, 0)),
        };
        let other = self.ty(1);
        match self.below(22) {
            0 => node(
                Form::If,
                [self.term(&Type::bool(), depth), self.term(ty, depth), self.term(ty, depth)],
            ),
            1 | 2 => node(
                Form::App,
                [
                    self.term(&Type::arrow(other.clone(), ty.clone()), depth),
                    self.term(&other, depth),
                ],
            ),
            3 | 4 => {
                let bound = self.term(&other, depth);
                let ([binder], body) = self.under([&other], true, ty, depth);
                node(Form::Let(Rc::new(binder)), [bound, body])
            }
            5 => node(Form::Seq, [self.term(&Type::unit(), depth), self.term(ty, depth)]),
            6 if self.has_references => {
                node(Form::Deref, [self.term(&Type::reference(ty.clone()), depth)])
            }
            7 => node(Form::Fix, [self.term(&Type::arrow(ty.clone(), ty.clone()), depth)]),
            8 => {
                let record = Type::record([(&label("a"), other), (&label("b"), ty.clone())]);
                node(Form::Project(label("b")), [self.term(&record, depth)])
            }
            9 => {
                let side = self.side();
                let pair = side.pick(
                    Type::product(ty.clone(), other.clone()),
                    Type::product(other, ty.clone()),
                );
                node(Form::Component(side), [self.term(&pair, depth)])
            }
            10 => {
                let sum = self.term(&Type::sum(other.clone(), Type::nat()), depth);
                let ([x], on_left) = self.under([&other], false, ty, depth);
                let ([y], on_right) = self.under([&Type::nat()], false, ty, depth);
                node(Form::CaseSum(Rc::new([x, y])), [sum, on_left, on_right])
            }
            choice @ (11 | 12) => {
                let list = Type::list(other.clone());
                let (examined, on_empty) = (self.term(&list, depth), self.term(ty, depth));
                let (form, second): (fn(_) -> Form, _) =
                    if choice == 11 { (Form::CaseList, &list) } else { (Form::Foldr, ty) };
                let (binders, on_cons) = self.under([&other, second], false, ty, depth);
                node(form(Rc::new(binders)), [examined, on_empty, on_cons])
            }
            13 => node(Form::Root, [self.term(&Type::tree(ty.clone()), depth)]),
            _ => self.introduction(ty, depth),
        }
    }

    fn introduction(&mut self, ty: &Type, depth: usize) -> Term {
        use Constructor::*;
        let choice = if depth == 0 { 0 } else { self.below(4) };
        let inner = depth.saturating_sub(1);
        let nat = Type::nat();
        let number = |text| node(Decimal::parse(text).and_then(Decimal::into_form).unwrap(), []);
        match (ty.constructor(), ty.arguments(), choice) {
            (Nat | Int | Float | Top, ..) if self.has_subtypes && self.below(2) == 0 => {
                let narrower = self.related(ty, false);
                self.introduction(&narrower, depth)
            }
            (Bool, _, 0) => node(Form::Bool(self.below(2) == 0), []),
            (Bool, _, 1) => node(Form::IsNil, [self.term(&Type::tree(nat), depth)]),
            (Bool, ..) => node(Form::IsZero, [self.term(&nat, depth)]),
            (Nat, _, 0) => node(Form::Nat(self.below(4) as u64), []),
            (Int, _, 0) => number("-2"),
            (Float, _, 0) => number("0.5"),
            (Nat, _, 1) => node(Form::Succ, [self.term(&nat, depth)]),
            (Nat, _, 2) => node(Form::Pred, [self.term(&nat, depth)]),
            (Nat | Int | Float, ..) => {
                let operator = [Operator::Plus, Operator::Minus, Operator::Times][self.below(3)];
                node(Form::Arithmetic(operator), [self.term(ty, depth), self.term(ty, depth)])
            }
            (Unit, _, 1..) if self.has_references => {
                let content = self.ty(1);
                node(
                    Form::Assign,
                    [
                        self.term(&Type::reference(content.clone()), depth),
                        self.term(&content, depth),
                    ],
                )
            }
            // The `let` keeps the cell's type exact, whatever subtype its content has.
            (Ref | Source, [content], _) if self.has_subtypes => {
                let (name, bound) = (self.names.written("c"), self.term(content, depth));
                let binder = Binder {
                    name: name.clone(),
                    annotation: Some(content.clone()),
                    span: Span::default(),
                };
                node(
                    Form::Let(Rc::new(binder)),
                    [bound, node(Form::Ref(None), [node(Form::Var(name), [])])],
                )
            }
            (Ref, [content], _) => node(Form::Ref(None), [self.term(content, depth)]),
            (Arrow, [domain, range], _) => {
                let ([binder], body) = self.under([domain], true, range, depth);
                node(Form::Abs(Rc::new(binder)), [body])
            }
            (Record(_), ..) => {
                let record = if self.has_subtypes && self.below(2) == 0 {
                    self.related(ty, false)
                } else {
                    ty.clone()
                };
                let labels = record.fields().map(|(label, _)| label.clone()).collect();
                node(
                    Form::Record(Rc::new(labels)),
                    record.arguments().iter().map(|ty| self.term(ty, inner)).collect::<Vec<_>>(),
                )
            }
            (Product, [first, second], _) => {
                node(Form::Pair, [self.term(first, inner), self.term(second, inner)])
            }
            (Sum, [left, right], _) => {
                let side = self.side();
                node(
                    Form::Inject(side, Some(side.pick(right, left).clone())),
                    [self.term(side.pick(left, right), depth)],
                )
            }
            (List, [element], 0) => node(Form::EmptyList(Some(element.clone())), []),
            (List, [element], _) => {
                node(Form::Cons, [self.term(element, inner), self.term(ty, depth)])
            }
            (Tree, [element], 0) => node(Form::Nil(Some(element.clone())), []),
            (Tree, _, 1) => node(Form::Subtree(self.side()), [self.term(ty, depth)]),
            (Tree, [element], _) => node(
                Form::Bin,
                [self.term(ty, inner), self.term(element, inner), self.term(ty, inner)],
            ),
            _ => node(Form::Unit, []),
        }
    }

    /// Few names, so that they often shadow one another.
    fn under<const N: usize>(
        &mut self,
        bound: [&Type; N],
        is_annotated: bool,
        ty: &Type,
        depth: usize,
    ) -> ([Binder; N], Term) {
        let mut texts = ["x", "y", "z"].into_iter().cycle().skip(self.below(3));
        let binders = bound.map(|ty| {
            let name = self.names.written(texts.next().unwrap());
            self.scope.push((name.clone(), ty.clone()));
            Binder { name, annotation: is_annotated.then(|| ty.clone()), span: Span::default() }
        });
        let body = self.term(ty, depth);
        self.scope.truncate(self.scope.len() - N);
        (binders, body)
    }

    fn variable(&self, ty: &Type) -> Option<Term> {
        let visible = |index: &usize| {
            !self.scope[index + 1..].iter().any(|(name, _)| *name == self.scope[*index].0)
        };
        let index = (0..self.scope.len())
            .rev()
            .filter(visible)
            .find(|&index| self.scope[index].1 == *ty)?;
        Some(node(Form::Var(self.scope[index].0.clone()), []))
    }
}
