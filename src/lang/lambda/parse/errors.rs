//! What can be wrong with a program's text, and how a gap in a match becomes one of those.

use super::{Pair, Rule, scan};
use crate::board::limits::Limit;
use crate::board::{Found, Respelled, Span};
use crate::lang::lambda::extension::Flaw;
use crate::lang::lambda::syntax::Name;

#[derive(Clone, Debug)]
pub enum SyntaxError {
    Stray(char, Span),
    OpenComment(Span),
    Location(Span),
    Empty,
    OnlyDefinitions(Span),
    OnlyExtensions(Span),
    Missing {
        expected: Expected,
        found: Found,
        /// The first token of the construct that is left unfinished.
        opener: Option<Span>,
    },
    Repeated {
        name: String,
        span: Span,
    },
    OpenDefinition {
        definition: Name,
        variable: Name,
        span: Span,
    },
    RepeatedLabel {
        label: String,
        span: Span,
    },
    /// In a declaration, or in the use of what one declares.
    Extension(Flaw, Span),
    /// The two branches of a `case` do not cover one type.
    Patterns(Span),
    RecursiveType {
        name: String,
        span: Span,
    },
    Limit(Limit, Span),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Term,
    Type,
    Name,
    Dot,
    Then,
    Else,
    In,
    Turnstile,
    Label,
    Pattern,
    /// A piece of a construct, and how the whole is written.
    Token(&'static str, &'static str),
    /// A closing bracket.
    Partner(&'static str),
    /// Nothing: the program was complete.
    End,
}

pub const CASE: &str = "case M of left(x) ⇝ N | right(y) ⇝ O`, `case M of {[] ⇝ N | h :: t ⇝ O}";
const FOLDR: &str = "foldr M base ⇝ N; rec(h, r) ⇝ O";

fn expected_by(rule: Rule) -> Option<Expected> {
    Some(match rule {
        Rule::no_end => Expected::End,
        Rule::no_term => Expected::Term,
        Rule::no_type => Expected::Type,
        Rule::no_name => Expected::Name,
        Rule::no_dot => Expected::Dot,
        Rule::no_equals => Expected::Token("=", "let x = M in N"),
        Rule::no_in => Expected::In,
        Rule::no_then => Expected::Then,
        Rule::no_else => Expected::Else,
        Rule::no_parenthesis => Expected::Partner(")"),
        Rule::no_brace => Expected::Partner("}"),
        Rule::no_bracket => Expected::Partner("]"),
        Rule::no_angle => Expected::Partner("⟩"),
        Rule::no_comma => Expected::Token(",", "⟨M, N⟩`, `Bin(M, N, O)"),
        Rule::no_arguments => Expected::Token("(", "Bin(M, N, O)"),
        Rule::no_label => Expected::Label,
        Rule::no_field => Expected::Token("=", "{a=M, b=N}"),
        Rule::no_colon => Expected::Token(":", "{a:Nat, b:Bool}"),
        Rule::no_pattern => Expected::Pattern,
        Rule::no_of => Expected::Token("of", CASE),
        Rule::no_bar => Expected::Token("|", CASE),
        Rule::no_leads_to => Expected::Token("⇝", CASE),
        Rule::no_base => Expected::Token("base ⇝", FOLDR),
        Rule::no_rec => Expected::Token("; rec(h, r) ⇝", FOLDR),
        Rule::no_arrow => Expected::Token("→", "M → N"),
        Rule::no_equation => Expected::Token("=", "s → t = Nat → u, s = Nat"),
        Rule::no_comparison => Expected::Token("<:", "Nat → Bool <: Bool → Nat"),
        Rule::no_turnstile => Expected::Turnstile,
        _ => return None,
    })
}

pub(super) fn first_gap(whole: &Pair, text: &Respelled) -> Option<SyntaxError> {
    let mut waiting = vec![(whole.clone(), 0)];
    let mut lacks_program = false;
    while let Some((pair, construct)) = waiting.pop() {
        let start = pair.as_span().start();
        lacks_program |= pair.as_rule() == Rule::no_program;
        if let Some(expected) = expected_by(pair.as_rule()) {
            let expected = if lacks_program { Expected::Term } else { expected };
            let closes = matches!(
                expected,
                Expected::Then
                    | Expected::Else
                    | Expected::In
                    | Expected::Token(..)
                    | Expected::Partner(_)
            );
            let opener = closes.then(|| found_at(construct, text).span);
            return Some(SyntaxError::Missing { expected, found: found_at(start, text), opener });
        }
        waiting.extend(pair.into_inner().rev().map(|inner| (inner, start)));
    }
    None
}

pub(super) fn no_program(gap: &Pair, text: &Respelled, has_definitions: bool) -> SyntaxError {
    match found_at(gap.as_span().start(), text) {
        found if has_definitions => SyntaxError::OnlyDefinitions(found.span),
        Found { previous: None, .. } => SyntaxError::Empty,
        found => SyntaxError::Missing { expected: Expected::Term, found, opener: None },
    }
}

fn found_at(position: usize, text: &Respelled) -> Found {
    let bytes = |token: Pair| token.as_span().start()..token.as_span().end();
    let Found { token, previous, span } =
        Found::at(position, text, scan::tokens(text.text()).map(bytes));
    let unmarked = |token: String| token.replace(scan::is_mark, "");
    Found { token: token.map(unmarked), previous: previous.map(unmarked), span }
}
