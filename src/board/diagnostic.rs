//! Messages about a program: what was found, where, which rule needed otherwise, and what to try.

use super::{Locale, Source, Span, limits, say};
use serde::Serialize;

/// How a command ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// Accepted, or ran to a value.
    #[default]
    Ok,
    /// A lexical, syntax or type error, or a judgment that does not hold.
    Rejected,
    /// Stuck, or a run-time error.
    Failed,
    /// A limit was reached, or a loop was detected.
    Limit,
}

impl Status {
    pub(crate) fn of(diagnostics: &[Diagnostic]) -> Status {
        let first_error = diagnostics.iter().find(|found| found.severity == Severity::Error);
        first_error.map_or(Status::Ok, |error| match error.phase {
            Phase::Lexical | Phase::Syntax | Phase::Type => Status::Rejected,
            Phase::Runtime => Status::Failed,
            Phase::Limit => Status::Limit,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Error,
    /// Probably a mistake, but the program is accepted or goes on running.
    Warning,
    Note,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Phase {
    Lexical,
    Syntax,
    Type,
    Runtime,
    Limit,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Label {
    pub span: Span,
    pub message: String,
}

/// In every sentence, code stands between backticks.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Diagnostic {
    pub severity: Severity,
    pub phase: Phase,
    pub code: &'static str,
    pub message: String,
    /// Present if the program was read from files. `line` then counts within the file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    pub line: usize,
    pub column: usize,
    pub span: Span,
    /// Remarks on pieces of the source, which may include `span` itself.
    pub labels: Vec<Label>,
    /// What the rule needs, or what to try.
    pub hints: Vec<String>,
    /// For an error at run time, the unfinished calls, innermost first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub stack: Vec<StackEntry>,
}

/// An unfinished call, and where it had got to.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct StackEntry {
    /// What was called, such as `List.append`.
    pub name: String,
    pub span: Span,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    pub line: usize,
    /// How many calls are left out between this one and the next entry.
    pub omitted: usize,
}

impl Diagnostic {
    pub fn error(phase: Phase, code: &'static str, span: Span, message: String) -> Diagnostic {
        Diagnostic {
            severity: Severity::Error,
            phase,
            code,
            message,
            file: None,
            line: 1,
            column: 1,
            span,
            labels: Vec::new(),
            hints: Vec::new(),
            stack: Vec::new(),
        }
    }

    pub fn warning(phase: Phase, code: &'static str, span: Span, message: String) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..Diagnostic::error(phase, code, span, message) }
    }

    /// Words the first errors, and counts the rest in a note.
    pub fn listed<E>(errors: &[E], word: impl Fn(&E) -> Diagnostic, locale: Locale) -> Vec<Self> {
        let mut listed: Vec<_> = errors.iter().take(limits::LISTED_ERRORS).map(word).collect();
        if let (Some(last), more @ 1..) = (listed.last(), errors.len() - listed.len()) {
            let message = say!(locale, "errors not listed: {more}", "errores sin listar: {more}");
            let note = Diagnostic::error(last.phase, "more-errors", Span::default(), message);
            listed.push(Diagnostic { severity: Severity::Note, ..note });
        }
        listed
    }

    pub fn label(mut self, span: Span, message: String) -> Diagnostic {
        self.labels.push(Label { span, message });
        self
    }

    pub fn hint(mut self, hint: impl Into<Option<String>>) -> Diagnostic {
        self.hints.extend(hint.into());
        self
    }

    /// The message as a sentence, followed by the hints.
    pub fn as_prose(&self) -> String {
        let mut letters = self.message.chars();
        let opening: String = letters.next().into_iter().flat_map(char::to_uppercase).collect();
        let hints: String = self.hints.iter().map(|hint| format!(" {hint}")).collect();
        format!("{opening}{}.{hints}", letters.as_str())
    }

    /// Fills in the files, lines and column. Languages deal only in spans.
    pub fn located(mut self, source: &Source) -> Diagnostic {
        for entry in &mut self.stack {
            (entry.file, entry.line, _) = source.locate(entry.span.from);
        }
        let (file, line, column) = source.locate(self.span.from);
        Diagnostic { file, line, column, ..self }
    }
}
