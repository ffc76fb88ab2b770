//! The lexical and syntax errors that every language words alike. A language says what it wanted,
//! in its own terms, and adds its own hints.

use super::{Diagnostic, Locale, Phase, Respelled, Span, say};
use std::ops::Range;

/// What stands where something else was expected.
#[derive(Clone, Debug)]
pub struct Found {
    /// `None` at the end of the program.
    pub token: Option<String>,
    pub previous: Option<String>,
    pub span: Span,
}

impl Found {
    /// The first of `tokens`, which are bytes of `text`, to end after `position`.
    pub fn at(
        position: usize,
        text: &Respelled,
        tokens: impl IntoIterator<Item = Range<usize>>,
    ) -> Found {
        let mut tokens = tokens.into_iter().peekable();
        let previous = std::iter::from_fn(|| tokens.next_if(|token| token.end <= position)).last();
        let (next, end) = (tokens.next(), previous.as_ref().map_or(0, |token| token.end));
        let spelling = |token: Range<usize>| text.text()[token].to_owned();
        let span = text.span(next.clone().unwrap_or(end..end));
        Found { token: next.map(spelling), previous: previous.map(spelling), span }
    }

    /// "expected a term after `if`, but found `)`", where `wanted` is "a term".
    pub fn expected_after(&self, wanted: &str, locale: Locale) -> Diagnostic {
        let Some(token) = &self.previous else { return self.expected(wanted, locale) };
        let wanted = say!(locale, "{wanted} after `{token}`", "{wanted} después de `{token}`");
        self.expected(&wanted, locale)
    }

    /// For a `wanted` that says where it belongs, such as "`then` after the condition".
    pub fn expected(&self, wanted: &str, locale: Locale) -> Diagnostic {
        self.error(match &self.token {
            Some(token) => say!(
                locale,
                "expected {wanted}, but found `{token}`",
                "se esperaba {wanted}, pero hay `{token}`"
            ),
            None => say!(
                locale,
                "expected {wanted}, but the program ends",
                "se esperaba {wanted}, pero el programa termina"
            ),
        })
    }

    /// Nothing was expected: the program was complete.
    pub fn out_of_place(&self, locale: Locale) -> Diagnostic {
        let token = self.token.as_deref().unwrap_or_default();
        self.error(say!(locale, "`{token}` does not belong here", "`{token}` está fuera de lugar"))
    }

    fn error(&self, message: String) -> Diagnostic {
        Diagnostic::error(Phase::Syntax, "unexpected-token", self.span, message)
    }
}

impl Diagnostic {
    /// Points at the first token of the construct that this error leaves unfinished.
    pub fn unfinished(self, opener: Option<Span>, locale: Locale) -> Diagnostic {
        let remark = say!(locale, "this is left unfinished", "esto queda sin terminar");
        match opener.filter(|opener| *opener != self.span) {
            Some(opener) => self.label(opener, remark),
            None => self,
        }
    }

    /// `comment` is what starts a line comment in the language.
    pub fn stray_character(character: char, span: Span, comment: &str, locale: Locale) -> Self {
        let shown = match character {
            '`' => "\"`\"".to_owned(),
            _ if character.is_control() || character > '\u{d7ff}' => {
                format!("U+{:04X}", character as u32)
            }
            _ => format!("`{character}`"),
        };
        let message = say!(
            locale,
            "the character {shown} has no meaning here",
            "el carácter {shown} no tiene significado aquí"
        );
        Diagnostic::error(Phase::Lexical, "stray-character", span, message).hint(say!(
            locale,
            "Remove it. If it starts a remark, write `{comment}` before it.",
            "Quitalo. Si empieza un comentario, escribí `{comment}` antes."
        ))
    }

    pub fn open_comment(span: Span, closer: &str, locale: Locale) -> Diagnostic {
        let message =
            say!(locale, "this comment is never closed", "este comentario nunca se cierra");
        let hint = say!(locale, "End it with `{closer}`.", "Terminalo con `{closer}`.");
        Diagnostic::error(Phase::Lexical, "open-comment", span, message).hint(hint)
    }

    /// `example` is a short program of the language.
    pub fn empty_program(example: &str, locale: Locale) -> Diagnostic {
        let message = say!(locale, "the program is empty", "el programa está vacío");
        Diagnostic::error(Phase::Syntax, "empty-program", Span::default(), message).hint(say!(
            locale,
            "Write a term, such as `{example}`.",
            "Escribí un término, como `{example}`."
        ))
    }
}
