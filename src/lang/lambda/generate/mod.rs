//! Random well-typed terms, built from the type down.

mod declared;
mod types;

use super::extension::Extensions;
use super::syntax::*;
use crate::board::{Random, Span};
use std::rc::Rc;

/// What may be used besides functions, `let` and booleans.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Feature {
    Naturals,
    Arithmetic,
    Sequences,
    References,
    Recursion,
    /// Records, pairs and sums.
    Data,
    Lists,
    /// Their `raiz`, `izq` and `der` may get stuck.
    Trees,
    /// A term may then have any subtype of the type asked for.
    Subtypes,
}

pub struct Generator {
    random: Random,
    names: Names,
    features: Vec<Feature>,
    scope: Vec<(Name, Type)>,
    pub extensions: Rc<Extensions>,
    /// How many more declared terms there may be. Their rules need not have a base case.
    fuel: usize,
}

pub fn node(form: Form, parts: impl IntoIterator<Item = Term>) -> Term {
    Term::new(form, parts, Span::default())
}

fn label(text: &str) -> Label {
    Rc::new(text.to_owned())
}

impl Generator {
    pub fn new(seed: u64, names: &Names, features: &[Feature]) -> Generator {
        Generator {
            random: Random::new(seed),
            names: names.clone(),
            features: features.to_vec(),
            scope: Vec::new(),
            extensions: Rc::default(),
            fuel: 0,
        }
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.random.below(bound)
    }

    fn has(&self, feature: Feature) -> bool {
        self.features.contains(&feature)
    }

    fn side(&mut self) -> Side {
        [Side::Left, Side::Right][self.below(2)]
    }

