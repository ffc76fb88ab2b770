//! Declarations of types (rules 12 to 18) and of constants.

use super::annotations::Site;
use super::{Checker, Global};
use crate::lang::ddlang::checked::Meaning;
use crate::lang::ddlang::faults::{Kind, Problem, Subject};
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::*;
use std::collections::{HashMap, HashSet};
use std::rc::Rc;

impl Checker<'_> {
    /// The name of a type that has both a `spec` and a definition means the definition.
    pub(super) fn name_types(&mut self) {
        let declarations = &self.tree.declarations;
        let own = || declarations.iter().enumerate().filter(|(_, own)| !is_prelude(own.span));
        for is_abstract in [false, true] {
            let mut seen = HashMap::new();
            let is_turn =
                |own: &Declaration| matches!(own.definition, Definition::Abstract) == is_abstract;
            for (id, &Declaration { name, .. }) in own().filter(|(_, own)| is_turn(own)) {
                self.context.type_names.entry(name.id).or_insert(id);
                if let Some(earlier) = seen.insert(name.id, name.span) {
                    let problem = Problem::Duplicate(Kind::Type, name.id, earlier);
                    self.fault(Subject::Declaration(id), name.span, problem);
                }
            }
        }
    }

    /// The program's own types hide the prelude's, whose names may be written in any case.
    pub(super) fn type_named(&self, name: Name) -> Option<DeclarationId> {
        let own = |id| self.context.type_names.get(&id).copied().filter(|_| !is_prelude(name.span));
        own(name.id).or_else(|| {
            let (declarations, spelling) = (&self.tree.declarations, self.tree.spelling(name));
            let mut prelude = declarations.iter().take_while(|own| is_prelude(own.span));
            let id = prelude
                .position(|own| self.tree.spelling(own.name).eq_ignore_ascii_case(spelling))?;
            Some(own(declarations[id].name.id).unwrap_or(id))
        })
    }

    pub(super) fn constants(&mut self) {
        for (id, declaration) in self.tree.declarations.iter().enumerate() {
            let Definition::Enumeration(constants) = &declaration.definition else { continue };
            let ty = self.checked.types.add(Type::Enumeration(id));
            self.context.defined[id] = Some(ty);
            for (ordinal, &name) in constants.iter().enumerate() {
                self.add_global(Subject::Declaration(id), name, Meaning::Enumerated(ordinal), ty);
            }
        }
        for (id, constant) in self.tree.constants.iter().enumerate() {
            let (meaning, ty) = self.constant(Subject::Constant(id), constant);
            self.add_global(Subject::Constant(id), constant.name, meaning, ty);
        }
    }

    fn constant(&mut self, subject: Subject, constant: &Constant) -> (Meaning, TypeId) {
        let value = constant.value;
        let found = self.own_type(value);
        let literal = match (&self.tree.expressions[value].form, &self.checked.facts[value].meaning)
        {
            (&Form::Literal(literal), _) | (_, &Meaning::Constant(literal)) => Some(literal),
            _ if found == INT => self.fold(value).map(|bound| Literal::Integer(bound.offset)),
            _ => None,
        };
        let Some(mut literal) = literal.filter(|&literal| literal != Literal::Null) else {
            if found != FAULTY {
                self.fault(subject, self.span(value), Problem::NotConstant);
            }
            return (Meaning::None, FAULTY);
        };
        // Declared types come after constants, since they may use them.
        let mentioned = constant.annotation.map(|own| self.tree.names_in(vec![own]));
        if let Some(name) =
            mentioned.into_iter().flatten().find(|&name| self.type_named(name).is_some())
        {
            self.fault(subject, name.span, Problem::NotConstant);
            return (Meaning::None, FAULTY);
        }
        let wanted = constant.annotation.map_or(found, |own| self.annotation(own, &mut Site::Type));
        self.demand(subject, value, wanted);
        match (literal, wanted) {
            (Literal::Integer(..0), NAT) => {
                self.fault(subject, self.span(value), Problem::Mismatch { found, wanted });
            }
            (Literal::Integer(integer), REAL) => literal = Literal::Real(integer as f64),
            (Literal::Infinity, REAL) => literal = Literal::Real(f64::INFINITY),
            _ => {}
        }
        (Meaning::Constant(literal), wanted)
    }

    pub(super) fn add_global(
        &mut self,
        subject: Subject,
        name: Name,
        meaning: Meaning,
        ty: TypeId,
    ) {
        match self.context.globals.get(&name.id) {
            Some(earlier) => self.fault(
                subject,
                name.span,
                Problem::Duplicate(Kind::Constant, name.id, earlier.span),
            ),
            None => {
                _ = self.context.globals.insert(name.id, Global { meaning, ty, span: name.span })
            }
        }
    }

    /// Each after those that it mentions. One that is mentioned while it waits is part of a cycle.
    pub(super) fn define_types(&mut self) {
        let count = self.tree.declarations.len();
        let mut is_begun = vec![false; count];
        let mut waiting: Vec<_> = (0..count).rev().map(|id| (id, false)).collect();
        while let Some((id, is_ready)) = waiting.pop() {
            if is_ready {
                self.define(id);
            } else if !std::mem::replace(&mut is_begun[id], true) {
                waiting.push((id, true));
                let mentioned = self.tree.names_in(self.tree.declarations[id].definition.parts());
                waiting.extend(mentioned.filter_map(|name| Some((self.type_named(name)?, false))));
            }
        }
        self.context.type_variables.clear();
    }

    fn define(&mut self, id: DeclarationId) {
        let (declaration, subject) = (&self.tree.declarations[id], Subject::Declaration(id));
        let parameters: Vec<_> = declaration.parameters.iter().map(|name| name.id).collect();
        self.distinct(subject, Kind::TypeVariable, declaration.parameters.iter().copied());
        self.context.type_variables = parameters.iter().copied().collect();
        let types = &mut self.checked.types;
        let arguments: Rc<[_]> =
            parameters.iter().map(|&own| types.add(Type::Variable(own))).collect();
        let ty = match &declaration.definition {
            Definition::Abstract => Type::Abstract(id, arguments),
            Definition::Enumeration(_) => Type::Enumeration(id),
            Definition::Synonym(body) => {
                Type::Synonym(id, arguments, self.annotation(*body, &mut Site::Type))
            }
            Definition::Tuple(fields) => {
                let itself = self.checked.types.add(Type::Tuple(id, arguments.clone()));
                let fields = self.fields(id, itself, fields);
                self.checked.types.records.insert(id, Record { parameters, fields });
                Type::Tuple(id, arguments)
            }
        };
        self.context.defined[id] = Some(self.checked.types.add(ty));
        self.watch_limit(subject, declaration.name.span);

        let used: HashSet<_> =
            self.tree.names_in(declaration.definition.parts()).map(|own| own.id).collect();
        let is_defined = !matches!(declaration.definition, Definition::Abstract);
        for name in
            declaration.parameters.iter().filter(|own| is_defined && !used.contains(&own.id))
        {
            self.fault(subject, name.span, Problem::UnusedParameter(name.id));
        }
    }

    fn fields(
        &mut self,
        id: DeclarationId,
        itself: TypeId,
        fields: &[(Name, AnnotationId)],
    ) -> Vec<TypeId> {
        self.distinct(Subject::Declaration(id), Kind::Field, fields.iter().map(|field| field.0));
        let mut types = Vec::new();
        for group in fields.chunk_by(|field, next| field.1 == next.1) {
            let annotation = group[0].1;
            let ty = match self.tree.points_to_itself(&self.tree.declarations[id], annotation) {
                true => self.checked.types.add(Type::Pointer(itself)),
                false => self.annotation(annotation, &mut Site::Type),
            };
            self.checked.annotated[annotation] = ty;
            for (name, _) in group {
                self.context.fields.entry((id, name.id)).or_insert(types.len());
                types.push(ty);
            }
        }
        types
    }
}
