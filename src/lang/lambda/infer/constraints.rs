//! Each typing rule read as equations: one arm each. W and I differ only in when they solve them.

use super::Inference;
use super::unify::Given;
use super::unknowns::Sourced;
use crate::lang::lambda::rules::*;
use crate::lang::lambda::syntax::*;
use crate::lang::lambda::typing::rule_of;

impl Inference {
    /// The rule for a term and its type, given the types of its parts, of the variables that it
    /// binds and of its annotations. The rule's equations are added to those given.
    pub(super) fn constrain(
        &mut self,
        term: &Term,
        parts: &[Sourced],
        bound: &[Sourced],
        written: &[Type],
    ) -> (Option<Rule>, Type) {
        let first = self.unifier.given.len();
        let of = |side: &Sourced| side.ty.clone();
        let (rule, ty) = match (term.form(), parts, bound) {
            (Form::Abs(_), [body], [x]) => (T_ABS, Type::arrow(of(x), of(body))),
            (Form::App, [function, argument], _) => {
                let result = self.fresh();
                let needed = Sourced { ty: Type::arrow(of(argument), result.clone()), ..*argument };
                self.equate(function, &needed);
                (T_APP, result)
            }
            (Form::Let(_), [value, body], [x]) => {
                self.equate(x, value);
                (T_LET, of(body))
            }

            (Form::Bool(truth), ..) => (if *truth { T_TRUE } else { T_FALSE }, Type::bool()),
            (Form::If, [condition, consequent, alternative], _) => {
                self.need(condition, Type::bool());
                self.equate(consequent, alternative);
                (T_IF, of(consequent))
            }

            (Form::Nat(number), ..) => (if *number == 0 { T_ZERO } else { T_NUM }, Type::nat()),
            (Form::Number(number), ..) if number.is_float() => {
                (T_FLOAT, Type::constant(Constructor::Float))
            }
            (Form::Number(_), ..) => (T_INT, Type::constant(Constructor::Int)),
            (Form::Succ, [operand], _) => (T_SUCC, self.need(operand, Type::nat())),
            (Form::Pred, [operand], _) => (T_PRED, self.need(operand, Type::nat())),
            (Form::IsZero, [operand], _) => {
                self.need(operand, Type::nat());
                (T_IS_ZERO, Type::bool())
            }
            (Form::Arithmetic(operator), [left, right], _) => {
                self.need(left, Type::nat());
                (rule_of(*operator), self.need(right, Type::nat()))
            }

            (Form::Unit, ..) => (T_UNIT, Type::unit()),
            (Form::Seq, [first, second], _) => {
                self.need(first, Type::unit());
                (T_SEQ, of(second))
            }
            (Form::Ref(Some(cell)), [content], _) => {
                (T_REF, Type::reference(self.need(content, cell.clone())))
            }
            (Form::Ref(None), [content], _) => (T_REF, Type::reference(of(content))),
            (Form::Deref, [reference], _) => (T_DEREF, self.inside(reference, Type::reference)),
            (Form::Assign, [reference, value], _) => {
                self.equate(reference, &Sourced { ty: Type::reference(of(value)), ..*value });
                (T_ASSIGN, Type::unit())
            }
            (Form::Fix, [function], _) => {
                (T_FIX, self.inside(function, |ty| Type::arrow(ty.clone(), ty)))
            }

            (Form::Record(labels), fields, _) => {
                (T_RCD, Type::new(Constructor::Record(labels.clone()), fields.iter().map(of)))
            }
            (Form::Project(label), [record], _) => {
                let field = Type::new(Constructor::Field(label.clone()), [of(record)]);
                (T_PROJ, self.inside(&Sourced { ty: field, ..*record }, |ty| ty))
            }

            (Form::Pair, [first, second], _) => (T_PAIR, Type::product(of(first), of(second))),
            (Form::Component(side), [pair], _) => {
                let (first, second) = (self.fresh(), self.fresh());
                self.need(pair, Type::product(first.clone(), second.clone()));
                side.pick((T_FIRST, first), (T_SECOND, second))
            }

            (Form::Inject(Side::Left, _), [left], _) => {
                (T_LEFT, Type::sum(of(left), written[0].clone()))
            }
            (Form::Inject(Side::Right, _), [right], _) => {
                (T_RIGHT, Type::sum(written[0].clone(), of(right)))
            }
            (Form::CaseSum(_), [sum, on_left, on_right], [x, y]) => {
                self.need(sum, Type::sum(of(x), of(y)));
                self.equate(on_left, on_right);
                (T_CASE, of(on_left))
            }

            (Form::EmptyList(_), ..) => (T_EMPTY, Type::list(written[0].clone())),
            (Form::Cons, [head, tail], _) => {
                self.equate(&Sourced { ty: Type::list(of(head)), ..*head }, tail);
                (T_CONS, of(tail))
            }
            (Form::CaseList(_), [list, on_empty, on_cons], [head, tail]) => {
                self.need(list, Type::list(of(head)));
                self.equate(tail, list);
                self.equate(on_empty, on_cons);
                (T_CASE_LIST, of(on_empty))
            }
            (Form::Foldr(_), [list, base, recursive], [head, result]) => {
                self.need(list, Type::list(of(head)));
                self.equate(result, base);
                self.equate(base, recursive);
                (T_FOLDR, of(base))
            }

            (Form::Nil(_), ..) => (T_NIL, Type::tree(written[0].clone())),
            (Form::Bin, [left, root, right], _) => {
                let tree = Sourced { ty: Type::tree(of(root)), ..*root };
                self.equate(left, &tree);
                self.equate(&tree, right);
                (T_BIN, of(left))
            }
            (Form::Root, [tree], _) => (T_ROOT, self.inside(tree, Type::tree)),
            (Form::Subtree(side), [tree], _) => {
                self.inside(tree, Type::tree);
                (side.pick(T_LEFT_SUBTREE, T_RIGHT_SUBTREE), of(tree))
            }
            (Form::IsNil, [tree], _) => {
                self.inside(tree, Type::tree);
                (T_IS_NIL, Type::bool())
            }

            (Form::Declared(instance), ..) => {
                match self.constrain_declared(term, instance, parts, bound) {
                    Some(concluded) => concluded,
                    None => return (None, self.fresh()),
                }
            }

            // The name of a definition has its body's type.
            _ => return (None, parts.first().map_or_else(|| self.fresh(), of)),
        };
        self.unifier.given[first..].iter_mut().for_each(|equation| equation.rule = Some(rule));
        (Some(rule), ty)
    }

    /// A failure is laid on the later of the two pieces of source.
    pub(super) fn equate(&mut self, left: &Sourced, right: &Sourced) -> &mut Given {
        let place = if left.source.from > right.source.from { left.source } else { right.source };
        let index = self.unifier.given.len();
        self.unifier.given.push(Given {
            left: left.clone(),
            right: right.clone(),
            place,
            rule: None,
            variable: None,
        });
        &mut self.unifier.given[index]
    }

    /// The rule itself demands this type of a part.
    fn need(&mut self, part: &Sourced, ty: Type) -> Type {
        self.equate(part, &Sourced { ty: ty.clone(), ..*part });
        ty
    }

    /// A new unknown `t`, such that the part has the type `around(t)`.
    fn inside(&mut self, part: &Sourced, around: impl FnOnce(Type) -> Type) -> Type {
        let unknown = self.fresh();
        self.need(part, around(unknown.clone()));
        unknown
    }
}
