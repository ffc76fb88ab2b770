//! What can be wrong with the text of a program.

use super::Rule;
use crate::board::limits::Limit;
use crate::board::{Found, Span};

#[derive(Clone, Debug)]
pub struct SyntaxError {
    pub problem: Problem,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Problem {
    StrayCharacter(char),
    UnclosedComment,
    UnclosedDollar,
    Missing(Wanted, Found),
    /// A word of Java that has no place here, such as `public`.
    FullJava(&'static str),
    MemberOutOfOrder,
    SecondConstructor,
    SecondGoal,
    GoalBeforeClass,
    LargeNumeral,
    Limit(Limit),
}

#[derive(Clone, Copy, Debug)]
pub enum Wanted {
    Symbol(&'static str),
    Assignment,
    ClassName,
    End,
    EndOfList,
    EndOfMethod,
    Expression,
    Extends,
    List,
    Member,
    MemberName,
    ParameterName,
    Passed,
    Return,
    Selector,
    Super,
}

/// What is missing, if this is one of the grammar's empty rules.
pub fn wanted(rule: Rule) -> Option<Wanted> {
    Some(match rule {
        Rule::no_assignment => Wanted::Assignment,
        Rule::no_class_name => Wanted::ClassName,
        Rule::no_closing => Wanted::Symbol(")"),
        Rule::no_dot => Wanted::Symbol("."),
        Rule::no_end => Wanted::End,
        Rule::no_end_of_list => Wanted::EndOfList,
        Rule::no_end_of_method => Wanted::EndOfMethod,
        Rule::no_equals => Wanted::Symbol("="),
        Rule::no_expression => Wanted::Expression,
        Rule::no_extends => Wanted::Extends,
        Rule::no_list => Wanted::List,
        Rule::no_member => Wanted::Member,
        Rule::no_member_name => Wanted::MemberName,
        Rule::no_open_brace => Wanted::Symbol("{"),
        Rule::no_parameter_name => Wanted::ParameterName,
        Rule::no_passed => Wanted::Passed,
        Rule::no_return => Wanted::Return,
        Rule::no_selector => Wanted::Selector,
        Rule::no_semicolon => Wanted::Symbol(";"),
        Rule::no_super => Wanted::Super,
        _ => return None,
    })
}