    pub fn term(&mut self, ty: &Type, depth: usize) -> Term {
        let depth = match depth.checked_sub(1) {
            Some(depth) if self.below(10) > 0 => depth,
            _ => return self.variable(ty).unwrap_or_else(|| self.introduction(ty, 0)),
        };
        if self.fuel > 0 {
            let (choice, is_declared) =
                (self.below(10), matches!(ty.constructor(), Constructor::Declared(_)));
            match choice {
                0..5 if is_declared => return self.introduction(ty, depth + 1),
                0..3 => return self.variable(ty).unwrap_or_else(|| self.introduction(ty, 0)),
                5..7 => {
                    return self
                        .declared_term(ty, depth, false)
                        .unwrap_or_else(|| self.introduction(ty, depth));
                }
                _ => {}
            }
        }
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
            5 if self.has(Feature::Sequences) => {
                node(Form::Seq, [self.term(&Type::unit(), depth), self.term(ty, depth)])
            }
            6 if self.has(Feature::References) => {
                node(Form::Deref, [self.term(&Type::reference(ty.clone()), depth)])
            }
            7 | 14
                if self.has(Feature::Recursion)
                    && self.has(Feature::Naturals)
                    && self.below(2) == 0 =>
            {
                self.countdown(ty, depth)
            }
            7 if self.has(Feature::Recursion) => {
                node(Form::Fix, [self.term(&Type::arrow(ty.clone(), ty.clone()), depth)])
            }
            8 if self.has(Feature::Data) => {
                let record = Type::record([(&label("a"), other), (&label("b"), ty.clone())]);
                node(Form::Project(label("b")), [self.term(&record, depth)])
            }
            9 if self.has(Feature::Data) => {
                let side = self.side();
                let pair = side.pick(
                    Type::product(ty.clone(), other.clone()),
                    Type::product(other, ty.clone()),
                );
                node(Form::Component(side), [self.term(&pair, depth)])
            }
            10 if self.has(Feature::Data) => {
                let sum = self.term(&Type::sum(other.clone(), Type::nat()), depth);
                let ([x], on_left) = self.under([&other], false, ty, depth);
                let ([y], on_right) = self.under([&Type::nat()], false, ty, depth);
                node(Form::CaseSum(Rc::new([x, y])), [sum, on_left, on_right])
            }
            choice @ (11 | 12) if self.has(Feature::Lists) => {
                let list = Type::list(other.clone());
                let (examined, on_empty) = (self.term(&list, depth), self.term(ty, depth));
                let (form, second): (fn(_) -> Form, _) =
                    if choice == 11 { (Form::CaseList, &list) } else { (Form::Foldr, ty) };
                let (binders, on_cons) = self.under([&other, second], false, ty, depth);
                node(form(Rc::new(binders)), [examined, on_empty, on_cons])
            }
            13 if self.has(Feature::Trees) => {
                node(Form::Root, [self.term(&Type::tree(ty.clone()), depth)])
            }
            5..14 => self.term(ty, depth + 1),
            _ => self.introduction(ty, depth),
        }
    }

    /// `fix (λg. λn. if isZero(n) then M else N) k`, where `N` may use `g pred(n)`. A random `fix`
    /// almost never both recurses and ends.
    fn countdown(&mut self, ty: &Type, depth: usize) -> Term {
        let (function, depth) = (Type::arrow(Type::nat(), ty.clone()), depth.min(1));
        let [g, n, rest] = ["g", "n", "rest"].map(|text| self.names.written(text));
        let variable = |name: &Name| node(Form::Var(name.clone()), []);
        let abstraction = |name: &Name, ty, body| {
            node(
                Form::Abs(Rc::new(Binder {
                    name: name.clone(),
                    annotation: Some(ty),
                    span: Span::default(),
                })),
                [body],
            )
        };
        let outer = std::mem::take(&mut self.scope);
        let base = self.term(ty, 0);
        self.scope.push((rest.clone(), ty.clone()));
        let step = self.term(ty, depth);
        self.scope = outer;
        let call = node(Form::App, [variable(&g), node(Form::Pred, [variable(&n)])]);
        let step = Substituter::new(&self.names).substitute(&step, &rest, &call);
        let body = node(Form::If, [node(Form::IsZero, [variable(&n)]), base, step]);
        let recursive =
            node(Form::Fix, [abstraction(&g, function, abstraction(&n, Type::nat(), body))]);
        node(Form::App, [recursive, node(Form::Nat(1 + self.below(2) as u64), [])])
    }

    fn introduction(&mut self, ty: &Type, depth: usize) -> Term {
        use Constructor::*;
        let choice = if depth == 0 { 0 } else { self.below(4) };
        let inner = depth.saturating_sub(1);
        let nat = Type::nat();
        let number = |text| {
            node(Decimal::parse(text).and_then(Decimal::into_form).unwrap_or(Form::Nat(0)), [])
        };
        match (ty.constructor(), ty.arguments(), choice) {
            (Nat | Int | Float | Top, ..) if self.has(Feature::Subtypes) && self.below(2) == 0 => {
                let narrower = self.related(ty, false);
                self.introduction(&narrower, depth)
            }
            (Bool, _, 1) if self.has(Feature::Trees) => {
                node(Form::IsNil, [self.term(&Type::tree(nat), depth)])
            }
            (Bool, _, 1..) if self.has(Feature::Naturals) => {
                node(Form::IsZero, [self.term(&nat, depth)])
            }
            (Bool, ..) => node(Form::Bool(self.below(2) == 0), []),
            // A declared rule may tell apart any number of cases.
            (Nat, _, 0) if self.fuel > 0 && self.below(6) == 0 => {
                node(Form::Nat(self.below(16) as u64), [])
            }
            (List, [element], 1) if self.fuel > 0 => (0..self.below(9))
                .fold(self.introduction(ty, 0), |tail, _| {
                    node(Form::Cons, [self.introduction(element, 0), tail])
                }),
            (Nat, _, 0) => node(Form::Nat(self.below(4) as u64), []),
            (Int, _, 0) => number("-2"),
            (Float, _, 0) => number("0.5"),
            (Nat, _, 1) => node(Form::Succ, [self.term(&nat, depth)]),
            (Nat, ..) if choice == 2 || !self.has(Feature::Arithmetic) => {
                node(Form::Pred, [self.term(&nat, depth)])
            }
            (Nat | Int | Float, ..) => {
                let operator = [Operator::Plus, Operator::Minus, Operator::Times][self.below(3)];
                node(Form::Arithmetic(operator), [self.term(ty, depth), self.term(ty, depth)])
            }
            (Unit, _, 1..) if self.has(Feature::References) => {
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
            (Ref | Source, [content], _) if self.has(Feature::Subtypes) => {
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
                let record = if self.has(Feature::Subtypes) && self.below(2) == 0 {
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
            (Tree, _, 1) if self.has(Feature::Trees) => {
                node(Form::Subtree(self.side()), [self.term(ty, depth)])
            }
            (Tree, [element], _) => node(
                Form::Bin,
                [self.term(ty, inner), self.term(element, inner), self.term(ty, inner)],
            ),
            (Declared(_), ..) => {
                self.declared_term(ty, depth, true).unwrap_or_else(|| self.divergent(ty))
            }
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
            let text = texts.next().unwrap_or_default();
            let name = self.names.written(match ty.constructor() {
                Constructor::Arrow if N == 1 => "f",
                Constructor::Ref if N == 1 => "r",
                _ => text,
            });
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
