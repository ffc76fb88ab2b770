//! Which rule concludes each judgment.

use crate::board::Rule;
use crate::lang::ddlang::checked::{Checked, Meaning, Role, VariableId};
use crate::lang::ddlang::faults::{Problem, Subject};
use crate::lang::ddlang::rules::declarations::*;
use crate::lang::ddlang::rules::typing::*;
use crate::lang::ddlang::syntax::*;
use crate::lang::ddlang::types::{INT, Type};

/// `None` for a type that names nothing.
pub fn rule_of(checked: &Checked, subject: Subject) -> Option<Rule> {
    let tree = &checked.tree;
    Some(match subject.judged(tree) {
        Subject::Program => D_PROGRAM,
        Subject::Module(id) if tree.modules[id].is_spec => D_SPEC,
        Subject::Module(_) => D_IMPLEMENT,
        Subject::Constant(_) => D_CONST,
        Subject::Declaration(id) => declaration(tree, &tree.declarations[id]),
        Subject::Routine(id) => match tree.routines[id].kind {
            RoutineKind::Function => D_FUN,
            RoutineKind::Procedure => D_PROC,
            RoutineKind::Run => D_MAIN,
        },
        Subject::Annotation(id) => return annotation(checked, id),
        Subject::Size(id) => size(checked, id),
        Subject::Statement(id) => statement(&tree.statements[id].action),
        Subject::Expression(id) => expression(checked, id),
    })
}

/// The predicate that a problem goes against.
pub fn predicate_of(checked: &Checked, problem: &Problem) -> Option<Rule> {
    Some(match *problem {
        Problem::ResultUnwritten(_) => P_RESULT,
        Problem::ReadBeforeWritten(_) => P_OUT,
        Problem::ReadOnly(variable) => match checked.variables[variable].role {
            Role::Counter => P_COUNTER,
            Role::Size | Role::Unspecified => P_SIZE,
            _ if is_of_function(checked, variable) => P_ARGUMENT,
            _ => P_IN,
        },
        _ => return None,
    })
}

fn is_of_function(checked: &Checked, variable: VariableId) -> bool {
    let routine = checked.tree.routine_at(checked.variables[variable].name.span);
    routine.is_some_and(|id| checked.tree.routines[id].kind == RoutineKind::Function)
}

fn declaration(tree: &Tree, declaration: &Declaration) -> Rule {
    let mut mentioned = tree.names_in(declaration.definition.parts());
    let (plain, parameterised) = match declaration.definition {
        Definition::Abstract => (D_SPEC, D_SPEC),
        Definition::Enumeration(_) => (D_ENUM, D_ENUM),
        Definition::Synonym(_) => (D_SYNONYM, D_SYNONYM_OF),
        _ if mentioned.any(|name| name.id == declaration.name.id) => (D_RECURSIVE, D_RECURSIVE_OF),
        Definition::Tuple(_) => (D_TUPLE, D_TUPLE_OF),
    };
    if declaration.parameters.is_empty() { plain } else { parameterised }
}

fn annotation(checked: &Checked, id: AnnotationId) -> Option<Rule> {
    Some(match (&checked.tree.annotations[id].form, checked.types.get(checked.annotated[id])) {
        (TypeForm::Pointer(_), _) => W_POINTER,
        (TypeForm::Array(..), _) => W_ARRAY,
        (_, Type::Faulty) => return None,
        (_, Type::Variable(_)) => W_VARIABLE,
        (_, Type::Enumeration(_)) => W_ENUM,
        (_, Type::Abstract(..)) => W_ABSTRACT,
        (_, Type::Synonym(_, arguments, _)) if arguments.is_empty() => W_SYNONYM,
        (_, Type::Synonym(..)) => W_SYNONYM_OF,
        (_, Type::Tuple(_, arguments)) if arguments.is_empty() => W_TUPLE,
        (_, Type::Tuple(..)) => W_TUPLE_OF,
        _ => W_BASIC,
    })
}

fn size(checked: &Checked, high: ExpressionId) -> Rule {
    let facts = &checked.facts[high];
    match (&checked.tree.expressions[high].form, &facts.meaning) {
        _ if checked.tree.lower_bounds.contains_key(&high) => W_RANGE,
        (Form::Literal(_), _) | (_, Meaning::Constant(_)) if facts.ty == INT => W_SIZE,
        (_, &Meaning::Variable(own))
            if matches!(checked.variables[own].role, Role::Size | Role::Unspecified) =>
        {
            W_SIZE_NAME
        }
        (Form::Name(_), Meaning::None)
            if matches!(checked.types.get(facts.ty), Type::Enumeration(_)) =>
        {
            W_ENUM
        }
        _ => W_RANGE,
    }
}

fn statement(action: &Action) -> Rule {
    match action {
        Action::Skip => S_SKIP,
        Action::Var(..) => D_VAR,
        Action::Assign(..) => S_ASSIGN,
        Action::Call(_) => S_CALL,
        Action::Alloc(_) => S_ALLOC,
        Action::Free(_) => S_FREE,
        Action::If(..) => S_IF,
        Action::While(_) => S_WHILE,
        Action::For(_, Range::To(..), _) => S_FOR_TO,
        Action::For(_, Range::Downto(..), _) => S_FOR_DOWNTO,
        Action::For(_, Range::In(_), _) => S_FOR_IN,
        Action::Show(_) => S_SHOW,
    }
}

fn expression(checked: &Checked, id: ExpressionId) -> Rule {
    match &checked.tree.expressions[id].form {
        Form::Literal(Literal::Infinity) => T_INF,
        Form::Literal(Literal::Null) => T_NULL,
        Form::Literal(_) => T_LITERAL,
        Form::Name(name) => match checked.facts[id].meaning {
            Meaning::Enumerated(_) => T_ENUM,
            Meaning::Constant(Literal::Infinity) if is_infinity(checked.tree.spelling(*name)) => {
                T_INF
            }
            Meaning::Constant(_) => T_CONST,
            Meaning::Variable(own) => match checked.variables[own].role {
                Role::Size | Role::Unspecified => T_SIZE,
                Role::Result | Role::Parameter(_) if is_of_function(checked, own) => {
                    T_FUN_PARAMETER
                }
                Role::Parameter(_) => T_PROC_PARAMETER,
                _ => T_VAR,
            },
            _ => T_VAR,
        },
        Form::Call(..) if checked.facts[id].is_statement => S_CALL,
        Form::Call(..) => T_CALL,
        Form::Unary(Unary::Negate, _) => T_NEGATE,
        Form::Unary(Unary::Not, _) => T_NOT,
        Form::Binary(Binary::And | Binary::Or, ..) => T_LOGIC,
        Form::Binary(Binary::Equal | Binary::Unequal, ..) => T_EQUAL,
        Form::Binary(operator, ..) if operator.notation().1 == Precedence::Comparison => T_ORDER,
        Form::Binary(..) => T_ARITHMETIC,
        Form::Dereference(_) => T_DEREFERENCE,
        Form::Field(..) => T_FIELD,
        Form::Index(..) => T_INDEX,
        Form::Array(_) => T_ARRAY,
    }
}
