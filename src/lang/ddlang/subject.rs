//! The things that have a judgment, and where they stand in the source.

use super::syntax::*;
use crate::board::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Subject {
    Program,
    Module(ModuleId),
    Constant(usize),
    Declaration(DeclarationId),
    Routine(RoutineId),
    Annotation(AnnotationId),
    /// An extent of an array, by its upper bound.
    Size(ExpressionId),
    Statement(StatementId),
    Expression(ExpressionId),
}

impl Subject {
    /// The smallest one that includes a selection.
    pub fn at(tree: &Tree, selection: Span) -> Option<Subject> {
        let kinds = [
            (tree.expressions.len(), Subject::Expression as fn(usize) -> Subject),
            (tree.annotations.len(), Subject::Annotation),
            (tree.statements.len(), Subject::Statement),
            (tree.routines.len(), Subject::Routine),
            (tree.declarations.len(), Subject::Declaration),
            (tree.constants.len(), Subject::Constant),
            (tree.modules.len(), Subject::Module),
        ];
        let all = kinds.into_iter().flat_map(|(count, kind)| (0..count).map(kind));
        let includes = |own: &Subject| {
            let span = own.span(tree);
            !is_prelude(span) && span.touches(selection.from) && span.touches(selection.to)
        };
        let smallest =
            all.filter(includes).min_by_key(|own| own.span(tree).to - own.span(tree).from)?;
        // A cursor just before a statement means the statement, though it touches its first name too.
        let starts_here = |own: &Statement| {
            [selection.from, selection.to] == [own.span.from; 2] && !is_prelude(own.span)
        };
        Some(
            tree.statements
                .iter()
                .position(starts_here)
                .map_or(smallest, Subject::Statement)
                .judged(tree),
        )
    }

    /// A call statement has the judgment of its call, and the type of a `spec` that of the `spec`.
    pub fn judged(self, tree: &Tree) -> Subject {
        match self {
            Subject::Statement(id) => match tree.statements[id].action {
                Action::Call(call) => Subject::Expression(call),
                _ => self,
            },
            Subject::Declaration(id) => match tree.declarations[id] {
                Declaration { definition: Definition::Abstract, module: Some(spec), .. } => {
                    Subject::Module(spec)
                }
                _ => self,
            },
            _ => self,
        }
    }

    pub fn span(self, tree: &Tree) -> Span {
        match self {
            Subject::Program => Span::default(),
            Subject::Module(id) => tree.modules[id].span,
            Subject::Constant(id) => tree.constants[id].span,
            Subject::Declaration(id) => tree.declarations[id].span,
            Subject::Routine(id) => tree.routines[id].span,
            Subject::Annotation(id) => tree.annotations[id].span,
            Subject::Statement(id) => tree.statements[id].span,
            Subject::Expression(id) => tree.expressions[id].span,
            Subject::Size(high) => {
                let low = tree.lower_bounds.get(&high).unwrap_or(&high);
                tree.expressions[*low].span.through(tree.expressions[high].span)
            }
        }
    }
}
