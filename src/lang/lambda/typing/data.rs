//! The typing rules of records, pairs, sums, lists and trees: one arm each.

use super::{Checker, Role, TypeError, Typed};
use crate::lang::lambda::rules::*;
use crate::lang::lambda::subtyping::{is_subtype, join};
use crate::lang::lambda::syntax::*;

impl Checker<'_> {
    pub(super) fn apply_data_rule(
        &mut self,
        term: &Term,
        premises: &[Typed],
    ) -> Option<(Rule, Option<Type>)> {
        use Constructor::{List, Product, Sum, Tree};
        Some(match (term.form(), premises) {
            (Form::Record(labels), fields) => {
                let types: Option<Vec<Type>> =
                    fields.iter().map(|field| field.ty.clone()).collect();
                (T_RCD, types.map(|types| Type::new(Constructor::Record(labels.clone()), types)))
            }
            (Form::Project(label), [record]) => (T_PROJ, self.expect_field(record, label, T_PROJ)),

            (Form::Pair, [first, second]) => (
                T_PAIR,
                first
                    .ty
                    .clone()
                    .zip(second.ty.clone())
                    .map(|(first, second)| Type::product(first, second)),
            ),
            (Form::Component(side), [pair]) => {
                let rule = side.pick(T_FIRST, T_SECOND);
                let product =
                    self.expect_shape(pair, Product, Role::Operand(side.pick("π1", "π2")), rule);
                (rule, product.map(|[first, second]| side.pick(first, second).clone()))
            }

            (Form::Inject(Side::Left, right), [left]) => (
                T_LEFT,
                left.ty.clone().zip(right.clone()).map(|(left, right)| Type::sum(left, right)),
            ),
            (Form::Inject(Side::Right, left), [right]) => (
                T_RIGHT,
                left.clone().zip(right.ty.clone()).map(|(left, right)| Type::sum(left, right)),
            ),
            (Form::CaseSum(_), [sum, on_left, on_right]) => {
                self.expect_shape::<2>(sum, Sum, Role::Examined("case"), T_CASE);
                (T_CASE, self.expect_same_branches(on_left, on_right, "case", T_CASE))
            }

            (Form::EmptyList(element), _) => (T_EMPTY, element.clone().map(Type::list)),
            (Form::Cons, [head, tail]) => {
                let element =
                    self.expect_elements((head, Role::Head), &[(tail, Role::Tail)], List, T_CONS);
                (T_CONS, element.map(Type::list))
            }
            (Form::CaseList(_), [list, on_empty, on_cons]) => {
                self.expect_shape::<1>(list, List, Role::Examined("case"), T_CASE_LIST);
                (T_CASE_LIST, self.expect_same_branches(on_empty, on_cons, "case", T_CASE_LIST))
            }
            (Form::Foldr(_), [list, base, recursive]) => {
                self.expect_shape::<1>(list, List, Role::Examined("foldr"), T_FOLDR);
                let result = match self.assumed_accumulator(recursive).filter(|_| self.subtyping) {
                    Some(result) => {
                        self.expect(base, &result, Role::Operand("foldr"), T_FOLDR);
                        self.expect(recursive, &result, Role::Operand("foldr"), T_FOLDR);
                        Some(result)
                    }
                    None => self.expect_same_branches(base, recursive, "foldr", T_FOLDR),
                };
                (T_FOLDR, result)
            }

            (Form::Nil(element), _) => (T_NIL, element.clone().map(Type::tree)),
            (Form::Bin, [left, root, right]) => {
                let subtrees = [(left, Role::Subtree), (right, Role::Subtree)];
                (
                    T_BIN,
                    self.expect_elements((root, Role::Root), &subtrees, Tree, T_BIN)
                        .map(Type::tree),
                )
            }
            (Form::Root, [tree]) => {
                let tree = self.expect_shape(tree, Tree, Role::Operand("raiz"), T_ROOT);
                (T_ROOT, tree.map(|[element]| element.clone()))
            }
            (Form::Subtree(side), [tree]) => {
                let rule = side.pick(T_LEFT_SUBTREE, T_RIGHT_SUBTREE);
                self.expect_shape::<1>(tree, Tree, Role::Operand(side.pick("izq", "der")), rule);
                (rule, tree.ty.clone())
            }
            (Form::IsNil, [tree]) => {
                self.expect_shape::<1>(tree, Tree, Role::Operand("isNil"), T_IS_NIL);
                (T_IS_NIL, Some(Type::bool()))
            }

            (Form::Declared(instance), parts) => {
                return self.apply_declared_rule(term, instance, parts);
            }
            _ => return None,
        })
    }

    /// The type of a variable with no annotation, which the premises before its scope decide.
    pub(super) fn bound_type(
        &mut self,
        term: &Term,
        earlier: &[Typed],
        position: usize,
    ) -> Option<Type> {
        let inside = |constructor, index: usize| {
            let examined =
                earlier.first()?.ty.as_ref().filter(|ty| *ty.constructor() == constructor)?;
            examined.arguments().get(index).cloned()
        };
        match (term.form(), position) {
            (Form::Declared(instance), _) => self.declared_bound_type(instance, earlier, position),
            (Form::Let(_), _) => earlier[0].ty.clone(),
            (Form::CaseSum(_), _) => inside(Constructor::Sum, earlier.len() - 1),
            (Form::CaseList(_) | Form::Foldr(_), 0) => inside(Constructor::List, 0),
            (Form::CaseList(_), _) => inside(Constructor::List, 0).map(Type::list),
            (Form::Foldr(_), _) => self.accumulator.take().or_else(|| earlier[1].ty.clone()),
            _ => None,
        }
    }

    /// The type of the elements, when a new one is put together with lists or trees of them.
    fn expect_elements(
        &mut self,
        (new, role): (&Typed, Role),
        collections: &[(&Typed, Role)],
        constructor: Constructor,
        rule: Rule,
    ) -> Option<Type> {
        let mut held = Vec::new();
        for &(collection, role) in collections {
            let shape = self.expect_shape(collection, constructor.clone(), role, rule);
            held.push(shape.map(|[element]| element.clone()));
        }
        let held: Vec<Type> = held.into_iter().collect::<Option<_>>()?;
        if self.subtyping {
            let element = held.iter().fold(new.ty.clone()?, |element, other| join(&element, other));
            let whole = Type::new(constructor, [element.clone()]);
            self.widen(new, &element);
            collections.iter().for_each(|(collection, _)| self.widen(collection, &whole));
            return Some(element);
        }
        let (first, _) = collections[0];
        self.expect_from(new, &held[0], first, role, rule);
        for &(other, role) in &collections[1..] {
            self.expect_from(other, first.ty.as_ref()?, first, role, rule);
        }
        held.into_iter().next()
    }

    /// The type that `r` had in the last case of a `foldr`: it is the newest assumption there.
    fn assumed_accumulator(&self, recursive: &Typed) -> Option<Type> {
        self.typing.contexts.assumptions[self.typing.nodes[recursive.node].context?].ty.clone()
    }

    /// With subtyping, the last case of a `foldr` may come out above the type that was assumed for
    /// `r`. It is then checked again assuming their join, until the two agree.
    pub(super) fn widen_accumulator(&mut self, term: &Term, premises: &mut Vec<Typed>) {
        let [_, base, recursive] = &premises[..] else { return };
        let Some((assumed, found)) = self.assumed_accumulator(recursive).zip(recursive.ty.clone())
        else {
            return;
        };
        if !self.subtyping || is_subtype(&found, &assumed) {
            return;
        }
        let wasted = recursive.node - base.node + found.size();
        let Some(patience) = self.patience.checked_sub(wasted) else {
            return self.typing.errors.push(TypeError::TooLarge(term.span()));
        };
        self.typing.nodes.truncate(base.node + 1);
        (self.patience, self.accumulator) = (patience, Some(join(&assumed, &found)));
        premises.pop();
    }
}
