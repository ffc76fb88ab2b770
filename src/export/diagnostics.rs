//! Diagnostics for a terminal, with the source underlined.

use crate::Report;
use crate::board::{Diagnostic, Phase, Severity, Span};
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

impl Report {
    /// Each diagnostic with its piece of source, as a compiler would print it. `path` names the source.
    pub fn render_diagnostics(&self, path: &str, colour: bool) -> String {
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        let rendered = |diagnostic| renderer.render(&[self.annotated(diagnostic, path)]) + "\n";
        self.diagnostics.iter().map(rendered).collect::<Vec<_>>().join("\n")
    }

    fn annotated<'a>(&'a self, diagnostic: &'a Diagnostic, path: &'a str) -> Group<'a> {
        let level = match diagnostic.severity {
            Severity::Error => Level::ERROR,
            Severity::Note => Level::NOTE.with_name(self.locale.pick("note", "nota")),
        };
        let mut group = Group::with_title(level.primary_title(&diagnostic.message));
        // A limit on a whole run has no place of its own.
        if diagnostic.span != Span::default() || diagnostic.phase == Phase::Syntax {
            let at = |kind: AnnotationKind, span| kind.span(self.source.bytes(span));
            let (own, others): (Vec<_>, Vec<_>) =
                diagnostic.labels.iter().partition(|label| label.span == diagnostic.span);
            let primary = at(AnnotationKind::Primary, diagnostic.span)
                .label(own.first().map(|label| label.message.as_str()));
            let others = others
                .iter()
                .map(|label| at(AnnotationKind::Context, label.span).label(&label.message));
            group = group.element(
                Snippet::source(self.source.text())
                    .path(path)
                    .annotation(primary)
                    .annotations(others),
            );
        }
        group.elements(diagnostic.hints.iter().map(|hint| Level::HELP.no_name().message(hint)))
    }
}
