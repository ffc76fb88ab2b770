//! The premises and side conditions of declarations and of types.

use super::{Deriver, Inference, Node, predicate_of, rule_of};
use crate::board::*;
use crate::lang::ddlang::faults::Subject;
use crate::lang::ddlang::print;
use crate::lang::ddlang::rules::declarations::*;
use crate::lang::ddlang::syntax::*;
use std::collections::BTreeMap;

pub fn members(tree: &Tree) -> BTreeMap<Option<ModuleId>, Vec<Subject>> {
    let modules = (0..tree.modules.len()).map(|id| (None, Subject::Module(id)));
    let constants = (0..tree.constants.len()).map(|id| (None, Subject::Constant(id)));
    let types =
        tree.declarations.iter().zip(0..).map(|(own, id)| (own.module, Subject::Declaration(id)));
    let routines =
        tree.routines.iter().zip(0..).map(|(own, id)| (own.module, Subject::Routine(id)));
    let mut all: Vec<_> = modules.chain(constants).chain(types).chain(routines).collect();
    all.retain(|(_, own)| !is_prelude(own.span(tree)) && own.judged(tree) == *own);
    sort_by_number(&mut all, |(_, own)| own.span(tree).from as usize);
    let mut members = BTreeMap::<_, Vec<_>>::new();
    all.into_iter().for_each(|(module, own)| members.entry(module).or_default().push(own));
    members
}

fn well_formed(annotations: impl IntoIterator<Item = AnnotationId>) -> Vec<Node> {
    annotations.into_iter().map(|id| Node::Of(Subject::Annotation(id))).collect()
}

impl Deriver {
    pub(super) fn group(&self, claim: Text, module: Option<ModuleId>) -> Inference {
        let members = self.members.get(&module).into_iter().flatten();
        Inference {
            claim,
            premises: members.copied().map(Node::Of).collect(),
            ..Inference::default()
        }
    }

    pub(super) fn constant(&self, id: usize, room: Room) -> Inference {
        let constant = &self.checked.tree.constants[id];
        let mut premises = well_formed(constant.annotation);
        premises.push(self.used(constant.value));
        Inference {
            claim: print::constant(&self.checked.tree, constant, room),
            premises,
            ..Inference::default()
        }
    }

    pub(super) fn declaration(&self, id: DeclarationId, room: Room) -> Inference {
        let (tree, declaration) = (&self.checked.tree, &self.checked.tree.declarations[id]);
        let is_tuple = matches!(declaration.definition, Definition::Tuple(_));
        let is_recursive =
            |&field: &AnnotationId| is_tuple && tree.points_to_itself(declaration, field);
        let (recursive, others): (Vec<_>, Vec<_>) =
            declaration.definition.parts().into_iter().partition(is_recursive);
        let condition = |&field| print::schema("θ_i = ").then(print::annotation(tree, field, room));
        Inference {
            claim: print::declaration(tree, declaration, room),
            premises: well_formed(others),
            conditions: recursive.first().map(condition).into_iter().collect(),
            scope: None,
        }
    }

    pub(super) fn routine(&self, id: RoutineId) -> Inference {
        let routine = &self.checked.tree.routines[id];
        let mut premises = well_formed(routine.annotations());
        premises.extend(routine.body.as_ref().map(|_| Node::Body(id)));
        let conditions = if routine.body.is_some() { self.predicates(id) } else { Vec::new() };
        Inference {
            claim: print::heading(&self.checked.tree, routine),
            premises,
            conditions,
            scope: None,
        }
    }

    /// Those that have something to speak of, each marked if it fails.
    fn predicates(&self, id: RoutineId) -> Vec<Text> {
        let (checked, routine) = (&*self.checked, &self.checked.tree.routines[id]);
        let has = |mode| routine.parameters.iter().any(|own| own.mode == mode);
        let is_function = routine.kind == RoutineKind::Function;
        let predicates = [
            (P_RESULT, is_function),
            (P_ARGUMENT, is_function && has(Mode::In)),
            (P_IN, !is_function && has(Mode::In)),
            (P_OUT, has(Mode::Out)),
            (P_SIZE, !checked.signatures[id].sizes.is_empty()),
        ];
        let later = &checked.faults
            [checked.faults.partition_point(|own| own.span.from < routine.span.from)..];
        let inside = || later.iter().take_while(|own| own.span.from < routine.span.to);
        let condition = |(predicate, _): (Rule, bool)| {
            let fails = inside().any(|own| predicate_of(checked, &own.problem) == Some(predicate));
            Text::styled(Style::Plain, &predicate.name()).plain(if fails { " ✗" } else { "" })
        };
        predicates.into_iter().filter(|own| own.1).map(condition).collect()
    }

    pub(super) fn body(&self, id: RoutineId) -> (Option<Rule>, Inference) {
        let body = self.checked.tree.routines[id].body.as_deref().unwrap_or_default();
        let scope = body.first().and_then(|&first| self.checked.declared[first].scope);
        let premises = self.block(body).collect();
        (
            Some(D_BODY),
            Inference { claim: print::schema("body"), scope, premises, conditions: Vec::new() },
        )
    }

    pub(super) fn annotation(&self, id: AnnotationId, room: Room) -> Inference {
        let (tree, mut conditions) = (&self.checked.tree, Vec::new());
        let premises = match &tree.annotations[id].form {
            TypeForm::Pointer(target) => well_formed([*target]),
            TypeForm::Array(extents, element) => {
                let sizes = extents.iter().map(|extent| Node::Of(Subject::Size(extent.high)));
                sizes.chain(well_formed([*element])).collect()
            }
            TypeForm::Named(name, arguments) => {
                conditions.extend(self.membership(Subject::Annotation(id), *name));
                well_formed(arguments.iter().copied())
            }
        };
        Inference { claim: print::annotation(tree, id, room), premises, conditions, scope: None }
    }

    pub(super) fn size(&self, high: ExpressionId, room: Room) -> Inference {
        let extent = Extent { low: self.checked.tree.lower_bounds.get(&high).copied(), high };
        let (subject, claim) =
            (Subject::Size(extent.high), print::extent(&self.checked.tree, extent, room));
        let mut inference =
            Inference { scope: self.checked.facts[extent.high].scope, ..Inference::default() };
        match (rule_of(&self.checked, subject), &self.checked.tree.expressions[extent.high].form) {
            (Some(W_SIZE), _) => inference.conditions.push(claim.clone().plain(" > 0")),
            (Some(W_SIZE_NAME | W_ENUM), &Form::Name(name)) => {
                inference.conditions.extend(self.membership(subject, name))
            }
            _ => inference
                .premises
                .extend(extent.low.into_iter().chain([extent.high]).map(|own| self.used(own))),
        }
        Inference { claim, ..inference }
    }

    /// `name ∈ π_x`, for the context that the rule looks in.
    fn membership(&self, subject: Subject, name: Name) -> Option<Text> {
        let context = match rule_of(&self.checked, subject)? {
            W_SIZE_NAME => " ∈ π_sn",
            W_VARIABLE => " ∈ π_tv",
            W_ENUM => " ∈ π_e",
            W_SYNONYM | W_SYNONYM_OF => " ∈ π_s",
            W_TUPLE | W_TUPLE_OF => " ∈ π_t",
            W_ABSTRACT => " ∈ π_a",
            _ => return None,
        };
        Some(
            Text::styled(Style::Type, &print::spelling(&self.checked.tree, name.id))
                .then(print::schema(context)),
        )
    }
}
