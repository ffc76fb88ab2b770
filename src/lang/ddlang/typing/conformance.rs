//! Using an expression at a type: widening (rule 50), equivalence (rule 54), and completing what is
//! open. `null`, an array literal and a call such as `empty()` have open types, which take what they
//! lack from where they are used.

use super::Checker;
use crate::lang::ddlang::checked::Conversion;
use crate::lang::ddlang::faults::{Need, Problem, Subject};
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::*;

/// An expression, the type at which it is used, and the judgment that uses it.
pub type Demand = (Subject, ExpressionId, TypeId);

impl Checker<'_> {
    pub(super) fn demand(&mut self, subject: Subject, id: ExpressionId, wanted: TypeId) {
        self.meet(vec![(subject, id, wanted)]);
    }

    pub(super) fn meet(&mut self, mut demands: Vec<Demand>) {
        while let Some((subject, id, wanted)) = demands.pop() {
            if self.checked.types.is_open(self.checked.facts[id].ty) {
                let ty = self.complete(id, wanted, &mut demands);
                (self.checked.facts[id].ty, self.checked.facts[id].wanted) = (ty, ty);
            }
            self.conform(subject, id, wanted, Mode::In);
        }
    }

    /// The type of an expression whose context has nothing to add to it.
    pub(super) fn settle(&mut self, id: ExpressionId) -> TypeId {
        if self.checked.types.is_open(self.checked.facts[id].ty) {
            self.demand(Subject::Expression(id), id, OPEN);
            self.checked.facts[id].wanted = self.checked.facts[id].ty;
        }
        self.checked.facts[id].ty
    }

    /// The type of an expression, unfolded, if it has the form that a rule needs.
    pub(super) fn needing(
        &mut self,
        subject: Subject,
        id: ExpressionId,
        need: Need,
        suits: fn(&Type) -> bool,
    ) -> TypeId {
        let found = self.settle(id);
        let head = self.head(found);
        let problem = match self.checked.types.get(head) {
            Type::Faulty => return FAULTY,
            _ if self.checked.is_opaque(head, self.context.inside) => Problem::Opaque(head),
            ty if !suits(ty) => Problem::Unfit { found, need },
            _ => {
                self.checked.facts[id].wanted = head;
                return head;
            }
        };
        self.fault(subject, self.span(id), problem);
        FAULTY
    }

    /// Only a value is widened, and never a location.
    pub(super) fn conform(
        &mut self,
        subject: Subject,
        id: ExpressionId,
        wanted: TypeId,
        mode: Mode,
    ) {
        let (found, mut equal_bounds) = (self.checked.facts[id].ty, Vec::new());
        let conversion = if mode == Mode::In && self.widens(found, wanted) {
            Conversion::Widen
        } else if !self.equivalent(found, wanted, &mut equal_bounds) {
            return self.fault(subject, self.span(id), Problem::Mismatch { found, wanted });
        } else if mode == Mode::Out {
            Conversion::None
        } else {
            self.storing(found, wanted)
        };
        (self.checked.facts[id].wanted, self.checked.facts[id].conversion) = (wanted, conversion);
        for (one, other) in equal_bounds {
            // A bound may come from a call that is evaluated after this expression.
            let calls =
                [one, other].into_iter().filter_map(|own| self.returned.get(&own.variable?));
            let last = calls.fold(id, |last, &call| last.max(call));
            self.checked.facts[last].equal_bounds.push((one, other));
        }
    }

    pub(super) fn widens(&mut self, found: TypeId, wanted: TypeId) -> bool {
        matches!(self.head(found), INT | NAT) && self.head(wanted) == REAL
    }

    /// What it takes to keep a value in a place of an equivalent type.
    pub(super) fn storing(&mut self, value: TypeId, place: TypeId) -> Conversion {
        if value != place && self.cell(place) == NAT && self.cell(value) != NAT {
            return Conversion::Natural;
        }
        Conversion::None
    }

    /// The type of the innermost cells of an array, or else the type itself.
    fn cell(&mut self, mut ty: TypeId) -> TypeId {
        while let Type::Array(_, inner) | Type::Synonym(.., inner) = *self.checked.types.get(ty) {
            self.checked.types.afford(1);
            ty = inner;
        }
        ty
    }

    /// The closed type of an open expression. What that asks of its parts joins the `demands`.
    fn complete(&mut self, id: ExpressionId, wanted: TypeId, demands: &mut Vec<Demand>) -> TypeId {
        let (own, head) = (self.checked.facts[id].ty, self.head(wanted));
        match (&self.tree.expressions[id].form, self.checked.types.get(head)) {
            (Form::Call(..), _) => self.complete_call(id, wanted, demands),
            (Form::Array(elements), ty) => {
                let is_array = matches!(ty, Type::Array(..));
                let model = if is_array { head } else { self.closed(own) };
                self.complete_array(id, elements, model, demands)
            }
            (_, Type::Pointer(_)) => head,
            _ => self.closed(own),
        }
    }

    /// The literal starts at the model's first index, and has its own length.
    fn complete_array(
        &mut self,
        id: ExpressionId,
        elements: &[ExpressionId],
        model: TypeId,
        demands: &mut Vec<Demand>,
    ) -> TypeId {
        let types = &mut self.checked.types;
        let Type::Array(dimensions, element) = types.get(model).clone() else { return FAULTY };
        if !types.afford(dimensions.len()) {
            return FAULTY;
        }
        let mut dimensions = dimensions.to_vec();
        dimensions[0].high = dimensions[0].low.plus(elements.len() as i64 - 1);
        let row = match &dimensions[1..] {
            [] => element,
            rest => types.add(Type::Array(rest.into(), element)),
        };
        demands.extend(elements.iter().map(|&own| (Subject::Expression(id), own, row)));
        types.add(Type::Array(dimensions.into(), element))
    }

    /// With nothing to say otherwise, what is open is `int`, and a literal's indices start at 1.
    pub(super) fn closed(&mut self, ty: TypeId) -> TypeId {
        if !self.checked.types.is_open(ty) {
            return ty;
        }
        let mut lengths = Vec::new();
        let mut inner = ty;
        while let Type::Listed(length, element) = *self.checked.types.get(inner) {
            lengths.push(length as i64);
            inner = element;
        }
        if lengths.is_empty() {
            return self.closed_parts(ty);
        }
        let from_one =
            |length| Dimension { low: Bound::fixed(1), high: Bound::fixed(length), index: INT };
        let element = self.closed(inner);
        self.checked.types.afford(lengths.len());
        self.checked.types.add(Type::Array(lengths.into_iter().map(from_one).collect(), element))
    }

    fn closed_parts(&mut self, open: TypeId) -> TypeId {
        if let Some(&known) = self.closures.get(&open) {
            return known;
        }
        let mut ty = self.checked.types.get(open).clone();
        if ty == Type::Open || !self.checked.types.afford(ty.parts().len()) {
            return INT;
        }
        ty.replace_parts(|part| self.closed(part));
        let closed = self.checked.types.add(ty);
        self.closures.insert(open, closed);
        closed
    }

    /// The type at which two values can both be used, if there is one. Otherwise the first's.
    pub(super) fn join(&mut self, first: TypeId, second: TypeId) -> TypeId {
        let [one, other] = [first, second].map(|ty| self.head(ty));
        let types = &self.checked.types;
        match (types.get(one), types.get(other)) {
            (Type::Faulty, _) | (_, Type::Faulty) => FAULTY,
            (Type::Open | Type::Int | Type::Nat, Type::Int | Type::Nat) => INT,
            (Type::Open, _) | (Type::Int | Type::Nat, Type::Real) => second,
            (&Type::Listed(length, one), &Type::Listed(_, other)) if one != other => {
                let element = self.join(one, other);
                self.checked.types.add(Type::Listed(length, element))
            }
            _ if types.is_open(first) && !types.is_open(second) => second,
            _ => first,
        }
    }
}
